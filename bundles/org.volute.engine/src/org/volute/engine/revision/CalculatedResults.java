package org.volute.engine.revision;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.volute.analysis.catalog.DesignKeys;
import org.volute.analysis.catalog.ResultGroup;
import org.volute.analysis.catalog.ResultKey;
import org.volute.analysis.catalog.ResultType;
import org.volute.analysis.design.Analysis;
import org.volute.analysis.working.Figure;
import org.volute.engine.Evaluation;
import org.volute.hydraulics.units.UnitSystem;

/** Names each result of a design, by a walk over the catalog. */
final class CalculatedResults {
  /** The members that tell an item of a list from the others, whatever its place in the list. */
  private static final Set<String> IDENTIFYING =
      Set.of(
          "station",
          "main",
          "sewer",
          "network",
          "study",
          "reach",
          "manhole",
          "zone",
          "alternative",
          "model",
          "title",
          "name",
          "pipe",
          "case",
          "others",
          "mains",
          "level",
          "pumps",
          "connected");

  private static final Map<String, String> COMPANY_AND_MAINS =
      Map.of(
          "second", "second main alone",
          "both", "both mains",
          "duty-pumps", "with the other stations' duty pumps",
          "all-pumps", "with all the other stations' pumps");

  private final UnitSystem units;
  private final NamedValues values;

  /** The conditions of each operating case, by its id. */
  private final Map<String, String> cases = new HashMap<>();

  private CalculatedResults(UnitSystem units) {
    this.units = units;
    values = new NamedValues(units);
  }

  static NamedValues of(Evaluation evaluation, UnitSystem units) {
    CalculatedResults results = new CalculatedResults(units);
    Analysis analysis = evaluation.analysis().orElseThrow();
    analysis.basis().cases().forEach(each -> results.cases.put(each.id(), each.description()));
    results.add("", DesignKeys.DESIGN, analysis, true);
    return results.values;
  }

  private <R> void add(String subject, ResultGroup<R> group, R results, boolean major) {
    for (ResultKey<R> key : group.keys()) {
      boolean listed = major && (subject.isEmpty() || key.listing().listed());
      NamedValues.Name name = new NamedValues.Name(subject, key.label(), key.key(), listed);
      switch (key.type()) {
        case ResultType.Nested<R, ?> nested -> addNested(subject, key, nested, results, listed);
        case ResultType.YesNo<R> flag -> values.add(name, flag.read().test(results) ? "yes" : "no");
        case ResultType.Sentences<R> sentences -> {} // they repeat the numbers in words
        default -> {
          if (identity(key, results).isEmpty()) {
            key.figure(results)
                .filter(Figure::isKnown)
                .ifPresent(figure -> values.add(name, figure.value()));
            words(key, results).ifPresent(words -> values.add(name, words));
          }
        }
      }
    }
  }

  private <R, E> void addNested(
      String subject, ResultKey<R> key, ResultType.Nested<R, E> nested, R results, boolean major) {
    Map<String, Integer> repeats = new HashMap<>();
    for (E item : nested.read().apply(results).orElse(List.of())) {
      String title =
          switch (nested.shape()) {
            case INCLUDED -> "";
            case PART -> key.label();
            case LIST -> title(key, nested.group(), item, repeats);
          };
      add(DesignInputs.within(subject, title), nested.group(), item, major);
    }
  }

  private <E> String title(
      ResultKey<?> list, ResultGroup<E> group, E item, Map<String, Integer> repeats) {
    String identity = String.join(", ", identities(group, item));
    int count = repeats.merge(identity, 1, Integer::sum);
    String kind = list.label().replaceFirst("ies$", "y").replaceFirst("(?<=ch)es$|s$", "");
    return (kind + " " + identity).strip()
        + (count > 1 || identity.isEmpty() ? " no. " + count : "");
  }

  private <E> List<String> identities(ResultGroup<E> group, E item) {
    List<String> found = new ArrayList<>();
    for (ResultKey<E> key : group.keys()) {
      if (key.type() instanceof ResultType.Nested<E, ?> nested
          && nested.shape() == ResultType.Shape.INCLUDED) {
        found.addAll(included(nested, item));
      }
      identity(key, item).filter(words -> !words.isEmpty()).ifPresent(found::add);
    }
    return found;
  }

  private <R, E> List<String> included(ResultType.Nested<R, E> nested, R results) {
    return identities(nested.group(), nested.read().apply(results).orElseThrow().getFirst());
  }

  private <R> Optional<String> identity(ResultKey<R> key, R results) {
    if (!IDENTIFYING.contains(key.jsonName())) {
      return Optional.empty();
    }
    if (key.type() instanceof ResultType.PlainNumber<R> number) {
      return number
          .read()
          .apply(results)
          .map(
              count ->
                  count
                      + " "
                      + (count.intValue() == 1
                          ? key.jsonName().replaceFirst("s$", "")
                          : key.jsonName()));
    }
    return words(key, results).map(words -> inTitle(key.jsonName(), words));
  }

  /** A member's value as a title gives it. It is empty if it goes without saying. */
  private String inTitle(String member, String value) {
    return switch (member) {
      case "case" -> cases.getOrDefault(value, value + " case");
      case "level" -> ""; // the case names it
      case "mains", "others" -> COMPANY_AND_MAINS.getOrDefault(value, "");
      default -> value;
    };
  }

  private <R> Optional<String> words(ResultKey<R> key, R results) {
    return key.type() instanceof ResultType.Words<R> words
        ? words.read().apply(results).map(text -> text.render(units))
        : Optional.empty();
  }
}
