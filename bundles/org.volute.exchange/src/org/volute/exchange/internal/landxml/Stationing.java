package org.volute.exchange.internal.landxml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.volute.dsl.sheet.SheetException;

/**
 * The stations of an alignment, in the design's unit.
 *
 * @param first the station of its start
 * @param equations where its stations jump, in order
 */
record Stationing(double first, double length, List<Equation> equations) {
  /** A profile that ends this close to a station, in feet or meters, ends at it. */
  private static final double NEAR = 0.5;

  /** At a distance from the start, the stations go on from {@code ahead}. */
  record Equation(double at, double ahead) {}

  static Stationing of(XmlElement alignment, double length, FileUnits units) throws SheetException {
    double first = units.length(alignment.number("staStart").orElse(0.0));
    List<Equation> equations = new ArrayList<>();
    for (XmlElement equation : alignment.all("StaEquation")) {
      Optional<Double> internal = equation.number("staInternal");
      Optional<Double> ahead = equation.number("staAhead");
      if (internal.isEmpty() || ahead.isEmpty()) {
        throw equation.error("This StaEquation needs both staInternal and staAhead.");
      }
      equations.add(new Equation(units.length(internal.get()) - first, units.length(ahead.get())));
    }
    equations.sort(Comparator.comparingDouble(Equation::at));
    return new Stationing(first, length, equations);
  }

  /**
   * Whether a profile that ends at this station counts with the equations applied. Most programs
   * write a profile's stations as if there were none.
   */
  boolean isEquated(double lastStation) {
    return !equations.isEmpty()
        && Math.abs(lastStation - first - length) > NEAR
        && Math.abs(lastStation - equations.getLast().ahead() - (length - equations.getLast().at()))
            <= NEAR;
  }

  /** The distances from the start of a profile's stations, which are in their order along it. */
  double[] distances(double[] stations, boolean equated) {
    double[] distances = new double[stations.length];
    Equation current = new Equation(0, first);
    int next = equated ? 0 : equations.size();
    for (int i = 0; i < stations.length; i++) {
      boolean wentBack = i > 0 && stations[i] < stations[i - 1];
      while (next < equations.size()
          && (wentBack
              || current.at() + stations[i] - current.ahead() > equations.get(next).at() + NEAR)) {
        current = equations.get(next++);
        wentBack = false;
      }
      distances[i] = current.at() + stations[i] - current.ahead();
    }
    return distances;
  }
}
