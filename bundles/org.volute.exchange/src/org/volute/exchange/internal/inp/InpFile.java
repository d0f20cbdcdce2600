package org.volute.exchange.internal.inp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.model.diagnostics.Spelling;

/** The rows of an EPANET file, by section. */
public final class InpFile {
  private static final int MOST_LINES = 200_000;
  private static final Pattern TOKEN = Pattern.compile("\"([^\"]*)\"|\\S+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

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

    /** A number that may be left out. */
    public double numberOrZero(int index, String name) throws SheetException {
      return keyword(index).matches("[A-Z]*") ? 0 : number(index, name);
    }
  }

  public InpFile(String text) throws SheetException {
    if (text.lines().count() > MOST_LINES) {
      throw new SheetException(
          MOST_LINES + 1, "The model is too long: the limit is 200,000 lines.");
    }
    List<Row> section = new ArrayList<>();
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      String code = line.split(";", -1)[0].replaceAll("\\h", " ").strip();
      if (code.equalsIgnoreCase("[END]")) {
        break;
      }
      if (code.startsWith("[")) {
        section =
            sections.computeIfAbsent(
                code.replaceAll("^\\[|].*", "").toUpperCase(Locale.ROOT),
                name -> new ArrayList<>());
      } else if (!code.isEmpty()) {
        Stream<String> words =
            TOKEN
                .matcher(code)
                .results()
                .map(word -> Objects.requireNonNullElse(word.group(1), word.group()));
        section.add(new Row(number, words.toList()));
      }
    }
  }

  public List<Row> rows(String section) {
    return sections.getOrDefault(section, List.of());
  }

  /** The last row of the options that starts with this keyword. */
  public Optional<Row> option(String keyword) {
    return rows("OPTIONS").reversed().stream()
        .filter(row -> row.keyword(0).equals(keyword))
        .findFirst();
  }
}
