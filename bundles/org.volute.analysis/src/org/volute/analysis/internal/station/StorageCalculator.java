package org.volute.analysis.internal.station;

import static org.volute.model.lift.LiftPackage.Literals.SERVICE__FOUNDATION;
import static org.volute.model.lift.LiftPackage.Literals.STATION__SPILL;
import static org.volute.model.lift.LiftPackage.Literals.STATION__TANK;
import static org.volute.model.lift.LiftPackage.Literals.TANK__FLOOR;
import static org.volute.model.lift.LiftPackage.Literals.TANK__TOP;
import static org.volute.model.lift.LiftPackage.Literals.TANK__VOLUME;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.input.StatedValues;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.results.StorageResults;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.pipe.FullPipe;
import org.volute.hydraulics.pipe.Manning;
import org.volute.hydraulics.units.Kind;

/** What a station holds while no pump runs. */
public final class StorageCalculator {
  private static final int SLICES = 50;
  private static final Text BACKS_UP =
      Text.of(
          "Sewage backs into a building from its drain's invert at the foundation. State the station's 'spill' to override this.");

  private final StationInput station;
  private final WellResults well;
  private final List<ReachResults> reaches;
  private final Figure start;
  private final Figure spill;

  /** Takes the reaches that drain to the station, and the rims of their manholes. */
  public StorageCalculator(
      StationInput station, WellResults well, List<ReachResults> reaches, List<Figure> rims) {
    this.station = station;
    this.well = well;
    this.reaches = reaches;
    start = Figure.greatest(well.levels().starts());
    Optional<Figure> stated =
        rims.isEmpty()
            ? Optional.of(station.stated.get(STATION__SPILL))
            : station.stated.find(STATION__SPILL).or(this::lowestBuildingDrain);
    spill =
        Formula.of("Lowest spill level", Kind.ELEVATION, "min(...)")
            .withAll(stated.stream().toList())
            .withAll(List.of(well.levels().top()))
            .withAll(rims.isEmpty() ? rims : List.of(Figure.least(rims)))
            .least();
  }

  private StorageCalculator(StorageCalculator closed, Figure tankTop) {
    station = closed.station;
    well = closed.well;
    reaches = closed.reaches;
    start = closed.start;
    spill =
        Formula.of("Lowest spill level, with the tank open", Kind.ELEVATION, "min(...)")
            .withAll(List.of(closed.spill, tankTop))
            .least();
  }

  /** The lowest building drain's invert, which stands in for the unknown lowest fixture. */
  private Optional<Figure> lowestBuildingDrain() {
    List<Figure> drains =
        station.context.reachesAbove(station.element).stream()
            .flatMap(reach -> reach.getServices().stream())
            .map(service -> station.context.read(service, "the block of a service"))
            .flatMap(service -> service.find(SERVICE__FOUNDATION).stream())
            .toList();
    return drains.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Formula.of("Lowest building drain", Kind.ELEVATION, "min(...)")
                .withAll(drains)
                .assuming(List.of(BACKS_UP))
                .compute(() -> Figure.least(drains).si()));
  }

  public StorageResults results(Figure peak) {
    return results(peak, well);
  }

  private StorageResults results(Figure peak, WellResults cells) {
    Optional<StorageCalculator> open =
        tankOf(station).map(tank -> new StorageCalculator(this, tank.get(TANK__TOP)));
    return results(peak, cells, open.map(each -> each.results(peak, cells, Optional.empty())));
  }

  private StorageResults results(
      Figure peak, WellResults cells, Optional<StorageResults> withOpenTank) {
    Optional<StatedValues> block = tankOf(station);
    String shut = cells == well ? "" : ", with one cell shut";
    Figure inWell = inWell("Storage in the well" + shut, cells);
    Figure tank =
        block
            .map(this::inTank)
            .orElseGet(
                () -> Figures.zero("Storage in an overflow tank", Kind.VOLUME, "none stated"));
    Figure sewer =
        Figures.attemptSum(
            "Storage in the sewer",
            Kind.VOLUME,
            "sum(...), over the reaches below the spill",
            this::inReaches);
    Figure total = Figures.sum("Emergency storage" + shut, Kind.VOLUME, inWell, tank, sewer);
    return new StorageResults(
        spill,
        inWell,
        tank,
        sewer,
        total,
        Formula.quotient("Time to spill at the peak flow" + shut, Kind.HOURS, total, peak),
        block.map(stated -> stated.get(TANK__FLOOR)),
        block.map(stated -> stated.get(TANK__VOLUME)),
        withOpenTank,
        cells.withCellShut().map(rest -> results(peak, rest)));
  }

  private Figure inWell(String label, WellResults cells) {
    Figure soffit =
        Formula.difference(
            "Underside of the top slab",
            Kind.ELEVATION,
            well.levels().top(),
            well.structure().topSlab());
    if (!cells.interior().shapeLevels().isEmpty()) {
      Figure full =
          Formula.of("Top of the storage", Kind.ELEVATION, "max(z, min(s, u))")
              .with("s", spill)
              .with("u", soffit)
              .with("z", start)
              .compute(() -> Math.max(start.si(), Math.min(spill.si(), soffit.si())));
      return cells.interior().volumeBetween(label, start, full);
    }
    Figure area = cells.interior().planArea();
    return Formula.of(label, Kind.VOLUME, "A max(0, min(s, u) - z)")
        .with("A", area)
        .with("s", spill)
        .with("u", soffit)
        .with("z", start)
        .compute(() -> area.si() * Math.max(0, Math.min(spill.si(), soffit.si()) - start.si()));
  }

  private Figure inTank(StatedValues tank) {
    Figure volume = tank.get(TANK__VOLUME);
    Figure floor = tank.get(TANK__FLOOR);
    Figure top = tank.get(TANK__TOP);
    return Formula.of(
            "Storage in the overflow tank",
            Kind.VOLUME,
            "V max(0, min(s, t) - max(z, f)) / (t - f)")
        .with("V", volume)
        .with("t", top)
        .with("f", floor)
        .with("s", spill)
        .with("z", start)
        .assuming(
            List.of(
                Text.of("The overflow tank has upright walls, and fills before anything spills.")))
        .compute(() -> inTankM3(tank, start.si(), spill.si()));
  }

  private List<Figure> inReaches() {
    return reaches.stream()
        .filter(reach -> reach.downstream().si() < spill.si())
        .map(this::inReach)
        .toList();
  }

  /** Whether the peak flow may stand above its normal depth. A siphon is full in any case. */
  private static boolean isBackedUp(ReachResults reach) {
    return reach.siphon().isEmpty() && reach.grade().restricted();
  }

  private Figure inReach(ReachResults reach) {
    boolean backedUp = isBackedUp(reach);
    Figure bore = boreOf(reach);
    Figure length = reach.pipe().get().length();
    Figure running = reach.hydraulics().depthRatio();
    return Formula.of(
            "Storage in " + reach.name(),
            Kind.VOLUME,
            "the pipe below {s}, less what is below {z}"
                + (backedUp ? ", the grade line" : "")
                + " or a depth ratio of {r}, in "
                + SLICES
                + " slices")
        .withAll(List.of(bore, length, reach.upstream(), reach.downstream()))
        .with("s", spill)
        .with("z", start)
        .with("r", running)
        .withAll(
            backedUp ? List.of(reach.grade().upstream(), reach.grade().downstream()) : List.of())
        .compute(() -> inReachM3(reach, start.si(), spill.si()));
  }

  public static Optional<StatedValues> tankOf(StationInput station) {
    return Optional.ofNullable(station.element.getTank())
        .map(
            tank ->
                station.context.readBlock(station.element, STATION__TANK, station.stated.where()));
  }

  /** The volume that a tank takes in between two levels. */
  public static double inTankM3(StatedValues tank, double fromM, double toM) {
    double floorM = tank.get(TANK__FLOOR).si();
    double topM = tank.get(TANK__TOP).si();
    return tank.get(TANK__VOLUME).si()
        * Math.max(0, Math.min(toM, topM) - Math.max(fromM, floorM))
        / (topM - floorM);
  }

  /** The grade line at peak flow, at a share of the way down a reach. */
  private static double gradeM(ReachResults reach, double share) {
    return reach.grade().levelAt().apply(reach.pipe().get().length().value().times(share)).si();
  }

  private static Figure boreOf(ReachResults reach) {
    return Figure.least(List.of(reach.pipe().get().bore(), reach.hydraulics().diameter()));
  }

  /** The volume that a reach takes in between two levels, beyond what its peak flow fills. */
  public static double inReachM3(ReachResults reach, double fromM, double toM) {
    double boreM = boreOf(reach).si();
    double running = reach.hydraulics().depthRatio().si();
    double share = 0;
    for (int slice = 0; slice < SLICES; slice++) {
      double invertM =
          reach.downstream().si()
              + (reach.upstream().si() - reach.downstream().si()) * (slice + 0.5) / SLICES;
      DoubleUnaryOperator filled =
          levelM -> Manning.areaShare(Math.clamp((levelM - invertM) / boreM, running, 1));
      double standingM =
          isBackedUp(reach) ? Math.max(fromM, gradeM(reach, 1 - (slice + 0.5) / SLICES)) : fromM;
      share += Math.max(0, filled.applyAsDouble(toM) - filled.applyAsDouble(standingM)) / SLICES;
    }
    return reach.pipe().get().length().si() * FullPipe.areaM2(boreM) * share;
  }
}
