package org.volute.dsl.internal.checks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;
import org.volute.dsl.internal.parser.NodeLocator;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.lift.Measure;
import org.volute.model.values.BadValueException;
import org.volute.model.values.MeasureReader;

/** Collects the errors that the checks find. */
public final class ErrorCollector {
  private static final int MOST_ALIKE = 10;

  private final NodeLocator locator;
  private final boolean textIsWhole;
  private final List<Diagnostic> found = new ArrayList<>();

  /**
   * {@code textIsWhole} is false if a syntax error or a failed import left part of the model out.
   */
  public ErrorCollector(NodeLocator locator, boolean textIsWhole) {
    this.locator = locator;
    this.textIsWhole = textIsWhole;
  }

  public List<Diagnostic> found() {
    return found;
  }

  NodeLocator locator() {
    return locator;
  }

  /** Whether whatever the model lacks was really left out by the writer. */
  boolean textIsWhole() {
    return textIsWhole;
  }

  void add(Diagnostic diagnostic) {
    found.add(diagnostic);
  }

  void error(EObject element, String message) {
    add(Diagnostic.error(locator.of(element), message));
  }

  /**
   * Warns of each of some elements. A city's records may have hundreds of one fault, so after the
   * first few, one warning counts the rest.
   *
   * @param rest that warning, with %,d in place of the count
   */
  <T extends @NonNull EObject> void warnOfEach(
      List<T> elements, Function<T, String> message, String rest) {
    int listed = elements.size() > MOST_ALIKE + 1 ? MOST_ALIKE : elements.size();
    for (T element : elements.subList(0, listed)) {
      add(Diagnostic.warning(locator.of(element), message.apply(element)));
    }
    if (listed < elements.size()) {
      add(
          Diagnostic.warning(
              locator.of(elements.get(listed)),
              String.format(Locale.ROOT, rest, elements.size() - listed)));
    }
  }

  /** Reports an error, unless a syntax error elsewhere could have caused it. */
  void incomplete(EObject element, String message) {
    if (textIsWhole) {
      error(element, message);
    }
  }

  void unknown(
      EObject element,
      EStructuralFeature feature,
      String problem,
      String typed,
      Collection<String> known) {
    add(Spelling.unknown(locator.of(element, feature), problem, typed, known));
  }

  /** Reports a value that is not above another, if both can be read. */
  void requireAbove(@Nullable Measure upper, @Nullable Measure lower) {
    if (upper != null && lower != null && order(upper, lower) <= 0) {
      error(upper, "This must be more than " + Spelling.quote(MeasureReader.text(lower)) + ".");
    }
  }

  /** Compares as {@link Quantity#compareWith} does. The result is 1 if either cannot be read. */
  static int order(@Nullable Measure one, @Nullable Measure other) {
    return MeasureReader.readIfValid(one)
        .flatMap(a -> MeasureReader.readIfValid(other).map(a::compareWith))
        .orElse(1);
  }

  /** Reads a value, or reports at the element why that cannot be done. */
  <T> Optional<T> attempt(EObject element, Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (BadValueException e) {
      error(element, e.getMessage());
      return Optional.empty();
    }
  }
}
