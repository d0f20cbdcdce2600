package org.volute.exchange.internal.epanet;

import static org.volute.dsl.syntax.Quoting.quoteIfNeeded;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.inp.InpFile;
import org.volute.exchange.internal.text.LiftText;
import org.volute.model.diagnostics.Spelling;

/**
 * Writes a {@code pump} block for each curve of an EPANET model, at each speed at which it is used.
 */
final class EpanetPumps {
  /** The smooth curve through this many segments follows EPANET's formula within about 0.01%. */
  private static final int SEGMENTS = 20;

  private record Point(double flow, double head) {}

  private final InpFile file;
  private final EpanetUnits units;
  private final LiftText text;
  private final Set<String> written = new HashSet<>();

  EpanetPumps(InpFile file, EpanetUnits units, LiftText text) {
    this.file = file;
    this.units = units;
    this.text = text;
  }

  /** The name of a pump's model, whose block is written on first use. */
  String modelOf(InpFile.Row pump) throws SheetException {
    Optional<String> curve = Optional.empty();
    double speed = 1;
    for (int i = 3; i < pump.words().size(); i += 2) {
      switch (pump.keyword(i)) {
        case "HEAD" -> curve = Optional.of(pump.word(i + 1, "curve"));
        case "SPEED" -> speed = pump.number(i + 1, "speed");
        default -> text.remark("The %s of pump %s is left out.", pump.words().get(i), pump.id());
      }
    }
    for (InpFile.Row status : file.rows("STATUS")) {
      if (status.id().equals(pump.id()) && status.numberOrZero(1, "setting") > 0) {
        speed = status.number(1, "setting");
      }
    }
    speed = speed > 0 ? speed : 1; // a pump that is switched off
    String name =
        curve.map(id -> id.matches("\\d+") ? "Curve" + id : id).orElse(pump.id())
            + (speed == 1 ? "" : " at " + LiftText.number(speed));
    if (written.add(name)) {
      text.from(pump.line()).line("pump %s {", quoteIfNeeded(name));
      if (curve.isPresent()) {
        text.line("curve {")
            .line("| flow %s | head %s |", units.flow().symbol(), units.lengthSymbol());
        for (Point point : points(curve.get(), pump)) {
          text.line(
              "| %s | %s |",
              LiftText.number(point.flow() * speed * units.flowFactor()),
              LiftText.number(point.head() * speed * speed));
        }
        text.line("}");
      }
      text.line("}").line("");
    }
    return name;
  }

  private List<Point> points(String curve, InpFile.Row pump) throws SheetException {
    List<Point> points = new ArrayList<>();
    for (InpFile.Row row : file.rows("CURVES")) {
      if (row.id().equals(curve)) {
        points.add(new Point(row.number(1, "flow"), row.number(2, "head")));
        text.from(row.line());
      }
    }
    if (points.isEmpty()) {
      throw pump.error("There is no curve %s.", Spelling.quote(curve));
    }
    if (points.size() == 1) {
      text.remark(
          "Curve %s has one point. The rest of it is assumed, by the same rule as in EPANET.",
          curve);
    }
    if (points.size() == 3 && points.getFirst().flow() == 0) {
      return fitted(points.get(0), points.get(1), points.get(2), pump);
    }
    if (points.size() > 2 && points.size() < SEGMENTS) {
      text.remark(
          "EPANET joins the points of curve %s by straight lines; here a smooth curve passes through them.",
          curve);
    }
    return points;
  }

  /** H = A - B Q^C through three points, down to no head (EPANET 2.2 manual, "Pump Curve"). */
  private static List<Point> fitted(Point shutOff, Point middle, Point last, InpFile.Row pump)
      throws SheetException {
    double drop = shutOff.head() - middle.head();
    double exponent =
        Math.log((shutOff.head() - last.head()) / drop) / Math.log(last.flow() / middle.flow());
    double greatest = middle.flow() * Math.pow(shutOff.head() / drop, 1 / exponent);
    if (!(drop > 0 && exponent > 0 && greatest > 0 && Double.isFinite(greatest * exponent))) {
      throw pump.error("The head of this pump's curve must fall as its flow rises.");
    }
    return IntStream.rangeClosed(0, SEGMENTS)
        .mapToObj(
            i ->
                new Point(
                    greatest * i / SEGMENTS,
                    shutOff.head() * (1 - Math.pow((double) i / SEGMENTS, exponent))))
        .toList();
  }
}
