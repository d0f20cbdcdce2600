package org.volute.presentation.text;

import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Origin;
import org.volute.hydraulics.text.Decimals;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.source.Place;
import org.volute.presentation.math.Equations;

/** Writes out how figures were found, as a tree that a reviewer can follow with a calculator. */
public final class WorkingText {
  /** Inputs are shown more finely than results, so that the results can be reproduced from them. */
  private static final int EXTRA_PLACES = 1;

  /** A deeper working, as along a long sewer, starts again at the margin. */
  private static final int WIDEST_INDENT = 120;

  private static final double LARGE_RATIO = 1000;

  private static final Map<String, String> SPELLED =
      Map.ofEntries(
          Map.entry("×", "x"),
          Map.entry("−", "-"),
          Map.entry("²", "2"),
          Map.entry("³", "3"),
          Map.entry("°", ""),
          Map.entry("π", "pi"),
          Map.entry("Σ", "sum of "),
          Map.entry("Δ", "d"),
          Map.entry("γ", "gamma"),
          Map.entry("ε", "eps"),
          Map.entry("η", "eta"),
          Map.entry("θ", "theta"),
          Map.entry("τ", "tau"));

  private final UnitSystem system;
  private final String design;
  private final Deque<Figure> waiting = new ArrayDeque<>();
  private final Set<Figure> explained = new HashSet<>();
  private final List<String> lines = new ArrayList<>();

  private WorkingText(UnitSystem system, String design) {
    this.design = design;
    this.system = system;
  }

  /**
   * Returns the lines, indented two spaces for each level. A calculation is written out once. A
   * line of any file but the design is given with its file.
   */
  public static List<String> lines(List<Figure> figures, UnitSystem system, String design) {
    WorkingText working = new WorkingText(system, design);
    for (Figure figure : figures) {
      working.waiting.add(figure);
      while (!working.waiting.isEmpty()) {
        working.add(new Origin.Term("", working.waiting.poll(), Optional.empty()), "");
      }
    }
    return working.lines;
  }

  private void add(Origin.Term term, String indent) {
    Figure figure = term.figure();
    String name = term.symbol().isEmpty() ? figure.label() : term.symbol() + ": " + figure.label();
    String head = indent + name + " = " + (figure.isKnown() ? value(term, system) : "not known");
    switch (figure.origin()) {
      case Origin.Stated stated -> {
        Optional<Place> place = figure.isKnown() ? figure.place() : Optional.empty();
        lines.add(
            head
                + place
                    .map(
                        at ->
                            "  (line "
                                + at.line()
                                + (at.file().equals(design) ? "" : " of " + at.file())
                                + ")")
                    .orElse(""));
      }
      case Origin.Cited cited -> lines.add(head + "  [" + cited.source() + "]");
      case Origin.Assumed assumed -> lines.add(head + "  (assumed)");
      case Origin.Derived derived -> addDerived(head, figure, derived, indent + "  ");
    }
  }

  private void addDerived(String head, Figure figure, Origin.Derived derived, String indent) {
    if (indent.length() > WIDEST_INDENT && !explained.contains(figure)) {
      lines.add(head + "  (below)");
      waiting.add(figure);
      return;
    }
    if (!explained.add(figure)) {
      lines.add(head + "  (above)");
      return;
    }
    Equations.Outline outline = Equations.outline(figure);
    lines.add(head);
    lines.add(
        indent
            + "= "
            + ascii(outline.text())
            + (derived.source().isEmpty() ? "" : "  [" + derived.source() + "]"));
    for (int i = 0; i < derived.terms().size(); i++) {
      Origin.Term term = derived.terms().get(i);
      add(
          new Origin.Term(ascii(outline.symbols().get(i).plainText()), term.figure(), term.unit()),
          indent);
    }
  }

  /** Spells out the signs that a terminal may not have. */
  public static String ascii(String text) {
    return text.codePoints()
        .mapToObj(Character::toString)
        .map(sign -> SPELLED.getOrDefault(sign, sign))
        .collect(Collectors.joining());
  }

  /** Whether a value is shown without decimals, as a large ratio like a Reynolds number is. */
  public static boolean isWhole(Quantity value) {
    return value.kind() == Kind.RATIO && value.si() >= LARGE_RATIO;
  }

  /** A known term's value, followed by its value in the formula's own unit if that differs. */
  public static String value(Origin.Term term, UnitSystem system) {
    Quantity value = term.figure().value();
    String shown =
        isWhole(value)
            ? Decimals.format(value.si(), 0, RoundingMode.HALF_UP)
            : Decimals.format(value, system, EXTRA_PLACES, RoundingMode.HALF_UP);
    return term.unit()
        .filter(unit -> unit != value.kind().unit(system))
        .map(
            unit ->
                shown
                    + " = "
                    + Decimals.withUnit(
                        Decimals.format(value.in(unit), 3, RoundingMode.HALF_UP), unit))
        .orElse(shown);
  }
}
