package org.volute.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import org.volute.analysis.Analysis;
import org.volute.analysis.Disputed;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.model.internal.Diagnostic;
import org.volute.model.internal.FlowPaths;
import org.volute.model.internal.Locator;
import org.volute.model.lift.Design;
import org.volute.model.lift.Main;
import org.volute.model.lift.Station;

/** Calculates all that a design's data allows. The model must have passed the sanity checks. */
public final class Analyzer {
  private final Stations stations;
  private final Sewers sewers;
  private final Mains mains;

  private Analyzer(Design design, Context context, Networks networks) {
    Pumping pumping = new Pumping(design, context);
    Sections sections = new Sections(pumping, context);
    Inflows inflows = new Inflows(context, pumping, sections, networks);
    sewers = new Sewers(design, inflows, context);
    mains = new Mains(pumping, sections, inflows, context);
    stations = new Stations(context, pumping, sections, inflows, sewers, mains);
  }

  /**
   * The results of a design on a basis. The checkpoint runs before each station, and may throw to
   * stop.
   */
  public static Analysis analyze(
      Design design, DesignBasis basis, Locator locator, Disputed disputed, Runnable checkpoint) {
    return analyze(
        design, new Context(basis, locator, new FlowPaths(design), disputed, false), checkpoint);
  }

  /** The same with {@link StandIns} for what the design leaves out. */
  public static Analysis withStandIns(
      Design design, DesignBasis basis, Locator locator, Disputed disputed, Runnable checkpoint) {
    Locator wider = StandIns.locating(locator, design);
    return analyze(
        design, new Context(basis, wider, new FlowPaths(design), disputed, true), checkpoint);
  }

  private static Analysis analyze(Design design, Context context, Runnable checkpoint) {
    Networks networks = new Networks(design, context, checkpoint);
    Analyzer analyzer = new Analyzer(design, context, networks);
    List<StationResults> stations = new ArrayList<>();
    for (Station station : design.getStations()) {
      checkpoint.run();
      stations.add(analyzer.stations.of(station));
    }
    List<MainResults> mains = new ArrayList<>();
    for (Main main : design.getMains()) {
      if (context.paths().stationsOn(main).isEmpty()) {
        context.remark(
            Diagnostic.warning(
                context.place(main),
                "No station discharges to %s, so it is neither calculated nor checked."
                    .formatted(main.getName())));
      } else {
        mains.add(analyzer.mains.of(main));
      }
    }
    return new Analysis(
        context.basis(),
        List.copyOf(stations),
        List.copyOf(mains),
        design.getSewers().stream().map(analyzer.sewers::of).toList(),
        networks.results(analyzer.sewers),
        design.getStudies().stream()
            .map(study -> new Studies(study, context).results(analyzer.stations::energyOf))
            .toList(),
        context.remarks());
  }

  /** Only what each station draws in a year, to rank designs by. */
  public static List<Figure> energies(Design design, DesignBasis basis, Locator locator) {
    if (design.getStations().isEmpty()) {
      return List.of();
    }
    Context context = new Context(basis, locator, new FlowPaths(design));
    Pumping pumping = new Pumping(design, context);
    Inflows inflows =
        new Inflows(
            context,
            pumping,
            new Sections(pumping, context),
            new Networks(design, context, () -> {}));
    return design.getStations().stream()
        .map(pumping::plant)
        .map(
            plant ->
                new Energy(
                        pumping.againstDutyPumps(plant, basis.caseFor(SystemCase.Role.DESIGN)),
                        inflows.at(plant.station).average(),
                        InstalledPumps::motorEfficiencyOrUsual)
                    .yearly(plant.hasDrives()))
        .toList();
  }
}
