package org.volute.cli.internal.results;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.catalog.MainKeys;
import org.volute.analysis.catalog.NetworkKeys;
import org.volute.analysis.catalog.NetworkKeys.ZoneRow;
import org.volute.analysis.catalog.OperatingPointKeys;
import org.volute.analysis.catalog.OperatingPointKeys.Crossing;
import org.volute.analysis.catalog.OperatingPointKeys.Running;
import org.volute.analysis.catalog.ResultGroup;
import org.volute.analysis.catalog.ResultSection;
import org.volute.analysis.catalog.ResultTable;
import org.volute.analysis.catalog.SewerKeys;
import org.volute.analysis.catalog.SimulationKeys;
import org.volute.analysis.catalog.StationKeys;
import org.volute.analysis.catalog.StudyKeys;
import org.volute.analysis.catalog.SurgeKeys;
import org.volute.analysis.design.Analysis;
import org.volute.analysis.dynamics.SimulationResults;
import org.volute.analysis.dynamics.SurgeResults;
import org.volute.analysis.results.HomeResults;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.ManholeResults;
import org.volute.analysis.results.NetworkResults;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.OperatingPoint.PumpDuty;
import org.volute.analysis.results.SewerResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.results.StudyResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Text;
import org.volute.cli.internal.output.Output;
import org.volute.engine.Evaluation;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.tables.DynamicsSummary;
import org.volute.presentation.tables.ResultColumn;
import org.volute.presentation.text.WorkingText;
import org.volute.rules.packs.InstalledPack;

/**
 * The results of a design, a simulation or a surge analysis, for reading.
 *
 * @param working whether each figure is printed with its formula and the values put in
 */
public record CalcText(Output output, UnitSystem units, boolean working, Path design) {

  /** Prints a design that has no errors. */
  public void print(Evaluation evaluation) {
    output.line(
        evaluation.file()
            + " by "
            + evaluation
                .pack()
                .map(InstalledPack::title)
                .orElse("general assumptions, since it names no standard"));
    output.line("");
    Analysis analysis = evaluation.analysis().orElseThrow();
    if (evaluation.isEmpty() && analysis.studies().isEmpty()) {
      output.line("There is no station to calculate.");
    }
    analysis.networks().forEach(this::print);
    analysis.sewers().forEach(this::print);
    analysis.stations().forEach(this::print);
    for (MainResults main : MainKeys.sharedMains(analysis)) {
      MainKeys.MAIN.sections(main).forEach(this::printSection);
      printCaveats(MainKeys.MAIN.figures(main));
    }
    analysis.studies().forEach(this::print);
  }

  /** Prints a simulation. */
  public void print(SimulationResults run) {
    printRun(
        DynamicsSummary.heading(run),
        SimulationKeys.SIMULATION.sections(run),
        run.warnings(),
        run.assumptions());
  }

  /** Prints a surge analysis. */
  public void print(SurgeResults run) {
    printRun(
        DynamicsSummary.heading(run),
        SurgeKeys.SURGE.sections(run),
        run.warnings(),
        run.assumptions());
  }

  private void printRun(
      Text heading, List<ResultSection> sections, List<Text> warnings, List<Text> assumptions) {
    output.line(heading.render(units));
    output.line(DynamicsSummary.ADVISES);
    output.line("");
    sections.forEach(this::printSection);
    output.list("Warnings:", warnings.stream(), units);
    printCaveats(assumptions, Figure.gapsOf(ResultSection.figuresOf(sections)).stream());
  }

  private void print(NetworkResults network) {
    output.line("Low-pressure sewer " + network.name());
    output.line("");
    List<Figure> figures = new ArrayList<>(printZones("At build-out", ZoneRow.atBuildOut(network)));
    figures.addAll(printZones("At the start", ZoneRow.atStart(network)));
    figures.addAll(printZones("With the stations stopped", ZoneRow.withStationsStopped(network)));
    output.list(
        "Notes on the zones:",
        Stream.concat(Stream.of(network.method()), ResultSection.whyUnsolved(figures)),
        units);
    printWorking(figures);
    for (HomeResults home : network.kinds()) {
      NetworkKeys.BASIN.sections(home).forEach(this::printSection);
      figures.addAll(NetworkKeys.BASIN.figures(home));
    }
    printCaveats(figures);
  }

  private List<Figure> printZones(String title, List<ZoneRow> rows) {
    if (rows.isEmpty()) {
      return List.of();
    }
    output.line(title);
    return printTable("Zone", row -> row.zone().name(), NetworkKeys.ZONE_ROW, rows);
  }

  private void print(SewerResults sewer) {
    output.line("Sewer " + sewer.name());
    output.line("");
    List<Figure> figures =
        new ArrayList<>(printTable("Reach", SewerKeys::title, SewerKeys.REACH, sewer.reaches()));
    if (!SewerKeys.siphons(sewer).isEmpty()) {
      printTable("Inverted siphon", SewerKeys::title, SewerKeys.SIPHON, SewerKeys.siphons(sewer));
    }
    if (!SewerKeys.cleansed(sewer).isEmpty()) {
      printTable(
          "Tractive force", SewerKeys::title, SewerKeys.CLEANSING, SewerKeys.cleansed(sewer));
    }
    if (SewerKeys.showsGradeLine(sewer)) {
      figures.addAll(
          printTable(
              "Manhole at peak flow", ManholeResults::name, SewerKeys.MANHOLE, sewer.manholes()));
      for (ResultSection section : SewerKeys.spillSections(sewer)) {
        printSection(section);
        figures.addAll(section.figures());
      }
    }
    printWorking(figures);
    printCaveats(figures);
  }

  /** Prints a row for each item, and returns the figures that it printed. */
  private <R> List<Figure> printTable(
      String nameTitle, Function<R, String> name, ResultGroup<R> group, List<R> items) {
    printRows(nameTitle, name, ResultColumn.listed(group), items);
    output.line("");
    return items.stream().flatMap(item -> group.figures(item).stream()).toList();
  }

  private <R> void printRows(
      String nameTitle, Function<R, String> name, List<ResultColumn<R>> columns, List<R> items) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row(nameTitle, columns.stream().map(ResultColumn::title)));
    for (R item : items) {
      rows.add(row(name.apply(item), columns.stream().map(column -> column.text(item, units))));
    }
    output.table("  ", rows);
  }

  private static List<String> row(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }

  /** Prints a cost study, with its alternatives side by side. */
  private void print(StudyResults study) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("", study.alternatives().stream().map(StudyResults.Option::title)));
    for (ResultColumn<StudyResults.Option> cost : ResultColumn.listed(StudyKeys.ALTERNATIVE)) {
      rows.add(
          row(cost.title(), study.alternatives().stream().map(each -> cost.text(each, units))));
    }
    for (ResultSection section : StudyKeys.STUDY.sections(study)) {
      output.line(section.title());
      output.table("  ", rows);
      printNotes(section);
      printWorking(section.figures());
      printCaveats(section.figures());
    }
  }

  private void print(StationResults station) {
    output.line("Station " + station.name());
    output.line("");
    printOperatingPoints(station);
    List<ResultSection> sections = StationKeys.sections(station);
    sections.forEach(this::printSection);
    printCaveats(
        StationKeys.assumptions(station, sections),
        StationKeys.gaps(station, sections).stream().filter(Gap.Missing.class::isInstance));
  }

  private void printCaveats(List<Figure> figures) {
    printCaveats(
        ResultSection.assumptions(figures),
        Figure.gapsOf(figures).stream().filter(Gap.Missing.class::isInstance));
  }

  private void printCaveats(List<Text> assumptions, Stream<Gap> missing) {
    output.list("Assumptions, which are not in the standard:", assumptions.stream(), units);
    output.list("Not calculated, for want of data:", missing.map(Gap::message), units);
  }

  private void printOperatingPoints(StationResults station) {
    List<ResultColumn<Crossing>> ofStation = ResultColumn.listed(OperatingPointKeys.POINT);
    List<ResultColumn<PumpDuty>> ofPump = ResultColumn.listed(OperatingPointKeys.EACH_PUMP);
    List<List<String>> rows = new ArrayList<>();
    List<Text> notes = new ArrayList<>();
    List<Figure> flows = new ArrayList<>();
    for (Running running : Running.allOf(station)) {
      if (!working && running.results().systemCase().role() == SystemCase.Role.INTERMEDIATE) {
        notes.add(Text.of("The cases between these are solved too; --working lists them."));
        continue;
      }
      String description = running.duty().description();
      ResultSection.whyUnsolved(List.of(running.duty().flow())).forEach(notes::add);
      for (Crossing crossing : running.crossings()) {
        OperatingPoint point = crossing.point();
        List<String> cells =
            new ArrayList<>(List.of(running.results().systemCase().id(), description));
        ofStation.forEach(column -> cells.add(column.text(crossing, units)));
        ofPump.forEach(
            column ->
                cells.add(
                    point.pumps().stream()
                        .map(pump -> column.text(pump, units))
                        .collect(joining(" / "))));
        rows.add(cells);
        point.notes().forEach(note -> notes.add(Text.of("{}: {}", description, note)));
        flows.add(point.flow());
      }
    }
    if (!rows.isEmpty()) {
      Stream<String> titles =
          Stream.concat(ofStation.stream(), ofPump.stream()).map(ResultColumn::title);
      rows.addFirst(Stream.concat(Stream.of("Case", "Running"), titles).toList());
      output.line("Operating points");
      output.table("  ", rows);
      output.line("");
    }
    output.list("Notes on the operating points:", notes.stream(), units);
    if (working && !flows.isEmpty()) {
      printLines(flows);
      output.line("");
    }
  }

  private void printSection(ResultSection section) {
    output.line(section.title());
    for (ResultTable table : section.tables()) {
      printRows(
          table.itemTitle(),
          line -> line.name().render(units),
          ResultColumn.of(table),
          table.lines());
      if (working || !section.plainRows().isEmpty()) {
        output.line("");
      }
    }
    if (working) {
      printLines(section.figures());
    } else {
      output.table(
          "  ",
          section.plainRows().stream()
              .map(row -> List.of(row.label(), ResultColumn.text(row.figure(), units)))
              .toList());
    }
    printNotes(section);
  }

  private void printNotes(ResultSection section) {
    section.notes().forEach(note -> output.line("  " + note.render(units)));
    output.line("");
  }

  private void printWorking(List<Figure> figures) {
    if (working) {
      output.line("Working");
      printLines(figures);
      output.line("");
    }
  }

  private void printLines(List<Figure> figures) {
    WorkingText.lines(figures, units, design.toString()).forEach(line -> output.line("  " + line));
  }
}
