package org.volute.report.internal.station;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Origin;
import org.volute.hydraulics.text.Decimals;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.math.Equation;
import org.volute.presentation.math.Equations;
import org.volute.presentation.math.Expression;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Cell;
import org.volute.report.internal.narrative.TradeNames;

/**
 * The calculation in one part of a chapter. Each value is printed before it is put in: an input
 * among the data, a plain step on one line of a table, and a governing step as an equation.
 */
final class Calculation {
  /** Working that lies deeper than this belongs to the sewers upstream, which have their tables. */
  private static final int DEEPEST = 12;

  private static final int MOST_VALUES = 12;
  private static final int MANY_VALUES = 4;

  /** A plain number above this in a friction formula is a Hazen-Williams C, and not a factor f. */
  private static final double LEAST_C = 10;

  private static final String TESTED_LOSS = "Loss that the field test shows";

  private static final List<String> HEADINGS = List.of("Quantity", "Calculation", "Result");

  /** Inputs whose labels say nothing apart from the line into which they are put. */
  private static final Pattern SELF_EVIDENT =
      Pattern.compile(
          "Number(?: of fittings .*)?|Pumps running|Flow|Length|Limit|Air to release|(?:Key|Value) of the row.*");

  private static final Pattern TABLE = Pattern.compile("the table ([a-z]+(?:-[a-z]+)+)");

  private static final Pattern AT_FEET = Pattern.compile(" at (\\d[\\d,]*(?:\\.\\d+)?) ft\\b");

  private final Ledger ledger;
  private final UnitSystem units;
  private final Map<String, Set<String>> data = new LinkedHashMap<>();
  private final List<Block.Row> lines = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();

  Calculation(Ledger ledger, UnitSystem units) {
    this.ledger = ledger;
    this.units = units;
  }

  /** Prints known figures as equations, after the plain steps that they need. */
  void equations(List<Figure> figures) {
    List<Figure> governing = figures.stream().map(Steps::original).toList();
    governing.forEach(figure -> prepare(termsOfGoverning(figure), governing, 0));
    for (Figure wanted : figures) {
      Figure figure = Steps.original(wanted);
      if (!ledger.hasLine(figure)) {
        termsOfGoverning(figure).forEach(term -> need(term, 1));
        print(wanted, true);
      }
    }
  }

  private List<Figure> termsOfGoverning(Figure figure) {
    return Steps.isSystemHead(figure) ? Steps.termsOf(figure) : deciding(figure);
  }

  private List<Figure> deciding(Figure figure) {
    return ledger.isSewerTotal(figure) ? List.of() : Steps.deciding(figure);
  }

  /** Prints a known figure on one line, after the steps that it needs. */
  void line(Figure wanted) {
    Figure figure = Steps.original(wanted);
    if (!ledger.hasLine(figure) && !ledger.isTabulated(figure)) {
      deciding(figure).forEach(term -> need(term, 1));
      print(wanted, false);
    }
  }

  /** Prints the steps that need none of the governing ones first, so that they share a table. */
  private boolean prepare(List<Figure> terms, List<Figure> governing, int depth) {
    boolean ready = true;
    for (Figure wanted : depth < DEEPEST ? terms : List.<Figure>of()) {
      Figure term = Steps.original(wanted);
      if (!isPrinted(term)) {
        boolean waits = governing.stream().anyMatch(other -> isSame(other, term));
        if (!waits && prepare(deciding(term), governing, depth + 1)) {
          print(wanted, false);
        } else {
          ready = false;
        }
      }
    }
    return ready;
  }

  private static boolean isSame(Figure one, Figure other) {
    return one.label().equals(other.label()) && one.si() == other.si();
  }

  private boolean isPrinted(Figure figure) {
    return ledger.hasLine(figure) || ledger.isTabulated(figure) || ledger.isOperating(figure);
  }

  private void need(Figure wanted, int depth) {
    Figure figure = Steps.original(wanted);
    if (!isPrinted(wanted) && !isPrinted(figure)) {
      if (depth < DEEPEST && !Steps.isSystemHead(figure)) {
        deciding(figure).forEach(term -> need(term, depth + 1));
      }
      print(wanted, false);
    }
  }

  /** Lists a known figure among the data. */
  void datum(Figure wanted) {
    Figure figure = Steps.original(wanted);
    String total =
        figure.label().startsWith("Average gravity flow")
            ? "the sewer's loads that are peaked"
            : "sum of the sewer's loads";
    String source = ledger.isSewerTotal(figure) ? total : sourceOf(figure);
    String value = Equations.value(figure, units).plainText();
    if (!SELF_EVIDENT.matcher(wanted.label()).matches()) {
      data.computeIfAbsent(TradeNames.in(wanted.label()), label -> new LinkedHashSet<>())
          .add(source.isEmpty() ? value : value + " (" + source + ")");
    }
    ledger.add(figure, "");
  }

  /** Prints a figure's step. One that only repeats another lends that one its name. */
  private void print(Figure wanted, boolean governs) {
    Figure figure = Steps.original(wanted);
    if (!(figure.origin() instanceof Origin.Derived derived)
        || ledger.isSewerTotal(figure)
        || isTrial(wanted)) {
      datum(wanted);
      return;
    }
    String label = Wording.capitalized(nameOf(wanted));
    Equation equation = Equations.of(figure, units);
    Optional<String> earlier = ledger.earlier(equation);
    Optional<String> own =
        governs && earlier.isEmpty() && equation.substituted().isPresent()
            ? ledger.number(figure, equation)
            : Optional.empty();
    if (own.isPresent()) {
      add(new Block.Working(labeled(equation, label), own.get(), where(equation)));
      ledger.add(figure, "Eq. " + own.get());
      return;
    }
    String cited = earlier.map(number -> "Eq. " + number).orElse(equation.clause());
    String arithmetic = arithmetic(figure, derived, equation);
    String result = equation.result().plainText();
    if (arithmetic.equals(result)) {
      datum(wanted);
      return;
    }
    lines.add(
        Block.Row.of(
            Cell.of(cited.isEmpty() ? label : label + " (" + cited + ")"),
            equation.substituted().isPresent()
                ? Cell.Arithmetic.of(arithmetic)
                : Cell.of(arithmetic),
            Cell.of(result)));
    ledger.add(figure, "");
  }

  /** A figure's label. A distance along a main, which labels give in feet, is put in the units. */
  private String nameOf(Figure figure) {
    return AT_FEET
        .matcher(TradeNames.in(figure.label()))
        .replaceAll(
            found ->
                " at "
                    + Kind.STATIONING
                        .of(Double.parseDouble(found.group(1).replace(",", "")), Unit.FOOT)
                        .format(units));
  }

  /** Whether a flow is the solver's own, which the line of its operating point repeats. */
  private static boolean isTrial(Figure figure) {
    return "Flow".equals(figure.label()) && Steps.termsOf(figure).isEmpty();
  }

  /** The clause or table that gives an input, or that it is assumed. A stated one has no source. */
  static String sourceOf(Figure figure) {
    return switch (figure.origin()) {
      case Origin.Cited cited -> cited.source();
      case Origin.Assumed assumed -> "assumed";
      default -> "";
    };
  }

  private String arithmetic(Figure figure, Origin.Derived derived, Equation equation) {
    if (Steps.systemHeadOf(figure).isPresent()) {
      return "where the pump curve meets the system curve, at a head of "
          + Equations.value(Steps.systemHeadOf(figure).get(), units).plainText();
    }
    List<Figure> all = Steps.termsOf(figure);
    if (Steps.isSumWithLosses(figure)) {
      return withLosses(all, equation.result());
    }
    Optional<Figure> tested =
        Steps.greatestTerm(figure, TESTED_LOSS).filter(loss -> all.size() == 2);
    if (tested.isPresent() && equation.terms().getLast().figure() == tested.get()) {
      return "%s calculated + %s from the field test%s"
          .formatted(
              equation.terms().getFirst().value().plainText(),
              equation.terms().getLast().value().plainText(),
              Steps.termsOf(tested.get()).stream()
                  .filter(term -> term.kind() == Kind.FLOW)
                  .findFirst()
                  .map(flow -> ", at " + text(flow.value()))
                  .orElse(""));
    }
    if (equation.substituted().isPresent()) {
      return equation.substituted().get().plainText();
    }
    if (!(equation.formula() instanceof Expression.Words words)) {
      return all.size() == 1 && all.getFirst().si() == figure.si()
          ? text(all.getFirst().value())
          : Equations.outline(figure).text();
    }
    // The words hold the values that they name by a letter.
    List<String> others =
        derived.terms().stream()
            .filter(term -> term.symbol().isEmpty())
            .map(Origin.Term::figure)
            .filter(term -> all.size() <= MANY_VALUES || !ledger.isTabulated(term))
            .map(term -> Wording.midSentence(term.label()) + " " + text(term.value()))
            .toList();
    String values =
        others.size() > MOST_VALUES ? others.size() + " values" : String.join("; ", others);
    String method =
        TABLE
            .matcher(words.text())
            .replaceAll(found -> "the standard's table of " + found.group(1).replace('-', ' '));
    return TradeNames.in(method + (others.isEmpty() ? "" : ": " + values));
  }

  /** A sum of heads, with the pipes' friction and their minor losses each as one term. */
  private String withLosses(List<Figure> terms, Expression.Number result) {
    // The terms have one more place than their sum, so that they add up to it as printed.
    int places = new Cell.Amount(0, result.text()).places() + 1;
    DoubleFunction<String> head =
        si ->
            Decimals.format(new Quantity(si, Kind.HEAD).in(units), places, RoundingMode.HALF_UP)
                + " "
                + result.unit();
    List<String> parts = new ArrayList<>();
    terms.stream()
        .filter(term -> !Steps.isPipeLoss(term))
        .forEach(term -> parts.add(head.apply(term.si())));
    List<Figure> losses = terms.stream().filter(Steps::isPipeLoss).toList();
    for (String loss : List.of("Friction", "Minor loss")) {
      double si =
          losses.stream()
              .filter(term -> term.label().startsWith(loss))
              .mapToDouble(Figure::si)
              .sum();
      parts.add(head.apply(si) + " " + Wording.midSentence(loss));
    }
    List<Figure> putIn = losses.stream().flatMap(loss -> Steps.termsOf(loss).stream()).toList();
    String flow =
        putIn.stream()
            .filter(term -> term.kind() == Kind.FLOW)
            .max(Comparator.comparingDouble(Figure::si))
            .map(greatest -> ", at " + text(greatest.value()))
            .orElse("");
    List<String> cs =
        putIn.stream()
            .filter(
                term ->
                    term.kind() == Kind.RATIO
                        && term.si() > LEAST_C
                        && !term.label().startsWith("K of "))
            .map(c -> text(c.value()))
            .distinct()
            .toList();
    return String.join(" + ", parts)
        + flow
        + (cs.isEmpty() ? "" : " with C = " + Wording.listed(cs));
  }

  private String text(Quantity quantity) {
    return Equations.value(Figure.cited("", quantity, ""), units).plainText();
  }

  private static Equation labeled(Equation equation, String label) {
    return new Equation(
        label,
        equation.symbol(),
        equation.formula(),
        equation.substituted(),
        equation.result(),
        equation.terms(),
        equation.clause());
  }

  private List<Block.Where> where(Equation equation) {
    return equation.terms().stream()
        .limit(MOST_VALUES)
        .map(
            term -> {
              String from = ledger.citation(Steps.original(term.figure()));
              String meaning = Wording.midSentence(nameOf(term.figure()));
              return new Block.Where(
                  term.symbol(), from.isEmpty() ? meaning : meaning + " (" + from + ")");
            })
        .distinct()
        .toList();
  }

  /** Adds a block after what has been calculated so far. */
  void add(Block block) {
    closeLines();
    blocks.add(block);
  }

  private void closeLines() {
    if (!lines.isEmpty()) {
      blocks.add(Block.Table.of(HEADINGS, lines.stream()));
      lines.clear();
    }
  }

  /** The data, and then all else in its order. */
  List<Block> blocks() {
    closeLines();
    List<Block.Fact> facts =
        data.entrySet().stream()
            .map(each -> new Block.Fact(each.getKey(), String.join(" and ", each.getValue())))
            .toList();
    return facts.isEmpty()
        ? blocks
        : Stream.concat(Stream.of(new Block.Facts(facts)), blocks.stream()).toList();
  }
}
