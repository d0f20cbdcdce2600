package org.volute.model.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Joins unchanging lists that have no repeats into one that has none, in the order of first
 * appearance. Most joins add nothing to the first list, which is then returned and not copied.
 */
public final class Unions {
  /** Up to this size, to search a list costs less than to hash it. */
  private static final int SHORT = 8;

  private Unions() {}

  /** That of two lists. */
  public static <T> List<T> of(List<T> first, List<T> second) {
    return ofAll(List.of(first, second), list -> list);
  }

  /** That of a list for each owner. */
  public static <O, T> List<T> ofAll(List<O> owners, Function<O, List<T>> listOf) {
    List<T> first = List.of();
    @Nullable Set<T> union = null;
    for (O owner : owners) {
      List<T> next = listOf.apply(owner);
      if (first.isEmpty()) {
        first = next;
      } else if (next != first && !next.isEmpty() && (union != null || !holdsAll(first, next))) {
        if (union == null) {
          union = new LinkedHashSet<>(first);
        }
        union.addAll(next);
      }
    }
    return union == null || union.size() == first.size() ? first : List.copyOf(union);
  }

  private static <T> boolean holdsAll(List<T> list, List<T> others) {
    return list.size() <= SHORT && list.containsAll(others);
  }

  /** An unchanging copy of any list, without its repeats. */
  public static <T> List<T> distinct(List<T> list) {
    return List.copyOf(list.size() < 2 ? list : new LinkedHashSet<>(list));
  }
}
