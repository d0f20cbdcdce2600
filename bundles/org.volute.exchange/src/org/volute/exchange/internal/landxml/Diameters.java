package org.volute.exchange.internal.landxml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Unit;

/**
 * The units of a network's diameters. Older programs state none, and some write the structures in
 * feet beside pipes in inches, so the numbers themselves must tell.
 */
final class Diameters {
  private static final double SMALLEST_PIPE_M = Unit.INCH.toSi(1);
  private static final double LARGEST_PIPE_M = Unit.FOOT.toSi(15);
  private static final double SMALLEST_MANHOLE_M = Unit.INCH.toSi(13);
  private static final double LARGEST_MANHOLE_M = Unit.FOOT.toSi(30);

  /** A network's middle size is taken to be in feet or meters only below this number. */
  private static final double LARGE_UNITS_BELOW = 3;

  private static final double INCHES_FROM = 4;
  private static final double MILLIMETERS_FROM = 110;

  private Diameters() {}

  /** The unit of the pipes' diameters. It says what it took, and refuses what it cannot tell. */
  static Unit ofPipes(XmlElement network, List<XmlElement> pipes, FileUnits units, LiftText text)
      throws SheetException {
    List<Double> sizes = sorted(pipes, "CircPipe");
    if (sizes.isEmpty()) {
      return units.diameter().orElse(units.small());
    }
    double middle = sizes.get(sizes.size() / 2);
    String seen =
        "The pipes of %s have diameters of %s"
            .formatted(network.name(), Listing.of(sizes.stream().map(LiftText::number).toList()));
    Optional<Unit> unit =
        units
            .diameter()
            .or(
                () ->
                    middle < LARGE_UNITS_BELOW
                        ? Optional.of(units.written())
                        : Optional.of(units.small())
                            .filter(
                                small ->
                                    middle
                                        >= (units.customary() ? INCHES_FROM : MILLIMETERS_FROM)));
    if (unit.filter(
            each -> each.toSi(middle) >= SMALLEST_PIPE_M && each.toSi(middle) <= LARGEST_PIPE_M)
        .isEmpty()) {
      throw network.error(
          "%s, %s. State their unit, as in --column diameter=size:%s.",
          seen,
          units
              .diameter()
              .map(stated -> "which cannot be in " + FileUnits.inWords(stated))
              .orElse("and the file states no unit for them"),
          units.small().symbol());
    }
    if (units.diameter().isPresent()) {
      text.remark("The diameters of pipes are read in %s.", FileUnits.inWords(unit.get()));
    } else {
      text.remark(
          "%s, and no unit. They are assumed to be in %s. State another with --column diameter=size:UNIT.",
          seen, FileUnits.inWords(unit.get()));
    }
    return unit.get();
  }

  /** The first unit in which the widest structure has the size of a manhole, if there is one. */
  static Optional<Unit> ofStructures(
      XmlElement network, List<XmlElement> structures, Unit ofPipes, FileUnits units, LiftText text)
      throws SheetException {
    List<Double> sizes = sorted(structures, "CircStruct");
    if (sizes.isEmpty()) {
      return Optional.empty();
    }
    Unit stated = units.diameter().orElse(ofPipes);
    Optional<Unit> unit =
        Stream.of(stated, units.written(), units.small())
            .filter(
                each ->
                    each.toSi(sizes.getLast()) >= SMALLEST_MANHOLE_M
                        && each.toSi(sizes.getLast()) <= LARGEST_MANHOLE_M)
            .findFirst();
    if (unit.isEmpty()) {
      text.remark(
          "The diameters of the structures of %s are left out, since the widest, %s, fits no manhole.",
          network.name(), LiftText.number(sizes.getLast()));
    } else if (unit.equals(units.diameter())) {
      text.remark("The diameters of structures are read in %s.", FileUnits.inWords(stated));
    } else {
      text.remark(
          "The diameters of the structures of %s are assumed to be in %s, since the widest is %s.",
          network.name(), FileUnits.inWords(unit.get()), LiftText.number(sizes.getLast()));
    }
    return unit;
  }

  /** The diameter of a round pipe or structure, unless it is missing or zero. */
  static Optional<Double> of(XmlElement part, String shape) throws SheetException {
    Optional<XmlElement> round = part.first(shape);
    return round.isPresent()
        ? round.get().number("diameter").filter(size -> size > 0)
        : Optional.empty();
  }

  private static List<Double> sorted(List<XmlElement> parts, String shape) throws SheetException {
    List<Double> sizes = new ArrayList<>();
    for (XmlElement part : parts) {
      of(part, shape).ifPresent(sizes::add);
    }
    Collections.sort(sizes);
    return sizes;
  }
}
