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
 * One kind of grinder pump installation. Homes that differ only in place and phase share it.
 *
 * @param name the home's title, or a count such as "12 homes in Z1"
 * @param place where the first of the homes is stated
 * @param count how many there are
 * @param use what each serves
 * @param dwellings how many dwellings each serves; zero unless the use is residential
 * @param pumps how many pumps each basin holds
 * @param pump their model
 * @param average the average daily flow of each
 * @param averageByArea the daily flow that its area would give; unknown without an area and a rate
 * @param peak the average times the peaking factor
 * @param basin where the pumps stand
 * @param lateral from the basin to the main; never an empty list
 * @param fittings the lateral's fittings that are in the catalog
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
  /** The head at which the pump is stopped, if the design states a cut-out. */
  public Optional<Figure> cutOutHead() {
    return pump.map(model -> Optional.of(model.cutOut()))
        .orElse(Optional.empty())
        .filter(pressure -> !pressure.isLeftOut())
        .map(
            pressure ->
                Formula.of("Head at the cut-out", Kind.HEAD, "P / gamma")
                    .with("P", pressure)
                    .compute(() -> pressure.si() / Unit.PCF.toSi(62.4)));
  }

  /**
   * A grinder basin.
   *
   * @param drawdown the height from pump-off up to pump-on
   * @param volume the volume in the drawdown, or the maker's net figure
   * @param starts the starts per hour at the average flow, with no time for running and no credit
   *     for a second pump
   * @param heights the levels above the floor
   * @param depth from the ground to its floor
   * @param soil the unit weight of saturated ground
   * @param anchor the thickness of the concrete ring around the basin's foot
   * @param overhang how far the ring stands out from the wall
   * @param flotation the forces on the basin, empty and wholly under water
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
   * Heights above the floor of a basin.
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
