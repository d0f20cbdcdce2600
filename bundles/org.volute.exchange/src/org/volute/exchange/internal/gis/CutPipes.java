package org.volute.exchange.internal.gis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.volute.exchange.internal.layer.Vertex;

/**
 * Finds the pipes that were cut in pieces on the map. Each piece keeps the inverts of the whole
 * pipe, which would make it seem steeper than it is.
 */
final class CutPipes {
  private static final int MOST_COMPARED = 8;

  private CutPipes() {}

  /** Leaves out the inverts of pieces that lie end to end and have the same nodes and levels. */
  static void dropInverts(List<MapPipe> pipes) {
    for (List<MapPipe> alike :
        pipes.stream()
            .filter(pipe -> !pipe.path.isEmpty() && pipe.upper.invert().isPresent())
            .filter(pipe -> pipe.from.name.isPresent() && pipe.to.name.isPresent())
            .collect(
                Collectors.groupingBy(
                    pipe -> List.of(pipe.from.name, pipe.to.name, pipe.upper, pipe.lower)))
            .values()) {
      for (MapPipe pipe : alike) {
        if (alike.stream().limit(MOST_COMPARED).anyMatch(other -> lieEndToEnd(pipe, other))) {
          pipe.upper = new MapPipe.Levels(Optional.empty(), pipe.upper.rim());
          pipe.lower = new MapPipe.Levels(Optional.empty(), pipe.lower.rim());
          pipe.notes.add(
              "Drawn in pieces that each have the inverts of the whole pipe, so those are left out. Write the pieces as one reach");
        }
      }
    }
  }

  /** Two lines meet at one end, and lead away from each other. */
  private static boolean lieEndToEnd(MapPipe pipe, MapPipe other) {
    return Stream.of(pipe.path, pipe.path.reversed())
        .anyMatch(one -> continues(one, other.path) || continues(one, other.path.reversed()));
  }

  private static boolean continues(List<Vertex> one, List<Vertex> next) {
    return one.getLast().distance(next.getFirst()) < NodeJoiner.TOLERANCE_M
        && one.getFirst().distance(next.getLast())
            > NodeJoiner.TOLERANCE_M
                + Math.max(
                    one.getFirst().distance(one.getLast()),
                    next.getFirst().distance(next.getLast()));
  }
}
