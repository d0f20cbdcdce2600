package org.volute.dsl.internal.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.lift.Drives;
import org.volute.model.lift.FieldTest;
import org.volute.model.lift.Inflow;
import org.volute.model.lift.LiftPackage;
import org.volute.model.lift.Load;
import org.volute.model.lift.Measure;
import org.volute.model.lift.PumpSet;
import org.volute.model.lift.Station;
import org.volute.model.lift.Table;
import org.volute.model.values.LoadCounts;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.TableColumn;

/** Checks a station's pumps, field tests, inflows and loads. */
final class StationChecks {
  /** Every combination of running pumps is solved, so their number must be bounded. */
  private static final int MOST_PUMPS = 12;

  private static final int MOST_PUMP_LINES = 4;

  private StationChecks() {}

  static void check(Station station, ErrorCollector errors) {
    double pumps = pumpCount(station);
    if (pumps > MOST_PUMPS || station.getPumps().size() > MOST_PUMP_LINES) {
      errors.error(
          station.getPumps().getLast().getCount(),
          "A station can have up to %d pumps, on up to %d 'pumps' lines."
              .formatted(MOST_PUMPS, MOST_PUMP_LINES));
    }
    RunLogChecks.check(station, errors);
    if (station.getElectrical() != null) {
      MotorChecks.check(station.getElectrical(), errors);
    }
    Drives drives = station.getDrives();
    List<@Nullable Measure> counts =
        new ArrayList<>(station.getTests().stream().map(FieldTest::getRunning).toList());
    if (drives != null) {
      counts.add(drives.getCount());
      checkMinSpeed(drives, station, errors);
    }
    for (Measure count : counts) {
      if (count != null && pumps > 0 && MeasureReader.siOr(count, 0) > pumps) {
        errors.incomplete(count, "The station has only " + (int) pumps + " pumps.");
      }
    }
  }

  private static void checkMinSpeed(Drives drives, Station station, ErrorCollector errors) {
    if (station.getPumps().isEmpty()) {
      return;
    }
    PumpSet set = station.getPumps().getFirst();
    Measure full = set.getSpeed() == null ? set.getPump().getSpeed() : set.getSpeed();
    if (ErrorCollector.order(full, drives.getMinSpeed()) < 0) {
      errors.error(
          drives.getMinSpeed(), "This is above the full speed, " + MeasureReader.text(full) + ".");
    }
  }

  static void check(FieldTest test, ErrorCollector errors) {
    errors.requireAbove(test.getStartLevel(), test.getEndLevel());
    if (test.getFlow() != null && test.getTime() != null) {
      errors.error(
          test.getFlow(), "A test has a metered flow or a timed drawdown, not both. Keep one.");
    }
    if (test.getInflow() != null && test.getRefill() != null) {
      errors.error(test.getRefill(), "A test has an inflow or a refill time, not both. Keep one.");
    }
  }

  static void check(Inflow inflow, ErrorCollector errors) {
    TimeChecks.checkFlows(inflow.getStorm(), 2, errors);
    TimeChecks.checkFlows(inflow.getSeries(), 1, errors);
    Table pattern = inflow.getPattern();
    if (pattern != null && !pattern.getRows().isEmpty() && TableChecks.isValid(pattern, errors)) {
      List<Optional<Quantity>> shares = TableColumn.SHARE.readAll(pattern);
      if (shares.contains(Optional.empty())
          || shares.stream().allMatch(share -> share.orElseThrow().si() == 0)) {
        errors.incomplete(pattern, "A pattern needs a share in every row, and one above zero.");
      }
    }
  }

  static void check(Load load, ErrorCollector errors) {
    String source = load.getSource();
    if (LoadCounts.isUnknown(load)) {
      if (load.getCount() != null || load.getRate() != null) {
        errors.error(load, "A load of unknown size has no number and no rate. Write only: load ?");
      }
    } else if (load.getCount() == null) {
      errors.error(
          load,
          "This load has no number. Write it like 'load 120 lots', or 'load ?' if its size is not known.");
    } else if (LoadCounts.flowUnit(load).isPresent() && load.getRate() != null) {
      errors.error(load.getRate(), "This load is a flow already, and takes no rate.");
    } else if (LoadCounts.counted(load).isEmpty() && LoadCounts.flowUnit(load).isEmpty()) {
      errors.unknown(
          load,
          LiftPackage.Literals.LOAD__SOURCE,
          "A load cannot count " + Spelling.quote(source) + ".",
          source,
          LoadCounts.SOURCES);
    }
  }

  static double pumpCount(Station station) {
    return station.getPumps().stream()
        .mapToDouble(set -> MeasureReader.siOr(set.getCount(), 0))
        .sum();
  }
}
