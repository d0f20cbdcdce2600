package org.volute.dsl.internal.checks;

import org.volute.hydraulics.units.Quantity;
import org.volute.model.internal.Loads;
import org.volute.model.internal.Measures;
import org.volute.model.internal.Spelling;
import org.volute.model.lift.LiftPackage;
import org.volute.model.lift.Load;
import org.volute.model.lift.PumpSet;
import org.volute.model.lift.Station;

/** A station's pumps and inflows make sense together. */
final class StationChecks {
  /** Every combination of running pumps is solved, so their number must be bounded. */
  private static final int MOST_PUMPS = 12;

  private static final int MOST_PUMP_LINES = 4;

  private StationChecks() {}

  static void check(Station station, Problems problems) {
    double pumps = 0;
    for (PumpSet set : station.getPumps()) {
      pumps += Measures.readIfValid(set.getCount()).map(Quantity::si).orElse(0.0);
    }
    if (pumps > MOST_PUMPS || station.getPumps().size() > MOST_PUMP_LINES) {
      problems.error(
          station.getPumps().getLast().getCount(),
          "A station can have up to %d pumps, on up to %d 'pumps' lines."
              .formatted(MOST_PUMPS, MOST_PUMP_LINES));
    }
  }

  static void check(Load load, Problems problems) {
    String source = load.getSource();
    if (Loads.flowUnit(load).isPresent() && load.getRate() != null) {
      problems.error(load.getRate(), "This load is a flow already, and takes no rate.");
    } else if (Loads.counted(load).isEmpty() && Loads.flowUnit(load).isEmpty()) {
      problems.unknown(
          load,
          LiftPackage.Literals.LOAD__SOURCE,
          "A load cannot count " + Spelling.quote(source) + ".",
          source,
          Loads.SOURCES);
    }
  }
}
