package org.volute.engine.internal.advice;

import static org.volute.model.lift.LiftPackage.Literals.PIPE__BORE;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__MATERIAL;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__SIZE;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__DIAMETER;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.volute.dsl.load.DesignCopy;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.lift.Design;
import org.volute.model.lift.Detail;
import org.volute.model.lift.Inverts;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Row;
import org.volute.model.lift.Table;
import org.volute.model.lift.WetWell;
import org.volute.model.source.Place;
import org.volute.model.values.BadValueException;
import org.volute.model.values.MarkedLength;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.NumberReader;
import org.volute.model.values.Property;
import org.volute.model.values.TableColumn;
import org.volute.model.values.UsualDetails;
import org.volute.model.values.ValueRange;
import org.volute.rules.Change;

/** Finds, in a copy of the design, the value or the pipe that a change refers to. */
final class AdjustableValueFinder {
  private static final List<ValueRange> WHOLE =
      List.of(ValueRange.WHOLE, ValueRange.COUNT, ValueRange.PUMPS, ValueRange.STAGES);
  private static final List<Unit> METRIC_LENGTHS =
      List.of(Unit.METRE, Unit.MILLIMETRE, Unit.CENTIMETRE);

  private final DesignCopy copy;
  private final Map<Place, EObject> elements = new HashMap<>();
  private final Map<Measure, AdjustableValue> inputs = new HashMap<>();

  AdjustableValueFinder(DesignCopy copy) {
    this.copy = copy;
    for (Design file : copy.files()) {
      file.eContents().forEach(this::index);
    }
    UsualDetails.of(copy.model()).forEach(this::index);
  }

  /** Indexes elements by place. A table from a sheet is skipped, as it has no text to change. */
  private void index(EObject element) {
    if (element instanceof Table table && table.getSource() != null) {
      return;
    }
    elements.put(
        element instanceof Pipe
            ? copy.locator().of(element, PIPE__MATERIAL)
            : copy.locator().of(element),
        element);
    element.eContents().forEach(this::index);
  }

  private Optional<EObject> elementOf(Change change) {
    return change.place().map(elements::get);
  }

  /** The pipe, if the change is to a pipe or to its nominal size or its bore. */
  Optional<Pipe> pipeOf(Change change) {
    EObject found = change.keyword().isEmpty() ? elementOf(change).orElse(null) : null;
    if (found != null
        && (found.eContainingFeature() == PIPE__SIZE || found.eContainingFeature() == PIPE__BORE)) {
      found = found.eContainer();
    }
    return found instanceof Pipe pipe && PipeOptions.isKnown(pipe)
        ? Optional.of(pipe)
        : Optional.empty();
  }

  /** The value, if it is written in the design's text or can be added to it. */
  Optional<AdjustableValue> of(Change change) {
    Optional<EObject> element = elementOf(change);
    if (change.keyword().isPresent()) {
      return element
          .map(found -> found instanceof Measure ? found.eContainer() : found)
          .flatMap(block -> added(block, change));
    }
    return element
        .filter(Measure.class::isInstance)
        .map(Measure.class::cast)
        .filter(measure -> !MeasureReader.isUnknown(measure))
        .flatMap(measure -> stated(measure, change));
  }

  /** Returns a set point, an inlet or an invert as a value that can be moved. */
  AdjustableValue ofLevel(Measure level) {
    return inputs.computeIfAbsent(
        level, key -> read(level, levelName(level), Kind.ELEVATION, false));
  }

  /** The last elevation of a profile that is written in the design. */
  Optional<AdjustableValue> ofEnd(@Nullable Table profile) {
    if (profile == null || profile.getSource() != null || profile.getRows().isEmpty()) {
      return Optional.empty();
    }
    Measure cell =
        profile.getRows().getLast().getCells().get(TableColumn.ELEVATION.indexIn(profile));
    return Optional.of(
        inputs.computeIfAbsent(
            cell, key -> read(cell, "profile's last elevation", Kind.ELEVATION, false)));
  }

  private Optional<AdjustableValue> stated(Measure measure, Change change) {
    Kind kind = change.present().kind();
    Property property = new Property(measure.eContainingFeature());
    if (property.kind().orElse(null) == Kind.ELEVATION
        && (measure.eContainer() instanceof WetWell || measure.eContainer() instanceof Inverts)) {
      return Optional.of(ofLevel(measure));
    }
    boolean count =
        WHOLE.contains(property.range())
            || measure.eContainer() instanceof Detail
                && kind == Kind.RATIO
                && change.present().si() % 1 == 0
                && change.guessSi().orElse(0) % 1 == 0;
    String name =
        measure.eContainingFeature() == WET_WELL__DIAMETER ? "well's diameter" : change.name();
    try {
      return Optional.of(inputs.computeIfAbsent(measure, key -> read(measure, name, kind, count)));
    } catch (BadValueException e) {
      return Optional.empty(); // the figure is only marked there, and measures something else
    }
  }

  private static AdjustableValue read(Measure measure, String name, Kind kind, boolean count) {
    String typed = measure.getUnit();
    if (measure.eContainer() instanceof Row row) {
      Table table = (Table) row.eContainer();
      typed = table.getColumns().get(row.getCells().indexOf(measure)).getUnit();
    }
    Unit unit = typed == null ? impliedUnit(measure, kind) : MeasureReader.unit(typed, kind);
    Measure alone = EcoreUtil.copy(measure);
    if (!MarkedLength.isMarked(measure.getNumber())) {
      alone.setUnit(typed == null && kind == Kind.STATIONING ? unit.symbol() : typed);
    }
    return new AdjustableValue(
        measure.eContainer(),
        measure.eContainingFeature(),
        Optional.of(measure),
        name,
        kind,
        unit,
        typed == null ? unit.symbol() : typed,
        MeasureReader.read(alone, kind).si(),
        count);
  }

  /** Returns the unit of a value without a unit word: stationing, a mark as in 8", or a number. */
  private static Unit impliedUnit(Measure measure, Kind kind) {
    String number = measure.getNumber();
    if (kind.dimension() != Unit.FOOT.dimension()) {
      return kind.unit(UnitSystem.US);
    }
    return NumberReader.stationingUnit(number)
        .or(() -> MarkedLength.parse(number).map(MarkedLength::unit))
        .orElse(Unit.INCH);
  }

  private static Optional<AdjustableValue> added(EObject block, Change change) {
    Kind kind = change.present().kind();
    Unit unit = kind.unit(isMetric(block) ? UnitSystem.SI : UnitSystem.US);
    for (Property property : Property.allOf(block.eClass())) {
      EStructuralFeature feature = property.feature();
      if (property.keyword().equals(change.keyword().orElseThrow())
          && property.kind().filter(k -> k.dimension() == kind.dimension()).isPresent()
          && !feature.isMany()
          && !block.eIsSet(feature)) {
        double si = change.present().si();
        String name = change.name();
        return Optional.of(
            new AdjustableValue(
                block, feature, Optional.empty(), name, kind, unit, unit.symbol(), si, false));
      }
    }
    return Optional.empty();
  }

  /** Whether the nearest length that is written in or around a block is metric. */
  private static boolean isMetric(EObject block) {
    return Stream.iterate(block, Objects::nonNull, EObject::eContainer)
        .flatMap(element -> element.eContents().stream())
        .flatMap(
            each ->
                each instanceof Measure value ? Stream.ofNullable(value.getUnit()) : Stream.empty())
        .flatMap(typed -> Unit.parse(typed).stream())
        .filter(unit -> unit.dimension() == Unit.FOOT.dimension())
        .findFirst()
        .filter(METRIC_LENGTHS::contains)
        .isPresent();
  }

  private static String levelName(Measure level) {
    String label = new Property(level.eContainingFeature()).label().toLowerCase(Locale.ROOT);
    if (!(level.eContainer() instanceof WetWell well) || well.getLagOn().size() < 2) {
      return label;
    }
    int lag = Math.max(well.getLagOn().indexOf(level), well.getLagOff().indexOf(level));
    return lag < 0 ? label : label + " of pump " + (lag + 2);
  }

  static String nameOf(Reach reach) {
    return "reach " + reach.getFrom().getName() + " to " + reach.getTo().getName();
  }
}
