package org.volute.analysis.internal.lowpressure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.volute.analysis.basis.Method;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.pipe.PipeWithFittings;
import org.volute.analysis.results.Profile;
import org.volute.analysis.results.ZoneResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.series.LinearTable;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.model.lift.Zone;

/** The losses and the grade along a network, for one set of flows. No siphon is credited. */
final class ZoneGrades {
  /**
   * An elevation that the hydraulic grade must reach, at the outlet or at a crest.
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
   * The head that one home's pump must deliver.
   *
   * @param lift from its off level up to the point that governs
   * @param total the lift plus all losses
   */
  record Head(Figure lift, Figure total) {}

  /**
   * The losses in a zone, and the control at its upstream end.
   *
   * @param spent the loss from the zone's upstream end, in meters, against the distance
   */
  private record ZoneLosses(LinearTable spent, Figure loss, Figure accumulated, Control start) {}

  private final NetworkLayout layout;
  private final ZoneLoads loads;
  private final Map<Zone, Result<ZoneLosses>> byZone = new HashMap<>();

  ZoneGrades(NetworkLayout layout, ZoneLoads loads, Function<ZoneLoads.Stretch, Figure> flows) {
    this.loads = loads;
    this.layout = layout;
    for (Zone zone : layout.zones.reversed()) {
      byZone.put(zone, Result.attempt(() -> load(zone, flows)));
    }
  }

  private ZoneLosses of(Zone zone) {
    return Objects.requireNonNull(byZone.get(zone)).get();
  }

  double lossM(Zone zone) {
    return of(zone).loss().si();
  }

  /** The head loss along part of a zone, with the fittings spread evenly along the zone. */
  private Figure lossAlong(ZoneLoads.Stretch stretch, Figure flow) {
    PipeWithFittings pipe = layout.lines.pipe(stretch.zone()).get();
    Figure whole =
        Figures.sum(
            "Loss along " + stretch.zone().getName(),
            Kind.HEAD,
            layout.losses(List.of(pipe), flow));
    double share = (stretch.toM() - stretch.fromM()) / pipe.lengthM();
    String label =
        "Loss in the part of " + stretch.zone().getName() + " that serves " + stretch.connected();
    return share == 1
        ? whole
        : Formula.of(label, Kind.HEAD, "s a")
            .with("a", whole)
            .with("s", share(share))
            .compute(() -> share * whole.si());
  }

  private static Figure share(double share) {
    return Figure.cited("Share of the loss", Quantity.of(share), "the stationing");
  }

  private ZoneLosses load(Zone zone, Function<ZoneLoads.Stretch, Figure> flows) {
    List<ZoneLoads.Stretch> stretches =
        loads.stretches(zone).stream().filter(each -> each.toM() > each.fromM()).toList();
    List<Figure> parts =
        stretches.stream().map(each -> lossAlong(each, flows.apply(each))).toList();
    Figure loss =
        parts.size() == 1
            ? parts.getFirst()
            : Figures.sum("Loss along " + zone.getName(), Kind.HEAD, parts);
    double[] atM = new double[parts.size() + 1];
    double[] spentM = new double[atM.length];
    for (int i = 0; i < parts.size(); i++) {
      atM[i + 1] = stretches.get(i).toM();
      spentM[i + 1] = spentM[i] + (loss.isKnown() ? parts.get(i).si() : 0);
    }
    LinearTable spent = new LinearTable(atM, spentM);
    Figure beyond =
        Figure.attempt(
            "Loss downstream",
            Kind.HEAD,
            () -> zone.getTo() == null ? none() : of(zone.getTo()).accumulated());
    Figure accumulated =
        Figures.sum("Loss from " + zone.getName() + " to the outlet", Kind.HEAD, loss, beyond);
    Result<Control> start = Result.attempt(() -> control(zone, loss, spent, 0));
    Figure unknown = Figure.attempt("Grade", Kind.ELEVATION, () -> start.get().elevation());
    Control control = start.orElse(new Control(unknown, unknown));
    Figures.gathered(control.losses());
    return new ZoneLosses(spent, loss, Figures.gathered(accumulated), control);
  }

  private static Figure none() {
    return Figures.zero("Loss past the outlet", Kind.HEAD, "none");
  }

  private Control control(Zone zone, double atM) {
    return control(zone, of(zone).loss(), of(zone).spent(), atM);
  }

  private Control control(Zone zone, Figure loss, LinearTable spent, double atM) {
    double lengthM = layout.lines.lengthM(zone);
    Control end =
        zone.getTo() == null
            ? new Control(layout.discharge(NetworkLayout.Extreme.MOST_HEAD), none())
            : of(zone.getTo()).start();
    Result.require(Figure.gapsOf(List.of(loss, end.elevation(), end.losses())));
    Optional<Profile.Point> crest = Optional.empty();
    double spentM = spent.at(atM);
    double gradeM = end.gradeM() + loss.si() - spentM;
    for (Profile.Point point : layout.lines.crests(zone)) {
      double overM = point.elevation().si() + spent.at(Math.min(lengthM, point.at().si())) - spentM;
      if (point.at().si() >= atM && Tolerance.compare(overM, gradeM) > 0) {
        crest = Optional.of(point);
        gradeM = overM;
      }
    }
    double toM = Math.min(lengthM, crest.map(point -> point.at().si()).orElse(lengthM));
    double share = loss.si() == 0 ? 1 : (spent.at(toM) - spentM) / loss.si();
    Figure onward = crest.isPresent() ? none() : end.losses();
    String target = crest.isPresent() ? "its high point" : "the point that governs";

    Figure losses =
        Formula.of("Loss from " + zone.getName() + " to " + target, Kind.HEAD, "s a + b")
            .with("a", loss)
            .with("s", share(share))
            .with("b", onward)
            .assuming(layout.lines.assumptionsBelow(zone))
            .compute(() -> share * loss.si() + onward.si());
    return new Control(crest.map(Profile.Point::elevation).orElse(end.elevation()), losses);
  }

  /** The head at a home's pump. A home with no stationing joins at the zone's upstream end. */
  Head head(Zone zone, NetworkHomes.Group home, Figure flow) {
    String label = "Total head of " + home.name();
    Result<Control> control =
        Result.attempt(
            () -> home.at().isEmpty() ? of(zone).start() : control(zone, layout.atM(zone, home)));
    Figure lift = Figure.attempt("Static head", Kind.HEAD, () -> lift(home, control.get()));
    return new Head(
        lift,
        Figure.attempt(label, Kind.HEAD, () -> total(label, home, flow, lift, control.get())));
  }

  private Figure lift(NetworkHomes.Group home, Control control) {
    return Formula.of("Static head of " + home.name(), Kind.HEAD, "a - b")
        .with("b", home.off())
        .with("a", control.elevation())
        .citing(layout.context.basis().clause(Method.STATIC_HEAD))
        .compute(() -> control.elevation().si() - home.off().si());
  }

  private Figure total(
      String label, NetworkHomes.Group home, Figure flow, Figure lift, Control control) {
    List<Figure> losses = layout.losses(home.kind().lateral().get(), flow);
    Figure lateral = Figures.sum("Loss in the lateral", Kind.HEAD, losses);
    return Formula.of(label, Kind.HEAD, "max(0, s + m) + l")
        .with("s", lift)
        .with("m", control.losses())
        .with("l", lateral)
        .compute(() -> Math.max(0, lift.si() + control.losses().si()) + lateral.si());
  }

  ZoneResults.Columns columns(Zone zone, Figure flow, List<Head> heads) {
    Figure total =
        heads.isEmpty()
            ? Figures.zero("Total head", Kind.HEAD, "no home is on it")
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
    double lengthM = loads.stretches(zone).getLast().toM();
    return DoubleStream.concat(
            IntStream.rangeClosed(0, 20).mapToDouble(i -> lengthM * i / 20),
            layout.lines.crests(zone).stream()
                .mapToDouble(point -> Math.min(lengthM, point.at().si())))
        .sorted()
        .distinct()
        .mapToObj(atM -> grade(zone, atM))
        .toList();
  }

  private ZoneResults.Grade grade(Zone zone, double atM) {
    Result<Profile> profile = layout.lines.of(zone).profile();
    double invertM =
        profile.map(known -> known.at(atM).elevation().si()).orElse(Double.NEGATIVE_INFINITY);
    double gradeM = Math.max(invertM, control(zone, atM).gradeM());
    return new ZoneResults.Grade(
        new Quantity(atM, Kind.STATIONING), new Quantity(gradeM, Kind.ELEVATION));
  }
}
