package org.volute.model.values;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.lift.Closure;
import org.volute.model.lift.Junction;
import org.volute.model.lift.Main;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Table;
import org.volute.model.lift.Zone;

/** Reads a {@link Measure} as a quantity. */
public final class MeasureReader {
  /** What a design writes in place of a value that is not known. */
  public static final String UNKNOWN = "?";

  private MeasureReader() {}

  /** Whether a value is written as a question mark. Such a value cannot be read. */
  public static boolean isUnknown(@Nullable Measure measure) {
    return measure != null && UNKNOWN.equals(measure.getNumber());
  }

  /**
   * The value of a property, by the kind and range that the model declares for it.
   *
   * @throws BadValueException if it cannot be read or is out of range
   */
  public static Quantity read(Measure measure) {
    Property property = new Property(measure.eContainingFeature());
    Quantity value = read(measure, property.kind().orElseThrow());
    property.range().require(value, property.label());
    property.possible().ifPresent(possible -> possible.require(value, property.label()));
    return value;
  }

  /**
   * A value of the given kind.
   *
   * @throws BadValueException if the number, the unit or the dimension is wrong
   */
  public static Quantity read(Measure measure, Kind kind) {
    Optional<Quantity> marked =
        measure.getUnit() == null ? marked(measure.getNumber(), kind) : Optional.empty();
    if (marked.isPresent()) {
      return marked.get();
    }
    if (measure.getNumber().contains("$")) {
      return money(measure, kind);
    }
    double number = number(measure.getNumber(), kind);
    Optional<Unit> implied =
        kind == Kind.STATIONING && measure.getUnit() == null
            ? impliedUnit(measure)
            : Optional.empty();
    return kind.of(number, implied.isPresent() ? implied.get() : unit(measure.getUnit(), kind));
  }

  private static Quantity money(Measure measure, Kind kind) {
    Unit unit =
        kind == Kind.ENERGY_PRICE
            ? Unit.DOLLAR_PER_KILOWATT_HOUR
            : requireSuitable(Unit.DOLLAR, kind);
    return kind.of(
        NumberReader.parse(measure.getNumber().replace("$", "")),
        kind == Kind.MONEY && measure.getUnit() == null ? unit : unit(measure.getUnit(), kind));
  }

  /** The value of a property, unless it is left out or cannot be read. */
  public static Optional<Quantity> readIfValid(@Nullable Measure measure) {
    try {
      return measure == null ? Optional.empty() : Optional.of(read(measure));
    } catch (BadValueException e) {
      return Optional.empty();
    }
  }

  /** The value of a property in SI units, or a default if it is left out or cannot be read. */
  public static double siOr(@Nullable Measure measure, double otherwise) {
    return readIfValid(measure).map(Quantity::si).orElse(otherwise);
  }

  /** The value as it was typed. */
  public static String text(Measure measure) {
    return measure.getNumber() + (measure.getUnit() == null ? "" : " " + measure.getUnit());
  }

  /**
   * The typed unit, which must suit the kind.
   *
   * @throws BadValueException if it is absent, unknown or of another dimension
   */
  public static Unit unit(@Nullable String typed, Kind kind) {
    if (typed == null) {
      if (kind == Kind.RATIO) {
        return Unit.NONE;
      }
      throw new BadValueException("The unit is missing. " + choices(kind));
    }
    Optional<Unit> unit = Unit.parse(typed.replace(" ", ""));
    if (unit.isEmpty()) {
      throw new BadValueException(Spelling.quote(typed) + " is not a known unit. " + choices(kind));
    }
    return requireSuitable(unit.get(), kind);
  }

  /** The symbols of the units that suit a kind. */
  public static List<String> symbols(Kind kind) {
    return Arrays.stream(Unit.values())
        .filter(unit -> unit != Unit.NONE && suits(unit, kind) && isUsual(unit, kind))
        .map(Unit::symbol)
        .toList();
  }

  static double number(String typed, Kind kind) {
    return kind == Kind.STATIONING
        ? NumberReader.parseStationing(typed)
        : NumberReader.parse(typed);
  }

  /** Stationing without a unit takes the unit of its profile, so that both name the same place. */
  private static Optional<Unit> impliedUnit(Measure measure) {
    Optional<Unit> byDigits = NumberReader.stationingUnit(measure.getNumber());
    Table table =
        switch (measure.eContainer()) {
          case Junction junction -> profileOf(junction.getReceiver());
          case Main main -> main.getProfile();
          case Closure closure -> profileOf(closure.getMain());
          default -> profileOf(measure.eContainer().eContainer());
        };
    return byDigits.isPresent() && table != null
        ? TableColumn.AT.unitIn(table).or(() -> byDigits)
        : byDigits;
  }

  private static @Nullable Table profileOf(@Nullable EObject line) {
    return switch (line) {
      case Main main -> main.getProfile();
      case Zone zone -> zone.getProfile();
      case Reach reach -> reach.getSurface();
      case null, default -> null;
    };
  }

  /**
   * The value of a number with foot or inch marks; nothing if it has none.
   *
   * @throws BadValueException if it cannot be read, or the kind is not a length
   */
  public static Optional<Quantity> marked(String typed, Kind kind) {
    return MarkedLength.parse(typed)
        .map(length -> kind.of(length.number(), requireSuitable(length.unit(), kind)));
  }

  private static Unit requireSuitable(Unit unit, Kind kind) {
    if (!suits(unit, kind)) {
      String needed = kind == Kind.RATIO ? "a plain number" : kind.dimension().description();
      throw new BadValueException(
          "%s measures %s, but %s is needed here. %s"
              .formatted(
                  Spelling.quote(unit.symbol()),
                  unit.dimension().description(),
                  needed,
                  choices(kind)));
    }
    return unit;
  }

  static boolean suits(Unit unit, Kind kind) {
    return kind == Kind.RATIO ? unit == Unit.NONE : unit.dimension() == kind.dimension();
  }

  private static String choices(Kind kind) {
    return kind == Kind.RATIO
        ? "Leave the unit out."
        : "Use " + Spelling.either(symbols(kind)) + ".";
  }

  /** Whether to suggest a unit for a kind. Mils, for example, are accepted for any length. */
  private static boolean isUsual(Unit unit, Kind kind) {
    return switch (unit) {
      case MIL, MICRON, CFM, YEAR ->
          unit == kind.unit(UnitSystem.US) || unit == kind.unit(UnitSystem.SI);
      default -> kind != Kind.YEARS;
    };
  }
}
