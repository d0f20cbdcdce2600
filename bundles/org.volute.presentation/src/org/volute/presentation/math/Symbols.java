package org.volute.presentation.math;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Dimension;
import org.volute.hydraulics.units.Kind;
import org.volute.presentation.math.Expression.Symbol;

/**
 * The trade's symbol for each quantity. The table in symbols.txt finds it by the figure's label, so
 * a quantity has one symbol in every equation, whatever its formula calls it.
 */
public final class Symbols {
  private record Entry(Pattern label, Symbol symbol) {}

  private static final Map<Dimension, List<Entry>> TABLE = read();

  private Symbols() {}

  /** The figure's symbol. One that the table lacks has the usual letter for its kind. */
  public static Symbol of(Figure figure) {
    return listed(figure).orElseGet(() -> parse(letter(figure.kind())));
  }

  /** The symbol that the table gives to the figure. */
  static Optional<Symbol> listed(Figure figure) {
    return TABLE.getOrDefault(figure.kind().dimension(), List.of()).stream()
        .filter(entry -> entry.label.matcher(figure.label()).lookingAt())
        .map(Entry::symbol)
        .findFirst();
  }

  /** Reads a symbol such as "h_f". */
  static Symbol parse(String text) {
    int mark = text.indexOf('_');
    return mark <= 0
        ? new Symbol(text, "")
        : new Symbol(text.substring(0, mark), text.substring(mark + 1));
  }

  private static String letter(Kind kind) {
    return switch (kind) {
      case ELEVATION -> "z";
      case HEAD -> "H";
      case DIAMETER -> "d";
      case STATIONING -> "x";
      case SLOPE -> "S";
      default -> letter(kind.dimension());
    };
  }

  private static String letter(Dimension dimension) {
    return switch (dimension) {
      case LENGTH -> "L";
      case AREA -> "A";
      case VOLUME -> "V";
      case FLOW -> "Q";
      case VELOCITY -> "v";
      case ACCELERATION -> "g";
      case PRESSURE -> "p";
      case POWER -> "P";
      case APPARENT_POWER -> "S";
      case FORCE, LINE_LOAD -> "F";
      case UNIT_WEIGHT -> "γ";
      case TIME -> "t";
      case FREQUENCY, ROTATION -> "N";
      case TEMPERATURE, TEMPERATURE_RISE -> "T";
      case ANGLE -> "θ";
      case VOLTAGE -> "U";
      case CURRENT, INERTIA -> "I";
      case ENERGY -> "E";
      case MONEY -> "C";
      case ENERGY_PRICE, LENGTH_PRICE -> "c";
      default -> "k";
    };
  }

  private static Map<Dimension, List<Entry>> read() {
    Map<Dimension, List<Entry>> table = new EnumMap<>(Dimension.class);
    List<Entry> entries = new ArrayList<>();
    try (InputStream in =
        Objects.requireNonNull(Symbols.class.getResourceAsStream("symbols.txt"))) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        if (line.startsWith("[")) {
          entries = new ArrayList<>();
          table.put(Dimension.valueOf(line.substring(1, line.length() - 1)), entries);
        } else if (!line.isBlank() && !line.startsWith("#")) {
          String[] cells = line.split(" +", 2);
          entries.add(
              new Entry(Pattern.compile(cells[1], Pattern.CASE_INSENSITIVE), parse(cells[0])));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return table;
  }
}
