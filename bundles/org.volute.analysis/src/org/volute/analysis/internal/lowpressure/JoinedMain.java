package org.volute.analysis.internal.lowpressure;

import java.util.Optional;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.pipe.TieInPressure;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.hydraulics.fluid.Water;
import org.volute.hydraulics.units.Kind;

/**
 * The force main that a network ties into, as the network meets it.
 *
 * @param lowest the lowest elevation of the grade at the junction
 * @param highest the highest elevation of the grade there
 * @param stopped the grade there while only grinders run
 * @param results the main's results; empty until the stations have been solved
 */
public record JoinedMain(
    Figure lowest, Figure highest, Figure stopped, Optional<MainResults> results) {
  /** A main whose grade stays at one elevation. */
  static JoinedMain at(Figure grade) {
    return new JoinedMain(grade, grade, grade, Optional.empty());
  }

  /** This main while its stations are stopped. */
  JoinedMain withStationsStopped() {
    return new JoinedMain(lowest, stopped, stopped, results);
  }

  /** The grades as pressures at a zone's outlet. For heads, no suction in the main is credited. */
  TieInPressure pressureAt(Figure outlet) {
    Figure governing = Figures.larger(highest.label(), Kind.ELEVATION, highest, outlet);
    return new TieInPressure(
        pressure("Lowest", lowest, outlet), pressure("Highest", governing, outlet));
  }

  private static Figure pressure(String which, Figure grade, Figure outlet) {
    return Formula.of(which + " pressure at the junction", Kind.PRESSURE, "gamma (h - z)")
        .with("z", outlet)
        .with("h", grade)
        .compute(() -> (grade.si() - outlet.si()) * Water.UNIT_WEIGHT_NM3);
  }

  /** The time through the main's whole line, which is no less than the time from the junction. */
  Optional<Figure> detention(boolean initial) {
    return results.map(main -> initial ? main.initialDetention() : main.buildOutDetention());
  }
}
