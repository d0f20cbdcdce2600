package org.volute.exchange.internal.epanet.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.inp.InpFile;
import org.volute.exchange.internal.text.LiftText;

/**
 * An EPANET model at time zero.
 *
 * @param links the pipes and valves that are not closed
 * @param closed the pipes and valves that are
 */
public record Network(
    Options options,
    Friction friction,
    Map<String, Node> nodes,
    List<Link> links,
    List<Link> closed,
    List<Pump> pumps,
    List<Control> controls) {

  /** Reads a model, or refuses it at the line of its first fault. */
  public static Network read(InpFile file, LiftText text) throws SheetException {
    Options options = new Options(file);
    Lookups lookups = new Lookups(file, options);
    Map<String, Node> nodes = new NodeReader(file, options, lookups, text).read();
    List<Control> controls = Control.read(file, options, nodes);
    LinkReader reader = new LinkReader(file, lookups, nodes, controls, text);
    List<Link> links = reader.links();
    Predicate<Link> isClosed = link -> link.setting().state() == Setting.State.CLOSED;
    return new Network(
        options,
        new Friction(options.units(), options.formula(), options.viscosityFt2s()),
        nodes,
        links.stream().filter(isClosed.negate()).toList(),
        links.stream().filter(isClosed).toList(),
        reader.pumps(options.units()),
        controls);
  }

  public EpanetUnits units() {
    return options.units();
  }

  public Node node(String id) {
    return Objects.requireNonNull(nodes.get(id));
  }

  /** Whether a node is a tank or a reservoir. */
  public boolean hasFreeSurface(String id) {
    return !(node(id) instanceof Node.Junction);
  }
}
