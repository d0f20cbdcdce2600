package org.volute.analysis.internal;

import static org.volute.model.lift.LiftPackage.Literals.AIR_VALVE__AT;
import static org.volute.model.lift.LiftPackage.Literals.MAIN__OUTLET;
import static org.volute.model.lift.LiftPackage.Literals.MAIN__PROFILE;
import static org.volute.model.lift.LiftPackage.Literals.PIPING__PIPES;

import java.util.ArrayList;
import java.util.List;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.Profile;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.internal.catalogue.FittingCatalogue;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.model.internal.Measures;
import org.volute.model.lift.AirValve;
import org.volute.model.lift.Main;
import org.volute.model.source.Diagnostic;
import org.volute.model.source.Place;

/**
 * What a design states about a main, before any flow is known.
 *
 * @param name as the design gives it
 * @param place where it is named
 * @param segments its pipes; never an empty list
 * @param outlet the elevation at which it discharges
 * @param surveyed the known points of its profile, even if they do not cover it
 * @param profile the same points, if they do
 * @param airValves its air valves
 */
record MainLayout(
    String name,
    Place place,
    Result<List<Segment>> segments,
    Figure outlet,
    List<Profile.Point> surveyed,
    Result<Profile> profile,
    List<MainResults.AirValveResults> airValves) {
  static MainLayout of(Main main, Context context) {
    Stated stated = context.read(main, "main " + main.getName()).of(main.getName());
    Result<List<Segment>> segments =
        main.getPipes().isEmpty()
            ? stated.missing(PIPING__PIPES)
            : Result.of(Segments.of(main, main.getName(), missingExit(main, context), context));
    Figure outlet = stated.get(MAIN__OUTLET);
    List<Profile.Point> surveyed = Profiles.points(main, context);
    List<MainResults.AirValveResults> airValves =
        main.getAirValves().stream().map(valve -> airValve(valve, main, context)).toList();
    Result<Profile> profile =
        main.getProfile() == null
            ? stated.missing(MAIN__PROFILE)
            : Result.attempt(
                () -> Profiles.of(main, surveyed, lengthM(segments.get()), outlet, context));
    return new MainLayout(
        main.getName(), stated.place(), segments, outlet, surveyed, profile, airValves);
  }

  private static double lengthM(List<Segment> segments) {
    return segments.stream().mapToDouble(segment -> segment.pipe().length().si()).sum();
  }

  private static List<Figure> missingExit(Main main, Context context) {
    if (main.getPipes().getLast().getFittings().stream().anyMatch(Segments::isExit)) {
      return List.of();
    }
    if (context.basis().addsMissingExit()) {
      Quantity k = context.basis().fitting(FittingCatalogue.EXIT).value();
      return List.of(
          Figure.assumed(
              "K of the exit",
              k,
              "The main states no exit loss, so K = {} is added at its outlet."));
    }
    String message =
        "%s has no exit loss. Add 'exit' to the fittings of its last pipe if it should.";
    context.remark(Diagnostic.hint(context.place(main), message.formatted(main.getName())));
    return List.of();
  }

  private static MainResults.AirValveResults airValve(AirValve valve, Main main, Context context) {
    String name = main.getName() + " air valve at " + Measures.text(valve.getAt());
    Stated stated = context.read(valve, name);
    return new MainResults.AirValveResults(name, stated.get(AIR_VALVE__AT), stated.place());
  }

  /** The points that could need more head than the outlet: those higher than all that follow. */
  List<Profile.Point> crests() {
    List<Profile.Point> crests = new ArrayList<>();
    double highestM = outlet.si();
    for (Profile.Point point : surveyed.reversed()) {
      if (Tolerance.compare(point.elevation().si(), highestM) > 0) {
        crests.add(point);
        highestM = point.elevation().si();
      }
    }
    return crests;
  }

  /** The pipes from the upstream end to a point. */
  List<Segment> upTo(Profile.Point point) {
    List<Segment> passed = new ArrayList<>();
    double remainingM = point.at().si();
    for (Segment segment : segments.get()) {
      if (Tolerance.compare(remainingM, 0) <= 0) {
        break;
      }
      passed.add(segment.upTo(Math.min(remainingM, segment.pipe().length().si())));
      remainingM -= segment.pipe().length().si();
    }
    return passed;
  }

  List<Text> assumptions() {
    return profile.isKnown()
        ? List.of()
        : List.of(
            Text.of(
                "{} has no complete profile, so it is taken to have no other high or low point.",
                name));
  }
}
