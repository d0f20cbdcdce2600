package org.volute.report.internal.station;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Origin;
import org.volute.hydraulics.units.Kind;
import org.volute.presentation.math.Equation;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.narrative.ReportContext;

/** What a report has printed so far, so that no value, equation or method is printed twice. */
final class Ledger {
  private record Entry(String label, double si) {}

  private record Value(Kind kind, double si) {}

  private final Map<Entry, String> printed = new HashMap<>();
  private final Set<Entry> tabulated = new HashSet<>();
  private final Set<Value> operatingPoints = new HashSet<>();
  private final Set<String> sentences = new HashSet<>();
  private final Set<String> assumptions = new HashSet<>();
  private final Map<String, String> formulas = new HashMap<>();
  private final ReportContext context;
  private final Set<String> manholes;

  Ledger(ReportContext context) {
    this.context = context;
    manholes =
        context.analysis().sewers().stream()
            .flatMap(sewer -> sewer.reaches().stream())
            .map(ReachResults::from)
            .collect(Collectors.toSet());
  }

  /** Starts on another station, whose values and assumptions are all printed again. */
  void nextStation() {
    printed.clear();
    tabulated.clear();
    operatingPoints.clear();
    assumptions.clear();
  }

  /** Notes that a figure is printed, with what to cite for it, which may be empty. */
  void add(Figure figure, String citation) {
    if (figure.isKnown()) {
      printed.putIfAbsent(new Entry(figure.label(), figure.si()), citation);
    }
  }

  /** Notes that a figure stands in a table, without its working. */
  void addTabulated(Figure figure) {
    if (figure.isKnown()) {
      for (Figure same : List.of(figure, Steps.original(figure))) {
        tabulated.add(new Entry(same.label(), same.si()));
      }
    }
  }

  boolean isTabulated(Figure figure) {
    return tabulated.contains(new Entry(figure.label(), figure.si()));
  }

  /** Notes a figure of the table of operating points. The working knows it by many labels. */
  void addOperating(Figure figure) {
    if (figure.isKnown() && figure.si() != 0) {
      operatingPoints.add(new Value(figure.kind(), figure.si()));
    }
  }

  /** Whether a figure is a total of a gravity sewer's loads, which that sewer's chapter lists. */
  boolean isSewerTotal(Figure figure) {
    int at = figure.label().lastIndexOf(" at ");
    return at >= 0
        && figure.kind().dimension() == Kind.FLOW.dimension()
        && manholes.contains(figure.label().substring(at + " at ".length()));
  }

  boolean hasLine(Figure figure) {
    return printed.containsKey(new Entry(figure.label(), figure.si()));
  }

  boolean isOperating(Figure figure) {
    return figure.origin() instanceof Origin.Derived
        && operatingPoints.contains(new Value(figure.kind(), figure.si()));
  }

  /** Where a reader finds a figure, such as "Eq. 3"; empty if it is among the lines just above. */
  String citation(Figure figure) {
    return printed.getOrDefault(
        new Entry(figure.label(), figure.si()),
        isOperating(figure) ? "table of operating points" : "");
  }

  /** The number of an earlier equation with this one's formula. */
  Optional<String> earlier(Equation equation) {
    return Optional.ofNullable(formulas.get(formulaOf(equation)));
  }

  /** Gives a figure's equation the report's next number; empty if it has one already. */
  Optional<String> number(Figure figure, Equation equation) {
    Optional<String> number =
        context.work(figure).stream().map(block -> ((Block.Working) block).number()).findFirst();
    number.ifPresent(given -> formulas.put(formulaOf(equation), given));
    return number;
  }

  private static String formulaOf(Equation equation) {
    return equation.symbol().plainText() + "=" + equation.formula().plainText();
  }

  /** Whether the report says this for the first time. */
  boolean isFirst(String sentence) {
    return sentences.add(sentence);
  }

  /** Whether this station's chapters give an assumption for the first time. */
  boolean isFirstAssumed(String sentence) {
    return assumptions.add(sentence);
  }
}
