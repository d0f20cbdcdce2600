package org.volute.analysis.internal.pipe;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.volute.analysis.design.Disputed;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.working.Gap;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.diagnostics.Locator;
import org.volute.model.lift.Design;
import org.volute.model.lift.LiftPackage;
import org.volute.model.lift.Main;
import org.volute.model.source.Place;

/**
 * The mains that stop short of their real end, and say so with {@code continues}. Their operating
 * points may be shown, and may fail a clause, but no clause may pass on them.
 */
public final class PartialMains {

  private PartialMains() {}

  /** The word that marks each such main. */
  public static Disputed doubts(Design design, Locator locator) {
    Map<Place, Gap> reasons = new HashMap<>();
    for (Main main : design.getMains()) {
      mark(main, locator::of)
          .ifPresent(
              place ->
                  reasons.put(
                      place,
                      Gaps.acknowledged(
                          place,
                          "Main {} goes on beyond its last pipe. Add the pipes to its outlet, and remove 'continues'.",
                          main.getName())));
    }
    return new Disputed(Map.copyOf(reasons));
  }

  /** Warns of a partial main, and returns why its pipes and its profile read as unknown, if so. */
  static List<Gap> gaps(Main main, AnalysisContext context) {
    Optional<Place> place = mark(main, context::place);
    if (place.isEmpty()) {
      return List.of();
    }
    String warning =
        "Main %s goes on beyond its last pipe. Its length, volume, velocities, detention and surge cover only the pipes that are listed, and no clause passes on them.";
    context.remark(Diagnostic.warning(place.get(), warning.formatted(main.getName())));
    return context.disputed().gapsAt(place.get());
  }

  private static Optional<Place> mark(
      Main main, BiFunction<EObject, EStructuralFeature, Place> locator) {
    return main.isContinues()
        ? Optional.of(locator.apply(main, LiftPackage.Literals.MAIN__CONTINUES))
        : Optional.empty();
  }
}
