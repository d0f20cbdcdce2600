package org.volute.rules.internal.consistency;

import java.util.List;
import org.volute.model.internal.Locator;
import org.volute.model.lift.Design;
import org.volute.rules.Contradiction;
import org.volute.rules.CrossCheck;

/** The relations that hold in any design, whatever its standard. */
public final class Consistency {
  /** Those that involve the common facts or calculated results. */
  public static final List<CrossCheck> COMMON = List.of();

  private Consistency() {}

  /** The contradictions among the values of the model, which need no calculation. */
  public static List<Contradiction> ofModel(Design design, Locator locator) {
    return new ModelValues(locator).found(design);
  }
}
