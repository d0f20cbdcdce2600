package org.volute.report.internal.narrative;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.volute.engine.Evaluation;
import org.volute.rules.facts.CommonFacts;

/**
 * Rewords the checker's messages for a report. They are written for the designer, and so name keys,
 * rules and lines to type, which mean nothing to a reader who has only the report.
 */
final class ReaderWording {
  private static final String KEY = "[a-z][a-z0-9-]*(?:\\.[a-z][a-z0-9-]*)+";
  private static final String TO_SENTENCE_END = ".*?\\.(?= [A-Z]|$)";
  private static final Pattern ASKS_DETAIL =
      Pattern.compile("Add (" + KEY + ") to the details of ([^:]+): " + TO_SENTENCE_END);
  private static final Pattern ASKS_LINE =
      Pattern.compile("Add '([^']+)' to (.+?), written like: " + TO_SENTENCE_END);
  private static final Pattern FOR_THE_DESIGNER =
      Pattern.compile(
          " (State \\S+( \\S+)? to override this\\.|State it in place of its '\\?'\\.|(That|Each) also cures "
              + TO_SENTENCE_END
              + ")");
  private static final Pattern KEYWORD =
      Pattern.compile("(?<!\\w)'([a-z][a-z0-9.-]*[a-z0-9](?: [^']{1,24})?)'(?!\\w)");
  private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w]*(?:[.-]\\w+)+");
  private static final Pattern FITTING = Pattern.compile("(?<=K = [\\d.]{1,8} for )[a-z0-9-]+");

  private final Map<String, String> labels = new HashMap<>();
  private final Map<String, String> clauses = new HashMap<>();

  ReaderWording(Evaluation evaluation) {
    CommonFacts.all().forEach(fact -> labels.put(fact.key(), fact.label()));
    evaluation
        .pack()
        .ifPresent(
            pack -> {
              pack.facts().forEach(fact -> labels.put(fact.key(), fact.label()));
              pack.rules().forEach(rule -> clauses.put(rule.id(), rule.clause()));
            });
  }

  String of(String message) {
    String text = FOR_THE_DESIGNER.matcher(FindingWords.plain(message)).replaceAll("");
    text =
        replaced(
            ASKS_DETAIL,
            text,
            asked -> "Not stated for " + asked.group(2) + ": " + named(asked.group(1)) + ".");
    text =
        replaced(
            ASKS_LINE,
            text,
            asked ->
                "Not stated for " + asked.group(2) + ": " + asked.group(1).replace('-', ' ') + ".");
    text = replaced(NAME, text, name -> named(name.group()));
    text = replaced(FITTING, text, name -> FindingWords.fitting(name.group()));
    return replaced(
        KEYWORD, text, word -> word.group(1).replaceAll("(?<=[a-z])-(?=[a-z]{4})", " "));
  }

  /** A detail's label for its key, and a rule's clause for its id. Any other name stays. */
  private String named(String name) {
    return Optional.ofNullable(labels.get(name))
        .map(FindingWords::inSentence)
        .or(() -> Optional.ofNullable(clauses.get(name)).map(clause -> "clause " + clause))
        .orElse(name);
  }

  private static String replaced(
      Pattern pattern, String text, Function<MatchResult, String> words) {
    return pattern.matcher(text).replaceAll(match -> Matcher.quoteReplacement(words.apply(match)));
  }
}
