package org.volute.exchange.internal.gis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.volute.dsl.sheet.ColumnChoice;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.layer.Feature;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;

/** Decides which attribute of a layer's lines, or of its points, holds what. */
final class Attributes {
  private static final int LONGEST_NAME = 80;
  private static final int LEAST_PREFIXED = 6;
  private static final Pattern UNIT_SUFFIX =
      Pattern.compile(
          "(.+?)(?:[ _(\\[]+|(?<=[a-z])(?=[A-Z])|(?=(?i:mm|ft)$))((?i:mm|cm|m|met(?:er|re)s|ft|feet|in|inch(?:es)?|pct|perc(?:ent)?|%))[)\\]]?");
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)0|-1|-9{2,}|9{4,}|n/?a|nan|<?null>?|none|unk(nown)?|tbd|[-?]+");

  /** An attribute that may hold a meaning. The lowest rank wins, and the user's choice has -1. */
  private record Candidate(String heading, int rank, Optional<Unit> unit) {}

  private final String file;
  private final boolean points;
  private final List<Feature> features;
  private final Set<String> headings = new LinkedHashSet<>();
  private final Set<String> settled = new HashSet<>();
  private final Map<Meaning, List<Candidate>> candidates = new EnumMap<>(Meaning.class);
  private final Map<String, Meaning> used = new LinkedHashMap<>();
  private boolean reported;

  Attributes(String file, List<Feature> features, boolean points, List<ColumnChoice> choices)
      throws SheetException {
    this.file = file;
    this.points = points;
    this.features = features;
    features.forEach(feature -> headings.addAll(feature.attributes().keySet()));
    for (ColumnChoice choice : choices) {
      for (String heading : headings) {
        if (heading.equalsIgnoreCase(choice.heading())) {
          choose(heading, choice);
        }
      }
    }
    String prefix = sharedPrefix();
    for (String heading : headings) {
      if (!settled.contains(heading) && heading.length() <= LONGEST_NAME) {
        String name = heading.startsWith(prefix) ? heading.substring(prefix.length()) : heading;
        Stream.of(Meaning.values())
            .filter(meaning -> meaning.isOfPoints() == points)
            .forEach(
                meaning ->
                    recognize(
                        heading,
                        name.replaceFirst("(?i)(?<=_(ft|in|mm|m))_nbr$|_te?xt$", ""),
                        meaning));
      }
    }
    // Hansen names a pipe by its two manholes.
    if (!of(Meaning.TO).isEmpty() && of(Meaning.FROM).isEmpty()) {
      headings.stream()
          .filter(heading -> Meaning.plain(heading).equals("unitid") && !settled.contains(heading))
          .forEach(heading -> of(Meaning.FROM).add(new Candidate(heading, 1, Optional.empty())));
    }
  }

  /** A table's code that most names start with, such as MNL_, unless it has a meaning itself. */
  private String sharedPrefix() {
    return headings.stream()
        .filter(heading -> heading.indexOf('_') > 1)
        .collect(
            Collectors.groupingBy(
                heading -> heading.substring(0, heading.indexOf('_') + 1), Collectors.counting()))
        .entrySet()
        .stream()
        .filter(
            entry -> entry.getValue() >= LEAST_PREFIXED && 2 * entry.getValue() > headings.size())
        .map(Map.Entry::getKey)
        .filter(
            prefix ->
                Stream.of("invert", "id").allMatch(word -> Meaning.named(prefix + word).isEmpty()))
        .findFirst()
        .orElse("");
  }

  private List<Candidate> of(Meaning meaning) {
    return candidates.computeIfAbsent(meaning, key -> new ArrayList<>());
  }

  private void choose(String heading, ColumnChoice choice) throws SheetException {
    if (choice.meaning().equalsIgnoreCase(ColumnChoice.IGNORE)) {
      settled.add(heading);
      return;
    }
    Meaning meaning =
        Meaning.named(choice.meaning())
            .orElseThrow(
                () ->
                    new SheetException(
                        1,
                        "An attribute cannot hold %s. Say %s, or ignore."
                            .formatted(
                                Spelling.quote(choice.meaning()),
                                Stream.of(Meaning.values())
                                    .map(Meaning::word)
                                    .collect(Collectors.joining(", ")))));
    Optional<Unit> unit =
        choice
            .unit()
            .flatMap(NumberColumn::unit)
            .filter(
                given ->
                    meaning.isNumber() && (given == Unit.PERCENT) == (meaning == Meaning.SLOPE));
    if (choice.unit().isPresent() && unit.isEmpty()) {
      throw new SheetException(
          1,
          "%s is not a unit for the %s."
              .formatted(Spelling.quote(choice.unit().get()), meaning.word()));
    }
    if (meaning.isOfPoints() == points) {
      settled.add(heading);
      of(meaning).add(new Candidate(heading, -1, unit));
    }
  }

  private void recognize(String heading, String name, Meaning meaning) {
    Matcher suffix = UNIT_SUFFIX.matcher(name);
    if (meaning.isNumber() && suffix.matches()) {
      Optional<Unit> unit = NumberColumn.unit(suffix.group(2));
      int rank = meaning.rank(Meaning.plain(suffix.group(1)));
      // The "in" of INVERT_IN is no inch.
      boolean suits =
          !(meaning.isElevation() && unit.equals(Optional.of(Unit.INCH)))
              && unit.equals(Optional.of(Unit.PERCENT)) == (meaning == Meaning.SLOPE);
      if (rank >= 0 && suits) {
        of(meaning).add(new Candidate(heading, rank, unit));
        return;
      }
    }
    int rank = meaning.rank(Meaning.plain(name));
    if (rank >= 0 && (!heading.equals(Feature.ID) || of(meaning).isEmpty())) {
      of(meaning).add(new Candidate(heading, rank, Optional.empty()));
    }
  }

  String file() {
    return file;
  }

  boolean isOf(String layer, boolean ofPoints) {
    return file.equals(layer) && points == ofPoints;
  }

  /** What an attribute was read as. Until the reading is done, its name alone may tell. */
  Optional<Meaning> meaningOf(String heading) {
    return Optional.ofNullable(used.get(heading))
        .or(
            () ->
                Stream.of(Meaning.values())
                    .filter(
                        meaning ->
                            !reported
                                && free(meaning).stream()
                                    .limit(1)
                                    .anyMatch(best -> best.heading.equals(heading)))
                    .findFirst());
  }

  /** The unit that the user or the attribute's name states. */
  Optional<Unit> unitOf(String heading) {
    return meaningOf(heading).stream()
        .flatMap(meaning -> of(meaning).stream())
        .filter(candidate -> candidate.heading.equals(heading))
        .flatMap(candidate -> candidate.unit.stream())
        .findFirst();
  }

  /** The attributes that the user has not settled. */
  List<String> open() {
    return headings.stream().filter(heading -> !settled.contains(heading)).toList();
  }

  boolean isChosen(Meaning meaning) {
    return of(meaning).stream().anyMatch(candidate -> candidate.rank < 0);
  }

  void use(String heading, Meaning meaning) {
    used.putIfAbsent(heading, meaning);
  }

  private List<Candidate> free(Meaning meaning) {
    return of(meaning).stream()
        .filter(
            candidate ->
                meaning.isRepeatable()
                    || !used.containsKey(candidate.heading)
                        && (candidate.rank < 0 || !isChosen(meaning)))
        .sorted(Comparator.comparingInt(Candidate::rank))
        .toList();
  }

  /** Every attribute that tells a pipe's type, its status or its liner. */
  List<String> all(Meaning meaning) {
    List<String> found = free(meaning).stream().map(Candidate::heading).toList();
    found.forEach(heading -> use(heading, meaning));
    return found;
  }

  /** Reads an attribute of words. It is empty for a feature that lacks it. */
  Function<Feature, Optional<String>> words(Meaning meaning) {
    for (Candidate candidate : free(meaning)) {
      long filled =
          features.stream().filter(feature -> word(feature, candidate.heading).isPresent()).count();
      long fractions =
          features.stream()
              .filter(
                  feature -> word(feature, candidate.heading).orElse("").matches("-?\\d+\\.\\d+"))
              .count();
      // DOWNSTREAM may be the stump of DOWNSTREAM_INVERT.
      if (candidate.rank < 0 || filled > 0 && (candidate.rank < 2 || 2 * fractions < filled)) {
        use(candidate.heading, meaning);
        return feature -> word(feature, candidate.heading);
      }
    }
    return feature -> Optional.empty();
  }

  /** A name or a word, unless it stands for no value. A number such as 12.0 is the name 12. */
  static Optional<String> word(Feature feature, String heading) {
    String text =
        feature
            .text(heading)
            .replaceFirst("^(-?\\d+)\\.0+$", "$1")
            .replaceAll("[\\p{Cc}\\v]", " ")
            .strip();
    return text.isEmpty() || NO_VALUE.matcher(text).matches()
        ? Optional.empty()
        : Optional.of(text);
  }

  /** The attributes that hold numbers and may have this meaning, with the likeliest first. */
  List<NumberColumn> possible(Meaning meaning) throws SheetException {
    List<NumberColumn> columns = new ArrayList<>();
    for (Candidate candidate : free(meaning)) {
      NumberColumn column =
          NumberColumn.read(
              candidate.heading, features, meaning, candidate.unit, candidate.rank < 0);
      if (column.known().findAny().isPresent()) {
        columns.add(column);
      }
    }
    return columns;
  }

  /** Reads an attribute of numbers. Two that are equally likely must agree. */
  Optional<NumberColumn> numbers(Meaning meaning) throws SheetException {
    List<NumberColumn> columns = possible(meaning);
    if (columns.isEmpty()) {
      return Optional.empty();
    }
    NumberColumn best = columns.getFirst();
    for (NumberColumn other : columns) {
      if (rank(meaning, other) == rank(meaning, columns.getFirst())) {
        if (other.contradicts(best)) {
          throw refusal(
              "Both %s and %s could be the %s, and they differ."
                  .formatted(
                      Spelling.quote(best.heading()),
                      Spelling.quote(other.heading()),
                      meaning.word()),
              best.heading() + "=" + meaning.word());
        }
        best = other.known().count() > best.known().count() ? other : best;
      }
    }
    use(best.heading(), meaning);
    return Optional.of(best);
  }

  private int rank(Meaning meaning, NumberColumn column) {
    return of(meaning).stream()
        .filter(candidate -> candidate.heading.equals(column.heading()))
        .mapToInt(Candidate::rank)
        .min()
        .orElseThrow();
  }

  /** Whether the layer has an attribute of this name, even if all its numbers are missing. */
  boolean names(Meaning meaning) {
    return !of(meaning).isEmpty();
  }

  /** A refusal that lists the attributes, with an example of the option that settles it. */
  SheetException refusal(String cause, String choice) {
    return new SheetException(
        features.getFirst().line(),
        "%s Settle it with an option such as --column \"%s\". The attributes of %s are %s."
            .formatted(cause, choice, file, String.join(", ", headings)));
  }

  /** Says which attribute became what, and which were passed over. */
  void report(LiftText text, String things) {
    reported = true;
    text.remark(
        "Read %d %s from %s%s.",
        features.size(),
        things,
        file,
        used.isEmpty()
            ? ""
            : used.entrySet().stream()
                .map(entry -> entry.getKey() + " as " + entry.getValue().word())
                .collect(Collectors.joining(", ", ", with ", "")));
    List<String> passed =
        headings.stream()
            .filter(heading -> !used.containsKey(heading) && !heading.equals(Feature.ID))
            .toList();
    if (!passed.isEmpty()) {
      text.remark("Passed over these attributes of the %s: %s.", things, String.join(", ", passed));
    }
  }
}
