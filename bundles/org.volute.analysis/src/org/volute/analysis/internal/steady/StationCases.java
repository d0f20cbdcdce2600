package org.volute.analysis.internal.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.internal.pipe.MainLayout;
import org.volute.analysis.internal.station.StationInput;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.Company;
import org.volute.analysis.results.OpenMains;

/** Lists the cases in which one station is solved, with its company and its open mains. */
final class StationCases {
  private final PumpingNetwork network;
  private final StationInput station;
  private final DesignBasis basis;

  StationCases(PumpingNetwork network, StationInput station) {
    this.network = network;
    this.station = station;
    basis = network.context.basis();
  }

  /** Solves the station in each case. The starts into a drained main come last. */
  List<CaseResults> solve() {
    List<StationInput> others = network.othersSharing(station);
    List<OpenMains> openings =
        station.secondMain.isPresent() ? List.of(OpenMains.values()) : List.of(OpenMains.FIRST);
    List<CaseResults> cases = new ArrayList<>();
    for (Company company :
        network.isShared(station) ? List.of(Company.values()) : List.of(Company.ALONE)) {
      for (SystemCase each : casesWith(company)) {
        OtherStationsRunning running =
            company == Company.ALONE
                ? network.resting(station)
                : network
                    .others(others, each, company, company == Company.ALL_PUMPS)
                    .with(network.zonesBeside(station));
        for (OpenMains open : openings) {
          cases.add(
              OperatingPointSolver.solve(network.system(station, each, running, open), company));
        }
      }
    }
    cases.addAll(cases.stream().flatMap(each -> DrainedStart.of(each).stream()).toList());
    return List.copyOf(cases);
  }

  /** The case that shows a station's roughness heights, if the standard's C sets them aside. */
  private Stream<SystemCase> darcyCase() {
    SystemCase design = basis.caseFor(SystemCase.Role.DESIGN);
    return design.prescribesC() && station.pipes().anyMatch(pipe -> pipe.rough().isPresent())
        ? Stream.of(
            new SystemCase(
                SystemCase.DARCY_WEISBACH,
                SystemCase.Role.INFORMATION,
                design.condition(),
                design.c(),
                design.level()))
        : Stream.of();
  }

  /**
   * Any pressure in a range is normal, so the cases between the extremes are solved at both ends.
   */
  private Stream<SystemCase> lowPressureCases() {
    boolean ranges =
        station.main.map(MainLayout::hasPressureRange).orElse(false)
            || station.secondMain.filter(MainLayout::hasPressureRange).isPresent();
    SystemCase design = basis.caseFor(SystemCase.Role.DESIGN);
    return basis.cases().stream()
        .filter(each -> ranges && (each == design || each.role() == SystemCase.Role.INTERMEDIATE))
        .map(SystemCase::atLowPressure);
  }

  private List<SystemCase> casesWith(Company company) {
    List<SystemCase> all = Stream.concat(basis.cases().stream(), lowPressureCases()).toList();
    return switch (company) {
      case ALONE -> Stream.concat(all.stream(), darcyCase()).toList();
      case DUTY_PUMPS ->
          Stream.concat(
                  all.stream().filter(each -> each.role() != SystemCase.Role.INFORMATION),
                  darcyCase())
              .toList();
      // Grinders run in one number only, so without another station this would repeat a case.
      case ALL_PUMPS ->
          network.othersSharing(station).isEmpty()
              ? List.of()
              : List.of(basis.caseFor(SystemCase.Role.HIGH_HEAD));
    };
  }
}
