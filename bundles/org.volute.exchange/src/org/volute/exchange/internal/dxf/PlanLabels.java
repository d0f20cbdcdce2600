package org.volute.exchange.internal.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.volute.exchange.internal.plan.PlanLine;

/** Writes the labels of a plan where they are clearest of its lines and of one another. */
final class PlanLabels {
  /** The places to try along a pipe, as shares of its length. */
  private static final double[] ALONG = {0.5, 0.35, 0.65, 0.2, 0.8};

  /** The directions to try from a point, in eighths of a turn from east. */
  private static final int[] AROUND = {2, 6, 0, 4, 1, 3, 7, 5};

  /** The distances to try from a point or a pipe, in text heights. Past the first is a leader. */
  private static final double[] AWAY = {2, 6, 11, 18};

  private final View view;
  private final DrawingUnits units;
  private final FreeSpace space;

  /** Starts with all that the view has drawn so far. */
  PlanLabels(View view, DrawingUnits units) {
    this.view = view;
    this.units = units;
    space = new FreeSpace(view.text);
    view.shapes.forEach(space::take);
  }

  /** Writes level lines of text beside a symbol. */
  void beside(Xy point, double radius, List<String> lines) {
    List<Supplier<List<Shape>>> choices = new ArrayList<>();
    for (double away : AWAY) {
      for (int eighth : AROUND) {
        choices.add(() -> toward(point, radius, eighth * Math.PI / 4, away, lines));
      }
    }
    write(choices);
  }

  private List<Shape> toward(
      Xy point, double radius, double direction, double away, List<String> lines) {
    double text = view.text;
    Xy near = point.turned(direction, radius + away * text, 0);
    long across = Math.round(StrictMath.cos(direction));
    double rise = Math.round(StrictMath.sin(direction)) * (lines.size() - 0.4) * View.LEADING / 2;
    Shape.Align align = Shape.Align.values()[1 - (int) across];
    List<Shape> shapes = block(lines, near.plus(0, rise * text), 0, align);
    if (away > AWAY[0]) {
      shapes.add(
          leader(
              point.turned(direction, radius + text / 2, 0), near.turned(direction, -text / 2, 0)));
    }
    return shapes;
  }

  /** Writes lines of text along a stretch of pipe, on either side of it. */
  void along(PlanLine line, double fromM, double toM, List<String> lines) {
    if (view.width(lines) > units.of(toM - fromM)) {
      beside(Xy.of(line.at((fromM + toM) / 2), units), 0, lines);
      return;
    }
    double text = view.text;
    double half = (lines.size() - 1) * View.LEADING / 2;
    List<Supplier<List<Shape>>> choices = new ArrayList<>();
    for (double away : AWAY) {
      for (double share : ALONG) {
        double atM = fromM + share * (toM - fromM);
        Xy point = Xy.of(line.at(atM), units);
        double direction = readable(line.directionAt(atM));
        for (int side = 1; side >= -1; side -= 2) {
          double left = side * text;
          choices.add(
              () -> {
                Xy middle = point.turned(direction, 0, left * (away + 0.5 + half));
                List<Shape> shapes = block(lines, middle, direction, Shape.Align.MIDDLE);
                if (away > AWAY[0]) {
                  shapes.add(leader(point, point.turned(direction, 0, left * (away - 0.5))));
                }
                return shapes;
              });
        }
      }
    }
    write(choices);
  }

  /** Writes a station beside its tick, if there is room on either side of the pipe. */
  void station(Xy point, double direction, String station) {
    double turned = readable(direction);
    for (int side = -1; side <= 1; side += 2) {
      Xy at = point.turned(turned, 0, side * 2.2 * view.text);
      Shape label =
          new Shape.Label(Layer.STATIONING, station, at, view.text, turned, Shape.Align.MIDDLE);
      if (space.overlaps(List.of(label)) == 0) {
        write(List.of(() -> List.of(label)));
        return;
      }
    }
  }

  private void write(List<Supplier<List<Shape>>> choices) {
    for (Shape shape : space.best(choices)) {
      view.shapes.add(shape);
      space.take(shape);
    }
  }

  private static Shape leader(Xy from, Xy to) {
    return new Shape.Path(Layer.LEADER, "", List.of(from, to), false);
  }

  private List<Shape> block(List<String> lines, Xy middle, double direction, Shape.Align align) {
    List<Shape> shapes = new ArrayList<>();
    for (int row = 0; row < lines.size(); row++) {
      double left = ((lines.size() - 1) / 2.0 - row) * View.LEADING * view.text;
      shapes.add(
          new Shape.Label(
              Layer.PLAN_TEXT,
              lines.get(row),
              middle.turned(direction, 0, left),
              view.text,
              direction,
              align));
    }
    return shapes;
  }

  /** A direction, or its opposite if text along it would be upside down. */
  private static double readable(double direction) {
    double limit = Math.PI / 2 + 1e-6;
    return direction > limit
        ? direction - Math.PI
        : direction < limit - Math.PI ? direction + Math.PI : direction;
  }
}
