package org.volute.analysis.internal.station;

import static org.volute.model.lift.LiftPackage.Literals.INVERTS__DOWNSTREAM;
import static org.volute.model.lift.LiftPackage.Literals.MAIN__OUTLET;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__INLET;
import static org.volute.model.lift.LiftPackage.Literals.ZONE__OUTLET;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.internal.input.StatedValues;
import org.volute.analysis.internal.pipe.ProfileReader;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.hydraulics.units.Kind;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.lift.Inflow;
import org.volute.model.lift.Main;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Station;
import org.volute.model.lift.Zone;
import org.volute.model.source.Place;

/** The pipes that enter a wet well. */
final class WellInlets {
  private final Station station;
  private final StatedValues well;
  private final AnalysisContext context;
  private final List<EObject> pipes;
  private final List<Figure> sewers = new ArrayList<>();
  private final List<Figure> outlets = new ArrayList<>();

  WellInlets(Station station, StatedValues well) {
    this.station = station;
    this.well = well;
    context = well.context();
    pipes = context.paths().upstreamOf(station).stream().flatMap(this::withTwin).toList();
    for (EObject pipe : pipes) {
      switch (pipe) {
        case Reach reach -> sewers.add(ProfileReader.invert(reach, INVERTS__DOWNSTREAM, context));
        case Main main -> outlets.add(context.readNamed(main, "main").get(MAIN__OUTLET));
        default -> outlets.add(context.readNamed((Zone) pipe, "zone").get(ZONE__OUTLET));
      }
    }
  }

  private Stream<EObject> withTwin(EObject pipe) {
    return Stream.concat(
        Stream.of(pipe),
        context.paths().upstreamOf(pipe, Station.class).stream()
            .flatMap(source -> Stream.ofNullable(source.getSecondMain())));
  }

  /** Whether the station has an inflow of its own, but no reach by which that could enter. */
  private boolean hasUndrawnSewer() {
    Inflow inflow = station.getInflow();
    return sewers.isEmpty()
        && inflow != null
        && (inflow.getAverage() != null || !inflow.getLoads().isEmpty());
  }

  List<Place> places() {
    Optional<Figure> other =
        well.find(WET_WELL__INLET)
            .filter(own -> hasUndrawnSewer() && !outlets.isEmpty())
            .filter(own -> outlets.stream().allMatch(outlet -> differ(own, outlet)));
    return Stream.concat(pipes.stream().map(context::place), other.flatMap(Figure::place).stream())
        .toList();
  }

  private static boolean differ(Figure one, Figure other) {
    return one.isKnown() && other.isKnown() && one.value().compareWith(other.value()) != 0;
  }

  /** The lowest invert of all the pipes that enter, the stated inlet included. */
  Figure lowest() {
    if (pipes.isEmpty()) {
      return well.get(WET_WELL__INLET);
    }
    Optional<Figure> own =
        hasUndrawnSewer() ? Optional.of(well.get(WET_WELL__INLET)) : well.find(WET_WELL__INLET);
    List<Figure> drawn = Stream.concat(sewers.stream(), outlets.stream()).toList();
    if (own.isPresent() && !sewers.isEmpty()) {
      remarkIfApart(own.get(), Figure.least(sewers), Figure.least(drawn));
    }
    return Formula.of("Inlet invert", Kind.ELEVATION, "min(...)")
        .withAll(own.stream().toList())
        .withAll(drawn)
        .least();
  }

  private void remarkIfApart(Figure own, Figure lowestReach, Figure lowestPipe) {
    if (differ(own, lowestReach) && differ(own, lowestPipe)) {
      context.remark(
          Diagnostic.warning(
              own.place().orElseThrow(),
              "The lowest reach enters at another level, on line %d. The lower of the two is used."
                  .formatted(lowestReach.place().orElseThrow().line())));
    }
  }
}
