package org.volute.report.internal.narrative;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Origin;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.math.Equations;

/**
 * Gives a calculated value the same digits in a finding as in its equation. A value that is close
 * to its limit keeps the finding's digits, which tell the two apart.
 */
record ComparedDigits(List<Figure> working, UnitSystem units) {
  /** An equation has three figures or more, so it moves each value by half this share at most. */
  private static final double CLOSE = 0.01;

  private static final Pattern NUMBER = Pattern.compile("-?\\d+(,\\d{3})*(\\.\\d+)?");

  /** A finding's message, with the value and the limit of each comparison rounded. */
  String in(String message) {
    return FindingWords.sentences(message).stream().map(this::inSentence).collect(joining(" "));
  }

  private String inSentence(String sentence) {
    Matcher parts = Compared.SENTENCE.matcher(sentence);
    if (!parts.matches() || parts.group(2).contains(" is ")) {
      return sentence;
    }
    Matcher value = NUMBER.matcher(sentence).region(parts.start(2), parts.end(2));
    Matcher limit = NUMBER.matcher(sentence).region(parts.start(4), parts.end(4));
    if (!value.find() || !limit.find() || areClose(read(value.group()), read(limit.group()))) {
      return sentence;
    }
    return sentence.substring(0, value.start())
        + rounded(value.group(), sentence.substring(value.start()))
        + sentence.substring(value.end(), limit.start())
        + rounded(limit.group(), sentence.substring(limit.start()))
        + sentence.substring(limit.end());
  }

  private static boolean areClose(double one, double other) {
    return Math.abs(one - other) <= CLOSE * Math.max(Math.abs(one), Math.abs(other));
  }

  private static double read(String number) {
    return Double.parseDouble(number.replace(",", ""));
  }

  /** The number as its equation gives it, if it is that of a calculated figure. */
  private String rounded(String number, String withUnit) {
    return working.stream()
        .filter(figure -> figure.isKnown() && figure.origin() instanceof Origin.Derived)
        .filter(
            figure -> {
              String printed = figure.value().format(units);
              return printed.startsWith(number) && withUnit.startsWith(printed);
            })
        .findFirst()
        .map(figure -> Equations.value(figure, units).text().replace('\u2212', '-'))
        .filter(digits -> read(digits) != read(number))
        .orElse(number);
  }
}
