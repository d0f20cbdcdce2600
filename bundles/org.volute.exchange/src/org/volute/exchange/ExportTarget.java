package org.volute.exchange;

import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.design.Analysis;
import org.volute.analysis.working.Result;
import org.volute.engine.Evaluation;
import org.volute.exchange.internal.epanet.EpanetExport;
import org.volute.exchange.internal.inp.FrictionFormula;
import org.volute.exchange.internal.swmm.SwmmExport;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.source.Place;

/** The programs that a design can be written for. */
public enum ExportTarget {
  EPANET,
  SWMM;

  /** Writes a design that has no errors as a model, or returns the inputs that it lacks. */
  public Result<ExchangedText> write(
      Evaluation evaluation, SystemCase systemCase, UnitSystem units) {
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
