package org.volute.exchange.internal.inp;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.volute.dsl.files.AtomicFiles;
import org.volute.dsl.files.TextFile;
import org.volute.dsl.sheet.SheetException;
import org.volute.model.diagnostics.Spelling;

/** The rows of an EPANET or SWMM file, by section. */
public final class InpFile {
  private static final int MOST_BYTES = 64 << 20;
  private static final int MOST_LINES = 1_000_000;
  private static final int MOST_WORDS = 5_000_000;

  /** The fewest letters to which a section's name may be shortened. */
  private static final int STEM = 4;

  /** A tab, a hard space, or the mark with which old editors end a file. */
  private static final Pattern SPACE = Pattern.compile("[\\h\\x1A]");

  private static final Pattern TOKEN = Pattern.compile("\"([^\"]*)\"|\\S+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?0*\\d{1,2})?");

  private final Map<String, List<Row>> sections = new LinkedHashMap<>();

  /**
   * One line of a section.
   *
   * @param line the line's number, counted from 1
   * @param words the line's words, without its comment; never empty
   */
  public record Row(int line, List<String> words) {
    /** The first word. */
    public String id() {
      return words.getFirst();
    }

    /** The word at an index in capitals, or an empty string if there is none. */
    public String keyword(int index) {
      return index < words.size() ? words.get(index).toUpperCase(Locale.ROOT) : "";
    }

    /** Whether the word at an index begins with these capitals, as a keyword need only do. */
    public boolean matches(int index, String stem) {
      return keyword(index).startsWith(stem);
    }

    /** Whether the word at an index is a number. */
    public boolean isNumber(int index) {
      return NUMBER.matcher(keyword(index)).matches();
    }

    /** A required word. The name says in an error what is missing. */
    public String word(int index, String name) throws SheetException {
      if (index >= words.size()) {
        throw error("The %s of %s is missing.", name, Spelling.quote(id()));
      }
      return words.get(index);
    }

    /** A required number. The name says in an error what is wrong. */
    public double number(int index, String name) throws SheetException {
      String word = word(index, name);
      if (!NUMBER.matcher(word).matches()) {
        throw error(
            "The %s of %s is not a number: %s.", name, Spelling.quote(id()), Spelling.quote(word));
      }
      return Double.parseDouble(word);
    }

    /** An error on this line. */
    public SheetException error(String message, Object... arguments) {
      return new SheetException(line, message.formatted(arguments));
    }
  }

  private InpFile(String text, List<String> known) throws SheetException {
    if (text.lines().count() > MOST_LINES) {
      throw new SheetException(
          MOST_LINES + 1, "The model is too long: the limit is 1,000,000 lines.");
    }
    List<Row> section = new ArrayList<>();
    int number = 0;
    int wordCount = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      number++;
      String code = SPACE.matcher(lines.next().split(";", 2)[0]).replaceAll(" ").strip();
      if (code.startsWith("[")) {
        String name = sectionNamed(code, known);
        if (name.equals("END")) {
          break;
        }
        section = sections.computeIfAbsent(name, key -> new ArrayList<>());
      } else if (!code.isEmpty()) {
        List<String> words =
            TOKEN
                .matcher(code)
                .results()
                .limit(MOST_WORDS + 1)
                .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                .toList();
        wordCount += words.size();
        if (wordCount > MOST_WORDS) {
          throw new SheetException(number, "The model is too long: the limit is 5,000,000 words.");
        }
        section.add(new Row(number, words));
      }
    }
  }

  /**
   * Reads a model's file.
   *
   * @param known the sections that may be shortened to their first four letters, in capitals
   */
  public static InpFile read(Path file, List<String> known) throws SheetException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new SheetException(1, "The model is too large: the limit is 64 MB.");
      }
      return new InpFile(TextFile.of(bytes).text(), known);
    } catch (FileSystemException e) {
      throw new SheetException(1, AtomicFiles.explain(e));
    } catch (IOException e) {
      throw new SheetException(1, e.getMessage());
    }
  }

  private static String sectionNamed(String heading, List<String> known) {
    String name = heading.substring(1).split("]", 2)[0].strip().toUpperCase(Locale.ROOT);
    return known.contains(name) || name.length() < STEM
        ? name
        : known.stream()
            .filter(each -> each.startsWith(name) || name.startsWith(each))
            .findFirst()
            .orElse(name);
  }

  /** The names of the sections that hold a row, in capitals and in the order of the file. */
  public List<String> sectionNames() {
    return sections.keySet().stream().filter(name -> !rows(name).isEmpty()).toList();
  }

  public List<Row> rows(String section) {
    return sections.getOrDefault(section, List.of());
  }
}
