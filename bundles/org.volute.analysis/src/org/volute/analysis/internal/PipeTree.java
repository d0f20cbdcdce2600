package org.volute.analysis.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SequencedMap;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.internal.system.PumpNetwork;
import org.volute.model.lift.Design;
import org.volute.model.lift.Main;
import org.volute.model.lift.Station;

/** The pieces of main that share one outlet, numbered as the solvers need them. */
final class PipeTree {
  /** The main that has the outlet. */
  final MainLayout root;

  /** Each before any that joins it. */
  final List<MainLayout> mains = new ArrayList<>();

  /** Each after the one that it drains into. */
  final List<Piece> pieces = new ArrayList<>();

  /** Each station, and the piece that it feeds. */
  final SequencedMap<Plant, Piece> feeds = new LinkedHashMap<>();

  private final Map<Piece, Integer> indexes = new HashMap<>();

  private PipeTree(MainLayout root, Pumping pumping, Context context) {
    this.root = root;
    mains.add(root);
    for (int i = 0; i < mains.size(); i++) {
      MainLayout main = mains.get(i);
      for (Piece piece : main.pieces.get().reversed()) {
        indexes.put(piece, pieces.size());
        pieces.add(piece);
      }
      context
          .paths()
          .upstreamOf(main.main, Station.class)
          .forEach(station -> feeds.put(pumping.plant(station), main.pieces.get().getFirst()));
      context.paths().upstreamOf(main.main, Main.class).stream()
          .filter(spur -> !pumping.plantsOn(spur).isEmpty())
          .map(pumping::layout)
          .forEach(mains::add);
    }
  }

  /**
   * Every tree that a station feeds, each before the one that it leads to. A second main is a tree
   * of its own.
   *
   * @throws GapException with all that the pumps and mains lack in a case
   */
  static List<PipeTree> all(
      Design design, Pumping pumping, Context context, SystemCase systemCase) {
    if (design.getStations().isEmpty()) {
      Result.require(
          Result.missing(
                  context.place(design),
                  "The design has no station. Gravity and low-pressure sewers are not run through time.")
              .gaps());
    }
    Result.require(
        design.getStations().stream()
            .map(pumping::plant)
            .flatMap(plant -> pumping.gaps(plant, systemCase))
            .toList());
    return context.paths().downstreamOrder().stream()
        .filter(Main.class::isInstance)
        .map(Main.class::cast)
        .filter(main -> main.getJoins() == null && !pumping.plantsOn(main).isEmpty())
        .map(main -> new PipeTree(pumping.layout(main), pumping, context))
        .toList();
  }

  int indexOf(Piece piece) {
    return Objects.requireNonNull(indexes.get(piece));
  }

  /** The index of what a piece drains into. */
  int downstreamOf(Piece piece) {
    return piece.next.map(this::indexOf).orElse(PumpNetwork.OUTLET);
  }

  /** Whether it is a station's second main. */
  boolean isTwin() {
    return feeds.firstEntry().getKey().secondMain.filter(root::equals).isPresent();
  }
}
