package org.volute.rules.internal.consistency;

import java.util.List;
import org.volute.model.internal.Locator;
import org.volute.model.lift.Design;
import org.volute.rules.Contradiction;

/** Reads the model's values as figures. */
record ModelValues(Locator locator) {
  List<Contradiction> found(Design design) {
    return design.getPumps().stream()
        .<Contradiction>flatMap(pump -> java.util.stream.Stream.empty())
        .toList();
  }
}
