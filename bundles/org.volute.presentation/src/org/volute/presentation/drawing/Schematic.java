package org.volute.presentation.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.volute.model.diagnostics.Locator;
import org.volute.model.lift.AirValve;
import org.volute.model.lift.Crossing;
import org.volute.model.lift.Design;
import org.volute.model.lift.Documented;
import org.volute.model.lift.Home;
import org.volute.model.lift.Main;
import org.volute.model.lift.Manhole;
import org.volute.model.lift.Named;
import org.volute.model.lift.Network;
import org.volute.model.lift.Node;
import org.volute.model.lift.Outfall;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Sewer;
import org.volute.model.lift.Station;
import org.volute.model.lift.Zone;
import org.volute.model.source.Place;
import org.volute.model.topology.FlowPaths;
import org.volute.presentation.charts.Axis;
import org.volute.presentation.charts.Chart;
import org.volute.presentation.charts.ChartColor;
import org.volute.presentation.charts.ChartPen;
import org.volute.rules.Rule;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;

/**
 * The whole system as a diagram that flows from left to right. Each element has the color of its
 * worst verdict, and its label names a failure or a warning.
 *
 * @param places where each mark's element is written in the design
 */
public record Schematic(Chart chart, Map<Chart.Mark, Place> places) {
  /** The diagram of a design that has no errors. */
  public static Schematic of(Design design, Locator locator, List<Finding> findings) {
    return new Layout(design, locator, verdicts(design, locator, findings)).draw();
  }

  /** The worst verdict of each drawn element. Checklist items are not counted. */
  private static Map<EObject, Verdict> verdicts(
      Design design, Locator locator, List<Finding> findings) {
    Map<Place, Verdict> byPlace = new HashMap<>();
    BinaryOperator<Verdict> pressing = BinaryOperator.minBy(Comparator.naturalOrder());
    for (Finding finding : findings) {
      if (finding.rule().kind() != Rule.Kind.MANUAL
          && finding.verdict() != Verdict.NOT_APPLICABLE) {
        finding.elements().forEach(place -> byPlace.merge(place, finding.verdict(), pressing));
      }
    }
    Map<EObject, Verdict> verdicts = new HashMap<>();
    for (EObject element : (Iterable<EObject>) design::eAllContents) {
      if (element instanceof Documented
          && byPlace.get(locator.of(element)) instanceof Verdict verdict) {
        drawnFor(element).forEach(each -> verdicts.merge(each, verdict, pressing));
      }
    }
    return verdicts;
  }

  /**
   * The drawn elements that show an element's verdict. That of a sewer or a network goes to all its
   * parts, an air valve's to its main, a crossing's to its reach, and a home's to its zone.
   */
  private static List<EObject> drawnFor(EObject element) {
    if (element instanceof Sewer || element instanceof Network) {
      return element.eContents();
    }
    boolean isPart =
        element instanceof AirValve || element instanceof Crossing || element instanceof Home;
    return List.of(isPart ? element.eContainer() : element);
  }

  /** The color of a verdict. */
  public static ChartColor colorOf(Verdict verdict) {
    return switch (verdict) {
      case ERROR, FAIL -> ChartColor.VERMILION;
      case WARN -> ChartColor.ORANGE;
      case NEEDS_DATA -> ChartColor.BLUE;
      case WAIVED -> ChartColor.PURPLE;
      case PASS, REVIEWED -> ChartColor.GREEN;
      case REVIEW, NOT_APPLICABLE -> ChartColor.GRAY;
    };
  }

  private static final class Layout {
    private final FlowPaths paths;
    private final Map<EObject, EObject> firstMains;
    private final Locator locator;
    private final Map<EObject, Verdict> verdicts;
    private final Map<EObject, Chart.Point> points = new LinkedHashMap<>();
    private final List<Chart.Item> items = new ArrayList<>();
    private final Map<Chart.Mark, Place> places = new HashMap<>();
    private final Set<String> inLegend = new HashSet<>();

    Layout(Design design, Locator locator, Map<EObject, Verdict> verdicts) {
      paths = new FlowPaths(design);
      firstMains = Map.copyOf(paths.firstMains());
      this.locator = locator;
      this.verdicts = verdicts;
    }

    /** Gives each upstream end a row. Any other element takes the row of its first inflow. */
    private void place() {
      Deque<Map.Entry<EObject, Integer>> open = new ArrayDeque<>();
      paths.elements().stream()
          .filter(element -> paths.next(element).isEmpty() && !firstMains.containsKey(element))
          .forEach(end -> open.add(Map.entry(end, 0)));
      int row = 0;
      while (!open.isEmpty()) {
        Map.Entry<EObject, Integer> each = open.pop();
        points.put(each.getKey(), new Chart.Point(-each.getValue(), -row));
        List<EObject> sources = paths.upstreamOf(each.getKey());
        sources.reversed().forEach(source -> open.push(Map.entry(source, each.getValue() + 1)));
        row += sources.isEmpty() ? 1 : 0;
      }
      for (EObject second : paths.elements().stream().filter(firstMains::containsKey).toList()) {
        Chart.Point first = Objects.requireNonNull(points.get(firstMains.get(second)));
        points.put(second, new Chart.Point(first.x(), first.y() - 0.4));
      }
    }

    Schematic draw() {
      place();
      points.keySet().stream()
          .sorted(
              Comparator.comparing(
                  element -> element instanceof Station ? 0 : element instanceof Reach ? 2 : 1))
          .forEach(this::add);
      double left = points.values().stream().mapToDouble(Chart.Point::x).min().orElse(0);
      double bottom = points.values().stream().mapToDouble(Chart.Point::y).min().orElse(0);
      String note =
          points.isEmpty()
              ? "The design has no station and no sewer."
              : "Squares are stations, circles manholes, diamonds pipes and triangles outfalls. Heavy lines are force mains and zones. Items for a person to review are not counted.";
      Axis x = new Axis("", "", left - 1, 1.5);
      Axis y = new Axis("", "", bottom - 1, 1);
      List<Chart.Note> caption = List.of(Chart.Note.plain(note));
      Chart chart =
          new Chart("The whole system", x, y, Chart.Style.DIAGRAM, List.copyOf(items), caption);
      return new Schematic(chart, Map.copyOf(places));
    }

    private void add(EObject element) {
      Place place = locator.of(element);
      Optional<Verdict> verdict = Optional.ofNullable(verdicts.get(element));
      ChartColor color = verdict.map(Schematic::colorOf).orElse(ChartColor.GRAY);
      Chart.Point at = Objects.requireNonNull(points.get(element));
      String name =
          element instanceof Reach reach
              ? reach.getFrom().getName() + " to " + reach.getTo().getName()
              : ((Named) element).getName();
      boolean pressing = verdict.filter(found -> found.compareTo(Verdict.WARN) <= 0).isPresent();
      String label =
          (element instanceof Reach ? "" : name + " ")
              + verdict.filter(found -> pressing).map(found -> "(" + found.id() + ")").orElse("");
      Chart.Mark mark =
          new Chart.Mark(
              name + verdict.map(found -> ": " + found.id()).orElse(""),
              label.strip(),
              at,
              symbolOf(element),
              color);
      items.add(mark);
      places.put(mark, place);
      if (element instanceof Reach || element instanceof Main || element instanceof Zone) {
        List<Chart.Point> line = new ArrayList<>();
        paths.upstreamOf(element).stream()
            .filter(Node.class::isInstance)
            .forEach(
                source -> line.addAll(List.of(Objects.requireNonNull(points.get(source)), at)));
        Optional<EObject> next = paths.next(firstMains.getOrDefault(element, element));
        line.add(at);
        line.add(next.map(points::get).orElse(new Chart.Point(at.x() + 1, at.y())));
        String meaning = verdict.map(Layout::meaningOf).orElse("Not checked");
        ChartPen pen =
            new ChartPen(
                color,
                verdict.map(Layout::dashOf).orElse(ChartPen.Dash.SHORT_DASH),
                element instanceof Reach ? 2 : 4);
        items.add(new Chart.Line(meaning, line, pen, inLegend.add(meaning), false));
      }
    }

    private static String meaningOf(Verdict verdict) {
      return switch (verdict) {
        case ERROR, FAIL -> "Not met";
        case WARN -> "Warning";
        case NEEDS_DATA -> "Data missing";
        case WAIVED -> "Waived";
        case PASS, REVIEWED, REVIEW, NOT_APPLICABLE -> "No failure or warning";
      };
    }

    private static ChartPen.Dash dashOf(Verdict verdict) {
      return switch (verdict) {
        case ERROR, FAIL -> ChartPen.Dash.DASH;
        case WARN -> ChartPen.Dash.DASH_DOT;
        case NEEDS_DATA -> ChartPen.Dash.DOT;
        case WAIVED -> ChartPen.Dash.DASH_DOT_DOT;
        case PASS, REVIEWED, REVIEW, NOT_APPLICABLE -> ChartPen.Dash.SOLID;
      };
    }

    private static Chart.Symbol symbolOf(EObject element) {
      return switch (element) {
        case Station station -> Chart.Symbol.SQUARE;
        case Manhole manhole -> Chart.Symbol.CIRCLE;
        case Outfall outfall -> Chart.Symbol.TRIANGLE;
        default -> Chart.Symbol.DIAMOND;
      };
    }
  }
}
