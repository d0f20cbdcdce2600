package org.volute.analysis.internal.pipe;

import static org.volute.model.lift.LiftPackage.Literals.JUNCTION__AT;
import static org.volute.model.lift.LiftPackage.Literals.MAIN__JOINS;
import static org.volute.model.lift.LiftPackage.Literals.MAIN__OUTLET;
import static org.volute.model.lift.LiftPackage.Literals.MAIN__PROFILE;
import static org.volute.model.lift.LiftPackage.Literals.PIPING__PIPES;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.internal.input.StatedValues;
import org.volute.analysis.results.Profile;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Tolerance;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.lift.Main;
import org.volute.model.lift.Zone;
import org.volute.model.source.Place;
import org.volute.model.values.MeasureReader;

/** What a design states about a main and the way on from it, before any flow is known. */
public final class MainLayout {
  public final Main element;
  public final Place place;
  public final Result<List<PipeWithFittings>> pipes;

  /** The known points of the profile, even if they do not cover the whole main. */
  public final List<Profile.Point> surveyed;

  /** The main that this one joins. */
  public final Optional<MainLayout> downstream;

  /** How far along the downstream main this one joins; unknown if this one has an outlet. */
  public final Figure joinsAt;

  /** Present if this main joins a low-pressure zone. */
  public final Optional<JoinedZones> zones;

  /** Where the last main or zone downstream discharges. */
  public final Figure outlet;

  /** The pressure at that outlet, if it ties into a pressure main. */
  public final Optional<TieInPressure> tieIn;

  public final Result<Profile> profile;
  public final Result<List<MainStretch>> stretches;
  private final AnalysisContext context;

  public MainLayout(Main main, Optional<MainLayout> downstream, AnalysisContext context) {
    element = main;
    this.downstream = downstream;
    this.context = context;
    zones = JoinedZones.after(main, context);
    StatedValues stated = context.readNamed(main, "main");
    place = stated.place();
    List<Gap> partial = PartialMains.gaps(main, context);
    pipes =
        !partial.isEmpty()
            ? new Result.Unknown<>(partial)
            : main.getPipes().isEmpty()
                ? stated.missing(PIPING__PIPES)
                : Result.of(PipeResolver.of(main, name(), missingExit(), context));
    List<Profile.Point> points = ProfileReader.points(main.getProfile(), name(), context);
    surveyed = context.usesStandIns() ? StandIns.points(main, points, context) : points;
    joinsAt = context.readBlock(main, MAIN__JOINS, "main " + name()).get(JUNCTION__AT);
    outlet =
        downstream
            .map(next -> next.outlet)
            .or(() -> zones.map(way -> way.outlet))
            .orElseGet(() -> stated.get(MAIN__OUTLET));
    tieIn =
        downstream
            .map(next -> next.tieIn)
            .or(() -> zones.map(way -> way.tieIn))
            .orElseGet(() -> TieInPressure.of(main.getTieIn(), name(), context));
    profile =
        !partial.isEmpty()
            ? new Result.Unknown<>(partial)
            : main.getProfile() == null
                ? stated.missing(MAIN__PROFILE)
                : Result.attempt(() -> ProfileReader.of(this, lengthM(), context));
    stretches = Result.attempt(this::cut);
  }

  public String name() {
    return element.getName();
  }

  /** Whether this main ends at an outlet, and not in a main or a zone. */
  public boolean hasOutlet() {
    return element.getJoins() == null;
  }

  /** The main that has the outlet, or that joins a zone. */
  public MainLayout last() {
    return downstream.map(MainLayout::last).orElse(this);
  }

  /** The grade at the outlet against the highest tie-in pressure, or else the outlet itself. */
  public Figure highestGrade() {
    return tieIn.map(pressure -> pressure.highestGrade(outlet)).orElse(outlet);
  }

  /** The grade at the outlet against the lowest tie-in pressure, or else the outlet itself. */
  public Figure lowestGrade() {
    return tieIn.map(pressure -> pressure.lowestGrade(outlet)).orElse(outlet);
  }

  /** Whether a case meets the lowest tie-in pressure, and not the highest. */
  public static boolean meetsLowestPressure(SystemCase systemCase) {
    return systemCase.role() == SystemCase.Role.LOW_HEAD || systemCase.isRepeatAtLowPressure();
  }

  /** Whether the outlet ties into a main that has a range of pressures. */
  public boolean hasPressureRange() {
    return tieIn.filter(TieInPressure::isRange).isPresent();
  }

  private double lengthM() {
    return pipes.get().stream().mapToDouble(PipeWithFittings::lengthM).sum();
  }

  private List<Figure> missingExit() {
    if (!hasOutlet()
        || element.getPipes().getLast().getFittings().stream().anyMatch(PipeResolver::isExit)) {
      return List.of();
    }
    if (context.basis().addsMissingExit()) {
      return PipeResolver.addedExit(element.getPipes().getLast(), context);
    }
    context.remark(
        Diagnostic.hint(
            place,
            "%s has no exit loss. Add 'exit' to the fittings of its last pipe if it should."
                .formatted(name())));
    return List.of();
  }

  /** The outlet's elevation, and each known invert between this main's end and the outlet. */
  public List<Figure> beyond() {
    return downstream
        .map(
            next ->
                Stream.concat(
                        next.beyond().stream(),
                        next.surveyed.stream()
                            .filter(point -> Tolerance.compare(point.at().si(), joinsAt.si()) >= 0)
                            .map(Profile.Point::elevation))
                    .toList())
        .or(() -> zones.map(way -> way.invertsFrom(0)))
        .orElse(List.of(outlet));
  }

  /** The mains that join this one, by how far along they do so. */
  public NavigableMap<Double, List<Main>> junctions() {
    NavigableMap<Double, List<Main>> junctions = new TreeMap<>(Tolerance::compare);
    for (Main spur : context.paths().upstreamOf(element, Main.class)) {
      MeasureReader.readIfValid(spur.getJoins().getAt())
          .ifPresent(at -> junctions.computeIfAbsent(at.si(), key -> new ArrayList<>()).add(spur));
    }
    return junctions;
  }

  /** Where a main or a zone joins this main, with the name of the first to join there. */
  private NavigableMap<Double, String> entries() {
    NavigableMap<Double, String> entries = new TreeMap<>(Tolerance::compare);
    junctions().forEach((atM, spurs) -> entries.put(atM, spurs.getFirst().getName()));
    for (Zone zone : context.paths().upstreamOf(element, Zone.class)) {
      MeasureReader.readIfValid(zone.getJoins().getAt())
          .ifPresent(at -> entries.putIfAbsent(at.si(), zone.getName()));
    }
    return entries;
  }

  private List<MainStretch> cut() {
    List<Gap> beyond =
        downstream
            .map(next -> next.stretches.gaps())
            .or(() -> zones.map(JoinedZones::gaps))
            .orElse(List.of());
    Result.require(Gaps.all(pipes.gaps(), outlet.result().gaps(), beyond));
    MainCrests crests = MainCrests.of(surveyed, beyond());
    MainCrests siphonLimits = MainCrests.ofSiphon(this);
    Deque<MainStretch> cut = new ArrayDeque<>();
    Optional<MainStretch> next =
        downstream
            .flatMap(other -> other.stretchFrom(joinsAt.si()))
            .or(() -> zones.map(way -> way.cut(this)));
    NavigableMap<Double, String> junctions = entries();
    double endM = lengthM();
    for (PipeWithFittings pipe : pipes.get().reversed()) {
      double pipeStartM = pipe == pipes.get().getFirst() ? 0 : endM - pipe.lengthM();
      List<Double> starts = new ArrayList<>(List.of(pipeStartM));
      starts.addAll(junctions.subMap(pipeStartM, false, endM, false).keySet());
      for (double startM : starts.reversed()) {
        String name = pipe.name() + (startM == pipeStartM ? "" : " below " + junctions.get(startM));
        PipeWithFittings part =
            starts.size() == 1 ? pipe : pipe.part(name, endM - startM, startM == starts.getLast());
        cut.push(
            new MainStretch(
                part,
                this,
                Optional.empty(),
                startM,
                crests.take(part, startM),
                siphonLimits.take(part, startM),
                next));
        next = Optional.of(cut.getFirst());
        endM = startM;
      }
    }
    return List.copyOf(cut);
  }

  /**
   * The stretch that starts at a junction. For a junction at the very end, it is in the next main.
   */
  public Optional<MainStretch> stretchFrom(double atM) {
    return stretches.get().stream()
        .filter(stretch -> Tolerance.compare(stretch.startM, atM) >= 0)
        .findFirst()
        .or(() -> stretches.get().getLast().next);
  }

  public List<Text> assumptions() {
    Stream<String> unsurveyedZones =
        legs().stream().filter(leg -> !leg.profile().isKnown()).map(leg -> leg.zone().getName());
    return Stream.concat(Stream.of(name()).filter(own -> !profile.isKnown()), unsurveyedZones)
        .map(
            line ->
                Text.of(
                    "{} has no complete profile, so it is taken to have no other high or low point.",
                    line))
        .toList();
  }

  /** The zones from this main's end to the outlet; empty unless it joins one. */
  public List<JoinedZones.Leg> legs() {
    return zones.map(way -> way.legs).orElse(List.of());
  }

  /** Whether another main joins this one. */
  public boolean isJoined() {
    return !context.paths().upstreamOf(element, Main.class).isEmpty();
  }

  public Figure volume() {
    return Figures.attemptSum(
        "Volume of " + name(),
        Kind.VOLUME,
        "sum(...)",
        () -> pipes.get().stream().map(pipe -> pipe.results().volume()).toList());
  }
}
