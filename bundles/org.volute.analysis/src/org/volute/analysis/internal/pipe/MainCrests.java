package org.volute.analysis.internal.pipe;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.results.Profile;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.hydraulics.fluid.Atmosphere;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Tolerance;
import org.volute.model.values.MeasureReader;

/** The crests of a main that can need more head than its outlet, divided among its stretches. */
final class MainCrests {
  /** The crests not yet taken, from downstream, each with the lowest grade possible there. */
  private final Deque<Map.Entry<Profile.Point, Figure>> left = new ArrayDeque<>();

  private MainCrests(Stream<Map.Entry<Profile.Point, Figure>> points, Figure beyond) {
    double highestM = beyond.si();
    for (Map.Entry<Profile.Point, Figure> each :
        points
            .sorted(Comparator.comparingDouble(each -> each.getKey().at().si()))
            .toList()
            .reversed()) {
      if (Tolerance.compare(each.getValue().si(), highestM) > 0) {
        left.add(each);
        highestM = each.getValue().si();
      }
    }
  }

  /** The crests without a siphon: each point that is higher than all points downstream. */
  static MainCrests of(List<Profile.Point> surveyed, List<Figure> beyond) {
    return new MainCrests(
        surveyed.stream().map(point -> Map.entry(point, point.elevation())),
        Figure.greatest(beyond));
  }

  /** The crests that break a siphon: where a valve lets air in, or the water would boil. */
  static MainCrests ofSiphon(MainLayout main) {
    Profile known = new Profile(main.surveyed, List.of(), List.of());
    Stream<Profile.Point> vented =
        main.element.getAirValves().stream()
            .filter(valve -> valve.getInlet() != null && !main.surveyed.isEmpty())
            .map(valve -> known.at(MeasureReader.read(valve.getAt()).si()));
    return ofSiphon(vented, main.surveyed, main.outlet);
  }

  static MainCrests ofSiphon(
      Stream<Profile.Point> vented, List<Profile.Point> surveyed, Figure outlet) {
    return new MainCrests(
        Stream.concat(
            vented.map(point -> Map.entry(point, point.elevation())),
            surveyed.stream()
                .filter(point -> point.elevation().si() > outlet.si())
                .map(point -> Map.entry(point, underVacuum(point.elevation())))),
        outlet);
  }

  private static Figure underVacuum(Figure invert) {
    return Formula.of(
            "Grade under a full vacuum at the crest",
            Kind.ELEVATION,
            "z - (14.696 psi (1 - z / 145,442 ft)^5.25588 - 0.2564 psi) / gamma, for the standard atmosphere and water at 60 F")
        .with("z", invert)
        .compute(() -> invert.si() - Atmosphere.siphonM(invert.si()));
  }

  /** Removes and returns the crests on the next part of the main, going upstream. */
  List<MainStretch.Crest> take(PipeWithFittings part, double startM) {
    List<MainStretch.Crest> taken = new ArrayList<>();
    while (!left.isEmpty() && Tolerance.compare(left.getFirst().getKey().at().si(), startM) >= 0) {
      Map.Entry<Profile.Point, Figure> next = left.pop();
      double atM = next.getKey().at().si();
      taken.add(
          new MainStretch.Crest(
              next.getKey(),
              next.getValue(),
              Tolerance.compare(atM, startM) == 0
                  ? Optional.empty()
                  : Optional.of(part.upTo(Math.min(atM - startM, part.lengthM())))));
    }
    return taken;
  }
}
