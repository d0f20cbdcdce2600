package org.volute.rules;

import java.util.Optional;
import java.util.OptionalDouble;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Origin;
import org.volute.analysis.working.Text;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.source.Place;

/**
 * A change that could cure a miss, which a rule proposes through {@link Outcome#fixedByTrying}.
 * Volute finds the number or the pipe, and moves any neighboring levels with it. The change is
 * offered only if it works on a copy of the design.
 */
public final class Change {
  /** The kinds of change. */
  public enum Way {
    RAISE,
    LOWER,
    /** Sets one given value, with no search. */
    SET,
    LARGER_PIPE,
    SMALLER_PIPE,
    /** Keeps the size, and takes a class with a thicker wall. */
    STRONGER_PIPE
  }

  private final Way way;
  private final String name;
  private final Figure present;
  private final Optional<Place> place;
  private final Optional<String> keyword;
  private final OptionalDouble guessSi;

  private Change(
      Way way,
      String name,
      Figure present,
      Optional<Place> place,
      Optional<String> keyword,
      OptionalDouble guessSi) {
    this.way = way;
    this.name = name;
    this.present = present;
    this.place = place;
    this.keyword = keyword;
    this.guessSi = guessSi;
  }

  private static Change ofValue(Way way, Figure stated, OptionalDouble guessSi) {
    boolean isWritten = stated.origin() instanceof Origin.Stated && stated.isKnown();
    Optional<Place> place = isWritten ? stated.place() : Optional.empty();
    String name = Spelling.inSentence(stated.label());
    return new Change(way, name, stated, place, Optional.empty(), guessSi);
  }

  private static Change ofPipe(Way way, PipeResults pipe) {
    Optional<Place> place = Optional.of(pipe.product().place());
    return new Change(
        way, pipe.name(), pipe.nominal(), place, Optional.empty(), OptionalDouble.empty());
  }

  /** Raises a stated value as far as is needed. */
  public static Change raising(Figure stated) {
    return ofValue(Way.RAISE, stated, OptionalDouble.empty());
  }

  /** Raises a stated value as far as is needed, starting from a guess in SI units. */
  public static Change raising(Figure stated, double guessSi) {
    return ofValue(Way.RAISE, stated, OptionalDouble.of(guessSi));
  }

  /** Lowers a stated value as far as is needed. */
  public static Change lowering(Figure stated) {
    return ofValue(Way.LOWER, stated, OptionalDouble.empty());
  }

  /** Lowers a stated value as far as is needed, starting from a guess in SI units. */
  public static Change lowering(Figure stated, double guessSi) {
    return ofValue(Way.LOWER, stated, OptionalDouble.of(guessSi));
  }

  /** Sets a stated value to exactly this number, in SI units. */
  public static Change setting(Figure stated, double si) {
    return ofValue(Way.SET, stated, OptionalDouble.of(si));
  }

  /** Uses the nearest larger size of pipe that cures the miss. */
  public static Change largerPipe(PipeResults pipe) {
    return ofPipe(Way.LARGER_PIPE, pipe);
  }

  /** Uses the nearest smaller size of pipe that cures the miss. */
  public static Change smallerPipe(PipeResults pipe) {
    return ofPipe(Way.SMALLER_PIPE, pipe);
  }

  /** Uses the nearest stronger class of pipe that cures the miss. */
  public static Change strongerPipe(PipeResults pipe) {
    return ofPipe(Way.STRONGER_PIPE, pipe);
  }

  /**
   * Lets the change add a value that the design leaves out, such as a well's {@code restraint}. The
   * value is added under the keyword, to the block that starts at the place or has a value there.
   */
  public Change orAdding(String word, Place block) {
    return place.isPresent()
        ? this
        : new Change(way, name, present, Optional.of(block), Optional.of(word), guessSi);
  }

  /** Returns the kind of change. */
  public Way way() {
    return way;
  }

  /** Returns the name of the value or the pipe, as it reads within a sentence. */
  public String name() {
    return name;
  }

  /** Returns the present value, or the present nominal size of a pipe. */
  public Figure present() {
    return present;
  }

  /** Returns where the value, pipe or block is written, or empty if the design lacks it. */
  public Optional<Place> place() {
    return place;
  }

  /** Returns the keyword of a value that has to be added to its block. */
  public Optional<String> keyword() {
    return keyword;
  }

  /** Returns the first guess at the new value, in SI units. */
  public OptionalDouble guessSi() {
    return guessSi;
  }

  /** Returns the change without its number, such as "raise the lead-on level". */
  public Text inWords() {
    return Text.of(
        switch (way) {
          case RAISE -> "raise the {}";
          case LOWER -> "lower the {}";
          case SET -> "change the {}";
          case LARGER_PIPE -> "use a larger size for {}";
          case SMALLER_PIPE -> "use a smaller size for {}";
          case STRONGER_PIPE -> "use a stronger class for {}";
        },
        name);
  }
}
