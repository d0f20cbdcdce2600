package org.volute.standards.sandiego.internal;

import static org.volute.rules.Comparison.require;
import static org.volute.rules.Scope.STATION;

import java.util.List;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.PumpModel;
import org.volute.analysis.results.PumpResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.rules.Change;
import org.volute.rules.Check;
import org.volute.rules.Outcome;
import org.volute.rules.Rule;
import org.volute.rules.StationSubject;
import org.volute.rules.Subject;
import org.volute.rules.facts.ElectricalFacts;

/** 10.1.6.B: motors and their starters. */
final class MotorRules {

  static final List<Rule> ALL =
      List.of(
          Rule.shall(
                  "WAS-motor-speed",
                  "10.1.6.B.2",
                  "Under 694 gpm of peak inflow the motors are of 1,800 rpm, and from there up of 1,200 rpm or less.")
              .reading("These are synchronous speeds at 60 Hz, so 1,750 rpm counts as 1,800.")
              .on(STATION)
              .computed(MotorRules::hasSpeed),
          Rule.shall(
                  "WAS-motor-power-all-c",
                  "10.1.6.B.3",
                  "The motor carries the pump for every C from 120 to 140.")
              .on(STATION)
              .computed(
                  Pumps.each(
                      line ->
                          require(line.greatestPower())
                              .atMost(line.model().motor())
                              .fixedByRaising(
                                  line.model().motor(),
                                  () -> MotorSizes.above(mostPower(line)).si()))),
          Rule.shall(
                  "WAS-motor-tefc", "10.1.6.B.4", "The motors are totally enclosed and fan cooled.")
              .on(STATION)
              .when(Pumps.built(Pumps.Build.EXTENDED_SHAFT), "Its pumps have no extended shafts.")
              .declared(MachineFacts.MOTOR.includes("tefc")),
          Rule.shall(
                  "WAS-motor-heaters",
                  "10.1.6.B.4",
                  "They have heaters that drop out at a start, with a breaker of their own.")
              .on(STATION)
              .when(Pumps.built(Pumps.Build.EXTENDED_SHAFT), "Its pumps have no extended shafts.")
              .declared(MachineFacts.MOTOR.includes("switched-heaters")),
          Rule.shall(
                  "WAS-motor-windings",
                  "10.1.6.B.4",
                  "The windings are all copper, in epoxy, and no part is aluminum.")
              .on(STATION)
              .when(Pumps.built(Pumps.Build.EXTENDED_SHAFT), "Its pumps have no extended shafts.")
              .declared(MachineFacts.MOTOR.includes("copper-in-epoxy", "no-aluminum")),
          Rule.shall(
                  "WAS-motor-temperature-switch",
                  "10.1.6.B.4",
                  "They have high-temperature switches.")
              .on(STATION)
              .when(Pumps.built(Pumps.Build.EXTENDED_SHAFT), "Its pumps have no extended shafts.")
              .declared(MachineFacts.MOTOR.includes("temperature-switches")),
          Rule.shall(
                  "WAS-motor-starts-rating",
                  "10.1.6.B.4",
                  "They are rated for 10 starts in an hour.")
              .reading(
                  "The text has no test of cycling. As an extra one, the worst rate of starts must lie within the rating, with no credit for alternation.")
              .on(STATION)
              .declared(MachineFacts.STARTS.atLeast(10), MotorRules::startsWithinRating),
          Rule.shall("WAS-motor-nema-design-b", "10.1.6.B.4", "They are of NEMA design B.")
              .on(STATION)
              .when(Pumps.built(Pumps.Build.EXTENDED_SHAFT), "Its pumps have no extended shafts.")
              .declared(MachineFacts.MOTOR.includes("nema-design-b")),
          Rule.shall(
                  "WAS-motor-code-letter", "10.1.6.B.4", "Their locked-rotor code is F or better.")
              .on(STATION)
              .when(Pumps.built(Pumps.Build.EXTENDED_SHAFT), "Its pumps have no extended shafts.")
              .declared(MachineFacts.CODE_LETTER.is("a", "b", "c", "d", "e", "f")),
          Rule.shall("WAS-motor-insulation", "10.1.6.B.4", "The insulation is epoxy, of Class F.")
              .on(STATION)
              .when(Pumps.built(Pumps.Build.EXTENDED_SHAFT), "Its pumps have no extended shafts.")
              .declared(MachineFacts.MOTOR.includes("class-f-epoxy")),
          Rule.shall(
                  "WAS-motor-temperature-rise",
                  "10.1.6.B.4",
                  "They stay within Class B at full load, a service factor of 1.15 and 50 C.")
              .on(STATION)
              .when(Pumps.built(Pumps.Build.EXTENDED_SHAFT), "Its pumps have no extended shafts.")
              .declared(MachineFacts.MOTOR.includes("class-b-rise")),
          Rule.shall("WAS-motor-fm-approval", "10.1.6.B.4", "Factory Mutual approves them.")
              .on(STATION)
              .when(Pumps.built(Pumps.Build.EXTENDED_SHAFT), "Its pumps have no extended shafts.")
              .declared(MachineFacts.MOTOR.includes("fm-approved")),
          Rule.shall(
                  "WAS-motor-nameplate-exceeds",
                  "10.1.6.B.4",
                  "The nameplate power is above all that the pump can ask.")
              .on(STATION)
              .computed(Pumps.each(MotorRules::isNeverOverloaded)),
          Rule.shall("WAS-motor-bearing-rise", "10.1.6.B.4", "A bearing warms by 60 C at most.")
              .on(STATION)
              .when(Pumps.built(Pumps.Build.EXTENDED_SHAFT), "Its pumps have no extended shafts.")
              .declared(MachineFacts.BEARING_RISE.atMost(60, Unit.KELVIN)),
          Rule.shall(
                  "WAS-motor-efficiency-class",
                  "10.1.6.B.4",
                  "The motors are of high efficiency, and of premium at constant speed.")
              .on(STATION)
              .declared(
                  s ->
                      (Pumps.allHaveDrives(s)
                              ? MachineFacts.EFFICIENCY_CLASS.is("premium", "high")
                              : MachineFacts.EFFICIENCY_CLASS.is("premium"))
                          .test(s)),
          Rule.shall(
                  "WAS-motor-load-range",
                  "10.1.6.B.4",
                  "At constant speed a motor runs at 90 to 95% of its rating.")
              .reading(
                  "This is tested at C = 130. Where the next smaller NEMA size would overload, a miss short of an overload only warns.")
              .on(STATION)
              .when(s -> !Pumps.allHaveDrives(s), "Its pumps are on drives.")
              .computed(
                  s ->
                      Outcome.governing(
                          Pumps.points(
                              s,
                              Pumps.rated(s).stream()
                                  .filter(duty -> duty.pumps() == Pumps.dutyCount(s))
                                  .toList()),
                          MotorRules::isWellLoaded)),
          Rule.shall(
                  "WAS-motor-service-factor",
                  "10.1.6.B.4",
                  "The service factor is 1.15, or 1.2 with variable speed.")
              .reading("Both are least values.")
              .on(STATION)
              .declared(
                  s ->
                      MachineFacts.SERVICE_FACTOR
                          .atLeast(Pumps.hasDrives(s) ? 1.2 : 1.15, Unit.NONE)
                          .test(s)),
          Rule.shall(
                  "WAS-motor-stand",
                  "10.1.6.B.4",
                  "A motor has a stand if its coupling could not be reached otherwise.")
              .on(STATION)
              .when(Pumps.built(Pumps.Build.EXTENDED_SHAFT), "Its pumps have no extended shafts.")
              .manual(),
          Rule.shall(
                  "WAS-soft-starter",
                  "10.1.6.B.5",
                  "Each motor has a programmable solid-state soft starter.")
              .reading("A drive with a bypass meets every clause on soft starters.")
              .on(STATION)
              .declared(
                  startsSoftly(PowerFacts.STARTERS.includes("programmable", "allen-bradley"))),
          Rule.shall("WAS-soft-starter-bypass", "10.1.6.B.5", "A magnetic contactor can bypass it.")
              .on(STATION)
              .declared(startsSoftly(PowerFacts.STARTERS.includes("bypass-contactor"))));

  private MotorRules() {}

  static Outcome isNeverOverloaded(PumpResults line) {
    Figure most = line.model().curve().get().greatestPower();
    return require(most)
        .below(line.model().motor())
        .fixedByRaising(line.model().motor(), () -> MotorSizes.above(most.value()).si());
  }

  /** Anywhere on the curve, if that is known, since the motor must carry that too. */
  private static Quantity mostPower(PumpResults line) {
    return line.model().curve().get().greatestPower().result().orElse(line.greatestPower().value());
  }

  /** More inflow can only ask for a slower motor, so only a fast one waits for the whole peak. */
  private static Outcome hasSpeed(StationSubject station) {
    Check<StationSubject> check =
        s -> Outcome.governing(Pumps.lines(s), line -> hasSpeed(s, line.model()));
    return (isSmall(station) ? Inflows.atWholePeak(check) : check).test(station);
  }

  private static boolean isSmall(StationSubject station) {
    return station.results().inflow().peak().value().compareWith(Kind.FLOW.of(694, Unit.GPM)) < 0;
  }

  private static Outcome hasSpeed(StationSubject station, PumpModel pump) {
    Figure speed = pump.speed();
    Figure synchronous =
        Formula.of(
                "Synchronous speed of " + pump.name(),
                Kind.ROTATION,
                "the least of 3,600 rpm / n, for a whole n, that is not below this")
            .withAll(List.of(speed))
            .compute(
                () ->
                    Unit.RPM.toSi(3600)
                        / Math.max(1, Math.floor(3600 / speed.value().in(Unit.RPM) + 1e-9)));
    Figure peak = station.results().inflow().peak();
    return (isSmall(station)
            ? require(synchronous).exactly(1800, Unit.RPM)
            : require(synchronous).atMost(1200, Unit.RPM))
        .showing(peak);
  }

  private static Outcome startsWithinRating(StationSubject station) {
    Figure flow =
        Figure.greatest(
            station.results().usualCases().stream().map(CaseResults::greatestSingleFlow).toList());
    Figure volume = station.results().well().activeVolume();
    return require(
            Formula.of("Number of starts in the worst hour", Kind.RATIO, "15 Q / V")
                .with("Q", flow, Unit.GPM)
                .with("V", volume, Unit.GALLON)
                .assuming(
                    List.of(
                        Text.of(
                            "The section does not ask for it, but the starts are held to the motor's rating.")))
                .compute(() -> Unit.HOUR.toSi(1) * flow.si() / (4 * volume.si())))
        .atMost(station.figure(MachineFacts.STARTS))
        .fixedByTrying(() -> Change.raising(station.results().well().levels().leadOn()));
  }

  private static Outcome isWellLoaded(Pumps.Point point) {
    Figure motor = point.model().motor();
    Outcome outcome =
        point.here(
            require(
                    Formula.quotient(
                        "Load on the motor", Kind.PERCENT, point.pump().power(), motor))
                .between(90, 95, Unit.PERCENT));
    if (outcome.status() != Outcome.Status.NOT_MET) {
      return outcome;
    }
    Quantity least = MotorSizes.above(point.model().curve().get().greatestPower().value());
    if (point.pump().power().value().compareWith(motor.value()) > 0) {
      return outcome.fixedByRaising(motor, least::si);
    }
    return MotorSizes.isSmaller(least, motor.value())
        ? outcome.fixedByLowering(motor, least::si)
        : outcome.orReferred("A smaller motor would overload, and that governs.");
  }

  /**
   * A check that the starters are solid-state and meet a further check, unless every pump has a
   * drive with a bypass.
   */
  static Check<StationSubject> startsSoftly(Check<Subject> further) {
    return station ->
        ElectricalFacts.STARTER.chosen("vfd").test(station)
                && (!Pumps.hasDrives(station) || Pumps.allHaveDrives(station))
            ? PowerFacts.STARTERS.includes("bypass-contactor").test(station)
            : Check.all(ElectricalFacts.STARTER.is("soft-start", "vfd"), further).test(station);
  }
}
