package org.volute.exchange.internal.dxf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;

/**
 * Gathers what a profile shows, and then draws it on a grid that fits. Callouts stand in a row over
 * the grid, and the words for each stretch of pipe lie in bands under it.
 */
final class ProfileSheet {
  /** A point of a profile: its distance from the upstream end, and its elevation. */
  record Spot(double atM, double levelM) {}

  /** The words for a stretch of pipe. */
  record Stretch(double fromM, double toM, List<String> lines) {}

  private record Callout(double atM, double levelM, List<String> lines) {}

  private static final double UP = Math.PI / 2;

  /** The greatest height of the grid at the usual exaggeration, in text heights. */
  private static final double TALLEST = 100;

  private static final double SHORTEST = 6;
  private static final int MOST_GRID_LINES = 2000;

  final View view;
  private final DrawingUnits units;
  private final double firstStationM;
  private final DoubleSummaryStatistics distancesM = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics levelsM = new DoubleSummaryStatistics();
  private final List<Runnable> drawings = new ArrayList<>();
  private final List<Callout> callouts = new ArrayList<>();
  private final List<List<Stretch>> bands = new ArrayList<>();
  private double exaggeration = 10;

  ProfileSheet(View view, DrawingUnits units, double firstStationM, double lengthM) {
    this.view = view;
    this.units = units;
    this.firstStationM = firstStationM;
    distancesM.accept(0);
    distancesM.accept(lengthM);
  }

  void line(Layer layer, String subject, List<Spot> spots) {
    draw(spots, points -> view.path(layer, subject, points));
  }

  /** Draws a structure between two levels, or its center line if its width is zero. */
  void structure(String subject, double atM, double widthM, double bottomM, double topM) {
    if (widthM == 0) {
      line(Layer.PROFILE_STRUCTURE, subject, List.of(new Spot(atM, bottomM), new Spot(atM, topM)));
      return;
    }
    double half = units.of(widthM) / 2;
    draw(
        List.of(new Spot(atM, bottomM), new Spot(atM, topM)),
        ends -> {
          Xy low = ends.getFirst();
          Bounds box = new Bounds(low.x() - half, low.y(), low.x() + half, ends.getLast().y());
          view.polygon(Layer.PROFILE_STRUCTURE, subject, box.corners());
        });
  }

  void circle(Layer layer, String subject, Spot spot) {
    draw(
        List.of(spot),
        at -> view.shapes.add(new Shape.Circle(layer, subject, at.getFirst(), view.text / 2)));
  }

  private void draw(List<Spot> spots, Consumer<List<Xy>> drawing) {
    for (Spot spot : spots) {
      distancesM.accept(spot.atM());
      levelsM.accept(spot.levelM());
    }
    drawings.add(() -> drawing.accept(spots.stream().map(this::at).toList()));
  }

  /** Adds a callout, whose leader ends at a level, or at the top of the grid if that is lower. */
  void callout(double atM, double levelM, List<String> lines) {
    callouts.add(new Callout(atM, levelM, lines));
  }

  /** Adds a band under the grid, with its stretches from the upstream end. */
  void band(List<Stretch> stretches) {
    if (!stretches.isEmpty()) {
      bands.add(stretches);
    }
  }

  String station(double atM) {
    return "Sta " + units.station(firstStationM + atM);
  }

  /** Whether no level is known, so that there is nothing to draw. */
  boolean isEmpty() {
    return levelsM.getCount() == 0;
  }

  private Xy at(Spot spot) {
    return new Xy(x(spot.atM()), exaggeration * units.of(spot.levelM()));
  }

  private double x(double atM) {
    return units.of(firstStationM + atM);
  }

  View finish() {
    double relief = units.of(levelsM.getMax() - levelsM.getMin());
    if (relief * exaggeration > TALLEST * view.text) {
      exaggeration = DrawingUnits.roundDown(Math.max(1, TALLEST * view.text / relief));
    } else if (relief * exaggeration < SHORTEST * view.text) {
      exaggeration = DrawingUnits.roundUp(Math.min(50, SHORTEST * view.text / relief));
    }
    Bounds grid = grid(relief);
    drawings.forEach(Runnable::run);
    callouts(grid.top());
    double top = grid.bottom() - 5 * view.text;
    for (List<Stretch> band : bands) {
      top = band(band, top);
    }
    view.note(
        "Horizontal scale %s. Vertical exaggeration %s. Elevations are in %s."
            .formatted(
                units.scale(view.text),
                DrawingUnits.plain(exaggeration),
                units.isUs() ? "feet" : "meters"));
    return view.finish();
  }

  private Bounds grid(double relief) {
    double text = view.text;
    double length = units.of(distancesM.getMax() - distancesM.getMin());
    double across = DrawingUnits.roundUp(Math.max(8 * text, length / MOST_GRID_LINES));
    double up = DrawingUnits.roundUp(Math.max(3 * text / exaggeration, relief / 50));
    long left = (long) Math.floor((x(distancesM.getMin()) - text) / across);
    long right = (long) Math.ceil((x(distancesM.getMax()) + text) / across);
    long low = (long) Math.floor(units.of(levelsM.getMin()) / up - 0.3);
    long high = (long) Math.ceil(units.of(levelsM.getMax()) / up + 0.3);
    Bounds grid =
        new Bounds(
            left * across, low * up * exaggeration, right * across, high * up * exaggeration);
    for (long i = left; i <= right; i++) {
      Xy foot = new Xy(i * across, grid.bottom());
      view.line(Layer.GRID, foot, foot.plus(0, grid.height()));
      if (i > left || foot.x() >= 0) {
        String station = units.roundStation(units.meters(foot.x()));
        view.label(Layer.GRID_TEXT, station, foot.plus(0, -2 * text), 0, Shape.Align.MIDDLE);
      }
    }
    for (long i = low; i <= high; i++) {
      Xy start = new Xy(grid.left(), i * up * exaggeration);
      Xy end = start.plus(grid.width(), 0);
      view.line(Layer.GRID, start, end);
      String level = DrawingUnits.plain(i * up);
      view.label(Layer.GRID_TEXT, level, start.plus(-text, 0), 0, Shape.Align.END);
      view.label(Layer.GRID_TEXT, level, end.plus(text, 0), 0, Shape.Align.START);
    }
    return grid;
  }

  private void callouts(double top) {
    double text = view.text;
    double leading = View.LEADING * text;
    callouts.sort(Comparator.comparingDouble(Callout::atM));
    double[] middles =
        Spread.of(
            callouts.stream().mapToDouble(callout -> x(callout.atM())).toArray(),
            callouts.stream().mapToDouble(each -> (each.lines().size() + 1) * leading).toArray());
    for (int i = 0; i < middles.length; i++) {
      Callout callout = callouts.get(i);
      Xy target = at(new Spot(callout.atM(), callout.levelM()));
      Xy foot = new Xy(middles[i], top + 4 * text);
      double half = (callout.lines().size() - 1) * leading / 2;
      view.path(
          Layer.LEADER,
          "",
          List.of(
              new Xy(target.x(), Math.min(top, target.y())), new Xy(target.x(), top + text), foot));
      view.line(Layer.LEADER, foot.plus(-half - text / 2, 0), foot.plus(half + text / 2, 0));
      for (int row = 0; row < callout.lines().size(); row++) {
        Xy start = foot.plus(row * leading - half, text / 2);
        view.label(Layer.PROFILE_TEXT, callout.lines().get(row), start, UP, Shape.Align.START);
      }
    }
  }

  /**
   * Draws a dimension line, with each stretch's words under it. Words that are too long for their
   * stretch stand upright. Returns the top of the next band.
   */
  private double band(List<Stretch> band, double top) {
    double text = view.text;
    double leading = View.LEADING * text;
    double[] wanted =
        band.stream().mapToDouble(each -> x((each.fromM() + each.toM()) / 2)).toArray();
    double[] middles =
        Spread.of(
            wanted,
            band.stream()
                .mapToDouble(
                    each ->
                        text
                            + (fits(each)
                                ? view.width(each.lines())
                                : each.lines().size() * leading))
                .toArray());
    double depth = 0;
    for (int i = 0; i < middles.length; i++) {
      Stretch stretch = band.get(i);
      Xy from = new Xy(x(stretch.fromM()), top);
      Xy to = new Xy(x(stretch.toM()), top);
      view.path(Layer.LEADER, "", List.of(from.plus(0, text), from, to, to.plus(0, text)));
      Xy head = new Xy(middles[i], top - 1.5 * text);
      if (Math.abs(middles[i] - wanted[i]) > text) {
        view.line(Layer.LEADER, new Xy(wanted[i], top), head.plus(0, text / 2));
      }
      List<String> lines = stretch.lines();
      for (int row = 0; row < lines.size(); row++) {
        if (fits(stretch)) {
          view.label(
              Layer.PROFILE_TEXT,
              lines.get(row),
              head.plus(0, -row * leading),
              0,
              Shape.Align.MIDDLE);
        } else {
          Xy end = head.plus((row - (lines.size() - 1) / 2.0) * leading, 0);
          view.label(Layer.PROFILE_TEXT, lines.get(row), end, UP, Shape.Align.END);
        }
      }
      depth = Math.max(depth, fits(stretch) ? lines.size() * leading : view.width(lines));
    }
    return top - depth - 4 * text;
  }

  private boolean fits(Stretch stretch) {
    return view.width(stretch.lines()) + view.text <= units.of(stretch.toM() - stretch.fromM());
  }
}
