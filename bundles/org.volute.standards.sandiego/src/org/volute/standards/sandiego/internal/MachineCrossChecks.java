package org.volute.standards.sandiego.internal;

import static org.volute.rules.Scope.STATION;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.volute.analysis.results.PumpModel;
import org.volute.analysis.results.PumpResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.rules.Fact;
import org.volute.rules.StationSubject;
import org.volute.rules.crosscheck.Contradictions;
import org.volute.rules.crosscheck.CrossCheck;
import org.volute.rules.facts.PumpStages;

/** Finds facts about shafts, floors and motors that contradict the pumps or the elevations. */
final class MachineCrossChecks {
  /**
   * How far a shaft's length may differ from the motor floor's height, to allow for the pump frame
   * and the motor stand.
   */
  private static final Quantity FRAME_ALLOWANCE = Kind.LENGTH.of(8, Unit.FOOT);

  /** The greatest height of an impeller above the floor of the pump room. */
  private static final Quantity MAX_IMPELLER_HEIGHT = Kind.LENGTH.of(10, Unit.FOOT);

  /** A floor that is no more than this below the ground counts as at grade. */
  private static final double AT_GRADE_M = Unit.FOOT.toSi(1);

  /** Larger motors may run at medium voltage, on far less current. */
  private static final Quantity LOW_VOLTAGE_MOTOR = Kind.POWER.of(250, Unit.HORSEPOWER);

  /** The top of the range that the word current-limit declares, by 10.1.8.B.7.a. */
  private static final Quantity HIGHEST_CURRENT_LIMIT = Kind.PERCENT.of(150, Unit.PERCENT);

  /**
   * The lowest premium efficiency (%) at any speed, keyed by the size (hp) from which it applies.
   * Source: 10 CFR 431.25.
   */
  private static final NavigableMap<Double, Double> PREMIUM =
      new TreeMap<>(
          Map.of(0.0, 0.0, 1.0, 75.5, 3.0, 85.5, 5.0, 86.5, 10.0, 89.5, 20.0, 90.2, 30.0, 91.7));

  static final List<CrossCheck> ALL =
      List.of(
          CrossCheck.on(STATION, MachineCrossChecks::fitsThePumpType),
          CrossCheck.on(STATION, MachineCrossChecks::motorFloorMatchesItsLevel),
          CrossCheck.on(STATION, MachineCrossChecks::shaftReaches),
          CrossCheck.on(STATION, MachineCrossChecks::headroomFitsThePit),
          CrossCheck.on(STATION, MachineCrossChecks::isPremium),
          CrossCheck.on(STATION, MachineCrossChecks::currentLimitIsInRange),
          CrossCheck.on(STATION, MachineCrossChecks::serviceCarriesTheMotors));

  private MachineCrossChecks() {}

  private static void fitsThePumpType(StationSubject station, Contradictions found) {
    List<Fact> misplaced = new ArrayList<>();
    if (!SanDiegoText.HAS_DRY_PIT_PUMPS.test(station)) {
      misplaced.addAll(List.of(OwnFacts.ARRANGEMENT, OwnFacts.SHAFT_LENGTH));
    }
    if (!SanDiegoText.PUMPS_STAND_OUTSIDE.test(station)) {
      misplaced.addAll(List.of(OwnFacts.CLEARANCE, OwnFacts.HEADROOM, OwnFacts.CLEAR_SIDES));
    }
    PumpModel pump = station.results().pumps().get().getFirst().model();
    for (Fact fact : misplaced) {
      if (station.states(fact)) {
        String template = "The line {} describes a dry pit, but pump {} is of another type.";
        found.add(Text.of(template, fact.key(), pump.name()), station.placeOf(fact), pump.place());
      }
    }
  }

  private static void motorFloorMatchesItsLevel(StationSubject station, Contradictions found) {
    Figure level = station.figure(OwnFacts.FLOOR_LEVEL);
    Figure ground = station.results().site().ground();
    boolean intermediate = OwnFacts.MOTOR_FLOOR.chosen("intermediate").test(station);
    if (intermediate
        ? level.value().compareWith(ground.value()) >= 0
        : level.si() < ground.si() - AT_GRADE_M) {
      found.add(
          Text.of(
              "The motor floor is at {} and the ground at {}, but motor.floor is {}.",
              level,
              ground,
              station.choice(OwnFacts.MOTOR_FLOOR)),
          station.placeOf(OwnFacts.MOTOR_FLOOR),
          level);
    }
  }

  private static Figure motorFloorOverImpeller(StationSubject station) {
    Figure floor =
        OwnFacts.MOTOR_FLOOR.chosen("intermediate").test(station)
            ? station.figure(OwnFacts.FLOOR_LEVEL)
            : station.results().site().ground();
    Figure eye =
        Figure.least(station.results().pumps().get().stream().map(PumpResults::eye).toList());
    return Formula.difference(
        "Height of the motor floor above the impeller", Kind.LENGTH, floor, eye);
  }

  private static void shaftReaches(StationSubject station, Contradictions found) {
    found.ifApart(
        station.figure(OwnFacts.SHAFT_LENGTH),
        motorFloorOverImpeller(station),
        FRAME_ALLOWANCE,
        "The shaft must reach from the pump to its motor.");
  }

  private static void headroomFitsThePit(StationSubject station, Contradictions found) {
    Figure headroom = station.figure(OwnFacts.HEADROOM);
    Figure height = motorFloorOverImpeller(station);
    if (OwnFacts.ARRANGEMENT.chosen("extended-shaft").test(station)
        && headroom.si() > height.si()) {
      found.ifApart(
          headroom,
          height,
          MAX_IMPELLER_HEIGHT,
          "The motor floor is the ceiling of the pump room.");
    }
  }

  private static void currentLimitIsInRange(StationSubject station, Contradictions found) {
    station
        .results()
        .power()
        .flatMap(StationResults.Power::currentLimit)
        .filter(limit -> limit.value().compareWith(HIGHEST_CURRENT_LIMIT) > 0)
        .filter(limit -> OwnFacts.STARTER_FEATURES.lists("current-limit").test(station))
        .ifPresent(
            limit ->
                found.add(
                    Text.of(
                        "The current limit is {}, but starter.features declares one that adjusts from 50 to 150%.",
                        limit),
                    station.placeOf(OwnFacts.STARTER_FEATURES),
                    limit));
  }

  /** The lowest efficiency that a premium motor of this size can have. */
  private static Figure leastPremiumEfficiency(Figure motor) {
    return Formula.of(
            "Lowest efficiency of a premium motor", Kind.PERCENT, "the table's row at or below {P}")
        .with("P", motor)
        .citing("10 CFR 431.25")
        .compute(
            () ->
                Unit.PERCENT.toSi(
                    PREMIUM.floorEntry(motor.value().in(Unit.HORSEPOWER) + 1e-9).getValue()));
  }

  private static void isPremium(StationSubject station, Contradictions found) {
    for (PumpResults line : PumpStages.of(station.results())) {
      Figure stated = line.model().motorEfficiency();
      Figure least = leastPremiumEfficiency(line.model().motor());
      if (stated.isKnown()
          && OwnFacts.EFFICIENCY_CLASS.chosen("premium").test(station)
          && stated.value().compareWith(least.value()) < 0) {
        found.add(
            Text.of(
                "The motor of {} is {} efficient, but a premium motor of its size reaches {}.",
                line.model().name(),
                stated,
                least),
            station.placeOf(OwnFacts.EFFICIENCY_CLASS),
            stated);
      }
    }
  }

  /**
   * Finds a service too small for the motors, which draw at least P / (sqrt(3) V). V is at most 600
   * V, unless the {@code electrical} block states it.
   */
  private static void serviceCarriesTheMotors(StationSubject station, Contradictions found) {
    Figure service = station.figure(OwnFacts.SERVICE);
    Figure motor =
        Figure.least(
            station.results().pumps().get().stream().map(line -> line.model().motor()).toList());
    Quantity least =
        new Quantity(
            SanDiegoText.dutyPumps(station) * motor.si() / (Math.sqrt(3) * 600), Kind.CURRENT);
    if (motor.value().compareWith(LOW_VOLTAGE_MOTOR) <= 0
        && service.value().compareWith(least) < 0) {
      found.add(
          Text.of(
              "The electrical service is {}, but the duty motors draw over {} even at 600 V.",
              service,
              Text.roundedDown(least)),
          station.placeOf(OwnFacts.SERVICE),
          motor);
    } else if (station.results().power().orElse(null) instanceof StationResults.Power power) {
      double otherW = power.otherLoad().isKnown() ? power.otherLoad().si() : 0;
      Quantity drawn =
          new Quantity(
              (SanDiegoText.dutyPumps(station) * motor.si() + otherW)
                  / (Math.sqrt(3) * power.voltage().si()),
              Kind.CURRENT);
      if (service.value().compareWith(drawn) < 0) {
        found.add(
            Text.of(
                "The electrical service is {}, but the duty motors and any other load draw over {} at {}.",
                service,
                Text.roundedDown(drawn),
                power.voltage()),
            service,
            power.voltage());
      }
    }
  }
}
