package org.volute.engine.revision;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.engine.revision.Revisions.Change;
import org.volute.engine.revision.Revisions.Shown;
import org.volute.hydraulics.text.Decimals;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.UnitSystem;

/**
 * The inputs or the results of one revision, each under a name that another revision would give it
 * too.
 */
final class NamedValues {
  /** A value that is typed in other units differs by no more than this share. */
  private static final double NOISE = 1e-9;

  private static final int MOST_EXTRA_PLACES = 9;

  /** An input is shown as finely as it is likely to have been typed. */
  private static final int TYPED_PLACES = 2;

  private final UnitSystem units;
  private final Map<Name, Shown> values = new LinkedHashMap<>();
  private final Map<Name, Integer> repeats = new HashMap<>();

  /** The members are those of a {@link Change}. */
  record Name(String subject, String item, String key, boolean major) {}

  NamedValues(UnitSystem units) {
    this.units = units;
  }

  void add(Name name, String words) {
    put(name, new Shown(words, Optional.empty()));
  }

  void add(Name name, Quantity quantity) {
    put(name, new Shown("", Optional.of(quantity)));
  }

  private void put(Name name, Shown value) {
    int count = repeats.merge(name, 1, Integer::sum);
    values.put(
        count == 1
            ? name
            : new Name(name.subject(), name.item() + " " + count, name.key(), name.major()),
        value);
  }

  /** A quantity as part of a name. */
  String typed(Quantity quantity) {
    return Decimals.format(quantity, units, TYPED_PLACES, RoundingMode.HALF_UP);
  }

  /**
   * The differences, subject by subject. If {@code exact}, a number is printed as finely as it
   * takes to show one.
   */
  List<Change> changesTo(NamedValues newer, boolean exact) {
    Map<String, List<Change>> bySubject = new LinkedHashMap<>();
    for (Name name :
        Stream.concat(newer.values.keySet().stream(), values.keySet().stream())
            .distinct()
            .toList()) {
      Optional<Shown> before = Optional.ofNullable(values.get(name));
      Optional<Shown> after = Optional.ofNullable(newer.values.get(name));
      if (before.equals(after)
          || isNoise(before.flatMap(Shown::quantity), after.flatMap(Shown::quantity))) {
        continue;
      }
      IntStream.rangeClosed(exact ? TYPED_PLACES : 0, exact ? MOST_EXTRA_PLACES : 0)
          .mapToObj(
              places ->
                  new Change(
                      name.subject(),
                      name.item(),
                      name.key(),
                      name.major(),
                      printed(before, places),
                      printed(after, places)))
          .filter(
              change -> !change.before().map(Shown::text).equals(change.after().map(Shown::text)))
          .findFirst()
          .ifPresent(
              change ->
                  bySubject
                      .computeIfAbsent(name.subject(), subject -> new ArrayList<>())
                      .add(change));
    }
    return bySubject.values().stream().flatMap(List::stream).toList();
  }

  private static boolean isNoise(Optional<Quantity> one, Optional<Quantity> other) {
    return one.isPresent()
        && other.isPresent()
        && Math.abs(one.get().si() - other.get().si()) <= NOISE * Math.abs(one.get().si());
  }

  private Optional<Shown> printed(Optional<Shown> value, int extraPlaces) {
    return value.map(
        shown ->
            shown
                .quantity()
                .map(
                    quantity ->
                        new Shown(
                            Decimals.format(quantity, units, extraPlaces, RoundingMode.HALF_UP),
                            shown.quantity()))
                .orElse(shown));
  }
}
