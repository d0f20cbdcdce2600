package org.volute.presentation.charts;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.analysis.basis.ChartDemand;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.Company;
import org.volute.analysis.results.Duty;
import org.volute.analysis.results.FieldResults;
import org.volute.analysis.results.OpenMains;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.PumpCurve;
import org.volute.analysis.results.PumpResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.tables.DistinctCases;

/** Head against flow: the pump curves, the system curves and where they cross. */
public final class HeadChart {
  private static final int COMBINED_STEPS = 80;

  /** Few steps are used, since a system curve is smooth and each point is slow to calculate. */
  private static final int SYSTEM_STEPS = 24;

  /**
   * An operating point of the chart, for the table that goes with it.
   *
   * @param key the letter beside its mark
   * @param role such as "Design duty" or "Least flow shown"; empty unless the point governs
   */
  public record KeyedPoint(String key, String role, Duty duty, OperatingPoint point) {}

  private final StationResults station;
  private final DesignBasis basis;
  private final UnitSystem units;
  private final ChartBuilder builder;
  private final List<PumpResults> pumpSets;

  /** The pump curves and shut-off points so far. Lines of one model would draw them twice. */
  private final Set<List<Object>> drawn = new HashSet<>();

  private double greatestFlowM3s;

  private HeadChart(StationResults station, DesignBasis basis, UnitSystem units) {
    this.station = station;
    this.basis = basis;
    this.units = units;
    builder = new ChartBuilder(Kind.FLOW, Kind.HEAD, units);
    pumpSets = station.pumps().orElse(List.of());
  }

  /** The chart, with as much as the station's data allows. */
  public static Chart of(StationResults station, DesignBasis basis, UnitSystem units) {
    return new HeadChart(station, basis, units).draw();
  }

  /** The operating points that the chart marks, in the order of rising flow. */
  public static List<KeyedPoint> points(StationResults station, DesignBasis basis) {
    HeadChart chart = new HeadChart(station, basis, UnitSystem.SI);
    return KeyedPoints.of(
        station,
        drawnCases(station).stream()
            .flatMap(each -> each.duties().orElse(List.of()).stream())
            .filter(chart::isDrawn));
  }

  private Chart draw() {
    builder.explain(station.pumps().gaps());
    pumpSets.forEach(set -> builder.explain(set.model().curve().gaps()));
    station.in(SystemCase.Role.DESIGN).duties().orElse(List.of()).stream()
        .filter(this::isDrawn)
        .forEach(duty -> addPumps(duty.running()));
    boolean hasPumps = greatestFlowM3s > 0;
    Figure required = station.inflow().capacity();
    greatestFlowM3s =
        Math.max(greatestFlowM3s, required.isKnown() ? required.si() * (hasPumps ? 1.1 : 2) : 0);
    station.cases().forEach(this::addSystemAtRest);
    pumpSets.forEach(this::addShutOff);
    // A system curve rises without end, so it sets the range only while there is no pump curve.
    Optional<Axis> pumpRange =
        hasPumps ? Optional.of(builder.y("Total dynamic head")) : Optional.empty();
    List<CaseResults> cases = drawnCases(station);
    station.fieldTests().ifPresent(tests -> addTests(tests, ChartPen.nth(cases.size())));
    List<KeyedPoint> keyed = points(station, basis);
    cases.forEach(each -> addCase(each, keyed, ChartPen.nth(cases.indexOf(each))));
    Axis y = pumpRange.orElseGet(() -> builder.y("Total dynamic head"));
    Axis x = builder.x("Flow");
    if (keyed.size() > 1) {
      builder.note(
          "The operating points are lettered in the order of rising flow. Circles are for one pump, and squares for several.");
    }
    pumpSets.forEach(set -> PumpCharts.addRegions(builder, set.model(), y));
    if (required.isKnown()) {
      String name = builder.words("Required flow, {}", required);
      List<Chart.Point> line = builder.vertical(required.si(), y);
      builder.addUnlistedLine(name, line, ChartPen.solid(ChartColor.TEXT, 1));
      builder.addLabel("Required flow, " + builder.value(required), line.reversed());
      builder.disclose(required);
    }
    return builder.chart(
        "Pump and system curves of " + station.name(),
        basis.demands(ChartDemand.DAILY_FLOW_AXIS) ? x.with(dailyFlow()) : x,
        hasPumps && basis.demands(ChartDemand.EFFICIENCY) ? addEfficiency(y) : y,
        Chart.Style.GRAPH);
  }

  /**
   * The cases whose curves enclose all the others. With twin mains, only the weaker main is drawn,
   * except that the low-head case is also shown with both open.
   */
  static List<CaseResults> drawnCases(StationResults station) {
    OpenMains weaker = station.in(SystemCase.Role.HIGH_HEAD).mains();
    return DistinctCases.of(
        station.cases().stream()
            .filter(
                each ->
                    each.company() != Company.ALL_PUMPS
                        && !each.systemCase().isRepeatAtLowPressure()
                        && each.systemCase().role() != SystemCase.Role.INTERMEDIATE)
            .filter(each -> each.mains() == weaker || each == station.in(SystemCase.Role.LOW_HEAD))
            .toList());
  }

  /** Adds the system curves, with the flow divided among the given number of pumps. */
  static void addSystems(ChartBuilder builder, StationResults station, double endM3s, int pumps) {
    List<CaseResults> cases = drawnCases(station);
    for (CaseResults each : cases) {
      builder.explain(each.systemHead().at(ChartBuilder.flow(0), 1));
      builder.addLine(
          each.description(),
          builder.sample(List.of(0.0, endM3s), flow -> each.systemHead().at(flow, pumps)),
          ChartPen.nth(cases.indexOf(each)));
    }
  }

  private void addTests(FieldResults tests, ChartPen pen) {
    builder.explain(tests.fittedC());
    if (tests.fittedC().isKnown()) {
      double endM3s =
          Math.max(
              greatestFlowM3s,
              tests.readings().stream()
                  .map(FieldResults.Reading::flow)
                  .filter(Figure::isKnown)
                  .mapToDouble(Figure::si)
                  .max()
                  .orElse(0));
      builder.disclose(tests.fittedC());
      builder.addLine(
          "Measured: C = " + Math.round(tests.fittedC().si()) + ", off level",
          builder.sample(List.of(0.0, endM3s), flow -> tests.system().at(flow, 1)),
          pen);
    }
    for (FieldResults.Reading reading : tests.readings()) {
      if (reading.headAtOff().isKnown()) {
        builder.addMark(
            reading.title(),
            reading.title(),
            builder.point(reading.flow().si(), reading.headAtOff().si()),
            Chart.Symbol.TRIANGLE,
            pen.color());
        builder.note("Each field test is drawn as though the well had been at off.");
      } else if (reading.flow().isKnown()) {
        builder.note("{} gave {}, and has no head to plot.", reading.title(), reading.flow());
      }
    }
  }

  private Axis.Second dailyFlow() {
    Unit daily = units == UnitSystem.US ? Unit.MGD : Unit.CUBIC_METRE_PER_DAY;
    return new Axis.Second(
        "Flow",
        units == UnitSystem.US ? "MGD" : daily.symbol(),
        daily.fromSi(Kind.FLOW.unit(units).toSi(1)));
  }

  /** Adds the efficiency curves on a second axis, where the full height of the plot is 100%. */
  private Axis addEfficiency(Axis y) {
    for (PumpResults set :
        pumpSets.stream().filter(each -> each.model().curve().isKnown()).toList()) {
      PumpCurve curve = set.model().curve().get();
      List<Chart.Point> points =
          builder.sample(curve, curve::efficiencyAt).stream()
              .map(
                  point ->
                      new Chart.Point(point.x(), Kind.HEAD.unit(units).toSi(point.y()) * y.high()))
              .toList();
      builder.add(
          new Chart.Line(
              "Efficiency of " + set.model().name(),
              points,
              ChartPen.solid(ChartColor.GRAY, 2 + pumpSets.indexOf(set)),
              true,
              true));
      builder.addLabel(
          "Efficiency" + (pumpSets.size() > 1 ? " of " + set.model().name() : ""), points);
      if (points.isEmpty()) {
        builder.explain(curve.efficiencyAt(ChartBuilder.flow(curve.flows().getLast().si())));
      }
    }
    return y.with(new Axis.Second("Efficiency", "%", 100 / y.high()));
  }

  private void addShutOff(PumpResults set) {
    Figure head =
        Figure.attempt("Shut-off head", Kind.HEAD, () -> set.model().curve().get().shutOffHead());
    if (head.isKnown() && !drawn.add(List.of(set.model().name(), head.si()))) {
      return;
    }
    if (head.isKnown()) {
      builder.addMark(
          "Shut-off head of " + set.model().name(),
          builder.words("Shut-off {}", head),
          builder.point(0, head.si()),
          Chart.Symbol.TRIANGLE,
          ChartColor.TEXT);
    } else if (set.model().curve().isKnown()) {
      builder.note("The shut-off head of {} is not known.", set.model().name());
    }
  }

  /** Whether a combination is drawn. With mixed models: single pumps, firm capacity and all. */
  private boolean isDrawn(Duty duty) {
    return pumpSets.size() == 1
        || basis.demands(ChartDemand.EVERY_SEQUENCE)
        || duty.pumps() == 1
        || duty.pumps() >= pumpSets.stream().mapToDouble(set -> set.count().si()).sum() - 1;
  }

  private void addSystemAtRest(CaseResults results) {
    Figure lift = results.systemHead().at(ChartBuilder.flow(0), 1);
    builder.explain(lift);
    if (lift.isKnown() && results == station.in(SystemCase.Role.DESIGN, Company.ALONE)) {
      builder.addMark(
          "Static head", "", builder.point(0, lift.si()), Chart.Symbol.DIAMOND, ChartColor.GRAY);
    }
  }

  private void addPumps(List<Integer> running) {
    List<Integer> used =
        IntStream.range(0, running.size()).filter(i -> running.get(i) > 0).boxed().toList();
    if (used.stream().anyMatch(i -> !pumpSets.get(i).model().curve().isKnown())) {
      return;
    }
    int total = running.stream().mapToInt(Integer::intValue).sum();
    String name =
        used.stream()
            .map(i -> running.get(i) + " x " + nameOf(pumpSets.get(i)))
            .collect(joining(" + "));
    List<Chart.Point> points =
        used.size() > 1
            ? combined(running, used)
            : builder.headCurve(curve(used.getFirst()), total);
    points.forEach(
        point ->
            greatestFlowM3s = Math.max(greatestFlowM3s, Kind.FLOW.unit(units).toSi(point.x())));
    if (!drawn.add(List.of(name, points))) {
      return;
    }
    builder.addUnlistedLine(name, points, ChartPen.solid(ChartColor.TEXT, total == 1 ? 3 : 2));
    builder.addLabel(
        pumpSets.size() > 1
            ? name.replace(" x ", " \u00d7 ")
            : total == 1 ? "1 pump, " + nameOf(pumpSets.getFirst()) : total + " pumps",
        points);
  }

  /** A pump and its booster are bracketed, so that the count is seen to apply to both. */
  private static String nameOf(PumpResults set) {
    return set.stages().isEmpty() ? set.model().name() : "(" + set.model().name() + ")";
  }

  /** The combined curve of unlike pumps: flows are added at equal head, until one curve ends. */
  private List<Chart.Point> combined(List<Integer> running, List<Integer> used) {
    builder.note(
        station.pipework().pumpPiping().stream().distinct().count() == 1
            ? "Pumps of different models lose unequal heads in their own piping, so their points lie slightly off the curves."
            : "The system curves are for the pump whose own piping loses the most, so other points lie below them.");
    double topM =
        used.stream()
            .mapToDouble(i -> headM(curve(i), curve(i).flows().getFirst().si()))
            .max()
            .orElseThrow();
    double bottomM =
        used.stream()
            .mapToDouble(i -> headM(curve(i), curve(i).flows().getLast().si()))
            .max()
            .orElseThrow();
    return IntStream.rangeClosed(0, COMBINED_STEPS)
        .mapToDouble(step -> topM + (bottomM - topM) * step / COMBINED_STEPS)
        .mapToObj(
            headM ->
                builder.point(
                    used.stream().mapToDouble(i -> running.get(i) * flowM3s(curve(i), headM)).sum(),
                    headM))
        .toList();
  }

  /** The flow at a head, by bisection. Above the curve's first point the check valve is shut. */
  private static double flowM3s(PumpCurve curve, double headM) {
    double low = curve.flows().getFirst().si();
    double high = curve.flows().getLast().si();
    if (headM > headM(curve, low)) {
      return 0;
    }
    for (int i = 0; i < 16; i++) {
      double middle = (low + high) / 2;
      if (headM(curve, middle) >= headM) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static double headM(PumpCurve curve, double flowM3s) {
    return curve.headAt(ChartBuilder.flow(flowM3s)).si();
  }

  private PumpCurve curve(int set) {
    return pumpSets.get(set).model().curve().get();
  }

  private void addCase(CaseResults results, List<KeyedPoint> keyed, ChartPen pen) {
    List<Duty> duties = results.duties().orElse(List.of()).stream().filter(this::isDrawn).toList();
    String name = results.description();
    List<Double> range =
        Stream.concat(
                Stream.of(0.0, greatestFlowM3s),
                duties.stream()
                    .flatMap(duty -> duty.crossings().stream())
                    .map(point -> point.flow().si())
                    .filter(flowM3s -> flowM3s < greatestFlowM3s))
            .toList();
    List<Chart.Point> alone =
        greatestFlowM3s > 0
            ? builder.sample(range, SYSTEM_STEPS, flow -> results.systemHead().at(flow, 1))
            : List.of();
    builder.addLine(name, alone, pen);
    for (int pumps : duties.stream().map(Duty::pumps).distinct().toList()) {
      List<Chart.Point> shared =
          pumps > 1 && !alone.isEmpty()
              ? builder.sample(range, SYSTEM_STEPS, flow -> results.systemHead().at(flow, pumps))
              : alone;
      if (!shared.equals(alone)) {
        builder.addUnlistedLine(name + ", " + pumps + " pumps", shared, pen.thin());
        builder.note(
            "Thin system curves are for pumps that run together and so divide the flow among their own pipes.");
      }
    }
    for (Duty duty : duties) {
      builder.explain(duty.point().gaps());
      for (KeyedPoint each : keyed.stream().filter(any -> any.duty() == duty).toList()) {
        OperatingPoint point = each.point();
        builder.disclose(point.flow());
        builder.addMark(
            duty.description(),
            each.role().isEmpty()
                ? each.key()
                : builder.words(
                    "{}: {}\n{} at {}",
                    each.key(),
                    each.role(),
                    builder.value(point.flow()),
                    builder.value(point.head())),
            builder.point(point.flow().si(), point.head().si()),
            ChartBuilder.symbolOf(duty),
            pen.color());
      }
    }
  }
}
