package org.volute.standards.fortwayne.internal;

import static org.volute.rules.Scope.STATION;

import java.util.List;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.rules.Contradictions;
import org.volute.rules.CrossCheck;
import org.volute.rules.Subject;
import org.volute.rules.facts.ElectricalFacts;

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
}
