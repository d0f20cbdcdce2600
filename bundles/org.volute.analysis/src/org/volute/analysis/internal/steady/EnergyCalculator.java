package org.volute.analysis.internal.steady;

import static org.volute.model.lift.LiftPackage.Literals.DRIVES__EFFICIENCY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.pump.InstalledPumps;
import org.volute.analysis.internal.station.DailyPattern;
import org.volute.analysis.internal.station.StationInput;
import org.volute.analysis.results.Duty;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;

/**
 * What a station's motors draw in a year, from its operating points.
 *
 * @param system the design case
 * @param average the daily inflow at build-out
 * @param motor gives the motor efficiency of a line of pumps
 */
public record EnergyCalculator(
    StationSystem system, Figure average, Function<InstalledPumps, Figure> motor) {
  private static final String LABEL = "Energy in a year";

  /** The energy in a year, either with the drives or at constant speed. */
  public Figure yearly(boolean variable) {
    return Figure.attempt(LABEL, Kind.ENERGY, () -> overTheYear(variable));
  }

  private Figure overTheYear(boolean variable) {
    StationInput station = system.station;
    List<Figure> needed =
        new ArrayList<>(
            station.installed.get().stream()
                .flatMap(line -> line.stages().isEmpty() ? Stream.of(line) : line.stages().stream())
                .map(motor)
                .toList());
    if (variable) {
      needed.addAll(List.of(station.leastSpeed(), station.drives.get(DRIVES__EFFICIENCY)));
    }
    Result.require(Figure.gapsOf(needed));
    List<DailyPattern.Step> steps = DailyPattern.of(station.element);
    Text basis =
        Text.of(
            "Energy is for the average inflow at build-out, {}, in the design case ({}).",
            steps.size() == 1 ? "held steady all day" : "by its daily pattern",
            system.description());
    List<Figure> parts =
        steps.stream()
            .filter(step -> step.share() > 0)
            .map(step -> during(step, variable))
            .toList();
    return Formula.of(LABEL, Kind.ENERGY, "sum(...)").withAll(parts).assuming(List.of(basis)).sum();
  }

  private Figure during(DailyPattern.Step step, boolean variable) {
    Figure share =
        Figure.cited("Share of the average flow", Quantity.of(step.share()), "the daily pattern");
    Figure daily =
        Figure.cited(
            "Time in a day", new Quantity(step.lengthS(), Kind.HOURS), "the daily pattern");
    Figure inflow =
        Formula.of("Inflow", Kind.FLOW, "s Q")
            .with("Q", average)
            .with("s", share)
            .compute(() -> step.share() * average.si());
    Figure hours =
        Formula.of("Time in a year at that inflow", Kind.HOURS, "365 t")
            .with("t", daily)
            .compute(() -> Unit.YEAR.toSi(1) * step.lengthS() / Unit.DAY.toSi(1));
    Figure power = meanPower(inflow, variable);
    return Figures.product("Energy at one inflow", Kind.ENERGY, "P", power, "t", hours);
  }

  /** The mean power at an inflow. The last pump cycles, unless its drive can match the inflow. */
  private Figure meanPower(Figure inflow, boolean variable) {
    VariableSpeedSolver solver = new VariableSpeedSolver(system.station);
    int pumps = solver.pumpsFor(system, inflow);
    Optional<Figure> full =
        Optional.of(Figure.cited("Speed", new Quantity(1, Kind.PERCENT), "full speed"))
            .filter(speed -> variable);
    Figure least = system.station.leastSpeed();
    Optional<Figure> slowed =
        full.map(speed -> Figure.greatest(List.of(least, solver.speedFor(system, pumps, inflow))));
    Duty upper = solver.duty(system, pumps, slowed);
    Figure upperPower = drawn(upper);
    if (pumps == 1) {
      Figure share =
          Formula.quotient(
              "Fraction of the time that the pump runs", Kind.RATIO, inflow, upper.flow());
      return Figures.product("Mean power", Kind.ELECTRIC_POWER, "P", upperPower, "s", share);
    }
    Duty lower = solver.duty(system, pumps - 1, full);
    Figure lowerPower = drawn(lower);
    return Formula.of("Mean power", Kind.ELECTRIC_POWER, "p + (P - p) (I - q) / (Q - q)")
        .with("I", inflow)
        .with("q", lower.flow())
        .with("Q", upper.flow())
        .with("p", lowerPower)
        .with("P", upperPower)
        .compute(
            () ->
                lowerPower.si()
                    + (upperPower.si() - lowerPower.si())
                        * (inflow.si() - lower.flow().si())
                        / (upper.flow().si() - lower.flow().si()));
  }

  private Figure drawn(Duty duty) {
    return Figures.sum(
        "Power drawn (" + duty.description() + ")",
        Kind.ELECTRIC_POWER,
        duty.point().get().pumps().stream().map(this::drawn).toList());
  }

  private Figure drawn(OperatingPoint.PumpDuty pump) {
    InstalledPumps line = system.station.installed.get().get(pump.line());
    if (line.stages().isEmpty()) {
      return drawn(pump, line, pump.power());
    }
    return Figures.sum(
        "Power drawn by " + pump.model(),
        Kind.ELECTRIC_POWER,
        IntStream.range(0, line.stages().size())
            .mapToObj(i -> drawn(pump, line.stages().get(i), pump.stages().get(i).power()))
            .toList());
  }

  private Figure drawn(OperatingPoint.PumpDuty pump, InstalledPumps line, Figure power) {
    int motors = pump.count() * line.model().inSeries();
    Optional<Figure> drive =
        pump.speed().map(speed -> system.station.drives.get(DRIVES__EFFICIENCY));
    Formula formula =
        Formula.of(
                "Power drawn by " + motors + " x " + line.model().name(),
                Kind.ELECTRIC_POWER,
                motors + (drive.isPresent() ? " P / (m d)" : " P / m"))
            .with("P", power)
            .with("m", motor.apply(line))
            .assuming(
                List.of(Text.of("Motors and drives keep their stated efficiency at every load.")));
    drive.ifPresent(efficiency -> formula.with("d", efficiency));
    return formula.compute(
        () -> motors * power.si() / motor.apply(line).si() / drive.map(Figure::si).orElse(1.0));
  }
}
