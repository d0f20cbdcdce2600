package org.volute.exchange.internal.gis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.ImportRequest;
import org.volute.exchange.internal.layer.Feature;
import org.volute.exchange.internal.layer.Layer;
import org.volute.exchange.internal.layer.Vertex;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Unit;

/** Reads the points of one layer as manholes. */
final class PointLayer {
  private static final double LEAST_DIAMETER_M = 0.55;
  private static final double GREATEST_DIAMETER_M = 2.5;

  /** Manholes are seldom narrower than 3 ft, so a smaller number is in meters. */
  private static final double LEAST_DIAMETER_FT = 3;

  private final List<Feature> features;
  final Attributes attributes;
  private final LiftText text;

  PointLayer(Layer layer, ImportRequest request, LiftText text) throws SheetException {
    this.text = text;
    features = layer.drawnAs(Feature.Form.POINT);
    attributes = new Attributes(layer.name(), features, true, request.columns());
  }

  /**
   * Reads the points.
   *
   * @param pipes the first layer of pipes, whose units these points are taken to share
   * @param ends the names that the pipes give their ends
   */
  List<MapPoint> read(PlanFrame.Placing placing, PipeLayer pipes, Set<String> ends)
      throws SheetException {
    Function<Feature, Optional<String>> name = names(ends);
    Map<Meaning, NumberColumn> levels = new EnumMap<>(Meaning.class);
    attributes.numbers(Meaning.RIM).ifPresent(column -> levels.put(Meaning.RIM, column));
    if (!pipes.hasInverts()) {
      attributes.numbers(Meaning.INVERT).ifPresent(column -> levels.put(Meaning.INVERT, column));
    }
    Unit unit =
        levels.isEmpty()
            ? Unit.METRE
            : new UnitEvidence(attributes, text)
                .elevations(
                    levels,
                    Optional.empty(),
                    pipes.elevationUnit().map(List::of).orElse(pipes.units()));
    Optional<NumberColumn> diameters = diameters();
    List<MapPoint> points = new ArrayList<>();
    for (int i = 0; i < features.size(); i++) {
      int index = i;
      Function<Meaning, Optional<Amount>> level =
          meaning ->
              Optional.ofNullable(levels.get(meaning))
                  .flatMap(column -> column.amount(index, unit));
      Vertex place = placing.toPlanM().apply(features.get(i).parts().getFirst().getFirst());
      if (Double.isFinite(place.x() + place.y())) {
        points.add(
            new MapPoint(
                name.apply(features.get(i)),
                place,
                level.apply(Meaning.RIM),
                level.apply(Meaning.INVERT),
                diameters.flatMap(column -> column.amount(index, unit))));
      }
    }
    attributes.report(text, "points");
    return points;
  }

  /** The name is in whichever attribute holds the most of the names that the pipes use. */
  private Function<Feature, Optional<String>> names(Set<String> ends) {
    Map<String, Set<String>> matches = new LinkedHashMap<>();
    Set<String> open = Set.copyOf(attributes.open());
    for (Feature feature : features) {
      for (String heading : feature.attributes().keySet()) {
        Attributes.word(feature, heading)
            .filter(word -> open.contains(heading) && ends.contains(word))
            .ifPresent(word -> matches.computeIfAbsent(heading, key -> new HashSet<>()).add(word));
      }
    }
    Optional<String> best =
        matches.entrySet().stream()
            .filter(entry -> 2 * entry.getValue().size() >= Math.min(ends.size(), features.size()))
            .max(
                Comparator.<Map.Entry<String, Set<String>>>comparingInt(
                        entry -> entry.getValue().size())
                    .thenComparing(
                        entry -> Meaning.MANHOLE.rank(Meaning.plain(entry.getKey())) >= 0))
            .map(Map.Entry::getKey);
    if (best.isEmpty() || attributes.isChosen(Meaning.MANHOLE)) {
      return attributes.words(Meaning.MANHOLE);
    }
    attributes.use(best.get(), Meaning.MANHOLE);
    return feature -> Attributes.word(feature, best.get());
  }

  private Optional<NumberColumn> diameters() throws SheetException {
    for (NumberColumn column : attributes.possible(Meaning.MANHOLE_DIAMETER)) {
      double median = NumberColumn.median(column.known());
      Optional<Unit> unit =
          column
              .unit()
              .or(
                  () ->
                      Stream.of(
                              Unit.MILLIMETRE,
                              Unit.INCH,
                              median < LEAST_DIAMETER_FT ? Unit.METRE : Unit.FOOT)
                          .filter(
                              each ->
                                  each.toSi(median) > LEAST_DIAMETER_M
                                      && each.toSi(median) < GREATEST_DIAMETER_M)
                          .findFirst());
      if (unit.isPresent()) {
        attributes.use(column.heading(), Meaning.MANHOLE_DIAMETER);
        text.remark(
            column.unit().isPresent()
                ? "The manholes' %s was read in %s."
                : "Assumed: the manholes' %s is in %s, since they then have the usual diameters.",
            column.heading(),
            UnitEvidence.word(unit.get()));
        return Optional.of(
            new NumberColumn(column.heading(), column.values(), unit, column.chosen()));
      }
    }
    return Optional.empty();
  }
}
