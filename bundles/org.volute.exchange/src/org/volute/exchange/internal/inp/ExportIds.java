package org.volute.exchange.internal.inp;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Makes ids that EPANET and SWMM accept: short, in ASCII, and unique whatever the letter case. */
public final class ExportIds {
  private static final int LONGEST = 31;

  private final Set<String> taken = new HashSet<>();

  /** Returns a new id that is as close as possible to the name followed by the suffix. */
  public String of(String name, String suffix) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^\\w.+-]+", "_");
    for (int count = 1; ; count++) {
      String end = suffix + (count == 1 && !plain.isEmpty() ? "" : "~" + count);
      String id = plain.substring(0, Math.min(plain.length(), LONGEST - end.length())) + end;
      if (taken.add(id.toUpperCase(Locale.ROOT))) {
        return id;
      }
    }
  }
}
