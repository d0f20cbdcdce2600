package org.volute.report.internal.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.volute.analysis.catalog.NetworkKeys;
import org.volute.analysis.catalog.NetworkKeys.ZoneRow;
import org.volute.analysis.catalog.ResultGroup;
import org.volute.analysis.catalog.SewerKeys;
import org.volute.analysis.design.Analysis;
import org.volute.analysis.results.ManholeResults;
import org.volute.analysis.results.NetworkResults;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.results.SewerResults;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Quantity;
import org.volute.presentation.charts.SewerChart;
import org.volute.presentation.charts.ZoneChart;
import org.volute.presentation.tables.ResultColumn;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Document;

/** The chapters of gravity and low-pressure sewers. */
record CollectionChapters(Analysis analysis, StepNumbering steps) {
  /** The most rows whose steps are written out, and the most branches that are drawn. */
  private static final int MOST_WORKED = 25;

  Document.Chapter of(SewerResults sewer) {
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Flows")));
    ResultSchedule<ReachResults> flows =
        new ResultSchedule<>(
            steps,
            List.of("Reach"),
            ResultColumn.of(
                SewerKeys.REACH, "initial-flow", "average-flow", "peaking-factor", "peak-flow"));
    ResultSchedule<ReachResults> hydraulics =
        new ResultSchedule<>(
            steps,
            List.of("Reach"),
            ResultColumn.of(SewerKeys.REACH, "diameter"),
            ResultColumn.listed(SewerKeys.REACH));
    for (ReachResults reach : sewer.reaches()) {
      flows.add(reach, SewerKeys.title(reach));
      hydraulics.add(reach, SewerKeys.title(reach));
    }
    blocks.addAll(flows.withNotes());
    blocks.add(new Block.Heading("Capacity and velocity"));
    blocks.addAll(hydraulics.withNotes());
    chosen(
            sewer.reaches(),
            reach -> reach.hydraulics().depthRatio(),
            "The steps are written out for the %d fullest reaches.",
            blocks)
        .forEach(reach -> steps.work("Reach " + reach.name(), SewerKeys.REACH.figures(reach)));
    schedule(
        "Inverted siphons",
        "Reach",
        SewerKeys::title,
        SewerKeys.SIPHON,
        SewerKeys.siphons(sewer),
        blocks);
    schedule(
        "Tractive force",
        "Reach",
        SewerKeys::title,
        SewerKeys.CLEANSING,
        SewerKeys.cleansed(sewer),
        blocks);
    if (SewerKeys.showsGradeLine(sewer)) {
      schedule(
          "Grade line at peak flow",
          "Manhole",
          ManholeResults::name,
          SewerKeys.MANHOLE,
          sewer.manholes(),
          blocks);
      chosen(
              sewer.manholes(),
              ManholeResults::surcharge,
              "The steps are written out for the %d fullest manholes.",
              blocks)
          .forEach(
              manhole ->
                  steps.work("Manhole " + manhole.name(), SewerKeys.MANHOLE.figures(manhole)));
      blocks.addAll(steps.sections(SewerKeys.spillSections(sewer)));
    }
    blocks.add(new Block.Heading("Profiles"));
    chosen(
            sewer.manholes().stream().filter(manhole -> manhole.inlets().isEmpty()).toList(),
            manhole -> manhole.outlet().flows().peak(),
            "The %d branches with the most flow are drawn.",
            blocks)
        .forEach(
            head ->
                blocks.addAll(
                    steps.picture(SewerChart.through(head.name(), analysis, steps.units))));
    blocks.addAll(steps.takeSteps("Calculations"));
    return new Document.Chapter("Sewer " + sewer.name(), blocks);
  }

  /** Adds a table of the items under a heading, if there are any. */
  private <R> void schedule(
      String title,
      String nameTitle,
      Function<R, String> name,
      ResultGroup<R> group,
      List<R> items,
      List<Block> blocks) {
    if (items.isEmpty()) {
      return;
    }
    ResultSchedule<R> schedule =
        new ResultSchedule<>(steps, List.of(nameTitle), ResultColumn.listed(group));
    items.forEach(item -> schedule.add(item, name.apply(item)));
    blocks.add(new Block.Heading(title));
    blocks.addAll(schedule.withNotes());
  }

  Document.Chapter of(NetworkResults network) {
    List<Block> blocks = new ArrayList<>();
    zones("Zone table at build-out", ZoneRow.atBuildOut(network), blocks);
    blocks.addAll(steps.notes(Stream.of(network.method())));
    zones("Zone table at the start", ZoneRow.atStart(network), blocks);
    zones("Zone table with the stations stopped", ZoneRow.withStationsStopped(network), blocks);
    network
        .kinds()
        .forEach(home -> blocks.addAll(steps.sections(NetworkKeys.BASIN.sections(home))));
    blocks.add(new Block.Heading("Grade lines"));
    chosen(
            network.zones().stream().filter(zone -> zone.feeders().isEmpty()).toList(),
            zone -> zone.buildOut().table().totalHead(),
            "The %d branches with the most head are drawn.",
            blocks)
        .forEach(zone -> blocks.addAll(steps.picture(ZoneChart.from(zone, network, steps.units))));
    blocks.addAll(steps.takeSteps("Calculations"));
    return new Document.Chapter("Low-pressure sewer " + network.name(), blocks);
  }

  private void zones(String title, List<ZoneRow> rows, List<Block> blocks) {
    if (rows.isEmpty()) {
      return;
    }
    ResultSchedule<ZoneRow> schedule =
        new ResultSchedule<>(
            steps, List.of("Zone", "To"), ResultColumn.listed(NetworkKeys.ZONE_ROW));
    rows.forEach(row -> schedule.add(row, row.zone().name(), row.zone().next().orElse("outlet")));
    blocks.add(new Block.Heading(title));
    blocks.addAll(schedule.withNotes());
    chosen(
            rows,
            row -> row.row().table().totalHead(),
            "The steps are written out for the %d zones with the most head.",
            blocks)
        .forEach(
            row -> steps.work(title + ": " + row.zone().name(), NetworkKeys.ZONE_ROW.figures(row)));
  }

  /**
   * Returns all the items if they are few. Otherwise returns the greatest, and adds a note of that.
   */
  private static <T> List<T> chosen(
      List<T> all, Function<T, Figure> size, String note, List<Block> blocks) {
    if (all.size() <= MOST_WORKED) {
      return all;
    }
    blocks.add(new Block.Paragraph(note.formatted(MOST_WORKED), true));
    return all.stream()
        .sorted(
            Comparator.comparingDouble(
                each -> -size.apply(each).result().map(Quantity::si).orElse(0.0)))
        .limit(MOST_WORKED)
        .toList();
  }
}
