package org.volute.rules;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.volute.hydraulics.units.Kind;
import org.volute.model.diagnostics.Spelling;
import org.volute.rules.internal.values.ValueNames;

/**
 * Something that a designer states as {@code key = value} in a {@code details} block. A {@link
 * FactGroup} declares it.
 */
public abstract sealed class Fact permits YesNoFact, AmountFact, ChoiceFact, SetFact, TextFact {
  /** What every fact declares. */
  record About(
      String key,
      String label,
      String help,
      String group,
      Scope<?> scope,
      Scope<?> askedOf,
      boolean given) {
    About {
      if (!key.matches("[a-z][a-z0-9-]*(\\.[a-z0-9-]+)+") || label.isBlank() || help.isBlank()) {
        throw new IllegalArgumentException(
            "A fact needs a dotted lower-case key, a label and help: '" + key + "'");
      }
    }
  }

  private final About about;
  private final List<String> words;
  private final Map<String, String> labels;

  Fact(About about, List<String> words) {
    this(about, words, Map.of());
  }

  Fact(About about, List<String> words, Map<String, String> labels) {
    this.about = about;
    this.words = words;
    this.labels = Map.copyOf(labels);
    labels.forEach(
        (word, label) -> {
          known(word);
          if (label.isBlank()) {
            throw new IllegalArgumentException(
                "The label of " + word + " in " + key() + " is empty");
          }
        });
  }

  /** Returns the key that a design writes, such as {@code site.parking-spaces}. */
  public String key() {
    return about.key();
  }

  /** Returns the fact's name in a form or a sentence. */
  public String label() {
    return about.label();
  }

  /** Returns one line that tells the engineer what to state. */
  public String help() {
    return about.help();
  }

  /** Returns the heading under which the fact is listed. */
  public String group() {
    return about.group();
  }

  /** Returns the kind of element that the fact describes. */
  public Scope<?> scope() {
    return about.scope();
  }

  /** Returns the kind of element in whose details Volute asks for the fact. */
  public Scope<?> askedOf() {
    return about.askedOf();
  }

  /** Returns the values that the fact takes, in words, such as "yes or no". */
  public abstract String expected();

  /** Returns the words that the fact takes. An amount or a text has none. */
  public List<String> words() {
    return words;
  }

  /**
   * Returns what people call one of the fact's words. Unless the fact declares a label, that is the
   * word with spaces for hyphens and a capital first letter.
   */
  public String labelOf(String word) {
    String declared = labels.get(word);
    if (declared != null || word.isEmpty()) {
      return declared == null ? word : declared;
    }
    return Character.toUpperCase(word.charAt(0)) + word.substring(1).replace('-', ' ');
  }

  /**
   * Returns whether the fact is a given of the job, such as a soil, an existing structure or an
   * approval obtained. A designer cannot commit to a given, so it is never adopted from a standard.
   * Every elevation is a given.
   */
  public boolean isGiven() {
    return about.given() || this instanceof AmountFact amount && amount.kind() == Kind.ELEVATION;
  }

  /** Refuses a word that is not this fact's, so that a slip in a pack shows when it loads. */
  List<String> known(String... given) {
    return ValueNames.requireKnown(key(), words, given);
  }

  /** A word's label as it reads within a sentence. A label with a proper name keeps its capital. */
  String inSentence(String word) {
    String label = labelOf(word);
    return label.chars().skip(1).anyMatch(Character::isUpperCase)
        ? label
        : Spelling.inSentence(label);
  }

  String inSentence(List<String> members) {
    return members.stream().map(this::inSentence).collect(Collectors.joining(", "));
  }

  /** Words that the designer may have to type. Each follows its label, if that says more. */
  List<String> toType(List<String> wanted) {
    return wanted.stream()
        .map(
            word ->
                labelOf(word).equalsIgnoreCase(word.replace('-', ' '))
                    ? word
                    : ValueNames.withKey(inSentence(word), word))
        .toList();
  }

  String title() {
    return ValueNames.withKey(label(), key());
  }
}
