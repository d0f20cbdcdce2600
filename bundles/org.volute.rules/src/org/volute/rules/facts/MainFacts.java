package org.volute.rules.facts;

import java.util.List;
import org.volute.hydraulics.units.Kind;
import org.volute.rules.AmountFact;
import org.volute.rules.Fact;
import org.volute.rules.FactGroup;
import org.volute.rules.Scope;
import org.volute.rules.YesNoFact;

/** A force main. */
public final class MainFacts {
  private static final FactGroup GROUP = new FactGroup("Force main", Scope.MAIN);

  public static final YesNoFact TRACER_WIRE =
      GROUP.yesNo(
          "main.tracer-wire",
          "Tracer wire",
          "Whether tracer wire is specified along all of the main.");
  public static final AmountFact MANHOLE_FLOW_LINE =
      GROUP.quantity(
          "main.manhole-flow-line",
          Kind.ELEVATION,
          "Receiving flow line",
          "The elevation of the flow line in the manhole that the main enters.");

  static final List<Fact> ALL = GROUP.declared();

  private MainFacts() {}
}
