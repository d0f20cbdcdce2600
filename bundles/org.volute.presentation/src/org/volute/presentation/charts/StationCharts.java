package org.volute.presentation.charts;

import java.util.List;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.results.StationResults;
import org.volute.hydraulics.units.UnitSystem;

/** The charts of a station's pumps, as the Curves view and the package list them. */
public enum StationCharts {
  HEAD("Head"),
  EFFICIENCY("Efficiency"),
  POWER("Power"),
  NPSH("NPSH"),
  IMPELLERS("Impellers"),
  SPEEDS("Speeds");

  private final String title;

  StationCharts(String title) {
    this.title = title;
  }

  /** The label of the chart's button in the Curves view. */
  public String title() {
    return title;
  }

  /** Whether the chart applies to a station. Impellers and speeds apply only to some. */
  public boolean concerns(StationResults station) {
    return switch (this) {
      case IMPELLERS ->
          station.pumps().orElse(List.of()).stream()
              .anyMatch(line -> !line.model().impellers().listed().isEmpty());
      case SPEEDS -> station.drives().isPresent();
      default -> true;
    };
  }

  /** The chart, with as much as the station's data allows. */
  public Chart of(StationResults station, DesignBasis basis, UnitSystem units) {
    return switch (this) {
      case HEAD -> HeadChart.of(station, basis, units);
      case EFFICIENCY -> new PumpCharts(station, basis, units).efficiency();
      case POWER -> new PumpCharts(station, basis, units).power();
      case NPSH -> new PumpCharts(station, basis, units).npsh();
      case IMPELLERS -> TrimChart.of(station, units);
      case SPEEDS -> SpeedChart.of(station, units);
    };
  }
}
