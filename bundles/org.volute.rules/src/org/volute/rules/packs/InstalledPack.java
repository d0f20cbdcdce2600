package org.volute.rules.packs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.volute.analysis.basis.DesignBasis;
import org.volute.rules.Amendment;
import org.volute.rules.Fact;
import org.volute.rules.Pack;
import org.volute.rules.Rule;
import org.volute.rules.Scope;
import org.volute.rules.crosscheck.CrossCheck;

/**
 * A loaded pack with all that it inherits, or several packs that one design names together.
 *
 * @param sections the heading under which each rule is listed
 * @param switchedOff the reason for each rule that is switched off, as a sentence
 * @param otherBases the basis of each rule that is not tested on the main basis
 * @param ancestors the packs that it extends, the nearest first
 * @param combined the ids of the packs that are named together, or none if this is one pack
 */
public record InstalledPack(
    String id,
    String title,
    DesignBasis basis,
    List<Rule> rules,
    List<Fact> facts,
    List<CrossCheck> crossChecks,
    Map<Rule, String> sections,
    Map<Rule, String> switchedOff,
    Map<Rule, DesignBasis> otherBases,
    List<InstalledPack> ancestors,
    List<String> combined) {
  /** What a pack that extends no other starts from. */
  public static final InstalledPack NONE =
      new InstalledPack(
          "",
          "",
          DesignBasis.general(),
          List.of(),
          List.of(),
          List.of(),
          Map.of(),
          Map.of(),
          Map.of());

  /** Creates a pack that extends no other. */
  public InstalledPack(
      String id,
      String title,
      DesignBasis basis,
      List<Rule> rules,
      List<Fact> facts,
      List<CrossCheck> crossChecks,
      Map<Rule, String> sections,
      Map<Rule, String> switchedOff,
      Map<Rule, DesignBasis> otherBases) {
    this(
        id,
        title,
        basis,
        rules,
        facts,
        crossChecks,
        sections,
        switchedOff,
        otherBases,
        List.of(),
        List.of());
  }

  /** Returns a child pack, with its declarations added to those of this parent. */
  InstalledPack extendedBy(String childId, Pack pack) {
    String childTitle = Objects.requireNonNull(pack.title(), "it has no title");
    List<Rule> own = new ArrayList<>(pack.rules());
    Map<Rule, String> off = new HashMap<>(switchedOff);
    for (Amendment amendment : pack.amendments()) {
      Rule original = testedRule(amendment.ruleId());
      amendment
          .reason()
          .ifPresent(reason -> off.put(original, "Switched off by " + childTitle + ": " + reason));
      amendment.addition(original).ifPresent(own::add);
    }
    Map<Rule, String> headings = new HashMap<>(sections);
    Map<String, String> titles = Map.copyOf(pack.sections());
    String prefix = this == NONE ? "" : childTitle + ": ";
    own.forEach(rule -> headings.put(rule, prefix + section(rule.clause(), titles)));
    return new InstalledPack(
        childId,
        this == NONE ? childTitle : title + ", with " + childTitle,
        Objects.requireNonNull(pack.basis(basis), "it has no basis"),
        Stream.concat(rules.stream(), own.stream()).toList(),
        Stream.concat(facts.stream(), List.copyOf(pack.facts()).stream()).distinct().toList(),
        Stream.concat(crossChecks.stream(), List.copyOf(pack.crossChecks()).stream()).toList(),
        Map.copyOf(headings),
        Map.copyOf(off),
        Map.of(),
        this == NONE ? List.of() : Stream.concat(Stream.of(this), ancestors.stream()).toList(),
        List.of());
  }

  private Rule testedRule(String ruleId) {
    for (Rule rule : rules) {
      if (rule.id().equals(ruleId) && rule.scope().isPresent()) {
        return rule;
      }
    }
    throw new IllegalStateException(
        "it amends " + ruleId + ", which is not a tested rule of a pack that it extends");
  }

  private static String section(String clause, Map<String, String> titles) {
    return titles.keySet().stream()
        .filter(
            number ->
                clause.equals(number)
                    || clause.startsWith(number)
                        && !Character.isDigit(clause.charAt(number.length())))
        .max(Comparator.comparingInt(String::length))
        .map(number -> number + " " + titles.get(number))
        .orElse(clause);
  }

  /** Combines packs on the first one's basis. A rule is off only if none of them tests it. */
  public static InstalledPack together(List<InstalledPack> packs) {
    InstalledPack first = packs.getFirst();
    if (packs.size() == 1) {
      return first;
    }
    Map<Rule, String> headings = new HashMap<>(first.sections);
    Map<Rule, String> off = new HashMap<>();

    StringBuilder title = new StringBuilder(first.title + ", which gives the design basis");
    packs.forEach(pack -> off.putAll(pack.switchedOff));
    for (InstalledPack pack : packs) {
      pack.sections.forEach(
          (rule, heading) -> headings.putIfAbsent(rule, pack.id + ": " + heading));
      pack.rules.stream().filter(rule -> !pack.switchedOff.containsKey(rule)).forEach(off::remove);
    }
    for (InstalledPack pack : packs.subList(1, packs.size())) {
      title.append("; and ").append(pack.title);
      if (pack.prescribesOtherThan(first.basis)) {
        title.append(", checked by its own methods");
      }
    }

    return new InstalledPack(
        first.id,
        title.toString(),
        first.basis,
        packs.stream().flatMap(pack -> pack.rules.stream()).distinct().toList(),
        packs.stream().flatMap(pack -> pack.facts.stream()).distinct().toList(),
        packs.stream().flatMap(pack -> pack.crossChecks.stream()).distinct().toList(),
        Map.copyOf(headings),
        Map.copyOf(off),
        otherBasesOf(packs),
        packs.stream().flatMap(pack -> pack.ancestors.stream()).toList(),
        packs.stream().map(InstalledPack::id).toList());
  }

  /**
   * A city's clauses name its own cases and constants, so they would be wrong on another basis.
   * That includes the basis of a pack that extends the city's, if the city is named too.
   */
  private static Map<Rule, DesignBasis> otherBasesOf(List<InstalledPack> packs) {
    Map<Rule, InstalledPack> owners = new HashMap<>();
    for (InstalledPack pack : packs) {
      for (Rule rule : pack.rules) {
        owners.merge(rule, pack, (earlier, later) -> earlier.buildsOn(later) ? later : earlier);
      }
    }
    DesignBasis main = packs.getFirst().basis;
    return owners.entrySet().stream()
        .filter(each -> each.getValue().prescribesOtherThan(main))
        .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, each -> each.getValue().basis));
  }

  /** Whether this is another pack, extends it or is combined with it. */
  public boolean includes(InstalledPack other) {
    return id.equals(other.id) || combined.contains(other.id) || buildsOn(other);
  }

  private boolean buildsOn(InstalledPack other) {
    return ancestors.stream().anyMatch(ancestor -> ancestor.id.equals(other.id));
  }

  private boolean prescribesOtherThan(DesignBasis other) {
    return basis != NONE.basis && basis != other;
  }

  /**
   * The titles of the inherited standards whose rules are tested on a basis other than their own.
   */
  public List<String> rebased() {
    List<String> titles = new ArrayList<>();
    for (InstalledPack ancestor : ancestors) {
      Set<Rule> inherited =
          ancestor.ancestors.isEmpty() ? Set.of() : Set.copyOf(ancestor.ancestors.getFirst().rules);
      if (ancestor.rules.stream()
          .filter(rule -> !inherited.contains(rule))
          .anyMatch(rule -> ancestor.prescribesOtherThan(otherBases.getOrDefault(rule, basis)))) {
        titles.add(ancestor.title);
      }
    }
    return titles.stream().distinct().toList();
  }

  /** The number and title of the section that holds a rule, or else the rule's clause. */
  public String sectionOf(Rule rule) {
    return sections.getOrDefault(rule, rule.clause());
  }

  /** Whether any rule tests elements of a kind, or their parts. */
  public boolean hasRulesFor(Scope<?> outer) {
    return rules.stream()
        .map(Rule::scope)
        .anyMatch(scope -> scope.isPresent() && scope.get().isWithin(outer));
  }
}
