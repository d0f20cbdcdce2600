package org.volute.report.internal.station;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.Duty;
import org.volute.analysis.results.OpenMains;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.presentation.charts.HeadChart;
import org.volute.presentation.tables.DistinctCases;
import org.volute.report.internal.narrative.TradeNames;

/** The table of the points at which a station's pump curves meet its system curves. */
final class OperatingPoints {
  /** The table names every case that has no operating point, and the reasons are much alike. */
  private static final int MOST_REASONS = 3;

  private OperatingPoints() {}

  /** The cases that the checks take their extremes from. */
  static List<CaseResults> governing(StationResults station) {
    return DistinctCases.of(
        Stream.of(SystemCase.Role.DESIGN, SystemCase.Role.HIGH_HEAD, SystemCase.Role.LOW_HEAD)
            .map(station::in)
            .toList());
  }

  private static List<CaseResults> listed(StationResults station) {
    List<CaseResults> listed = new ArrayList<>(governing(station));
    for (CaseResults results : DistinctCases.of(station.cases())) {
      if (listed.stream().noneMatch(earlier -> repeats(results, earlier))) {
        listed.add(results);
      }
    }
    return listed;
  }

  /** Whether a case is an earlier one again, or is that one through a like second main. */
  private static boolean repeats(CaseResults results, CaseResults earlier) {
    boolean mirrored =
        results.mains() == OpenMains.SECOND
            && earlier.mains() == OpenMains.FIRST
            && !flowsOf(results).isEmpty();
    return (mirrored || results.description().equals(earlier.description()))
        && flowsOf(results).equals(flowsOf(earlier));
  }

  private static List<Double> flowsOf(CaseResults results) {
    return results.duties().orElse(List.of()).stream()
        .flatMap(duty -> duty.crossings().stream())
        .map(point -> point.flow().si())
        .toList();
  }

  /** Lets every chapter put in the table's flows and heads without working them out. */
  static void enter(Ledger ledger, StationResults station) {
    for (CaseResults results : listed(station)) {
      for (Duty duty : results.duties().orElse(List.of())) {
        for (OperatingPoint point : duty.crossings()) {
          ledger.addOperating(point.flow());
          ledger.addOperating(point.head());
          Steps.systemHeadOf(point.flow()).ifPresent(ledger::addOperating);
          point.pumps().forEach(pump -> ledger.addOperating(pump.flow()));
        }
      }
    }
  }

  static void print(Worksheet sheet, StationResults station) {
    Schedule schedule =
        new Schedule("Operating points of " + station.name(), "Point", "Running")
            .column("Flow", Kind.FLOW)
            .column("Head", Kind.HEAD)
            .column("Each pump", Kind.FLOW)
            .column("Efficiency", Kind.PERCENT)
            .column("Shaft power", Kind.POWER)
            .column("Share of best flow", Kind.PERCENT)
            .column("Velocity in main", Kind.VELOCITY);
    List<HeadChart.KeyedPoint> keyed = HeadChart.points(station, sheet.context.analysis().basis());
    // A like second main's cases are listed only if the chart marks them.
    List<CaseResults> listed = listed(station);
    station.cases().stream()
        .filter(
            results ->
                listed.stream().noneMatch(each -> each.description().equals(results.description())))
        .filter(
            results ->
                keyed.stream()
                    .anyMatch(mark -> mark.duty().description().endsWith(results.description())))
        .toList()
        .forEach(listed::add);
    Set<Text> gaps = new LinkedHashSet<>();
    Map<Text, List<String>> warnings = new LinkedHashMap<>();
    for (CaseResults results : listed) {
      schedule.group(headingOf(station, results));
      for (Duty duty : results.duties().orElse(List.of())) {
        String running =
            TradeNames.in(duty.description().replace(", " + results.description(), ""));
        duty.point().gaps().forEach(gap -> gaps.add(gap.message()));
        if (duty.crossings().isEmpty()) {
          schedule.row(
              List.of("", Wording.capitalized(running) + ": no operating point"),
              Collections.<Optional<Figure>>nCopies(7, Optional.empty()));
        }
        for (OperatingPoint point : duty.crossings()) {
          rows(schedule, keyOf(keyed, duty, point), running, point);
          point
              .notes()
              .forEach(
                  note ->
                      warnings
                          .computeIfAbsent(note, first -> new ArrayList<>())
                          .add(duty.description()));
        }
      }
    }
    sheet.table(schedule);
    sheet.notes(
        Stream.concat(
            gaps.stream().limit(MOST_REASONS),
            warnings.entrySet().stream().map(each -> warning(each.getKey(), each.getValue()))));
  }

  private static String keyOf(List<HeadChart.KeyedPoint> keyed, Duty duty, OperatingPoint point) {
    return keyed.stream()
        .filter(
            mark ->
                mark.duty().description().equals(duty.description())
                    && mark.point().flow().si() == point.flow().si())
        .map(HeadChart.KeyedPoint::key)
        .findFirst()
        .orElse("");
  }

  private static Text warning(Text note, List<String> duties) {
    Text first = Text.of("{}: {}", duties.getFirst(), note);
    return duties.size() == 1
        ? first
        : first.then(
            Text.of("That holds at {} too.", Wording.counted(duties.size() - 1L, "other point")));
  }

  private static void rows(Schedule schedule, String key, String running, OperatingPoint point) {
    for (OperatingPoint.PumpDuty pump : point.pumps()) {
      schedule.row(
          List.of(
              key,
              Wording.capitalized(running) + (point.pumps().size() > 1 ? ": " + pump.model() : "")),
          List.of(
              Optional.of(point.flow()),
              Optional.of(pump.head()),
              Optional.of(pump.flow()),
              Optional.of(pump.efficiency()),
              Optional.of(pump.power()),
              Optional.of(pump.shareOfBest()),
              point.inMains().stream().findFirst().map(OperatingPoint.PipeDuty::velocity)));
    }
  }

  private static String headingOf(StationResults station, CaseResults results) {
    List<String> roles = new ArrayList<>();
    Map.of(
            SystemCase.Role.DESIGN,
            "design",
            SystemCase.Role.HIGH_HEAD,
            "high-head",
            SystemCase.Role.LOW_HEAD,
            "low-head")
        .forEach(
            (role, name) -> {
              if (station.in(role).description().equals(results.description())) {
                roles.add(name);
              }
            });
    Collections.sort(roles);
    String use =
        roles.isEmpty()
            ? results.systemCase().role() == SystemCase.Role.INFORMATION ? " (for information)" : ""
            : " (" + Wording.listed(roles) + " case)";
    return Wording.capitalized(results.description()) + use;
  }
}
