package org.volute.dsl.sheet;

import static java.util.Map.entry;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;

/** Reads units as sheets spell them. Those that need converting are in {@link ConvertedUnit}. */
public final class UnitSpelling {
  /** The name of a vertical datum, which may follow the unit of an elevation. */
  static final Pattern DATUM =
      Pattern.compile(
          "(?i)(?<![a-z])(?:(?:above|abv\\.?) )?(n[ag]vd|cgvd|igld|a?msl|asl|aod|ahd)[ _'-]{0,2}(?:19|20)?(\\d\\d)?(?![a-z\\d])");

  private static final int LONGEST = 32;
  private static final Pattern MARKS = Pattern.compile("[()\\[\\].^,]");
  private static final List<Map.Entry<Pattern, String>> SPELLINGS =
      Stream.of(
              entry("(us[ /]?)?(gpm|gal(lon)?s?(/| per )min(ute)?)|gpm[ /]us", "gpm"),
              entry("(us ?)?(gpd|gal(lon)?s?(/| per )day)", "gpd"),
              entry("us ?mgd|mgal/d(ay)?|million gallons per day", "mgd"),
              entry("(cu ?ft|ft3|cubic feet)(/| per )s(ec(ond)?)?", "cfs"),
              entry("(l|lit(er|re)s?)(/| per )s(ec(ond)?)?", "L/s"),
              entry("lpm|lit(er|re)s?(/| per )min(ute)?", "L/min"),
              entry("cmh|m3ph|(m3|cu ?m|cubic met(er|re)s)(/| per )h(r|our)?", "m3/h"),
              entry("cms|m3/sec", "m3/s"),
              entry("met(er|re)s?|m ?(wc|h2o|of water|of head)|m(asl|aod|ahd)", "m"),
              entry("millimet(er|re)s?", "mm"),
              entry(
                  "['\u2019]|us ?(survey )?f(ee|oo)?t|ft ?us|lin(ear)? ?f(ee)?t|f(ee)?t ?(wc|h2o|of water|of head)",
                  "ft"),
              entry("[\"\u201D]", "in"),
              entry("sq ?ft|square feet", "ft2"),
              entry("sq ?m", "m2"),
              entry("hrs|hours?", "h"),
              entry("mins|minutes?", "min"),
              entry("secs?|seconds?", "s"),
              entry("bhp", "hp"),
              entry("percent|pct", "%"),
              entry("(\\$|usd) ?/ ?(ft|lf)", "USD/ft"),
              entry("\\$ ?/ ?m", "USD/m"),
              entry("-|#|no|ea|each|count", ""))
          .map(each -> entry(Pattern.compile(each.getKey()), each.getValue()))
          .toList();

  private UnitSpelling() {}

  /** The unit that a text spells; {@link Unit#NONE} if it is empty. */
  public static Optional<Unit> unit(String typed) {
    if (typed.isEmpty()) {
      return Optional.of(Unit.NONE);
    }
    if (typed.length() > LONGEST) {
      return Optional.empty();
    }
    String lower = Normalizer.normalize(typed, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    String plain =
        MARKS.matcher(DATUM.matcher(lower).replaceAll("")).replaceAll("").replace('_', '/').strip();
    return Unit.parse(
        SPELLINGS.stream()
            .filter(spelling -> spelling.getKey().matcher(plain).matches())
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(plain.replace(" ", "")));
  }

  /** Whether the text spells a unit, and is not empty. */
  static boolean isUnit(String typed) {
    return unit(typed).filter(unit -> unit != Unit.NONE).isPresent();
  }

  /** Whether the text spells a unit that measures this kind of quantity. */
  static boolean suits(String typed, Optional<Kind> kind) {
    return kind.isPresent()
        && unit(typed)
            .filter(unit -> unit != Unit.NONE && unit.dimension() == kind.get().dimension())
            .isPresent();
  }
}
