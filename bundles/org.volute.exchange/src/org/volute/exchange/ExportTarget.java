package org.volute.exchange;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.design.Analysis;
import org.volute.analysis.working.Result;
import org.volute.engine.Evaluation;
import org.volute.exchange.internal.dxf.DxfExport;
import org.volute.exchange.internal.epanet.EpanetExport;
import org.volute.exchange.internal.gis.GeoJsonExport;
import org.volute.exchange.internal.inp.FrictionFormula;
import org.volute.exchange.internal.landxml.export.LandXmlExport;
import org.volute.exchange.internal.plan.PlanUnits;
import org.volute.exchange.internal.swmm.SwmmExport;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.source.Place;

/** The kinds of file that a design can be written as. */
public enum ExportTarget {
  EPANET(".inp", "EPANET Model"),
  SWMM(".inp", "SWMM Model"),
  DXF(".dxf", "DXF Drawing"),
  LANDXML(".xml", "LandXML"),
  GEOJSON(".geojson", "GeoJSON");

  private final String suffix;
  private final String title;

  ExportTarget(String suffix, String title) {
    this.suffix = suffix;
    this.title = title;
  }

  /** The first target whose suffix a file's name has, in any letter case. */
  public static Optional<ExportTarget> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Stream.of(values()).filter(target -> name.endsWith(target.suffix)).findFirst();
  }

  /** The usual end of a file's name, with its dot. */
  public String suffix() {
    return suffix;
  }

  /** The name in a menu. */
  public String title() {
    return title;
  }

  /** Whether the file is a hydraulic model, which is written for one case of the design basis. */
  public boolean isModel() {
    return this == EPANET || this == SWMM;
  }

  /**
   * The units to write in when none are asked for. A model takes the usual ones. Other files take
   * the design's own, so that its coordinates keep their numbers.
   */
  public UnitSystem unitsFor(Evaluation evaluation, UnitSystem usual) {
    return isModel() ? usual : PlanUnits.of(evaluation.design().model()).orElse(usual);
  }

  /** Writes a design that has no errors, or returns the inputs that it lacks. */
  public Result<ExchangedText> write(
      Evaluation evaluation, SystemCase systemCase, UnitSystem units) {
    if (this == DXF) {
      return DxfExport.write(evaluation, units);
    }
    if (this == LANDXML) {
      return LandXmlExport.write(evaluation, units);
    }
    if (this == GEOJSON) {
      return GeoJsonExport.write(evaluation, units);
    }
    Analysis analysis = evaluation.analysis().orElseThrow();
    Place start = Place.startOf(evaluation.file().toString());
    if (analysis.stations().isEmpty() && (this == EPANET || analysis.sewers().isEmpty())) {
      return Result.missing(
          start,
          "There is nothing to write for {}: the design has no station{}.",
          this,
          this == EPANET ? "" : " and no gravity sewer");
    }
    return evaluation
        .analyzer()
        .pumpedSystem(analysis, systemCase)
        .map(
            system -> {
              FrictionFormula friction = FrictionFormula.of(system, this, start).get();
              return this == EPANET
                  ? new EpanetExport(units).write(evaluation.title(), analysis, system, friction)
                  : SwmmExport.write(evaluation.title(), analysis, system, friction, units);
            });
  }
}
