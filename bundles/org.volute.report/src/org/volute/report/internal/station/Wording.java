package org.volute.report.internal.station;

import java.util.List;
import org.volute.analysis.results.PipeResults;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.math.PipeSizes;
import org.volute.report.internal.narrative.FindingWords;
import org.volute.report.internal.narrative.TradeNames;

/** Turns the calculation's labels and messages into the words of a report. */
final class Wording {
  private Wording() {}

  /** Such as "one pump" or "12 pumps". */
  static String counted(long count, String noun) {
    return TradeNames.number(Long.toString(count)) + " " + noun + (count == 1 ? "" : "s");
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
        PipeSizes.named(pipe.nominal(), units)
                .result()
                .map(named -> named.format(units))
                .orElse("unsized")
            + " ";
    PipeResults.Product product = pipe.product();
    return product.madeOf().isKnown()
        ? TradeNames.in(
            size + product.family() + product.wallClass().map(word -> " " + word).orElse(""))
        : size + "pipe of unknown material";
  }
}
