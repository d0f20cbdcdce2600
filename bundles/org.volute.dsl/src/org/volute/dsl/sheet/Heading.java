package org.volute.dsl.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The text over a column, taken apart.
 *
 * @param readings the ways to divide it into a name and a unit, the likeliest first
 * @param variant the impeller or the speed that it names, such as "9.5 in", or empty
 */
record Heading(List<Reading> readings, String variant) {
  static final int LONGEST = 120;

  private static final int PREFERRED = 8;
  private static final int USUAL = 4;
  private static final int MOST_TURNED = 5;
  private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();
  private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^()\\[\\]{}]*)[)\\]}]");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+");
  private static final Pattern CAMEL_HUMP =
      Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})|(?<=[UD][SN])(?=\\p{Lu}\\p{Ll})");
  private static final Pattern BEFORE_UNIT = Pattern.compile("(?i)^[ _,:/.-]+(in (?=\\S))?");
  private static final Pattern VARIANT =
      Pattern.compile(
          "(?i)(?<![\\w.])(\\d{1,4}(?:[.,]\\d{1,4}|[- ]\\d{1,2}/\\d{1,2})?)[ -]?(in(?:ch(?:es)?)?\\b|[\"\u201D]|mm\\b|rpm\\b|hz\\b|%)");
  private static final Pattern AROUND_VARIANT =
      Pattern.compile("(?i)\\b(at|for|impeller|imp|trim|dia|diameter|speed)\\b|[\u00D8\u00F8@]");

  /** A name in lower-case words, and the unit as it was typed, or empty. */
  record Reading(String words, String unit) {}

  /**
   * What a heading means.
   *
   * @param rank of two columns with one meaning, the higher rank wins
   * @param loose whether the heading only resembles one of the meaning's names
   */
  record Meaning(SoughtColumn sought, Reading reading, int rank, boolean loose) {}

  /** Takes a heading apart. Only the headings of a pump's curve have variants. */
  static Heading of(String typed, boolean withVariant) {
    if (typed.length() > LONGEST) {
      return new Heading(List.of(), "");
    }
    Matcher found = VARIANT.matcher(typed);
    if (withVariant && found.find()) {
      String variant = variant(found);
      String rest = AROUND_VARIANT.matcher(found.replaceFirst(" ")).replaceAll(" ");
      return new Heading(readings(rest), variant);
    }
    return new Heading(readings(typed), "");
  }

  private static String variant(MatchResult found) {
    String unit =
        found
            .group(2)
            .toLowerCase(Locale.ROOT)
            .replaceFirst("in.*|[\"\u201D]", "in")
            .replace("hz", "Hz");
    return found.group(1) + " " + unit;
  }

  private static List<Reading> readings(String typed) {
    String text =
        UnitSpelling.DATUM
            .matcher(typed)
            .replaceAll("")
            .replaceAll("[(\\[][ ,]*[)\\]]", "")
            .replaceAll("^[ _]+|[ _,]+$", "");
    List<MatchResult> brackets = BRACKETS.matcher(text).results().toList();
    List<Reading> readings = new ArrayList<>();
    for (MatchResult bracket : brackets.reversed()) {
      String unit = bracket.group(1).strip().replaceFirst("(?i)^in (?=\\S)", "");
      if (UnitSpelling.unit(unit).isPresent()) {
        return List.of(new Reading(words(without(text, bracket)), unit));
      }
    }
    readings.add(new Reading(words(text), text.equalsIgnoreCase("bhp") ? text : ""));
    for (int cut = 0; cut < text.length(); cut++) {
      if (cut == 0 || !Character.isLetterOrDigit(text.charAt(cut))) {
        String unit = BEFORE_UNIT.matcher(text.substring(cut)).replaceFirst("");
        if (!unit.isEmpty() && UnitSpelling.unit(unit).isPresent()
            || ConvertedUnit.of(unit).isPresent()) {
          readings.add(new Reading(words(text.substring(0, cut)), unit));
        }
      }
    }
    String[] unitFirst = text.split(" (of )?", 2);
    if (unitFirst.length == 2 && UnitSpelling.isUnit(unitFirst[0])) {
      readings.add(new Reading(words(unitFirst[1]), unitFirst[0]));
    }
    if (!brackets.isEmpty()) {
      // The unit is not known, and the reader of the values will say so.
      readings.add(
          new Reading(words(without(text, brackets.getLast())), brackets.getLast().group(1)));
    }
    return readings;
  }

  private static String without(String text, MatchResult part) {
    return text.substring(0, part.start()) + " " + text.substring(part.end());
  }

  /** A heading without what it has in brackets. */
  static String withoutBrackets(String typed) {
    return BRACKETS.matcher(typed).replaceAll("").replaceAll(" +", " ").strip();
  }

  /** The lower-case words of a text, with single spaces between them. */
  static String words(String text) {
    return BETWEEN_WORDS
        .matcher(CAMEL_HUMP.matcher(text).replaceAll(" ").toLowerCase(Locale.ROOT))
        .replaceAll(" ")
        .strip();
  }

  static boolean matches(String pattern, String words) {
    return PATTERNS.computeIfAbsent(pattern, Pattern::compile).matcher(words).matches();
  }

  /** The first reading that has a known unit, or else the whole heading. */
  Reading withUnit() {
    return readings.stream()
        .filter(reading -> UnitSpelling.isUnit(reading.unit()))
        .findFirst()
        .orElse(new Reading(readings.isEmpty() ? "" : readings.getFirst().words(), ""));
  }

  /** Finds the meaning by the words as they stand, then in another order, and then loosely. */
  Optional<Meaning> meaning(List<SoughtColumn> wanted, String unitBelow) {
    return readings.stream()
        .flatMap(reading -> named(reading, reading.words(), wanted, 0))
        .findFirst()
        .or(
            () ->
                readings.stream()
                    .flatMap(
                        reading ->
                            turned(reading.words())
                                .flatMap(words -> named(reading, words, wanted, 1)))
                    .findFirst())
        .or(
            () ->
                readings.stream()
                    .flatMap(reading -> resembled(reading, wanted, unitBelow))
                    .findFirst());
  }

  private static Stream<Meaning> named(
      Reading reading, String words, List<SoughtColumn> wanted, int demerit) {
    return wanted.stream()
        .filter(sought -> matches(sought.names(), words) || matches(sought.preferred(), words))
        .map(
            sought ->
                new Meaning(
                    sought,
                    reading,
                    (matches(sought.preferred(), words) ? PREFERRED : USUAL) - demerit,
                    false));
  }

  private static Stream<Meaning> resembled(
      Reading reading, List<SoughtColumn> wanted, String unitBelow) {
    String unit = reading.unit().isEmpty() ? unitBelow : reading.unit();
    return wanted.stream()
        .filter(
            sought ->
                matches(sought.loose(), reading.words())
                    && (UnitSpelling.suits(unit, sought.kind())
                        || ConvertedUnit.isFlow(unit, sought)))
        .map(sought -> new Meaning(sought, reading, USUAL, true));
  }

  /** The words with the first ones moved to the end: "upstream invert" for "invert upstream". */
  private static Stream<String> turned(String words) {
    boolean few = words.chars().filter(letter -> letter == ' ').count() < MOST_TURNED;
    return IntStream.range(0, few ? words.length() : 0)
        .filter(i -> words.charAt(i) == ' ')
        .mapToObj(i -> words.substring(i + 1) + " " + words.substring(0, i));
  }
}
