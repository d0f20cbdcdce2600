package org.volute.exchange.internal.landxml;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.text.LiftText;

/**
 * The profile of a main, from the design profile and the ground of its alignment.
 *
 * @param ground the unbroken parts of the ground, in order
 * @param length that of the main
 */
record ProfileTable(
    Optional<GradeLine> invert, List<GradeLine> ground, double length, FileUnits units) {
  /** A profile that stops this short of a place, in feet or meters, reaches it. */
  private static final double NEAR = 0.02;

  private static final int MOST_ROWS = 100_000;

  /** Writes the table, if either profile lies along the main. */
  void write(XmlElement alignment, LiftText text) throws SheetException {
    NavigableSet<Double> rows = new TreeSet<>();
    for (GradeLine line : Stream.concat(invert.stream(), ground.stream()).toList()) {
      for (double at : line.samples(units.written())) {
        rows.add(FileUnits.rounded(at < NEAR ? 0 : at > length - NEAR ? length : at));
      }
    }
    NavigableMap<Double, GradeLine> parts = new TreeMap<>();
    ground.forEach(part -> parts.put(part.start() - NEAR, part));
    rows.removeIf(at -> level(invert.or(() -> groundAt(parts, at)), at).isEmpty());
    if (rows.size() > MOST_ROWS) {
      throw alignment.error(
          "A profile may have 100,000 points, and that of %s has more.", alignment.name());
    }
    if (rows.size() < 2) {
      return;
    }
    boolean hasGround = rows.stream().anyMatch(at -> level(groundAt(parts, at), at).isPresent());
    String unit = units.written().symbol();
    text.line("profile {")
        .line("| at %s | elevation %s |%s", unit, unit, hasGround ? " ground " + unit + " |" : "");
    for (double at : rows) {
      text.line(
          "| %s | %s |%s",
          LiftText.number(at),
          cell(level(invert, at)),
          hasGround ? " " + cell(level(groundAt(parts, at), at)) + " |" : "");
    }
    text.line("}");
  }

  /** The invert at the main's end, if the design profile reaches it. */
  Optional<Double> lastInvert() {
    return level(invert, length);
  }

  /** Says where the design profile and the main do not share their ends. */
  void remark(String main, double firstStation, LiftText text) {
    if (invert.isEmpty()) {
      return;
    }
    GradeLine line = invert.get();
    if (line.start() < -NEAR) {
      text.remark(
          "The profile of %s starts %s before its alignment does. That part is left out.",
          main, units.describe(-line.start()));
    }
    if (line.end() > length + NEAR) {
      text.remark(
          "The profile of %s ends %s past the end of its alignment. That part is left out.",
          main, units.describe(line.end() - length));
    }
    if (line.start() > NEAR || line.end() < length - NEAR) {
      text.remark(
          "The profile of %s does not cover its alignment, which runs from %s to %s. Complete it, or shorten the pipe.",
          main, units.station(firstStation), units.station(firstStation + length));
    }
    if (!line.overlaps().isEmpty()) {
      text.remark(
          "Vertical curves of %s overlap from %s. Their offsets from the grades are added there.",
          main,
          Listing.of(
              line.overlaps().stream().map(at -> units.station(firstStation + at)).toList()));
    }
    boolean exposed =
        ground.stream()
            .anyMatch(
                part ->
                    part.samples(units.written()).stream()
                        .anyMatch(
                            at ->
                                at >= 0
                                    && at <= length
                                    && level(invert, at)
                                        .filter(level -> level > part.level(at))
                                        .isPresent()));
    if (exposed) {
      text.remark(
          "The invert of %s lies above the ground in places. Check that its profile is a pipe's, and not a road's.",
          main);
    }
  }

  private static Optional<GradeLine> groundAt(NavigableMap<Double, GradeLine> parts, double at) {
    return Optional.ofNullable(parts.floorEntry(at)).map(Map.Entry::getValue);
  }

  private static Optional<Double> level(Optional<GradeLine> line, double at) {
    return line.filter(each -> at >= each.start() - NEAR && at <= each.end() + NEAR)
        .map(each -> FileUnits.rounded(each.level(at)));
  }

  private static String cell(Optional<Double> level) {
    return level.map(LiftText::number).orElse("-");
  }
}
