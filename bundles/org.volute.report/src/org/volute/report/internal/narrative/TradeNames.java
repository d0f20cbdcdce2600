package org.volute.report.internal.narrative;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Spells the language's keywords for pipes and fittings, and its counts, as the trade does. */
public final class TradeNames {
  private static final List<String> SMALL_NUMBERS =
      List.of("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine");
  private static final Pattern OF_PUMPS = Pattern.compile("(?<![\\w.,])(\\d+) x (?=\\p{Lu})");
  private static final Pattern OF_FITTINGS = Pattern.compile("(?<![\\w.,])(\\d+) x (?=\\p{Ll})");
  private static final Pattern PRODUCT =
      keywords("(?:pvc|hdpe)-[a-z]+\\d*|(?:s?dr|pc|pn)-\\d+(?:\\.\\d+)?|pe100|hdpe");
  private static final Pattern TWO_WORDS =
      keywords(
          "(?:ductile|cast)-iron|stainless-steel|asbestos-cement|vitrified-clay|(?:sch|class)-\\d+|(?:check|plug|gate|ball|butterfly)-valve");
  private static final Pattern ELBOW = keywords("elbow-\\d+(?:\\.\\d+)?(?:-[a-z]+)?");

  private TradeNames() {}

  private static Pattern keywords(String choices) {
    return Pattern.compile("(?<![\\w'-])(?:" + choices + ")(?![\\w'-])");
  }

  /** A label or a message, with such as "PVC C900 DR 18" for "pvc-c900 dr-18". */
  public static String in(String text) {
    String words = OF_PUMPS.matcher(text).replaceAll(found -> number(found.group(1)) + " ");
    words = OF_FITTINGS.matcher(words).replaceAll("$1 \u00D7 ");
    words =
        PRODUCT
            .matcher(words)
            .replaceAll(found -> found.group().toUpperCase(Locale.ROOT).replace('-', ' '));
    words = TWO_WORDS.matcher(words).replaceAll(found -> found.group().replace('-', ' '));
    return ELBOW.matcher(words).replaceAll(found -> FindingWords.fitting(found.group()));
  }

  /** A whole number, in words if it is under ten. */
  public static String number(String digits) {
    return digits.length() == 1 ? SMALL_NUMBERS.get(Integer.parseInt(digits)) : digits;
  }
}
