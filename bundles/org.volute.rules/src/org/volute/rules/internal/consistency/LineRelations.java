package org.volute.rules.internal.consistency;

import static org.volute.rules.internal.consistency.LocatedValue.qualified;
import static org.volute.rules.internal.consistency.LocatedValue.stated;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.fluid.Water;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.hydraulics.units.Unit;
import org.volute.model.lift.FieldTest;
import org.volute.model.lift.Home;
import org.volute.model.lift.Main;
import org.volute.model.lift.Manhole;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Node;
import org.volute.model.lift.Outfall;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Station;
import org.volute.model.lift.TieIn;
import org.volute.model.lift.WetWell;
import org.volute.model.lift.Zone;
import org.volute.model.topology.FlowPaths;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.PipeLookup;
import org.volute.model.values.TableColumn;

/** Checks that the levels and length of a force main or zone suit what lies at its two ends. */
record LineRelations(FlowPaths paths, RelationTester relations) {
  /** A riser or a drop at the end of a line is no higher than this. */
  private static final double END_FT = 40;

  /** How far a station's own piping may rise above the well's top or the ground. */
  private static final double RISER_FT = 10;

  /** No line keeps up a steeper grade than this, for a rise or a fall of over {@link #STEEP_M}. */
  private static final double STEEPEST_GRADE = 0.35;

  private static final double STEEP_M = Unit.FOOT.toSi(100);

  /** A profile may step up this far at a joint. Between zones it may also step down this far. */
  private static final double STEP_FT = 1;

  /** Two statements of the ground at one place differ by no more than this. */
  private static final double GROUND_FT = 1.5;

  /** A main starts beside its well, where the ground may lie this much higher or lower. */
  private static final double YARD_FT = 5;

  /** How far a gauge may read low, since it shows no velocity head. */
  private static final double GAUGE_FT = 5;

  /** How far two statements of one level may differ through rounding or a change of units. */
  private static final double ROUNDING_FT = 0.05;

  /** A home lies within this height of the main that it pumps into. */
  private static final double HOME_FT = 300;

  private static final String ONE_PLACE = "Both give the ground at one place.";

  void check(Main main) {
    PressureLine line = PressureLine.of(main);
    checkProfile(line);
    checkOutlet(line, main.getOutlet(), main.getDischarge());
    Optional<LocatedValue> lastGround = line.lengthM().flatMap(line::groundAt);
    List<Zone> zones = FlowPaths.zonesAfter(main);
    if (!zones.isEmpty()) {
      PressureLine next = PressureLine.of(zones.getFirst());
      checkJoint(line, next, 0, 0);
      relations.near(lastGround, next.groundAt(0), GROUND_FT, ONE_PLACE);
    } else if (main.getJoins() != null && main.getJoins().getAt() != null) {
      PressureLine next = PressureLine.of((Main) main.getJoins().getReceiver());
      double atM = MeasureReader.read(main.getJoins().getAt()).si();
      checkJoint(line, next, atM, 0);
      relations.near(lastGround, next.groundAt(atM), GROUND_FT, ONE_PLACE);
    } else if (main.getDischarge() instanceof Manhole manhole) {
      relations.near(lastGround, qualified(manhole.getGround()), GROUND_FT, ONE_PLACE);
      if (manhole.getGround() == null) {
        relations.notAbove(
            lastGround,
            qualified(manhole.getRim()),
            GROUND_FT,
            "If that manhole is buried, state its 'ground'.");
      }
    } else if (main.getDischarge() instanceof Outfall outfall) {
      relations.near(lastGround, qualified(outfall.getGround()), GROUND_FT, ONE_PLACE);
    }
    paths.upstreamOf(main, Station.class).forEach(station -> checkStart(station, main, line));
  }

  void check(Zone zone) {
    PressureLine line = PressureLine.of(zone);
    checkProfile(line);
    checkOutlet(line, zone.getOutlet(), zone.getDischarge());
    if (zone.getJoins() != null && zone.getJoins().getAt() != null) {
      PressureLine next = PressureLine.of(FlowPaths.mainJoinedBy(zone));
      double atM = MeasureReader.read(zone.getJoins().getAt()).si();
      checkJoint(line, next, atM, STEP_FT);
      relations.near(qualified(zone.getOutlet()), next.invertAt(atM, "where it is joined"), END_FT);
    }
    if (zone.getTo() != null) {
      checkJoint(line, PressureLine.of(zone.getTo()), 0, STEP_FT);
    }
    Optional<LocatedValue> main =
        line.invertAt(0, "at its start").or(() -> stated(zone.getOutlet()));
    Stream.concat(
            Stream.of(zone.getLowestOff(), zone.getHighestOff()),
            zone.getHomes().stream().map(Home::getOff))
        .forEach(off -> relations.near(stated(off), main, HOME_FT));
  }

  private void checkProfile(PressureLine line) {
    line.inverts().checkSteps(relations);
    List<Optional<LocatedValue>> inverts =
        LocatedValue.column(line.profile(), TableColumn.ELEVATION, "Invert of " + line.name());
    List<Optional<LocatedValue>> ground =
        LocatedValue.column(line.profile(), TableColumn.GROUND, "Ground over it");
    double coverFt = SurveyedPoints.COVER_FT;
    for (int row = 0; row < inverts.size(); row++) {
      if (RelationTester.exceeds(inverts.get(row), ground.get(row), coverFt)
          || RelationTester.exceeds(ground.get(row), inverts.get(row), coverFt)) {
        relations.near(inverts.get(row), ground.get(row), coverFt);
        return;
      }
    }
  }

  /** Checks that two lines meet. Inverts may differ by a bore, as when the crowns are matched. */
  private void checkJoint(PressureLine line, PressureLine next, double atM, double dropFt) {
    if (next.pipes().isEmpty()) {
      return;
    }
    Optional<LocatedValue> end = line.lastInvert();
    Optional<LocatedValue> joint = next.invertAt(atM, "where it is joined");
    double boreFt = Unit.FOOT.fromSi(Math.max(line.widestBoreM(), next.widestBoreM()));
    if (Double.isInfinite(boreFt)) {
      return;
    }
    String why = "The profiles must meet where the pipes join, or a high point could be missed.";
    relations.notAbove(end, joint, Math.max(boreFt, dropFt), why);
    relations.notBelow(end, joint, Math.max(boreFt, STEP_FT), why);
  }

  private void checkOutlet(PressureLine line, @Nullable Measure stated, @Nullable Node receiver) {
    Optional<LocatedValue> outlet = qualified(stated);
    relations.near(outlet, line.lastInvert(), END_FT);
    String lift = "The pumps must lift the sewage to where it can flow away, so state that level.";
    if (receiver instanceof Manhole manhole) {
      Optional<LocatedValue> flowLine =
          paths
              .outletOf(manhole)
              .map(Reach::getInverts)
              .flatMap(inverts -> stated(inverts.getUpstream()))
              .map(invert -> invert.named("Invert that leaves " + manhole.getName()));
      relations.notBelow(outlet, flowLine, ROUNDING_FT, lift);
      relations.notAbove(outlet, qualified(manhole.getRim()), "The outlet is in that manhole.");
    } else if (receiver instanceof Station station) {
      WetWell well = StationRelations.wellOf(station);
      relations.notBelow(
          outlet, qualified(well.getOff()).or(() -> qualified(well.getFloor())), lift);
      relations.notAbove(outlet, qualified(well.getTop()), RISER_FT, RelationTester.ONE_DATUM);
    }
  }

  private void checkStart(Station station, Main main, PressureLine line) {
    WetWell well = StationRelations.wellOf(station);

    Optional<LocatedValue> top =
        LocatedValue.highest(Stream.of(qualified(well.getTop()), qualified(station.getGround())));
    Optional<LocatedValue> bottom =
        LocatedValue.lowest(Stream.of(qualified(well.getFloor()), qualified(well.getOff())));
    Optional<LocatedValue> start = line.invertAt(0, "at its start");
    relations.near(line.groundAt(0), qualified(station.getGround()), YARD_FT, ONE_PLACE);
    relations.notAbove(start, top, END_FT, RelationTester.ONE_DATUM);
    relations.notBelow(start, bottom, END_FT, RelationTester.ONE_DATUM);

    List<Main> mains = FlowPaths.mainsFrom(main);
    Main last = mains.getLast();
    List<Zone> zones = FlowPaths.zonesAfter(last);
    List<Pipe> pipes =
        Stream.concat(
                mains.stream().flatMap(each -> each.getPipes().stream()),
                zones.stream().flatMap(zone -> Stream.ofNullable(zone.getPipe())))
            .toList();
    Measure end = zones.isEmpty() ? last.getOutlet() : zones.getLast().getOutlet();
    TieIn tieIn = zones.isEmpty() ? last.getTieIn() : zones.getLast().getTieIn();
    Optional<LocatedValue> outlet = qualified(end);
    Optional<LocatedValue> lowestGrade = lowestGrade(end, tieIn).or(() -> outlet);
    station.getTests().forEach(test -> checkGauge(test, lowestGrade));
    if (outlet.isPresent()
        && PipeLookup.hasLengths(pipes)
        && !last.getPipes().isEmpty()
        && zones.stream().allMatch(zone -> zone.getPipe() != null)) {
      top.ifPresent(from -> checkRise(from, outlet.get(), 1, pipes));
      bottom.ifPresent(from -> checkRise(from, outlet.get(), -1, pipes));
    }
  }

  /** The grade at an outlet against the lowest tie-in pressure, if it has one. */
  private static Optional<LocatedValue> lowestGrade(
      @Nullable Measure outlet, @Nullable TieIn tieIn) {
    if (tieIn == null || outlet == null) {
      return Optional.empty();
    }
    Measure pressure = tieIn.getLeast();
    double levelM =
        MeasureReader.read(outlet).si() + MeasureReader.read(pressure).si() / Water.UNIT_WEIGHT_NM3;
    return Optional.of(
        new LocatedValue("Lowest grade at the tie-in", levelM, Kind.ELEVATION, pressure));
  }

  private void checkGauge(FieldTest test, Optional<LocatedValue> outlet) {
    if (test.getPressure() != null && test.getGauge() != null) {
      double headM = MeasureReader.read(test.getPressure()).si() / Water.UNIT_WEIGHT_NM3;
      double levelM = MeasureReader.read(test.getGauge()).si() + headM;
      LocatedValue grade =
          new LocatedValue("Grade line at the gauge", levelM, Kind.ELEVATION, test.getPressure());
      relations.notBelow(
          Optional.of(grade),
          outlet,
          GAUGE_FT,
          "That pressure could not lift any flow to the outlet.");
    }
  }

  /** Returns whether a height is too great for a pipe of this length to rise or fall. */
  static boolean isTooSteep(double heightM, double lengthM) {
    return Tolerance.compare(
            heightM, Math.min(lengthM, Math.max(STEEP_M, STEEPEST_GRADE * lengthM)))
        > 0;
  }

  /** Checks that the pipes are long enough to rise (direction 1) or fall (-1) to the outlet. */
  private void checkRise(LocatedValue from, LocatedValue outlet, int direction, List<Pipe> pipes) {
    double lengthM = PipeLookup.lengthM(pipes);
    double riseM = direction * (outlet.si() - from.si());
    if (isTooSteep(riseM - Unit.FOOT.toSi(RISER_FT), lengthM)) {
      relations.add(
          Text.of(
              "The outlet lies {} {} the station, but the pipe to it has a length of only {}.",
              new Quantity(riseM, Kind.LENGTH),
              direction > 0 ? "above" : "below",
              new Quantity(lengthM, Kind.LENGTH)),
          List.of(outlet.written(), pipes.getFirst().getLength()));
    }
  }
}
