package org.volute.analysis.internal.pipe;

import static org.volute.model.lift.LiftPackage.Literals.TIE_IN__GREATEST;
import static org.volute.model.lift.LiftPackage.Literals.TIE_IN__LEAST;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.internal.input.StatedValues;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.hydraulics.fluid.Water;
import org.volute.hydraulics.units.Kind;
import org.volute.model.lift.TieIn;
import org.volute.model.values.MeasureReader;

/**
 * The gauge pressure in the main that an outlet ties into. If the design states one pressure, it is
 * both the least and the greatest.
 */
public record TieInPressure(Figure least, Figure greatest) {
  /** Reads the {@code pressure} line of the main or the zone with this name, if it has one. */
  public static Optional<TieInPressure> of(
      @Nullable TieIn line, String name, AnalysisContext context) {
    if (line == null) {
      return Optional.empty();
    }
    StatedValues stated = context.read(line, "the 'pressure' line of " + name).of(name);
    Figure least =
        stated.has(TIE_IN__GREATEST)
            ? stated.get(TIE_IN__LEAST)
            : context.stated(
                "Tie-in pressure of " + name, MeasureReader.read(line.getLeast()), line.getLeast());
    return Optional.of(new TieInPressure(least, stated.find(TIE_IN__GREATEST).orElse(least)));
  }

  /** Whether the design states two pressures. */
  public boolean isRange() {
    return least != greatest;
  }

  /** The elevation of the grade line at an outlet, against the highest pressure. */
  public Figure highestGrade(Figure outlet) {
    return grade(isRange() ? "Highest grade" : "Grade", outlet, greatest);
  }

  /** The elevation of the grade line at an outlet, against the lowest pressure. */
  public Figure lowestGrade(Figure outlet) {
    return grade(isRange() ? "Lowest grade" : "Grade", outlet, least);
  }

  private static Figure grade(String label, Figure outlet, Figure pressure) {
    return Formula.of(label + " at the tie-in", Kind.ELEVATION, "z + p / gamma")
        .with("p", pressure)
        .with("z", outlet)
        .compute(() -> outlet.si() + pressure.si() / Water.UNIT_WEIGHT_NM3);
  }
}
