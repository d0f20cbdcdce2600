package org.volute.report.internal.narrative;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says what a design leaves out, to a reader who does not have its text. */
public final class Omissions {
  private static final Pattern ADD_LINE =
      Pattern.compile("Add '([^']+)' to (.+), written like: (.*)\\.");
  private static final Pattern BLOCK =
      Pattern.compile("^(?:a block after |an? |the )*'([a-z-]+)' (?:block|line) (?:of|in) ");

  private Omissions() {}

  /** The messages of some gaps. Those that ask for lines of one element become one sentence. */
  public static List<String> sentences(List<String> messages) {
    Map<String, List<String>> byOwner = new LinkedHashMap<>();
    List<String> others = new ArrayList<>();
    for (String message : messages) {
      Matcher asked = ADD_LINE.matcher(message);
      if (asked.matches()) {
        byOwner
            .computeIfAbsent(ownerOf(asked.group(2)), owner -> new ArrayList<>())
            .add(labelOf(asked.group(1), asked.group(3)));
      } else {
        others.add(message);
      }
    }
    List<String> sentences = new ArrayList<>();
    byOwner.forEach(
        (owner, labels) ->
            sentences.add(
                "The design does not give the "
                    + FindingWords.listed(labels)
                    + " for "
                    + owner
                    + "."));
    sentences.addAll(others);
    return sentences;
  }

  private static String ownerOf(String where) {
    return BLOCK
        .matcher(where)
        .replaceFirst(found -> "the " + found.group(1).replace('-', ' ') + " of ");
  }

  private static String labelOf(String keyword, String example) {
    if ("discharge".equals(keyword) && example.startsWith("discharge to")) {
      return "point of discharge";
    }
    return FindingWords.lineLabel(keyword, example);
  }
}
