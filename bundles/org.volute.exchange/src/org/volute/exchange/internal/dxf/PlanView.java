package org.volute.exchange.internal.dxf;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.volute.exchange.internal.plan.LayoutPoint;
import org.volute.exchange.internal.plan.PlanLayout;
import org.volute.exchange.internal.plan.PlanLine;
import org.volute.hydraulics.units.Tolerance;
import org.volute.model.lift.Main;
import org.volute.model.lift.Manhole;
import org.volute.model.lift.Node;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Station;
import org.volute.model.lift.Zone;
import org.volute.model.topology.FlowPaths;

/** The plan of a layout: its pipes with their stationing and sizes, and its structures. */
final class PlanView {
  private static final int MOST_TICKS = 500;

  private final PlanLayout layout;
  private final FlowPaths paths;
  private final DrawingUnits units;
  private final View view;
  private final Map<EObject, SewerLine.Leg> legs = new IdentityHashMap<>();

  /** The labels wait until every line is drawn. Stations come last, and may be left out. */
  private final List<Consumer<PlanLabels>> labels = new ArrayList<>();

  private final List<Consumer<PlanLabels>> stations = new ArrayList<>();

  PlanView(
      PlanLayout layout,
      FlowPaths paths,
      List<SewerLine> sewers,
      String title,
      DrawingUnits units) {
    this.layout = layout;
    this.paths = paths;
    this.units = units;
    List<SewerLine.Leg> drawn =
        sewers.stream()
            .flatMap(line -> line.legs().stream())
            .filter(leg -> layout.has(leg.reach()))
            .toList();
    drawn.forEach(leg -> legs.put(leg.reach(), leg));
    Bounds extent =
        Bounds.of(
            Stream.concat(
                    layout.nodes().values().stream(),
                    layout.lines().values().stream().flatMap(line -> line.points().stream()))
                .map(this::at));
    double textM = units.meters(Math.max(extent.width(), extent.height())) / 100;
    if (!drawn.isEmpty()) {
      textM = Math.min(textM, SewerLine.medianM(drawn) / 26);
    }
    view = new View(title, View.textFor(textM, units));
  }

  private Xy at(LayoutPoint point) {
    return Xy.of(point, units);
  }

  /** Draws the plan, with some sentences as its first notes. */
  View draw(List<String> notes) {
    notes.forEach(view::note);
    view.note(
        "Scale %s. Arrows show the flow. Stationing rises in the direction of flow."
            .formatted(units.scale(view.text)));
    layout.nodes().forEach(this::node);
    layout.lines().forEach(this::line);
    PlanLabels writer = new PlanLabels(view, units);
    labels.forEach(label -> label.accept(writer));
    stations.forEach(label -> label.accept(writer));
    if (!layout.isSchematic()) {
      northArrow();
    }
    return view.finish();
  }

  private void northArrow() {
    Bounds drawn = view.bounds();
    Xy tip = new Xy(drawn.right() + 5 * view.text, drawn.top() - 3 * view.text);
    view.line(Layer.NOTE, tip.plus(0, -6 * view.text), tip);
    view.arrowhead(Layer.NOTE, tip, Math.PI / 2);
    view.label(Layer.NOTE, "N", tip.plus(0, 2 * view.text), 0, Shape.Align.MIDDLE);
  }

  private void node(Node node, LayoutPoint point) {
    Xy center = at(point);
    String name = node.getName();
    double text = view.text;
    List<String> words = new ArrayList<>(List.of(name));
    if (node instanceof Manhole manhole) {
      view.shapes.add(new Shape.Circle(Layer.MANHOLE, name, center, 0.6 * text));
      Stated.meters(manhole.getRim()).ifPresent(rimM -> words.add("Rim " + units.level(rimM)));
    } else if (node instanceof Station) {
      view.polygon(Layer.STRUCTURE, name, Bounds.of(Stream.of(center)).widened(text).corners());
      words.add("Lift station");
    } else {
      view.polygon(
          Layer.STRUCTURE,
          name,
          List.of(
              center.plus(-text, 0),
              center.plus(0, -text),
              center.plus(text, 0),
              center.plus(0, text)));
      words.add("Outfall");
    }
    view.note("Structures and valves are symbols, and are not to scale.");
    labels.add(writer -> writer.beside(center, text / 2, words));
  }

  private void line(EObject element, PlanLine line) {
    String name = Stated.name(element);
    Layer layer =
        element instanceof Reach
            ? Layer.SEWER
            : element instanceof Main ? Layer.FORCE_MAIN : Layer.LOW_PRESSURE;
    view.path(
        line.toScale() ? layer : Layer.UNKNOWN_LENGTH,
        name,
        line.points().stream().map(this::at).toList());
    double lengthM = line.endM() - line.startM();
    if (units.of(lengthM) > 4 * view.text) {
      double arrowM = line.startM() + lengthM * 0.55;
      view.arrowhead(Layer.FLOW, at(line.at(arrowM)), line.directionAt(arrowM));
    }
    if (!line.toScale()) {
      view.omit("A pipe of unknown length is dashed in the schematic, and is not to scale.");
    } else if (element instanceof Reach) {
      Optional.ofNullable(legs.get(element)).ifPresent(leg -> ticks(line, leg.startM()));
    } else {
      ticks(line, Stated.firstStationM(element));
      devices(element, line);
      ends(element, line);
    }
    pipes(element, line);
  }

  /** Names each end of a main or a zone that neither a structure nor another pipe explains. */
  private void ends(EObject element, PlanLine line) {
    String name = Stated.name(element);
    double firstM = Stated.firstStationM(element);
    List<EObject> feeders = paths.upstreamOf(element);
    if (element instanceof Main
        && feeders.stream().noneMatch(feeder -> liesAt(feeder, line.at(line.startM())))) {
      List<String> words = new ArrayList<>(List.of("Start of " + name));
      feeders.stream()
          .filter(Station.class::isInstance)
          .forEach(station -> words.add("From " + Stated.name(station)));
      labels.add(writer -> writer.beside(at(line.points().getFirst()), 0, words));
    }
    Optional<EObject> next = Stated.receiver(element, paths);
    LayoutPoint end = line.points().getLast();
    boolean joins = PlanLayout.junctionOf(element).isPresent();
    if (next.filter(receiver -> liesAt(receiver, end)).isEmpty()) {
      view.path(Layer.STRUCTURE, "End of " + name, List.of(at(end)));
    }
    if (joins
        || next.filter(receiver -> receiver instanceof Zone || liesAt(receiver, end)).isEmpty()) {
      List<String> words =
          new ArrayList<>(List.of("End of " + name, "Sta " + units.station(firstM + line.endM())));
      next.ifPresent(receiver -> words.add((joins ? "Joins " : "To ") + Stated.name(receiver)));

      labels.add(writer -> writer.beside(at(end), 0, words));
    }
  }

  private boolean liesAt(EObject element, LayoutPoint point) {
    return element instanceof Node node
        && Optional.ofNullable(layout.nodes().get(node))
            .filter(position -> units.of(position.distanceM(point)) < 2 * view.text)
            .isPresent();
  }

  private void ticks(PlanLine line, double firstStationM) {
    double from = units.of(firstStationM + line.startM());
    double to = units.of(firstStationM + line.endM());
    double least = Math.max(10 * view.text, (to - from) / MOST_TICKS);
    double spacing = DrawingUnits.roundUp(Math.max(units.isUs() ? 100 : 20, least));
    for (long i = (long) Math.ceil(from / spacing - 1e-9); i * spacing <= to + 1e-6; i++) {
      double stationM = units.meters(i * spacing);
      Xy point = at(line.at(stationM - firstStationM));
      double direction = line.directionAt(stationM - firstStationM);
      view.line(
          Layer.STATIONING,
          point.turned(direction, 0, view.text / 2),
          point.turned(direction, 0, -view.text / 2));
      stations.add(writer -> writer.station(point, direction, units.roundStation(stationM)));
    }
  }

  private void devices(EObject element, PlanLine line) {
    for (Stated.Device device : Stated.devices(element)) {
      if (Tolerance.compare(device.atM(), line.startM()) >= 0
          && Tolerance.compare(device.atM(), line.endM()) <= 0) {
        Xy center = at(line.at(device.atM()));
        view.shapes.add(new Shape.Circle(Layer.VALVE, device.name(), center, view.text / 2));
        String station = "Sta " + units.station(Stated.firstStationM(element) + device.atM());
        labels.add(writer -> writer.beside(center, view.text / 2, List.of(device.name(), station)));
      }
    }
  }

  /** Labels each pipe along its own stretch, or along the whole line if a length is unknown. */
  private void pipes(EObject element, PlanLine line) {
    Optional<String> title =
        Optional.ofNullable(
            element instanceof Reach reach ? reach.getLabel() : Stated.name(element));
    List<Pipe> pipes = PlanLayout.pipesOf(element);
    if (pipes.isEmpty()) {
      title.ifPresent(
          name ->
              labels.add(writer -> writer.along(line, line.startM(), line.endM(), List.of(name))));
    }
    boolean measured = PlanLayout.lengthM(element).isPresent();
    double startM = 0;
    for (Pipe pipe : pipes) {
      double fromM = measured ? startM : line.startM();
      double toM = measured ? startM + Stated.meters(pipe.getLength()).orElseThrow() : line.endM();
      List<String> words =
          List.of(
              title.map(name -> name + ": ").orElse("") + Stated.length(pipe, units),
              Stated.product(pipe, units));
      labels.add(writer -> writer.along(line, fromM, toM, words));
      startM = toM;
    }
  }
}
