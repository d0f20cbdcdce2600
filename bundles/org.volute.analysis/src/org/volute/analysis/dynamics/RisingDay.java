package org.volute.analysis.dynamics;

import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Quantity;

/**
 * What a station does in a day whose inflow rises in even steps to its peak. Such a day passes
 * through the inflow at which its pumps start most often, and ends on that which fills its well
 * most.
 *
 * @param station its name
 * @param mostStarts of any one pump in any sixty minutes
 * @param needlessStarts of lag pumps, before those ahead of them have run at full speed
 * @param highestLevel the most that its well reached
 * @param alarm its high-water alarm
 * @param overflows whether it spilled
 */
public record RisingDay(
    String station,
    int mostStarts,
    int needlessStarts,
    Quantity highestLevel,
    Figure alarm,
    boolean overflows) {
  /** How many steps the inflow takes. */
  public static final int STEPS = 12;
}
