package org.volute.exchange.internal.text;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.volute.dsl.files.TextFile;
import org.volute.dsl.format.LiftFormatter;
import org.volute.dsl.load.DesignLoader;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.syntax.Quoting;
import org.volute.exchange.ExchangedText;
import org.volute.model.diagnostics.Diagnostic;

/**
 * The text of a design that is being imported. Each line remembers the line of the source file that
 * it came from, so that an error can point there.
 */
public final class LiftText {
  private static final int PLACES = 6;
  private static final int NAMES_IN_A_REMARK = 20;
  private static final double OUT_OF_RANGE = 1e12;

  private final List<String> lines = new ArrayList<>();
  private final List<Integer> sources = new ArrayList<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private int source = 1;

  /**
   * Formats a number to the decimals that the language reads. A number that overflowed is written
   * so that {@link #finish} refuses it.
   */
  public static String number(double value) {
    return BigDecimal.valueOf(Double.isFinite(value) ? value : OUT_OF_RANGE)
        .setScale(PLACES, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Sets the source line of what follows. */
  public LiftText from(int line) {
    source = line;
    return this;
  }

  public LiftText line(String format, Object... arguments) {
    // A line break in a name would end its quotes, and make a statement of the rest.
    lines.add(format.formatted(arguments).replaceAll("[\\p{Cc}\\v]", " "));
    sources.add(source);
    return this;
  }

  /** Writes the {@code project} block. */
  public void project(String title, Optional<String> coordinateSystem) {
    line("project %s {", Quoting.quote(title));
    coordinateSystem.ifPresent(code -> line("coordinate-system %s", Quoting.quote(code)));
    line("}").line("");
  }

  /** Notes something that was left out or changed. */
  public void remark(String sentence, Object... arguments) {
    remarks.add(sentence.formatted(arguments));
  }

  /** Notes each of several things, a few to a remark, after the words that lead their list. */
  public void list(String lead, Collection<String> names) {
    List<String> all = List.copyOf(names);
    for (int first = 0; first < all.size(); first += NAMES_IN_A_REMARK) {
      String some =
          String.join(", ", all.subList(first, Math.min(all.size(), first + NAMES_IN_A_REMARK)));
      String count = all.size() > 2 ? " (" + all.size() + ")" : "";
      remark("%s: %s.", first == 0 ? lead + count : "Likewise", some);
    }
  }

  /** Returns the formatted text under its remarks, or throws if the text would not load. */
  public ExchangedText finish(Path file) throws SheetException {
    return finish(file, file);
  }

  /**
   * As {@link #finish(Path)}, for a text that reads other files, and so is tried as the design that
   * it will be.
   */
  public ExchangedText finish(Path file, Path design) throws SheetException {
    String body = String.join("\n", lines);
    Optional<Diagnostic> error =
        DesignLoader.load(design, body).diagnostics().stream()
            .filter(Diagnostic::isError)
            .findFirst();
    if (error.isPresent()) {
      throw new SheetException(
          sources.get(Math.min(error.get().place().line(), sources.size()) - 1),
          error.get().message());
    }
    String comments =
        Stream.concat(Stream.of("Imported from " + file.getFileName() + "."), remarks.stream())
            .map(remark -> "// " + remark.replaceAll("[\\p{Cc}\\v]", " ") + "\n")
            .collect(joining());
    String text = LiftFormatter.format("volute 1\n\n" + comments + "\n" + body);
    if (text.getBytes(StandardCharsets.UTF_8).length > TextFile.MOST_BYTES) {
      throw new SheetException(
          1,
          "The design would be over the limit of 4 MB. Import a part of the file, with --drains-to or --only.");
    }
    return new ExchangedText(text, List.copyOf(remarks));
  }
}
