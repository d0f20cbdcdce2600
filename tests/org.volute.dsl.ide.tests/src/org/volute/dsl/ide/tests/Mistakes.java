package org.volute.dsl.ide.tests;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Spoils a sound design in the ways that a designer might, so that rules miss. */
final class Mistakes {
  private static final String NUMBER = "(\\d[\\d,]*(?:\\.\\d+)?)";
  private static final List<String> SIZES =
      List.of("1.25", "1.5", "2", "3", "4", "6", "8", "10", "12", "16", "18", "20", "24");

  private final Random random;

  Mistakes(long seed) {
    random = new Random(seed);
    random.nextInt(); // the first draws of neighboring seeds are alike
  }

  /** With a few mistakes, and some values written in another way. */
  String in(String design) {
    String text = design;
    for (int left = 1 + random.nextInt(3); left > 0; ) {
      String spoiled = spoil(text);
      left -= spoiled.equals(text) ? 0 : 1;
      text = spoiled;
    }
    return rewritten(text);
  }

  private String spoil(String text) {
    return switch (random.nextInt(8)) {
      case 0 -> shift(text, "\\b(?:off|lead-on|lag-on|alarm) +", 1.2);
      case 1 -> shift(text, "\\binverts (?:[\\d,.]+ ft to )??", 0.8);
      case 2 -> shift(text, "\\binverts [\\d,.]+ ft to ", 1.5);
      case 3 -> shift(text, "\\b(?:rim|outlet|inlet|eye|footing|spill) +", 3);
      case 4 ->
          scale(text, "\\b(?:diameter|overhang|base-slab|volume|trim|motor|anchor|drawdown) +");
      case 5 -> scale(text, "\\b(?:average|load|homes) +");
      case 6 -> scale(text, " = ");
      default -> change(text, "(\\bof )" + NUMBER + "(?= in )", this::resized);
    };
  }

  private String resized(MatchResult size) {
    int index = SIZES.indexOf(size.group(2)) + (random.nextBoolean() ? 1 : -1);
    return size.group(1) + SIZES.get(Math.clamp(index, 0, SIZES.size() - 1));
  }

  private String shift(String text, String before, double mostFt) {
    return change(
        text,
        "(" + before + ")" + NUMBER + "(?= ft)",
        found -> found.group(1) + printed(valueOf(found) + random.nextDouble(-mostFt, mostFt)));
  }

  private String scale(String text, String before) {
    return change(
        text,
        "(" + before + ")" + NUMBER + "(?=\\s)",
        found -> {
          double value = valueOf(found) * Math.exp(random.nextDouble(-1, 0.7));
          return found.group(1)
              + (found.group(2).contains(".") ? printed(value) : String.valueOf(Math.round(value)));
        });
  }

  private String rewritten(String text) {
    return switch (random.nextInt(6)) {
      case 0 ->
          Pattern.compile("(\\b(?:off|lead-on|lag-on|inverts|diameter) +)" + NUMBER + " ft")
              .matcher(text)
              .replaceAll(
                  found ->
                      String.format(
                          Locale.ROOT, "%s%.6f m", found.group(1), valueOf(found) * 0.3048));
      case 1 -> text.replaceAll("(\\b(?:lead-on|alarm|diameter) +[\\d.]+) ft", "$1'");
      case 2 -> text.replaceAll("of (\\d+) in pvc-c900 dr-18", "of $1 in pvc bore $1 in");
      case 3 -> text.replace("\n", "\r\n");
      default -> text;
    };
  }

  private String change(String text, String regex, Function<MatchResult, String> by) {
    List<MatchResult> found = Pattern.compile(regex).matcher(text).results().toList();
    if (found.isEmpty()) {
      return text;
    }
    MatchResult one = found.get(random.nextInt(found.size()));
    return text.substring(0, one.start()) + by.apply(one) + text.substring(one.end());
  }

  private static double valueOf(MatchResult found) {
    return Double.parseDouble(found.group(2).replace(",", ""));
  }

  private static String printed(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
