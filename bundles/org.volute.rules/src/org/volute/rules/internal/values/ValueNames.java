package org.volute.rules.internal.values;

import java.util.List;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.diagnostics.Spelling;

/** Fits the labels, keys and words of values into sentences. */
public final class ValueNames {
  private ValueNames() {}

  /** Returns a label with its key, such as "Parking spaces (site.parking-spaces)". */
  public static String withKey(String label, String key) {
    return label + " (" + key + ")";
  }

  /** Says that two values disagree, with both in the unit of the first, and then says why. */
  public static Text atOdds(
      String label, Quantity value, String otherLabel, double otherSi, String why) {
    Quantity other = new Quantity(otherSi, value.kind());
    return Text.of(
        "{} is {}, but the {} is {}. {}",
        label,
        value,
        Spelling.inSentence(otherLabel),
        other,
        why);
  }

  /** Refuses words that a fact does not take, so that a slip in a pack shows when it loads. */
  public static List<String> requireKnown(String key, List<String> known, String... words) {
    List<String> given = List.of(words);
    if (given.isEmpty() || !known.containsAll(given)) {
      throw new IllegalArgumentException(key + " takes " + known + ", not " + given);
    }
    return given;
  }
}
