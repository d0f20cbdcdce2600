package org.volute.dsl.internal.checks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.NonNull;
import org.volute.dsl.internal.syntax.LiftScopes;
import org.volute.dsl.internal.syntax.Quoting;
import org.volute.model.internal.Spelling;
import org.volute.model.lift.Design;
import org.volute.model.lift.LiftPackage;
import org.volute.model.lift.Main;
import org.volute.model.lift.Named;
import org.volute.model.lift.PumpSet;
import org.volute.model.lift.Station;
import org.volute.model.source.Diagnostic;
import org.volute.model.source.Place;

/** Names are unique, and every reference names something. */
final class NameChecks {
  private NameChecks() {}

  static void check(Design design, Problems problems) {
    requireUnique(
        LiftScopes.visible(design, LiftPackage.Literals.PUMP_SET__PUMP), "pump", problems);
    requireUnique(design.getStations(), "station", problems);
    requireUnique(design.getMains(), "main", problems);
    Map<Main, Station> served = new HashMap<>();
    for (Station station : design.getStations()) {
      for (PumpSet set : station.getPumps()) {
        requireResolved(set, LiftPackage.Literals.PUMP_SET__PUMP, "pump", problems);
      }
      requireResolved(station, LiftPackage.Literals.STATION__DISCHARGE, "main", problems);
      Main main = station.getDischarge();
      Station other = main == null || main.eIsProxy() ? null : served.putIfAbsent(main, station);
      if (other != null) {
        problems.add(
            Diagnostic.error(
                problems.locator().of(station, LiftPackage.Literals.STATION__DISCHARGE),
                "Station %s already discharges to this main, and a shared main cannot be calculated."
                    .formatted(other.getName())));
      }
    }
  }

  private static void requireUnique(
      List<? extends @NonNull Named> elements, String noun, Problems problems) {
    Map<String, Named> seen = new HashMap<>();
    for (Named element : elements) {
      Named earlier = seen.putIfAbsent(element.getName(), element);
      if (element.getName().isBlank()) {
        problems.error(element, "A " + noun + " needs a name.");
      } else if (earlier != null) {
        Place other = problems.locator().of(earlier);
        problems.incomplete(
            element,
            "There is already a %s named %s, at %s:%d."
                .formatted(noun, Spelling.quote(element.getName()), other.file(), other.line()));
      }
    }
  }

  private static void requireResolved(
      EObject element, EReference reference, String noun, Problems problems) {
    if (element.eGet(reference) instanceof EObject target && target.eIsProxy()) {
      INode node = NodeModelUtils.findNodesForFeature(element, reference).getLast();
      String typed = Quoting.unquote(NodeModelUtils.getTokenText(node));
      List<String> known =
          LiftScopes.visible(element, reference).stream().map(Named::getName).toList();
      if (problems.textIsWhole() || Spelling.nearest(typed, known).isPresent()) {
        problems.unknown(
            element,
            reference,
            "No " + noun + " is named " + Spelling.quote(typed) + ".",
            typed,
            known);
      }
    }
  }
}
