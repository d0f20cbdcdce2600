package org.volute.analysis.results;

import java.util.List;
import java.util.Optional;
import org.volute.analysis.basis.LandUse;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.model.source.Place;

/**
 * One kind of grinder installation, wherever it stands.
 *
 * @param name that of the only one, or their count
 * @param place the first of them
 * @param count how many there are
 * @param use what each serves
 * @param dwellings how many it serves; none unless it is residential
 * @param pumps how many its basin holds
 * @param pump their model
 * @param average its daily flow
 * @param averageByArea the daily flow that its area would give; unknown without an area and a rate
 * @param peak the average times the peaking factor
 * @param basin where the pumps stand
 * @param lateral from the basin to the main; never an empty list
 * @param fittings those of the lateral that have a name
 */
public record HomeResults(
    String name,
    Place place,
    int count,
    LandUse use,
    Figure dwellings,
    Figure pumps,
    Result<PumpModel> pump,
    Figure average,
    Figure averageByArea,
    Figure peak,
    Basin basin,
    Result<List<PipeResults>> lateral,
    List<ZoneLine.Part> fittings) {
  /** The head at which its pump is stopped, if the design states a cut-out. */
  public Optional<Figure> cutOutHead() {
    return pump.map(model -> Optional.of(model.cutOut()))
        .orElse(Optional.empty())
        .filter(pressure -> !pressure.isLeftOut())
        .map(
            pressure ->
                Formula.of("Head at the cut-out", Kind.HEAD, "P / 62.4 pcf")
                    .with("P", pressure)
                    .compute(() -> pressure.si() / Unit.PCF.toSi(62.4)));
  }

  /**
   * A grinder basin.
   *
   * @param drawdown from on down to off
   * @param volume what that holds, or the maker's net figure
   * @param starts in an hour at the average flow, with no time for running and no credit for a
   *     second pump
   * @param heights its levels
   * @param depth from the ground to its floor
   * @param soil the unit weight of saturated ground
   * @param anchor the thickness of the concrete ring round its foot
   * @param overhang how far that stands out
   * @param flotation the forces on it, empty and wholly under water
   */
  public record Basin(
      Figure drawdown,
      Figure volume,
      Figure starts,
      Heights heights,
      Figure depth,
      Figure soil,
      Figure anchor,
      Figure overhang,
      WellResults.Flotation flotation) {}

  /**
   * Heights over the floor of a basin.
   *
   * @param intake the pump's inlet
   * @param off where the pump stops
   * @param on where it starts
   * @param alarm the high-water alarm
   * @param inlet the invert of the building's sewer
   * @param vent where the vent leaves
   */
  public record Heights(
      Figure intake, Figure off, Figure on, Figure alarm, Figure inlet, Figure vent) {}
}
