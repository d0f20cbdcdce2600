package org.volute.analysis.internal;

import static org.volute.model.lift.LiftPackage.Literals.PUMP__BEST_EFFICIENCY;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__CURVE;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.volute.analysis.results.PumpCurve;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.internal.fluid.Water;
import org.volute.hydraulics.internal.pump.MonotoneCubic;
import org.volute.hydraulics.internal.pump.PumpFormulas;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.internal.Heading;
import org.volute.model.lift.Pump;
import org.volute.model.lift.Table;
import org.volute.model.source.Diagnostic;
import org.volute.model.source.Place;

/** A pump's table as smooth curves. The solver, the charts and the packs all read this one. */
final class TabulatedCurve implements PumpCurve {
  /** Steps between two points in the search for the greatest power. */
  private static final int POWER_STEPS = 32;

  private static final Figure WATER =
      Figure.cited(
          "Unit weight of water",
          new Quantity(Water.UNIT_WEIGHT_NM3, Kind.UNIT_WEIGHT),
          "customary");

  private final String model;
  private final Place place;
  private final Map<Heading, MonotoneCubic> columns = new EnumMap<>(Heading.class);

  private TabulatedCurve(String model, Table table, Place place) {
    this.model = model;
    this.place = place;
    List<Optional<Quantity>> flows = Heading.FLOW.readAll(table);
    for (Heading heading :
        List.of(Heading.HEAD, Heading.EFFICIENCY, Heading.NPSHR, Heading.POWER)) {
      List<Optional<Quantity>> cells = heading.readAll(table);
      int[] rows =
          IntStream.range(0, cells.size()).filter(row -> cells.get(row).isPresent()).toArray();
      if (rows.length >= 2) {
        columns.put(heading, new MonotoneCubic(si(flows, rows), si(cells, rows)));
      }
    }
  }

  static Result<TabulatedCurve> of(Pump pump, Stated sheet) {
    if (pump.getCurve() == null) {
      return sheet.missing(PUMP__CURVE);
    }
    Place place = sheet.context().place(pump.getCurve());
    TabulatedCurve curve = new TabulatedCurve(pump.getName(), pump.getCurve(), place);
    Result<MonotoneCubic> head = curve.column(Heading.HEAD);
    if (head.isKnown() && head.get().rises()) {
      String message =
          "The curve of %s has a hump: its head rises with flow. It may meet a system curve more than once.";
      sheet.context().remark(Diagnostic.hint(place, message.formatted(pump.getName())));
    }
    return head.map(known -> curve);
  }

  private static double[] si(List<Optional<Quantity>> cells, int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> cells.get(row).orElseThrow().si()).toArray();
  }

  MonotoneCubic head() {
    return column(Heading.HEAD).get();
  }

  private Result<MonotoneCubic> column(Heading heading) {
    MonotoneCubic column = columns.get(heading);
    return column == null
        ? Result.missing(
            place, "Add two or more values under '{}' to the curve of {}.", heading.word(), model)
        : Result.of(column);
  }

  @Override
  public List<Quantity> flows() {
    return flowsOf(head());
  }

  @Override
  public Result<List<Quantity>> npshFlows() {
    return column(Heading.NPSHR).map(TabulatedCurve::flowsOf);
  }

  private static List<Quantity> flowsOf(MonotoneCubic column) {
    return IntStream.range(0, column.size())
        .mapToObj(i -> new Quantity(column.x(i), Kind.FLOW))
        .toList();
  }

  @Override
  public Figure headAt(Figure flow) {
    return read("Head", Heading.HEAD, flow);
  }

  @Override
  public Figure efficiencyAt(Figure flow) {
    return read("Efficiency", Heading.EFFICIENCY, flow);
  }

  @Override
  public Figure npshRequiredAt(Figure flow) {
    return read("NPSH required", Heading.NPSHR, flow);
  }

  private Figure read(String label, Heading heading, Figure flow) {
    return Formula.of(label + " of " + model, heading.kind(), "the maker's curve at Q")
        .with("Q", flow)
        .compute(() -> valueAt(heading, flow.si()))
        .at(place);
  }

  private double valueAt(Heading heading, double flowM3s) {
    MonotoneCubic column = column(heading).get();
    Result<Double> value =
        column.covers(flowM3s)
            ? Result.of(column.at(flowM3s))
            : Result.missing(
                place,
                "Extend '{}' in the curve of {} to cover {}.",
                heading.word(),
                model,
                new Quantity(flowM3s, Kind.FLOW));
    return value.get();
  }

  @Override
  public Figure powerAt(Figure flow) {
    if (flow.isKnown() && tabulatesPowerAt(flow.si())) {
      return read("Shaft power", Heading.POWER, flow);
    }
    return Formula.of("Shaft power of " + model, Kind.POWER, "w Q H / e")
        .with("Q", flow)
        .with("H", headAt(flow))
        .with("e", efficiencyAt(flow))
        .with("w", WATER)
        .compute(() -> powerW(flow.si()));
  }

  private boolean tabulatesPowerAt(double flowM3s) {
    MonotoneCubic power = columns.get(Heading.POWER);
    return power != null && (power.covers(flowM3s) || !columns.containsKey(Heading.EFFICIENCY));
  }

  private double powerW(double flowM3s) {
    if (tabulatesPowerAt(flowM3s)) {
      return valueAt(Heading.POWER, flowM3s);
    }
    double efficiency = valueAt(Heading.EFFICIENCY, flowM3s);
    Result<Double> power =
        efficiency > 0 && flowM3s > 0
            ? Result.of(
                PumpFormulas.shaftPowerW(
                    flowM3s, valueAt(Heading.HEAD, flowM3s), efficiency, Water.UNIT_WEIGHT_NM3))
            : Result.missing(
                place,
                "Add a 'power' column to the curve of {}: efficiency cannot give it at {}.",
                model,
                new Quantity(flowM3s, Kind.FLOW));
    return power.get();
  }

  /** The most shaft power at any flow from one to the other. */
  Figure greatestPower(Figure least, Figure greatest) {
    Figure worstFlow =
        Formula.of("Flow of greatest power", Kind.FLOW, "searched along the curve between these")
            .withAll(List.of(least, greatest))
            .compute(() -> flowOfGreatestPower(least.si(), greatest.si()));
    return Formula.of(
            "Greatest shaft power of " + model,
            Kind.POWER,
            "the power at the flow that needs the most")
        .withAll(List.of(powerAt(worstFlow)))
        .sum();
  }

  private double flowOfGreatestPower(double leastM3s, double greatestM3s) {
    NavigableSet<Double> knots = new TreeSet<>(List.of(leastM3s, greatestM3s));
    columns.values().forEach(column -> flowsOf(column).forEach(flow -> knots.add(flow.si())));
    double worst = greatestM3s;
    double worstW = powerW(worst);
    for (double left : knots.subSet(leastM3s, true, greatestM3s, false)) {
      double width = knots.higher(left) - left;
      for (int step = 0; step < POWER_STEPS; step++) {
        double flow = left + width * step / POWER_STEPS;
        double power = powerW(flow);
        if (power > worstW) {
          worst = flow;
          worstW = power;
        }
      }
    }
    return worst;
  }

  /** The middle of the highest tabulated efficiency, which must have a lower one on each side. */
  Figure bestEfficiencyFlow(Stated sheet) {
    MonotoneCubic efficiency = column(Heading.EFFICIENCY).get();
    int first = efficiency.highestPoint();
    int last = first;
    while (last + 1 < efficiency.size() && efficiency.y(last + 1) == efficiency.y(first)) {
      last++;
    }
    Result<Double> flow =
        first > 0 && last < efficiency.size() - 1
            ? Result.of((efficiency.x(first) + efficiency.x(last)) / 2)
            : sheet.missing(
                PUMP__BEST_EFFICIENCY,
                Text.of(
                    "Add 'best-efficiency' to pump {}: its tabulated efficiency has no peak.",
                    model));
    return Formula.of(
            "Best-efficiency flow of " + model,
            Kind.FLOW,
            "the flow of the highest tabulated efficiency")
        .compute(flow::get)
        .at(place);
  }

  /** The most flow times head at any point, to rank pumps by. */
  double greatestOutput() {
    return IntStream.range(0, head().size())
        .mapToDouble(i -> head().x(i) * head().y(i))
        .max()
        .orElseThrow();
  }
}
