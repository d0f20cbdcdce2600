package org.volute.rules.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.volute.analysis.basis.DesignBasis;
import org.volute.rules.Fact;
import org.volute.rules.Pack;
import org.volute.rules.Rule;

/**
 * A pack that loaded, with all that it declares read once.
 *
 * @param id as a design names it
 * @param title the issuer, the document and its edition
 * @param basis its methods
 * @param rules in the order of the standard
 * @param facts all that its rules read
 * @param sections the titles of its sections, by number
 */
public record InstalledPack(
    String id,
    String title,
    DesignBasis basis,
    List<Rule> rules,
    List<Fact> facts,
    Map<String, String> sections) {

  /** Reads a pack's declarations. */
  public static InstalledPack of(String id, Pack pack) {
    return new InstalledPack(
        id,
        Objects.requireNonNull(pack.title()),
        Objects.requireNonNull(pack.basis()),
        List.copyOf(pack.rules()),
        List.copyOf(pack.facts()),
        Map.copyOf(pack.sections()));
  }

  /** The number and title of the section that holds a rule, or else the rule's clause. */
  public String sectionOf(Rule rule) {
    return sections.keySet().stream()
        .filter(number -> rule.clause().matches(Pattern.quote(number) + "(\\D.*)?"))
        .max(Comparator.comparingInt(String::length))
        .map(number -> number + " " + sections.get(number))
        .orElse(rule.clause());
  }
}
