package org.volute.analysis.internal.pump;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.fluid.Water;
import org.volute.hydraulics.pump.MonotoneCubic;
import org.volute.hydraulics.pump.PumpFormulas;
import org.volute.hydraulics.series.LinearTable;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.values.TableColumn;

/** A pump's shaft power: the maker's figure if there is one, or else w Q H / efficiency. */
public final class ShaftPower {
  private static final Figure WATER =
      Figure.cited(
          "Unit weight of water",
          new Quantity(Water.UNIT_WEIGHT_NM3, Kind.UNIT_WEIGHT),
          "customary");

  private final TabulatedCurve curve;

  ShaftPower(TabulatedCurve curve) {
    this.curve = curve;
  }

  Figure at(Figure flow) {
    if (flow.isKnown() && isTabulatedAt(flow.si())) {
      return curve.read("Shaft power", TableColumn.POWER, flow);
    }
    return Formula.of(
            "Shaft power of " + curve.model,
            Kind.POWER,
            curve.derivation.stages() == 1
                ? "w Q H / e"
                : "w Q H / (" + curve.derivation.stages() + " e)")
        .with("Q", flow)
        .with("H", curve.headAt(flow))
        .with("e", curve.efficiencyAt(flow))
        .with("w", WATER)
        .compute(() -> powerW(flow.si()));
  }

  private boolean isTabulatedAt(double flowM3s) {
    MonotoneCubic power = curve.columns.get(TableColumn.POWER);
    return curve.isDisputed(TableColumn.POWER)
        || power != null
            && (power.covers(flowM3s) || !curve.columns.containsKey(TableColumn.EFFICIENCY));
  }

  private double powerW(double flowM3s) {
    if (isTabulatedAt(flowM3s)) {
      return curve.valueAt(TableColumn.POWER, flowM3s);
    }
    double efficiency = curve.valueAt(TableColumn.EFFICIENCY, flowM3s);
    if (efficiency > 0 && flowM3s > 0) {
      double headM = curve.valueAt(TableColumn.HEAD, flowM3s) / curve.derivation.stages();
      return PumpFormulas.shaftPowerW(flowM3s, headM, efficiency, Water.UNIT_WEIGHT_NM3);
    }
    return Gaps.failMissing(
        curve.place,
        "Add a 'power' column to the curve of {}: efficiency cannot give it at {}.",
        curve.model,
        new Quantity(flowM3s, Kind.FLOW));
  }

  /** The most shaft power at any flow on the curve. */
  public Figure greatest() {
    Quantity last = curve.flows().getLast();
    // Efficiency gives no power at shut-off, but does just above it.
    Quantity first =
        Stream.concat(Stream.of(last.times(1e-3)), tabulatedFlows())
            .sorted(Quantity::compareWith)
            .filter(flow -> Result.attempt(() -> powerW(flow.si())).isKnown())
            .findFirst()
            .orElse(last);
    return greatest(
        first.si() == 0
            ? Figure.cited("Least flow", first, "shut-off")
            : Figure.assumed(
                "Least flow",
                first,
                "Below {}, where the curve gives no power, a pump needs no more than it does above."),
        Figure.cited("Greatest flow", last, "the end of the curve"));
  }

  /** The most shaft power at any flow in a range. */
  public Figure greatest(Figure least, Figure greatest) {
    Figure worstFlow =
        Formula.of(
                "Flow of greatest power",
                Kind.FLOW,
                "found by a search along the curve between these flows")
            .withAll(List.of(least, greatest))
            .compute(() -> flowOfGreatestPower(least.si(), greatest.si()));
    return Formula.of(
            "Greatest shaft power of " + curve.model,
            Kind.POWER,
            "the power at the flow that needs the most")
        .withAll(List.of(at(worstFlow)))
        .sum();
  }

  private Stream<Quantity> tabulatedFlows() {
    return curve.columns.values().stream().map(TabulatedCurve::flowsOf).flatMap(List::stream);
  }

  private double flowOfGreatestPower(double leastM3s, double greatestM3s) {
    NavigableSet<Double> knots = new TreeSet<>(List.of(leastM3s, greatestM3s));
    tabulatedFlows().forEach(flow -> knots.add(flow.si()));
    return MaximumFinder.of(this::powerW, knots.subSet(leastM3s, true, greatestM3s, true));
  }

  /** The shaft power in watts at even steps of flow, as far as it is known. */
  public LinearTable table(int steps) {
    double[] flowsM3s =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(i -> curve.head().lastX() * i / steps)
            .filter(flow -> Result.attempt(() -> powerW(flow)).isKnown())
            .toArray();
    // With none known, the middle of the curve says what is missing.
    return LinearTable.of(
        flowsM3s.length > 0
            ? flowsM3s
            : new double[] {(curve.head().firstX() + curve.head().lastX()) / 2},
        this::powerW);
  }
}
