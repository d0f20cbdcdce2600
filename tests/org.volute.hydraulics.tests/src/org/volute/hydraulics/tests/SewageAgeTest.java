package org.volute.hydraulics.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.volute.hydraulics.tests.SimulatedWells.SLOPING;
import static org.volute.hydraulics.tests.SimulatedWells.STEADY;
import static org.volute.hydraulics.tests.SimulatedWells.assertNear;
import static org.volute.hydraulics.tests.SimulatedWells.duplex;
import static org.volute.hydraulics.tests.SimulatedWells.link;
import static org.volute.hydraulics.tests.SimulatedWells.ownMain;
import static org.volute.hydraulics.tests.SimulatedWells.run;
import static org.volute.hydraulics.tests.SimulatedWells.simplex;
import static org.volute.hydraulics.tests.SimulatedWells.simulator;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.volute.hydraulics.cycling.MainLog;
import org.volute.hydraulics.cycling.SimulatedMains;
import org.volute.hydraulics.cycling.Simulator;
import org.volute.hydraulics.system.PumpNetwork;

/** The age of the sewage that leaves the mains of {@link SimulatedWells}. */
class SewageAgeTest {
  /** The mean age is the mean volume held over the flow: 15 m³ in the well, and 14 in the main. */
  @Test
  void theMeanAgeOfACyclingStationFollowsFromTheVolumeHeld() {
    MainLog.Totals main = run(simulator(duplex(0.02), 80 * 625 + 100)).mains().getFirst();
    assertNear(main.meanAgeS().orElseThrow(), (15 + 14) / 0.02);
    assertNear(main.flowingS(), 80 * 125);
    assertThat(main.slowS()).isZero();
  }

  /** The first well rests at 30 m³, and the second, with 0.01 m³/s of its own, at 40 m³. */
  @Test
  void ageAddsUpAlongMainsAndThroughTheNextStation() {
    SimulatedMains upper =
        new SimulatedMains(
            6,
            List.of(link(PumpNetwork.OUTLET, 70, 2), link(0, 7, 0), link(1, 35, 0)),
            List.of(new SimulatedMains.Feed(0, 2)),
            OptionalInt.of(1));
    List<MainLog.Totals> mains =
        run(new Simulator(
                List.of(simplex(SLOPING, 0.07), simplex(SLOPING, 0.01)),
                List.of(upper, ownMain(1, OptionalInt.empty())),
                40_000,
                0))
            .mains();
    assertNear(mains.get(0).meanAgeS().orElseThrow(), (30 + 42) / 0.07);
    // A plug is given the time of the middle of its step, which is at most 300 s long.
    assertThat(mains.get(0).greatestAgeS() - (30 + 42) / 0.07).isBetween(0.0, 150.0);
    assertNear(mains.get(2).meanAgeS().orElseThrow(), (30 + 42 + 70) / 0.07);
    assertNear(mains.get(1).meanAgeS().orElseThrow(), (30 + 42 + 70 + 40 + 14) / 0.08);
  }

  /**
   * The pump runs for 200 s and rests for 200 s. Of each 20 m³, the first 6 cross the main in 140
   * s, and the other 14 lie in it through the rest. The slowest thus takes 340 s, and the mean is
   * 280 s. The age in the well differs from its mean by less than 20 s.
   */
  @Test
  void sewageThatRestsInTheMainIsOlderThanTheMean() {
    MainLog.Totals main = run(simulator(simplex(STEADY, 0.05), 40_000)).mains().getFirst();
    assertThat(main.greatestAgeS() - main.meanAgeS().orElseThrow()).isBetween(55.0, 80.0);
  }

  /** A full well of 50 m³ passes 0.25 m³/s, of which the pumps take 0.2. */
  @Test
  void aSpillTakesItsShareOfTheAge() {
    MainLog.Totals main = run(simulator(duplex(0.25), 20_000)).mains().getFirst();
    assertNear(main.meanAgeS().orElseThrow(), 50 / 0.25 + 14 / 0.2);
  }

  /**
   * The main holds 300 steps' flow, so steps are joined into plugs of 105 to 126 m³. Each takes the
   * mean of their times, and is in the main for 6,300 / 0.07 s give or take half its own length.
   */
  @Test
  void aLongMainDelaysItsSewageAndDoesNotMixIt() {
    SimulatedMains tree =
        new SimulatedMains(
            6,
            List.of(link(PumpNetwork.OUTLET, 6300, 0)),
            List.of(new SimulatedMains.Feed(0, 0)),
            OptionalInt.empty());
    MainLog.Totals main =
        run(new Simulator(List.of(simplex(SLOPING, 0.07)), List.of(tree), 400_000, 0))
            .mains()
            .getFirst();
    double ageS = (30 + 6300) / 0.07;
    assertNear(main.meanAgeS().orElseThrow(), ageS);
    assertThat(main.greatestAgeS() - ageS).isBetween(105 / 0.07 / 2 - 300, 126 / 0.07 / 2);
  }
}
