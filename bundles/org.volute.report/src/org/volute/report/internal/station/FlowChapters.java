package org.volute.report.internal.station;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.volute.analysis.catalog.RunLogKeys;
import org.volute.analysis.results.GravityLinks;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;

/** What flows into a station, and what receives the flow that it pumps. */
final class FlowChapters {
  private static final int MOST_REACHES = 8;

  private FlowChapters() {}

  static void designFlows(Worksheet sheet, StationResults station) {
    StationResults.Flows flows = station.inflow();
    if (!flows.average().isKnown() && !flows.peak().isKnown()) {
      sheet.lacks("The design flows are not known.", flows.peak().result().gaps());
    } else {
      describe(sheet, station);
      sheet.linesIfKnown(flows.average(), flows.initial());
      sheet.equations(flows.peak());
      if (hasReserve(flows)) {
        sheet.equations(flows.capacity());
      }
      sheet.linesIfKnown(flows.minimum());
    }
    station.runLog().ifPresent(log -> runLog(sheet, log, flows));
  }

  private static boolean hasReserve(StationResults.Flows flows) {
    return flows.reserveFactor().isKnown() && flows.reserveFactor().si() != 1;
  }

  private static void describe(Worksheet sheet, StationResults station) {
    StationResults.Flows flows = station.inflow();
    if (Steps.exceeds(flows.average(), flows.initial())
        || Steps.exceeds(flows.initial(), flows.average())) {
      sheet.say(
          "The average flow to {} is {} at first, and {} at build-out.",
          station.name(),
          flows.initial(),
          flows.average());
    } else {
      sheet.say("The average flow to {} is {} at build-out.", station.name(), flows.average());
    }
    if (!station.sewers().isEmpty()) {
      sheet.say(
          "That includes what arrives by gravity from {}.",
          Wording.listed(station.sewers().stream().map(ReachResults::from).toList()));
    }
    sheet.say("The peak flow is {}.", flows.peak());
    if (flows.infiltration().isKnown() && flows.infiltration().si() > 0) {
      sheet.say("It includes infiltration of {}.", flows.infiltration());
    }
    if (hasReserve(flows)) {
      sheet.say(
          "With a reserve factor of {}, the pumps must deliver {}.",
          flows.reserveFactor(),
          flows.capacity());
    } else if (flows.peak().isKnown()) {
      sheet.say("The pumps must deliver that flow with any one of them out of service.");
    }
    sheet.say("The least flow in dry weather is {}.", flows.minimum());
  }

  private static void runLog(
      Worksheet sheet, StationResults.RunLog log, StationResults.Flows flows) {
    sheet.part("Log of pump runs");
    sheet.say(
        "A log of {} shows a mean inflow of {} and a greatest inflow of {}.",
        Wording.counted(log.cycles().size(), "cycle"),
        log.meanInflow(),
        log.greatestInflow());
    if (Steps.exceeds(log.greatestInflow(), flows.peak())) {
      sheet.say("The measured inflow exceeds the design's peak flow.");
    }
    sheet.say("One pump was measured to deliver {}.", log.pumpRate());
    RunLogKeys.RUN_LOG.sections(log).forEach(sheet::section);
  }

  static void receivingSystem(Worksheet sheet, StationResults station) {
    if (!station.main().isKnown()) {
      sheet.lacks("What receives the flow is not known.", station.main().gaps());
      return;
    }
    outlet(sheet, station.main().get());
    Result<GravityLinks.Downstream> downstream = station.gravity().downstream();
    if (downstream.isKnown()) {
      receiver(sheet, downstream.get());
      sheet.postpone(downstream.get().pumpedRate());
    } else if (station.main().get().tieIn().isEmpty()) {
      sheet.say(
          "The design does not describe the sewer or the works below the outlet, so their capacity has not been checked.");
    }
  }

  /** Says where a main's flow goes. */
  private static void outlet(Worksheet sheet, MainResults first) {
    List<MainResults> route = first.toOutlet();
    for (MainResults main : route) {
      if (main.end() instanceof MainResults.Tee tee) {
        sheet.say("{} joins {}.", main.name(), tee.main().name());
      }
    }
    MainResults last = route.getLast();
    if (last.end() instanceof MainResults.ZoneEntry entry) {
      sheet.say(
          "{} joins the low-pressure sewer at zone {}, and shares it with the grinder pumps.",
          last.name(),
          entry.zones().getFirst().name());
    }
    if (last.tieIn().isPresent()) {
      tieIn(sheet, last.tieIn().get());
    } else if (!sheet.say("The flow discharges at elevation {}.", last.outlet())) {
      sheet.lacks("The level of the outlet is not known.", last.outlet().result().gaps());
    }
  }

  private static void tieIn(Worksheet sheet, MainResults.TieIn tieIn) {
    if (Steps.exceeds(tieIn.greatest(), tieIn.least())) {
      sheet.say(
          "The flow enters a pressure main that runs at {} to {}. The highest pressure governs the station's capacity, and the lowest governs run-out, power and suction.",
          tieIn.least(),
          tieIn.greatest());
    } else {
      sheet.say("The flow enters a pressure main that runs at {}.", tieIn.greatest());
    }
    sheet.say("The capacity of that main has not been checked.");
    sheet.equations(tieIn.highestGrade(), tieIn.lowestGrade());
  }

  private static void receiver(Worksheet sheet, GravityLinks.Downstream downstream) {
    List<ReachResults> reaches = downstream.reaches();
    String receiver =
        reaches.isEmpty()
            ? downstream.endsAtStation() ? "The next station" : "The outfall"
            : "Manhole " + reaches.getFirst().from();
    sheet.say("{} receives up to {}, with every pump running.", receiver, downstream.pumpedRate());
    sheet.lines(downstream.pumpedRate());
    if (reaches.isEmpty()) {
      sheet.say(
          downstream.endsAtStation()
              ? "That flow is part of the next station's design flow."
              : "The capacity of what lies beyond it has not been checked.");
      return;
    }
    List<Figure> needed =
        reaches.stream()
            .flatMap(reach -> Stream.of(reach.flows().peak(), reach.capacity()))
            .toList();
    List<ReachResults> over =
        reaches.stream()
            .filter(reach -> Steps.exceeds(reach.flows().peak(), reach.capacity()))
            .toList();
    if (!over.isEmpty()) {
      ReachResults first = over.getFirst();
      sheet.say(
          "The receiving sewer is overloaded: {} carries {}, and its capacity is {}.",
          first.name(),
          first.flows().peak(),
          first.capacity());
    } else if (Figure.gapsOf(needed).isEmpty()) {
      sheet.say("Each reach below it carries its peak flow within its capacity flowing full.");
    } else {
      sheet.lacks("Whether the sewer can carry that is not known.", Figure.gapsOf(needed));
    }
    reaches(sheet, reaches);
  }

  /** Tabulates the reaches below the outlet. Of a long sewer, it takes the most heavily loaded. */
  private static void reaches(Worksheet sheet, List<ReachResults> reaches) {
    Set<ReachResults> fullest = Collections.newSetFromMap(new IdentityHashMap<>());
    reaches.stream()
        .sorted(Comparator.comparingDouble(FlowChapters::loading).reversed())
        .limit(MOST_REACHES)
        .forEach(fullest::add);
    String which = reaches.size() > MOST_REACHES ? "The most heavily loaded reaches" : "The sewer";
    Schedule schedule =
        new Schedule(which + " below the outlet", "Reach")
            .column("Diameter", Kind.DIAMETER)
            .column("Slope", Kind.SLOPE)
            .column("Manning's n", Kind.RATIO)
            .column("Peak flow", Kind.FLOW)
            .column("Capacity, full", Kind.FLOW)
            .column("Depth / diameter", Kind.RATIO);
    for (ReachResults reach : reaches.stream().filter(fullest::contains).toList()) {
      ReachResults.Hydraulics flow = reach.hydraulics();
      schedule.row(
          List.of(reach.name()),
          flow.diameter(),
          flow.slope(),
          flow.roughness(),
          reach.flows().peak(),
          reach.capacity(),
          flow.depthRatio());
    }
    sheet.table(schedule);
    sheet.note("The capacities are worked out with that sewer.");
  }

  private static double loading(ReachResults reach) {
    return Result.attempt(() -> reach.flows().peak().si() / reach.capacity().si())
        .orElse(Double.MAX_VALUE);
  }
}
