package org.volute.exchange.internal.gis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.volute.dsl.sheet.ColumnChoice;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ImportPreview;
import org.volute.exchange.ImportRequest;
import org.volute.exchange.internal.layer.Feature;
import org.volute.exchange.internal.layer.Layer;
import org.volute.exchange.internal.layer.LayerFiles;
import org.volute.exchange.internal.sewer.LooseEnds;
import org.volute.exchange.internal.sewer.SewerSurvey;
import org.volute.exchange.internal.sewer.SewerWriter;
import org.volute.exchange.internal.sewer.Structure;
import org.volute.exchange.internal.text.LiftText;
import org.volute.model.diagnostics.Spelling;

/** Turns a city's layers of pipes and manholes into a sewer and its force mains. */
public final class GisImport {
  /** The share of the work that is done once the files are read, and once the pipes are joined. */
  private static final double READ = 0.3;

  private static final double JOINED = 0.5;

  private final ImportRequest request;
  private final LiftText text = new LiftText();
  private final List<MapPipe> pipes = new ArrayList<>();
  private final List<MapPipe> leftOut = new ArrayList<>();
  private final List<MapPoint> points = new ArrayList<>();

  private final List<Attributes> attributes = new ArrayList<>();

  private GisImport(ImportRequest request) {
    this.request = request;
  }

  /** Reads the files of a request, which may hold lines, points or both, in any order. */
  public static ExchangedText read(ImportRequest request) throws SheetException {
    GisImport reader = new GisImport(request);
    PlanFrame frame = reader.readFeatures(reader.layers());
    reader.write(frame);
    return reader.text.finish(request.file());
  }

  /** Shows the attributes as they would be read. Only layers that cannot be opened are refused. */
  public static Optional<ImportPreview> preview(ImportRequest request) throws SheetException {
    GisImport reader = new GisImport(request);
    List<Layer> layers = reader.layers();
    try {
      reader.readFeatures(layers);
    } catch (SheetException e) {
      // The import itself tells the cause. The layers that it did not reach go by their names.
      for (Layer layer : layers) {
        reader.attributes.add(
            new Attributes(
                layer.name(), layer.drawnAs(Feature.Form.LINE), false, request.columns()));
        reader.attributes.add(
            new Attributes(
                layer.name(), layer.drawnAs(Feature.Form.POINT), true, request.columns()));
      }
    }
    return LayerPreview.of(layers, reader.attributes, request);
  }

  private List<Layer> layers() throws SheetException {
    List<Layer> layers = new ArrayList<>();
    int count = request.files().size();
    for (int i = 0; i < count; i++) {
      int before = i;
      Path file = request.files().get(i);
      try {
        layers.addAll(
            LayerFiles.read(
                file, done -> request.progress().accept(READ * (before + done) / count)));
      } catch (SheetException e) {
        throw i == 0 ? e : new SheetException(1, e.in(file.toString()));
      }
    }
    List<String> names = layers.stream().map(layer -> LayerFiles.stem(layer.name())).toList();
    for (String part : request.parts()) {
      if (!names.contains(part)) {
        throw new SheetException(
            1,
            "There is no layer " + Spelling.quote(part) + ". Name " + Spelling.either(names) + ".");
      }
    }
    layers.removeIf(
        layer ->
            !request.parts().isEmpty() && !request.parts().contains(LayerFiles.stem(layer.name())));
    Set<String> headings = new LinkedHashSet<>();
    layers.forEach(
        layer ->
            layer.features().forEach(feature -> headings.addAll(feature.attributes().keySet())));
    for (ColumnChoice choice : request.columns()) {
      if (headings.stream().noneMatch(choice.heading()::equalsIgnoreCase)) {
        throw new SheetException(
            1,
            "No feature has a value for "
                + Spelling.quote(choice.heading())
                + ". The attributes are "
                + String.join(", ", headings)
                + ".");
      }
    }
    return layers;
  }

  private PlanFrame readFeatures(List<Layer> layers) throws SheetException {
    List<Layer> withLines =
        layers.stream()
            .filter(
                layer ->
                    !layer.drawnAs(Feature.Form.LINE).isEmpty()
                        || layer.drawnAs(Feature.Form.UNDRAWN).size() == layer.features().size()
                            && !layer.features().isEmpty())
            .toList();
    if (withLines.isEmpty()) {
      throw new SheetException(
          1,
          "There are no lines here, and so no pipes. Give the layer of pipes too, as in 'volute import pipes.geojson manholes.geojson'.");
    }
    layers.forEach(layer -> layer.remarks().forEach(remark -> text.remark("%s", remark)));
    Layer first = withLines.getFirst();
    PlanFrame frame = PlanFrame.of(first, request, text);
    List<PipeLayer> pipeLayers = new ArrayList<>();
    for (Layer layer : withLines) {
      pipeLayers.add(new PipeLayer(layer, request, text));
      attributes.add(pipeLayers.getLast().attributes);
      pipes.addAll(pipeLayers.getLast().read(frame, frame.placing(layer, first, request), leftOut));
    }
    Set<String> ends = new HashSet<>();
    pipes.forEach(pipe -> pipe.ends().forEach(end -> end.name.ifPresent(ends::add)));
    for (Layer layer : layers) {
      if (!layer.drawnAs(Feature.Form.POINT).isEmpty()) {
        PointLayer manholes = new PointLayer(layer, request, text);
        attributes.add(manholes.attributes);
        points.addAll(
            manholes.read(frame.placing(layer, first, request), pipeLayers.getFirst(), ends));
      }
      int others =
          layer
              .drawnAs(
                  Feature.Form.OTHER,
                  withLines.stream().anyMatch(each -> each == layer)
                      ? Feature.Form.OTHER
                      : Feature.Form.UNDRAWN)
              .size();
      if (others > 0) {
        text.remark(
            "Left out the features of %s that are neither lines nor points: %d.",
            layer.name(), others);
      }
    }
    if (pipes.isEmpty()) {
      throw new SheetException(
          leftOut.getFirst().line,
          "No pipe can be kept. The first is "
              + leftOut.getFirst().notes.getFirst().replaceFirst("^L", "l")
              + ". To pass over an attribute, use --column NAME=ignore.");
    }
    return frame;
  }

  private void write(PlanFrame frame) throws SheetException {
    CutPipes.dropInverts(pipes);
    NodeJoiner nodes = new NodeJoiner(pipes, points, text);
    nodes.join();
    FlowDirection.settle(pipes, text);
    List<MapPipe> gravity = pipes.stream().filter(pipe -> !pipe.pressurized).toList();
    MapStructures.takeInverts(gravity, nodes, text);
    if (!gravity.isEmpty()
        && gravity.stream()
            .allMatch(pipe -> pipe.upper.invert().isEmpty() && pipe.lower.invert().isEmpty())) {
      text.remark(
          "No attribute gives inverts, so slopes and capacities are unknown. A slope alone does not fix them. If attributes do give them, name those with --column NAME=upstream-invert and --column NAME=downstream-invert.");
    }
    request.progress().accept(JOINED);
    project(frame);
    ForceMains mains = new ForceMains(pipes);
    List<Structure> structures = new MapStructures(gravity, nodes).structures(frame, mains);
    SewerSurvey survey =
        new SewerSurvey(
            request.name(), structures, gravity.stream().map(MapPipe::conduit).toList());
    LooseEnds ends = new LooseEnds(List.of(survey), request.drainsTo(), text);
    Set<String> kept =
        gravity.isEmpty()
            ? Set.copyOf(request.drainsTo().stream().toList())
            : new SewerWriter(text, request).write(ends.mended(survey));
    boolean whole = request.drainsTo().isEmpty();
    List<MapPipe> pressurized = whole ? mains.all() : mains.leadingTo(kept);
    if (gravity.isEmpty() && pressurized.isEmpty()) {
      throw new SheetException(
          1, "No pipe leads to " + Spelling.quote(request.drainsTo().orElseThrow()) + ".");
    }
    mains.write(pressurized, gravity.isEmpty() ? Set.of() : kept, frame, request, text.line(""));
    if (pressurized.size() < mains.all().size()) {
      Set<MapPipe> written = Set.copyOf(pressurized);
      text.remark(
          "Left out the force mains that lead elsewhere: %s.",
          PipeNotes.tally(mains.all().stream().filter(pipe -> !written.contains(pipe)).toList()));
    }
    PipeNotes.remark(
        Stream.concat(
                gravity.stream()
                    .filter(
                        pipe ->
                            whole
                                || kept.contains(pipe.from.node)
                                    && kept.contains(ends.node(pipe.to.node))),
                pressurized.stream())
            .toList(),
        pipe -> pipe.notes,
        text);
    PipeNotes.remark(leftOut, pipe -> pipe.notes.subList(0, 1), text);
    if (whole) {
      remarkOnLonePoints(structures, nodes);
    }
  }

  private void project(PlanFrame frame) {
    if (frame.grid().code().isPresent()) {
      text.project(request.name(), frame.grid().code());
    } else if (pipes.stream().anyMatch(pipe -> !pipe.path.isEmpty())) {
      text.remark(
          "The coordinates are the layer's own, in %s. Their system has no EPSG code that Volute knows, so the design names none.",
          frame.unit().symbol());
    }
  }

  private void remarkOnLonePoints(List<Structure> structures, NodeJoiner nodes) {
    Set<MapPoint> used =
        structures.stream()
            .flatMap(structure -> nodes.point(structure.name()).stream())
            .collect(Collectors.toSet());
    List<String> lone =
        points.stream()
            .filter(point -> !used.contains(point))
            .map(point -> point.name().orElse("one without a name"))
            .toList();
    text.list("No gravity pipe ends at these points, so they are left out", lone);
  }
}
