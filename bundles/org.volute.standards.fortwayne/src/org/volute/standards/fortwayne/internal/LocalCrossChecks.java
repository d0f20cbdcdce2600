package org.volute.standards.fortwayne.internal;

import static org.volute.rules.Scope.STATION;

import java.util.List;
import java.util.Optional;
import org.volute.analysis.results.PumpModel;
import org.volute.analysis.results.PumpResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.rules.Contradictions;
import org.volute.rules.CrossCheck;
import org.volute.rules.Evidence;
import org.volute.rules.StationSubject;
import org.volute.rules.Subject;
import org.volute.rules.facts.ElectricalFacts;
import org.volute.rules.facts.PumpFacts;

/** What Fort Wayne's own facts must agree with. */
final class LocalCrossChecks {
  private static final Figure ENCLOSURE_TOP =
      Figure.assumed(
          "Greatest height of an enclosure",
          Kind.LENGTH.of(12, Unit.FOOT),
          "No control enclosure stands over {} high.");

  static final List<CrossCheck> ALL =
      List.of(
          CrossCheck.on(
              STATION,
              (s, found) ->
                  found.ifAbove(
                      s.figure(LocalFacts.INITIAL_AREA),
                      s.figure(LocalFacts.BUILD_OUT_AREA),
                      "The first phase is a part of the whole area.")),
          CrossCheck.on(STATION, LocalCrossChecks::findHighAntenna),
          CrossCheck.deriving(PumpFacts.INDIVIDUAL_INTAKES, STATION, LocalCrossChecks::ownIntakes),
          CrossCheck.describing(
              LocalFacts.MOUNT, "mast-pipe", LocalFacts.MAST, LocalFacts.MAST_DIAMETER),
          CrossCheck.describing(
              ElectricalFacts.EMERGENCY,
              "generator-receptacle",
              LocalFacts.MANUAL_SWITCH,
              LocalFacts.FUSE,
              LocalFacts.RECEPTACLE));

  private LocalCrossChecks() {}

  private static void findHighAntenna(Subject s, Contradictions found) {
    Figure height = s.figure(LocalFacts.ANTENNA_HEIGHT);
    if (s.isYes(LocalFacts.CLEAR_FROM_ENCLOSURE)
        && height.value().compareWith(ENCLOSURE_TOP.value()) > 0) {
      found.add(
          Text.of(
              "The signal is said to be good from the top of the enclosure, but the path study calls for a height of {}.",
              height),
          s.placeOf(LocalFacts.CLEAR_FROM_ENCLOSURE),
          height);
    }
  }

  private static Optional<Evidence> ownIntakes(StationSubject s) {
    List<PumpResults> lines = s.results().pumps().get();
    return lines.stream()
            .allMatch(pumps -> pumps.model().type().get() == PumpModel.Type.SUBMERSIBLE)
        ? Optional.of(
            Evidence.yes(s.place(), "Each submersible pump draws straight from the well."))
        : Optional.empty();
  }
}
