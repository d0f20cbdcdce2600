package org.volute.dsl.sheet;

import java.util.ArrayList;
import java.util.List;

/** Words the lists in what is said of a sheet, and keeps them short. */
public final class SheetRemarks {
  private static final int MOST_NAMES = 30;
  private static final int MOST_RUNS = 8;

  private SheetRemarks() {}

  /** Joins names with commas and "and". */
  public static String list(List<String> names) {
    List<String> shown = new ArrayList<>(names.subList(0, Math.min(names.size(), MOST_NAMES)));
    if (names.size() > MOST_NAMES) {
      shown.add((names.size() - MOST_NAMES) + " more");
    }
    return shown.size() < 2
        ? String.join("", shown)
        : String.join(", ", shown.subList(0, shown.size() - 1)) + " and " + shown.getLast();
  }

  /** Names lines by their rising numbers, as in "lines 3 to 5 and 9". Turned, they are columns. */
  public static String lines(List<Integer> numbers, boolean turned) {
    List<String> runs = new ArrayList<>();
    int first = 0;
    while (first < numbers.size() && runs.size() < MOST_RUNS) {
      int last = first;
      while (last + 1 < numbers.size() && numbers.get(last + 1) == numbers.get(last) + 1) {
        last++;
      }
      runs.add(
          name(numbers.get(first), turned)
              + (last > first ? " to " + name(numbers.get(last), turned) : ""));
      first = last + 1;
    }
    if (first < numbers.size()) {
      runs.add((numbers.size() - first) + " more");
    }
    return (turned ? "column" : "line") + (numbers.size() > 1 ? "s " : " ") + list(runs);
  }

  private static String name(int number, boolean turned) {
    return turned ? HeaderRow.letter(number - 1) : String.valueOf(number);
  }
}
