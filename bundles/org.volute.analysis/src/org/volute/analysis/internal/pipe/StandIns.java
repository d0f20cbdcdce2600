package org.volute.analysis.internal.pipe;

import static org.volute.model.lift.LiftPackage.Literals.MAIN__PROFILE;
import static org.volute.model.lift.LiftPackage.Literals.STATION__BRANCH;
import static org.volute.model.lift.LiftPackage.Literals.STATION__SUCTION;
import static org.volute.model.lift.LiftPackage.Literals.ZONE__PROFILE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.results.Profile;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Locator;
import org.volute.model.lift.Fitting;
import org.volute.model.lift.LiftFactory;
import org.volute.model.lift.Main;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Piping;
import org.volute.model.lift.PumpType;
import org.volute.model.lift.Station;
import org.volute.model.lift.Table;
import org.volute.model.lift.Zone;
import org.volute.model.source.Place;
import org.volute.model.topology.FlowPaths;
import org.volute.model.values.DistinctLists;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.PipeLookup;
import org.volute.model.values.Property;
import org.volute.model.values.TableColumn;

/**
 * Unfavorable stand-ins for what every station has but a design may omit: its piping, its valves,
 * and the high and low points of its main. No result is reported with them. They only show whether
 * a rule that passes could fail once those things are stated.
 */
public final class StandIns {
  private static final Pattern CHECK_VALVE = Pattern.compile("(?i)check|non.?return|valves");
  private static final Pattern SHUTOFF_VALVE =
      Pattern.compile("(?i)plug|gate|butterfly|ball(?!.check)|cone|shut.?off|isolat|valves");

  /** A custom fitting with at least this K is taken to stand for all of the station's fittings. */
  private static final double LUMPED_K = 4;

  /** How far a main without a profile may rise over its outlet, and dip under its pumps. */
  private static final double RELIEF_M = Unit.FOOT.toSi(10);

  private static final double BRANCH_FT = 40;
  private static final double SUCTION_FT = 15;

  private StandIns() {}

  /** What a station and its mains leave out. */
  public static List<Gap> omissions(Station station, Locator locator) {
    if (station.getDischarge() == null || station.getPumps().isEmpty()) {
      return List.of();
    }
    List<Gap> gaps = new ArrayList<>();
    Place place = locator.of(station);
    StatedPiping.allOf(station).forEach(piping -> gaps.addAll(omissions(piping, place)));
    String advice = "Add a 'profile' of all of {}, which shows its high and low points.";
    String unmeasured = "State the length of {}, which shows whether its profile is complete.";
    List<Main> mains = FlowPaths.mainsFrom(station.getDischarge());
    Stream.concat(mains.stream(), Stream.ofNullable(station.getSecondMain()))
        .filter(main -> lacksProfile(main.getProfile(), main.getPipes()))
        .forEach(
            main ->
                gaps.add(
                    gap(
                        locator.of(main),
                        MAIN__PROFILE,
                        PipeLookup.hasLengths(main.getPipes()) ? advice : unmeasured,
                        main.getName())));
    FlowPaths.zonesAfter(mains.getLast()).stream()
        .filter(zone -> lacksProfile(zone.getProfile(), pipesOf(zone)))
        .forEach(
            zone ->
                gaps.add(
                    gap(
                        locator.of(zone),
                        ZONE__PROFILE,
                        PipeLookup.hasLengths(pipesOf(zone)) ? advice : unmeasured,
                        zone.getName())));
    return DistinctLists.distinct(gaps);
  }

  private static List<Gap> omissions(StatedPiping piping, Place place) {
    List<Gap> gaps = new ArrayList<>();
    String name = piping.ownerOf(piping.branch());
    if (lacksBranch(piping)) {
      String advice = "Add the 'branch' piping of {}, with its valves.";
      gaps.add(gap(place, STATION__BRANCH, advice, name));
    } else if (!missingValves(piping).isEmpty()) {
      String valves = String.join(" and ", missingValves(piping));
      String advice = "List the {} of {} among the fittings of its 'branch'.";
      gaps.add(gap(place, STATION__BRANCH, advice, valves, name));
    }
    name = piping.ownerOf(piping.suction());
    if (lacksSuction(piping)) {
      gaps.add(gap(place, STATION__SUCTION, "Add the 'suction' piping of {}.", name));
    } else if (lacksSuctionValve(piping)) {
      String advice = "List the shutoff valve of {} among the fittings of its 'suction'.";
      gaps.add(gap(place, STATION__SUCTION, advice, name));
    }
    return gaps;
  }

  private static Gap gap(Place place, EStructuralFeature line, String template, Object... names) {
    return new Gap.Missing(
        Text.of(template, names),
        place,
        Optional.empty(),
        Optional.of(new Property(line).keyword()));
  }

  private static List<Pipe> pipesOf(Zone zone) {
    return Stream.ofNullable(zone.getPipe()).toList();
  }

  private static List<Pipe> pipesOf(@Nullable Piping piping) {
    return piping == null ? List.of() : piping.getPipes();
  }

  private static boolean lacksBranch(StatedPiping piping) {
    return piping.branchPipes().isEmpty() && !missingValves(piping).isEmpty();
  }

  private static boolean lacksSuction(StatedPiping piping) {
    return piping.suctionPipes().isEmpty()
        && piping
            .typesOnSuction()
            .anyMatch(type -> type == PumpType.DRY_PIT || type == PumpType.SUCTION_LIFT);
  }

  private static boolean lacksProfile(@Nullable Table profile, List<Pipe> pipes) {
    if (profile == null || profile.getRows().size() < 2 || !PipeLookup.hasLengths(pipes)) {
      return true;
    }
    double[] atM = TableColumn.AT.readSi(profile);
    double slackM = PipeLookup.stationingSlackM(PipeLookup.lengthM(pipes));
    return atM[0] > slackM
        || atM[atM.length - 1] < PipeLookup.lengthM(pipes) - slackM
        || TableColumn.ELEVATION.readAll(profile).contains(Optional.empty());
  }

  /** Without a branch, a design may list the station's valves in its header or with its main. */
  private static List<String> missingValves(StatedPiping piping) {
    Station station = piping.station();
    List<Pipe> pipes =
        piping.branchPipes().isEmpty()
            ? Stream.concat(
                    pipesOf(station.getHeader()).stream(),
                    pipesOf(station.getDischarge()).stream().limit(1))
                .toList()
            : piping.branchPipes();
    return Stream.concat(
            Stream.of("check-valve").filter(valve -> !lists(pipes, CHECK_VALVE)),
            Stream.of("plug-valve").filter(valve -> !lists(pipes, SHUTOFF_VALVE)))
        .toList();
  }

  /** A pump in a dry pit needs a valve that isolates it from the wet well. */
  private static boolean lacksSuctionValve(StatedPiping piping) {
    List<Pipe> pipes = piping.suctionPipes();
    return !pipes.isEmpty()
        && !lists(pipes, SHUTOFF_VALVE)
        && piping.typesOnSuction().anyMatch(type -> type == PumpType.DRY_PIT);
  }

  private static boolean lists(List<Pipe> pipes, Pattern valve) {
    return pipes.stream()
        .flatMap(pipe -> pipe.getFittings().stream())
        .anyMatch(fitting -> counts(fitting, valve));
  }

  private static boolean counts(Fitting fitting, Pattern valve) {
    return fitting.getKind() != null
        ? valve.matcher(fitting.getKind()).find()
        : valve.matcher(fitting.getLabel()).find()
            || MeasureReader.readIfValid(fitting.getK())
                .filter(k -> k.si() >= LUMPED_K)
                .isPresent();
  }

  /** The stated branch with any valve that it omits, or else a riser with usual fittings. */
  static List<PipeWithFittings> branch(StatedPiping piping, AnalysisContext context) {
    Station station = piping.station();
    if (lacksBranch(piping) && hasMainPipe(station)) {
      String fittings = "elbow-90 elbow-90 check-valve plug-valve tee";
      return PipeResolver.of(piping(station, BRANCH_FT, fittings), "branch", List.of(), context);
    }
    List<Figure> valves = missingValves(piping).stream().map(context.basis()::fitting).toList();
    return PipeResolver.of(piping.branch().orElse(null), piping.branchName(), valves, context);
  }

  /** The stated suction pipe with any valve that it omits, or else an intake if one is needed. */
  static List<PipeWithFittings> suction(StatedPiping piping, AnalysisContext context) {
    Station station = piping.station();
    if (lacksSuction(piping) && hasMainPipe(station)) {
      Piping intake = piping(station, SUCTION_FT, "entrance elbow-90 plug-valve");
      return PipeResolver.of(intake, "suction", List.of(), context);
    }
    List<Figure> valves =
        lacksSuctionValve(piping) ? List.of(context.basis().fitting("plug-valve")) : List.of();
    return PipeResolver.of(piping.suction().orElse(null), piping.suctionName(), valves, context);
  }

  private static boolean hasMainPipe(Station station) {
    return !pipesOf(station.getDischarge()).isEmpty();
  }

  /**
   * The stand-in station piping: iron pipe two thirds the size of the main, such as 4 in for 6 in.
   */
  private static Piping piping(Station station, double lengthFt, String fittings) {
    Pipe main = station.getDischarge().getPipes().getFirst();

    Pipe pipe = LiftFactory.eINSTANCE.createPipe();
    pipe.setLength(measure(lengthFt, "ft"));
    if (MeasureReader.isUnknown(main.getSize())) {
      pipe.setSize(EcoreUtil.copy(main.getSize()));
    } else {
      double sizeIn = Math.max(1, PipeLookup.nominalIn(main) * 2 / 3);
      pipe.setSize(measure(sizeIn, "in"));
      pipe.setBore(measure(sizeIn, "in"));
    }
    pipe.setMaterial("ductile-iron");
    for (String kind : fittings.split(" ")) {
      Fitting fitting = LiftFactory.eINSTANCE.createFitting();
      fitting.setKind(kind);
      pipe.getFittings().add(fitting);
    }
    Piping piping = LiftFactory.eINSTANCE.createPiping();
    piping.getPipes().add(pipe);
    return piping;
  }

  private static Measure measure(double value, String unit) {
    Measure measure = LiftFactory.eINSTANCE.createMeasure();
    measure.setNumber(BigDecimal.valueOf(value).toPlainString());
    measure.setUnit(unit);
    return measure;
  }

  /** A main's surveyed points. If they are incomplete, a dip and a crest are added at the ends. */
  static List<Profile.Point> points(
      Main main, List<Profile.Point> surveyed, AnalysisContext context) {
    return points(main, main.getProfile(), main.getPipes(), surveyed, context);
  }

  /** The same for a zone that carries a main's flow. */
  static List<Profile.Point> points(
      Main main, Zone zone, List<Profile.Point> surveyed, AnalysisContext context) {
    return points(main, zone.getProfile(), pipesOf(zone), surveyed, context);
  }

  private static List<Profile.Point> points(
      Main main,
      @Nullable Table profile,
      List<Pipe> pipes,
      List<Profile.Point> surveyed,
      AnalysisContext context) {
    Main last = FlowPaths.mainsFrom(main).getLast();
    List<Zone> zones = FlowPaths.zonesAfter(last);
    Optional<Quantity> outlet =
        MeasureReader.readIfValid(zones.isEmpty() ? last.getOutlet() : zones.getLast().getOutlet());
    if (!lacksProfile(profile, pipes) || outlet.isEmpty()) {
      return surveyed;
    }
    double lowestM =
        context.paths().stationsOn(main).stream()
            .flatMap(station -> Stream.ofNullable(station.getWetWell()))
            .flatMap(well -> MeasureReader.readIfValid(well.getOff()).stream())
            .mapToDouble(Quantity::si)
            .reduce(outlet.get().si(), Math::min);
    List<Profile.Point> points = new ArrayList<>(surveyed);
    points.addFirst(point(0, lowestM - RELIEF_M));
    double endM =
        PipeLookup.hasLengths(pipes) ? PipeLookup.lengthM(pipes) : points.getLast().at().si();
    points.addLast(point(endM, outlet.get().si() + RELIEF_M));
    return List.copyOf(points);
  }

  private static Profile.Point point(double atM, double elevationM) {
    return new Profile.Point(
        new Quantity(atM, Kind.STATIONING),
        Figure.assumed(
            "Invert",
            new Quantity(elevationM, Kind.ELEVATION),
            "A main without a profile may reach {}."),
        Optional.empty());
  }

  /** A locator that places each stand-in, which is in no text, at the design as a whole. */
  public static Locator locating(Locator locator, EObject design) {
    return new Locator() {
      @Override
      public Place of(EObject element) {
        return locator.of(element.eResource() == null ? design : element);
      }

      @Override
      public Place of(EObject element, EStructuralFeature feature, int index) {
        return element.eResource() == null ? of(element) : locator.of(element, feature, index);
      }
    };
  }
}
