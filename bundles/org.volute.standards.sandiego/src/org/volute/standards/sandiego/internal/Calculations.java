package org.volute.standards.sandiego.internal;

import static org.volute.rules.Scope.STATION;

import java.util.List;
import org.volute.analysis.results.ImpellerRange;
import org.volute.analysis.results.PumpResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.rules.Outcome;
import org.volute.rules.StationSubject;
import org.volute.standard.Calculation;
import org.volute.standard.StandardText;

/** The code behind each {@code calculation} line of the standard's text. */
final class Calculations {
  private Calculations() {}

  /** Returns the text, with the code for its calculations. */
  static StandardText suppliedTo(StandardText text) {
    return text.with(
        Calculation.test("capacity-on-tested-curve", STATION, FieldTestChecks::refuteCapacity),
        Calculation.test(
            "field-tests-trace-system-curve", STATION, FieldTestChecks::traceSystemCurve),
        Calculation.test("cycling-comparison", STATION, CyclingStudy::comparesCycling),
        Calculation.test("pumps-are-alike", STATION, Calculations::areAlike),
        Calculation.test("inlet-flow-table", STATION, InletFlowTable::tabulatesInlet),
        Calculation.test("receiving-sewer-carries-the-flow", STATION, ReceivingSewer::isCarried),
        Calculation.test("piping-has-no-barred-valve", STATION, Calculations::hasNoBarredValve),
        Calculation.test(
            "mains-have-no-doubtful-valve", STATION, Calculations::hasNoDoubtfulValve));
  }

  private static Outcome areAlike(StationSubject station) {
    if (station.results().pumps().get().size() > 1) {
      Result.require(
          Figure.gapsOf(
              station.results().pumps().get().stream()
                  .map(line -> line.model().impellers())
                  .filter(range -> !range.listed().isEmpty())
                  .map(ImpellerRange::installed)
                  .toList()));
    }
    long kinds =
        station.results().pumps().get().stream()
            .map(PumpResults::model)
            .map(
                model ->
                    List.of(
                        model.name(),
                        model.inSeries(),
                        model.impellers().installed().result().map(Quantity::si).orElse(0.0),
                        model.speed().result().map(Quantity::si).orElse(0.0)))
            .distinct()
            .count();
    return kinds == 1
        ? Outcome.met(
            "Every pump is model {}.", station.results().pumps().get().getFirst().model().name())
        : Outcome.notMet("The pumps are of {} kinds. Use one model, impeller and speed.", kinds);
  }

  private static Outcome hasNoBarredValve(StationSubject station) {
    return FittingNames.withMains(station)
        .filter(FittingNames::isBarredValve)
        .findFirst()
        .map(
            valve ->
                Outcome.notMet("The piping lists '{}', which is not allowed.", valve.name())
                    .at(valve.place()))
        .orElseGet(() -> Outcome.met("The piping lists no barred valve."));
  }

  private static Outcome hasNoDoubtfulValve(StationSubject station) {
    return FittingNames.inMains(station)
        .filter(
            fitting -> FittingNames.isGateValve(fitting) || FittingNames.isOtherShutoff(fitting))
        .findFirst()
        .map(
            valve ->
                Outcome.referred(
                    "The piping lists '{}'. A main's valve in the dry well or in the ground must be"
                        + " a cone, eccentric plug or ball valve.",
                    valve.name()))
        .orElseGet(() -> Outcome.met("The force mains list no doubtful valve."));
  }

  /** Asks for something to be added to the station. */
  static Outcome needsData(StationSubject station, String template, Object... arguments) {
    return Outcome.of(Result.missing(station.place(), template, arguments).gaps());
  }

  static Figure sum(String label, Kind kind, List<Figure> terms) {
    return Formula.of(label, kind, "sum(...)").withAll(terms).sum();
  }
}
