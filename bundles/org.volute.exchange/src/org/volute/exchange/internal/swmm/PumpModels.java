package org.volute.exchange.internal.swmm;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.syntax.Quoting;
import org.volute.exchange.internal.swmm.SwmmNetwork.Curve;
import org.volute.exchange.internal.swmm.SwmmNetwork.Point;
import org.volute.exchange.internal.text.LiftText;
import org.volute.model.diagnostics.Spelling;

/** Writes SWMM's pump curves as pump models. Curves with the same points become one model. */
final class PumpModels {
  /** The highest head that the language takes, in ft. */
  private static final double HIGHEST_HEAD_FT = 3000;

  private final SwmmNetwork network;
  private final LiftText text;
  private final ListedRemarks remarks;
  private final Map<List<Object>, String> models = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  PumpModels(SwmmNetwork network, LiftText text, ListedRemarks remarks) {
    this.network = network;
    this.text = text;
    this.remarks = remarks;
  }

  /** Returns the name of a pump's model, and writes the model if it is new. */
  String modelOf(SwmmLink pump) throws SheetException {
    if (pump.row.keyword(3).matches("\\*?")) {
      remarks.add(
          "These pumps are ideal, and pass all that reaches them. They need the maker's curve",
          pump.name());
      return model(List.of(), "Ideal", pump.row.line(), List.of());
    }
    Curve curve = network.curve(pump.row, 3);
    if (!curve.type().matches("PUMP[1-5]")) {
      throw pump.row.error("Curve %s is not a pump curve.", Spelling.quote(curve.row().id()));
    }
    if (curve.type().equals("PUMP5")) {
      remarks.add("These pumps of variable speed are taken at full speed", pump.name());
    }
    List<Object> key = List.of(curve.type(), curve.points());
    String known = models.get(key);
    return known != null ? known : model(key, curve.row().id(), curve.row().line(), points(curve));
  }

  /** The points that a pump's curve can hold, by rising flow. It says why, if there are none. */
  private List<Point> points(Curve curve) {
    String name = curve.row().id();
    String greatest =
        network
            .units
            .flow(curve.points().stream().mapToDouble(Point::y).max().orElseThrow())
            .text();
    if (!curve.type().matches("PUMP[35]")) {
      text.remark(
          "Curve %s gives a flow of up to %s by the %s in the well, and no head. Add the maker's curve.",
          name, greatest, curve.type().equals("PUMP1") ? "volume" : "depth");
      return List.of();
    }
    if (curve.points().stream().map(Point::y).distinct().count() == 1) {
      text.remark(
          "Curve %s stands for a fixed flow of %s at any head. Add the maker's curve.",
          name, greatest);
      return List.of();
    }
    // Of several heads at one flow, the highest counts. At no flow it is the lowest, where flow
    // ends.
    Map<Double, Point> byFlow = new TreeMap<>();
    for (Point point : curve.points()) {
      if (point.y() >= 0 && point.x() >= 0 && point.x() <= network.units.ofFeet(HIGHEST_HEAD_FT)) {
        byFlow.merge(
            Math.abs(point.y()), point, (lower, higher) -> point.y() == 0 ? lower : higher);
      }
    }
    if (byFlow.size() < 2) {
      text.remark(
          "Curve %s has fewer than two points that a pump could give. Add the maker's curve.",
          name);
      return List.of();
    }
    if (byFlow.size() < curve.points().size()) {
      remarks.add(
          "Points that repeat a flow, or that no pump could give, are left out of these curves",
          name);
    }
    text.remark(
        "SWMM joins the points of a pump's curve by straight lines, and keeps the flow of its ends beyond them. Volute draws a smooth curve, and does not extend it.");
    return List.copyOf(byFlow.values());
  }

  private String model(List<Object> key, String wanted, int line, List<Point> points) {
    String known = models.get(key);
    if (known != null) {
      return known;
    }
    String name = wanted;
    while (!names.add(name)) {
      name += "-2";
    }
    models.put(key, name);
    text.from(line).line("pump %s {", Quoting.quoteIfNeeded(name));
    if (!points.isEmpty()) {
      SwmmUnits units = network.units;
      text.line("curve {")
          .line("| flow %s | head %s |", units.flowUnit().symbol(), units.lengthUnit().symbol());
      points.forEach(
          point ->
              text.line(
                  "| %s | %s |",
                  LiftText.number(units.flow(point.y()).value()), LiftText.number(point.x())));
      text.line("}");
    }
    text.line("}").line("");
    return name;
  }
}
