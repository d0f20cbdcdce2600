package org.volute.exchange.internal.epanet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.volute.dsl.syntax.Quoting;
import org.volute.exchange.internal.epanet.model.Curve;
import org.volute.exchange.internal.epanet.model.EpanetUnits;
import org.volute.exchange.internal.epanet.model.HeadCurve;
import org.volute.exchange.internal.epanet.model.Pump;
import org.volute.exchange.internal.epanet.model.Snapshots;
import org.volute.exchange.internal.text.LiftText;

/** Writes a {@code pump} block for each curve of a model, at each speed at which it is used. */
final class PumpBlocks {
  /** The smooth curve through this many segments follows EPANET's formula within about 0.01%. */
  private static final int SEGMENTS = 20;

  /** The rows for each straight line of a curve, which hold the smooth curve close to that line. */
  private static final int ROWS_PER_LINE = 4;

  /**
   * A pump of constant power is tabulated from its own flow divided by this, to that flow times
   * this.
   */
  private static final double POWER_SPAN = 3;

  /** The head about which it is tabulated if it has no flow in the model. */
  private static final double USUAL_HEAD_FT = 100;

  /** What pumps of one block have in common. */
  record Model(String curve, double power, Optional<String> efficiency, double speed) {}

  /** A written block, and the flow about which it is tabulated if its power is constant. */
  private record Block(String name, double middleFlow) {}

  private final EpanetUnits units;
  private final Snapshots snapshots;
  private final LiftText text;
  private final Names names = new Names("Curve");
  private final Map<Model, List<Block>> written = new HashMap<>();

  PumpBlocks(EpanetUnits units, Snapshots snapshots, LiftText text) {
    this.units = units;
    this.snapshots = snapshots;
    this.text = text;
  }

  static Model modelOf(Pump pump) {
    Optional<String> efficiency = pump.efficiency().map(Curve::id);
    return switch (pump.curve()) {
      case HeadCurve.Fitted fitted -> new Model(fitted.source().id(), 0, efficiency, pump.speed());
      case HeadCurve.Segments segments ->
          new Model(segments.source().id(), 0, efficiency, pump.speed());
      case HeadCurve.ConstantPower power -> new Model("", power.power(), efficiency, pump.speed());
    };
  }

  /** The name of a pump's block, ready for the text. The block is written on first use. */
  String nameOf(Pump pump) {
    Model model = modelOf(pump);
    double flow =
        pump.curve() instanceof HeadCurve.ConstantPower power ? middleFlow(pump, power) : 0;
    List<Block> blocks = written.computeIfAbsent(model, key -> new ArrayList<>());
    for (Block block : blocks) {
      // Pumps of one power may work at very different flows, and one table cannot cover those.
      if (flow <= 2 * block.middleFlow() && block.middleFlow() <= 2 * flow) {
        return block.name();
      }
    }
    blocks.add(new Block(write(pump, model), flow));
    return blocks.getLast().name();
  }

  /** The flow at full speed about which a pump of constant power is tabulated. */
  private double middleFlow(Pump pump, HeadCurve.ConstantPower power) {
    return snapshots
        .flowing(pump.id())
        .map(each -> each.flow(pump.id()) / pump.speed())
        .orElse(power.product() / (USUAL_HEAD_FT * units.foot()));
  }

  private String write(Pump pump, Model model) {
    String id = model.power() > 0 ? pump.id() : model.curve();
    String name =
        Quoting.quoteIfNeeded(
            names.of(pump.speed() == 1 ? id : id + " at " + LiftText.number(pump.speed())));
    if (pump.speed() != 1) {
      text.remark(
          "Pump %s runs at %s times the speed of its curve, which is scaled to suit.",
          pump.id(), LiftText.number(pump.speed()));
    }
    text.from(pump.row().line())
        .line("pump %s {", name)
        .line("curve {")
        .line(
            "| flow %s | head %s |%s",
            units.flow().symbol(),
            units.lengthSymbol(),
            pump.efficiency().isPresent() ? " efficiency % |" : "");
    for (double flow : withEfficiencies(flows(pump), pump.efficiency())) {
      text.line(
          "| %s | %s |%s",
          LiftText.number(flow * pump.speed() * units.flowFactor()),
          LiftText.number(Math.max(0, pump.headAt(flow * pump.speed(), pump.speed()))),
          pump.efficiency()
              .map(
                  curve ->
                      curve.covers(flow)
                          ? " " + EpanetUnits.rounded(curve.at(flow)) + " |"
                          : " - |")
              .orElse(""));
    }
    text.line("}").line("}").line("");
    return name;
  }

  /** The flows of the rows at full speed, in rising order. */
  private List<Double> flows(Pump pump) {
    return switch (pump.curve()) {
      case HeadCurve.Fitted fitted when fitted.source().points().size() == 1 -> {
        text.remark(
            "Curve %s has one point. The rest of it is assumed, by the same rule as in EPANET.",
            fitted.source().id());
        yield List.of(fitted.source().points().getFirst().x());
      }
      case HeadCurve.Fitted fitted -> {
        text.remark(
            "Curve %s has three points. Its rows follow the formula that EPANET fits to them, down to no head.",
            fitted.source().id());
        yield steps(SEGMENTS, share -> fitted.greatestFlow() * share);
      }
      case HeadCurve.Segments segments -> straight(segments.source());
      case HeadCurve.ConstantPower power -> {
        text.remark(
            "Pump %s has no curve: it gives the water %s %s at any flow. Its rows follow from that. No real pump does so; enter the maker's curve.",
            pump.id(), LiftText.number(power.power()), units.isMetric() ? "kW" : "hp");
        if (units.isMetric()) {
          text.remark(
              "A power is read in kW, as EPANET's manual says. EPANET 2.3.5 itself gives the water a third more.");
        }
        double middle = middleFlow(pump, power);
        yield steps(SEGMENTS, share -> middle * Math.pow(POWER_SPAN, 2 * share - 1));
      }
    };
  }

  private List<Double> straight(Curve curve) {
    List<Curve.Point> points = curve.points();
    if (points.size() == 2 || points.size() >= SEGMENTS) {
      return points.stream().map(Curve.Point::x).toList();
    }
    text.remark(
        "EPANET joins the points of curve %s by straight lines, so rows are added along those.",
        curve.id());
    return IntStream.range(1, points.size())
        .boxed()
        .flatMap(
            i ->
                steps(
                    ROWS_PER_LINE,
                    share -> points.get(i - 1).x() * (1 - share) + points.get(i).x() * share)
                    .stream())
        .distinct()
        .toList();
  }

  private static List<Double> steps(int count, DoubleUnaryOperator flowAtShare) {
    return IntStream.rangeClosed(0, count)
        .mapToObj(i -> flowAtShare.applyAsDouble((double) i / count))
        .toList();
  }

  /** Adds a row for each point of the efficiency curve, so that its peak is kept. */
  private static Set<Double> withEfficiencies(List<Double> flows, Optional<Curve> efficiency) {
    Set<Double> all =
        new TreeSet<>(
            (a, b) -> Math.abs(a - b) < 1e-6 * flows.getLast() ? 0 : Double.compare(a, b));
    efficiency.stream()
        .flatMap(curve -> curve.points().stream())
        .map(Curve.Point::x)
        .filter(flow -> flow >= flows.getFirst() && flow <= flows.getLast())
        .forEach(all::add);
    all.addAll(flows);
    return all;
  }
}
