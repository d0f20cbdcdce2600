package org.volute.analysis.internal;

import static org.volute.model.lift.LiftPackage.Literals.STATION__FLOOD100_YEAR;
import static org.volute.model.lift.LiftPackage.Literals.STATION__FLOOD25_YEAR;
import static org.volute.model.lift.LiftPackage.Literals.STATION__GROUND;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.Analysis;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.Company;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.StationResults;
import org.volute.model.internal.FlowPaths;
import org.volute.model.internal.Locator;
import org.volute.model.lift.Design;
import org.volute.model.lift.Main;
import org.volute.model.lift.Station;
import org.volute.model.source.Diagnostic;

/** Calculates all that a design's data allows. The model must have passed the sanity checks. */
public final class Analyzer {
  private final Context context;
  private final Pumping pumping;
  private final Inflows inflows;
  private final Sewers sewers;
  private final Mains mains;

  private Analyzer(Design design, Context context) {
    this.context = context;
    pumping = new Pumping(design, context);
    Sections sections = new Sections(pumping, context);
    inflows = new Inflows(context, pumping, sections);
    sewers = new Sewers(design, inflows, context);
    mains = new Mains(pumping, sections, inflows, context);
  }

  /**
   * The results of a design on a basis. The checkpoint runs before each station, and may throw to
   * stop.
   */
  public static Analysis analyze(
      Design design, DesignBasis basis, Locator locator, Runnable checkpoint) {
    Context context = new Context(basis, locator, new FlowPaths(design));
    Analyzer analyzer = new Analyzer(design, context);
    List<StationResults> stations = new ArrayList<>();
    for (Station station : design.getStations()) {
      checkpoint.run();
      stations.add(analyzer.analyze(analyzer.pumping.plant(station)));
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
        basis,
        List.copyOf(stations),
        List.copyOf(mains),
        design.getSewers().stream().map(analyzer.sewers::of).toList(),
        context.remarks());
  }

  private StationResults analyze(Plant plant) {
    Stated stated = plant.stated;
    StationResults.Site site =
        new StationResults.Site(
            stated.get(STATION__GROUND),
            stated.get(STATION__FLOOD25_YEAR),
            stated.get(STATION__FLOOD100_YEAR));
    StationResults.Flows inflow = inflows.at(plant.station);
    Map<Company, List<StationSystem>> systems = pumping.systemsOf(plant);
    List<CaseResults> cases = new ArrayList<>();
    systems.forEach(
        (company, inCompany) ->
            inCompany.forEach(system -> cases.add(Duties.solve(system, company))));
    Extremes extremes =
        new Extremes(
            pumping.system(
                plant,
                context.basis().caseFor(SystemCase.Role.HIGH_HEAD),
                List.of(),
                Company.ALONE),
            cases);
    PumpDemands demands =
        new PumpDemands(stated, plant.wells.level(SystemCase.Level.OFF), extremes);
    return new StationResults(
        plant.name(),
        stated.place(),
        site,
        inflow,
        sewers.into(plant.station),
        plant.wells.results(site, inflow, extremes.designFlow()),
        plant.installed.map(lines -> lines.stream().map(demands::of).toList()),
        plant.piping.results(),
        List.copyOf(cases),
        plant.main.map(layout -> mains.of(layout.main)));
  }
}
