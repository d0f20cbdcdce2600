package org.volute.presentation.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.volute.presentation.charts.Chart;
import org.volute.presentation.charts.ChartPen;

/**
 * Finds room for labels in a plot, one after another. A label lies inside the frame, covers no mark
 * and no other label, and hides as little of the lines as it can.
 */
final class LabelPlacer {
  private static final double[] DISTANCES = {9, 18, 28, 40, 56, 78, 104, 135, 170};
  private static final int DIRECTIONS = 16;
  private static final double STEP = 5;
  private static final double MOST_STEPS = 200;
  private static final double INSET = 2;

  // What a label avoids, as the pixels that it will move farther from its point to do so.
  private static final double COST_OF_HIDING = 14;
  private static final double COST_OF_CROSSING = 40;
  private static final double COST_OF_NEXT_ANCHOR = 3;
  private static final double COST_OF_DOUBT = 25;

  /** A label this close to another mark, in pixels, could be taken for that mark's. */
  private static final double DOUBTFUL = 10;

  /** A label's box, and the point to which its leader runs. */
  record Place(PixelBox box, Chart.Point anchor) {}

  private final PixelBox frame;
  private final List<PixelBox> taken = new ArrayList<>();
  private final List<Chart.Point> marks = new ArrayList<>();
  private final List<Chart.Point> onLines = new ArrayList<>();
  private final List<Chart.Point> onLeaders = new ArrayList<>();

  LabelPlacer(PixelBox plot) {
    frame = plot.grown(-INSET);
  }

  /** Keeps every label off a box. */
  void reserve(PixelBox box) {
    taken.add(box);
  }

  void addMark(Chart.Point center, double radius) {
    marks.add(center);
    reserve(PixelBox.around(center, radius));
  }

  /** Keeps labels off a line where there is other room. A heavy solid line counts three times. */
  void avoid(List<Chart.Point> line, ChartPen pen) {
    boolean isHeavy = pen.dash() == ChartPen.Dash.SOLID && pen.width() > 1;
    Collections.nCopies(isHeavy ? 3 : 1, along(line)).forEach(onLines::addAll);
  }

  /** Points along a line and within the frame, a few pixels apart. */
  List<Chart.Point> along(List<Chart.Point> line) {
    List<Chart.Point> along = new ArrayList<>(line.subList(0, 1));
    for (int i = 1; i < line.size(); i++) {
      Chart.Point from = along.getLast();
      double across = line.get(i).x() - from.x();
      double down = line.get(i).y() - from.y();
      double steps = Math.min(MOST_STEPS, Math.floor(Math.hypot(across, down) / STEP));
      for (int step = 1; step <= steps; step++) {
        along.add(
            new Chart.Point(from.x() + across * step / steps, from.y() + down * step / steps));
      }
    }
    return along.stream().filter(frame.grown(INSET + 1)::holds).toList();
  }

  boolean isFree(PixelBox box) {
    if (!frame.holds(box)) {
      return false;
    }
    PixelBox padded = box.grown(1);
    for (PixelBox other : taken) {
      if (padded.meets(other)) {
        return false;
      }
    }
    return true;
  }

  /** Takes the best place near one of the anchors, of which the earlier are preferred. */
  Optional<Place> place(List<Chart.Point> anchors, double width, double height) {
    Optional<Place> best = Optional.empty();
    double leastCost = Double.POSITIVE_INFINITY;
    for (double distance : DISTANCES) {
      for (int i = 0; i < anchors.size(); i++) {
        double base = distance + i * COST_OF_NEXT_ANCHOR;
        for (int turn = 0; turn < DIRECTIONS && base < leastCost; turn++) {
          Place place = beside(anchors.get(i), distance, turn, width, height);
          double cost = isFree(place.box()) ? base + costOf(place, leastCost - base) : leastCost;
          if (cost < leastCost) {
            leastCost = cost;
            best = Optional.of(place);
          }
        }
      }
    }
    best.ifPresent(
        place -> {
          taken.add(place.box());
          onLeaders.addAll(leaderOf(place));
        });
    return best;
  }

  /** The turns start at the upper right, where a reader looks first. */
  private static Place beside(
      Chart.Point at, double distance, int turn, double width, double height) {
    double angle = 2 * Math.PI * turn / DIRECTIONS - Math.PI / 4;
    double across = Math.cos(angle);
    double down = Math.sin(angle);
    return new Place(
        new PixelBox(
            at.x() + across * distance + (Math.clamp(3 * across, -1, 1) - 1) * width / 2,
            at.y() + down * distance + (Math.clamp(1.5 * down, -1, 1) - 1) * height / 2,
            width,
            height),
        at);
  }

  private double costOf(Place place, double enough) {
    double cost =
        place.box().countOf(onLines) * COST_OF_HIDING
            + place.box().countOf(onLeaders) * COST_OF_CROSSING;
    if (cost < enough) {
      PixelBox near = place.box().grown(DOUBTFUL);
      PixelBox own = PixelBox.around(place.anchor(), 2);
      cost +=
          marks.stream().filter(mark -> near.holds(mark) && !own.holds(mark)).count()
              * COST_OF_DOUBT;
      List<Chart.Point> leader = leaderOf(place);
      for (PixelBox other : taken) {
        cost += other.holds(place.anchor()) ? 0 : other.countOf(leader) * COST_OF_CROSSING;
      }
      for (Chart.Point point : leader.subList(Math.min(2, leader.size()), leader.size())) {
        cost += PixelBox.around(point, STEP / 2).countOf(onLeaders) * COST_OF_HIDING;
      }
    }
    return cost;
  }

  private List<Chart.Point> leaderOf(Place place) {
    return along(List.of(place.anchor(), place.box().nearest(place.anchor())));
  }
}
