package org.volute.exchange.internal.gis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.ImportRequest;
import org.volute.exchange.internal.layer.Feature;
import org.volute.exchange.internal.layer.Layer;
import org.volute.exchange.internal.layer.Vertex;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.exchange.internal.sewer.Conduit;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;

/** Reads the lines of one layer as pipes, each value in its unit. */
final class PipeLayer {

  private static final Pattern EXPLICIT_UPSTREAM = Pattern.compile(".*(up|^us|us$).*");
  private static final double SURE_SHARE = 0.75;
  private static final double LENGTH_SLACK = 0.1;
  private static final double LENGTH_SLACK_M = 3;
  private static final double LEAST_N = 0.008;
  private static final double GREATEST_N = 0.03;

  private final List<Feature> features;
  private final LiftText text;
  final Attributes attributes;
  private final UnitEvidence evidence;
  private final List<MapPipe> pipes = new ArrayList<>();
  private final double[] lengthsM;
  private final List<Unit> units = new ArrayList<>();
  private final Map<Meaning, NumberColumn> levels = new EnumMap<>(Meaning.class);
  private Optional<Unit> elevationUnit = Optional.empty();

  PipeLayer(Layer layer, ImportRequest request, LiftText text) throws SheetException {
    this.text = text;
    features = layer.drawnAs(Feature.Form.LINE, Feature.Form.UNDRAWN);
    attributes = new Attributes(layer.name(), features, false, request.columns());
    evidence = new UnitEvidence(attributes, text);
    lengthsM = new double[features.size()];
  }

  /** The unit of the layer's elevations, if it has any. */
  Optional<Unit> elevationUnit() {
    return elevationUnit;
  }

  /** The units of its lengths and sizes. */
  List<Unit> units() {
    return units;
  }

  boolean hasInverts() {
    return levels.containsKey(Meaning.UPSTREAM_INVERT)
        || levels.containsKey(Meaning.DOWNSTREAM_INVERT);
  }

  /** Returns the pipes in service, and adds the others to {@code leftOut}. */
  List<MapPipe> read(PlanFrame frame, PlanFrame.Placing placing, List<MapPipe> leftOut)
      throws SheetException {
    Function<Feature, Optional<String>> from = attributes.words(Meaning.FROM);
    Function<Feature, Optional<String>> to = attributes.words(Meaning.TO);
    Function<Feature, Optional<String>> label = attributes.words(Meaning.LABEL);
    Function<Feature, Optional<String>> material = attributes.words(Meaning.MATERIAL);
    for (Feature feature : features) {
      MapPipe pipe = new MapPipe(feature, label.apply(feature));
      pipe.from.name = from.apply(feature);
      pipe.to.name = to.apply(feature);
      pipe.material = material.apply(feature);
      draw(pipe, feature, placing);
      pipes.add(pipe);
    }
    Optional<NumberColumn> lengths = evidence.lengths(lengthsM);
    lengths.flatMap(NumberColumn::unit).ifPresent(units::add);
    readSizes(lengths.flatMap(NumberColumn::unit));
    readLengths(lengths, units.isEmpty() ? frame.unit() : UnitEvidence.family(units.getFirst()));
    PipeKinds kinds = new PipeKinds(attributes, features, text);
    List<MapPipe> kept = new ArrayList<>();
    for (int i = 0; i < pipes.size(); i++) {
      MapPipe pipe = pipes.get(i);
      pipe.pressurized = kinds.isPressurized(features.get(i));
      if (kinds.isLined(features.get(i))) {
        pipe.material = Optional.of((pipe.material.orElse("") + " with a liner").strip());
        pipe.notes.add(
            "A lined pipe is narrower than its size, so its material is left unknown. State its 'bore'");
      }
      if (kinds.isSiphon(features.get(i))) {
        pipe.pressurized = false;
        pipe.size = Optional.empty();
        pipe.notes.add(
            "A siphon's size is left unknown, so that it gets no capacity by its slope. Add its size and its 'inverted-siphon' block");
      }
      Optional<String> exclusion =
          kinds.exclusion(features.get(i)).map(reason -> "Left out, since " + reason);
      if (pipe.path.isEmpty() && (pipe.from.name.isEmpty() || pipe.to.name.isEmpty())) {
        exclusion = Optional.of("Left out, with neither a line nor the names of both ends");
      }
      exclusion.ifPresent(pipe.notes::addFirst);
      (exclusion.isPresent() ? leftOut : kept).add(pipe);
    }
    readLevels();
    readRoughness();
    attributes.report(text, "lines");
    return kept;
  }

  /** Joins the parts of a line at their nearest ends. */
  private void draw(MapPipe pipe, Feature feature, PlanFrame.Placing placing) {
    Deque<Vertex> path = new ArrayDeque<>();
    for (List<Vertex> written : feature.parts()) {
      List<Vertex> part = written.stream().map(placing.toPlanM()).toList();
      if (path.isEmpty()) {
        path.addAll(part);
        continue;
      }
      Deque<Vertex> side =
          gapM(path.getLast(), part) <= gapM(path.getFirst(), part) ? path : path.reversed();
      Vertex end = side.getLast();
      if (gapM(end, part) > NodeJoiner.TOLERANCE_M) {
        pipe.notes.add("Drawn in parts that do not meet, and taken for one pipe");
      }
      (end.distance(part.getFirst()) <= end.distance(part.getLast()) ? part : part.reversed())
          .forEach(side::addLast);
    }
    double drawnM = feature.parts().stream().mapToDouble(placing.lengthM()).sum();
    boolean drawn =
        path.size() > 1
            && Double.isFinite(drawnM)
            && path.stream().allMatch(place -> Double.isFinite(place.x() + place.y()));
    pipe.path = drawn ? List.copyOf(path) : List.of();
    lengthsM[pipes.size()] = drawn ? drawnM : Double.NaN;
  }

  private static double gapM(Vertex end, List<Vertex> part) {
    return Math.min(end.distance(part.getFirst()), end.distance(part.getLast()));
  }

  private void readLengths(Optional<NumberColumn> column, Unit unit) {
    String drawn =
        String.format(
            Locale.US,
            "%,.1f %s",
            unit.fromSi(DoubleStream.of(lengthsM).filter(Double::isFinite).sum()),
            unit.symbol());
    if (column.isEmpty()) {
      text.remark(
          "The lengths are those of the drawn lines, which add up to %s on the ground.", drawn);
    } else {
      text.remark(
          "%s adds up to %s %s, and the drawn lines to %s on the ground.",
          column.get().heading(),
          String.format(Locale.US, "%,.1f", column.get().known().sum()),
          column.get().unit().orElse(unit).symbol(),
          drawn);
    }
    for (int i = 0; i < pipes.size(); i++) {
      MapPipe pipe = pipes.get(i);
      double drawnM = lengthsM[i];
      pipe.length = column.isPresent() ? column.get().amount(i, unit) : Optional.empty();
      if (pipe.length.isPresent()) {
        lengthsM[i] = pipe.length.get().si();
        if (Math.abs(lengthsM[i] - drawnM) > Math.max(LENGTH_SLACK_M, LENGTH_SLACK * drawnM)) {
          pipe.notes.add(
              "The recorded length was kept, though the drawn line differs by over a tenth");
        }
      } else if (drawnM > 0) {
        pipe.length = Optional.of(PlanFrame.rounded(drawnM, unit));
        column.ifPresent(
            recorded ->
                pipe.notes.add(
                    "With no " + recorded.heading() + ", the length is that of the drawn line"));
      }
    }
  }

  private void readSizes(Optional<Unit> lengthUnit) throws SheetException {
    Optional<NumberColumn> diameters = attributes.numbers(Meaning.SIZE);
    Optional<NumberColumn> widths = attributes.numbers(Meaning.WIDTH);
    Optional<NumberColumn> heights = attributes.numbers(Meaning.HEIGHT);
    Function<Feature, Optional<String>> shape = attributes.words(Meaning.SHAPE);
    Optional<NumberColumn> found = diameters.or(() -> widths).or(() -> heights);
    if (found.isEmpty()) {
      text.remark(
          "No attribute of %s gives the sizes. If one does, name it with --column NAME=size.",
          attributes.file());
      return;
    }
    NumberColumn sizes = evidence.sizes(found.get(), lengthUnit);
    Unit unit = sizes.unit().orElseThrow();
    units.add(unit);
    for (int i = 0; i < pipes.size(); i++) {
      boolean oblong =
          widths.isPresent()
              && heights.isPresent()
              && Math.abs(widths.get().values()[i] - heights.get().values()[i]) > 0;
      if (oblong || Conduit.isNotRound(shape.apply(features.get(i)).orElse(""))) {
        pipes.get(i).notes.add("Not round, so the size is unknown");
      } else {
        pipes.get(i).size = sizes.amount(i, unit).map(PipeLayer::nominal);
      }
    }
  }

  /** A size in inches or millimeters. A size of 0.667 ft is 8 in. */
  private static Amount nominal(Amount size) {
    Unit unit = UnitEvidence.family(size.unit()) == Unit.FOOT ? Unit.INCH : Unit.MILLIMETRE;
    return size.unit() == unit
        ? size
        : new Amount(Math.rint(unit.fromSi(size.si()) * 10) / 10, unit);
  }

  private void readRoughness() throws SheetException {
    Optional<NumberColumn> column = attributes.numbers(Meaning.ROUGHNESS);
    for (int i = 0; column.isPresent() && i < pipes.size(); i++) {
      double n = column.get().values()[i];
      if (n >= LEAST_N && n <= GREATEST_N) {
        pipes.get(i).manningN = OptionalDouble.of(n);
      } else if (!Double.isNaN(n)) {
        pipes
            .get(i)
            .notes
            .add(
                "The "
                    + column.get().heading()
                    + " is no Manning's n of a pipe, and was passed over");
      }
    }
  }

  private void readLevels() throws SheetException {
    for (Meaning meaning :
        List.of(
            Meaning.UPSTREAM_RIM,
            Meaning.DOWNSTREAM_RIM,
            Meaning.UPSTREAM_INVERT,
            Meaning.DOWNSTREAM_INVERT)) {
      attributes.numbers(meaning).ifPresent(column -> levels.put(meaning, column));
    }
    if (hasInverts()
        && attributes.names(Meaning.UPSTREAM_INVERT)
            != attributes.names(Meaning.DOWNSTREAM_INVERT)) {
      Meaning lacking =
          attributes.names(Meaning.UPSTREAM_INVERT)
              ? Meaning.DOWNSTREAM_INVERT
              : Meaning.UPSTREAM_INVERT;
      Meaning given =
          lacking == Meaning.UPSTREAM_INVERT ? Meaning.DOWNSTREAM_INVERT : Meaning.UPSTREAM_INVERT;
      if (!attributes.isChosen(given)) {
        throw attributes.refusal(
            "One attribute gives inverts, but none is known to give the " + lacking.word() + ".",
            "NAME=" + lacking.word());
      }
    }
    if (levels.isEmpty()) {
      return;
    }
    NumberColumn up = levels.get(Meaning.UPSTREAM_INVERT);
    NumberColumn down = levels.get(Meaning.DOWNSTREAM_INVERT);
    Optional<Unit> bySlopes = Optional.empty();
    boolean swapped = false;
    if (up != null && down != null) {
      bySlopes = bySlopes(up, down);
      swapped = isSwapped(up, down);
    }
    elevationUnit = Optional.of(evidence.elevations(levels, bySlopes, units));
    for (int i = 0; i < pipes.size(); i++) {
      MapPipe.Levels first =
          new MapPipe.Levels(level(Meaning.UPSTREAM_INVERT, i), level(Meaning.UPSTREAM_RIM, i));
      MapPipe.Levels second =
          new MapPipe.Levels(level(Meaning.DOWNSTREAM_INVERT, i), level(Meaning.DOWNSTREAM_RIM, i));
      pipes.get(i).upper = swapped ? second : first;
      pipes.get(i).lower = swapped ? first : second;
    }
  }

  private Optional<Unit> bySlopes(NumberColumn up, NumberColumn down) throws SheetException {
    for (NumberColumn slopes : attributes.possible(Meaning.SLOPE)) {
      Optional<Unit> unit = UnitEvidence.bySlopes(up, down, slopes, lengthsM);
      if (unit.isPresent()) {
        attributes.use(slopes.heading(), Meaning.SLOPE);
        return unit;
      }
      text.remark(
          "The slopes in %s do not agree with the inverts, which were kept.", slopes.heading());
    }
    return Optional.empty();
  }

  private Optional<Amount> level(Meaning meaning, int index) {
    NumberColumn column = levels.get(meaning);
    return column == null ? Optional.empty() : column.amount(index, elevationUnit.orElseThrow());
  }

  /**
   * Whether the attribute that seems to be the upstream invert is the lower one. "In" is the upper
   * end of a pipe to one city, and to another the end that goes into a manhole.
   */
  private boolean isSwapped(NumberColumn up, NumberColumn down) throws SheetException {
    int rising = 0;
    int sloped = 0;
    for (int i = 0; i < pipes.size(); i++) {
      double fall = up.values()[i] - down.values()[i];
      if (!pipes.get(i).pressurized && Math.abs(fall) > 0) {
        sloped++;
        rising += fall < 0 ? 1 : 0;
      }
    }
    boolean explicit = EXPLICIT_UPSTREAM.matcher(Meaning.plain(up.heading())).matches();
    if (up.chosen()
        || down.chosen()
        || 2 * rising < sloped
        || rising == 0
        || explicit && rising < 3) {
      return false;
    }
    if (rising < SURE_SHARE * sloped) {
      throw attributes.refusal(
          "From %s to %s, %d of %d pipes rise, so it is not clear which is the upstream invert."
              .formatted(
                  Spelling.quote(up.heading()), Spelling.quote(down.heading()), rising, sloped),
          up.heading() + "=upstream-invert");
    }
    text.remark(
        "Assumed: %1$s is the upstream invert and %2$s the downstream one, since %1$s is the higher in %3$d of %4$d sloping pipes.",
        down.heading(), up.heading(), rising, sloped);
    return true;
  }
}
