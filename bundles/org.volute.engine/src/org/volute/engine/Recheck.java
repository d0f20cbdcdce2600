package org.volute.engine;

import java.util.List;
import java.util.function.Predicate;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.dynamics.RisingDay;
import org.volute.analysis.internal.Analyzer;
import org.volute.analysis.internal.Simulations;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.dsl.load.LoadedDesign;
import org.volute.rules.Rule;
import org.volute.rules.findings.Finding;
import org.volute.rules.internal.Examination;
import org.volute.rules.internal.InstalledPack;
import org.volute.rules.internal.Packs;
import org.volute.rules.internal.Statements;

/**
 * Checks one loaded design again and again, while a search changes the values in its model. The
 * facts, waivers and reviews are read once. Use an instance on one thread at a time.
 */
public final class Recheck {
  private final LoadedDesign design;
  private final InstalledPack pack;
  private final Statements statements;

  /** Takes a design that has no errors. */
  public Recheck(LoadedDesign design, InstalledPack pack, Packs packs) {
    this.design = design;
    this.pack = pack;
    statements =
        new Statements(
            design.model(), design.locator(), design.locator().of(design.model()), packs);
  }

  /** The verdicts of some rules on the model as it is now. */
  public List<Finding> findings(Predicate<Rule> wanted) {
    return examine(wanted).findings();
  }

  /** The same, with the results and the contradictions. */
  public Examination examine(Predicate<Rule> wanted) {
    return new Examination(design.model(), design.locator(), statements, pack, wanted, () -> {});
  }

  /** What each station does on a day whose inflow rises to its peak. */
  public Result<List<RisingDay>> risingDay() {
    return new Simulations(
            design.model(),
            design.locator(),
            examine(rule -> false).analysis(),
            pack.basis().caseFor(SystemCase.Role.DESIGN))
        .risingDay();
  }

  /** What each station's motors draw in a year, at a fraction of the cost of the verdicts. */
  public List<Figure> energies() {
    return Analyzer.energies(design.model(), pack.basis(), design.locator());
  }
}
