package org.volute.exchange.internal.schedule;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.exchange.internal.sewer.PipeNames;
import org.volute.hydraulics.units.Unit;

/** A pipe as a plan calls it out, such as {@code 350 LF 8" PVC SDR 35 @ 0.60%}. */
record PipeCallout(Optional<Amount> length, Optional<Amount> size, Optional<String> material) {
  private static final Pattern LENGTH =
      Pattern.compile(
          "(?i)^(\\d{1,3},\\d{3}(?:\\.\\d+)?|\\d+(?:\\.\\d+)?) ?(l\\.?f\\.?|ft|['\u2019](?!['\u2019])|m(?![a-z]))(?: of | ?- ?| )?");
  private static final Pattern SIZE =
      Pattern.compile(
          "(?i)(?<![\\w./,])(?:dn ?(?<dn>\\d{2,4})\\b|(?:(?<whole>\\d{1,4}(?:\\.\\d+)?)(?:[ -](?=\\d/))?)?(?:(?<over>[1357])/(?<under>[248]))?(?<=\\d)[ -]?(?<unit>[\"\u201D\u2033]|''|(?:inch(?:es)?|in|mm)\\b\\.?))( ?(dia\\b\\.?|\u00F8))?");

  static PipeCallout of(String written) {
    String rest = written.replaceFirst("@.*", "").strip();
    Optional<Amount> length = Optional.empty();
    Matcher run = LENGTH.matcher(rest);
    if (run.find()) {
      length =
          Optional.of(
              new Amount(
                  Double.parseDouble(run.group(1).replace(",", "")),
                  run.group(2).equalsIgnoreCase("m") ? Unit.METRE : Unit.FOOT));
      rest = rest.substring(run.end());
    }
    Optional<Amount> size = Optional.empty();
    Matcher bore = SIZE.matcher(rest);
    if (bore.find()) {
      size = Optional.of(size(bore));
      rest = bore.replaceFirst(" ");
    }
    return new PipeCallout(length, size, Optional.of(rest.strip()).filter(text -> !text.isEmpty()));
  }

  private static Amount size(Matcher found) {
    if (found.group("dn") != null) {
      return new Amount(Double.parseDouble(found.group("dn")), Unit.MILLIMETRE);
    }
    double whole = found.group("whole") == null ? 0 : Double.parseDouble(found.group("whole"));
    double fraction =
        found.group("over") == null
            ? 0
            : Double.parseDouble(found.group("over")) / Double.parseDouble(found.group("under"));
    return new Amount(
        whole + fraction,
        found.group("unit").toLowerCase(Locale.ROOT).startsWith("mm")
            ? Unit.MILLIMETRE
            : Unit.INCH);
  }

  /** Whether this is a pipe's description, and not just its name. */
  boolean describes() {
    return size.isPresent()
        || material.flatMap(written -> PipeNames.product(written, size)).isPresent();
  }
}
