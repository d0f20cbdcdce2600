package org.volute.rules.internal.consistency;

import static org.volute.rules.internal.consistency.LocatedValue.stated;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.catalog.PipeFamily;
import org.volute.hydraulics.catalog.PipeSize;
import org.volute.hydraulics.pipe.Material;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.model.lift.Pipe;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.PipeLookup;

/** A pipe's stated bore, wall and rating suit its size and class. */
final class PipeRelations {
  /** A wall may fall this far short of its class's, for rounding and casting tolerance. */
  private static final double LEAST_WALL_SHARE = 0.9;

  /** A lining or tuberculation may leave only this share of the bore. Less means another size. */
  private static final double LEAST_BORE_SHARE = 0.85;

  /** The least bore of polyethylene (DR 7) as a share of its size, which is measured outside. */
  private static final double LEAST_POLYETHYLENE_SHARE = 0.68;

  /** The least outside diameter of any pipe, as a share of its nominal size. */
  private static final double LEAST_OUTSIDE_SHARE = 0.92;

  /** The factor by which a rating may be high, through rounding or conversion from bars. */
  private static final double RATING_ROUNDING = 1.05;

  /** The highest design stress of each plastic: oriented PVC, and PE100. */
  private static final Map<Material, Double> STRESS_PSI =
      Map.of(Material.PVC, 3600.0, Material.ORIENTED_PVC, 3600.0, Material.POLYETHYLENE, 1200.0);

  /** Ductile iron's allowance for surge is this, whatever its class (AWWA C150). */
  private static final double IRON_SURGE_PSI = 100;

  private final Pipe pipe;
  private final PipeFamily family;
  private final Optional<PipeSize> listed;
  private final Optional<LocatedValue> bore;
  private final Optional<LocatedValue> wall;
  private final RelationTester relations;

  private PipeRelations(Pipe pipe, RelationTester relations) {
    this.pipe = pipe;
    this.relations = relations;
    family = PipeLookup.family(pipe).orElseThrow();
    listed = PipeLookup.listed(pipe);
    bore = stated(pipe.getBore());
    wall = stated(pipe.getWall());
  }

  static void check(Pipe pipe, RelationTester relations) {
    relations.notAbove(
        stated(pipe.getAgedC()), stated(pipe.getNewC()), "A pipe gets no smoother with age.");
    if (PipeLookup.isIdentified(pipe)
        && Stream.of(pipe.getBore(), pipe.getWall(), pipe.getRating(), pipe.getSurgeAllowance())
            .anyMatch(Objects::nonNull)) {
      PipeRelations stated = new PipeRelations(pipe, relations);
      stated.bore.ifPresent(stated::checkBore);
      stated.checkWall();
      stated.checkRating();
    }
  }

  /**
   * The inside diameter, as stated or listed, or else the nominal size. An unknown size is
   * infinite.
   */
  static double boreM(Pipe pipe) {
    return stated(pipe.getBore())
        .map(LocatedValue::si)
        .or(() -> PipeLookup.listed(pipe).map(PipeRelations::listedBoreM))
        .orElseGet(
            () ->
                MeasureReader.isUnknown(pipe.getSize())
                    ? Double.POSITIVE_INFINITY
                    : Unit.INCH.toSi(PipeLookup.nominalIn(pipe)));
  }

  private static double listedBoreM(PipeSize row) {
    return Unit.INCH.toSi(row.outsideIn() - 2 * (row.wallIn() + row.liningIn()));
  }

  private void checkBore(LocatedValue stated) {
    if (listed.isPresent() && wall.isEmpty()) {
      PipeSize row = listed.get();
      if (stated.si() > Unit.INCH.toSi(row.outsideIn() - 2 * LEAST_WALL_SHARE * row.wallIn())
          || stated.si() < LEAST_BORE_SHARE * listedBoreM(row)) {
        relations.atOdds(
            stated,
            ofProduct("Bore of this size and class", Kind.DIAMETER, listedBoreM(row)),
            "Correct the bore, the size or the class.");
      }
      return;
    }
    double nominalIn = PipeLookup.nominalIn(pipe);
    double boreIn = stated.quantity().in(Unit.INCH);
    double leastShare =
        family.material() == Material.POLYETHYLENE ? LEAST_POLYETHYLENE_SHARE : LEAST_BORE_SHARE;
    // The widest bores are those of thin pipe on the outside diameters of iron.
    double widestIn =
        family.metric() ? nominalIn : Math.min(1.3 * nominalIn, 1.04 * nominalIn + 0.5);
    if (boreIn > widestIn || boreIn < leastShare * nominalIn) {
      relations.atOdds(
          stated,
          ofProduct("Nominal size", Kind.DIAMETER, Unit.INCH.toSi(nominalIn)),
          "That bore belongs to another size of pipe.");
    }
  }

  private void checkWall() {
    if (wall.isEmpty() || bore.isEmpty()) {
      return;
    }
    if (wall.get().si() > 0.3 * bore.get().si()) {
      relations.atOdds(wall.get(), bore.get(), "No pipe has so thick a wall.");
      return;
    }
    double sumM = bore.get().si() + 2 * wall.get().si();
    double sizeM =
        Unit.INCH.toSi(listed.map(PipeSize::outsideIn).orElse(PipeLookup.nominalIn(pipe)));
    boolean fits =
        listed.isPresent() || family.metric()
            ? sumM <= 1.01 * sizeM && sumM >= LEAST_BORE_SHARE * sizeM
            : sumM >= LEAST_OUTSIDE_SHARE * sizeM;
    if (!fits) {
      relations.add(
          Text.of(
              listed.isPresent() || family.metric()
                  ? "The bore and two walls add up to {}, but this pipe is {} outside."
                  : "The bore and two walls add up to {}, which is a smaller size than {}.",
              new Quantity(sumM, Kind.DIAMETER),
              new Quantity(sizeM, Kind.DIAMETER)),
          List.of(bore.get().written(), wall.get().written(), pipe));
    }
  }

  private void checkRating() {
    Optional<LocatedValue> stated = stated(pipe.getRating());
    Optional<LocatedValue> ofClass =
        listed
            .filter(row -> row.ratingPsi().isPresent() && wall.isEmpty())
            .map(row -> Unit.PSI.toSi(row.ratingPsi().orElseThrow()))
            .map(ratingPa -> ofProduct("Rating of its class", Kind.PRESSURE, ratingPa));
    Optional<LocatedValue> most = ofClass.or(this::ratingOfWall);
    relations.notAboveMultiple(
        stated, RATING_ROUNDING, most, "A higher rating takes a thicker wall.");
    Optional<LocatedValue> allowance = stated(pipe.getSurgeAllowance());
    Optional<LocatedValue> rating = stated.or(() -> ofClass);
    if (allowance.isPresent() && rating.isPresent()) {
      relations.notAbove(
          allowance,
          Optional.of(
              allowance.get().giving("Most that it can have", mostSurgePa(rating.get().si()))),
          "No pipe of this material and rating is allowed so much surge.");
    }
  }

  /** PVC may reach 1.6 times its class in a surge, and polyethylene twice (AWWA C900 and C906). */
  private double mostSurgePa(double ratingPa) {
    return RATING_ROUNDING
        * switch (family.material()) {
          case PVC, ORIENTED_PVC -> 0.6 * ratingPa;
          case DUCTILE_IRON -> Unit.PSI.toSi(IRON_SURGE_PSI);
          default -> ratingPa;
        };
  }

  /** P = 2 S t / (D + t), the hoop stress at the middle of the wall, in consistent units. */
  private Optional<LocatedValue> ratingOfWall() {
    Double stressPsi = STRESS_PSI.get(family.material());
    if (stressPsi == null || wall.isEmpty()) {
      return Optional.empty();
    }
    double wallM = wall.get().si();
    Quantity rating = Kind.PRESSURE.of(2 * stressPsi * wallM / (boreM(pipe) + wallM), Unit.PSI);
    return Optional.of(
        new LocatedValue("Most that its wall can hold", rating, wall.get().written()));
  }

  private LocatedValue ofProduct(String label, Kind kind, double si) {
    return new LocatedValue(label, si, kind, pipe);
  }
}
