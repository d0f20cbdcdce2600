package org.volute.analysis.internal.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.internal.station.StationInput;
import org.volute.analysis.results.FieldResults;
import org.volute.analysis.results.StationResults.LoggedCycle;
import org.volute.analysis.results.StationResults.RunLog;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.lift.Table;
import org.volute.model.source.Place;
import org.volute.model.values.TableColumn;

/**
 * Reads the inflow and the pumping rate from a log of starts and stops. The well fills from off to
 * lead-on while the pumps rest, which measures the inflow. A run removes that volume again, with
 * whatever arrives meanwhile.
 */
final class RunLogCalculator {
  private static final List<Text> CONDITIONS =
      List.of(
          Text.of(
              "The run log lacks no run, and the well had these off and lead-on levels while it was kept. The inflow is steady through each cycle, and the check valves are tight."));

  /** Logged times are rounded, so an inflow may exceed the peak by this factor. */
  private static final double ROUNDING = 1.02;

  /** A row that starts within this time of the last stop continues that run. */
  private static final double SHORTEST_REST_S = 1.5;

  /** One row of the log, in which the number of running pumps does not change. */
  private record Spell(double seconds, int pumps) {}

  /** A rest, and the run that follows it. The row is the run's first, counted from 1. */
  private record Cycle(int row, Figure fill, Figure run, List<Spell> spells) {
    boolean isOnePump() {
      return spells.stream().allMatch(spell -> spell.pumps() == 1);
    }
  }

  private final StationInput station;
  private final WellResults well;
  private final Optional<FieldResults> tests;
  private final Table log;
  private final Place place;
  private final Figure volume;

  RunLogCalculator(StationInput station, WellResults well, Optional<FieldResults> tests) {
    this.station = station;
    this.well = well;
    this.tests = tests;
    log = station.element.getRunLog();
    place = station.context.place(log);
    volume = well.activeVolume();
  }

  /** The results, with a warning if they exceed the design's peak. */
  RunLog results(Figure peak) {
    Result<List<Cycle>> cycles = Result.attempt(this::cycles);
    Figure rate =
        Figure.attempt("Measured rate of one pump", Kind.FLOW, () -> usualRate(cycles.get()));
    List<LoggedCycle> measured =
        cycles.orElse(List.of()).stream().map(cycle -> measure(cycle, rate)).toList();
    List<Figure> inflows = measured.stream().map(LoggedCycle::inflow).toList();
    Figure greatest =
        Figure.attempt(
            "Greatest inflow", Kind.FLOW, () -> cycles.map(any -> Figure.greatest(inflows)).get());
    warnOfInflow(
        Stream.concat(inflows.stream(), cycles.orElse(List.of()).stream().map(this::inflowAtRest)),
        peak);

    return new RunLog(
        measured,
        Figure.attempt("Mean inflow", Kind.FLOW, () -> meanInflow(cycles.get(), rate)),
        greatest,
        rate);
  }

  /** The first run has no rest before it in the log, so it only starts the clock. */
  private List<Cycle> cycles() {
    requireMeasurable();
    List<Cycle> cycles = new ArrayList<>();
    double[] starts = TableColumn.START.readSi(log);
    double[] stops = TableColumn.STOP.readSi(log);
    List<Optional<Quantity>> pumps = TableColumn.PUMPS.readAll(log);
    int first = 0;
    while (first < starts.length) {
      List<Spell> spells = new ArrayList<>();
      int next = first;
      do {
        spells.add(
            new Spell(
                stops[next] - starts[next],
                pumps.get(next).map(count -> (int) count.si()).orElse(1)));
        next++;
      } while (next < starts.length && starts[next] < stops[next - 1] + SHORTEST_REST_S);
      if (first > 0) {
        cycles.add(
            new Cycle(
                first + 1,
                time("Time to fill", starts[first] - stops[first - 1]),
                time("Time running", stops[next - 1] - starts[first]),
                spells));
      }
      first = next;
    }
    return cycles.isEmpty()
        ? Gaps.failMissing(
            place,
            "The run log has no rest between two runs, so it shows no inflow. Add more rows.")
        : cycles;
  }

  private void requireMeasurable() {
    if (station.hasDrives()) {
      Gaps.failMissing(
          place,
          "A run log shows no flows for variable-speed pumps, since their rate changes as they run.");
    }
    WellResults.Levels levels = well.levels();
    Result.require(volume.result().gaps());
    if (!levels.inlet().isLeftOut()
        && levels.leadOn().value().compareWith(levels.inlet().value()) > 0) {
      Gaps.failMissing(
          place,
          "A run log shows no flows while lead-on is above the inlet, since the sewer then stores water too.");
    }
  }

  private Figure time(String label, double seconds) {
    return Figure.stated(label, new Quantity(seconds, Kind.MINUTES), place);
  }

  private Figure inflowAtRest(Cycle cycle) {
    return Formula.of("Inflow before row " + cycle.row(), Kind.FLOW, "V / t")
        .with("t", cycle.fill())
        .with("V", volume)
        .assuming(CONDITIONS)
        .compute(() -> volume.si() / cycle.fill().si());
  }

  private Figure rateOfOnePump(Cycle cycle, Figure inflow) {
    return Formula.of("Pumping rate in row " + cycle.row(), Kind.FLOW, "V / t + I")
        .with("t", cycle.run())
        .with("V", volume)
        .with("I", inflow)
        .compute(() -> volume.si() / cycle.run().si() + inflow.si());
  }

  /**
   * The median, which a storm or a missed row does not move. Of two middle rates it is the lower.
   */
  private Figure usualRate(List<Cycle> cycles) {
    List<Figure> rates =
        cycles.stream()
            .filter(Cycle::isOnePump)
            .map(cycle -> rateOfOnePump(cycle, inflowAtRest(cycle)))
            .sorted(Comparator.comparingDouble(Figure::si))
            .toList();
    return rates.isEmpty()
        ? testedRate(1)
        : Formula.of("Measured rate of one pump", Kind.FLOW, "the median of the runs of one pump")
            .withAll(List.of(rates.get((rates.size() - 1) / 2)))
            .sum();
  }

  /**
   * Pumps that run together give less than the sum of their rates, so their rate must be tested.
   */
  private Figure testedRate(int pumps) {
    List<Figure> flows =
        tests.map(FieldResults::readings).orElse(List.of()).stream()
            .filter(test -> test.pumps() == pumps)
            .map(FieldResults.Reading::flow)
            .toList();
    return flows.isEmpty()
        ? Gaps.failMissing(
            place,
            "The run log does not show the rate with {} running. Add a 'field-test' with 'running {}' to {}.",
            pumps == 1 ? "one pump" : pumps + " pumps",
            pumps,
            station.stated.where())
        : Figure.greatest(flows);
  }

  private LoggedCycle measure(Cycle cycle, Figure usualRate) {
    Figure atRest = inflowAtRest(cycle);
    if (cycle.isOnePump()) {
      return new LoggedCycle(
          cycle.row(),
          cycle.fill(),
          cycle.run(),
          atRest,
          Optional.of(rateOfOnePump(cycle, atRest)));
    }
    Figure pumped = pumped(cycle, usualRate);
    Figure inRun =
        Formula.of("Inflow while the pumps run", Kind.FLOW, "(W - V) / t")
            .with("t", cycle.run())
            .with("W", pumped)
            .with("V", volume)
            .compute(() -> (pumped.si() - volume.si()) / cycle.run().si());
    return new LoggedCycle(
        cycle.row(),
        cycle.fill(),
        cycle.run(),
        Figures.larger("Inflow in row " + cycle.row(), Kind.FLOW, atRest, inRun),
        Optional.empty());
  }

  /** The volume that a run of several pumps removes: each rate times its time. */
  private Figure pumped(Cycle cycle, Figure usualRate) {
    return Figures.attemptSum(
        "Volume pumped from row " + cycle.row(),
        Kind.VOLUME,
        "sum(...)",
        () ->
            cycle.spells().stream()
                .map(
                    spell ->
                        Figures.product(
                            "Volume pumped with " + spell.pumps() + " running",
                            Kind.VOLUME,
                            "Q",
                            spell.pumps() == 1 ? usualRate : testedRate(spell.pumps()),
                            "t",
                            time("Time running", spell.seconds())))
                .toList());
  }

  private Figure meanInflow(List<Cycle> cycles, Figure usualRate) {
    double pumpedM3 =
        cycles.stream()
            .mapToDouble(
                cycle ->
                    cycle.isOnePump()
                        ? rateOfOnePump(cycle, inflowAtRest(cycle)).si() * cycle.run().si()
                        : pumped(cycle, usualRate).si())
            .sum();
    Figure pumped =
        Formula.of("Volume pumped", Kind.VOLUME, "the sum of each run's rate times its time")
            .assuming(CONDITIONS)
            .compute(() -> pumpedM3);
    Figure elapsed =
        time(
            "Time from the first stop to the last",
            cycles.stream().mapToDouble(cycle -> cycle.fill().si() + cycle.run().si()).sum());
    return Formula.quotient("Mean inflow", Kind.FLOW, pumped, elapsed);
  }

  private void warnOfInflow(Stream<Figure> inflows, Figure peak) {
    double greatest = inflows.filter(Figure::isKnown).mapToDouble(Figure::si).max().orElse(0);
    if (peak.isKnown() && peak.si() > 0 && greatest > ROUNDING * peak.si()) {
      String warning =
          "The greatest inflow in this log is %.0f%% over the peak flow, by which the pumps are checked. If they must carry it, state it as the 'peak' of the 'inflow' block.";
      double percent = 100 * (greatest / peak.si() - 1);
      station.context.remark(
          Diagnostic.warning(place, String.format(Locale.ROOT, warning, percent)));
    }
  }
}
