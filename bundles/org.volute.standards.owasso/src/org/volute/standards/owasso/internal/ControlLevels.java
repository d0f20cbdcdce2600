package org.volute.standards.owasso.internal;

import java.util.List;
import java.util.stream.Stream;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.hydraulics.units.Kind;
import org.volute.rules.StationSubject;

/** 0303.9.A: the levels of a wet well that each need a switch. */
final class ControlLevels {
  private ControlLevels() {}

  /** Counts pump-off, the alarm, and each different start level and lag-off level. */
  static Figure count(StationSubject station) {
    WellResults.Levels levels = station.results().well().levels();
    List<Figure> setPoints =
        Stream.concat(levels.starts().stream(), levels.lagOffs().stream()).toList();
    return Formula.of(
            "Number of control levels",
            Kind.RATIO,
            "counted as pump-off, the alarm and each other different level")
        .withAll(setPoints)
        .compute(() -> 2 + setPoints.stream().mapToDouble(Figure::si).distinct().count());
  }
}
