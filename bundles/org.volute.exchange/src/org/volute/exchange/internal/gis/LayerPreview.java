package org.volute.exchange.internal.gis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetPreview;
import org.volute.exchange.ImportPreview;
import org.volute.exchange.ImportRequest;
import org.volute.exchange.internal.layer.Feature;
import org.volute.exchange.internal.layer.Layer;
import org.volute.hydraulics.units.Unit;

/** Shows the attributes of a layer's lines, or of its points, as a sheet. */
record LayerPreview(Layer layer, boolean points) {
  private static final int MOST_ROWS = 100;
  private static final int MOST_COLUMNS = 200;

  /**
   * Previews the part of the layers that the request names as its sheet, or else the first lines.
   *
   * @param read the attributes as far as the import has come to them
   */
  static Optional<ImportPreview> of(
      List<Layer> layers, List<Attributes> read, ImportRequest request) {
    List<LayerPreview> all =
        Stream.of(false, true)
            .flatMap(points -> layers.stream().map(layer -> new LayerPreview(layer, points)))
            .filter(part -> !part.features().isEmpty())
            .toList();
    return Stream.concat(
            all.stream().filter(part -> request.sheet().equals(Optional.of(part.name()))),
            all.stream())
        .findFirst()
        .map(
            shown ->
                new ImportPreview(
                    shown.points ? ImportRequest.Contents.MANHOLES : ImportRequest.Contents.PIPES,
                    all.stream().map(LayerPreview::name).toList(),
                    shown.grid(read)));
  }

  private String name() {
    return (points ? "Points of " : "Lines of ") + layer.name();
  }

  private List<Feature> features() {
    List<Feature> drawn = layer.drawnAs(points ? Feature.Form.POINT : Feature.Form.LINE);
    boolean onlyTable = layer.drawnAs(Feature.Form.UNDRAWN).size() == layer.features().size();
    return onlyTable && !points ? layer.features() : drawn;
  }

  private SheetPreview grid(List<Attributes> read) {
    List<Feature> features = features();
    List<String> headings =
        features.stream()
            .flatMap(feature -> feature.attributes().keySet().stream())
            .distinct()
            .limit(MOST_COLUMNS)
            .toList();
    Optional<Attributes> attributes =
        read.stream().filter(each -> each.isOf(layer.name(), points)).findFirst();
    return new SheetPreview(
        name(),
        false,
        features.stream()
            .limit(MOST_ROWS)
            .map(
                feature ->
                    new SheetPreview.Row(
                        feature.number(), headings.stream().map(feature::text).toList(), false))
            .toList(),
        headings.stream()
            .map(
                heading ->
                    new SheetPreview.Column(
                        "",
                        heading,
                        heading,
                        attributes.flatMap(found -> found.meaningOf(heading)).map(Meaning::word),
                        attributes.flatMap(found -> found.unitOf(heading)).map(Unit::symbol)))
            .toList(),
        Stream.of(Meaning.values())
            .filter(meaning -> meaning.isOfPoints() == points)
            .map(meaning -> new SheetPreview.Meaning(meaning.word(), units(meaning), false))
            .toList());
  }

  private static List<String> units(Meaning meaning) {
    if (meaning == Meaning.SLOPE) {
      return List.of("%");
    }
    return meaning.isNumber() && meaning != Meaning.ROUGHNESS
        ? List.of("ft", "m", "in", "cm", "mm")
        : List.of();
  }
}
