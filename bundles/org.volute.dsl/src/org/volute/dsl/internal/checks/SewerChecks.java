package org.volute.dsl.internal.checks;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volute.model.lift.Crossing;
import org.volute.model.lift.Design;
import org.volute.model.lift.Inflow;
import org.volute.model.lift.Inverts;
import org.volute.model.lift.Manhole;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Network;
import org.volute.model.lift.Node;
import org.volute.model.lift.Outfall;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Service;
import org.volute.model.lift.Sewer;
import org.volute.model.lift.Siphon;
import org.volute.model.lift.Station;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.ReachFall;

/** Checks that a reach falls, lies under its rims, and states only what gravity flow uses. */
final class SewerChecks {
  private SewerChecks() {}

  /** Checks the peaking of every sewer and station, and what discharges to each outfall. */
  static void check(Design design, ErrorCollector errors) {
    errors.warnOfEach(
        design.getSewers().stream()
            .flatMap(sewer -> sewer.getReaches().stream())
            .filter(reach -> reach.isAsBuilt() && ReachFall.isFlatOrRising(reach))
            .toList(),
        reach ->
            "This reach lies flat or rises, so it has no capacity, and the grade line above it is not calculated.",
        "Counting this one, %,d more reaches lie flat or rise. None of them has a capacity.");
    for (Sewer sewer : design.getSewers()) {
      checkPeaking(sewer.isSetPeakingFormula(), sewer.getPeaking(), sewer.getPerPerson(), errors);
    }
    for (Station station : design.getStations()) {
      if (station.getInflow() instanceof Inflow inflow) {
        checkPeaking(
            inflow.isSetPeakingFormula(), inflow.getPeaking(), inflow.getPerPerson(), errors);
      }
    }
    design.getMains().forEach(main -> checkOutlet(main.getOutlet(), main.getDischarge(), errors));
    for (Network network : design.getNetworks()) {
      network
          .getZones()
          .forEach(zone -> checkOutlet(zone.getOutlet(), zone.getDischarge(), errors));
    }
  }

  private static void checkPeaking(
      boolean byFormula,
      @Nullable Measure factor,
      @Nullable Measure perPerson,
      ErrorCollector errors) {
    if (byFormula && factor != null) {
      errors.error(factor, "'peaking' is stated as both a number and a formula. Keep one.");
    }
    if (!byFormula && perPerson != null) {
      errors.incomplete(
          perPerson, "'per-person' is used only with 'peaking harmon' or 'peaking babbitt'.");
    }
  }

  /** Pumps lift to their outlet, so a higher tailwater would add head that is not counted. */
  private static void checkOutlet(
      @Nullable Measure outlet, @Nullable Node end, ErrorCollector errors) {
    if (outlet != null
        && end instanceof Outfall outfall
        && ErrorCollector.order(outlet, outfall.getTailwater()) < 0) {
      errors.error(
          outlet,
          "This outlet is under the tailwater of %s, which is at %s. State that level as the outlet, since the pumps must lift to it."
              .formatted(outfall.getName(), MeasureReader.text(outfall.getTailwater())));
    }
  }

  static void check(Reach reach, ErrorCollector errors) {
    Pipe pipe = reach.getPipe();
    Siphon siphon = reach.getSiphon();
    if (siphon != null) {
      checkSiphon(reach, siphon, errors);
    }
    if (pipe != null) {
      String message =
          siphon == null
              ? "A gravity pipe has no fittings and no C. Its reach can state a 'roughness'."
              : "An inverted siphon has no C. Its reach can state Manning's n as its 'roughness'.";
      Stream.concat(
              pipe.getFittings().stream().filter(fitting -> siphon == null),
              Stream.of(pipe.getC(), pipe.getNewC(), pipe.getAgedC()))
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresent(unused -> errors.error(unused, message));
      if (pipe.getRoughness() != null) {
        errors.error(
            pipe.getRoughness(),
            "A gravity pipe has no roughness height. State Manning's n, such as 'roughness 0.013'.");
      }
      List<Measure> places =
          Stream.concat(
                  reach.getCrossings().stream().map(Crossing::getAt),
                  reach.getServices().stream().map(Service::getAt))
              .toList();
      MainChecks.checkAlong(List.of(pipe), places, reach.getSurface(), "reach", errors);
    }
    Inverts inverts = reach.getInverts();
    if (inverts != null) {
      if (!reach.isAsBuilt() && ReachFall.isFlatOrRising(reach)) {
        errors.error(
            inverts.getDownstream(),
            "This reach is flat or adverse: it must fall from its first invert to its second. If it dips under an obstacle, write the whole dip as one reach with 'inverted-siphon { }'. If it exists and lies so, add 'as-built'.");
      }
      requireBelowRim(inverts.getUpstream(), reach.getFrom(), errors);
      requireBelowRim(inverts.getDownstream(), reach.getTo(), errors);
    }
  }

  private static void checkSiphon(Reach reach, Siphon siphon, ErrorCollector errors) {
    Measure low = siphon.getLowPoint();
    if (low != null
        && reach.getInverts() instanceof Inverts inverts
        && !(isAbove(inverts.getUpstream(), low) && isAbove(inverts.getDownstream(), low))) {
      errors.error(low, "The low point of an inverted siphon must lie below both of its inverts.");
    }
    for (Service service : reach.getServices()) {
      errors.error(
          service, "An inverted siphon is under pressure, so no service can drain into it.");
    }
    if (reach.getCleansingFlow() != null) {
      errors.error(
          reach.getCleansingFlow(),
          "The tractive stress is not calculated for an inverted siphon. Judge it by its velocity.");
    }
  }

  private static void requireBelowRim(@Nullable Measure invert, Node end, ErrorCollector errors) {
    if (invert != null && end instanceof Manhole manhole && !isAbove(manhole.getRim(), invert)) {
      errors.error(
          invert,
          "This invert is not below the rim of %s, which is at %s."
              .formatted(manhole.getName(), MeasureReader.text(manhole.getRim())));
    }
  }

  private static boolean isAbove(@Nullable Measure upper, @Nullable Measure lower) {
    return ErrorCollector.order(upper, lower) > 0;
  }
}
