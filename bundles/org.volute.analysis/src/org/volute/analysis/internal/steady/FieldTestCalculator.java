package org.volute.analysis.internal.steady;

import static java.util.stream.Collectors.toMap;
import static org.volute.model.lift.LiftPackage.Literals.FIELD_TEST__END_LEVEL;
import static org.volute.model.lift.LiftPackage.Literals.FIELD_TEST__FLOW;
import static org.volute.model.lift.LiftPackage.Literals.FIELD_TEST__GAUGE;
import static org.volute.model.lift.LiftPackage.Literals.FIELD_TEST__INFLOW;
import static org.volute.model.lift.LiftPackage.Literals.FIELD_TEST__PRESSURE;
import static org.volute.model.lift.LiftPackage.Literals.FIELD_TEST__REFILL;
import static org.volute.model.lift.LiftPackage.Literals.FIELD_TEST__RUNNING;
import static org.volute.model.lift.LiftPackage.Literals.FIELD_TEST__START_LEVEL;
import static org.volute.model.lift.LiftPackage.Literals.FIELD_TEST__TAP;
import static org.volute.model.lift.LiftPackage.Literals.FIELD_TEST__TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.internal.input.StatedValues;
import org.volute.analysis.internal.pipe.PipeWithFittings;
import org.volute.analysis.internal.pipe.StationPiping;
import org.volute.analysis.internal.station.StationInput;
import org.volute.analysis.results.FieldResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.fluid.Water;
import org.volute.hydraulics.pipe.FullPipe;
import org.volute.hydraulics.pipe.Material;
import org.volute.hydraulics.system.RootFinder;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.lift.FieldTest;
import org.volute.model.lift.Tap;

/** Reads the flow, the head and the roughness of a system from runs of its pumps. */
public final class FieldTestCalculator {
  private static final double LEAST_C = 40;
  private static final double GREATEST_C = 160;
  private static final double STEP_C = 1e-3;
  private static final Text CONDITIONS =
      Text.of("A field test is taken on the first main alone, with any other station at rest.");

  /**
   * One test's readings.
   *
   * @param level the mean in the well
   * @param grade the elevation of the energy grade at the tap
   * @param tap unknown without a gauge
   */
  private record Measurement(
      FieldTest test, int pumps, Figure flow, Figure level, Figure grade, Result<Tap> tap) {}

  private final StationInput station;
  private final PumpingNetwork pumping;
  private final AnalysisContext context;

  public FieldTestCalculator(StationInput station, PumpingNetwork pumping) {
    this.station = station;
    this.pumping = pumping;
    context = station.context;
  }

  public FieldResults results() {
    List<Measurement> measurements =
        station.element.getTests().stream().map(test -> measure(test)).toList();
    List<Measurement> gauged =
        measurements.stream().filter(measured -> measured.test().getPressure() != null).toList();
    Figure c =
        Figure.attempt("Fitted C", Kind.RATIO, () -> fit(gauged.isEmpty() ? measurements : gauged));
    StationSystem fitted = system(c);
    StationSystem forLosses =
        c.isKnown()
            ? fitted
            : pumping.alone(station, context.basis().caseFor(SystemCase.Role.DESIGN));
    return new FieldResults(
        measurements.stream().map(measured -> reading(measured, forLosses)).toList(), c, fitted);
  }

  /** What the pumps gave in each test. */
  List<FieldTestShortfall.Delivery> deliveries(StationSystem untested) {

    return station.element.getTests().stream()
        .map(test -> measure(test))
        .map(
            measured ->
                new FieldTestShortfall.Delivery(
                    measured.pumps(),
                    measured.flow(),
                    measured.level(),
                    Optional.of(measured)
                        .filter(
                            gauged -> station.hasDrives() && gauged.test().getPressure() != null)
                        .map(gauged -> head(gauged, untested))))
        .toList();
  }

  private StationSystem system(Figure c) {
    return pumping.alone(
        station,
        new SystemCase(
            "field-test",
            SystemCase.Role.FITTED,
            "fitted C",
            Stream.of(Material.values()).collect(toMap(material -> material, material -> c)),
            SystemCase.Level.OFF));
  }

  private Measurement measure(FieldTest test) {
    StatedValues stated = context.read(test, "field test \"" + test.getTitle() + "\"");
    Figure running =
        stated.orAssume(FIELD_TEST__RUNNING, Quantity.of(1), "In a field test, {} pump runs.");
    int pumps = (int) running.si();
    Figure start = stated.get(FIELD_TEST__START_LEVEL);
    Figure level =
        stated
            .find(FIELD_TEST__END_LEVEL)
            .map(
                end ->
                    Formula.of("Mean level", Kind.ELEVATION, "(a + b) / 2")
                        .with("a", start)
                        .with("b", end)
                        .compute(() -> (start.si() + end.si()) / 2))
            .orElse(start);
    String label = "Flow in " + test.getTitle();
    Figure flow =
        stated
            .find(FIELD_TEST__FLOW)
            .map(
                metered ->
                    Formula.of(label, Kind.FLOW, "as metered").withAll(List.of(metered)).sum())
            .orElseGet(() -> drawdown(label, stated));
    Result<Tap> tap = test.isSetTap() ? Result.of(test.getTap()) : stated.missing(FIELD_TEST__TAP);
    Figure pressure = stated.get(FIELD_TEST__PRESSURE);
    Figure gauge = stated.get(FIELD_TEST__GAUGE);
    Figure velocity =
        Figure.attempt(
            "Velocity at the tap", Kind.VELOCITY, () -> velocity(tap.get(), flow, pumps));
    Figure gravity = context.basis().gravity();
    Figure grade =
        Formula.of("Energy grade at the tap", Kind.ELEVATION, "z + p / gamma + V^2 / (2 g)")
            .with("p", pressure)
            .with("z", gauge)
            .with("V", velocity)
            .with("g", gravity)
            .withAll(List.of(running))
            .compute(
                () ->
                    gauge.si()
                        + pressure.si() / Water.UNIT_WEIGHT_NM3
                        + FullPipe.minorLossM(1, velocity.si(), gravity.si()));
    return new Measurement(test, pumps, flow, level, grade, tap);
  }

  /**
   * The velocity at the gauge: in the station's first pipe for a tap at the pump, else in the main.
   */
  private Figure velocity(Tap tap, Figure flow, int pumps) {
    StationPiping piping = station.piping;
    if (tap == Tap.PUMP && !piping.branch(0).isEmpty()) {
      Figure each = Figures.flowOfEach(flow, pumps);
      return piping.branch(0).getFirst().results().velocityAt(each, "at the tap");
    }
    boolean inHeader = tap == Tap.PUMP && !piping.header().isEmpty();
    List<PipeWithFittings> pipes = inHeader ? piping.header() : station.main.get().pipes.get();
    return pipes.getFirst().results().velocityAt(flow, "at the tap");
  }

  private Figure drawdown(String label, StatedValues stated) {
    Figure volume =
        station
            .well
            .interior()
            .volumeBetween(
                "Volume drawn down",
                stated.get(FIELD_TEST__END_LEVEL),
                stated.get(FIELD_TEST__START_LEVEL));
    Figure time = stated.get(FIELD_TEST__TIME);
    Figure inflow =
        stated
            .find(FIELD_TEST__REFILL)
            .map(refill -> Formula.quotient("Inflow", Kind.FLOW, volume, refill))
            .orElseGet(() -> stated.get(FIELD_TEST__INFLOW));
    return Formula.of(label, Kind.FLOW, "V / t + I")
        .with("V", volume)
        .with("t", time)
        .with("I", inflow)
        .compute(() -> volume.si() / time.si() + inflow.si());
  }

  /** The total dynamic head in a test. The losses upstream of the gauge are calculated. */
  private Figure head(Measurement measured, StationSystem system) {
    String label = "Head in " + measured.test().getTitle();
    return Figures.attemptSum(
        label, Kind.HEAD, "sum(...)", () -> partsOfHead(measured, system.systemCase));
  }

  private List<Figure> partsOfHead(Measurement measured, SystemCase systemCase) {
    Result.require(measured.grade().result().gaps());
    if (!station.piping.isAlike()
        && station.sequence(measured.pumps(), Optional.empty()).stream()
                .map(alike -> station.piping.lines().get(alike.pumps().line()))
                .distinct()
                .count()
            > 1) {
      return Gaps.failMissing(
          context.place(measured.test()),
          "Pumps with unlike piping do not share a flow equally, so their test gives no head. Test the first pump alone.");
    }
    boolean atMain = measured.tap().get() == Tap.MAIN;
    List<PipeWithFittings> own = atMain ? station.piping.own(0) : station.piping.suction(0);
    List<PipeWithFittings> shared = atMain ? station.piping.header() : List.of();
    Figure each = Figures.flowOfEach(measured.flow(), measured.pumps());
    List<Figure> parts = new ArrayList<>();
    parts.add(
        Formula.difference(
            "Grade above the water level", Kind.HEAD, measured.grade(), measured.level()));
    parts.addAll(PipeWithFittings.losses(own, each, systemCase, context.basis()));
    parts.addAll(PipeWithFittings.losses(shared, measured.flow(), systemCase, context.basis()));
    return parts;
  }

  private Figure headAtOff(Measurement measured, Figure head) {
    Figure off = station.well.level(SystemCase.Level.OFF);
    return Formula.of(head.label() + ", from the off level", Kind.HEAD, "H + z - o")
        .with("H", head)
        .with("z", measured.level())
        .with("o", off)
        .compute(() -> head.si() + measured.level().si() - off.si());
  }

  /** By how much a measured head exceeds that of a system curve. */
  private double misfitM(Measurement measured, StationSystem system) {
    return headAtOff(measured, head(measured, system)).si()
        - system.at(measured.flow(), measured.pumps(), 0).si();
  }

  private Figure fit(List<Measurement> measurements) {
    if (station.main.get().hasPressureRange()) {
      return Gaps.failMissing(
          context.place(measurements.getFirst().test()),
          "No C can be fitted against a range of tie-in pressures. To fit one, state only the pressure during the tests.");
    }
    DoubleUnaryOperator error =
        c -> {
          StationSystem system = system(Figure.cited("Trial C", Quantity.of(c), "the search"));
          return measurements.stream()
              .mapToDouble(measured -> Math.pow(misfitM(measured, system), 2))
              .sum();
        };
    DoubleUnaryOperator rise =
        c -> error.applyAsDouble(c + STEP_C) - error.applyAsDouble(c - STEP_C);
    return Formula.of(
            "Fitted C",
            Kind.RATIO,
            "the C of all pipes whose system curve comes nearest to these, by least squares")
        .withAll(
            measurements.stream()
                .flatMap(measured -> Stream.of(measured.flow(), measured.grade(), measured.level()))
                .toList())
        .assuming(List.of(CONDITIONS))
        .compute(
            () ->
                rise.applyAsDouble(LEAST_C) < 0 && rise.applyAsDouble(GREATEST_C) >= 0
                    ? RootFinder.leastNotNegative(rise, LEAST_C, GREATEST_C)
                    : Gaps.failOutOfReach(
                        context.place(measurements.getFirst().test()),
                        "No C from 40 to 160 fits the field tests. Check the gauge, the levels and the pipes, or look for trapped air."));
  }

  private FieldResults.Reading reading(Measurement measured, StationSystem system) {
    Figure head = head(measured, system);
    String label = "Ratio of measured head to the maker's in " + measured.test().getTitle();
    return new FieldResults.Reading(
        measured.test().getTitle(),
        measured.pumps(),
        measured.flow(),
        head,
        headAtOff(measured, head),
        Figure.attempt(
            label,
            Kind.PERCENT,
            () -> Formula.quotient(label, Kind.PERCENT, head, makersHead(measured))));
  }

  private Figure makersHead(Measurement measured) {
    if (station.hasDrives() || station.installed.get().size() > 1) {
      return Gaps.failMissing(
          context.place(measured.test()),
          "A field test shows wear only for identical pumps at full speed.");
    }
    return station
        .firstModel()
        .curve()
        .get()
        .headAt(Figures.flowOfEach(measured.flow(), measured.pumps()));
  }
}
