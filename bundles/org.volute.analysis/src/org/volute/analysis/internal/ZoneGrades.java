package org.volute.analysis.internal;

import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.volute.analysis.basis.Method;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.Profile;
import org.volute.analysis.results.ZoneResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.internal.text.Decimals;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.model.lift.Zone;

/** The losses and the grade along a network, for one set of flows. No siphon is credited. */
final class ZoneGrades {
  /**
   * What the water at some point must reach.
   *
   * @param elevation the outlet or the high point that needs the most
   * @param losses on the way there
   */
  private record Control(Figure elevation, Figure losses) {
    double gradeM() {
      return elevation.si() + losses.si();
    }
  }

  /**
   * What one home's pump must give.
   *
   * @param lift from its off level up to the point that governs
   * @param total with all losses
   */
  record Head(Figure lift, Figure total) {}

  private record Loaded(
      OperatingPoint.PipeDuty duty, Figure loss, Figure accumulated, Control start) {}

  private final NetworkLayout layout;
  private final Map<Zone, Result<Loaded>> loaded = new HashMap<>();

  ZoneGrades(NetworkLayout layout, Function<Zone, Figure> flows) {
    this.layout = layout;
    for (Zone zone : layout.zones.reversed()) {
      loaded.put(zone, Result.attempt(() -> load(zone, flows.apply(zone))));
    }
  }

  private Loaded of(Zone zone) {
    return Objects.requireNonNull(loaded.get(zone)).get();
  }

  private Loaded load(Zone zone, Figure flow) {
    OperatingPoint.PipeDuty duty =
        layout.lines.segment(zone).get().at(flow, layout.systemCase, layout.context.basis());
    Figure loss =
        Formula.of("Loss along " + zone.getName(), Kind.HEAD, "the sum of these")
            .withAll(Segment.losses(List.of(duty)))
            .sum();
    Figure beyond =
        Figure.attempt(
            "Loss downstream",
            Kind.HEAD,
            () -> zone.getTo() == null ? none() : of(zone.getTo()).accumulated());
    Figure accumulated =
        Formula.of("Loss from " + zone.getName() + " to the outlet", Kind.HEAD, "the sum of these")
            .withAll(List.of(loss, beyond))
            .sum();
    Result<Control> start = Result.attempt(() -> control(zone, loss, 0));
    Figure unknown = Figure.attempt("Grade", Kind.ELEVATION, () -> start.get().elevation());
    Control control = start.orElse(new Control(unknown, unknown));
    // Gathered now, or a long line of zones would be walked in one deep recursion.
    accumulated.assumptions();
    control.losses().assumptions();
    return new Loaded(duty, loss, accumulated, control);
  }

  private static Figure none() {
    return Figure.cited("Loss past the outlet", new Quantity(0, Kind.HEAD), "none");
  }

  private Control control(Zone zone, Figure loss, double atM) {
    double lengthM = layout.lines.segment(zone).get().pipe().length().si();
    Control end =
        zone.getTo() == null ? new Control(layout.outlet, none()) : of(zone.getTo()).start();
    Result.require(Figure.gapsOf(List.of(loss, end.elevation(), end.losses())));
    Optional<Profile.Point> crest = Optional.empty();
    double gradeM = end.gradeM() + loss.si() * (lengthM - atM) / lengthM;
    for (Profile.Point point : layout.lines.surveyed(zone)) {
      double overM =
          point.elevation().si() + loss.si() * (Math.min(lengthM, point.at().si()) - atM) / lengthM;
      if (point.at().si() >= atM && Tolerance.compare(overM, gradeM) > 0) {
        crest = Optional.of(point);
        gradeM = overM;
      }
    }
    double share =
        (Math.min(lengthM, crest.map(point -> point.at().si()).orElse(lengthM)) - atM) / lengthM;
    Figure onward = crest.isPresent() ? none() : end.losses();
    Figure losses =
        Formula.of(
                "Loss from "
                    + zone.getName()
                    + " to "
                    + (crest.isPresent() ? "its high point" : "the point that governs"),
                Kind.HEAD,
                (share == 1 ? "" : Decimals.format(share, 4, RoundingMode.HALF_UP) + " ") + "a + b")
            .with("a", loss)
            .with("b", onward)
            .assuming(
                layout.lines.of(zone).profile().isKnown()
                    ? List.of()
                    : List.of(
                        Text.of("A zone with no complete profile is taken to have no high point.")))
            .compute(() -> share * loss.si() + onward.si());
    return new Control(crest.map(Profile.Point::elevation).orElse(end.elevation()), losses);
  }

  /** A home that does not say where it is joins at the upstream end. */
  Head head(Zone zone, Homes.Group home, Figure flow) {
    String label = "Total head of " + home.name();
    Result<Control> control =
        Result.attempt(
            () ->
                home.at().isEmpty()
                    ? of(zone).start()
                    : control(zone, of(zone).loss(), layout.atM(zone, home)));
    Figure lift =
        Figure.attempt(
            "Static head",
            Kind.HEAD,
            () ->
                Formula.of("Static head of " + home.name(), Kind.HEAD, "a - b")
                    .with("b", home.off())
                    .with("a", control.get().elevation())
                    .citing(layout.context.basis().clause(Method.STATIC_HEAD))
                    .compute(() -> control.get().elevation().si() - home.off().si()));
    return new Head(
        lift,
        Figure.attempt(
            label,
            Kind.HEAD,
            () -> {
              Figure inMain = control.get().losses();
              Figure lateral =
                  Formula.of("Loss in the lateral", Kind.HEAD, "the sum of these")
                      .withAll(
                          Segment.losses(
                              Segment.at(
                                  home.kind().lateral().get(),
                                  flow,
                                  layout.systemCase,
                                  layout.context.basis())))
                      .sum();
              return Formula.of(label, Kind.HEAD, "max(0, s + m) + l")
                  .with("s", lift)
                  .with("m", inMain)
                  .with("l", lateral)
                  .compute(() -> Math.max(0, lift.si() + inMain.si()) + lateral.si());
            }));
  }

  ZoneResults.Columns columns(Zone zone, Figure flow, List<Head> heads) {
    Figure total =
        heads.isEmpty()
            ? Figure.cited("Total head", new Quantity(0, Kind.HEAD), "no home is on it")
            : Figure.greatest(heads.stream().map(Head::total).toList());
    Figure lift =
        heads.stream()
            .filter(head -> head.total() == total)
            .map(Head::lift)
            .findFirst()
            .orElse(total);
    return new ZoneResults.Columns(
        flow,
        Figure.attempt(
            "Velocity",
            Kind.VELOCITY,
            () -> layout.lines.of(zone).pipe().get().velocityAt(flow, "its downstream end")),
        Figure.attempt("Loss along " + zone.getName(), Kind.HEAD, () -> of(zone).loss()),
        Figure.attempt("Loss to the outlet", Kind.HEAD, () -> of(zone).accumulated()),
        lift,
        total,
        () -> grades(zone));
  }

  private List<ZoneResults.Grade> grades(Zone zone) {
    double lengthM = of(zone).duty().pipe().length().si();
    return DoubleStream.concat(
            IntStream.rangeClosed(0, 20).mapToDouble(i -> lengthM * i / 20),
            layout.lines.surveyed(zone).stream()
                .mapToDouble(point -> Math.min(lengthM, point.at().si())))
        .sorted()
        .distinct()
        .mapToObj(
            atM -> {
              double invertM =
                  layout
                      .lines
                      .of(zone)
                      .profile()
                      .map(profile -> profile.at(atM).elevation().si())
                      .orElse(Double.NEGATIVE_INFINITY);
              return new ZoneResults.Grade(
                  new Quantity(atM, Kind.STATIONING),
                  new Quantity(
                      Math.max(invertM, control(zone, of(zone).loss(), atM).gradeM()),
                      Kind.ELEVATION));
            })
        .toList();
  }
}
