package org.volute.rules;

import java.util.List;
import java.util.Map;
import org.volute.analysis.basis.DesignBasis;

/**
 * A standard, contributed through the {@code org.volute.rules.packs} extension point, which gives
 * its id. The class needs a public constructor without arguments.
 */
public interface Pack {
  /** The issuer, the document and its edition. */
  String title();

  /** The methods and constants by which a design is calculated. */
  DesignBasis basis();

  /** Every rule, in the order of the standard. */
  List<Rule> rules();

  /** Every fact that its rules read, common or its own, in the order in which to ask for them. */
  List<Fact> facts();

  /**
   * A title for each section, by the number with which its clauses start. Findings are grouped by
   * them.
   */
  default Map<String, String> sections() {
    return Map.of();
  }
}
