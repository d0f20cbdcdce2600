package org.volute.sizing;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.dsl.edit.DesignSource;
import org.volute.hydraulics.catalog.PipeCatalog;
import org.volute.hydraulics.catalog.PipeFamily;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.model.lift.Design;
import org.volute.model.lift.Impeller;
import org.volute.model.lift.Inverts;
import org.volute.model.lift.LiftFactory;
import org.volute.model.lift.Load;
import org.volute.model.lift.Main;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Named;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Pump;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Sizing;
import org.volute.model.lift.Station;
import org.volute.model.lift.Thrust;
import org.volute.model.lift.WetWell;
import org.volute.model.lift.Zone;
import org.volute.model.source.Place;
import org.volute.model.topology.FlowPaths;
import org.volute.model.values.ElementTitles;
import org.volute.model.values.LoadCounts;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.PipeLookup;
import org.volute.model.values.SizingVariables;
import org.volute.rules.Scope;
import org.volute.rules.packs.InstalledPack;

/** What the {@code sizing} block lets the search change. It also collects the search's notes. */
final class SearchSpace {
  private static final double[] USUAL_WELLS_FT = {4, 5, 6, 8, 10, 12};
  private static final double[] USUAL_WELLS_M = {1.2, 1.5, 1.8, 2.4, 3, 3.6};

  /** The sizes to try for a gravity pipe that has no wall class. */
  private static final List<Double> USUAL_SEWERS_IN =
      List.of(6.0, 8.0, 10.0, 12.0, 15.0, 18.0, 21.0, 24.0, 27.0, 30.0, 36.0);

  final Design design;
  final Sizing block;
  final DesignSource source;
  final FlowPaths paths;

  final InstalledPack pack;
  private final Set<Text> notes = new LinkedHashSet<>();
  private final Set<Text> assumptions = new LinkedHashSet<>();

  /** The design must have no errors. */
  SearchSpace(DesignSource source, Optional<InstalledPack> standard) {
    this.source = source;
    design = source.model();
    paths = new FlowPaths(design);
    block = Objects.requireNonNullElseGet(design.getSizing(), LiftFactory.eINSTANCE::createSizing);
    pack =
        standard.orElseGet(
            () ->
                stop(
                    design, "Name a standard in the project. Only its rules can say what passes."));
    design.eAllContents().forEachRemaining(this::requireKnown);
  }

  private void requireKnown(EObject element) {
    if (element instanceof Measure measure && MeasureReader.isUnknown(measure)
        || element instanceof Pipe pipe && PipeLookup.lacksMaterial(pipe)
        || element instanceof Load load && LoadCounts.isUnknown(load)) {
      stop(
          element,
          "State a value in place of this '?', since no size can be shown to pass without it. A pipe's size may be a guess.");
    }
  }

  /** Whether an element may change. One that no rule checks may not, as any size would pass. */
  boolean frees(Named element, Scope<?> kind) {
    boolean checked = pack.hasRulesFor(kind);
    if (!checked) {
      note("{} is kept, since the standard has no rules for it.", ElementTitles.of(element));
    }
    return checked && !keeps(element.getName());
  }

  /** Ends the search by throwing, with a message about the input that an element lacks. */
  <T> T stop(EObject element, String template, Object... arguments) {
    return Result.<T>missing(source.locator().of(element), template, arguments).get();
  }

  void note(String template, Object... arguments) {
    notes.add(Text.of(template, arguments));
  }

  void assume(String template, Object... arguments) {
    assume(Text.of(template, arguments));
  }

  void assume(Text assumption) {
    assumptions.add(assumption);
  }

  /** The defaults of the search, which no standard sets. */
  List<Text> assumptions() {
    return List.copyOf(assumptions);
  }

  /** What was left out, and how far the search goes. */
  List<Text> notes() {
    return List.copyOf(notes);
  }

  /** Whether a word or a name stands on a {@code keep} line. */
  boolean keeps(String word) {
    return block.getKept().contains(word);
  }

  /** The pumps that the block names, or else all pumps. */
  List<Pump> pumps() {
    return block.getPumps().isEmpty()
        ? SizingVariables.pumpsOf(design)
        : block.getPumps().stream().distinct().toList();
  }

  /** The places of every pump definition, imported ones included, and of their parts. */
  Set<Place> placesInPumps() {
    Set<Place> places = new HashSet<>();
    for (Pump pump : SizingVariables.pumpsOf(design)) {
      places.add(source.locator().of(pump));
      pump.eContents().forEach(part -> places.add(source.locator().of(part)));
      for (Impeller impeller : pump.getImpellers()) {
        impeller.eContents().forEach(part -> places.add(source.locator().of(part)));
      }
    }
    return places;
  }

  /** The pump counts to try: the block's, or else the written count and one more, up to four. */
  List<Integer> counts(int written) {
    return (block.getCounts().isEmpty()
            ? Stream.of(written, written + 1).filter(count -> count == written || count <= 4)
            : block.getCounts().stream().map(count -> (int) MeasureReader.read(count).si()))
        .distinct()
        .sorted()
        .toList();
  }

  /** The diameters to try for a round well with this number of pumps, rising. */
  List<Quantity> wellDiameters(Measure written, int pumps, int writtenPumps) {
    boolean metric = ValueOverrides.isMetric(written);
    if (!block.getWellDiameters().isEmpty()) {
      return rising(block.getWellDiameters().stream().map(MeasureReader::read));
    }
    List<Quantity> usual =
        DoubleStream.of(metric ? USUAL_WELLS_M : USUAL_WELLS_FT)
            .mapToObj(size -> Kind.LENGTH.of(size, metric ? Unit.METRE : Unit.FOOT))
            .toList();
    assume(
        "To hold its pumps, a well is at least {} wide for two, {} for three and {} for four, unless you have written a narrower one. To try one of over {}, list the sizes as 'well-diameter' lines in a 'sizing' block.",
        usual.get(2),
        usual.get(3),
        usual.get(4),
        usual.getLast());
    Quantity least = usual.get(Math.min(pumps == 1 ? 0 : pumps, usual.size() - 1));
    Quantity own = MeasureReader.read(written);
    return rising(
        Stream.concat(Stream.of(own), usual.stream())
            .filter(
                size ->
                    size.compareWith(least) >= 0
                        || pumps <= writtenPumps && size.compareWith(own) >= 0));
  }

  static List<Quantity> rising(Stream<Quantity> values) {
    NavigableSet<Quantity> distinct = new TreeSet<>(Quantity::compareWith);
    values.forEach(distinct::add);
    return List.copyOf(distinct);
  }

  /** The nominal sizes in inches that a pipe can take, rising; none if it must stay as it is. */
  List<Double> sizesIn(Pipe pipe, String name) {
    if (pipe.getBore() != null || pipe.getWall() != null) {
      note("{} states its own bore or wall, which holds for one size only, so it is kept.", name);
      return List.of();
    }
    if (pipe.eContainer() instanceof Reach reach && reach.getSiphon() != null) {
      note("{} is an inverted siphon, so its size is kept.", name);
      return List.of();
    }
    if (pipe.eContainer() instanceof Reach reach && reach.isAsBuilt()) {
      note("{} is marked as built, so its size is kept.", name);
      return List.of();
    }
    if (pipe.eContainer() instanceof Main main && holdsForOneSize(main)) {
      note(
          "{} states a recurring surge or the soil's hold on its pipe. Those are for one size only, so it is kept.",
          main.getName());
      return List.of();
    }
    PipeFamily family = PipeLookup.family(pipe).orElseThrow();
    Optional<List<Double>> listed =
        PipeLookup.wallClass(pipe, family)
            .map(id -> List.copyOf(family.classes().get(id).keySet()));
    List<Double> asked =
        block.getPipeSizes().stream()
            .map(size -> family.nominalIn(MeasureReader.read(size).si()))
            .distinct()
            .sorted()
            .toList();
    double leastIn = Math.min(PipeCatalog.SMALLEST_USUAL_IN, PipeLookup.nominalIn(pipe));
    List<Double> sizes =
        asked.isEmpty()
            ? listed.orElse(USUAL_SEWERS_IN).stream().filter(size -> size >= leastIn).toList()
            : asked.stream().filter(listed.orElse(asked)::contains).toList();
    if (sizes.isEmpty()) {
      note("The pipe family of {} has none of the stated sizes, so it is kept.", name);
    }
    return sizes;
  }

  private static boolean holdsForOneSize(Main main) {
    Thrust thrust = main.getThrust();
    return main.getRecurringSurge() != null
        || thrust != null && (thrust.getFriction() != null || thrust.getResistance() != null);
  }

  /** Whether the model, trim and number of a station's pumps must stay. If so, a note says why. */
  boolean keepsPumpsOf(Station station) {
    String name = station.getName();
    if (station.getPumps().size() > 1) {
      note("{} has pumps of several models, which are kept.", name);
    } else if (station.getPumps().getFirst().getBooster() != null) {
      note("The pumps of {} have boosters, so they are kept.", name);
    } else if (mainsFedBy(station).anyMatch(main -> main.getRecurringSurge() != null)) {
      note(
          "The stated recurring surge holds for the pumps of {} as they are, so they are kept.",
          name);
    } else {
      return false;
    }
    return true;
  }

  private Stream<Main> mainsFedBy(Station station) {
    return design.getMains().stream()
        .filter(
            main -> main == station.getSecondMain() || paths.stationsOn(main).contains(station));
  }

  /** Whether a well's diameter must stay. If its shape is the cause, a note says so. */
  boolean keepsDiameterOf(WetWell well) {
    boolean shaped = well.getHopper() != null || well.getAreas() != null;
    if (shaped && well.getDiameter() != null) {
      note(
          "The well of {} has a hopper or a table of areas, so its diameter is kept.",
          ((Station) well.eContainer()).getName());
    }
    return shaped || keeps("well");
  }

  Stream<Inverts> reachesInto(Station station) {
    return paths.upstreamOf(station, Reach.class).stream()
        .flatMap(reach -> Stream.ofNullable(reach.getInverts()));
  }

  /** The outlet elevations of the mains and zones that end in a station's well. */
  Stream<Measure> outletsInto(Station station) {
    return Stream.concat(
        paths.upstreamOf(station, Main.class).stream()
            .flatMap(main -> Stream.ofNullable(main.getOutlet())),
        paths.upstreamOf(station, Zone.class).stream()
            .flatMap(zone -> Stream.ofNullable(zone.getOutlet())));
  }
}
