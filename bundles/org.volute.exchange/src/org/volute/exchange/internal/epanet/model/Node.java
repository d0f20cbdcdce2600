package org.volute.exchange.internal.epanet.model;

import java.util.Optional;
import org.volute.exchange.internal.inp.InpFile;

/** A junction, a reservoir or a tank. */
public sealed interface Node {
  InpFile.Row row();

  /** A junction's elevation, or the water level of a tank or reservoir at time zero. */
  double level();

  default String id() {
    return row().id();
  }

  /**
   * A junction. An inflow is a negative demand.
   *
   * @param demand at time zero
   * @param meanDemand over its patterns
   * @param emitter the flow at a pressure of one unit
   */
  record Junction(InpFile.Row row, double level, double demand, double meanDemand, double emitter)
      implements Node {
    /** Whether water enters or leaves the pipes here, at time zero or later. */
    public boolean exchangesWater() {
      return demand != 0 || meanDemand != 0 || emitter != 0;
    }
  }

  /** A level that no flow changes. */
  record Reservoir(InpFile.Row row, double level) implements Node {}

  /**
   * A tank. Its floor and its three levels are elevations.
   *
   * @param volumes volume by depth, which takes the place of the diameter
   */
  record Tank(
      InpFile.Row row,
      double level,
      double floor,
      double lowest,
      double highest,
      double diameter,
      Optional<Curve> volumes,
      boolean overflows)
      implements Node {}
}
