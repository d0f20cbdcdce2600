package org.volute.report.internal.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.volute.presentation.math.Equation;
import org.volute.presentation.math.Expression;
import org.volute.report.internal.document.Block;

/** Sets an equation: its label, its sides with its number at the right, and its symbols' key. */
final class PdfEquation {
  private static final double INDENT = 16;
  private static final double NUMBER_WIDTH = 30;
  private static final double LINE_GAP = 3;
  private static final double KEY_GAP = 1.8;

  /** In points. A taller equation may be split between pages. */
  private static final double TALLEST_WHOLE = 220;

  /** One line, with the space above it. */
  private record Line(MathBox box, double indent, double gap, boolean numbered) {}

  private final PageLayout layout;
  private final Block.Working working;
  private final Equation equation;
  private final List<Line> lines = new ArrayList<>();

  private PdfEquation(PageLayout layout, Block.Working working) {
    this.layout = layout;
    this.working = working;
    equation = working.equation();
  }

  static Placed place(PageLayout layout, Block.Working working) {
    PdfEquation set = new PdfEquation(layout, working);
    set.addLabel();
    set.addSides();
    set.addKey();
    double height = set.lines.stream().mapToDouble(line -> line.gap + line.box.height()).sum();
    return new Placed(PageLayout.GAP, Math.min(TALLEST_WHOLE, height), set::draw);
  }

  private void addLabel() {
    List<MathBox> words = new ArrayList<>(setter(TextStyle.LABEL).words(equation.label()));
    if (!equation.clause().isEmpty()) {
      words.addAll(setter(TextStyle.NOTE).words(" (" + equation.clause() + ")"));
    }
    addProse(words, 0, 1);
  }

  private void addSides() {
    MathSetter math = setter(TextStyle.BODY);
    double room = layout.width() - INDENT - NUMBER_WIDTH;
    MathBox symbol = math.symbol(equation.symbol()).within(room / 2);
    MathBox equals = math.text(" = ");
    double sideRoom = room - symbol.width();
    List<List<MathBox>> sides = new ArrayList<>();
    for (Expression side : working.sides()) {
      sides.add(MathSetter.led(equals, math.pieces(side, sideRoom - 2 * equals.width())));
    }
    MathBox result = setter(TextStyle.RESULT).text(equation.result().plainText());
    sides.add(List.of(MathBox.row(equals, result)));
    List<MathBox> rows = new ArrayList<>();
    for (List<MathBox> side : sides) {
      MathBox whole = MathBox.row(side);
      if (!rows.isEmpty() && rows.getLast().width() + whole.width() <= sideRoom) {
        rows.add(MathBox.row(rows.removeLast(), whole));
      } else {
        rows.addAll(MathBox.lines(side, sideRoom, equals.width()));
      }
    }
    for (int i = 0; i < rows.size(); i++) {
      MathBox start = i == 0 ? symbol : MathBox.space(symbol.width());
      MathBox row = MathBox.row(start, rows.get(i).within(sideRoom));
      lines.add(new Line(row, INDENT, LINE_GAP + 0.5, i == rows.size() - 1));
    }
  }

  private void addKey() {
    MathSetter note = setter(TextStyle.NOTE);
    if (!working.method().isEmpty()) {
      addProse(note.words(working.method()), INDENT, LINE_GAP);
    }
    List<MathBox> words = new ArrayList<>();
    List<Block.Where> where = working.where();
    for (int i = 0; i < where.size(); i++) {
      MathBox symbol =
          MathBox.row(
              note.text(i == 0 ? "where " : ""),
              setter(TextStyle.BODY.sized(TextStyle.NOTE.size())).symbol(where.get(i).symbol()),
              note.text(" = "));
      String end = i + 1 < where.size() ? "; " : "";
      words.addAll(MathSetter.led(symbol, note.words(where.get(i).meaning() + end)));
    }
    if (!words.isEmpty()) {
      addProse(words, INDENT, working.method().isEmpty() ? LINE_GAP : KEY_GAP);
    }
  }

  private void addProse(List<MathBox> words, double indent, double firstGap) {
    double room = layout.width() - indent;
    double gap = firstGap;
    for (MathBox line : MathBox.lines(words, room, 0)) {
      lines.add(new Line(line.within(room), indent, gap, false));
      gap = KEY_GAP;
    }
  }

  private MathSetter setter(TextStyle style) {
    return new MathSetter(layout.fonts, style);
  }

  private void draw() throws IOException {
    for (Line line : lines) {
      layout.ensureRoom(line.gap + line.box.height());
      double baseline = layout.y + line.gap + line.box.ascent();
      line.box.ink().draw(layout.canvas(), PageLayout.MARGIN + line.indent, baseline);
      if (line.numbered && !working.number().isEmpty()) {
        MathBox number = setter(TextStyle.BODY).text("(" + working.number() + ")");
        double right = PageLayout.MARGIN + layout.width();
        number.ink().draw(layout.canvas(), right - number.width(), baseline);
      }
      layout.y = baseline + line.box.descent();
    }
  }
}
