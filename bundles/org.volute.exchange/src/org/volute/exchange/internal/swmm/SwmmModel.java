package org.volute.exchange.internal.swmm;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.internal.inp.FrictionFormula;
import org.volute.exchange.internal.inp.InpText;
import org.volute.hydraulics.units.UnitSystem;

/**
 * A SWMM file that is being written, with the nodes of its manholes and wells, and their inflows.
 */
final class SwmmModel extends InpText {
  private final Map<String, String> nodes = new HashMap<>();
  private final Map<String, Double> inflowsM3s = new LinkedHashMap<>();

  SwmmModel(UnitSystem units) {
    super(units);
    section("OPTIONS", "");
    section("JUNCTIONS", ";Name Invert MaxDepth InitDepth SurDepth Ponded");
    section("OUTFALLS", ";Name Invert Type");
    section("STORAGE", ";Name Invert MaxDepth InitDepth Shape A1 A2 A0");
    section("CONDUITS", ";Name From To Length Roughness InOffset OutOffset");
    section("PUMPS", ";Name From To Curve Status Startup Shutoff");
    section("XSECTIONS", ";Link Shape Geom1 Geom2 Geom3 Geom4");
    section("LOSSES", ";Link Entry Exit Average FlapGate");
    section("CONTROLS", "");
    section("DWF", ";Node Constituent Baseline");
    section("CURVES", ";Name Type X Y");
    section("REPORT", "");
    section("COORDINATES", ";Node X Y");
  }

  void addInflow(String node, double flowM3s) {
    inflowsM3s.merge(node, flowM3s, Double::sum);
  }

  /** The node of a manhole or a well, if there is one of this name. */
  Optional<String> written(String name) {
    return Optional.ofNullable(nodes.get(name));
  }

  String node(String name) {
    return nodes.computeIfAbsent(name, key -> nodeIds.of(name, ""));
  }

  /** Writes a new outfall. SWMM lets only one link enter an outfall, so each link gets its own. */
  String outfall(String name, double invertM) {
    String id = nodeIds.of(name, "");
    row("OUTFALLS", id, length(invertM), "FREE");
    return id;
  }

  /** Writes a new outfall that holds a level, as a pressure main does. */
  String heldOutfall(String name, double invertM, double levelM) {
    String id = nodeIds.of(name, "");
    row("OUTFALLS", id, length(invertM), "FIXED", length(levelM));
    return id;
  }

  void conduit(
      String id,
      String from,
      String to,
      double lengthM,
      double n,
      Object inletOffset,
      Object outletOffset) {
    row("CONDUITS", id, from, to, length(lengthM), n, inletOffset, outletOffset);
    map.link(from, to, lengthM);
  }

  /** Adds the inflows and the options, and returns the whole file. */
  ExchangedText finish(String title, FrictionFormula friction) {
    if (friction == FrictionFormula.DARCY_WEISBACH) {
      remark(
          "SWMM approximates Colebrook-White, and takes the viscosity of water at about 68 F, so the flows will differ slightly.");
    }
    inflowsM3s.forEach(
        (node, flow) -> {
          if (flow > 1e-9) {
            row("DWF", node, "FLOW", flow(flow));
          }
        });
    Stream.of(
            "FLOW_UNITS " + flowUnit(),
            "FLOW_ROUTING DYNWAVE",
            "LINK_OFFSETS ELEVATION",
            "FORCE_MAIN_EQUATION " + friction.keyword,
            "START_DATE 01/01/2000",
            "END_DATE 01/02/2000",
            "REPORT_STEP 00:01:00",
            "ROUTING_STEP 0.5",
            "LENGTHENING_STEP 0.5",
            // SWMM's default is a manhole's area, which a node of a sealed main does not have.
            "MIN_SURFAREA " + (units == UnitSystem.US ? "1" : "0.0929"),
            "MAX_TRIALS 20")
        .forEach(option -> row("OPTIONS", (Object[]) option.split(" ")));
    Stream.of("NODES", "LINKS").forEach(kind -> row("REPORT", kind, "ALL"));
    return finish(title, "");
  }
}
