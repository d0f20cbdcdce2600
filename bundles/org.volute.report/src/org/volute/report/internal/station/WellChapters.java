package org.volute.report.internal.station;

import java.util.List;
import java.util.stream.Stream;
import org.volute.analysis.catalog.StationKeys;
import org.volute.analysis.catalog.WellKeys;
import org.volute.analysis.results.GravityLinks;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.results.StorageResults;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.charts.WellChart;

/** A station's wet well: its volumes, cycle, storage and air, and its safety against floating. */
final class WellChapters {
  private WellChapters() {}

  static void wetWell(Worksheet sheet, StationResults station) {
    WellResults well = station.well();
    if (!well.shape().isKnown() && !well.activeVolume().isKnown()) {
      sheet.lacks("The wet well has not been sized.", well.activeVolume().result().gaps());
    } else {
      describe(sheet, well);
      WellResults.Levels levels = well.levels();
      sheet.data(
          Stream.of(
                  List.of(levels.top(), levels.inlet(), levels.alarm()),
                  levels.starts().reversed(),
                  levels.lagOffs(),
                  List.of(levels.off(), levels.floor()))
              .flatMap(List::stream)
              .toList());
      sheet.picture(WellChart.of(station, sheet.units), "Section through the wet well");
      sheet.equations(well.activeVolume(), well.cycle().leadShortest());
      WellKeys.WET_WELL.sections(well).forEach(sheet::section);
      if (!station.storage().total().isKnown()
          && station.storage().tankFloor().isEmpty()
          && !station.sewers().isEmpty()) {
        sheet.lacks(
            "Emergency storage has not been calculated.",
            station.storage().total().result().gaps());
      }
    }
    StorageResults storage = station.storage();
    if (storage.total().isKnown() || storage.tankFloor().isPresent()) {
      sheet.part("Emergency storage");
      sheet.say(
          "If no pump runs, {} can be stored between the highest start level and the lowest spill, at elevation {}.",
          storage.total(),
          storage.spill());
      sheet.say("The peak flow fills that in {}.", storage.time());
      sheet.given(
          station.gravity().upstream().stream()
              .map(GravityLinks.Upstream::reach)
              .flatMap(WellChapters::tabulated));
      WellKeys.STORAGE.sections(storage).forEach(sheet::section);
    }
    station.wetWellAir().ifPresent(air -> ventilation(sheet, "wet well", air));
    station.dryWellAir().ifPresent(air -> ventilation(sheet, "dry well", air));
  }

  /** The figures of a reach that its sewer's chapter gives. */
  private static Stream<Figure> tabulated(ReachResults reach) {
    return Stream.concat(
        Stream.of(reach.upstream(), reach.downstream(), reach.hydraulics().depthRatio()),
        reach.pipe().map(pipe -> Stream.of(pipe.length(), pipe.bore())).orElse(Stream.empty()));
  }

  private static void describe(Worksheet sheet, WellResults well) {
    WellResults.Structure structure = well.structure();
    String subject =
        structure.cells() == 1
            ? "The wet well is"
            : "The wet well has " + Wording.counted(structure.cells(), "cell") + ", each";
    if (well.shape().isKnown() && well.shape().get() == WellResults.Shape.ROUND) {
      sheet.say("{} {} in diameter.", subject, structure.span());
    } else {
      sheet.say("{} {} by {} inside.", subject, structure.span(), structure.width());
    }
    structure
        .hopper()
        .ifPresent(
            hopper ->
                sheet.say(
                    "Below elevation {}, a hopper slopes at {}.", hopper.top(), hopper.slope()));
    sheet.say(
        "The lead pump starts at elevation {} and stops at {}, which gives an active volume of {}.",
        well.levels().leadOn(),
        well.levels().off(),
        well.activeVolume());
    WellResults.Cycle cycle = well.cycle();
    if (sheet.say(
        "The shortest cycle is {}, or {} starts an hour.",
        cycle.shortest(),
        perHour(cycle.starts()))) {
      sheet.method(
          "That is for a pump at constant speed, when the inflow is half of its flow, with no credit for alternation.");
    }
    sheet.say("The initial average flow fills the active volume in {}.", cycle.initialDetention());
    well.withCellShut()
        .ifPresent(
            shut ->
                sheet.say(
                    "With one cell shut, the shortest cycle is {}.", shut.cycle().shortest()));
  }

  private static Figure perHour(Figure rate) {
    return Figure.attempt(
        rate.label(),
        Kind.RATIO,
        () ->
            Figure.cited(
                rate.label(),
                Quantity.of(Math.round(10 * rate.value().in(UnitSystem.US)) / 10.0),
                ""));
  }

  private static void ventilation(Worksheet sheet, String space, StationResults.AirSupply air) {
    sheet.part("Ventilation of the " + space);
    sheet.say(
        "The {} holds {} of air, and needs {} for {} air changes an hour.",
        space,
        air.volume(),
        air.neededFlow(),
        perHour(air.airChanges()));
    sheet.say(
        "Its fan delivers {}, which is {} changes an hour.", air.fan(), perHour(air.fanChanges()));
    StationKeys.AIR.sections(air).forEach(sheet::section);
  }

  static void flotation(Worksheet sheet, StationResults station) {
    WellResults.Flotation flotation = station.well().flotation();
    Figure factor = flotation.safetyFactor();
    if (!factor.isKnown()) {
      sheet.lacks("Flotation has not been calculated.", factor.result().gaps());
      return;
    }
    sheet.say(
        "The empty wet well is held down by {} against an uplift of {}, so its safety factor against flotation is {}.",
        flotation.resistance(),
        flotation.uplift(),
        factor);
    if (Steps.exceeds(flotation.uplift(), flotation.resistance())) {
      sheet.say("The uplift is the greater, so the empty well would float.");
    }
    sheet.method("The method is " + Wording.midSentence(flotation.method()));
    sheet.equations(flotation.resistance(), flotation.uplift(), factor);
  }
}
