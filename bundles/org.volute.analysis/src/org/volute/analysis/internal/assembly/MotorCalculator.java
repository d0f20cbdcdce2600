package org.volute.analysis.internal.assembly;

import static org.volute.model.lift.LiftPackage.Literals.ELECTRICAL__CURRENT_LIMIT;
import static org.volute.model.lift.LiftPackage.Literals.ELECTRICAL__STARTER;
import static org.volute.model.lift.LiftPackage.Literals.ELECTRICAL__TAP;
import static org.volute.model.lift.LiftPackage.Literals.ELECTRICAL__VOLTAGE;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__CODE_LETTER;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__MOTOR;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__MOTOR_EFFICIENCY;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__POWER_FACTOR;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.internal.input.StatedValues;
import org.volute.analysis.internal.station.StationInput;
import org.volute.analysis.results.StationResults.Motor;
import org.volute.analysis.results.StationResults.StatedWord;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.motor.CodeLetter;
import org.volute.hydraulics.motor.FullLoadCurrents;
import org.volute.hydraulics.motor.MotorFormulas;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.model.lift.Electrical;
import org.volute.model.lift.Pump;
import org.volute.model.lift.Starter;
import org.volute.model.source.Place;

/** What each of a station's motors draws as it starts, and at its nameplate output. */
final class MotorCalculator {
  private static final String STARTER_SHARE = "Share of the full-voltage load";
  private static final String MAKERS_TABLE = "generator makers' tables";

  /** The starter that each word of the fact {@code motor.starter} stands for. */
  private static final Map<String, Starter> STARTERS =
      Map.of(
          "across-the-line",
          Starter.ACROSS_THE_LINE,
          "soft-start",
          Starter.SOFT_STARTER,
          "vfd",
          Starter.DRIVE);

  final Figure voltage;

  private final StationInput station;
  private final StatedValues electrical;
  private final StationDetails details;
  private final AnalysisContext context;

  MotorCalculator(StationInput station, StatedValues electrical, StationDetails details) {
    this.station = station;
    this.electrical = electrical;
    this.details = details;
    context = station.context;
    voltage = details.lineOrFact(electrical, ELECTRICAL__VOLTAGE, "power.voltage");
  }

  /** The motor of a pump. The maker's starting load among the facts is that of the largest. */
  Motor of(Pump pump, boolean isLargest) {
    StatedValues sheet = context.readNamed(pump, "pump");
    String of = " of " + pump.getName();
    Figure output = sheet.get(PUMP__MOTOR);
    Figure efficiency = sheet.get(PUMP__MOTOR_EFFICIENCY);
    Figure power = Formula.quotient("Running power" + of, Kind.ELECTRIC_POWER, output, efficiency);
    Figure load =
        Formula.quotient(
            "Running load" + of, Kind.APPARENT_POWER, power, sheet.get(PUMP__POWER_FACTOR));
    Optional<StatedWord> code =
        Optional.ofNullable(pump.getCodeLetter())
            .map(
                letter ->
                    new StatedWord(
                        letter.toLowerCase(Locale.ROOT), context.place(pump, PUMP__CODE_LETTER)))
            .or(() -> details.choice("motor.code-letter"));
    Figure perHp =
        Figure.attempt("Locked-rotor kVA for each hp", Kind.RATIO, () -> kvaPerHp(code, sheet));
    Figure locked =
        Formula.of("Load at full voltage" + of, Kind.APPARENT_POWER, "c P, in kVA")
            .with("P", output, Unit.HORSEPOWER)
            .with("c", perHp)
            .compute(
                () -> Unit.KILOVOLT_AMPERE.toSi(perHp.si() * output.value().in(Unit.HORSEPOWER)));
    String label = "Starting load" + of;
    Figure calculated =
        Figure.attempt(label, Kind.APPARENT_POWER, () -> throughStarter(label, locked, load));
    return new Motor(
        pump.getName(),
        code,
        output,
        efficiency,
        power,
        load,
        current("Running current" + of, load),
        conductorCurrent(of, output),
        locked,
        calculated,
        details
            .amount("motor.starting-load", label, Kind.APPARENT_POWER)
            .filter(makers -> isLargest)
            .orElse(calculated));
  }

  private Figure kvaPerHp(Optional<StatedWord> code, StatedValues sheet) {
    StatedWord stated = code.orElseGet(() -> sheet.<StatedWord>missing(PUMP__CODE_LETTER).get());
    Result.require(context.disputed().gapsAt(stated.place()));
    CodeLetter letter = CodeLetter.parse(stated.word()).orElseThrow();
    OptionalDouble top = letter.greatestKvaPerHp();
    return top.isEmpty()
        ? Gaps.failMissing(
            stated.place(),
            "Code {} sets no limit on the starting load. Add the maker's motor.starting-load to the details of {}.",
            letter,
            station.name())
        : Figure.cited(
                "Most kVA for each hp in code " + letter,
                Quantity.of(top.getAsDouble()),
                "NEMA MG 1")
            .at(stated.place());
  }

  private Figure throughStarter(String label, Figure locked, Figure running) {
    Figure tap = electrical.get(ELECTRICAL__TAP);
    return switch (starter()) {
      case ACROSS_THE_LINE -> locked;
      case AUTOTRANSFORMER ->
          Formula.of(label, Kind.APPARENT_POWER, "S t^2")
              .with("S", locked)
              .with("t", tap)
              .compute(() -> locked.si() * tap.si() * tap.si());
      case REACTOR -> Figures.product(label, Kind.APPARENT_POWER, "S", locked, "t", tap);
      case WYE_DELTA -> reduced(label, locked, MotorFormulas.WYE_DELTA_SHARE);
      case PART_WINDING -> reduced(label, locked, MotorFormulas.PART_WINDING_SHARE);
      case SOFT_STARTER, DRIVE ->
          Figures.product(
              label,
              Kind.APPARENT_POWER,
              "S",
              running,
              "k",
              electrical.get(ELECTRICAL__CURRENT_LIMIT));
    };
  }

  private static Figure reduced(String label, Figure locked, double share) {
    return Figures.product(
        label,
        Kind.APPARENT_POWER,
        "S",
        locked,
        "k",
        Figure.cited(STARTER_SHARE, Quantity.of(share), MAKERS_TABLE));
  }

  Optional<Figure> currentLimit() {
    return electrical.find(ELECTRICAL__CURRENT_LIMIT);
  }

  /** The starter that the block states, if it does. */
  Optional<StatedWord> statedStarter() {
    Electrical block = (Electrical) electrical.element();
    return block.isSetStarter()
        ? Optional.of(
            new StatedWord(
                block.getStarter().getLiteral(), context.place(block, ELECTRICAL__STARTER)))
        : Optional.empty();
  }

  /** The block's starter, or else the fact's, or else a drive if every pump has one. */
  private Starter starter() {
    Optional<StatedWord> stated = statedStarter().or(() -> details.choice("motor.starter"));
    if (stated.orElse(null) instanceof StatedWord(String word, Place place)) {
      Result.require(context.disputed().gapsAt(place));
      Starter starter = STARTERS.getOrDefault(word, Starter.get(word));
      if (starter != null) {
        return starter;
      }
    } else if (station.driven() >= station.pumpCount()) {
      return Starter.DRIVE;
    }
    return electrical.<Starter>missing(ELECTRICAL__STARTER).get();
  }

  /** The line current of a load. */
  Figure current(String label, Figure load) {
    return Figure.attempt(
        label,
        Kind.CURRENT,
        () -> {
          singlePhase()
              .ifPresent(
                  phase ->
                      Gaps.failMissing(
                          phase.place(),
                          "The supply is single-phase, and Volute calculates currents only for three phases."));
          return Formula.of(label, Kind.CURRENT, "S / (sqrt(3) V), for three phases")
              .with("S", load)
              .with("V", voltage)
              .compute(() -> MotorFormulas.currentA(load.si(), voltage.si()));
        });
  }

  private Optional<StatedWord> singlePhase() {
    return details.choice("power.phase").filter(phase -> phase.word().equals("single"));
  }

  private Optional<Figure> conductorCurrent(String of, Figure output) {
    if (!output.isKnown() || !voltage.isKnown() || singlePhase().isPresent()) {
      return Optional.empty();
    }
    return FullLoadCurrents.amperes(output.value().in(Unit.HORSEPOWER), voltage.si()).stream()
        .mapToObj(
            amperes ->
                Formula.of(
                        "Current for sizing the conductors" + of,
                        Kind.CURRENT,
                        "the table's current for {P} at {V}")
                    .with("P", output, Unit.HORSEPOWER)
                    .with("V", voltage)
                    .citing("NEC Table 430.250")
                    .compute(() -> amperes))
        .findFirst();
  }
}
