package org.volute.exchange.internal.swmm;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.inp.InpFile.Row;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.exchange.internal.swmm.SwmmFile.Section;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;

/** The flows that enter the nodes of a SWMM model: dry-weather flows and constant inflows. */
final class NodeLoads {
  private static final int HOURS = 24;

  /** The number of factors in each type of pattern. SWMM takes one that is left out as 1. */
  private static final Map<String, Integer> PERIODS =
      Map.of("MONTHLY", 12, "DAILY", 7, "HOURLY", HOURS, "WEEKEND", HOURS);

  /**
   * Patterns whose mean is this near to 1 are taken to be rounded, and leave the baseline as it is.
   */
  private static final double NEAR_ONE = 0.05;

  /** The least peak that the language takes. */
  private static final double LEAST_PEAK_M3S = Unit.GPM.toSi(0.011);

  /**
   * One flow, in the model's unit.
   *
   * @param peak the flow in the highest hour, if an hourly pattern gives one
   * @param shares the flow in each hour of a weekday, over that day's mean
   */
  private record Flow(double baseline, double average, Optional<Double> peak, double[] shares) {}

  private final SwmmNetwork network;
  private final ListedRemarks remarks;
  private final Map<String, List<Row>> patterns;
  private final Map<SwmmNode, List<Flow>> flows = new HashMap<>();
  private final Map<SwmmNode, Set<String>> notes = new HashMap<>();
  private final Set<SwmmNode> unknown = new HashSet<>();

  NodeLoads(SwmmNetwork network, ListedRemarks remarks) throws SheetException {
    this.network = network;
    this.remarks = remarks;
    patterns = network.file.byName(Section.PATTERNS);
    for (Row row : flowRows(Section.DWF)) {
      add(row, row.number(2, "flow"), 3);
    }
    for (Row row : flowRows(Section.INFLOWS)) {
      if (!row.keyword(2).isEmpty() && !row.keyword(2).equals("*")) {
        hide(
            network.node(row, 0),
            "An inflow from a time series is left out, and marked 'load ?', at these nodes");
      }
      add(row, SwmmFile.optional(row, 6, "baseline"), 7);
    }
    wetWeather(
        Section.RDII,
        0,
        "Inflow and infiltration from rain are left out, and marked 'load ?', at these nodes");
    wetWeather(Section.SUBCATCHMENTS, 2, "Runoff is left out, and marked 'load ?', at these nodes");
    wetWeather(
        Section.GROUNDWATER, 2, "Groundwater is left out, and marked 'load ?', at these nodes");
  }

  /** The rows that give a flow, and not a pollutant. As in SWMM, a node's last row counts. */
  private Collection<Row> flowRows(Section section) {
    Map<String, Row> last = new LinkedHashMap<>();
    network.file.rows(section).stream()
        .filter(row -> row.keyword(1).equals("FLOW"))
        .forEach(row -> last.put(SwmmFile.key(row.id()), row));
    return last.values();
  }

  private void wetWeather(Section section, int nodeAt, String lead) throws SheetException {
    for (Row row : network.file.rows(section)) {
      network.findNode(row.word(nodeAt, "outlet")).ifPresent(node -> hide(node, lead));
    }
  }

  private void hide(SwmmNode node, String lead) {
    markUnknown(node);
    note(node, lead);
  }

  private void note(SwmmNode node, String lead) {
    notes.computeIfAbsent(node, none -> new LinkedHashSet<>()).add(lead);
  }

  private void add(Row row, double baseline, int patternsAt) throws SheetException {
    SwmmNode node = network.node(row, 0);
    if (baseline < 0) {
      note(node, "A negative inflow is left out at these nodes");
    }
    if (baseline <= 0) {
      return;
    }
    Map<String, double[]> factors = new HashMap<>();
    for (int i = patternsAt; i < row.words().size(); i++) {
      if (!row.keyword(i).isEmpty()) {
        readPattern(row, i, factors);
      }
    }
    double[] weekday = factors.getOrDefault("HOURLY", ones(HOURS));
    double[] weekend = factors.getOrDefault("WEEKEND", weekday);
    double[] days = factors.getOrDefault("DAILY", ones(7));
    double[] months = factors.getOrDefault("MONTHLY", ones(12));
    double mean = 0;
    double highest = 0;
    // SWMM's week starts on Sunday.
    for (int day = 0; day < days.length; day++) {
      double[] hours = day == 0 || day == 6 ? weekend : weekday;
      mean += mean(months) * days[day] * mean(hours) / days.length;
      highest = Math.max(highest, highest(months) * days[day] * highest(hours));
    }
    boolean scaled = Math.abs(mean - 1) > NEAR_ONE;
    if (scaled) {
      note(
          node,
          "The patterns average "
              + LiftText.number(Math.rint(mean * 1e4) / 1e4)
              + " and not 1, so the load is that share of the baseline at these nodes");
    }
    double average = baseline * (scaled ? mean : 1);
    double dayMean = mean(weekday);
    flows
        .computeIfAbsent(node, none -> new ArrayList<>())
        .add(
            new Flow(
                baseline,
                average,
                Optional.of(baseline * highest)
                    .filter(peak -> peak > average && highest(weekday) > dayMean),
                DoubleStream.of(weekday)
                    .map(factor -> dayMean > 0 ? factor / dayMean : 1)
                    .toArray()));
  }

  private void readPattern(Row user, int index, Map<String, double[]> byType)
      throws SheetException {
    String name = user.word(index, "pattern");
    List<Row> rows = patterns.get(SwmmFile.key(name));
    if (rows == null) {
      throw user.error("The model has no pattern %s.", Spelling.quote(name));
    }
    String type = rows.getFirst().keyword(1);
    Integer periods = PERIODS.get(type);
    if (periods == null) {
      throw rows.getFirst()
          .error(
              "Pattern %s must start with its type: MONTHLY, DAILY, HOURLY or WEEKEND.",
              Spelling.quote(name));
    }
    double[] factors = ones(periods);
    int count = 0;
    for (Row row : rows.subList(0, Math.min(rows.size(), HOURS + 1))) {
      for (int i = row.keyword(1).equals(type) ? 2 : 1;
          i < row.words().size() && count < periods;
          i++) {
        factors[count++] = Math.max(0, row.number(i, "factor"));
      }
    }
    byType.put(type, factors);
  }

  private static double[] ones(int count) {
    return DoubleStream.generate(() -> 1).limit(count).toArray();
  }

  private static double mean(double[] factors) {
    return DoubleStream.of(factors).average().orElseThrow();
  }

  private static double highest(double[] factors) {
    return DoubleStream.of(factors).max().orElseThrow();
  }

  private List<Flow> flowsAt(SwmmNode node) {
    return flows.getOrDefault(node, List.of());
  }

  /** Whether any flow enters at a node. */
  boolean isLoaded(SwmmNode node) {
    return flows.containsKey(node) || unknown.contains(node);
  }

  /** Notes that a flow of unknown size enters at a node. */
  void markUnknown(SwmmNode node) {
    unknown.add(node);
  }

  /** Lets all that enters one node enter at another. */
  void move(SwmmNode from, SwmmNode to) {
    remarkOn(from);
    List<Flow> moved = flows.remove(from);
    if (moved != null) {
      flows.computeIfAbsent(to, none -> new ArrayList<>()).addAll(moved);
    }
    if (unknown.remove(from)) {
      markUnknown(to);
    }
  }

  private void remarkOn(SwmmNode node) {
    notes.getOrDefault(node, Set.of()).forEach(lead -> remarks.add(lead, node.name()));
  }

  /** The number of known flows and the sum of their baselines, as part of a sentence. */
  String summary() {
    List<Flow> all = flows.values().stream().flatMap(List::stream).toList();
    return SwmmSummary.count(all.size(), "load")
        + " of "
        + network.units.flow(all.stream().mapToDouble(Flow::baseline).sum()).text();
  }

  /** Whether the model gives any flow, so that a node without one can be taken to have none. */
  boolean hasFlows() {
    return !flows.isEmpty();
  }

  /** The loads of a node, as lines of the language. */
  List<String> lines(SwmmNode node) {
    remarkOn(node);
    List<String> lines = new ArrayList<>();
    for (Flow flow : flowsAt(node)) {
      Optional<Amount> peak = flow.peak().map(network.units::flow);
      lines.add(
          "load "
              + network.units.flow(flow.average()).text()
              + peak.map(rate -> " peak-rate " + atLeast(rate).text()).orElse(""));
    }
    if (unknown.contains(node)) {
      lines.add("load ?");
    }
    return lines;
  }

  private static Amount atLeast(Amount peak) {
    return new Amount(Math.max(peak.value(), peak.unit().fromSi(LEAST_PEAK_M3S)), peak.unit());
  }

  boolean hasPeaks() {
    return flows.values().stream().flatMap(List::stream).anyMatch(flow -> flow.peak().isPresent());
  }

  /** Each hour's flow into some nodes over the day's mean, or nothing if the flow is steady. */
  List<Double> pattern(Set<SwmmNode> nodes) {
    List<Flow> all = nodes.stream().flatMap(node -> flowsAt(node).stream()).toList();
    double total = all.stream().mapToDouble(Flow::average).sum();
    if (total <= 0 || all.stream().allMatch(flow -> flow.peak().isEmpty())) {
      return List.of();
    }
    return IntStream.range(0, HOURS)
        .mapToObj(
            hour ->
                all.stream().mapToDouble(flow -> flow.average() * flow.shares()[hour]).sum()
                    / total)
        .toList();
  }
}
