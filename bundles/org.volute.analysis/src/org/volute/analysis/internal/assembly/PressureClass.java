package org.volute.analysis.internal.assembly;

import static org.volute.model.lift.LiftPackage.Literals.MAIN__RECURRING_SURGE;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__MATERIAL;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__TEMPERATURE_FACTOR;
import static org.volute.model.lift.LiftPackage.Literals.STATION__TEMPERATURE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.internal.pipe.MainLayout;
import org.volute.analysis.internal.station.StationInput;
import org.volute.analysis.internal.steady.PumpingNetwork;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Origin;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.pipe.Material;
import org.volute.hydraulics.series.LinearTable;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Piping;
import org.volute.model.source.Place;

/**
 * What the pipes of a main may carry: steadily, in the surge of a routine stop, and in the surge of
 * a power failure. docs/methods.md gives the sources, and says which limits are verified.
 */
final class PressureClass {
  /** PVC's factor at each temperature in degrees F. The first is 23 C, at which it is rated. */
  private static final double[] PVC_FAHRENHEIT = {73.4, 80, 90, 100, 110, 120, 130, 140};

  private static final double[] PVC_FACTORS = {1, 0.88, 0.75, 0.62, 0.51, 0.40, 0.31, 0.22};

  /** Metric polyethylene is rated at 20 C. */
  private static final Quantity METRIC_RATED = Kind.TEMPERATURE.of(20, Unit.CELSIUS);

  private static final Quantity RATED = Kind.TEMPERATURE.of(PVC_FAHRENHEIT[0], Unit.FAHRENHEIT);
  private static final Quantity IRON_ALLOWANCE = Kind.PRESSURE.of(100, Unit.PSI);

  private static final Text PVC_RECURRING =
      Text.of(
          "PVC may carry no more than its class in a recurring surge; this was not checked against a published standard.");
  private static final Text POLYETHYLENE_SURGE =
      Text.of(
          "Polyethylene may carry 1.5 times its class in a recurring surge, and twice its class in an occasional one; this was not checked against a published standard.");

  private final MainLayout main;
  private final AnalysisContext context;
  private final Optional<Figure> temperature;

  /** The pipe lines of the main and its stations, by the place of their material. */
  private final Map<Place, Pipe> lines = new HashMap<>();

  PressureClass(MainLayout main, PumpingNetwork pumping) {
    this.main = main;
    context = pumping.context;
    List<StationInput> stations = pumping.stationsOn(main.element);
    List<Figure> stated =
        stations.stream()
            .flatMap(station -> station.stated.find(STATION__TEMPERATURE).stream())
            .toList();
    temperature = stated.isEmpty() ? Optional.empty() : Optional.of(Figure.greatest(stated));
    List<Piping> blocks = new ArrayList<>();
    for (Optional<MainLayout> each = Optional.of(main);
        each.isPresent();
        each = each.get().downstream) {
      blocks.add(each.get().element);
    }
    for (StationInput station : stations) {
      Stream.concat(Stream.of(station.element), station.element.getPumps().stream())
          .flatMap(owner -> owner.eContents().stream())
          .filter(Piping.class::isInstance)
          .forEach(block -> blocks.add((Piping) block));
    }
    Stream.concat(
            blocks.stream().flatMap(block -> block.getPipes().stream()),
            main.last().legs().stream().flatMap(leg -> Stream.ofNullable(leg.zone().getPipe())))
        .filter(pipe -> pipe.getTemperatureFactor() != null)
        .forEach(pipe -> lines.put(context.place(pipe, PIPE__MATERIAL), pipe));
  }

  /** A pipe's pressures beside its limits. {@code sudden} is the surge of a sudden stop. */
  MainResults.PipePressure of(PipeResults pipe, Figure working, Figure shutOff, Figure sudden) {
    Figure factor = temperatureFactor(pipe);
    Figure steady =
        Figures.product(
            "Working limit of " + pipe.name(), Kind.PRESSURE, "PC", pipe.rating(), "F", factor);
    Figure occasional = occasionalLimit(pipe, steady, factor);
    Figure recurring =
        context
            .readNamed(main.element, "main")
            .find(MAIN__RECURRING_SURGE)
            .orElseGet(
                () ->
                    Formula.of("Recurring surge in " + pipe.name(), Kind.PRESSURE, "sum(...)")
                        .withAll(List.of(sudden))
                        .assuming(
                            List.of(
                                Text.of(
                                    "A routine pump stop surges as much as a sudden one. State 'recurring-surge' to override this.")))
                        .sum());
    // A power failure cannot be milder than a routine stop.
    Figure worst =
        main.element.getRecurringSurge() == null
            ? sudden
            : Figures.larger(
                "Occasional surge in " + pipe.name(), Kind.PRESSURE, sudden, recurring);
    return new MainResults.PipePressure(
        pipe,
        shutOff,
        factor,
        new MainResults.PressureCheck(working, steady),
        new MainResults.PressureCheck(
            total("recurring", pipe, working, recurring), recurringLimit(pipe, steady, occasional)),
        new MainResults.PressureCheck(total("occasional", pipe, working, worst), occasional),
        main.element.getRecurringSurge() != null);
  }

  private static Figure total(String kind, PipeResults pipe, Figure working, Figure surge) {
    return Figures.sum(
        "Working pressure plus " + kind + " surge in " + pipe.name(),
        Kind.PRESSURE,
        working,
        surge);
  }

  private static boolean statesAllowance(PipeResults pipe) {
    return pipe.surgeAllowance().origin() instanceof Origin.Stated;
  }

  /** A stated surge allowance takes the place of the material's own. */
  private static Figure occasionalLimit(PipeResults pipe, Figure steady, Figure factor) {
    String label = "Limit of " + pipe.name() + " in an occasional surge";
    if (statesAllowance(pipe)) {
      return plus(label, pipe, pipe.surgeAllowance(), factor);
    }
    return Figure.attempt(
        label,
        Kind.PRESSURE,
        () ->
            switch (pipe.material()) {
              case PVC -> times(label, "1.6", steady, List.of());
              case POLYETHYLENE ->
                  isMetric(pipe)
                      ? noAllowance(label, "PE100", steady)
                      : times(label, "2", steady, List.of(POLYETHYLENE_SURGE));
              case DUCTILE_IRON -> plus(label, pipe, ironAllowance(), factor);
              default -> noAllowance(label, pipe.material().description(), steady);
            });
  }

  private static Figure noAllowance(String label, String material, Figure steady) {
    String reason =
        "A pipe of {} may carry no more than its rating in a surge. State 'surge-allowance' to override this.";
    return times(label, "1", steady, List.of(Text.of(reason, material)));
  }

  private static Figure recurringLimit(PipeResults pipe, Figure steady, Figure occasional) {
    String label = "Limit of " + pipe.name() + " in a recurring surge";
    Figure own =
        Figure.attempt(
            label,
            Kind.PRESSURE,
            () ->
                switch (pipe.material()) {
                  case PVC -> times(label, "1", steady, List.of(PVC_RECURRING));
                  case POLYETHYLENE ->
                      isMetric(pipe)
                          ? occasional
                          : times(label, "1.5", steady, List.of(POLYETHYLENE_SURGE));
                  default -> occasional;
                });
    return own != occasional && statesAllowance(pipe)
        ? Figure.least(List.of(own, occasional))
        : own;
  }

  private static Figure ironAllowance() {
    return Figure.cited("Surge allowance of ductile iron", IRON_ALLOWANCE, "its pressure class");
  }

  private static Figure times(String label, String multiple, Figure steady, List<Text> assumed) {
    return Formula.of(label, Kind.PRESSURE, multiple.equals("1") ? "P" : multiple + " P")
        .with("P", steady)
        .assuming(assumed)
        .compute(() -> Double.parseDouble(multiple) * steady.si());
  }

  private static Figure plus(String label, PipeResults pipe, Figure allowance, Figure factor) {
    return Formula.of(label, Kind.PRESSURE, "(PC + A) F")
        .with("PC", pipe.rating())
        .with("A", allowance)
        .with("F", factor)
        .compute(() -> (pipe.rating().si() + allowance.si()) * factor.si());
  }

  /** The factor on a pipe's class. A stated factor cannot exceed the one that PVC's table gives. */
  Figure temperatureFactor(PipeResults pipe) {
    String label = "Temperature factor of " + pipe.name();
    if (!pipe.product().madeOf().isKnown()) {
      return Figure.unknown(label, Kind.RATIO, pipe.product().madeOf().gaps());
    }
    Optional<Figure> stated =
        Optional.ofNullable(lines.get(pipe.product().place()))
            .map(line -> context.read(line, "").of(pipe.name()).get(PIPE__TEMPERATURE_FACTOR));
    if (!softensWhenWarm(pipe.material())) {
      return stated.orElse(Figure.cited(label, Quantity.of(1), "not a plastic"));
    }
    Quantity rated = isMetric(pipe) ? METRIC_RATED : RATED;
    if (temperature.isEmpty()) {
      Text cool =
          Text.of(
              "No 'temperature' is stated, so the class of plastic pipe is not reduced. That holds up to {}.",
              rated);
      return stated.orElse(
          Formula.of(label, Kind.RATIO, "1").assuming(List.of(cool)).compute(() -> 1));
    }
    return Figure.attempt(
        label, Kind.RATIO, () -> factorAt(label, pipe, temperature.get(), rated, stated));
  }

  private static boolean softensWhenWarm(Material material) {
    return switch (material) {
      case PVC, ORIENTED_PVC, POLYETHYLENE, FIBERGLASS -> true;
      default -> false;
    };
  }

  private static boolean isMetric(PipeResults pipe) {
    return pipe.product().family().equals("pe100");
  }

  /** The straight line between the rows of PVC's table that lie on either side of a temperature. */
  private static Formula betweenRows(String label, Figure warmest, double fahrenheit) {
    int after = 1;
    while (after < PVC_FAHRENHEIT.length - 1 && PVC_FAHRENHEIT[after] < fahrenheit) {
      after++;
    }
    Formula formula =
        Formula.of(label, Kind.RATIO, "F1 + (F2 - F1) (T - T1) / (T2 - T1)").with("T", warmest);
    for (int side = 1; side <= 2; side++) {
      int row = after - 2 + side;
      formula
          .with(
              "T" + side,
              Figure.cited(
                  "Temperature of the row",
                  Kind.TEMPERATURE.of(PVC_FAHRENHEIT[row], Unit.FAHRENHEIT),
                  "PVC's table"))
          .with(
              "F" + side,
              Figure.cited(
                  "Temperature factor of the row", Quantity.of(PVC_FACTORS[row]), "PVC's table"));
    }
    return formula;
  }

  private static Figure factorAt(
      String label, PipeResults pipe, Figure warmest, Quantity rated, Optional<Figure> stated) {
    if (warmest.value().compareWith(rated) <= 0) {
      return stated.orElse(
          Formula.of(
                  label, Kind.RATIO, "1, since the sewage is no warmer than the pipe is rated for")
              .with("T", warmest)
              .compute(() -> 1));
    }
    double fahrenheit = warmest.value().in(Unit.FAHRENHEIT);
    if (pipe.material() == Material.PVC
        && Tolerance.compare(fahrenheit, PVC_FAHRENHEIT[PVC_FAHRENHEIT.length - 1]) <= 0) {
      Figure listed =
          betweenRows(label, warmest, fahrenheit)
              .compute(() -> new LinearTable(PVC_FAHRENHEIT, PVC_FACTORS).at(fahrenheit));
      return stated.map(own -> Figure.least(List.of(own, listed))).orElse(listed);
    }
    return stated.orElseGet(
        () ->
            Gaps.failMissing(
                pipe.product().place(),
                "Add the maker's 'temperature-factor' to the pipe line of {}. Its class holds up to {}, and the sewage reaches {}.",
                pipe.name(),
                rated,
                warmest));
  }

  /** Warns at a pipe's line of the first limit that it exceeds. */
  void warnIfOverloaded(MainResults.PipePressure pressures) {
    overload("Its working pressure", pressures.steady(), "")
        .or(() -> overload("In a power failure its pressure", pressures.occasional(), ""))
        .or(
            () ->
                overload(
                    "At a routine pump stop its pressure",
                    pressures.recurring(),
                    main.element.getRecurringSurge() == null
                        ? " This takes the stop as sudden; state 'recurring-surge' if it is gentler."
                        : ""))
        .map(words -> pressures.pipe().name() + " is overloaded. " + words)
        .ifPresent(
            words -> context.remark(Diagnostic.warning(pressures.pipe().product().place(), words)));
  }

  /** Warns of a test pressure that a pipe may not carry even briefly. Test water is cool. */
  void warnIfTestOverloads(PipeResults pipe) {
    if (main.element.getThrust() == null) {
      return;
    }
    Figure test = new ThrustCalculator(main, context).testPressure();
    Figure cool = Figure.cited("Temperature factor", Quantity.of(1), "cool water");
    Figure limit = occasionalLimit(pipe, pipe.rating(), cool);
    if (new MainResults.PressureCheck(test, limit).isKnownToExceed()) {
      String words =
          "The test pressure of %s would overload %s. Its class allows %s, even in a brief surge."
              .formatted(inBothUnits(test), pipe.name(), inBothUnits(limit));
      context.remark(Diagnostic.warning(context.place(main.element.getThrust()), words));
    }
  }

  private static Optional<String> overload(
      String what, MainResults.PressureCheck loading, String more) {
    if (!loading.isKnownToExceed()) {
      return Optional.empty();
    }
    return Optional.of(
        "%s reaches %s, and its class allows %s.%s"
            .formatted(what, inBothUnits(loading.pressure()), inBothUnits(loading.limit()), more));
  }

  /** A known figure for a warning, which does not know the reader's units. */
  static String inBothUnits(Figure figure) {
    return figure.value().format(UnitSystem.US) + " (" + figure.value().format(UnitSystem.SI) + ")";
  }
}
