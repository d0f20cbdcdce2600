package org.volute.presentation.math;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Origin;
import org.volute.hydraulics.text.Decimals;
import org.volute.hydraulics.units.UnitSystem;

/** Writes a figure's last step as an equation. */
public final class Equations {
  private Equations() {}

  /** The equation of a known figure. That of a figure which is not derived is in words. */
  public static Equation of(Figure figure, UnitSystem system) {
    Origin.Derived derived =
        figure.origin() instanceof Origin.Derived own
            ? own
            : new Origin.Derived("as given", List.of(), "", List.of());
    return new Equation(
        figure.label(),
        Symbols.of(figure),
        new Expression.Words(derived.formula()),
        Optional.empty(),
        value(figure, system),
        derived.terms().stream()
            .map(Origin.Term::figure)
            .map(
                term ->
                    new Equation.Term(Symbols.of(term), term.label(), value(term, system), term))
            .toList(),
        derived.source());
  }

  /** A known figure's value, to the digits that a report prints. */
  public static Expression.Number value(Figure figure, UnitSystem system) {
    String text =
        Decimals.format(
            figure.value().in(system), figure.kind().decimals(system), RoundingMode.HALF_UP);
    return new Expression.Number(
        text, Double.parseDouble(text.replace(",", "")), figure.kind().unit(system).symbol());
  }
}
