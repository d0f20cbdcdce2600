package org.volute.rules.findings;

import java.util.List;
import org.volute.analysis.working.Text;

/**
 * What came of trying the changes that a rule proposes.
 *
 * @param words the sentences for the finding's message
 * @param cures the alternatives that work, the best first
 */
public record Advice(Text words, List<Cure> cures) {}
