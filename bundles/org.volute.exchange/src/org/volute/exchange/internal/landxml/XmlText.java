package org.volute.exchange.internal.landxml;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The characters of an XML file. It reports progress, and keeps the parser from hoarding them. */
final class XmlText extends FilterReader {
  /** The parser hands text over in pieces, but holds a whole tag or comment in memory. */
  private static final int LONGEST_MARKUP = 4_000_000;

  private static final int HEAD_BYTES = 200;
  private static final Pattern DECLARED =
      Pattern.compile("encoding\\s*=\\s*[\"']([A-Za-z][\\w.:-]*)");

  private final LongConsumer progress;
  private long total;
  private long sinceEvent;

  /** {@code progress} takes the number of characters read so far. */
  XmlText(Path file, Charset charset, LongConsumer progress) throws IOException {
    super(Files.newBufferedReader(file, charset));
    this.progress = progress;
  }

  /**
   * The encodings to try in turn. An editor that saves a file in another encoding leaves its
   * declaration alone, so the bytes count for more. Other text is almost never valid UTF-8.
   */
  static List<Charset> encodings(Path file) throws IOException {
    String head;
    try (InputStream bytes = Files.newInputStream(file)) {
      head = new String(bytes.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
    }
    String unmarked = head.replaceFirst("^(\\xFF\\xFE(\0\0)?|(\0\0)?\\xFE\\xFF)", "");
    if (unmarked.indexOf(0) == 0 || unmarked.indexOf(0) == 1) {
      String width = unmarked.matches("(?s).?\0\0\0.*") ? "UTF-32" : "UTF-16";
      return List.of(Charset.forName(width + (unmarked.indexOf(0) == 0 ? "BE" : "LE")));
    }
    Matcher declared = DECLARED.matcher(head);
    boolean usable =
        declared.find()
            && !declared.group(1).matches("(?i)utf.*|.*ascii")
            && Charset.isSupported(declared.group(1));
    return List.of(
        StandardCharsets.UTF_8,
        Charset.forName(usable ? declared.group(1) : "windows-1252"),
        StandardCharsets.ISO_8859_1);
  }

  /** Passes a byte order mark and blank lines, which the parser refuses, and counts the lines. */
  int skipToMarkup() throws IOException {
    int lines = 0;
    in.mark(1);
    for (int next = in.read(); next == '\uFEFF' || Character.isWhitespace(next); next = in.read()) {
      lines += next == '\n' ? 1 : 0;
      in.mark(1);
    }
    in.reset();
    return lines;
  }

  /** Notes that the parser has handed over what it held. */
  void delivered() {
    sinceEvent = 0;
  }

  @Override
  public int read(char @Nullable [] buffer, int offset, int length) throws IOException {
    if (sinceEvent > LONGEST_MARKUP) {
      throw new IOException("A tag or a comment here is longer than 4,000,000 characters.");
    }
    int count = in.read(buffer, offset, length);
    sinceEvent += Math.max(0, count);
    total += Math.max(0, count);
    progress.accept(total);
    return count;
  }
}
