package org.volute.report.internal.narrative;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.volute.engine.Evaluation;
import org.volute.rules.Fact;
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
      Pattern.compile("Add '([^']+)' to (.+?), written like: (.*?)\\.(?= [A-Z]|$)");
  private static final Pattern FOR_THE_DESIGNER =
      Pattern.compile(
          "(?<=\\.) ([A-Z](?:[^.]|\\.(?! )){1,80}? (to override|overrides) this\\.|State '\\S+ = yes' if [^.]*\\.|State it in place of its '\\?'\\.|No single change was found that works\\.|The catalog has no pipe with which to [^.]*\\.(?= [A-Z]|$)|(Raising|Lowering|Changing) the [^.]* would leave \\S+ in need of data\\.|'volute size' tries several changes together\\.|(That|Each) also cures "
              + TO_SENTENCE_END
              + ")");
  private static final Pattern KEYWORD =
      Pattern.compile("(?<!\\w)'([a-z][a-z0-9.-]*[a-z0-9](?: [^']{1,24})?)'(?!\\w)");
  private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w]*(?:[.-]\\w+)+");
  private static final Pattern FITTING = Pattern.compile("(?<=K = [\\d.]{1,8} for )[a-z0-9-]+");

  private static final Pattern REPEATED_CLAUSE =
      Pattern.compile("(clause \\S+)(, \\1(?=[, ])| and \\1(?= ))+");

  private final Map<String, Fact> facts = new HashMap<>();
  private final Map<String, String> clauses = new HashMap<>();

  ReaderWording(Evaluation evaluation) {
    CommonFacts.all().forEach(fact -> facts.put(fact.key(), fact));
    evaluation
        .pack()
        .ifPresent(
            pack -> {
              pack.facts().forEach(fact -> facts.put(fact.key(), fact));
              pack.rules().forEach(rule -> clauses.put(rule.id(), rule.clause()));
            });
  }

  String of(String message) {
    String text =
        FOR_THE_DESIGNER.matcher(FindingWords.plain(withLabeledWords(message))).replaceAll("");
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
                "Not stated for "
                    + asked.group(2)
                    + ": "
                    + FindingWords.lineLabel(asked.group(1), asked.group(3))
                    + ".");
    text =
        text.replaceAll(
                "Add two or more values under '(\\w+)' to the curve of (\\S+)\\.",
                "The curve of $2 does not give its $1.")
            .replace("its npshr", "its NPSH required");
    text =
        text.replaceAll(
                "Correct the contradiction on lines? \\d" + TO_SENTENCE_END,
                "The inputs contradict each other.")
            .replaceAll(" on line \\d+", "");
    text =
        text.replaceAll(
            "(?<=Not stated for )(?:a block after )?the '?[a-z-]+'? (?:block|line) of ", "");
    text = replaced(NAME, text, name -> named(name.group()));
    text = REPEATED_CLAUSE.matcher(text).replaceAll("$1");
    text = TradeNames.in(text);
    text = text.replaceAll("(Friction is by [\\w-]+): " + TO_SENTENCE_END, "$1.");
    text = replaced(FITTING, text, name -> FindingWords.fitting(name.group()));
    return replaced(
        KEYWORD, text, word -> word.group(1).replaceAll("(?<=[a-z])-(?=[a-z]{4})", " "));
  }

  /** A message with labels for the words of the details that it names. */
  private String withLabeledWords(String message) {
    String text = message;
    for (Fact fact :
        NAME.matcher(message)
            .results()
            .flatMap(name -> Stream.ofNullable(facts.get(name.group())))
            .toList()) {
      for (String word : fact.words()) {
        text = text.replace(" (" + word + ")", "");
        if (word.contains("-") && text.contains(word)) {
          text =
              text.replaceAll(
                  "(?<![\\w.-])" + Pattern.quote(word) + "(?![\\w-])",
                  Matcher.quoteReplacement(FindingWords.inSentence(fact.labelOf(word))));
        }
      }
    }
    return text;
  }

  /** A detail's label for its key, and a rule's clause for its id. Any other name stays. */
  private String named(String name) {
    return Optional.ofNullable(facts.get(name))
        .map(fact -> FindingWords.inSentence(fact.label()))
        .or(() -> Optional.ofNullable(clauses.get(name)).map(clause -> "clause " + clause))
        .orElse(name);
  }

  private static String replaced(
      Pattern pattern, String text, Function<MatchResult, String> words) {
    return pattern.matcher(text).replaceAll(match -> Matcher.quoteReplacement(words.apply(match)));
  }
}
