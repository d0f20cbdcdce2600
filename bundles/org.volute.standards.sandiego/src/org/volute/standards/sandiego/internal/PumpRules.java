package org.volute.standards.sandiego.internal;

import static org.volute.rules.Comparison.require;
import static org.volute.rules.Scope.STATION;

import java.util.List;
import java.util.Set;
import org.volute.hydraulics.units.Unit;
import org.volute.rules.Outcome;
import org.volute.rules.Rule;
import org.volute.rules.StationSubject;

/** 10.1.6.A: the standard pump. */
final class PumpRules {

  static final List<Rule> ALL =
      List.of(
          Rule.shall(
                  "WAS-pump-type-vertical-non-clog",
                  "10.1.6.A.1",
                  "The pumps are vertical and non-clog, on extended shafts.")
              .reading("Another type in a retrofit is left to 10.1.6.G, and warns here.")
              .on(STATION)
              .declared(PumpRules::isStandard),
          Rule.shall("WAS-impeller-ductile-iron", "10.1.6.A.2", "The impeller is of ductile iron.")
              .on(STATION)
              .declared(MachineFacts.PUMP.includes("ductile-iron-impeller")),
          Rule.shall(
                  "WAS-wear-rings-stainless",
                  "10.1.6.A.2",
                  "The volute and the impeller have stainless wear rings.")
              .on(STATION)
              .declared(MachineFacts.PUMP.includes("stainless-wear-rings")),
          Rule.shall(
                  "WAS-shaft-material",
                  "10.1.6.A.2",
                  "The shaft is of Type 316 steel, with a 400-series sleeve.")
              .on(STATION)
              .declared(MachineFacts.PUMP.includes("shaft-316", "sleeve-400")),
          Rule.shall(
                  "WAS-pump-epoxy-coating",
                  "10.1.6.A.2",
                  "Powder epoxy coats the impeller, the bowl and the passages.")
              .on(STATION)
              .declared(MachineFacts.PUMP.includes("powder-epoxy")),
          Rule.shall(
                  "WAS-pump-fasteners",
                  "10.1.6.A.2",
                  "The impeller's fasteners, all wetted ones and the casing bolts are Type 316.")
              .on(STATION)
              .declared(MachineFacts.PUMP.includes("fasteners-316")),
          Rule.shall(
                  "WAS-pump-hand-holes",
                  "10.1.6.A.2",
                  "The volute and the suction inlet have hand holes.")
              .on(STATION)
              .declared(MachineFacts.PUMP.includes("hand-holes")),
          Rule.shall("WAS-solids-passage", "10.1.6.A.3", "A pump passes a sphere of 3 in.")
              .on(STATION)
              .declared(Pumps.each(line -> require(line.model().solids()).atLeast(3, Unit.INCH))),
          Rule.shall(
                  "WAS-seal-type",
                  "10.1.6.A.4",
                  "The seal is one cartridge that can be rebuilt, cooled by the pumped water in a box under pressure.")
              .reading(
                  "Where 10.1.6.F brings a split seal or potable seal water, the difference only warns.")
              .on(STATION)
              .when(Pumps.built(Pumps.Build.EXTENDED_SHAFT), "Its pumps have no extended shafts.")
              .declared(
                  MachineFacts.SEAL.includes("rebuildable", "positive-pressure"),
                  s -> unlessSplit(s, "single-cartridge"),
                  PumpRules::isCooled),
          Rule.shall(
                  "WAS-seal-materials",
                  "10.1.6.A.4",
                  "Its fixed parts are stainless, and silicon carbide runs on carbon.")
              .on(STATION)
              .when(Pumps.built(Pumps.Build.EXTENDED_SHAFT), "Its pumps have no extended shafts.")
              .declared(MachineFacts.SEAL.includes("stainless", "carbide-on-carbon")),
          Rule.shall("WAS-seal-make", "10.1.6.A.4", "It is of one of the two named makes.")
              .on(STATION)
              .when(Pumps.built(Pumps.Build.EXTENDED_SHAFT), "Its pumps have no extended shafts.")
              .declared(s -> unlessSplit(s, "approved-make")),
          Rule.shall(
                  "WAS-pump-gauges",
                  "10.1.6.A.5",
                  "Each pump has a compound gauge on its suction and a gauge on its discharge.")
              .on(STATION)
              .when(Pumps::hasDryWell, "It has no dry well.")
              .declared(
                  MachineFacts.MOUNTING.includes("compound-suction-gauge", "discharge-gauge")),
          Rule.shall(
                  "WAS-gauge-assembly",
                  "10.1.6.A.5",
                  "The gauges stand clear of the piping, with the valves, hose, seal and damper that the clause lists.")
              .on(STATION)
              .when(Pumps::hasDryWell, "It has no dry well.")
              .manual(),
          Rule.shall(
                  "WAS-pump-base-monolithic", "10.1.6.A.6", "The bases are poured with the floor.")
              .on(STATION)
              .when(Pumps::hasDryWell, "It has no dry well.")
              .manual(),
          Rule.shall(
                  "WAS-pump-base-chamfer",
                  "10.1.6.A.6",
                  "Their edges have a chamfer of 1 in or more.")
              .on(STATION)
              .when(Pumps::hasDryWell, "It has no dry well.")
              .declared(MachineFacts.CHAMFER.atLeast(1, Unit.INCH)),
          Rule.shall(
                  "WAS-pump-anchor-bolts",
                  "10.1.6.A.7",
                  "The anchor bolts are of Type 316 and cast in place.")
              .on(STATION)
              .declared(MachineFacts.MOUNTING.includes("cast-in-anchors-316")),
          Rule.shall(
                  "WAS-pump-drain",
                  "10.1.6.A.8",
                  "Each suction elbow has a 2 in drain with a valve, a cap and a cam coupling, and a hose is at hand.")
              .on(STATION)
              .when(Pumps::hasDryWell, "It has no dry well.")
              .declared(MachineFacts.MOUNTING.includes("cam-drain-2-in", "drain-hose")));

  private PumpRules() {}

  private static Outcome isStandard(StationSubject station) {
    if (Pumps.builds(station).equals(Set.of(Pumps.Build.EXTENDED_SHAFT))) {
      return MachineFacts.PUMP.includes("vertical-non-clog").test(station);
    }
    Outcome other =
        Outcome.notMet("Not every pump is a dry-pit pump on an extended shaft.")
            .at(Pumps.place(station));
    return OtherPumpRules.isAllowed(station).status() == Outcome.Status.NOT_MET
        ? other
        : other.orReferred("The Agency must accept the type.");
  }

  private static Outcome unlessSplit(StationSubject station, String feature) {
    Outcome outcome = MachineFacts.SEAL.includes(feature).test(station);
    return outcome.status() == Outcome.Status.NOT_MET
            && MachineFacts.SEAL.lists("split").test(station)
            && Pumps.isLarge(station)
        ? outcome.orReferred("The District Engineer may approve a split seal in a large station.")
        : outcome;
  }

  private static Outcome isCooled(StationSubject station) {
    Outcome outcome = MachineFacts.SEAL.includes("product-cooled").test(station);
    return outcome.status() == Outcome.Status.NOT_MET
            && PlanningFacts.EQUIPMENT.lists("seal-water").test(station)
        ? outcome.orReferred("The District Engineer may approve potable seal water in its place.")
        : outcome;
  }
}
