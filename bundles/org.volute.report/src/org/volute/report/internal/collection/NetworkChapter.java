package org.volute.report.internal.collection;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.volute.analysis.catalog.NetworkKeys.ZoneRow;
import org.volute.analysis.results.HomeResults;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.NetworkResults;
import org.volute.analysis.results.PumpCurve;
import org.volute.analysis.results.PumpModel;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.results.ZoneLine;
import org.volute.analysis.results.ZoneResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.lift.Network;
import org.volute.model.lift.Table;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.TableColumn;
import org.volute.presentation.charts.ZoneChart;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Cell;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.narrative.Topic;

/** The chapter of one low-pressure sewer. */
record NetworkChapter(NetworkResults network, Network model, ChapterDraft draft) {
  private static final int MOST_PROFILES = 3;

  /** The most steps of the table of running pumps that fit across a page. */
  private static final int WIDEST_TABLE = 14;

  Document.Chapter compose() {
    if (network.zones().isEmpty()) {
      draft.say("This sewer has no zones, so nothing is calculated.");
      return draft.titled(title());
    }
    introduce();
    draft.judge(Topic.LOW_PRESSURE, network.name());
    draft.engineersNotes(Topic.LOW_PRESSURE, network.name());
    flows();
    ZoneTables tables = new ZoneTables(network, draft);
    tables.friction();
    new ZoneRanges(network, draft).tabulate();
    tables.heads();
    tables.otherConditions();
    tables.retention();
    basins();
    fixtures();
    profiles();
    draft.requirements(Topic.LOW_PRESSURE, network.name());
    return draft.titled(title());
  }

  private String title() {
    return "Low-pressure sewer " + network.name();
  }

  private void introduce() {
    List<ZoneResults> zones = network.zones();
    draft.say(
        "Low-pressure sewer %s serves %s through %s, with %s.",
        network.name(),
        ChapterDraft.counted(
            network.kinds().stream().mapToInt(HomeResults::count).sum(),
            "grinder station",
            "grinder stations"),
        ChapterDraft.counted(zones.size(), "zone", "zones"),
        draft.pipework(zones.stream().map(zone -> zone.line().pipe()).toList()));
    network
        .last()
        .map(ZoneResults::buildOut)
        .filter(row -> row.table().flow().isKnown() && row.running().isKnown())
        .ifPresent(
            row ->
                draft.say(
                    "At build-out, with %s running at once, the flow at the outlet is %s.",
                    ChapterDraft.counted(Math.round(row.running().si()), "pump", "pumps"),
                    row.table().flow()));
    network.last().map(ZoneResults::buildOut).ifPresent(this::greatestFlow);
    List<Figure> velocities =
        zones.stream().map(zone -> zone.buildOut().table().velocity()).toList();
    draft
        .range(velocities)
        .ifPresent(
            range ->
                draft.say(
                    "The velocity at the downstream end of a zone is %s%s.",
                    range,
                    velocities.stream().allMatch(Figure::isKnown) ? "" : ", where it is known"));
    new ZoneRanges(network, draft).summarize();
    judgeHead();
    Figure longest =
        Figure.greatest(zones.stream().map(zone -> zone.buildOut().retention()).toList());
    List<Figure> atStart =
        zones.stream()
            .flatMap(zone -> zone.initial().stream())
            .map(ZoneResults.Row::retention)
            .toList();
    if (atStart.isEmpty()) {
      draft.say("The longest retention is %s.", longest);
    } else {
      draft.say(
          "The longest retention is %s at build-out, and %s at the start.",
          longest, Figure.greatest(atStart));
    }
  }

  private void greatestFlow(ZoneResults.Row last) {
    Terms.greatest(last.greatest(), MainResults.Passage::flow)
        .map(MainResults.Passage::flow)
        .filter(flow -> Terms.exceeds(flow, last.table().flow()))
        .ifPresent(
            flow ->
                draft.say(
                    "With the pumps at their least head it can reach %s, which the receiving system must carry.",
                    flow));
  }

  private void judgeHead() {
    List<ZoneRow> rows = ZoneTables.withHomes(ZoneRow.atBuildOut(network));
    List<String> open = zones(rows, row -> !row.row().table().totalHead().isKnown());
    Terms.greatest(rows, ZoneTables::greatestHead)
        .ifPresent(
            row ->
                draft.say(
                    "The greatest total dynamic head%s is %s, in zone %s.",
                    open.isEmpty() ? "" : " that is known",
                    ZoneTables.greatestHead(row),
                    row.zone().name()));
    List<String> over =
        zones(
            rows,
            row ->
                row.row().homes().stream()
                        .anyMatch(home -> Terms.exceeds(home.head(), limit(home.kind())))
                    || row.row().homes().stream()
                        .allMatch(
                            home ->
                                Terms.exceeds(row.row().table().totalHead(), limit(home.kind()))));
    if (!over.isEmpty()) {
      draft.say(
          "The head exceeds the pump's limit for continuous running in %s.",
          ChapterDraft.listed(over));
    }
    draft
        .range(network.kinds().stream().map(NetworkChapter::limit).toList())
        .ifPresent(range -> draft.say("The pump's maker allows %s.", range));
    if (!open.isEmpty()) {
      draft.say("The head is not known in %s.", ChapterDraft.listed(open));
    }
  }

  private static Figure limit(HomeResults home) {
    return Figure.attempt("Greatest head", Kind.HEAD, () -> home.pump().get().maxHead());
  }

  private static List<String> zones(List<ZoneRow> rows, Predicate<ZoneRow> chosen) {
    return rows.stream().filter(chosen).map(row -> row.zone().name()).toList();
  }

  private void flows() {
    draft.heading("Design flows and running pumps");
    draft.say("Only some of the pumps run at once, so their number sets the flow in a zone.");
    if (model.getDesignFlow() == null) {
      draft.say("Each running pump delivers what its curve gives against its own head.");
    } else {
      draft.say(
          "Each running pump is taken to deliver %s.", MeasureReader.read(model.getDesignFlow()));
    }
    draft.say("The flow is never taken as less than the peak daily flow of the homes served.");
    draft.table(
        "Flows of each grinder station",
        draft
            .schedule(network.kinds())
            .words("Serves", HomeResults::name)
            .count("Stations", HomeResults::count)
            .words("Pump", home -> home.pump().map(PumpModel::name).orElse("not stated"))
            .figure("Pumps in each", HomeResults::pumps)
            .optional("Area", home -> Terms.ofKind(home.average(), Kind.LAND_AREA))
            .figure("Average flow", HomeResults::average)
            .words(
                "Basis",
                home ->
                    ChapterDraft.basis(
                        Terms.ofKind(home.average(), Kind.DAILY_FLOW).orElse(home.average())))
            .optional("Peaking factor", home -> Terms.ofKind(home.peak(), Kind.RATIO))
            .figure("Peak daily flow", HomeResults::peak));
    network.kinds().stream()
        .map(HomeResults::average)
        .filter(flow -> Terms.ofKind(flow, Kind.LAND_AREA).isPresent())
        .findFirst()
        .ifPresent(flow -> draft.work(List.of(flow)));
    network.kinds().stream()
        .map(HomeResults::pump)
        .filter(Result::isKnown)
        .map(Result::get)
        .collect(toMap(PumpModel::name, pump -> pump, (first, same) -> first, LinkedHashMap::new))
        .values()
        .forEach(this::curve);
    draft.endParagraph();
    if (model.isSetMethod()) {
      draft.state(network.method());
      network.last().ifPresent(zone -> draft.work(List.of(zone.buildOut().running())));
    } else if (model.getSimultaneous() != null) {
      runningPumps(model.getSimultaneous());
    }
  }

  private void curve(PumpModel pump) {
    if (pump.curve().isKnown()) {
      PumpCurve curve = pump.curve().get();
      draft.say(
          "Pump %s delivers %s.",
          pump.name(),
          curve.flows().stream()
              .map(
                  flow ->
                      draft.printed(flow)
                          + " against "
                          + draft.printed(curve.headAt(Terms.plain(flow))))
              .collect(joining(", ")));
    } else {
      draft.say("The curve of pump %s is not known.", pump.name());
    }
  }

  private void runningPumps(Table table) {
    draft.state(network.method());
    List<Block.Column> columns = new ArrayList<>(List.of(Block.Column.of("Connected, up to")));
    List<Cell> cells = new ArrayList<>(List.of(Cell.of("Running")));
    List<Optional<Quantity>> connected = TableColumn.CONNECTED.readAll(table);
    List<Optional<Quantity>> running = TableColumn.RUNNING.readAll(table);
    for (int i = 0; i < connected.size(); i++) {
      Quantity count = running.get(i).orElseThrow();
      columns.add(Block.Column.of(draft.printed(connected.get(i).orElseThrow())));
      cells.add(new Cell.Amount(count.si(), draft.printed(count)));
      if (columns.size() > WIDEST_TABLE || i == connected.size() - 1) {
        draft.add(
            List.of(
                new Block.Table(
                    List.copyOf(columns),
                    List.of(Block.Row.of(cells.toArray(Cell[]::new))),
                    i < WIDEST_TABLE ? "Pumps that run at once" : "")));
        columns.subList(1, columns.size()).clear();
        cells.subList(1, cells.size()).clear();
      }
    }
  }

  private void basins() {
    List<HomeResults> kinds = network.kinds();
    if (kinds.isEmpty()) {
      return;
    }
    draft.heading("Basins and laterals");
    draft.say(
        "The operational volume of a basin lies between the levels at which its pump starts and stops.");
    List<String> unchecked =
        kinds.stream()
            .filter(home -> !home.basin().flotation().safetyFactor().isKnown())
            .map(HomeResults::name)
            .toList();
    if (!unchecked.isEmpty()) {
      draft.say(
          "Whether the basin would float is not known for %s.", ChapterDraft.listed(unchecked));
    }
    draft.table(
        "Grinder basins and their laterals",
        draft
            .schedule(kinds)
            .words("Serves", HomeResults::name)
            .figure("Operational volume", home -> home.basin().volume())
            .figure("Starts", home -> home.basin().starts())
            .figure("Uplift", home -> home.basin().flotation().uplift())
            .figure("Resisting force", home -> home.basin().flotation().resistance())
            .figure("Safety factor", home -> home.basin().flotation().safetyFactor())
            .words("Lateral", this::lateral));
    Terms.greatest(kinds, home -> home.basin().starts())
        .ifPresent(
            home -> {
              draft.subheading("Starts of the busiest basin (" + home.name() + ")");
              draft.work(List.of(home.basin().volume(), home.basin().starts()));
            });
    Terms.least(kinds, home -> home.basin().flotation().safetyFactor()).ifPresent(this::flotation);
  }

  private String lateral(HomeResults home) {
    return home.lateral()
        .map(pipes -> draft.pipework(pipes.stream().map(Result::of).toList()))
        .orElse("not stated");
  }

  private void flotation(HomeResults home) {
    WellResults.Flotation forces = home.basin().flotation();
    draft.subheading("Flotation of the basin");
    draft.say("%s", forces.method());
    if (Terms.exceeds(forces.uplift(), forces.resistance())) {
      draft.say("The basin would float (%s).", home.name());
    }
    List<Figure> steps = new ArrayList<>(List.of(forces.uplift()));
    for (Figure weight : forces.weights().stream().filter(Terms::isPositive).toList()) {
      Terms.of(weight).stream().filter(term -> !Terms.of(term).isEmpty()).forEach(steps::add);
      steps.add(weight);
    }
    steps.addAll(List.of(forces.resistance(), forces.safetyFactor()));
    draft.work(steps);
  }

  private void fixtures() {
    ItemTable<ZoneResults> schedule =
        draft
            .schedule(network.zones().stream().filter(this::hasFixtures).toList())
            .words("Zone", ZoneResults::name)
            .words("High points", this::summits)
            .words("Air valves", zone -> places(zone.line().airValves().stream()))
            .words("Flushing stations", zone -> places(zone.line().flushing().stream()));
    draft.heading("Air valves and flushing stations");
    draft.say(
        "The design has %s and %s.",
        ChapterDraft.counted(count(ZoneLine::airValves), "air valve", "air valves"),
        ChapterDraft.counted(count(ZoneLine::flushing), "flushing station", "flushing stations"));
    if (count(ZoneLine::airValves) + count(ZoneLine::flushing) > 0) {
      draft.say("Each distance is from the upstream end of its zone.");
    }
    draft.table("Air valves and flushing stations of " + network.name(), schedule);
  }

  private boolean hasFixtures(ZoneResults zone) {
    return !(summits(zone).isEmpty()
        && zone.line().airValves().isEmpty()
        && zone.line().flushing().isEmpty());
  }

  private int count(Function<ZoneLine, List<Figure>> read) {
    return network.zones().stream().mapToInt(zone -> read.apply(zone.line()).size()).sum();
  }

  private String summits(ZoneResults zone) {
    return zone.line()
        .profile()
        .map(profile -> places(profile.summits().stream().map(top -> Terms.plain(top.from().at()))))
        .orElse("not known, for lack of a profile");
  }

  private String places(Stream<Figure> distances) {
    return distances.map(draft::printed).collect(joining(", "));
  }

  private void profiles() {
    List<ZoneResults> ends =
        network.zones().stream()
            .filter(zone -> zone.feeders().isEmpty())
            .sorted(
                Comparator.comparingDouble(
                    zone ->
                        -zone.buildOut()
                            .table()
                            .totalHead()
                            .result()
                            .map(Quantity::si)
                            .orElse(0.0)))
            .toList();
    draft.heading("Grade lines");
    if (ends.size() > MOST_PROFILES) {
      draft.say(
          "Of the %s, the %s that start with the most head are drawn.",
          ChapterDraft.counted(ends.size(), "branch", "branches"), MOST_PROFILES);
    }
    for (ZoneResults end : ends.subList(0, Math.min(MOST_PROFILES, ends.size()))) {
      draft.add(
          draft.context.picture(
              ZoneChart.from(end, network, draft.units),
              "Grade line from zone " + end.name() + " to the outlet, at build-out"));
    }
  }
}
