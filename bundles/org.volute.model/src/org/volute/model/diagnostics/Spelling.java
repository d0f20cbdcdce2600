package org.volute.model.diagnostics;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.volute.model.source.Place;

/** Spells names in messages and output, and suggests the name that was meant. */
public final class Spelling {
  private static final int MOST_LISTED = 16;
  private static final int LONGEST_QUOTED = 60;

  private Spelling() {}

  /** The known name nearest to the typed one, if any is near enough to suggest a typo. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String lower = typed.toLowerCase(Locale.ROOT);
    int allowed = Math.clamp(typed.length() / 3, 1, 5);
    Optional<String> nearest = Optional.empty();
    for (String name : known) {
      if (Math.abs(name.length() - typed.length()) <= allowed) {
        int distance = distance(lower, name.toLowerCase(Locale.ROOT));
        if (distance <= allowed) {
          nearest = Optional.of(name);
          allowed = distance - 1;
        }
      }
    }
    return nearest;
  }

  /** An error for an unknown name. It ends with a suggestion, or else a short list of choices. */
  public static Diagnostic unknown(
      Place place, String problem, String typed, Collection<String> known) {
    Optional<String> nearest = nearest(typed, known);
    String advice = "";
    if (nearest.isPresent()) {
      advice = " Did you mean " + quote(nearest.get()) + "?";
    } else if (!known.isEmpty() && known.size() <= MOST_LISTED) {
      advice = " Use " + either(known) + ".";
    }
    return new Diagnostic(Diagnostic.Severity.ERROR, place, problem + advice, nearest);
  }

  /** Lists choices as "a, b or c". */
  public static String either(Collection<String> choices) {
    List<String> all = List.copyOf(choices);
    return all.size() < 2
        ? String.join("", all)
        : String.join(", ", all.subList(0, all.size() - 1)) + " or " + all.getLast();
  }

  /** An enum constant as it is written in output, such as {@code no-flow}. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Typed text in quotes, cut short if it is long. */
  public static String quote(String typed) {
    boolean fits = typed.length() <= LONGEST_QUOTED;
    return "'" + (fits ? typed : typed.substring(0, LONGEST_QUOTED) + "...") + "'";
  }

  /** The edit distance between two words. A swap of adjacent letters counts as one edit. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        boolean swapped =
            i > 1
                && j > 1
                && a.charAt(i - 1) == b.charAt(j - 2)
                && a.charAt(i - 2) == b.charAt(j - 1);
        if (swapped) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }

  /** A label as it reads inside a sentence. An abbreviation, such as NPSH, keeps its capitals. */
  public static String inSentence(String label) {
    return label.length() > 1 && Character.isLowerCase(label.charAt(1))
        ? Character.toLowerCase(label.charAt(0)) + label.substring(1)
        : label;
  }
}
