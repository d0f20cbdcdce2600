package org.volute.report.internal.content;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.PumpModel;
import org.volute.analysis.results.PumpResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;
import org.volute.presentation.charts.Axis;
import org.volute.presentation.charts.Chart;
import org.volute.presentation.charts.HeadChart;
import org.volute.presentation.charts.StationCharts;
import org.volute.presentation.tables.DistinctCases;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Cell;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.narrative.FindingWords;
import org.volute.report.internal.narrative.ReportContext;
import org.volute.report.internal.narrative.Requirements;
import org.volute.report.internal.narrative.Topic;
import org.volute.report.internal.narrative.TradeNames;
import org.volute.rules.Fact;
import org.volute.rules.Verdict;
import org.volute.rules.facts.ElectricalFacts;
import org.volute.rules.findings.Finding;
import org.volute.rules.statements.DesignStatements;
import org.volute.rules.statements.FactValue;

/** One station's data sheet, from which a pump supplier can quote. */
record DataSheet(ReportContext context, StationResults station) {
  private static final int SYSTEM_POINTS = 6;

  Document.Chapter chapter() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Facts(duty()));
    new ProposedWorks(context)
        .shortfall(station)
        .ifPresent(text -> blocks.add(new Block.Paragraph(text, false)));
    List<CaseResults> cases =
        DistinctCases.of(
            Stream.of(SystemCase.Role.DESIGN, SystemCase.Role.HIGH_HEAD, SystemCase.Role.LOW_HEAD)
                .map(station::in)
                .toList());
    blocks.addAll(dutyPoints(cases));
    Chart chart = StationCharts.HEAD.of(station, context.analysis().basis(), context.units());
    blocks.add(context.picture(chart, "Pump and system curves").getFirst());
    blocks.addAll(systemHead(cases));
    for (PumpResults line : station.pumps().orElse(List.of())) {
      blocks.add(
          new Block.Subheading("Pump " + line.model().name() + ", on which the design is based"));
      blocks.add(new Block.Facts(pump(line)));
    }
    blocks.add(new Block.Subheading("Wet well and power supply"));
    blocks.add(new Block.Facts(well()));
    blocks.addAll(piping());
    List<Finding> missed =
        context.findings(Topic.PUMPS, List.of(station.name())).stream()
            .filter(
                each ->
                    each.verdict().compareTo(Verdict.WARN) <= 0 || each.verdict() == Verdict.WAIVED)
            .toList();
    if (!missed.isEmpty()) {
      blocks.add(new Block.Subheading("Where this selection misses the standard"));
      blocks.addAll(Requirements.of(missed, context));
    }
    blocks.add(
        new Block.Paragraph(
            "The design report gives all other findings and open items, the simulation and the surge analysis.",
            true));
    if (!context.assumptions().isEmpty()) {
      blocks.add(new Block.Paragraph("Assumed: " + String.join(" ", context.assumptions()), true));
    }
    return new Document.Chapter("Station " + station.name(), blocks);
  }

  private Block.Fact fact(String label, Figure figure) {
    return new Block.Fact(label, context.value(figure));
  }

  private List<Block.Fact> duty() {
    return List.of(
        fact("Average flow", station.inflow().average()),
        fact("Peak flow", station.inflow().peak()),
        fact("Capacity required", station.inflow().capacity()),
        fact("Firm capacity", station.in(SystemCase.Role.DESIGN).firmCapacity()),
        new Block.Fact("Liquid", "sewage"),
        fact("Ground elevation", station.site().ground()));
  }

  private Block.Column column(String heading, Kind kind) {
    return new Block.Column(heading, kind.unit(context.units()).symbol(), "", Block.Medium.ANY);
  }

  private List<Block> dutyPoints(List<CaseResults> cases) {
    List<Block.Row> rows = new ArrayList<>();
    List<Gap> gaps = new ArrayList<>();
    for (CaseResults results : cases) {
      gaps.addAll(results.duties().gaps());
      results.duties().orElse(List.of()).forEach(duty -> gaps.addAll(duty.point().gaps()));
    }
    for (HeadChart.KeyedPoint mark : HeadChart.points(station, context.analysis().basis())) {
      OperatingPoint point = mark.point();
      for (OperatingPoint.PumpDuty pump : point.pumps()) {
        String running =
            TradeNames.in(mark.duty().description())
                + (point.pumps().size() > 1 ? ": " + pump.model() : "")
                + (mark.role().isEmpty() ? "" : " (" + FindingWords.inSentence(mark.role()) + ")");
        Stream<Cell> figures =
            Stream.of(
                    point.flow(),
                    pump.flow(),
                    pump.head(),
                    pump.efficiency(),
                    pump.power(),
                    pump.npshAvailable(),
                    pump.npshRequired())
                .map(context::cell);
        rows.add(
            Block.Row.of(
                Stream.concat(Stream.of(Cell.of(mark.key()), Cell.of(running)), figures)
                    .toArray(Cell[]::new)));
      }
    }
    List<Block> blocks = new ArrayList<>(List.of(new Block.Subheading("Duty points")));
    if (!rows.isEmpty()) {
      blocks.add(
          new Block.Table(
              List.of(
                  Block.Column.of("Point"),
                  Block.Column.of("Running"),
                  column("Total flow", Kind.FLOW),
                  column("Each pump", Kind.FLOW),
                  column("Head", Kind.HEAD),
                  column("Efficiency", Kind.PERCENT),
                  column("Shaft power", Kind.POWER),
                  column("NPSH available", Kind.HEAD),
                  column("NPSH required", Kind.HEAD)),
              rows));
      blocks.add(
          new Block.Paragraph(
              "Quote for the design duty. The other points show the range in which the pump must run. C is the pipe's Hazen-Williams coefficient, and the level is that of the water in the wet well. The system head at no flow is the static head.",
              true));
    }
    gaps.stream()
        .map(gap -> context.words(gap.message()))
        .distinct()
        .forEach(reason -> blocks.add(new Block.Paragraph(reason, false)));
    return blocks;
  }

  /** The system curves at round flows. They need no pump, so they serve before one is chosen. */
  private List<Block> systemHead(List<CaseResults> cases) {
    Unit unit = Kind.FLOW.unit(context.units());
    double greatest =
        Stream.concat(
                Stream.of(station.inflow().capacity()),
                cases.stream().map(CaseResults::greatestSingleFlow))
            .filter(Figure::isKnown)
            .mapToDouble(flow -> flow.value().in(unit))
            .max()
            .orElse(0);
    List<Double> ticks = greatest > 0 ? new Axis("", "", 0, 1.5 * greatest).ticks() : List.of();
    int stride = 1 + ticks.size() / (2 * SYSTEM_POINTS - 2);
    List<Figure> flows =
        IntStream.range(0, ticks.size())
            .filter(i -> i % stride == 0)
            .mapToObj(i -> Figure.cited("Flow", Kind.FLOW.of(ticks.get(i), unit), "the table"))
            .toList();
    List<Block.Row> rows = new ArrayList<>();
    for (CaseResults results : cases) {
      List<Figure> heads = flows.stream().map(flow -> results.systemHead().at(flow, 1)).toList();
      if (heads.stream().anyMatch(Figure::isKnown)) {
        rows.add(
            Block.Row.of(
                Stream.concat(
                        Stream.of(Cell.of(results.description())),
                        heads.stream().map(context::cell))
                    .toArray(Cell[]::new)));
      }
    }
    Stream<Block.Column> heads =
        flows.stream().map(flow -> Block.Column.of(context.words(Text.of("{}", flow))));
    return List.of(
        new Block.Subheading(
            "System head with one pump running, in " + Kind.HEAD.unit(context.units()).symbol()),
        rows.isEmpty()
            ? new Block.Paragraph("The system head is not known.", false)
            : new Block.Table(
                Stream.concat(Stream.of(Block.Column.of("Case")), heads).toList(), rows));
  }

  private List<Block.Fact> pump(PumpResults line) {
    PumpModel model = line.model();
    Figure impeller = model.impellers().installed();
    List<Block.Fact> facts =
        new ArrayList<>(
            List.of(
                fact("Number installed", line.count()),
                new Block.Fact(
                    "Type",
                    model.type().map(Spelling::word).orElse("not known")
                        + (station.drives().isPresent() ? ", variable speed" : "")),
                fact("Solids passed", model.solids()),
                fact("Suction opening", model.suction()),
                fact("Discharge opening", model.discharge()),
                fact("Speed", model.speed()),
                fact("Motor", model.motor()),
                fact("Greatest shaft power", line.greatestPower()),
                fact("NPSH available at pump-off", line.npshAvailable()),
                fact("NPSH required at greatest flow", line.npshRequired())));
    if (impeller.isKnown()) {
      facts.add(fact("Impeller diameter", impeller));
    }
    return facts;
  }

  private List<Block.Fact> well() {
    WellResults well = station.well();
    WellResults.Levels levels = well.levels();
    List<Block.Fact> facts =
        new ArrayList<>(
            List.of(
                new Block.Fact("Inside size", new ProposedWorks(context).size(well)),
                fact("Top", levels.top()),
                fact("Inlet invert", levels.inlet()),
                fact("High-water alarm", levels.alarm())));
    for (int i = levels.starts().size() - 1; i >= 0; i--) {
      facts.add(fact(i == 0 ? "Lead pump on" : "Pump " + (i + 1) + " on", levels.starts().get(i)));
    }
    facts.addAll(
        List.of(
            fact("Pumps off", levels.off()),
            fact("Floor", levels.floor()),
            fact("Active volume", well.activeVolume()),
            fact("Most starts", well.cycle().starts())));
    Optional<StationResults.Power> power = station.power();
    facts.add(detail(ElectricalFacts.VOLTAGE, power.map(each -> context.value(each.voltage()))));
    facts.add(detail(ElectricalFacts.PHASE, Optional.empty()));
    facts.add(
        detail(
            ElectricalFacts.STARTER,
            power
                .flatMap(StationResults.Power::starter)
                .map(each -> ElectricalFacts.STARTER.labelOf(each.word()))));
    facts.add(detail(ElectricalFacts.EMERGENCY, Optional.empty()));
    return facts;
  }

  /**
   * A detail of the station. It is looked for in the station, the project and the usual details.
   */
  private Block.Fact detail(Fact fact, Optional<String> otherwise) {
    DesignStatements statements = context.evaluation().statements();
    Optional<FactValue> value =
        Stream.concat(
                statements.design().getStations().stream()
                    .filter(each -> each.getName().equals(station.name()))
                    .map(statements::of),
                Stream.of(statements.ofProject()))
            .flatMap(block -> Optional.ofNullable(block.facts().get(fact)).stream())
            .findFirst()
            .or(
                () ->
                    statements.usual().wasTaken(fact.key())
                        ? statements.usual().take(fact, each -> true)
                        : Optional.empty());
    return new Block.Fact(
        fact.label(),
        value
            .map(
                each ->
                    switch (each) {
                      case FactValue.Amount amount -> context.value(amount.figure());
                      case FactValue.Words words ->
                          words.words().stream()
                              .map(fact::labelOf)
                              .map(FindingWords::inSentence)
                              .collect(joining(", "));
                      case FactValue.Unknown unknown -> "not known";
                    })
            .or(() -> otherwise.map(FindingWords::inSentence))
            .orElse("not stated"));
  }

  private List<Block> piping() {
    Map<String, List<PipeResults>> parts = new LinkedHashMap<>();
    StationResults.Pipework pipework = station.pipework();
    boolean alike = pipework.pumpPiping().stream().distinct().count() < 2;
    parts.put(alike ? "Suction" : "Suction, first pump", pipework.suction());
    parts.put(alike ? "Discharge" : "Discharge, first pump", pipework.branch());
    parts.put("Header", pipework.header());
    Stream.concat(
            station.main().map(MainResults::toOutlet).orElse(List.of()).stream(),
            station.secondMain().stream())
        .forEach(main -> parts.put("Force main " + main.name(), main.pipes().orElse(List.of())));
    List<Block.Row> rows = new ArrayList<>();
    parts.forEach(
        (part, pipes) ->
            pipes.forEach(
                pipe ->
                    rows.add(
                        Block.Row.of(
                            Cell.of(part),
                            Cell.of(new ProposedWorks(context).product(pipe)),
                            context.cell(pipe.length()),
                            context.cell(pipe.bore()),
                            Cell.of(
                                pipe.fittings().stream()
                                    .map(
                                        each ->
                                            FindingWords.fitting(each.name())
                                                + (each.count().si() > 1
                                                    ? " (" + context.value(each.count()) + ")"
                                                    : ""))
                                    .collect(joining(", ")))))));
    return List.of(
        new Block.Subheading("Piping"),
        rows.isEmpty()
            ? new Block.Paragraph("The piping is not known.", false)
            : new Block.Table(
                List.of(
                    Block.Column.of("Part"),
                    Block.Column.of("Pipe"),
                    column("Length", Kind.LENGTH),
                    column("Bore", Kind.DIAMETER),
                    Block.Column.of("Fittings")),
                rows));
  }
}
