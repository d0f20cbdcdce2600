package org.volute.report.internal.word;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Measures and outlines text in Liberation Sans, which has Arial's widths. The font comes with the
 * product, so the results are the same on every machine.
 */
final class Typeface {
  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private final TrueTypeFont font;
  private final CmapLookup glyphs;
  private final double unitsPerEm;

  Typeface() throws IOException {
    try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FILE))) {
      font = new TTFParser().parse(new RandomAccessReadBuffer(in));
    }
    glyphs = font.getUnicodeCmapLookup();
    unitsPerEm = font.getUnitsPerEm();
  }

  /** The width of a line, in ems. A character that the font lacks counts as one em. */
  double width(String line) {
    return line.codePoints().mapToDouble(this::advance).sum();
  }

  private double advance(int character) {
    int glyph = glyphs.getGlyphId(character);
    try {
      return glyph == 0 ? 1 : font.getAdvanceWidth(glyph) / unitsPerEm;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The outline of a line in ems, from the left end of its baseline, with y downward. */
  Path2D outline(String line) {
    Path2D outline = new Path2D.Double();
    double left = 0;
    for (int character : line.codePoints().toArray()) {
      AffineTransform place = new AffineTransform(1 / unitsPerEm, 0, 0, -1 / unitsPerEm, left, 0);
      try {
        GlyphData glyph = font.getGlyph().getGlyph(glyphs.getGlyphId(character));
        if (glyph != null) {
          outline.append(glyph.getPath().getPathIterator(place), false);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      left += advance(character);
    }
    return outline;
  }
}
