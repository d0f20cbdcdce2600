package org.volute.exchange.internal.gis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;

/**
 * Finds the units of a layer of pipes, which no layer states. Each finding is remarked on as an
 * assumption, and evidence that does not decide is refused.
 */
record UnitEvidence(Attributes attributes, LiftText text) {
  /** How far recorded lengths and slopes may be from those that are measured, as a share. */
  private static final double AGREEMENT = 0.06;

  private static final double SAME_SIZE = 0.021;
  private static final double MOST_SIZES = 0.7;
  private static final double LEAST_USUAL_SIZE_M = 0.085;
  private static final double GREATEST_USUAL_SIZE_M = 1.1;

  /** A smaller fall, in feet or meters, is too coarsely rounded to check a slope. */
  private static final double LEAST_FALL = 0.05;

  private static final double[] INCHES = {
    1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 9, 10, 12, 14, 15, 16, 18, 20, 21, 24, 27, 30, 33, 36, 39, 42,
    45, 48, 54, 60, 66, 72, 78, 84, 90, 96
  };
  private static final double[] MILLIMETERS = {
    32, 38, 40, 50, 63, 75, 80, 90, 100, 110, 125, 150, 160, 200, 225, 250, 300, 315, 350, 375, 400,
    450, 500, 525, 600, 675, 700, 750, 800, 825, 900, 975, 1000, 1050, 1200, 1350, 1500, 1650, 1800,
    2100, 2400
  };

  private static boolean isNear(double value, double wanted, double share) {
    return Math.abs(value / wanted - 1) <= share;
  }

  /** Feet for a customary unit, and meters for a metric one. */
  static Unit family(Unit unit) {
    return unit == Unit.FOOT || unit == Unit.INCH ? Unit.FOOT : Unit.METRE;
  }

  /** A unit as it is named after the word "in". */
  static String word(Unit unit) {
    return unit == Unit.INCH ? "inches" : unit.symbol();
  }

  private NumberColumn assume(NumberColumn column, Unit unit, String reason) {
    text.remark("Assumed: %s is in %s, since %s.", column.heading(), word(unit), reason);
    return new NumberColumn(column.heading(), column.values(), Optional.of(unit), column.chosen());
  }

  private NumberColumn stated(NumberColumn column) {
    text.remark("%s was read in %s.", column.heading(), word(column.unit().orElseThrow()));
    return column;
  }

  /**
   * The first attribute of lengths that agrees with the drawn lengths, which are NaN for pipes
   * without a line. A GIS's own Shape_Length is never a candidate, since in Web Mercator it is too
   * long by half or more.
   */
  Optional<NumberColumn> lengths(double[] drawnM) throws SheetException {
    for (NumberColumn column : attributes.possible(Meaning.LENGTH)) {
      double metersEach =
          NumberColumn.median(
              IntStream.range(0, drawnM.length).mapToDouble(i -> drawnM[i] / column.values()[i]));
      Optional<Unit> fits =
          column
              .unit()
              .map(Stream::of)
              .orElseGet(() -> Stream.of(Unit.FOOT, Unit.METRE))
              .filter(unit -> isNear(metersEach, unit.toSi(1), AGREEMENT))
              .findFirst();
      boolean unchecked = column.chosen() || Double.isNaN(metersEach);
      if (column.unit().isPresent() && (fits.isPresent() || unchecked)) {
        attributes.use(column.heading(), Meaning.LENGTH);
        return Optional.of(stated(column));
      }
      if (fits.isPresent()) {
        attributes.use(column.heading(), Meaning.LENGTH);
        return Optional.of(
            assume(
                column, fits.get(), "it then agrees with the lengths of the lines on the ground"));
      }
      if (unchecked) {
        throw attributes.refusal(
            "The drawn lines do not show the unit of " + Spelling.quote(column.heading()) + ".",
            column.heading() + "=length:ft");
      }
      text.remark(
          "%s does not agree with the lengths of the lines on the ground, so it was passed over.",
          column.heading());
    }
    return Optional.empty();
  }

  /** Gives sizes the unit in which they are the usual sizes of pipe. */
  NumberColumn sizes(NumberColumn column, Optional<Unit> lengthUnit) throws SheetException {
    if (column.unit().isPresent()) {
      return stated(column);
    }
    double median = NumberColumn.median(column.known());
    List<Unit> fits =
        Stream.of(Unit.INCH, Unit.MILLIMETRE, Unit.METRE, Unit.FOOT, Unit.CENTIMETRE)
            .filter(
                unit ->
                    column.known().filter(size -> isUsual(size, unit)).count()
                        >= MOST_SIZES * column.known().count())
            .toList();
    boolean commonUnitFits = fits.contains(Unit.INCH) || fits.contains(Unit.MILLIMETRE);
    fits =
        narrowed(
            fits,
            unit ->
                unit.toSi(median) > LEAST_USUAL_SIZE_M
                    && unit.toSi(median) < GREATEST_USUAL_SIZE_M);
    // Sizes of 15 and 30 are as usual in inches as in centimeters, even beside lengths in meters.
    fits =
        narrowed(
            fits, unit -> unit != Unit.CENTIMETRE && lengthUnit.equals(Optional.of(family(unit))));
    // A size of 2 may be a small main in inches, or a trunk in feet.
    boolean rare = fits.contains(Unit.FOOT) || fits.contains(Unit.CENTIMETRE);
    if (fits.size() == 1 && !(rare && commonUnitFits)) {
      return assume(column, fits.getFirst(), "its numbers are then the usual sizes of pipe");
    }
    if (fits.isEmpty() && Unit.INCH.toSi(median) > 3) {
      return assume(column, Unit.MILLIMETRE, "its numbers are too large for any other unit");
    }
    throw attributes.refusal(
        "The sizes in " + Spelling.quote(column.heading()) + " do not show their unit.",
        column.heading() + "=size:in");
  }

  private static List<Unit> narrowed(List<Unit> units, Predicate<Unit> likely) {
    return units.stream().anyMatch(likely) ? units.stream().filter(likely).toList() : units;
  }

  private static boolean isUsual(double size, Unit unit) {
    boolean customary = family(unit) == Unit.FOOT;
    double number = (customary ? Unit.INCH : Unit.MILLIMETRE).fromSi(unit.toSi(size));
    return DoubleStream.of(customary ? INCHES : MILLIMETERS)
        .anyMatch(usual -> isNear(number, usual, SAME_SIZE));
  }

  /**
   * The unit in which the falls give the recorded slopes, as a ratio, in percent or per thousand.
   */
  static Optional<Unit> bySlopes(
      NumberColumn up, NumberColumn down, NumberColumn slopes, double[] lengthsM) {
    double[] factors =
        IntStream.range(0, lengthsM.length)
            .filter(i -> Math.abs(up.values()[i] - down.values()[i]) >= LEAST_FALL)
            .mapToDouble(
                i ->
                    Math.abs(
                        slopes.values()[i] * lengthsM[i] / (up.values()[i] - down.values()[i])))
            .toArray();
    double factor = NumberColumn.median(DoubleStream.of(factors));
    return Stream.of(Unit.FOOT, Unit.METRE)
        .filter(
            unit ->
                DoubleStream.of(1, 100, 1000)
                    .anyMatch(scale -> isNear(factor, scale * unit.toSi(1), AGREEMENT)))
        .findFirst();
  }

  /**
   * The unit of the elevations that state none.
   *
   * @param others the units of the lengths and the sizes, which decide only if they agree
   */
  Unit elevations(Map<Meaning, NumberColumn> columns, Optional<Unit> bySlopes, List<Unit> others)
      throws SheetException {
    List<NumberColumn> open =
        columns.values().stream().filter(column -> column.unit().isEmpty()).toList();
    Optional<Unit> stated =
        columns.values().stream()
            .filter(column -> column.unit().isPresent())
            .map(this::stated)
            .toList()
            .stream()
            .flatMap(column -> column.unit().stream())
            .findFirst();
    List<Unit> families = others.stream().map(UnitEvidence::family).distinct().toList();
    Optional<Unit> unit =
        stated
            .or(() -> bySlopes)
            .or(() -> families.size() == 1 ? Optional.of(families.getFirst()) : Optional.empty());
    if (unit.isEmpty()) {
      Map.Entry<Meaning, NumberColumn> first = columns.entrySet().iterator().next();
      throw attributes.refusal(
          "Nothing shows whether the elevations are in feet or in meters.",
          first.getValue().heading() + "=" + first.getKey().word() + ":ft");
    }
    String reason =
        bySlopes.isPresent()
            ? "the inverts then give the recorded slopes"
            : "the layer's other measures are "
                + (unit.get() == Unit.FOOT ? "in US units" : "metric");
    if (!open.isEmpty()) {
      text.remark(
          "Assumed: the elevations (%s) are in %s, since %s.",
          open.stream().map(NumberColumn::heading).collect(Collectors.joining(", ")),
          unit.get().symbol(),
          stated.isPresent() ? "another elevation is" : reason);
    }
    return unit.get();
  }
}
