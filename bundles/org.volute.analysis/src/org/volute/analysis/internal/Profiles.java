package org.volute.analysis.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.volute.analysis.results.Profile;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.internal.system.Summits;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.model.internal.Heading;
import org.volute.model.internal.Pipes;
import org.volute.model.lift.Main;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Table;
import org.volute.model.source.Place;

/** Reads a main's profile, and finds where it traps air and where it drains. */
final class Profiles {
  private Profiles() {}

  /** The rows whose elevation is known. */
  static List<Profile.Point> points(Main main, Context context) {
    Table table = main.getProfile();
    if (table == null) {
      return List.of();
    }
    List<Optional<Quantity>> at = Heading.AT.readAll(table);
    List<Optional<Quantity>> elevation = Heading.ELEVATION.readAll(table);
    List<Optional<Quantity>> ground = Heading.GROUND.readAll(table);
    List<Profile.Point> points = new ArrayList<>();
    for (int row = 0; row < at.size(); row++) {
      if (elevation.get(row).isPresent()) {
        List<Measure> cells = table.getRows().get(row).getCells();
        String label =
            "Invert of "
                + main.getName()
                + " at "
                + cells.get(Heading.AT.indexIn(table)).getNumber();
        Place place = context.place(cells.get(Heading.ELEVATION.indexIn(table)));
        points.add(
            new Profile.Point(
                at.get(row).orElseThrow(),
                Figure.stated(label, elevation.get(row).get(), place),
                ground.get(row)));
      }
    }
    return List.copyOf(points);
  }

  /** The whole profile. A stretch with no elevations could hide a summit, so it leaves a gap. */
  static Profile of(
      Main main, List<Profile.Point> surveyed, double lengthM, Figure outlet, Context context) {
    double slackM = Pipes.stationingSlackM(lengthM);
    boolean complete =
        surveyed.size() >= 2
            && surveyed.size() == main.getProfile().getRows().size()
            && surveyed.getFirst().at().si() <= slackM
            && surveyed.getLast().at().si() >= lengthM - slackM;
    Result<List<Profile.Point>> covering =
        complete
            ? Result.of(surveyed)
            : Result.missing(
                context.place(main.getProfile()),
                "Complete the profile of {}: it needs an elevation in every row, from 0 to {}.",
                main.getName(),
                new Quantity(lengthM, Kind.STATIONING));
    List<Profile.Point> points = new ArrayList<>(covering.get());
    Profile.Point last = points.getLast();
    if (last.elevation().value().compareWith(outlet.value()) != 0) {
      points.add(new Profile.Point(last.at(), outlet, last.ground()));
    }
    List<Profile.Stretch> summits =
        Summits.of(points.stream().mapToDouble(point -> point.elevation().si()).toArray()).stream()
            .map(
                summit ->
                    new Profile.Stretch(points.get(summit.first()), points.get(summit.last())))
            .toList();
    return new Profile(List.copyOf(points), summits, draining(points));
  }

  /** At rest the water stands no higher than the highest point downstream of it. */
  private static List<Profile.Stretch> draining(List<Profile.Point> points) {
    Deque<Profile.Stretch> draining = new ArrayDeque<>();
    double sillM = points.getLast().elevation().si();
    for (int i = points.size() - 2; i >= 0; i--) {
      if (Tolerance.compare(points.get(i).elevation().si(), sillM) > 0) {
        boolean continues = !draining.isEmpty() && draining.getFirst().from() == points.get(i + 1);
        Profile.Point to = continues ? draining.removeFirst().to() : points.get(i + 1);
        draining.addFirst(new Profile.Stretch(points.get(i), to));
        sillM = points.get(i).elevation().si();
      }
    }
    return List.copyOf(draining);
  }
}
