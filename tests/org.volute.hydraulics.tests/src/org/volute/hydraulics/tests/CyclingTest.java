package org.volute.hydraulics.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.volute.hydraulics.tests.SimulatedWells.SLOPING;
import static org.volute.hydraulics.tests.SimulatedWells.STAGE;
import static org.volute.hydraulics.tests.SimulatedWells.STEADY;
import static org.volute.hydraulics.tests.SimulatedWells.assertNear;
import static org.volute.hydraulics.tests.SimulatedWells.controls;
import static org.volute.hydraulics.tests.SimulatedWells.duplex;
import static org.volute.hydraulics.tests.SimulatedWells.ownMain;
import static org.volute.hydraulics.tests.SimulatedWells.pump;
import static org.volute.hydraulics.tests.SimulatedWells.run;
import static org.volute.hydraulics.tests.SimulatedWells.simplex;
import static org.volute.hydraulics.tests.SimulatedWells.simulator;
import static org.volute.hydraulics.tests.SimulatedWells.site;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.volute.hydraulics.cycling.MainLog;
import org.volute.hydraulics.cycling.SimulatedMains;
import org.volute.hydraulics.cycling.SimulatedStation;
import org.volute.hydraulics.cycling.Simulator;
import org.volute.hydraulics.cycling.WellState;
import org.volute.hydraulics.series.StepFunction;
import org.volute.hydraulics.system.PumpNetwork;
import org.volute.hydraulics.system.Resistance;

/** The starts, levels and spills of {@link SimulatedWells}. */
class CyclingTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private static WellState.Totals well(SimulatedStation site, double periodS) {
    return run(simulator(site, periodS)).stations().getFirst();
  }

  private static double lastLevelM(WellState.Totals well) {
    return 1 + well.storedM3() / 10;
  }

  /** It fills in 10 / 0.02 = 500 s and empties in 10 / 0.08 = 125 s. */
  @Test
  void tenCyclesAreSharedBetweenTwoPumps() {
    WellState.Totals well = well(duplex(0.02), 6350);
    assertThat(well.starts()).containsExactly(5L, 5L);
    assertThat(well.worstHour()).isEqualTo(6);
    assertThat(well.runS()).allSatisfy(runS -> assertNear(runS, 625));
    assertNear(well.energyJ(), 1250 * 1000);
    assertThat(well.highestM()).isEqualTo(2);
    assertNear(well.inflowM3(), 127);
    assertNear(well.pumpedM3(), 125);
    assertThat(well.storedM3()).isCloseTo(2, within(0.01));
    assertThat(well.overflow()).isEqualTo(new WellState.Overflow(0, 0, 0, 0));
    assertThat(well.offCurveS()).isZero();
  }

  @Test
  void theLeadPassesOnInTurnOrNotAtAll() {
    List<SimulatedStation.Pump> three = List.of(STEADY, STEADY, STEADY);
    assertThat(well(site(controls(true, 2, 3), three, 0.02), 6975).starts())
        .containsExactly(4L, 4L, 3L);
    assertThat(well(site(controls(false, 2, 3), three, 0.02), 6975).starts())
        .containsExactly(11L, 0L, 0L);
  }

  @Test
  void theNextPumpStandsInForOneThatIsOut() {
    assertThat(well(duplex(0.02, new SimulatedStation.Outage(0, NEVER, 0b01)), 6350).starts())
        .containsExactly(0L, 10L);
    SimulatedStation three =
        site(
            controls(true, 2, 3),
            List.of(STEADY, STEADY, STEADY),
            0.02,
            new SimulatedStation.Outage(0, NEVER, 0b010));
    assertThat(well(three, 6350).starts()).containsExactly(5L, 0L, 5L);
  }

  /** The lead alone lets it rise 10 m³ in 200 s; both then draw 20 m³ in 400 s. */
  @Test
  void theLagJoinsWhenTheLeadFallsBehind() {
    WellState.Totals well = well(duplex(0.15), 700);
    assertThat(well.starts()).containsExactly(1L, 1L);
    assertNear(well.runS().get(0), 600);
    assertNear(well.runS().get(1), 400);
    assertNear(well.energyJ(), 1000 * 1000);
    assertThat(well.highestM()).isEqualTo(3);
  }

  @Test
  void whatBothPumpsCannotTakeSpills() {
    WellState.Totals well = well(duplex(0.25), 1000);
    double fullS = 10 / 0.25 + 10 / 0.15 + 20 / 0.05;
    assertThat(well.overflow().events()).isEqualTo(1);
    assertNear(well.overflow().firstS(), fullS);
    assertNear(well.overflow().volumeM3(), 0.05 * (1000 - fullS));
    assertNear(well.overflow().greatestM3s(), 0.05);
    assertThat(well.highestM()).isEqualTo(5);
    assertThat(well.pumpedM3() + well.storedM3() + well.overflow().volumeM3())
        .isCloseTo(250, within(1e-9));
  }

  @Test
  void aStartLevelAtTheSpillIsReachedButNotOneAboveIt() {
    List<SimulatedStation.Pump> two = List.of(STEADY, STEADY);
    assertThat(well(site(controls(false, 2, 5), two, 0.15), 1000).starts()).containsExactly(1L, 1L);
    assertThat(well(site(controls(false, 2, 5.01), two, 0.15), 1000).starts())
        .containsExactly(1L, 0L);
  }

  /** Its 40 m³ fill in 2,000 s. Between the outages it is emptied, and then cycles once. */
  @Test
  void eachOutageSpillsOnceTheWellIsFull() {
    WellState.Totals well =
        well(
            duplex(
                0.02,
                new SimulatedStation.Outage(0, 3000, 0b11),
                new SimulatedStation.Outage(4000, 7000, 0b11)),
            7100);
    double lastEmptyS = 3000 + 40 / 0.18 + 625;
    assertThat(well.overflow().events()).isEqualTo(2);
    assertNear(well.overflow().firstS(), 2000);
    assertNear(well.overflow().volumeM3(), 0.02 * (1000 + 7000 - lastEmptyS - 2000));
  }

  @Test
  void inflowsAddUpAndChangeOnTime() {
    StepFunction storm = new StepFunction(new double[] {100, 200}, new double[] {0.03, 0}, NEVER);
    SimulatedStation site =
        new SimulatedStation(
            STAGE,
            controls(true, 2),
            List.of(STEADY),
            Resistance.NONE,
            List.of(StepFunction.constant(0.01), storm),
            List.of());
    Simulator.Totals totals = run(simulator(site, 400));
    assertNear(totals.stations().getFirst().storedM3(), 4 + 3);
    assertThat(totals.mains()).containsExactly(new MainLog.Totals(0, 0, OptionalDouble.empty(), 0));
  }

  @Test
  void anObserverSeesEachStep() {
    List<double[]> steps = new ArrayList<>();
    simulator(duplex(0.02, new SimulatedStation.Outage(700, NEVER, 0b11)), 3000)
        .run(
            (from, to, wells) -> {
              WellState well = wells.getFirst();
              steps.add(
                  new double[] {
                    from,
                    to,
                    well.levelM(),
                    well.running(),
                    1000 * well.inflowM3s(),
                    1000 * well.outflowM3s(),
                    1000 * well.overflowM3s()
                  });
            });
    double[][] expected = {
      {0, 500, 2, 0, 20, 0, 0},
      {500, 625, 1, 1, 20, 100, 0},
      {625, 700, 1.15, 0, 20, 0, 0},
      {700, 1125, 2, 0, 20, 0, 0},
      {1125, 1625, 3, 0, 20, 0, 0},
      {1625, 2625, 5, 0, 20, 0, 0},
      {2625, 3000, 5, 0, 20, 0, 20}
    };
    assertThat(steps).hasSize(expected.length);
    for (int i = 0; i < expected.length; i++) {
      assertThat(steps.get(i)).containsExactly(expected[i], within(0.02));
    }
  }

  /** A band of 1 mm cycles in 0.625 s. */
  @Test
  void aRunStopsWhenAStationStartsTooOften() {
    WellState.Totals well = well(site(controls(false, 1.001), List.of(STEADY), 0.02), 3000);
    assertThat(well.worstHour()).isEqualTo(Simulator.MOST_STARTS_IN_AN_HOUR + 1);
    assertThat(well.inflowM3()).isCloseTo(0.02 * 625.6, within(0.01));
  }

  @Test
  void theWorstHourIsCountedOverAnyNumberOfStarts() {
    WellState.Totals well = well(duplex(0.02), 1100 * 625 + 100);
    assertThat(well.starts()).containsExactly(550L, 550L);
    assertThat(well.worstHour()).isEqualTo(6);
  }

  /** With 0.02 m³/s coming in, dy/dt = -(2 + y) / 1000. */
  @Test
  void aPumpSlowsAsTheLevelFalls() {
    WellState.Totals well = well(simplex(SLOPING, 0.02), 1000);
    double runS = 1000 * Math.log(4.0 / 3);
    assertNear(well.runS().getFirst(), runS);
    assertNear(well.energyJ(), 1e4 * (10 + 0.02 * runS));
    WellState.Totals fromFull =
        well(simplex(SLOPING, 0.02, new SimulatedStation.Outage(0, 2000, 1)), 3000);
    assertNear(fromFull.runS().getFirst(), 1000 * Math.log(7.0 / 3));
    WellState.Totals narrow = well(site(controls(true, 1.5), List.of(SLOPING), 0.02), 500);
    assertNear(narrow.runS().getFirst(), 1000 * Math.log(3.5 / 3));
  }

  /** With 0.07 m³/s, it starts after 10 / 0.07 s and then y = 3 - exp(-t / 1000). */
  @Test
  void aLevelComesToRestWhereThePumpMatchesTheInflow() {
    double startS = 10 / 0.07;
    Simulator.Totals totals = run(simulator(simplex(SLOPING, 0.07), startS + 2000));
    assertThat(lastLevelM(totals.stations().getFirst())).isCloseTo(3 - Math.exp(-2), within(2e-4));
    assertNear(totals.mains().getFirst().flowingS(), 2000);
    // The main reaches 0.65 m/s at y = 2.5. One step is about 40 s long.
    assertThat(totals.mains().getFirst().slowS()).isCloseTo(1000 * Math.log(2), within(25.0));
  }

  /** At 80%, H = 6.4 - 80 Q, and each m³ takes 0.64 of the energy. */
  @Test
  void aDriveFollowsTheAffinityLaws() {
    WellState.Totals well = well(simplex(pump(10, 0.1, 0, true), 0.04), 20_000);
    assertNear(lastLevelM(well), 6 - (6.4 - 80 * 0.04));
    assertNear(well.energyJ(), 6400 * well.pumpedM3());
  }

  @Test
  void timePastTheEndOfTheCurveIsCounted() {
    WellState.Totals well = well(simplex(pump(10, 0.03, 7, false), 0.02), 600);
    assertNear(well.offCurveS(), 100);
  }

  /** At rest the main loses 200 x 0.09² = 1.62 m, and each header 100 q². */
  @Test
  void stationsOnOneMainRaiseEachOthersLevel() {
    List<SimulatedStation> sites =
        Stream.of(0.05, 0.04, 0.0)
            .map(
                inflow ->
                    new SimulatedStation(
                        STAGE,
                        controls(true, 2),
                        List.of(SLOPING),
                        new Resistance(0, 2, 100),
                        List.of(StepFunction.constant(inflow)),
                        List.of()))
            .toList();
    SimulatedMains tree =
        new SimulatedMains(
            6,
            List.of(
                new SimulatedMains.Link(
                    PumpNetwork.OUTLET, new Resistance(0, 2, 200), List.of(), 0.1, 100, 0)),
            List.of(
                new SimulatedMains.Feed(0, 0),
                new SimulatedMains.Feed(1, 0),
                new SimulatedMains.Feed(2, 0)),
            OptionalInt.of(3));
    List<SimulatedStation> all = new ArrayList<>(sites);
    all.add(simplex(SLOPING, 0));
    List<WellState.Totals> wells =
        run(new Simulator(all, List.of(tree, ownMain(3, OptionalInt.empty())), 30_000, 0))
            .stations();
    assertNear(lastLevelM(wells.get(0)), 6 + 1.62 + 0.25 - (10 - 5));
    assertNear(lastLevelM(wells.get(1)), 6 + 1.62 + 0.16 - (10 - 4));
    assertThat(wells.get(2).pumpedM3()).isZero();
    assertNear(wells.get(3).inflowM3(), wells.get(0).pumpedM3() + wells.get(1).pumpedM3());
    assertThat(wells).allSatisfy(well -> assertThat(well.offCurveS()).isZero());
  }
}
