package org.volute.exchange.internal.gis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.volute.exchange.internal.text.LiftText;

/**
 * Finds which way joined pipes flow, since a line may be drawn either way. Inverts meet at a
 * manhole, and sewers join far more often than they split.
 */
final class FlowDirection {
  private static final int MOST_COMPARED = 8;

  /** A pipe is turned only if that brings its inverts this much nearer to its neighbors'. */
  private static final double CLEARLY = 4;

  private static final int LEAST_SPLITS = 3;

  private final List<MapPipe> gravity;
  private final Map<String, List<MapPipe>> meeting = new HashMap<>();

  private FlowDirection(List<MapPipe> pipes) {
    gravity = pipes.stream().filter(pipe -> !pipe.pressurized).toList();
    for (MapPipe pipe : gravity) {
      pipe.ends()
          .forEach(end -> meeting.computeIfAbsent(end.node, key -> new ArrayList<>()).add(pipe));
    }
  }

  static void settle(List<MapPipe> pipes, LiftText text) {
    FlowDirection network = new FlowDirection(pipes);
    int byInverts = network.invertsAgainst();
    boolean named = network.gravity.stream().anyMatch(MapPipe::namesAnEnd);
    if (byInverts > 0 || byInverts == 0 && !named && network.mostlySplits()) {
      network.gravity.forEach(MapPipe::turn);
      text.remark(
          "Assumed: the sewers flow against the direction of the layer, since %s.",
          byInverts > 0
              ? "their inverts then meet at the manholes"
              : "they then join rather than split");
    } else if (byInverts == 0 && !named && !network.gravity.isEmpty()) {
      text.remark("Assumed: the sewers flow the way that their lines are drawn.");
    }
    for (MapPipe pipe : network.gravity) {
      if (!pipe.namesAnEnd() && network.isBackward(pipe)) {
        pipe.turn();
        pipe.notes.add("Turned, since the inverts then meet those of the next pipes");
      }
    }
  }

  /** The joints whose inverts meet better if all pipes are turned, less those that meet worse. */
  private int invertsAgainst() {
    int against = 0;
    for (MapPipe pipe : gravity) {
      for (MapPipe next : others(pipe, pipe.to)) {
        if (next.from.node.equals(pipe.to.node)) {
          double asIsM = Math.abs(pipe.lower.invertM() - next.upper.invertM());
          double turnedM = Math.abs(pipe.upper.invertM() - next.lower.invertM());
          against += (int) Math.signum(asIsM - turnedM);
        }
      }
    }
    return against;
  }

  private boolean mostlySplits() {
    long splits = gravity.size() - gravity.stream().map(pipe -> pipe.from.node).distinct().count();
    long joins = gravity.size() - gravity.stream().map(pipe -> pipe.to.node).distinct().count();
    return splits >= LEAST_SPLITS && splits > 2 * joins;
  }

  private List<MapPipe> others(MapPipe pipe, MapPipe.End end) {
    return meeting.getOrDefault(end.node, List.of()).stream()
        .limit(MOST_COMPARED)
        .filter(other -> other != pipe)
        .toList();
  }

  /** Only a pipe that shares its start with another's, or that ends nowhere, can be backward. */
  private boolean isBackward(MapPipe pipe) {
    boolean splits =
        others(pipe, pipe.from).stream().anyMatch(other -> other.from.node.equals(pipe.from.node));
    boolean endsNowhere =
        others(pipe, pipe.to).stream().noneMatch(other -> other.from.node.equals(pipe.to.node));
    double asIsM = stepM(pipe, pipe.from, pipe.upper) + stepM(pipe, pipe.to, pipe.lower);
    double turnedM = stepM(pipe, pipe.from, pipe.lower) + stepM(pipe, pipe.to, pipe.upper);
    return (splits || endsNowhere)
        && pipe.upper.invertM() > pipe.lower.invertM()
        && CLEARLY * turnedM < asIsM;
  }

  /** The least step from these levels to the invert of another pipe at an end; 0 if it has none. */
  private double stepM(MapPipe pipe, MapPipe.End end, MapPipe.Levels levels) {
    return others(pipe, end).stream()
        .mapToDouble(
            other ->
                Math.abs(
                    levels.invertM()
                        - (other.from.node.equals(end.node) ? other.upper : other.lower).invertM()))
        .filter(Double::isFinite)
        .min()
        .orElse(0);
  }
}
