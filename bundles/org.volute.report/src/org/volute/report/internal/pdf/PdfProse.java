package org.volute.report.internal.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.volute.report.internal.document.Block;

/** Sets paragraphs, lists, and labels with their values. */
record PdfProse(PageLayout layout) {
  private static final double BULLET_INDENT = 16;
  private static final double ITEM_GAP = 2;
  private static final double GUTTER = 18;
  private static final double LABEL_GAP = 8;
  private static final double PAD = 1.8;
  private static final TextStyle VALUE = TextStyle.BODY.sized(8.5);
  private static final TextStyle NAME = TextStyle.NOTE.sized(8.5);

  /** A label and its value, each wrapped to its column. */
  private record Pair(List<String> label, List<String> value) {
    int lines() {
      return Math.max(label.size(), value.size());
    }
  }

  Placed paragraph(String text, TextStyle style, double gap) {
    List<String> lines = layout.fonts.wrap(text, style, layout.width());
    return new Placed(gap, lead(lines, style), () -> write(lines, 0, style));
  }

  /** Three lines stay together, so that none is left alone on a page. */
  private static double lead(List<String> lines, TextStyle style) {
    return (lines.size() <= 3 ? lines.size() : 2) * style.leading();
  }

  private void write(List<String> lines, double indent, TextStyle style) throws IOException {
    for (int i = 0; i < lines.size(); i++) {
      layout.ensureRoom((i == lines.size() - 2 ? 2 : 1) * style.leading());
      layout.write(lines.get(i), PageLayout.MARGIN + indent, layout.y, style);
      layout.y += style.leading();
    }
  }

  Placed bullets(List<String> items) {
    TextStyle style = TextStyle.BODY;
    List<List<String>> wrapped =
        items.stream()
            .map(item -> layout.fonts.wrap(item, style, layout.width() - BULLET_INDENT))
            .toList();
    return new Placed(
        PageLayout.GAP / 2,
        wrapped.isEmpty() ? 0 : ITEM_GAP + lead(wrapped.getFirst(), style),
        () -> {
          for (List<String> lines : wrapped) {
            layout.skip(ITEM_GAP);
            layout.ensureRoom(lead(lines, style));
            layout.write("•", PageLayout.MARGIN + BULLET_INDENT / 3, layout.y, style);
            write(lines, BULLET_INDENT, style);
          }
        });
  }

  /** Sets the facts in two columns, unless one of them would then take over two lines. */
  Placed facts(List<Block.Fact> facts) {
    double half = (layout.width() - GUTTER) / 2;
    boolean two = facts.size() > 2 && pairs(facts, half).stream().allMatch(p -> p.lines() <= 2);
    double width = two ? half : layout.width();
    List<Pair> pairs = pairs(facts, width);
    int count = two ? (pairs.size() + 1) / 2 : pairs.size();
    List<List<Pair>> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      rows.add(
          i + count < pairs.size()
              ? List.of(pairs.get(i), pairs.get(i + count))
              : List.of(pairs.get(i)));
    }
    // The second column continues the first, so the two are not split between pages.
    double lead = rows.stream().limit(two ? 16 : 2).mapToDouble(PdfProse::leadOf).sum();
    return new Placed(
        PageLayout.GAP,
        lead,
        () -> {
          for (List<Pair> row : rows) {
            write(row, width, labelWidth(facts, width) + LABEL_GAP);
          }
        });
  }

  private double labelWidth(List<Block.Fact> facts, double width) {
    double longest =
        facts.stream().mapToDouble(fact -> layout.fonts.width(fact.label(), NAME)).max().orElse(0);
    return Math.clamp(longest, 0.2 * width, 0.5 * width);
  }

  private List<Pair> pairs(List<Block.Fact> facts, double width) {
    double labels = labelWidth(facts, width);
    return facts.stream()
        .map(
            fact ->
                new Pair(
                    layout.fonts.wrap(fact.label(), NAME, labels),
                    layout.fonts.wrap(fact.value(), VALUE, width - labels - LABEL_GAP)))
        .toList();
  }

  private static int linesOf(List<Pair> row) {
    return Math.max(row.getFirst().lines(), row.getLast().lines());
  }

  private static double leadOf(List<Pair> row) {
    return 2 * PAD + Math.min(4, linesOf(row)) * VALUE.leading();
  }

  private void write(List<Pair> row, double width, double valueIndent) throws IOException {
    layout.ensureRoom(leadOf(row));
    layout.y += PAD;
    for (int line = 0; line < linesOf(row); line++) {
      layout.ensureRoom(VALUE.leading());
      double left = PageLayout.MARGIN;
      for (Pair pair : row) {
        if (line < pair.label().size()) {
          layout.write(pair.label().get(line), left, layout.y, NAME);
        }
        if (line < pair.value().size()) {
          layout.write(pair.value().get(line), left + valueIndent, layout.y, VALUE);
        }
        left += width + GUTTER;
      }
      layout.y += VALUE.leading();
    }
    layout.y += PAD;
    for (int i = 0; i < row.size(); i++) {
      double left = PageLayout.MARGIN + i * (width + GUTTER);
      layout.canvas().rule(left, layout.y, width, TextStyle.RULE, 0.4);
    }
  }
}
