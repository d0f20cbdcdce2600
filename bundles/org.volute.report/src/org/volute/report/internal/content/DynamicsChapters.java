package org.volute.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.volute.analysis.catalog.SimulationKeys;
import org.volute.analysis.catalog.SurgeKeys;
import org.volute.analysis.dynamics.SimulationResults;
import org.volute.analysis.dynamics.SurgeResults;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.presentation.charts.CycleChart;
import org.volute.presentation.charts.SurgeCharts;
import org.volute.presentation.tables.DynamicsSummary;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.narrative.ReportedRuns;

/** The chapters of the simulation and the surge analysis. */
record DynamicsChapters(StepNumbering steps) {

  List<Document.Chapter> compose(ReportedRuns runs) {
    return List.of(
        chapter(ReportedRuns.SIMULATION, runs.simulation().map(this::blocks)),
        chapter(ReportedRuns.SURGE, runs.surge().map(this::blocks)));
  }

  private Document.Chapter chapter(String title, Result<List<Block>> blocks) {
    List<Block> excuse = new ArrayList<>(steps.notes(blocks.gaps().stream().map(Gap::message)));
    excuse.addFirst(new Block.Paragraph("This could not be run.", false));
    return new Document.Chapter(title, blocks.orElse(excuse));
  }

  private List<Block> blocks(SimulationResults results) {
    List<Block> blocks =
        opening(DynamicsSummary.heading(results), results.warnings(), results.assumptions());
    for (SimulationResults.Station station : results.stations()) {
      blocks.addAll(steps.sections(SimulationKeys.STATION.sections(station)));
      blocks.addAll(steps.picture(CycleChart.close(station, results.period(), steps.units)));
      // A run in which nothing changes is one cycle over and over, which would print as a blur.
      if (station.varies()) {
        blocks.addAll(steps.picture(CycleChart.whole(station, results.period(), steps.units)));
      }
    }
    results
        .mains()
        .forEach(main -> blocks.addAll(steps.sections(SimulationKeys.MAIN.sections(main))));
    blocks.addAll(steps.takeSteps("Calculations"));
    return blocks;
  }

  private List<Block> blocks(SurgeResults results) {
    List<Block> blocks =
        opening(DynamicsSummary.heading(results), results.warnings(), results.assumptions());
    for (SurgeResults.Main main : results.mains()) {
      blocks.addAll(steps.sections(SurgeKeys.MAIN.sections(main)));
      blocks.addAll(steps.picture(SurgeCharts.envelope(main, Optional.empty(), steps.units)));
      blocks.addAll(steps.picture(SurgeCharts.history(main, steps.units)));
    }
    blocks.addAll(steps.takeSteps("Calculations"));
    return blocks;
  }

  private List<Block> opening(Text heading, List<Text> warnings, List<Text> assumptions) {
    String assumes = " They assume " + steps.cite(assumptions) + ".";
    String text = heading.render(steps.units) + " " + DynamicsSummary.ADVISES + assumes;
    List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(text, false)));
    if (!warnings.isEmpty()) {
      blocks.add(new Block.Heading("Warnings"));
      warnings.forEach(
          warning -> blocks.add(new Block.Paragraph(warning.render(steps.units), false)));
    }
    return blocks;
  }
}
