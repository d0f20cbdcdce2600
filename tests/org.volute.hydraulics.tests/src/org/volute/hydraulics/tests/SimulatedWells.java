package org.volute.hydraulics.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.volute.hydraulics.cycling.SimulatedMains;
import org.volute.hydraulics.cycling.SimulatedStation;
import org.volute.hydraulics.cycling.Simulator;
import org.volute.hydraulics.pump.MonotoneCubic;
import org.volute.hydraulics.series.LinearTable;
import org.volute.hydraulics.series.StepFunction;
import org.volute.hydraulics.system.PumpGroup;
import org.volute.hydraulics.system.PumpNetwork;
import org.volute.hydraulics.system.Resistance;

/**
 * Every well has 10 m² of plan, stops at 1 m, starts its lead at 2 m and its lag at 3 m, and spills
 * at 5 m. Every outlet is at 6 m.
 */
final class SimulatedWells {
  static final LinearTable STAGE = new LinearTable(new double[] {0, 50}, new double[] {0, 5});

  /** So steep that it gives 0.1 m³/s at any level. It draws 1,000 W then. */
  static final SimulatedStation.Pump STEADY = pump(1e5, 0.1, 0, false);

  /**
   * H = 10 - 100 Q, so it gives (4 + y) / 100 at a level y, which then settles as exp(-t / 1000).
   */
  static final SimulatedStation.Pump SLOPING = pump(10, 0.1, 0, false);

  private SimulatedWells() {}

  /** A straight curve, and 10 kJ for each m³. */
  static SimulatedStation.Pump pump(double shutOffM, double lastM3s, double lastM, boolean driven) {
    MonotoneCubic curve =
        new MonotoneCubic(new double[] {0, lastM3s}, new double[] {shutOffM, lastM});
    return new SimulatedStation.Pump(
        new PumpGroup(curve, 1, Resistance.NONE),
        new LinearTable(new double[] {0, 1}, new double[] {0, 1e4}),
        driven);
  }

  /** A drive runs at 80%. */
  static SimulatedStation.Controls controls(boolean alternates, double... startsM) {
    return new SimulatedStation.Controls(
        1,
        startsM,
        Arrays.stream(startsM).map(start -> 1).toArray(),
        alternates,
        new LinearTable(new double[] {0}, new double[] {0.8}));
  }

  static SimulatedStation site(
      SimulatedStation.Controls controls,
      List<SimulatedStation.Pump> pumps,
      double inflowM3s,
      SimulatedStation.Outage... outages) {
    return new SimulatedStation(
        STAGE,
        controls,
        pumps,
        Resistance.NONE,
        List.of(StepFunction.constant(inflowM3s)),
        List.of(outages));
  }

  static SimulatedStation duplex(double inflowM3s, SimulatedStation.Outage... outages) {
    return site(controls(true, 2, 3), List.of(STEADY, STEADY), inflowM3s, outages);
  }

  static SimulatedStation simplex(
      SimulatedStation.Pump pump, double inflowM3s, SimulatedStation.Outage... outages) {
    return site(controls(true, 2), List.of(pump), inflowM3s, outages);
  }

  /** Without loss, and of 0.1 m². */
  static SimulatedMains.Link link(int downstream, double volumeM3, int main) {
    return new SimulatedMains.Link(
        downstream, Resistance.NONE, List.of(), 0.1, 10 * volumeM3, main);
  }

  /** A main of 14 m³ with the index of its station. */
  static SimulatedMains ownMain(int site, OptionalInt receiver) {
    return new SimulatedMains(
        6,
        List.of(link(PumpNetwork.OUTLET, 14, site)),
        List.of(new SimulatedMains.Feed(site, 0)),
        receiver);
  }

  static Simulator simulator(SimulatedStation site, double periodS) {
    return new Simulator(List.of(site), List.of(ownMain(0, OptionalInt.empty())), periodS, 0.65);
  }

  static Simulator.Totals run(Simulator simulator) {
    return simulator.run((from, to, wells) -> {});
  }

  static void assertNear(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(0.1));
  }
}
