package org.volute.exchange.internal.dxf;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.volute.analysis.design.Analysis;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.OpenMains;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.results.ZoneResults;
import org.volute.analysis.working.Result;
import org.volute.exchange.internal.dxf.PressureProfile.Hydraulics;
import org.volute.exchange.internal.dxf.ProfileSheet.Spot;
import org.volute.presentation.charts.ProfileChart;

/** Finds the bores and the grade line of each force main and low-pressure zone. */
final class PressureHydraulics {
  private PressureHydraulics() {}

  /**
   * The results of each main, by its name. A main takes the grade line of the first station that
   * pumps straight into it, or else that of the first station upstream.
   */
  static Map<String, Hydraulics> ofMains(Analysis analysis) {
    Map<String, Hydraulics> own = new HashMap<>();
    Map<String, Hydraulics> all = new HashMap<>();
    for (StationResults station : analysis.stations()) {
      if (station.main().isKnown()) {
        follow(station, station.main().get(), OpenMains.FIRST, own, all);
      }
      station.secondMain().ifPresent(main -> follow(station, main, OpenMains.SECOND, own, all));
    }
    all.putAll(own);
    for (MainResults main : analysis.mains()) {
      all.putIfAbsent(main.name(), new Hydraulics(main.pipes().orElse(List.of()), List.of(), ""));
    }
    return all;
  }

  private static void follow(
      StationResults station,
      MainResults first,
      OpenMains open,
      Map<String, Hydraulics> own,
      Map<String, Hydraulics> downstream) {
    Optional<ProfileChart.Grade> grade = ProfileChart.designGrade(station, open);
    if (grade.isEmpty()) {
      return;
    }
    String condition = station.name() + " in the design case: " + grade.get().duty();
    double startM = 0;
    for (MainResults main : first.toOutlet()) {
      double shiftM = startM;
      List<PipeResults> pipes = main.pipes().get();
      List<Spot> spots =
          grade.get().levelsM().stream().map(at -> new Spot(at.x() - shiftM, at.y())).toList();
      (main == first ? own : downstream)
          .putIfAbsent(main.name(), new Hydraulics(pipes, spots, condition));
      startM += pipes.stream().mapToDouble(pipe -> pipe.length().si()).sum();
      startM -= main.end() instanceof MainResults.Tee tee ? tee.at().si() : 0;
    }
  }

  static Hydraulics of(ZoneResults zone) {
    List<Spot> grade =
        Result.attempt(zone.buildOut().table().grades()).orElse(List.of()).stream()
            .map(point -> new Spot(point.at().si(), point.elevation().si()))
            .toList();
    return new Hydraulics(
        zone.line().pipe().map(pipe -> List.of(pipe)).orElse(List.of()),
        grade,
        "the flows of the zone table at build-out");
  }
}
