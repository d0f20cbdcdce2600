package org.volute.report.internal.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Measures and wraps text, and says how each part of it is to be drawn. */
final class Fonts {
  private static final String FALLBACK =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final Pattern AFTER_SPACE = Pattern.compile("(?<= )");

  /** A line may break after a space, but not between a number and its unit or in "Eq. 3". */
  private static final Pattern BREAK =
      Pattern.compile(
          "(?<= )(?<!Eq\\. )(?!(?<=\\d )(?:ft|in|gal|gp[md]|mgd|psi|lb|hp|min|[hsmL]|mm|k(?:Pa|W|N))(?![a-z]))");

  private static final Pattern LINE_BREAK = Pattern.compile("\\R");

  /** A part of a line that is drawn in one way. */
  sealed interface Run {
    /** The run's width at a font size of one point. */
    double width();
  }

  /** Text that one embedded font can show. */
  record Plain(String text, PDType0Font font, double width) implements Run {}

  /**
   * Text in a script that the embedded fonts lack, which is drawn as outlines.
   *
   * @param text kept for searching and copying
   * @param glyphs absent if the machine has no font for the text
   */
  record Outlined(String text, Optional<SystemGlyphs.Shaped> glyphs, double width) implements Run {}

  private record Face(PDType0Font font, CmapLookup glyphs, double[] asciiWidths) {
    /** Most text is ASCII, whose widths are looked up once. */
    Run ascii(String text) {
      double width = 0;
      for (int i = 0; i < text.length(); i++) {
        char character = text.charAt(i);
        if (asciiWidths[character] == 0) {
          asciiWidths[character] = plain(String.valueOf(character), font).width();
        }
        width += asciiWidths[character];
      }
      return new Plain(text, font, width);
    }

    boolean has(int character) {
      return glyphs.getGlyphId(character) != 0
          && Character.getDirectionality(character) != Character.DIRECTIONALITY_RIGHT_TO_LEFT;
    }
  }

  private final List<Face> regular;
  private final List<Face> bold;
  private final SystemGlyphs system = new SystemGlyphs();
  private final Map<String, Double> regularWidths = new HashMap<>();
  private final Map<String, Double> boldWidths = new HashMap<>();

  Fonts(PDDocument document) throws IOException {
    Face fallback = face(document, PDDocument.class, FALLBACK);
    regular = List.of(face(document, Fonts.class, "SourceSansPro-Regular.ttf"), fallback);
    bold = List.of(face(document, Fonts.class, "SourceSansPro-SemiBold.ttf"), fallback);
  }

  private static Face face(PDDocument document, Class<?> owner, String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
      font.setEnableGsub(false); // a ligature would hide its letters from a search
      document.registerTrueTypeFontForClosing(font);
      return new Face(
          PDType0Font.load(document, font, true), font.getUnicodeCmapLookup(), new double[128]);
    }
  }

  PDType0Font plain() {
    return regular.getFirst().font();
  }

  /**
   * Splits a line into runs. Words of another script stay in one run, so that they are shaped and
   * ordered together.
   */
  List<Run> runs(String typed, boolean isBold) {
    List<Face> faces = isBold ? bold : regular;
    if (isPrintableAscii(typed)) {
      return List.of(faces.getFirst().ascii(typed));
    }
    int[] characters =
        Normalizer.normalize(typed, Normalizer.Form.NFC)
            .replace('\t', ' ')
            .replaceAll("[\\p{Cc}\\p{Cs}]", "?")
            .codePoints()
            .toArray();
    int[] choices = choices(characters, faces);
    List<Run> runs = new ArrayList<>();
    for (int start = 0, end = 1; start < choices.length; end++) {
      if (end == choices.length || choices[end] != choices[start]) {
        String text = new String(characters, start, end - start);
        runs.add(
            choices[start] < 0 ? outlined(text) : plain(text, faces.get(choices[start]).font()));
        start = end;
      }
    }
    return runs;
  }

  private static boolean isPrintableAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  /**
   * For each character, the index of a face that has it, or else a negative code for its script.
   */
  private static int[] choices(int[] characters, List<Face> faces) {
    int[] choices = new int[characters.length];
    for (int i = 0; i < choices.length; i++) {
      int character = characters[i];
      Character.UnicodeScript script = Character.UnicodeScript.of(character);
      boolean attached =
          script == Character.UnicodeScript.INHERITED
              || character == ' '
                  && i + 1 < choices.length
                  && Bidi.requiresBidi(Character.toChars(characters[i + 1]), 0, 1);
      choices[i] =
          attached && i > 0 && choices[i - 1] < 0
              ? choices[i - 1]
              : IntStream.range(0, faces.size())
                  .filter(face -> faces.get(face).has(character))
                  .findFirst()
                  .orElse(-1 - script.ordinal());
    }
    return choices;
  }

  private Run outlined(String text) {
    Optional<SystemGlyphs.Shaped> glyphs = system.shape(text);
    return new Outlined(
        text,
        glyphs,
        glyphs
            .map(shaped -> shaped.advance() / SystemGlyphs.EM)
            .orElse((double) text.replace(" ", "").codePoints().count()));
  }

  private static Run plain(String text, PDType0Font font) {
    try {
      return new Plain(text, font, font.getStringWidth(text) / 1000);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The width of a line, in points. */
  double width(String line, TextStyle style) {
    if (isPrintableAscii(line)) {
      return (style.bold() ? bold : regular).getFirst().ascii(line).width() * style.size();
    }
    Map<String, Double> known = style.bold() ? boldWidths : regularWidths;
    double width = 0;
    for (String word : AFTER_SPACE.split(line)) {
      width +=
          known.computeIfAbsent(
              word, key -> runs(key, style.bold()).stream().mapToDouble(Run::width).sum());
    }
    return width * style.size();
  }

  /** The parts of a line between which it may break, each with the space that follows it. */
  static String[] words(String line) {
    return BREAK.split(line);
  }

  /** Wraps text at spaces. A word is broken only if it is longer than a line. */
  List<String> wrap(String text, TextStyle style, double width) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.isEmpty() ? new String[0] : LINE_BREAK.split(text)) {
      StringBuilder line = new StringBuilder();
      double used = 0;
      for (String word : words(paragraph)) {
        for (String fragment :
            fits(word, style, width) ? List.of(word) : fragments(word, style, width)) {
          if (!line.isEmpty() && !fits(fragment, style, width - used)) {
            lines.add(line.toString().stripTrailing());
            line.setLength(0);
            used = 0;
          }
          line.append(fragment);
          used += width(fragment, style);
        }
      }
      lines.add(line.toString());
    }
    return lines;
  }

  private boolean fits(String word, TextStyle style, double width) {
    return width(word.stripTrailing(), style) <= width + 1e-6;
  }

  private List<String> fragments(String word, TextStyle style, double width) {
    return Stream.of(word.split("(?<=[- ])"))
        .flatMap(
            part -> fits(part, style, width) ? Stream.of(part) : Stream.of(part.split("\\b{g}")))
        .toList();
  }

  /** Shortens a text to one line, with an ellipsis if anything is cut. */
  String clip(String text, TextStyle style, double width) {
    return fits(text, style, width)
        ? text
        : wrap(text, style, width - style.size()).getFirst() + "\u2026";
  }
}
