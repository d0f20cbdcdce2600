package org.volute.rules.facts;

import static org.volute.rules.Comparison.require;
import static org.volute.rules.facts.GeneratorFacts.STARTING_CAPACITY;
import static org.volute.rules.facts.GeneratorFacts.STARTING_LOAD;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.results.PumpResults;
import org.volute.analysis.results.StationResults.Generator;
import org.volute.analysis.results.StationResults.Motor;
import org.volute.analysis.results.StationResults.Power;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.motor.CodeLetter;
import org.volute.hydraulics.motor.MotorFormulas;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.rules.AmountFact;
import org.volute.rules.Fact;
import org.volute.rules.Outcome;
import org.volute.rules.Scope;
import org.volute.rules.StationSubject;
import org.volute.rules.crosscheck.Contradictions;
import org.volute.rules.crosscheck.CrossCheck;

/**
 * The test that a generator can start the largest pump, on top of what runs already. A generator
 * that is ample on cautious estimates passes; otherwise the makers' figures are asked for. What the
 * design states of its motors and its alternator takes the place of each estimate.
 */
public final class GeneratorStart {
  /** The facts that this test reads, for a pack to list in its own. */
  public static final List<Fact> FACTS = List.of(STARTING_CAPACITY, STARTING_LOAD);

  private static final Figure INRUSH =
      Figure.assumed(
          "Starting kVA for each hp",
          Quantity.of(CodeLetter.H.greatestKvaPerHp().orElseThrow()),
          "A motor starts at full voltage on {} kVA for each hp, as of NEMA code H. State motor.starting-load to override this.");

  private static final Figure REACTANCE =
      Figure.assumed(
          "Alternator reactance",
          Kind.PERCENT.of(20, Unit.PERCENT),
          "The alternator has a reactance of {}. State 'reactance' to override this.");

  private static final Figure ALLOWED_DIP =
      Figure.assumed(
          "Allowed voltage dip",
          Kind.PERCENT.of(30, Unit.PERCENT),
          "The voltage may dip by {}. State 'allowed-dip' to override this.");

  private static final Figure RATED_POWER_FACTOR =
      Figure.assumed(
          "Rated power factor",
          Quantity.of(0.8),
          "The generator is rated at a power factor of {}. State 'alternator' to override this.");

  /** The three estimates above in one figure, for a design that states none of them. */
  private static final Figure STARTING_SHARE =
      Figure.assumed(
          "Motor-starting kVA for each rated kW",
          Quantity.of(
              MotorFormulas.startingCapacityVa(
                  1 / RATED_POWER_FACTOR.si(), REACTANCE.si(), ALLOWED_DIP.si())),
          "A generator starts {} kVA for each rated kW, at a 30% voltage dip. State generator.starting-capacity to override this.");

  private static final Figure POWER_FACTOR =
      Figure.assumed(
          "Power factor", Quantity.of(0.8), "The load that runs already has a power factor of {}.");

  /** The most starting kVA that an alternator gives for each rated kW, even an oversized one. */
  private static final double MOST_STARTING_SHARE = 6;

  /** The least starting kVA for each hp, whatever the starter: what a motor draws running. */
  private static final double LEAST_INRUSH = 0.8;

  /** The least starting kVA for each hp at full voltage, which is where NEMA's code A ends. */
  private static final double LEAST_FULL_VOLTAGE_INRUSH =
      CodeLetter.A.greatestKvaPerHp().orElseThrow();

  private GeneratorStart() {}

  /** Returns checks of the makers' figures against the motors and the pack's rating fact. */
  public static List<CrossCheck> crossChecks(AmountFact rating) {
    return List.of(
        CrossCheck.on(Scope.STATION, (station, found) -> checkCapacity(station, rating, found)),
        CrossCheck.on(Scope.STATION, GeneratorStart::checkStartingLoad));
  }

  private static void checkCapacity(
      StationSubject station, AmountFact rating, Contradictions found) {
    Figure capacity = station.figure(STARTING_CAPACITY);
    Figure output = station.figure(rating);
    if (capacity.si() > MOST_STARTING_SHARE * output.si()) {
      found.add(Text.of("No generator of {} can start {}.", output, capacity), capacity, output);
    }
  }

  private static void checkStartingLoad(StationSubject station, Contradictions found) {
    Figure load = station.figure(STARTING_LOAD);
    Figure motor =
        station
            .results()
            .power()
            .map(power -> power.motors().stream().map(Motor::output).toList())
            .filter(outputs -> !outputs.isEmpty())
            .map(Figure::greatest)
            .orElseGet(() -> largestMotor(station));
    boolean fullVoltage =
        Result.attempt(() -> station.choice(ElectricalFacts.STARTER).equals("across-the-line"))
            .orElse(false);
    double leastKva =
        (fullVoltage ? LEAST_FULL_VOLTAGE_INRUSH : LEAST_INRUSH)
            * motor.value().in(Unit.HORSEPOWER);
    if (load.value().in(Unit.KILOVOLT_AMPERE) < leastKva) {
      found.add(
          Text.of("With this starter, no motor of {} starts on as little as {}.", motor, load),
          load,
          motor);
    }
  }

  private static Figure largestMotor(StationSubject station) {
    return Figure.greatest(
        station.results().pumps().get().stream().map(pumps -> pumps.model().motor()).toList());
  }

  /** The maker's figure is for one motor, and all the motors of a train start together. */
  private static Figure makersStart(StationSubject station) {
    Figure load = station.figure(STARTING_LOAD);
    if (station.results().pumps().get().stream().allMatch(pumps -> pumps.model().inSeries() == 1)) {
      return load;
    }
    Figure train = largestTrain(station);
    Figure motor = largestMotor(station);
    return Formula.of("Starting load of the largest train", Kind.APPARENT_POWER, "S T / P")
        .with("S", load)
        .with("T", train)
        .with("P", motor)
        .assuming(
            List.of(
                Text.of(
                    "Pumps in series start together, each on as many kVA for each hp as the largest motor.")))
        .compute(() -> load.si() * train.si() / motor.si());
  }

  private static Figure largestTrain(StationSubject station) {
    return Figure.greatest(
        station.results().pumps().get().stream().map(GeneratorStart::motors).toList());
  }

  /**
   * Tests that a generator with this rated output can start the largest pump. {@code carried} is
   * the real power of everything else that is running then.
   */
  public static Outcome startsLargestPump(StationSubject station, Figure rating, Figure carried) {
    Optional<Power> power = station.results().power();
    Optional<Generator> generator = power.flatMap(Power::generator);
    Figure start =
        power
            .map(GeneratorStart::hardestStart)
            .orElseGet(
                () ->
                    station.states(STARTING_LOAD)
                        ? makersStart(station)
                        : atFullVoltage(
                            "Starting load of the largest pump", largestTrain(station)));
    Figure capacity =
        station.states(STARTING_CAPACITY)
            ? station.figure(STARTING_CAPACITY)
            : estimatedCapacity(rating, generator);
    Figure demand =
        Formula.of("Load as the largest pump starts", Kind.APPARENT_POWER, "S + P / pf")
            .with("S", start)
            .with("P", carried)
            .with("pf", POWER_FACTOR)
            .compute(() -> start.si() + carried.si() / POWER_FACTOR.si());
    Outcome outcome = require(capacity).atLeast(demand);
    if (outcome.status() != Outcome.Status.NOT_MET) {
      return outcome;
    }
    // The design's own alternator decides if the motor alone is too much for it. If only the
    // running
    // load tips the balance, the maker's figure must.
    boolean dipsTooFar =
        generator
            .map(Generator::estimatedCapacity)
            .filter(Figure::isKnown)
            .filter(own -> start.value().compareWith(own.value()) > 0)
            .isPresent();
    List<Figure> wanted =
        new ArrayList<>(dipsTooFar ? List.of() : List.of(station.figure(STARTING_CAPACITY)));
    wanted.addAll(
        power
            .map(known -> known.motors().stream().map(Motor::startingLoad).toList())
            .orElse(List.of(station.figure(STARTING_LOAD))));
    List<Gap> estimated = Figure.gapsOf(wanted);
    return estimated.isEmpty() ? outcome : Outcome.of(estimated).showing(capacity, demand);
  }

  private static Figure estimatedCapacity(Figure rating, Optional<Generator> generator) {
    return generator
        .filter(
            set ->
                !Stream.of(set.alternator(), set.reactance(), set.allowedDip())
                    .allMatch(Figure::isLeftOut))
        .map(set -> byAlternator(rating, set))
        .orElseGet(
            () ->
                Formula.of("Motor-starting capacity", Kind.APPARENT_POWER, "f P")
                    .with("P", rating)
                    .with("f", STARTING_SHARE)
                    .compute(() -> STARTING_SHARE.si() * rating.si()));
  }

  /** The dip ignores the engine, so the capacity is held to what any set of this rating can do. */
  private static Figure byAlternator(Figure rating, Generator set) {
    Figure alternator =
        statedOr(
            set.alternator(),
            Formula.quotient("Alternator rating", Kind.APPARENT_POWER, rating, RATED_POWER_FACTOR));
    Figure reactance = statedOr(set.reactance(), REACTANCE);
    Figure dip = statedOr(set.allowedDip(), ALLOWED_DIP);
    return Formula.of(
            "Motor-starting capacity",
            Kind.APPARENT_POWER,
            "min((G / X) d / (1 - d), " + (int) MOST_STARTING_SHARE + " P)")
        .with("G", alternator)
        .with("X", reactance)
        .with("d", dip)
        .with("P", rating)
        .assuming(
            List.of(
                Text.of(
                    "The motor-starting capacity is estimated from the alternator's reactance. State generator.starting-capacity to override this.")))
        .compute(
            () ->
                Math.min(
                    MOST_STARTING_SHARE * rating.si(),
                    MotorFormulas.startingCapacityVa(alternator.si(), reactance.si(), dip.si())));
  }

  private static Figure statedOr(Figure stated, Figure estimate) {
    return stated.isLeftOut() ? estimate : stated;
  }

  /**
   * The greatest starting load of any train. A motor with no known starter starts at full voltage.
   */
  private static Figure hardestStart(Power power) {
    return Figure.greatest(
        power.trains().get().stream()
            .map(
                train ->
                    Formula.of("Starting load of the largest pump", Kind.APPARENT_POWER, "sum(...)")
                        .withAll(
                            train.motors().stream()
                                .map(
                                    motor ->
                                        statedOr(
                                            motor.startingLoad(),
                                            statedOr(
                                                motor.lockedRotorLoad(),
                                                atFullVoltage(
                                                    "Starting load of " + motor.pump(),
                                                    motor.output()))))
                                .toList())
                        .sum())
            .toList());
  }

  private static Figure atFullVoltage(String label, Figure motor) {
    return Formula.of(label, Kind.APPARENT_POWER, "c P, in kVA")
        .with("P", motor, Unit.HORSEPOWER)
        .with("c", INRUSH)
        .compute(() -> Unit.KILOVOLT_AMPERE.toSi(INRUSH.si() * motor.value().in(Unit.HORSEPOWER)));
  }

  /** The pumps of a train in series start together. */
  private static Figure motors(PumpResults pumps) {
    Figure motor = pumps.model().motor();
    int stages = pumps.model().inSeries();
    return stages == 1
        ? motor
        : Formula.of("Motors of one train", Kind.POWER, stages + " P")
            .with("P", motor)
            .compute(() -> stages * motor.si());
  }
}
