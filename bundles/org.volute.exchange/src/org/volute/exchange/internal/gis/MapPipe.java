package org.volute.exchange.internal.gis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.volute.exchange.internal.layer.Feature;
import org.volute.exchange.internal.layer.Vertex;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.exchange.internal.sewer.Conduit;

/** A pipe of a layer, while its ends and its direction are worked out. */
final class MapPipe {
  /** What is known at one end of a pipe. */
  static final class End {
    Optional<String> name = Optional.empty();

    /** Set once the ends are joined. */
    String node = "";
  }

  /** The levels that a pipe's attributes give for one of its ends. */
  record Levels(Optional<Amount> invert, Optional<Amount> rim) {
    double invertM() {
      return invert.map(Amount::si).orElse(Double.NaN);
    }
  }

  final int line;
  final Optional<String> label;

  /** Its label, or else its number in the file. */
  final String name;

  /** What is to be said of it. Each is the start of a sentence that lists such pipes. */
  final List<String> notes = new ArrayList<>();

  boolean pressurized;
  End from = new End();
  End to = new End();
  Levels upper = new Levels(Optional.empty(), Optional.empty());
  Levels lower = upper;

  /** Its line in plan, in meters; empty if it is not drawn. */
  List<Vertex> path = List.of();

  Optional<Amount> length = Optional.empty();
  Optional<Amount> size = Optional.empty();
  Optional<String> material = Optional.empty();
  OptionalDouble manningN = OptionalDouble.empty();

  MapPipe(Feature feature, Optional<String> label) {
    this.line = feature.line();
    this.label = label;
    this.name = label.orElse("feature " + feature.number());
  }

  List<End> ends() {
    return List.of(from, to);
  }

  /** Where an end is drawn. */
  Optional<Vertex> place(End end) {
    return path.isEmpty()
        ? Optional.empty()
        : Optional.of(end == from ? path.getFirst() : path.getLast());
  }

  boolean namesAnEnd() {
    return from.name.isPresent() || to.name.isPresent();
  }

  /** Makes it flow the other way. The upper levels move to the new upper end. */
  void turn() {
    End start = from;
    from = to;
    to = start;
    path = path.reversed();
  }

  Conduit conduit() {
    return new Conduit(
        label,
        line,
        from.node,
        to.node,
        length,
        size,
        material,
        upper.invert,
        lower.invert,
        manningN);
  }
}
