package org.volute.exchange.internal.swmm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.inp.InpFile.Row;
import org.volute.exchange.internal.swmm.SwmmNetwork.Point;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;

/**
 * Writes the shape of a SWMM storage unit as that of a wet well. The areas follow the storage
 * shapes of SWMM 5.2, in the model's units.
 */
record StorageShape(SwmmNetwork network, LiftText text, ListedRemarks remarks) {
  /** With this many steps, a straight line between the rows adds under 0.2% to a cone. */
  private static final int STEPS = 20;

  /** The areas that the language takes. The point of a cone is given the least. */
  private static final double LEAST_M2 = Unit.SQUARE_FOOT.toSi(0.051);

  private static final double GREATEST_M2 = Unit.SQUARE_FOOT.toSi(100_000);

  /** The sizes of a well's walls that the language takes, in ft. */
  private static final double NARROWEST_FT = 1.5;

  private static final double WIDEST_FT = 300;

  /** Writes a well's size, or its areas from the floor up to a depth. */
  void write(SwmmNode well, double depth) throws SheetException {
    Row row = well.row;
    if (!well.isStorage()) {
      table(well, List.of());
      return;
    }
    row.word(4, "shape");
    String shape = row.keyword(4);
    if (shape.equals("TABULAR")) {
      table(well, tabulated(network.curve(row, 5).points(), depth));
      return;
    }
    double a = row.number(5, "first size");
    double b = row.number(6, "second size");
    double c = row.number(7, "third size");
    boolean upright = shape.equals("CYLINDRICAL") || c == 0;
    boolean fits =
        Math.min(a, b) >= network.units.ofFeet(NARROWEST_FT)
            && Math.max(a, b) <= network.units.ofFeet(WIDEST_FT);
    if (upright && fits && a == b && shape.matches("CYLINDRICAL|CONICAL")) {
      text.line("diameter %s", network.units.length(a).text());
    } else if (upright && fits && shape.equals("PYRAMIDAL")) {
      text.line("length %s", network.units.length(a).text())
          .line("width %s", network.units.length(b).text());
    } else {
      DoubleUnaryOperator area =
          switch (shape) {
            case "FUNCTIONAL" -> d -> a * Math.pow(d, b) + c;
            case "CYLINDRICAL" -> d -> Math.PI / 4 * a * b;
            case "CONICAL" -> d -> Math.PI / 4 * b / a * Math.pow(a + 2 * c * d, 2);
            case "PARABOLIC", "PARABOLOID" -> d -> Math.PI / 4 * a * b * d / c;
            case "PYRAMIDAL" -> d -> (a + 2 * c * d) * (b + 2 * c * d);
            default -> throw row.error("SWMM has no storage shape %s.", Spelling.quote(shape));
          };
      int steps = area.applyAsDouble(0) == area.applyAsDouble(depth) ? 1 : STEPS;
      table(
          well,
          IntStream.rangeClosed(0, steps)
              .mapToDouble(step -> depth * step / steps)
              .mapToObj(d -> new Point(d, area.applyAsDouble(d)))
              .toList());
    }
  }

  /** SWMM runs a table from no area at the floor, and extends its last slope unless that falls. */
  private static List<Point> tabulated(List<Point> stated, double depth) {
    List<Point> points = new ArrayList<>(stated);
    if (points.getFirst().x() > 0) {
      points.addFirst(new Point(0, 0));
    }
    Point last = points.getLast();
    if (last.x() < depth) {
      Point before = points.get(Math.max(0, points.size() - 2));
      double slope = last.x() > before.x() ? (last.y() - before.y()) / (last.x() - before.x()) : 0;
      points.add(new Point(depth, last.y() + Math.max(0, slope) * (depth - last.x())));
    }
    return points;
  }

  private void table(SwmmNode well, List<Point> points) {
    Unit unit = network.units.areaUnit();
    Map<String, Double> rows = new LinkedHashMap<>();
    points.forEach(point -> rows.put(LiftText.number(well.invert + point.x()), point.y()));
    double greatestM2 = unit.toSi(points.stream().mapToDouble(Point::y).max().orElse(0));
    if (rows.size() < 2 || greatestM2 < LEAST_M2) {
      remarks.add(
          "The model gives no area, or an area of 0, so the size of these wells is unknown",
          well.name());
    } else if (greatestM2 <= GREATEST_M2) {
      text.line("areas {")
          .line("| elevation %s | area %s |", network.units.lengthUnit().symbol(), unit.symbol());
      rows.forEach(
          (level, area) ->
              text.line(
                  "| %s | %s |", level, LiftText.number(Math.max(area, unit.fromSi(LEAST_M2)))));
      text.line("}");
    } else {
      remarks.add("The area of these wells is left out, since it is over 100,000 ft2", well.name());
    }
  }
}
