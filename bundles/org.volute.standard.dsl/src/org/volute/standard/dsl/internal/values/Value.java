package org.volute.standard.dsl.internal.values;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.GapException;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.source.Place;
import org.volute.rules.Fact;
import org.volute.rules.Outcome;
import org.volute.rules.Subject;
import org.volute.standard.dsl.terms.Type;

/**
 * A compiled expression. Reading one that is not known throws a {@link GapException}, except that
 * an amount is read as an unknown figure.
 *
 * @param label its name in a message
 * @param find its value, of the Java class that its type names; empty if the design has no such
 *     part
 * @param place where it is written in the design
 * @param fact the fact that it reads, if it is no more than that
 * @param wording a condition as a test, where that has more to say than yes or no
 * @param isOptionalAmount whether an amount is there whenever it is found, even if its value is
 *     left out
 */
public record Value(
    Type type,
    String label,
    Function<Frame, Optional<?>> find,
    Function<Frame, Optional<Place>> place,
    Optional<FactUse> fact,
    Optional<Function<Frame, Outcome>> wording,
    boolean isOptionalAmount) {
  /** A fact, and the element whose details are read for it. */
  public record FactUse(Fact fact, Function<Frame, Subject> subject) {}

  /** A value that every design has, if it is known. */
  public static Value of(Type type, String label, Function<Frame, ?> read) {
    return optional(type, label, frame -> Optional.of(Objects.requireNonNull(read.apply(frame))));
  }

  public static Value optional(Type type, String label, Function<Frame, Optional<?>> find) {
    return new Value(
        type, label, find, frame -> Optional.empty(), Optional.empty(), Optional.empty(), false);
  }

  /** A condition that can also be required. */
  public static Value claim(String label, Predicate<Frame> holds, Function<Frame, Outcome> test) {
    return of(Type.Plain.YES_NO, label, holds::test).worded(test);
  }

  public Value worded(Function<Frame, Outcome> test) {
    return new Value(type, label, find, place, fact, Optional.of(test), isOptionalAmount);
  }

  public Value placed(Function<Frame, Optional<Place>> where) {
    return new Value(type, label, find, where, fact, wording, isOptionalAmount);
  }

  public Value asOptionalAmount(boolean isOptional) {
    return new Value(type, label, find, place, fact, wording, isOptional);
  }

  /** The same value, read in a frame that is made from the reader's. */
  public Value within(String name, UnaryOperator<Frame> enter) {
    return new Value(
        type,
        name,
        frame -> find.apply(enter.apply(frame)),
        frame -> place.apply(enter.apply(frame)),
        fact.map(use -> new FactUse(use.fact(), frame -> use.subject().apply(enter.apply(frame)))),
        wording.map(test -> frame -> test.apply(enter.apply(frame))),
        isOptionalAmount);
  }

  /** The kind of an amount. */
  public Kind kind() {
    return ((Type.Amount) type).kind();
  }

  public Object read(Frame frame) {
    return type instanceof Type.Amount amount ? figure(frame, amount.kind()) : present(frame);
  }

  private Object present(Frame frame) {
    Optional<?> found = find.apply(frame);
    if (found.isEmpty()) {
      Result.require(none(frame));
    }
    return Objects.requireNonNull(found.orElseThrow());
  }

  /** The gap for a part that is absent, or for a list that is empty. */
  public List<Gap> none(Frame frame) {
    return frame
        .run()
        .missing(
            Text.of(
                "The design gives no {} for {}.",
                Spelling.inSentence(label),
                frame.run().subject()));
  }

  public Figure figure(Frame frame) {
    return figure(frame, kind());
  }

  private Figure figure(Frame frame, Kind kind) {
    return Figure.attempt(label, kind, () -> (Figure) present(frame));
  }

  public boolean holds(Frame frame) {
    return (Boolean) present(frame);
  }

  /** The items of a list. Anything else is a list of one, or of none if the design lacks it. */
  public List<?> items(Frame frame) {
    if (type instanceof Type.ListOf) {
      return (List<?>) present(frame);
    }
    return find.apply(frame).map(List::of).orElse(List.of());
  }

  /** The type of each of its {@link #items}. */
  public Type itemType() {
    return type instanceof Type.ListOf list ? list.item() : type;
  }

  /**
   * Whether the design has it. A value that is disputed or cannot be solved is there, and unknown.
   */
  public boolean isPresent(Frame frame) {
    if (fact.isPresent()) {
      return fact.get().subject().apply(frame).states(fact.get().fact());
    }
    Optional<?> found = find.apply(frame);
    return found.isPresent()
        && switch (Objects.requireNonNull(found.get())) {
          case Figure figure -> isOptionalAmount || !figure.isLeftOut();
          case List<?> list -> !list.isEmpty();
          default -> true;
        };
  }

  /** What comes of requiring a condition or a test. */
  public Outcome test(Frame frame) {
    if (wording.isPresent()) {
      return wording.get().apply(frame);
    }
    if (type == Type.Plain.TEST) {
      return (Outcome) present(frame);
    }
    return marked(
        holds(frame)
            ? Outcome.met("{}: yes.", label)
            : Outcome.notMet("{}: no; the clause asks for yes.", label),
        frame);
  }

  /** As {@link #test}, but what is unknown becomes the outcome. */
  public Outcome attempt(Frame frame) {
    return frame.run().settled(Outcome.attempt(() -> test(frame)));
  }

  /** The outcome, marked where this value is written. */
  public Outcome marked(Outcome outcome, Frame frame) {
    return place.apply(frame).map(outcome::at).orElse(outcome);
  }
}
