package org.volute.standards.owasso.internal;

import static org.volute.rules.Comparison.require;
import static org.volute.rules.Scope.CROSSING;
import static org.volute.rules.Scope.REACH;
import static org.volute.rules.Scope.SEWER;

import java.util.List;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Tolerance;
import org.volute.hydraulics.units.Unit;
import org.volute.rules.Check;
import org.volute.rules.Comparison;
import org.volute.rules.CrossingSubject;
import org.volute.rules.Outcome;
import org.volute.rules.Rule;
import org.volute.rules.Subject;

/** 0302.2.I to 0302.2.K: sewers that cross streams and streets. */
final class CrossingRules {
  private static final String AERIAL = "It is an aerial crossing.";
  private static final String BURIED = "It is a buried crossing.";
  private static final Check<Subject> EMBEDDED = SewerFacts.EMBEDMENT.atLeast(5, Unit.FOOT);

  static final List<Rule> ALL =
      List.of(
          Rule.shall(
                  "OW-creek-crossing-cover",
                  "0302.2.I.1",
                  "Under a creek, the pipe has 36 in of cover.")
              .on(CROSSING)
              .when(c -> !c.results().aerial(), AERIAL)
              .computed(c -> require(cover(c)).atLeast(36, Unit.INCH)),
          Rule.shall(
                  "OW-creek-crossing-pipe",
                  "0302.2.I.2",
                  "It is wrapped ductile iron with restrained joints, or PVC in a steel casing.")
              .on(CROSSING)
              .when(c -> !c.results().aerial(), AERIAL)
              .declared(c -> isIronOrCased(c, "restrained-joints", "polywrap")),
          Rule.shall(
                  "OW-creek-crossing-concrete-backfill",
                  "0302.2.I.2",
                  "Iron pipe lies in concrete up to 2 ft over it, which runs 5 ft into each bank.")
              .on(CROSSING)
              .when(c -> !c.results().aerial(), AERIAL)
              .when(c -> SewerPipeRules.isIron(c.reach()), "The pipe is not ductile iron.")
              .declared(SewerFacts.CONCRETE_COVER.atLeast(2, Unit.FOOT), EMBEDDED),
          Rule.shall(
                  "OW-creek-crossing-casing",
                  "0302.2.I.2",
                  "The casing of PVC runs 5 ft into each bank, and is anchored there.")
              .on(CROSSING)
              .when(c -> !c.results().aerial(), AERIAL)
              .when(c -> !SewerPipeRules.isIron(c.reach()), "The pipe is ductile iron.")
              .declared(EMBEDDED, SewerFacts.BUILD.includes("anchored")),
          Rule.shall(
                  "OW-creek-crossing-flow-unaffected",
                  "0302.2.I.3",
                  "The crossing does not disturb the stream's flow.")
              .reading("A pipe or its concrete that stands above the bed fails.")
              .on(CROSSING)
              .when(c -> !c.results().aerial(), AERIAL)
              .manualUnless(CrossingRules::staysUnderBed),
          Rule.shall(
                  "OW-creek-crossing-perpendicular",
                  "0302.2.I.4",
                  "It is as square to the stream as it can be.")
              .on(CROSSING)
              .when(c -> !c.results().aerial(), AERIAL)
              .manual(),
          Rule.shall(
                  "OW-sewer-parallel-to-stream",
                  "0302.2.I.5",
                  "Whatever runs beside a stream is clear of its channel, of any widening and of debris.")
              .on(SEWER)
              .manual(),
          Rule.shall(
                  "OW-creek-bank-restoration",
                  "0302.2.I.6",
                  "The banks get their old slope back, under concrete or riprap on fabric.")
              .on(CROSSING)
              .when(c -> !c.results().aerial(), AERIAL)
              .manual(),
          Rule.shall(
                  "OW-aerial-crossing-flood-clearance",
                  "0302.2.J.1",
                  "The underside of an aerial pipe is above the 50-year flood.")
              .reading(
                  "An exception that ODEQ grants is recorded as a waiver. A casing is not counted; raise the pipe by its depth.")
              .on(CROSSING)
              .when(c -> c.results().aerial(), BURIED)
              .computed(c -> require(underside(c)).above(c.results().flood50Year())),
          Rule.shall(
                  "OW-aerial-crossing-pipe",
                  "0302.2.J.2",
                  "It is ductile iron with restrained joints, or sleeved PVC.")
              .on(CROSSING)
              .when(c -> c.results().aerial(), BURIED)
              .declared(c -> isIronOrCased(c, "restrained-joints")),
          Rule.shall(
                  "OW-aerial-crossing-pier-location",
                  "0302.2.J.2",
                  "Concrete piers stand within 2 ft of its joints.")
              .on(CROSSING)
              .when(c -> c.results().aerial(), BURIED)
              .declared(
                  SewerFacts.BUILD.includes("concrete-piers"),
                  SewerFacts.PIER_OFFSET.atMost(2, Unit.FOOT)),
          Rule.shall("OW-aerial-crossing-anchorage", "0302.2.J.2", "It is anchored at both banks.")
              .on(CROSSING)
              .when(c -> c.results().aerial(), BURIED)
              .declared(SewerFacts.BUILD.includes("anchored")),
          Rule.shall(
                  "OW-aerial-crossing-bank-embedment",
                  "0302.2.J.2",
                  "The iron pipe or the casing runs 5 ft into each bank.")
              .on(CROSSING)
              .when(c -> c.results().aerial(), BURIED)
              .declared(EMBEDDED),
          Rule.shall(
                  "OW-aerial-crossing-expansion-joints",
                  "0302.2.J.2",
                  "It has expansion joints where it leaves the ground.")
              .on(CROSSING)
              .when(c -> c.results().aerial(), BURIED)
              .declared(SewerFacts.BUILD.includes("expansion-joints")),
          Rule.shall(
                  "OW-aerial-crossing-bank-protection",
                  "0302.2.J.3",
                  "The banks have concrete, or 12 in riprap on fabric.")
              .on(CROSSING)
              .when(c -> c.results().aerial(), BURIED)
              .declared(SewerFacts.BANKS.is("concrete", "riprap-12-in-on-fabric")),
          Rule.shall(
                  "OW-aerial-crossing-footing-depth",
                  "0302.2.J.4",
                  "The footings are at least 2 ft under the bed.")
              .on(CROSSING)
              .when(c -> c.results().aerial(), BURIED)
              .computed(
                  c ->
                      require(
                              Formula.difference(
                                  "Depth of the footings",
                                  Kind.LENGTH,
                                  c.results().bed(),
                                  c.results().footing()))
                          .atLeast(2, Unit.FOOT)
                          .fixedByLowering(
                              c.results().footing(),
                              () -> c.results().bed().si() - Unit.FOOT.toSi(2))),
          Rule.shall(
                  "OW-aerial-crossing-pier-stability",
                  "0302.2.J.4",
                  "The piers can neither heave, tip nor settle.")
              .on(CROSSING)
              .when(c -> c.results().aerial(), BURIED)
              .manual(),
          Rule.shall(
                  "OW-aerial-crossing-debris",
                  "0302.2.J.5",
                  "A pipe within 5 ft of the bed is built so that debris cannot lodge on it.")
              .on(CROSSING)
              .when(c -> c.results().aerial(), BURIED)
              .when(
                  c ->
                      Tolerance.compare(
                              underside(c).si() - c.results().bed().si(), Unit.FOOT.toSi(5))
                          <= 0,
                  "It is more than 5 ft over the bed.")
              .manual(),
          Rule.shall(
                  "OW-collector-street-sleeve",
                  "0302.2.K",
                  "Under a commercial or an industrial collector street, the sewer is sleeved.")
              .on(REACH)
              .when(SewerFacts.UNDER.lists("collector-street"), "It passes under no such street.")
              .declared(SewerFacts.PROTECTION.includes("sleeved")));

  private CrossingRules() {}

  private static Outcome isIronOrCased(CrossingSubject crossing, String... ofIron) {
    PipeResults pipe = SewerPipeRules.pipe(crossing.reach());
    return switch (pipe.material()) {
      case DUCTILE_IRON -> SewerFacts.BUILD.includes(ofIron).test(crossing);
      case PVC -> SewerFacts.BUILD.includes("steel-casing").test(crossing);
      default ->
          Outcome.notMet(
                  "The pipe is {}; it must be ductile iron or PVC.", pipe.material().description())
              .at(pipe.product().place());
    };
  }

  private static Figure cover(CrossingSubject crossing) {
    return SewerPipeRules.pipe(crossing.reach())
        .cover("under the creek", crossing.results().bed(), crossing.results().invert());
  }

  private static Outcome staysUnderBed(CrossingSubject crossing) {
    Comparison cover = require(cover(crossing));
    return (crossing.states(SewerFacts.CONCRETE_COVER)
            ? cover.atLeast(crossing.figure(SewerFacts.CONCRETE_COVER))
            : cover.atLeast(0, Unit.FOOT))
        .noting(() -> Text.of("What stands above the bed dams the stream."));
  }

  private static Figure underside(CrossingSubject crossing) {
    PipeResults pipe = SewerPipeRules.pipe(crossing.reach());
    Figure invert = crossing.results().invert();
    return Formula.of("Underside of the pipe", Kind.ELEVATION, "z - (OD - D) / 2")
        .with("z", invert)
        .with("OD", pipe.product().outside())
        .with("D", pipe.bore())
        .compute(() -> invert.si() - (pipe.product().outside().si() - pipe.bore().si()) / 2);
  }
}
