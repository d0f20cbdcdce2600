package org.volute.standard.dsl.vocabulary;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.pipe.FullPipe;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.rules.Change;
import org.volute.rules.Outcome;
import org.volute.standard.dsl.terms.Term;

/** The changes to try when an amount misses its limit. Each is tried on a copy of the design. */
final class Proposals {
  private Proposals() {}

  /**
   * Whether the amount must grow. One that equals a limit that it must clear counts as too small.
   */
  static boolean isShort(Figure actual, Figure limit) {
    return actual.si() <= limit.si();
  }

  /** Advice that is given only for an amount that is too small. */
  static <T> Term.Advice<T> ifShort(Term.Advice<T> advice) {
    return (miss, thing, actual, limit) ->
        isShort(actual, limit) ? advice.propose(miss, thing, actual, limit) : miss;
  }

  /** Advice that is given only for an amount that is too large. */
  static <T> Term.Advice<T> ifExcessive(Term.Advice<T> advice) {
    return (miss, thing, actual, limit) ->
        actual.si() >= limit.si() ? advice.propose(miss, thing, actual, limit) : miss;
  }

  /** Gives the flow that a pressure pipe would need, and tries other sizes. */
  static <T> Term.Advice<T> velocity(Function<T, PipeResults> pipeOf) {
    return (miss, thing, actual, limit) -> {
      if (actual.si() == 0) {
        return miss.lacking(() -> Text.of("The check valve stays shut."));
      }
      Supplier<Quantity> flow =
          () ->
              new Quantity(
                  limit.si() * FullPipe.areaM2(pipeOf.apply(thing).bore().si()), Kind.FLOW);
      return isShort(actual, limit)
          ? miss.lacking(
                  () ->
                      Text.of(
                          "This pipe would need a flow of {} or more.", Text.roundedUp(flow.get())))
              .fixedByTrying(() -> Change.smallerPipe(pipeOf.apply(thing)))
          : miss.lacking(
                  () ->
                      Text.of(
                          "This pipe would need a flow of {} or less.",
                          Text.roundedDown(flow.get())))
              .fixedByTrying(() -> Change.largerPipe(pipeOf.apply(thing)));
    };
  }

  /** Tries other sizes, for an amount that grows with the pipe. */
  static <T> Term.Advice<T> size(Function<T, PipeResults> pipeOf) {
    return (miss, thing, actual, limit) ->
        miss.fixedByTrying(
            () ->
                isShort(actual, limit)
                    ? Change.largerPipe(pipeOf.apply(thing))
                    : Change.smallerPipe(pipeOf.apply(thing)));
  }

  /** Tries other sizes, for an amount that falls as the pipe grows. */
  static <T> Term.Advice<T> inverseSize(Function<T, PipeResults> pipeOf) {
    return (miss, thing, actual, limit) -> size(pipeOf).propose(miss, thing, limit, actual);
  }

  static <T> Term.Advice<T> strongerPipe(Function<T, PipeResults> pipeOf) {
    return (miss, thing, actual, limit) ->
        miss.fixedByTrying(() -> Change.strongerPipe(pipeOf.apply(thing)));
  }

  /** Moves a stated level by the shortfall, for an amount that rises with it one for one. */
  static <T> Term.Advice<T> moving(Function<T, Figure> levelOf) {
    return (miss, thing, actual, limit) ->
        shifted(miss, levelOf.apply(thing), limit.si() - actual.si());
  }

  /** Proposes to raise a stated value by about so much, in SI units, or to lower it. */
  static Outcome shifted(Outcome miss, Figure stated, double riseSi) {
    return riseSi >= 0
        ? miss.fixedByRaising(stated, () -> stated.si() + riseSi)
        : miss.fixedByLowering(stated, () -> stated.si() + riseSi);
  }

  /** Tries the lead-on level and then the diameter, to multiply the active volume by a factor. */
  static Outcome resized(Outcome miss, WellResults well, double factor) {
    Figure active = well.activeVolume();
    if (!Double.isFinite(factor) || factor <= 0 || !active.isKnown()) {
      return miss;
    }
    Figure volume =
        Formula.of("Volume that is needed", Kind.VOLUME, "k V")
            .with("V", active)
            .with("k", Figure.cited("Scale", Quantity.of(factor), "in proportion to the shortfall"))
            .compute(() -> factor * active.si());
    DoubleSupplier levelM =
        () -> well.interior().levelHolding("Lead-on level", well.levels().off(), volume).si();
    Figure span = well.structure().span();
    return factor >= 1
        ? miss.fixedByRaising(well.levels().leadOn(), levelM)
            .fixedByTrying(() -> Change.raising(span, span.si() * Math.sqrt(factor)))
        : miss.fixedByLowering(well.levels().leadOn(), levelM)
            .fixedByTrying(() -> Change.lowering(span, span.si() * Math.sqrt(factor)));
  }

  /** Tries each invert of a reach, to multiply its slope by about a factor. */
  static Outcome regraded(Outcome miss, ReachResults reach, double factor) {
    if (!Double.isFinite(factor)
        || reach.siphon().isPresent()
        || !reach.upstream().isKnown()
        || !reach.downstream().isKnown()) {
      return miss;
    }
    double moreFallM = (factor - 1) * (reach.upstream().si() - reach.downstream().si());
    return shifted(shifted(miss, reach.downstream(), -moreFallM), reach.upstream(), moreFallM);
  }
}
