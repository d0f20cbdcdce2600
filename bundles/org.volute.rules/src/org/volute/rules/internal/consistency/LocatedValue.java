package org.volute.rules.internal.consistency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Named;
import org.volute.model.lift.Table;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.Property;
import org.volute.model.values.TableColumn;

/**
 * A stated value. Its place in the text is looked up only if it contradicts another value.
 *
 * @param label its name, starting with a capital
 * @param written the element of the model that states it
 */
record LocatedValue(String label, Quantity quantity, EObject written) {
  LocatedValue(String label, double si, Kind kind, EObject written) {
    this(label, new Quantity(si, kind), written);
  }

  /** Returns a measure under its property's label, or empty if it is left out or not known. */
  static Optional<LocatedValue> stated(@Nullable Measure measure) {
    if (measure == null || MeasureReader.isUnknown(measure)) {
      return Optional.empty();
    }
    String label = new Property(measure.eContainingFeature()).label();
    return Optional.of(new LocatedValue(label, MeasureReader.read(measure), measure));
  }

  /** Returns a measure whose label says what it belongs to, such as "Turn of its inlet". */
  static Optional<LocatedValue> stated(@Nullable Measure measure, String owner) {
    return stated(measure).map(value -> value.named(value.label + " of " + owner));
  }

  /** Returns a measure whose label names the element that holds it, such as "Rim level of MH-1". */
  static Optional<LocatedValue> qualified(@Nullable Measure measure) {
    EObject holder = measure;
    while (holder != null && !(holder instanceof Named)) {
      holder = holder.eContainer();
    }
    return holder instanceof Named named ? stated(measure, named.getName()) : stated(measure);
  }

  /** Returns one entry for each row of a table, which is empty if its cell is not known. */
  static List<Optional<LocatedValue>> column(
      @Nullable Table table, TableColumn heading, String label) {
    List<Optional<LocatedValue>> values = new ArrayList<>();
    if (table != null) {
      int column = heading.indexIn(table);
      for (Optional<Quantity> cell : heading.readAll(table)) {
        List<Measure> row = table.getRows().get(values.size()).getCells();
        values.add(cell.map(quantity -> new LocatedValue(label, quantity, row.get(column))));
      }
    }
    return values;
  }

  static Optional<LocatedValue> highest(Stream<Optional<LocatedValue>> values) {
    return values.flatMap(Optional::stream).max(Comparator.comparingDouble(LocatedValue::si));
  }

  static Optional<LocatedValue> lowest(Stream<Optional<LocatedValue>> values) {
    return values.flatMap(Optional::stream).min(Comparator.comparingDouble(LocatedValue::si));
  }

  double si() {
    return quantity.si();
  }

  LocatedValue named(String other) {
    return new LocatedValue(other, quantity, written);
  }

  /** Returns a value derived from this one, with the same kind and the same place in the text. */
  LocatedValue giving(String otherLabel, double otherSi) {
    return new LocatedValue(otherLabel, otherSi, quantity.kind(), written);
  }
}
