package org.volute.exchange.internal.swmm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.volute.analysis.design.Analysis;
import org.volute.analysis.design.PumpedSystem;
import org.volute.analysis.results.ManholeResults;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.internal.inp.FrictionFormula;
import org.volute.hydraulics.units.UnitSystem;

/** Writes sewers, wells, pumps, controls and mains as a SWMM 5 model of one dry day. */
public final class SwmmExport {
  private SwmmExport() {}

  /** Returns the model, or throws a {@code GapException} that names the inputs that it lacks. */
  public static ExchangedText write(
      String title,
      Analysis analysis,
      PumpedSystem system,
      FrictionFormula friction,
      UnitSystem units) {
    List<ReachResults> reaches =
        analysis.sewers().stream().flatMap(sewer -> sewer.reaches().stream()).toList();
    List<ManholeResults> manholes =
        analysis.sewers().stream().flatMap(sewer -> sewer.manholes().stream()).toList();
    List<Figure> needed = new ArrayList<>();
    for (ReachResults reach : reaches) {
      needed.addAll(List.of(reach.upstream(), reach.downstream(), reach.flows().average()));
    }
    manholes.forEach(manhole -> needed.add(manhole.rim()));
    analysis.stations().forEach(station -> needed.addAll(SwmmWells.needs(station)));
    Stream<Gap> pipeGaps = reaches.stream().flatMap(reach -> reach.pipe().gaps().stream());
    Result.require(Stream.concat(pipeGaps, Figure.gapsOf(needed).stream()).toList());
    SwmmModel model = new SwmmModel(units);
    model.remark(
        "The case is %s: %s. Inflow is the steady daily average at build-out, without infiltration.",
        system.systemCase().id(), system.systemCase().condition());
    if (!analysis.networks().isEmpty()) {
      model.remark("A low-pressure sewer is written only as an inflow where it discharges.");
    }
    SwmmSewers sewers = new SwmmSewers(model);
    manholes.forEach(sewers::manhole);
    analysis.stations().forEach(new SwmmWells(model)::well);
    reaches.forEach(sewers::reach);
    SwmmMains mains = new SwmmMains(model, system);
    mains.write();
    system.stations().forEach(new SwmmPumps(model, mains, analysis.basis())::pumps);
    return model.finish(title, friction);
  }
}
