package org.volute.ui.internal.app;

import java.nio.file.Path;
import java.util.Optional;
import org.volute.report.ReportOptions;

/**
 * The choices for one report that are not remembered for the next.
 *
 * @param dynamics whether to include the simulation and the surge analysis
 * @param since an earlier revision of the design, for a page of revisions
 */
public record PackageChoices(ReportOptions.Depth depth, boolean dynamics, Optional<Path> since) {}
