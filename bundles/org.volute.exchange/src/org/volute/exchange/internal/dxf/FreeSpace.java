package org.volute.exchange.internal.dxf;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Remembers which squares of a plan are drawn in, so that labels can keep clear of them. */
final class FreeSpace {
  private record Square(long column, long row) {
    @Override
    public int hashCode() {
      return Long.hashCode(column * 1_000_003 + row);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Square square && column == square.column && row == square.row;
    }
  }

  /** Bounds the work on a line that is very long beside the text. */
  private static final int MOST_SAMPLES = 4000;

  private final double side;
  private final Set<Square> taken = new HashSet<>();
  private final Set<Square> written = new HashSet<>();

  FreeSpace(double textHeight) {
    side = textHeight;
  }

  void take(Shape shape) {
    visit(shape, taken::add);
    if (shape instanceof Shape.Label) {
      visit(shape, written::add);
    }
  }

  /** The first of some choices that is clear, or else the one that overlaps least. */
  List<Shape> best(List<Supplier<List<Shape>>> choices) {
    List<Shape> best = List.of();
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < choices.size() && least > 0; i++) {
      List<Shape> choice = choices.get(i).get();
      int overlaps = overlaps(choice);
      if (overlaps < least) {
        least = overlaps;
        best = choice;
      }
    }
    return best;
  }

  /** How often some labels meet what is drawn. A leader may cross a line, but no text. */
  int overlaps(List<Shape> shapes) {
    int[] count = {0};
    for (Shape shape : shapes) {
      Set<Square> barred = shape instanceof Shape.Label ? taken : written;
      visit(shape, square -> count[0] += barred.contains(square) ? 1 : 0);
    }
    return count[0];
  }

  private void visit(Shape shape, Consumer<Square> visitor) {
    List<Xy> outline = shape.outline();
    boolean closed = !(shape instanceof Shape.Path path) || path.closed();
    for (int i = closed ? 0 : 1; i < outline.size(); i++) {
      Xy from = outline.get(Math.floorMod(i - 1, outline.size()));
      double dx = outline.get(i).x() - from.x();
      double dy = outline.get(i).y() - from.y();
      int samples = (int) Math.min(MOST_SAMPLES, 1 + Math.max(Math.abs(dx), Math.abs(dy)) / side);
      for (int step = 0; step <= samples; step++) {
        visitor.accept(
            new Square(
                (long) Math.floor((from.x() + dx * step / samples) / side),
                (long) Math.floor((from.y() + dy * step / samples) / side)));
      }
    }
  }
}
