package org.volute.analysis.internal.lowpressure;

import static org.volute.model.lift.LiftPackage.Literals.NETWORK__CONFIDENCE;
import static org.volute.model.lift.LiftPackage.Literals.NETWORK__DESIGN_FLOW;
import static org.volute.model.lift.LiftPackage.Literals.NETWORK__FLOW_BASE;
import static org.volute.model.lift.LiftPackage.Literals.NETWORK__FLOW_EACH;
import static org.volute.model.lift.LiftPackage.Literals.NETWORK__SIMULTANEOUS;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.internal.input.StatedValues;
import org.volute.analysis.results.HomeResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.pump.MonotoneCubic;
import org.volute.hydraulics.pump.SimultaneousPumps;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.model.lift.Coincident;
import org.volute.model.lift.Network;
import org.volute.model.lift.Table;
import org.volute.model.source.Place;
import org.volute.model.values.TableColumn;

/** How many pumps run at once, for a number that are connected. The design chooses the method. */
final class RunningPumps {
  private static final String USUAL_FLOW = "Usual flow of a pump";

  private final Network network;
  private final StatedValues stated;
  private final Result<NavigableMap<Integer, Figure>> table;
  private final Figure pumpFlow;
  private final Figure peakEach;
  private final Map<Integer, Figure> known = new ConcurrentHashMap<>();

  RunningPumps(Network network, StatedValues stated, List<NetworkHomes.Installation> kinds) {
    this.network = network;
    this.stated = stated;
    table = Result.attempt(this::read);
    pumpFlow =
        stated
            .find(NETWORK__DESIGN_FLOW)
            .orElseGet(() -> Figure.attempt(USUAL_FLOW, Kind.FLOW, () -> usualFlow(kinds)));
    List<HomeResults> homes = kinds.stream().map(NetworkHomes.Installation::results).toList();
    int count = Math.max(1, homes.stream().mapToInt(HomeResults::count).sum());
    peakEach =
        Formula.of("Mean peak daily flow of a home", Kind.FLOW, "sum(...) / " + count)
            .withAll(
                homes.stream().map(home -> ZoneLoads.times(home.count(), home.peak())).toList())
            .compute(
                () ->
                    homes.stream().mapToDouble(home -> home.peak().si() * home.count()).sum()
                        / count);
  }

  private Figure usualFlow(List<NetworkHomes.Installation> kinds) {
    MonotoneCubic curve =
        (kinds.isEmpty()
                ? stated.<MonotoneCubic>missing(NETWORK__DESIGN_FLOW)
                : kinds.getFirst().curve())
            .get();
    return Figure.assumed(
        USUAL_FLOW,
        new Quantity((curve.firstX() + curve.lastX()) / 2, Kind.FLOW),
        "To count the running pumps, each gives {}, the middle of its curve.");
  }

  private NavigableMap<Integer, Figure> read() {
    Table rows = network.getSimultaneous();
    if (rows == null || rows.getRows().isEmpty()) {
      return stated
          .<NavigableMap<Integer, Figure>>missing(
              NETWORK__SIMULTANEOUS,
              Text.of(
                  "Add a 'simultaneous' table to {}, or name a 'method' for the number of running pumps.",
                  stated.where()))
          .get();
    }
    NavigableMap<Integer, Figure> read = new TreeMap<>();
    List<Optional<Quantity>> connected = TableColumn.CONNECTED.readAll(rows);
    List<Optional<Quantity>> running = TableColumn.RUNNING.readAll(rows);
    for (int i = 0; i < connected.size(); i++) {
      int upTo = (int) connected.get(i).orElseThrow().si();
      Place place = stated.context().place(rows.getRows().get(i));
      read.put(
          upTo,
          Figure.stated("Pumps running of up to " + upTo, running.get(i).orElseThrow(), place));
    }
    return read;
  }

  Text method() {
    if (!network.isSetMethod()) {
      return Text.of("The number of running pumps is from the designer's table.");
    }
    return Text.of(
        network.getMethod() == Coincident.PROBABILITY
            ? "The number of running pumps is from a binomial model, in which each runs by itself for its peak daily flow's share of the time. No standard prescribes it."
            : "The number of running pumps is the fewest that give Q = A N + B. No standard prescribes that.");
  }

  /** The number of running pumps: from one up to all, or zero if none is connected. */
  Figure of(int connected) {
    return known.computeIfAbsent(
        connected, key -> Figure.attempt("Pumps running", Kind.RATIO, () -> count(connected)));
  }

  private Figure count(int connected) {
    String label = "Pumps running of " + connected;
    if (connected == 0) {
      return Figures.zero(label, Kind.RATIO, "none is connected");
    }
    if (network.isSetMethod()) {
      return network.getMethod() == Coincident.PROBABILITY
          ? probable(label, connected)
          : rational(label, connected);
    }
    Map.Entry<Integer, Figure> row = table.get().ceilingEntry(connected);
    if (row == null) {
      return Gaps.failMissing(
          stated.context().place(network.getSimultaneous()),
          "Extend the 'simultaneous' table of {}, which ends at {} connected.",
          network.getName(),
          table.get().lastKey());
    }
    return Formula.of(label, Kind.RATIO, "min(..., " + connected + ")")
        .withAll(List.of(row.getValue()))
        .compute(() -> Math.min(connected, row.getValue().si()));
  }

  private Figure probable(String label, int connected) {
    Figure confidence =
        stated.orAssume(
            NETWORK__CONFIDENCE,
            new Quantity(0.99, Kind.PERCENT),
            "The number of running pumps is not exceeded for {} of the peak period.");
    return Formula.of(
            label, Kind.RATIO, "the binomial quantile at {c}, for pumps of {q} that each lift {Q}")
        .with("c", confidence)
        .with("Q", peakEach)
        .with("q", pumpFlow)
        .assuming(List.of(method()))
        .compute(
            () ->
                Math.max(
                    1,
                    SimultaneousPumps.running(
                        connected, peakEach.si() / pumpFlow.si(), confidence.si())));
  }

  private Figure rational(String label, int connected) {
    Figure each =
        stated.orAssume(
            NETWORK__FLOW_EACH, Kind.FLOW.of(0.5, Unit.GPM), "In Q = A N + B, A is {}.");
    Figure base =
        stated.orAssume(NETWORK__FLOW_BASE, Kind.FLOW.of(20, Unit.GPM), "In Q = A N + B, B is {}.");
    return Formula.of(
            label,
            Kind.RATIO,
            "min(" + connected + ", max(1, ceil((" + connected + " x A + B) / q)))")
        .with("A", each)
        .with("B", base)
        .with("q", pumpFlow)
        .assuming(List.of(method()))
        .compute(
            () ->
                Math.clamp(
                    Math.ceil((connected * each.si() + base.si()) / pumpFlow.si() - 1e-9),
                    1,
                    connected));
  }
}
