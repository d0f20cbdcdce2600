package org.volute.report.internal.station;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.volute.analysis.results.PipeResults;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.report.internal.narrative.FindingWords;

/** Turns the calculation's labels and messages into the words of a report. */
final class Wording {
  private static final List<String> SMALL_NUMBERS =
      List.of("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine");
  private static final Pattern TIMES = Pattern.compile("(?<![\\w.,])(\\d+) x (?=\\D)");
  private static final Pattern PRODUCT =
      Pattern.compile(
          "(?<![\\w'-])(?:(?:pvc|hdpe)-[a-z]+\\d*|(?:s?dr|pc|pn)-\\d[\\d.]*\\b|pe100|hdpe)(?![\\w'-])");
  private static final Pattern TWO_WORDS =
      Pattern.compile(
          "(?<![\\w'-])(?:(?:ductile|cast)-iron|stainless-steel|asbestos-cement|vitrified-clay|(?:sch|class)-\\d+|(?:check|plug|gate|ball|butterfly)-valve)(?![\\w'-])");
  private static final Pattern ELBOW = Pattern.compile("\\belbow-(\\d+(?:\\.\\d+)?)(-long)?");

  /** A sentence that tells the program's user how to replace a default. */
  private static final Pattern OVERRIDE =
      Pattern.compile("(?<=\\.) (?:[^.]* overrides? this|State '[^']*'[^.]*)\\.");

  private Wording() {}

  /** A label or a message, with the language's keywords for pipes and fittings spelled out. */
  static String plain(String text) {
    String words = TIMES.matcher(text).replaceAll(found -> number(found.group(1)) + " ");
    words =
        PRODUCT
            .matcher(words)
            .replaceAll(found -> found.group().toUpperCase(Locale.ROOT).replace('-', ' '));
    words = TWO_WORDS.matcher(words).replaceAll(found -> found.group().replace('-', ' '));
    return ELBOW
        .matcher(words)
        .replaceAll(
            found -> found.group(1) + (found.group(2) == null ? "° elbow" : "° long-radius elbow"));
  }

  /** An assumption, without its advice on how to override it. */
  static String assumption(String text) {
    return plain(OVERRIDE.matcher(text).replaceAll(""));
  }

  private static String number(String digits) {
    return digits.length() == 1 ? SMALL_NUMBERS.get(Integer.parseInt(digits)) : digits;
  }

  /** Such as "one pump" or "12 pumps". */
  static String counted(long count, String noun) {
    return number(Long.toString(count)) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Such as "a, b and c"; empty if there are no items. */
  static String listed(List<String> items) {
    return items.isEmpty() ? "" : FindingWords.listed(items);
  }

  static String capitalized(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** A label as it reads within a sentence. A symbol, an acronym or a name keeps its capital. */
  static String midSentence(String label) {
    return label.matches("(?s)(?!Hazen|Manning|Reynolds|Darcy)\\p{Lu}\\p{Ll}+(?:[ ,-].*)?")
        ? Character.toLowerCase(label.charAt(0)) + label.substring(1)
        : label;
  }

  /** Such as "6 in PVC C900 DR 18". */
  static String product(PipeResults pipe, UnitSystem units) {
    String size =
        pipe.nominal().isKnown() ? pipe.nominal().value().format(units) + " " : "unsized ";
    PipeResults.Product product = pipe.product();
    return product.madeOf().isKnown()
        ? plain(size + product.family() + product.wallClass().map(word -> " " + word).orElse(""))
        : size + "pipe of unknown material";
  }
}
