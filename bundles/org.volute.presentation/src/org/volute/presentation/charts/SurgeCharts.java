package org.volute.presentation.charts;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.volute.analysis.dynamics.SurgeResults;
import org.volute.analysis.dynamics.SurgeResults.Node;
import org.volute.hydraulics.fluid.Water;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.UnitSystem;

/** The charts of a force main during a surge. */
public final class SurgeCharts {
  private SurgeCharts() {}

  /** The highest and lowest grade lines over the profile, and the grade at one instant if given. */
  public static Chart envelope(
      SurgeResults.Main main, Optional<SurgeResults.Frame> frame, UnitSystem units) {
    ChartBuilder builder = new ChartBuilder(Kind.STATIONING, Kind.ELEVATION, units);
    builder.startAt(new Stationing(main.firstStation().si(), units));
    List<Node> nodes = main.nodes();

    ChartPen steady = new ChartPen(ChartColor.GRAY, ChartPen.Dash.DASH_DOT_DOT, 1);
    ChartPen high = new ChartPen(ChartColor.VERMILION, ChartPen.Dash.DASH, 2);
    ChartPen low = new ChartPen(ChartColor.BLUE, ChartPen.Dash.DASH_DOT, 2);
    ChartPen vapor = new ChartPen(ChartColor.PURPLE, ChartPen.Dash.DOT, 2);
    double vaporM = main.vaporPressure().si() / Water.UNIT_WEIGHT_NM3;
    builder.addLine(
        "Centerline", along(builder, nodes, Node::centerM), ChartPen.solid(ChartColor.TEXT, 3));
    builder.addLine("Steady", along(builder, nodes, Node::steadyM), steady);
    builder.addLine("Highest", along(builder, nodes, Node::highestM), high);
    builder.addLine("Lowest", along(builder, nodes, Node::lowestM), low);
    builder.addLine("Vapor", along(builder, nodes, node -> node.centerM() + vaporM), vapor);
    main.otherEnd().ifPresent(other -> addEnvelope(builder, other, high, low));
    frame.ifPresent(
        now ->
            builder.addLine(
                "At the chosen time",
                IntStream.range(0, nodes.size())
                    .mapToObj(i -> builder.point(nodes.get(i).atM(), now.gradesM()[i]))
                    .toList(),
                ChartPen.solid(ChartColor.GREEN, 2)));
    // A rating far above the grade lines is left out, since its scale would flatten them.
    if (main.runs().flatMap(run -> run.nodes().stream()).anyMatch(SurgeCharts::isNearItsRating)) {
      builder.addLine(
          "Rating and allowance",
          nodes.stream()
              .filter(node -> node.allowedM().isPresent())
              .map(node -> builder.point(node.atM(), node.allowedM().getAsDouble()))
              .toList(),
          ChartPen.solid(ChartColor.ORANGE, 1));
    } else if (nodes.stream().allMatch(node -> node.allowedM().isPresent())) {
      builder.note("The rating is over twice the highest pressure, and is not drawn.");
    }
    main.runs().forEach(run -> addExtremes(builder, run));
    return builder.profile("Surge envelope of " + main.name(), "Distance along the main");
  }

  private static void addEnvelope(
      ChartBuilder builder, SurgeResults.OtherEnd other, ChartPen high, ChartPen low) {
    List<Node> nodes = other.results().nodes();
    String against = ", against the " + other.end() + " tie-in pressure";
    builder.addUnlistedLine(
        "Highest" + against, along(builder, nodes, Node::highestM), high.thin());
    builder.addUnlistedLine("Lowest" + against, along(builder, nodes, Node::lowestM), low.thin());
    builder.note(
        "The thin lines of the highest and lowest grades are against the {} tie-in pressure.",
        other.end());
  }

  private static List<Chart.Point> along(
      ChartBuilder builder, List<Node> nodes, ToDoubleFunction<Node> elevation) {
    return nodes.stream()
        .map(node -> builder.point(node.atM(), elevation.applyAsDouble(node)))
        .toList();
  }

  private static void addExtremes(ChartBuilder builder, SurgeResults.Main main) {
    Node highest = main.highest();
    Node lowest = main.lowest();
    builder.addMark(
        "Highest pressure",
        builder.words("Highest, {}", highest.greatest()),
        builder.point(highest.atM(), highest.highestM()),
        Chart.Symbol.TRIANGLE,
        ChartColor.VERMILION);
    builder.addMark(
        "Lowest pressure",
        builder.words("Lowest, {}", lowest.least()),
        builder.point(lowest.atM(), lowest.lowestM()),
        Chart.Symbol.DIAMOND,
        ChartColor.BLUE);
  }

  private static boolean isNearItsRating(Node node) {
    double allowedM = node.allowedM().orElse(Double.POSITIVE_INFINITY);
    return allowedM - node.centerM() < 2 * (node.highestM() - node.centerM());
  }

  /** The pressure at the main's upstream end against time. */
  public static Chart history(SurgeResults.Main main, UnitSystem units) {
    ChartBuilder builder = new ChartBuilder(Kind.SECONDS, Kind.PRESSURE, units);
    builder.addLine(
        main.otherEnd()
            .map(other -> "Against the " + other.firstEnd() + " tie-in pressure")
            .orElse("Pressure"),
        pressures(builder, main),
        ChartPen.solid(ChartColor.BLUE, 1),
        main.otherEnd().isPresent());
    main.otherEnd()
        .ifPresent(
            other ->
                builder.addLine(
                    "Against the " + other.end() + " tie-in pressure",
                    pressures(builder, other.results()),
                    ChartPen.nth(1).thin()));
    return builder.graph("Pressure at the upstream end of " + main.name(), "Time", "Pressure");
  }

  private static List<Chart.Point> pressures(ChartBuilder builder, SurgeResults.Main main) {
    return main.upstream().samples().stream()
        .map(sample -> builder.point(sample.timeS(), sample.value()))
        .toList();
  }
}
