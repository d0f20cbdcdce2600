package org.volute.rules.internal;

import java.util.List;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.source.Place;

/** A fact's value, read and found valid. */
sealed interface FactValue {
  /** Where it is written. */
  Place place();

  /** A quantity or a count. */
  record Amount(Quantity quantity, Place place) implements FactValue {}

  /** An answer, a choice, the members of a set, or a text. */
  record Words(List<String> words, Place place) implements FactValue {}
}
