package org.volute.analysis.internal;

import static org.volute.model.lift.LiftPackage.Literals.MAIN__DISCHARGE;
import static org.volute.model.lift.LiftPackage.Literals.STATION__FLOOD100_YEAR;
import static org.volute.model.lift.LiftPackage.Literals.STATION__FLOOD25_YEAR;
import static org.volute.model.lift.LiftPackage.Literals.STATION__GROUND;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.Company;
import org.volute.analysis.results.GravityLinks;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Result;
import org.volute.model.lift.Manhole;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Station;

/** Gathers all that is calculated for each station. */
final class Stations {
  private final Context context;
  private final Pumping pumping;
  private final Sections sections;
  private final Inflows inflows;
  private final Sewers sewers;
  private final Mains mains;
  private final Map<Station, Energy> energies = new HashMap<>();

  Stations(
      Context context,
      Pumping pumping,
      Sections sections,
      Inflows inflows,
      Sewers sewers,
      Mains mains) {
    this.context = context;
    this.pumping = pumping;
    this.sections = sections;
    this.inflows = inflows;
    this.sewers = sewers;
    this.mains = mains;
  }

  /** For a station whose results have been asked for. */
  Energy energyOf(Station station) {
    return Objects.requireNonNull(energies.get(station));
  }

  StationResults of(Station station) {
    Plant plant = pumping.plant(station);
    Stated stated = plant.stated;
    StationResults.Site site =
        new StationResults.Site(
            stated.get(STATION__GROUND),
            stated.get(STATION__FLOOD25_YEAR),
            stated.get(STATION__FLOOD100_YEAR));
    StationResults.Flows inflow = inflows.at(station);
    List<CaseResults> cases = new ArrayList<>();
    pumping
        .systemsOf(plant)
        .forEach(
            (company, systems) ->
                systems.forEach(system -> cases.add(Duties.solve(system, company))));
    cases.addAll(cases.stream().flatMap(each -> DrainedStart.beside(each).stream()).toList());
    Extremes extremes = new Extremes(cases);
    WellResults well = plant.wells.results(site, inflow, extremes.designFlow());
    StationSystem design =
        systemOf(CaseResults.among(cases, SystemCase.Role.DESIGN, Company.DUTY_PUMPS));
    energies.put(
        station, new Energy(design, inflow.average(), line -> line.model().motorEfficiency()));
    List<GravityLinks.Upstream> upstream = sewers.above(station);
    return new StationResults(
        plant.name(),
        stated.place(),
        site,
        inflow,
        sewers.into(station),
        plant.wells.inlets(),
        well,
        plant.installed.map(
            lines ->
                lines.stream()
                    .map(new PumpDemands(plant, inflow.capacity(), extremes)::of)
                    .toList()),
        plant.piping.results(),
        List.copyOf(cases),
        plant.main.map(layout -> mains.of(layout.main)),
        plant.secondMain.map(layout -> mains.of(layout.main)),
        Optional.of(plant)
            .filter(Plant::hasDrives)
            .map(
                own ->
                    new Speeds(own)
                        .results(
                            design,
                            systemOf(
                                CaseResults.among(
                                    cases, SystemCase.Role.HIGH_HEAD, Company.DUTY_PUMPS)),
                            cases.stream()
                                .filter(CaseResults::isUsual)
                                .map(Stations::systemOf)
                                .toList())),
        new Storage(
                plant,
                well,
                upstream.stream().map(GravityLinks.Upstream::reach).toList(),
                sewers.rimsAbove(station))
            .results(inflow.peak()),
        new GravityLinks(upstream, Result.attempt(() -> downstream(plant.main.get().last()))),
        Optional.of(plant)
            .filter(own -> !station.getTests().isEmpty())
            .map(own -> new FieldTests(own, pumping).results(well.area())),
        energyOf(station).yearly(plant.hasDrives()));
  }

  private static StationSystem systemOf(CaseResults results) {
    return (StationSystem) results.systemHead();
  }

  private GravityLinks.Downstream downstream(MainLayout last) {
    if (last.main.getDischarge() == null) {
      return context
          .read(last.main, "main " + last.name())
          .<GravityLinks.Downstream>missing(MAIN__DISCHARGE)
          .get();
    }
    List<ReachResults> reaches = new ArrayList<>();
    EObject end = last.main.getDischarge();
    while (end instanceof Manhole manhole) {
      Reach reach = context.paths().outletOf(manhole).orElseThrow();
      reaches.add(sewers.of(reach));
      end = reach.getTo();
    }
    return new GravityLinks.Downstream(
        sections.pumpedRate(last), List.copyOf(reaches), end instanceof Station);
  }
}
