package org.volute.analysis.internal;

import static org.volute.model.lift.LiftPackage.Literals.STATION__DISCHARGE;
import static org.volute.model.lift.LiftPackage.Literals.STATION__FLOOD100_YEAR;
import static org.volute.model.lift.LiftPackage.Literals.STATION__FLOOD25_YEAR;
import static org.volute.model.lift.LiftPackage.Literals.STATION__GROUND;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.Analysis;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Result;
import org.volute.model.internal.Locator;
import org.volute.model.lift.Design;
import org.volute.model.lift.Main;
import org.volute.model.lift.Station;
import org.volute.model.source.Diagnostic;

/** Calculates all that a design's data allows. The model must have passed the sanity checks. */
public final class Analyzer {
  private Analyzer() {}

  /**
   * The results of a design on a basis. The checkpoint runs before each station, and may throw to
   * stop.
   */
  public static Analysis analyze(
      Design design, DesignBasis basis, Locator locator, Runnable checkpoint) {
    Context context = new Context(basis, locator);
    List<StationResults> stations = new ArrayList<>();
    for (Station station : design.getStations()) {
      checkpoint.run();
      stations.add(analyze(station, context));
    }
    Set<Main> unfed = new LinkedHashSet<>(design.getMains());
    design.getStations().forEach(station -> unfed.remove(station.getDischarge()));
    for (Main main : unfed) {
      String message = "No station discharges to %s, so it is neither calculated nor checked.";
      context.remark(Diagnostic.warning(context.place(main), message.formatted(main.getName())));
    }
    return new Analysis(basis, List.copyOf(stations), context.remarks());
  }

  private static StationResults analyze(Station station, Context context) {
    Stated stated = context.read(station, "station " + station.getName());
    StationResults.Site site =
        new StationResults.Site(
            stated.get(STATION__GROUND),
            stated.get(STATION__FLOOD25_YEAR),
            stated.get(STATION__FLOOD100_YEAR));
    StationResults.Flows inflow = Inflows.of(station, context);
    Result<List<InstalledPumps>> installed = InstalledPumps.of(station, stated);
    Wells wells = new Wells(station, context);
    Result<MainLayout> main =
        station.getDischarge() == null
            ? stated.missing(STATION__DISCHARGE)
            : Result.of(MainLayout.of(station.getDischarge(), context));
    StationPiping piping = StationPiping.of(station, context);
    List<StationSystem> systems =
        context.basis().cases().stream()
            .map(
                each ->
                    new StationSystem(
                        context.basis(), each, wells.level(each.level()), piping, main))
            .toList();
    List<CaseResults> cases =
        systems.stream().map(system -> Duties.solve(system, installed)).toList();
    Extremes extremes = new Extremes(systems, cases);
    PumpDemands demands = new PumpDemands(stated, wells.level(SystemCase.Level.OFF), extremes);
    return new StationResults(
        station.getName(),
        stated.place(),
        site,
        inflow,
        wells.results(site, inflow, extremes.designFlow()),
        installed.map(lines -> lines.stream().map(demands::of).toList()),
        cases,
        main.map(
            layout ->
                Mains.results(
                    layout,
                    inflow,
                    extremes.greatestFlow(),
                    wells.level(SystemCase.Level.OFF),
                    context.basis())));
  }
}
