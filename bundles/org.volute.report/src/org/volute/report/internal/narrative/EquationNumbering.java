package org.volute.report.internal.narrative;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Origin;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.math.Equation;
import org.volute.presentation.math.Equations;
import org.volute.report.internal.document.Block;

/** Numbers a report's equations, so that each is worked once and cited after that. */
final class EquationNumbering {
  private final UnitSystem units;
  private final Map<Step, Integer> numbers = new HashMap<>();

  /** Figures that are calculated twice over are the same step. */
  private record Step(String label, String formula, List<Double> termsSi, double resultSi) {
    static Optional<Step> of(Figure figure) {
      return figure.isKnown() && figure.origin() instanceof Origin.Derived derived
          ? Optional.of(
              new Step(
                  figure.label(),
                  derived.formula(),
                  derived.terms().stream().map(term -> term.figure().si()).toList(),
                  figure.si()))
          : Optional.empty();
    }
  }

  EquationNumbering(UnitSystem units) {
    this.units = units;
  }

  /** The figure's equation with the next number; empty if it is not calculated, or has a number. */
  Optional<Block> work(Figure figure) {
    Optional<Step> step = Step.of(figure).filter(each -> !numbers.containsKey(each));
    if (step.isEmpty()) {
      return Optional.empty();
    }
    Equation equation = Equations.of(figure, units);
    List<Block.Where> where =
        equation.terms().stream()
            .map(
                term ->
                    new Block.Where(term.symbol(), meaning(term, equation.substituted().isEmpty())))
            .distinct()
            .toList();
    numbers.put(step.get(), numbers.size() + 1);
    return Optional.of(new Block.Working(equation, Integer.toString(numbers.size()), where));
  }

  Optional<String> citation(Figure figure) {
    return Step.of(figure).filter(numbers::containsKey).map(step -> "Eq. " + numbers.get(step));
  }

  /** A term's name and source. Its value is added if the equation does not show it. */
  private String meaning(Equation.Term term, boolean withValue) {
    String source =
        switch (term.figure().origin()) {
          case Origin.Stated stated -> "";
          case Origin.Cited cited -> cited.source();
          case Origin.Assumed assumed -> "assumed";
          case Origin.Derived derived -> citation(term.figure()).orElse("");
        };
    return FindingWords.inSentence(FindingWords.plain(term.label()))
        + (withValue ? ", " + term.value().plainText() : "")
        + (source.isEmpty() ? "" : " (" + source + ")");
  }
}
