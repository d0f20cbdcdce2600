package org.volute.exchange.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.lift.Design;
import org.volute.model.lift.Main;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Node;
import org.volute.model.topology.FlowPaths;
import org.volute.model.values.TableColumn;

/** Finds whether a design is laid out in feet or in meters. */
public final class PlanUnits {
  private PlanUnits() {}

  /** The units of the first coordinate, or else of the first length of a main or a sewer. */
  public static Optional<UnitSystem> of(Design design) {
    List<EObject> elements = new FlowPaths(design).elements();
    Stream<Optional<Unit>> lengths =
        elements.stream()
            .flatMap(element -> PlanLayout.pipesOf(element).stream())
            .map(pipe -> unit(pipe.getLength()));
    return Stream.concat(elements.stream().map(PlanUnits::ofCoordinates), lengths)
        .flatMap(Optional::stream)
        .findFirst()
        .map(unit -> unit.symbol().endsWith("m") ? UnitSystem.SI : UnitSystem.US);
  }

  private static Optional<Unit> ofCoordinates(EObject element) {
    if (element instanceof Main main) {
      return Optional.ofNullable(main.getRoute()).flatMap(TableColumn.EASTING::unitIn);
    }
    return element instanceof Node node ? unit(node.getEasting()) : Optional.empty();
  }

  private static Optional<Unit> unit(@Nullable Measure measure) {
    return measure == null
        ? Optional.empty()
        : Optional.ofNullable(measure.getUnit()).flatMap(Unit::parse);
  }
}
