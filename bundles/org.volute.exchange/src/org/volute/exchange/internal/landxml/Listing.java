package org.volute.exchange.internal.landxml;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Names things in a remark. */
final class Listing {
  private static final int MOST = 30;

  private Listing() {}

  /** The first of the names, and the number of the rest. */
  static String of(Collection<String> names) {
    List<String> distinct = names.stream().distinct().toList();
    String shown = String.join(", ", distinct.subList(0, Math.min(MOST, distinct.size())));
    return distinct.isEmpty()
        ? "none"
        : distinct.size() > MOST ? shown + " and " + (distinct.size() - MOST) + " more" : shown;
  }

  /** Such as "1 pipe" or "2 pipes". */
  static String count(int count, String noun) {
    return String.format(
        Locale.ROOT,
        "%s %s%s",
        count == 0 ? "no" : String.format(Locale.ROOT, "%,d", count),
        noun,
        count == 1 ? "" : "s");
  }
}
