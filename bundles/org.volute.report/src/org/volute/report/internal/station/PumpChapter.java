package org.volute.report.internal.station;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.catalog.PumpKeys;
import org.volute.analysis.catalog.ResultSection;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.DriveResults;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.PumpCurve;
import org.volute.analysis.results.PumpModel;
import org.volute.analysis.results.PumpResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.presentation.charts.StationCharts;

/** A station's pumps: where they run, what they deliver, and what they need. */
final class PumpChapter {
  private static final int MOST_CURVE_ROWS = 20;

  private final Worksheet sheet;
  private final StationResults station;
  private final DesignBasis basis;

  PumpChapter(Worksheet sheet, StationResults station) {
    this.sheet = sheet;
    this.station = station;
    basis = sheet.context.analysis().basis();
  }

  void write() {
    if (!station.pumps().isKnown()) {
      sheet.lacks("No pump has been selected.", station.pumps().gaps());
      return;
    }
    List<PumpResults> lines = station.pumps().get();
    sheet.say("The station has {}.", Wording.listed(lines.stream().map(this::described).toList()));
    capacity();
    sheet.picture(StationCharts.HEAD.of(station, basis, sheet.units), "Pump and system curves");
    Set<String> tabulated = new HashSet<>();
    lines.stream()
        .map(PumpResults::model)
        .filter(
            model ->
                model.curve().isKnown()
                    && tabulated.add(model.name() + model.curve().get().flows()))
        .forEach(this::curve);
    OperatingPoints.print(sheet, station);
    lines.forEach(this::demands);

    if (asksForEveryCurve()) {
      sheet.picture(StationCharts.EFFICIENCY.of(station, basis, sheet.units), "Efficiency");
      sheet.picture(StationCharts.POWER.of(station, basis, sheet.units), "Shaft power");
      sheet.picture(
          StationCharts.NPSH.of(station, basis, sheet.units), "NPSH required and available");
    }
    station.drives().ifPresent(this::drives);
  }

  /** Whether a clause of the standard wants curves of more than the head. */
  private boolean asksForEveryCurve() {
    return sheet.context.evaluation().findings().stream()
        .map(finding -> finding.rule().summary())
        .anyMatch(clause -> clause.contains("pump curve") && clause.contains("NPSH"));
  }

  private String described(PumpResults line) {
    PumpModel model = line.model();
    String type =
        model
            .type()
            .map(each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-') + " ")
            .orElse("");
    String noun =
        line.stages().isEmpty()
            ? model.name() + " " + type + (model.inSeries() > 1 ? "pump train" : "pump")
            : line.stages().getFirst().model().name() + " " + type + "pump";
    String series =
        line.stages().isEmpty()
            ? model.inSeries() > 1
                ? " of " + Wording.counted(model.inSeries(), "pump") + " in series"
                : ""
            : " with booster " + line.stages().getLast().model().name() + " in series";
    return (line.count().isKnown()
            ? Wording.counted(Math.round(line.count().si()), noun)
            : noun + "s")
        + series;
  }

  private void capacity() {
    CaseResults design = station.in(SystemCase.Role.DESIGN);
    design.duties().orElse(List.of()).stream()
        .limit(1)
        .forEach(
            duty ->
                sheet.say(
                    "In the design case, {} delivers {} at a head of {}.",
                    station.pumps().get().size() > 1
                        ? "one "
                            + station.pumps().get().get(duty.running().indexOf(1)).model().name()
                        : "one pump",
                    duty.flow(),
                    duty.head()));
    Figure firm = design.firmCapacity();
    Figure needed = station.inflow().capacity();
    if (!firm.isKnown()) {
      sheet.lacks("The firm capacity is not known.", firm.result().gaps());
    } else if (!needed.isKnown()) {
      sheet.say(
          "The firm capacity, with any one pump out of service, is {}. Whether that is enough is not known, since the design flow is not.",
          firm);
    } else {
      sheet.say(
          Steps.exceeds(needed, firm)
              ? "The firm capacity, with any one pump out of service, is {}, which falls short of the {} required."
              : "The firm capacity, with any one pump out of service, is {}, which covers the {} required.",
          firm,
          needed);
      Figure least = station.in(SystemCase.Role.HIGH_HEAD).firmCapacity();
      if (!Steps.exceeds(needed, firm)) {
        if (!least.isKnown()) {
          sheet.lacks("In the high-head case it is not known.", least.result().gaps());
        } else if (Steps.exceeds(needed, least)) {
          sheet.say("In the high-head case it is only {}, which falls short.", least);
        }
      }
    }
    sheet.say(
        "One pump's flow ranges from {} in the high-head case to {} in the low-head case.",
        station.in(SystemCase.Role.HIGH_HEAD).leastSingleFlow(),
        station.in(SystemCase.Role.LOW_HEAD).greatestSingleFlow());
    if (firm.isKnown()) {
      sheet.method(
          "Each operating point is the flow at which the pump's head equals the system head. The pump's curve is a smooth line through the maker's points, and is not extended beyond them.");
    }
  }

  private void curve(PumpModel model) {
    PumpCurve curve = model.curve().get();
    Schedule schedule =
        new Schedule(
                (curve.isAssumed() ? "Assumed curve of " : "Curve of ")
                    + model.name()
                    + ", as installed")
            .column("Flow", Kind.FLOW)
            .column("Head", Kind.HEAD)
            .column("Efficiency", Kind.PERCENT)
            .column("Shaft power", Kind.POWER)
            .column("NPSH required", Kind.HEAD);
    List<Quantity> flows = curve.flows();
    int stride = Math.ceilDiv(flows.size(), MOST_CURVE_ROWS);
    for (int i = 0; i < flows.size(); i++) {
      if (i % stride == 0 || i == flows.size() - 1) {
        Figure flow = Figure.cited("Flow", flows.get(i), "the maker's curve");
        schedule.row(
            List.of(),
            flow,
            curve.headAt(flow),
            curve.efficiencyAt(flow),
            curve.powerAt(flow),
            curve.npshRequiredAt(flow));
      }
    }
    sheet.table(schedule);
  }

  private void demands(PumpResults line) {
    List<ResultSection> sections = PumpKeys.PUMP.sections(new PumpKeys.PumpLine(station, line));
    sheet.part("Power and suction of " + Wording.midSentence(sections.getFirst().title()));
    if (line.stages().isEmpty()) {
      power("The pump", line.greatestPower(), line.model().motor());
      if (!line.greatestPower().isKnown()) {
        knownOverload(line);
      }
    }
    line.stages()
        .forEach(
            stage -> power(stage.model().name(), stage.greatestPower(), stage.model().motor()));
    sheet.say(
        Steps.exceeds(line.npshRequired(), line.npshAvailable())
            ? "The NPSH available is {}, which is less than the {} required, so the pump will cavitate."
            : "The NPSH available is {}, and the pump requires {}.",
        line.npshAvailable(),
        line.npshRequired());
    sheet.say(
        Steps.exceeds(line.requiredSubmergence(), line.submergence())
            ? "The bell is submerged by only {}, and needs {} to keep air out."
            : "The bell is submerged by {}, and needs {} to keep air out.",
        line.submergence(),
        line.requiredSubmergence());
    PumpModel model = line.model();
    sheet.data(
        List.of(
            model.speed(),
            model.impellers().installed(),
            model.motor(),
            model.solids(),
            model.bestEfficiencyFlow()));
    sheet.equations(
        Stream.of(line.greatestPower(), line.npshAvailable(), line.requiredSubmergence())
            .filter(Figure::isKnown)
            .toList());
    sections.forEach(sheet::section);
  }

  private void power(String pump, Figure greatest, Figure motor) {
    String template =
        Steps.exceeds(greatest, motor)
            ? "{} needs up to {} at the shaft, which overloads its motor of {}."
            : "{} needs up to {} at the shaft over its range of operation, and its motor is rated {}.";
    if (!sheet.say(template, pump, greatest, motor)) {
      sheet.say("{} needs up to {} at the shaft. Its motor is not stated.", pump, greatest);
    }
  }

  /** An overload at one operating point is a failure, even if the power at others is not known. */
  private void knownOverload(PumpResults line) {
    station.usualCases().stream()
        .flatMap(results -> results.duties().orElse(List.of()).stream())
        .flatMap(duty -> duty.crossings().stream())
        .flatMap(point -> point.pumps().stream())
        .filter(pump -> pump.model().equals(line.model().name()))
        .map(OperatingPoint.PumpDuty::power)
        .filter(power -> Steps.exceeds(power, line.model().motor()))
        .max(Comparator.comparingDouble(Figure::si))
        .ifPresent(
            power ->
                sheet.say(
                    "The pump needs at least {} at the shaft, which overloads its motor of {}.",
                    power,
                    line.model().motor()));
  }

  private void drives(DriveResults drives) {
    sheet.part("Variable speed");
    sheet.say(
        "Variable-frequency drives run {}, down to {} of full speed.",
        Wording.counted(drives.driven(), "pump"),
        drives.leastSpeed());
    sheet.say("Below {} of full speed a pump cannot lift the sewage.", drives.stallSpeed());
    PumpKeys.DRIVES.sections(drives).forEach(sheet::section);
    sheet.picture(
        StationCharts.SPEEDS.of(station, basis, sheet.units), "Pump curves at reduced speeds");
  }
}
