package org.volute.rules;

import java.util.List;
import org.volute.analysis.results.Profile;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Tolerance;
import org.volute.hydraulics.units.Unit;

/** The test that air can leave a main at each of its summits. */
public final class AirRelief {
  private static final Figure REACH =
      Figure.assumed(
          "Reach of an air valve",
          Kind.STATIONING.of(1, Unit.FOOT),
          "An air valve serves a summit that lies within {} of it.");

  private AirRelief() {}

  /** Met if every summit has a valve that meets a check. The main must have a summit. */
  public static Outcome atSummits(MainSubject main, Check<? super AirValveSubject> suitable) {
    return Outcome.all(
        main.results().profile().get().summits().stream()
            .map(summit -> at(main, summit, suitable))
            .toList());
  }

  private static Outcome at(
      MainSubject main, Profile.Stretch summit, Check<? super AirValveSubject> suitable) {
    List<AirValveSubject> near =
        main.airValves().stream()
            .filter(
                valve ->
                    Tolerance.compare(valve.at().si(), summit.from().at().si() - REACH.si()) >= 0)
            .filter(
                valve ->
                    Tolerance.compare(valve.at().si(), summit.to().at().si() + REACH.si()) <= 0)
            .toList();
    Outcome outcome =
        near.isEmpty()
            ? Outcome.notMet(
                    "The summit at {} has no air valve. Add an 'air-valve' there.",
                    summit.from().at())
                .at(summit.from().elevation().place().orElse(main.place()))
            : Outcome.governing(near, suitable::test)
                .noting(() -> Text.of("The valve serves the summit at {}.", summit.from().at()));
    return outcome.showing(REACH, summit.from().elevation());
  }
}
