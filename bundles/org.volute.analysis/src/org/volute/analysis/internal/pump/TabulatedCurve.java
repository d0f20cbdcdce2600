package org.volute.analysis.internal.pump;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.results.PumpCurve;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.pump.MonotoneCubic;
import org.volute.hydraulics.system.PumpGroup;
import org.volute.hydraulics.system.Resistance;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.model.source.Place;
import org.volute.model.values.DistinctLists;
import org.volute.model.values.TableColumn;

/** A pump's table as smooth curves. The solver, the charts and the packs all read this one. */
public final class TabulatedCurve implements PumpCurve {

  final String model;
  final Place place;
  final Map<TableColumn, MonotoneCubic> columns;

  /** The columns that are left out, as when other values contradict them, with the reasons. */
  final Map<TableColumn, List<Gap>> disputes;

  final Figure best;

  final Derivation derivation;

  /**
   * How a curve comes from the maker's table.
   *
   * @param scaling the ratios by which it was scaled, for the working
   * @param stages how many like pumps are in series
   * @param shape what is assumed of its shape; empty if the maker tabulates it
   */
  record Derivation(List<Figure> scaling, int stages, List<Text> shape) {
    Derivation scaledBy(Figure ratio) {
      return and(new Derivation(List.of(ratio), 1, List.of()));
    }

    Derivation and(Derivation other) {
      return new Derivation(
          Stream.concat(scaling.stream(), other.scaling.stream()).toList(),
          stages * other.stages,
          DistinctLists.of(shape, other.shape));
    }
  }

  TabulatedCurve(
      String model,
      Place place,
      Map<TableColumn, MonotoneCubic> columns,
      Map<TableColumn, List<Gap>> disputes,
      Function<TabulatedCurve, Figure> best,
      Derivation derivation) {
    this.model = model;
    this.place = place;
    this.columns = columns;
    this.disputes = disputes;
    this.derivation = derivation;
    this.best = best.apply(this);
  }

  @Override
  public TabulatedCurve atSpeed(Figure share) {
    return DerivedCurves.atSpeed(this, share);
  }

  @Override
  public boolean isAssumed() {
    return !assumptions().isEmpty();
  }

  /** What is assumed of the curve's shape. */
  public List<Text> assumptions() {
    return derivation.shape;
  }

  /** This curve, if the maker tabulates it. An assumed curve stops the calculation. */
  public TabulatedCurve tabulated() {
    return isAssumed()
        ? Gaps.failMissing(
            place,
            "Add the maker's whole curve of {}: one point shows neither its shape nor its shut-off head.",
            model)
        : this;
  }

  @Override
  public Figure shutOffHead() {
    return Figure.attempt(
        "Shut-off head of " + model,
        Kind.HEAD,
        () -> {
          tabulated();
          return PumpCurve.super.shutOffHead();
        });
  }

  @Override
  public Figure bestEfficiencyFlow() {
    return best;
  }

  /**
   * The ratio of a flow to the best-efficiency flow. An assumed curve gives none, since its shape
   * decides how far the pump strays from its one point.
   */
  public Figure shareOfBest(String label, Figure flow) {
    return Figure.attempt(
        label, Kind.RATIO, () -> Formula.quotient(label, Kind.RATIO, flow, tabulated().best));
  }

  @Override
  public Figure flowAt(Figure head) {
    return Formula.of("Flow of " + model, Kind.FLOW, "the maker's curve at {H}")
        .with("H", head)
        .withAll(derivation.scaling)
        .assuming(assumptions())
        .compute(
            () -> {
              List<Double> flows =
                  new PumpGroup(head(), 1, Resistance.NONE).crossings(flow -> head.si());
              if (!flows.isEmpty()) {
                return flows.getLast();
              }
              return head().firstX() == 0 && head.si() >= head().y(0)
                  ? 0
                  : Gaps.failMissing(place, "Extend the curve of {} to a head of {}.", model, head);
            })
        .at(place);
  }

  @Override
  public Figure steepnessAt(Figure flow) {
    Figure head = headAt(flow);
    return Formula.of(
            "Steepness of the curve of " + model,
            Kind.RATIO,
            "the slope of the curve at {Q}, times that flow, over {H}")
        .with("H", head)
        .with("Q", flow)
        .compute(
            () -> {
              tabulated();
              double step = 1e-6 * head().lastX();
              double left = Math.max(head().firstX(), flow.si() - step);
              double right = Math.min(head().lastX(), flow.si() + step);
              return Formula.quotient("", Kind.RATIO, flow, head).si()
                  * (head().at(left) - head().at(right))
                  / (right - left);
            });
  }

  @Override
  public Optional<Quantity> riseBetween(Quantity least, Quantity greatest) {
    tabulated();
    MonotoneCubic head = head();
    return IntStream.range(1, head.size())
        .filter(
            i ->
                head.x(i) > least.si()
                    && head.x(i - 1) <= greatest.si()
                    && Tolerance.compare(head.y(i), head.y(i - 1)) >= 0)
        .mapToObj(i -> new Quantity(Math.max(least.si(), head.x(i - 1)), Kind.FLOW))
        .findFirst();
  }

  public MonotoneCubic head() {
    return column(TableColumn.HEAD).get();
  }

  Result<MonotoneCubic> column(TableColumn heading) {
    List<Gap> disputed = disputes.get(heading);
    if (disputed != null) {
      return new Result.Unknown<>(disputed);
    }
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
    return column(TableColumn.NPSHR).map(TabulatedCurve::flowsOf);
  }

  static List<Quantity> flowsOf(MonotoneCubic column) {
    return IntStream.range(0, column.size())
        .mapToObj(i -> new Quantity(column.x(i), Kind.FLOW))
        .toList();
  }

  @Override
  public Figure headAt(Figure flow) {
    return read("Head", TableColumn.HEAD, flow);
  }

  @Override
  public Figure efficiencyAt(Figure flow) {
    return read("Efficiency", TableColumn.EFFICIENCY, flow);
  }

  @Override
  public Figure npshRequiredAt(Figure flow) {
    return read("NPSH required", TableColumn.NPSHR, flow);
  }

  Figure read(String label, TableColumn heading, Figure flow) {
    return Formula.of(
            label + " of " + model,
            heading.kind(),
            isAssumed()
                ? "the assumed curve at {Q}"
                : derivation.scaling.isEmpty()
                    ? "the maker's curve at {Q}"
                    : "the maker's curve, scaled by the affinity laws, at {Q}")
        .with("Q", flow)
        .withAll(derivation.scaling)
        .assuming(assumptions())
        .compute(() -> valueAt(heading, flow.si()))
        .at(place);
  }

  double valueAt(TableColumn heading, double flowM3s) {
    MonotoneCubic column = column(heading).get();
    return column.covers(flowM3s)
        ? column.at(flowM3s)
        : Gaps.failMissing(
            place,
            "Extend '{}' in the curve of {} to cover {}.",
            heading.word(),
            model,
            new Quantity(flowM3s, Kind.FLOW));
  }

  /** The most flow times head at any point, to rank pumps by. */
  public double greatestOutput() {
    return IntStream.range(0, head().size())
        .mapToDouble(i -> head().x(i) * head().y(i))
        .max()
        .orElseThrow();
  }

  boolean isDisputed(TableColumn heading) {
    return disputes.containsKey(heading);
  }

  public ShaftPower power() {
    return new ShaftPower(this);
  }

  @Override
  public Figure powerAt(Figure flow) {
    return power().at(flow);
  }

  @Override
  public Figure greatestPower() {
    return power().greatest();
  }
}
