package org.volute.report.internal.collection;

import java.util.Optional;
import org.volute.analysis.dynamics.SimulationResults;
import org.volute.analysis.dynamics.SimulationResults.Overflow;
import org.volute.analysis.dynamics.SimulationResults.Station;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.lift.Outage;
import org.volute.model.lift.Simulation;
import org.volute.model.values.MeasureReader;
import org.volute.presentation.charts.Chart;
import org.volute.presentation.charts.CycleChart;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.narrative.Topic;

/** The chapter on the wet wells and pumps, as they run through days. */
record SimulationChapter(ChapterDraft draft) {
  Document.Chapter compose(Result<SimulationResults> run) {
    if (run.isKnown()) {
      write(run.get());
    } else {
      draft.say("The simulation could not be run, so it does not rule out an overflow.");
      run.gaps().stream().map(Gap::message).distinct().forEach(draft::state);
    }
    return draft.titled(Topic.SIMULATION.title());
  }

  private void write(SimulationResults run) {
    draft.say(
        "The wet well levels and the pumps were simulated for %s, in the pipe condition \u201c%s\u201d. This is a check on the calculations, and decides no clause.",
        run.period(), run.systemCase().condition());
    Simulation settings = draft.context.evaluation().design().model().getSimulation();
    if (settings != null) {
      settings.getOutages().forEach(this::describe);
    }
    run.stations().forEach(this::judge);
    draft.endParagraph();
    run.warnings().forEach(draft::state);
    draft.engineersNotes(Topic.SIMULATION, "");
    draft.table(
        "Stations in the simulation",
        draft
            .schedule(run.stations())
            .words("Station", Station::name)
            .figure("Inflow", station -> Terms.plain(station.water().inflow()))
            .figure("Pumped", station -> Terms.plain(station.water().pumped()))
            .figure("Left in storage", station -> Terms.plain(station.water().stored()))
            .optional(
                "Overflow", station -> station.overflow().map(spill -> Terms.plain(spill.volume())))
            .count("Starts", station -> station.work().starts())
            .count("Starts in the worst hour", station -> station.work().worstHour())
            .figure("Run time", station -> Terms.plain(station.work().runTime()))
            .optional(
                "Energy", station -> Optional.of(station.work().energy()).filter(Figure::isKnown)));
    run.mains().forEach(this::describe);
    draft.assume(run.assumptions());
    draft.notes();
    for (Station station : run.stations()) {
      // A run in which nothing changes is one cycle over and over, which would print as a blur.
      Chart chart =
          station.varies()
              ? CycleChart.whole(station, run.period(), draft.units)
              : CycleChart.close(station, run.period(), draft.units);
      draft.add(
          draft.context.picture(chart, "Simulated level in the wet well of " + station.name()));
    }
  }

  private void describe(Outage outage) {
    draft.say(
        "%s%s out of service from %s into the run, %s.",
        outage.getPump() == null ? "All pumps" : "Pump " + outage.getPump().getNumber(),
        (outage.getStation() == null ? "" : " of " + outage.getStation().getName())
            + (outage.getPump() == null ? " are" : " is"),
        MeasureReader.read(outage.getAt()),
        outage.getLasts() == null
            ? "until its end"
            : "for " + draft.printed(MeasureReader.read(outage.getLasts())));
  }

  private void judge(Station station) {
    Quantity highest = station.water().highestLevel();
    Optional<Overflow> overflow = station.overflow();
    if (overflow.isEmpty()) {
      draft.say(
          "At %s the water rises to %s. The level at which it would spill is not known, so an overflow cannot be ruled out.",
          station.name(), highest);
    } else if (overflow.get().events() > 0) {
      Overflow spill = overflow.get();
      draft.say(
          "Sewage overflows at %s %s, at up to %s.",
          station.name(),
          spill.events() == 1 ? "once" : spill.events() + " times",
          spill.greatestRate());
      spill
          .warning()
          .filter(time -> !spill.first().equals(spill.warning()))
          .ifPresent(time -> draft.say("The first spill begins %s into the outage.", time));
    } else {
      draft.say(
          "In this run %s does not overflow: its water rises to %s, and would spill at %s.",
          station.name(), highest, overflow.get().level());
    }
    if (Terms.exceeds(Terms.plain(highest), station.levels().alarm())) {
      draft.say("The water passes the alarm level of %s.", station.levels().alarm());
    }
  }

  private void describe(SimulationResults.Main main) {
    draft.say(
        "Force main %s flows for %s, and is %s.",
        main.name(),
        main.flowing(),
        main.belowScour().si() > 0
            ? "below its scouring velocity for " + draft.printed(main.belowScour()) + " of that"
            : "never below its scouring velocity while it does");
    main.greatestAge()
        .ifPresent(age -> draft.say("The oldest sewage that leaves it is %s old.", age));
  }
}
