package org.volute.engine.internal.advice;

import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__ALARM;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__LAG_OFF;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__LEAD_ON;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__OFF;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.volute.hydraulics.units.Tolerance;
import org.volute.hydraulics.units.Unit;
import org.volute.model.lift.Inverts;
import org.volute.model.lift.Main;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Station;
import org.volute.model.lift.WetWell;
import org.volute.model.lift.Zone;
import org.volute.model.topology.FlowPaths;
import org.volute.model.values.MeasureReader;

/** The levels that may have to move with a set point, an invert or an outlet. */
record DependentLevels(AdjustableValueFinder inputs, FlowPaths paths) {
  /** The gaps to try between set points. The rules then judge whether a gap is enough. */
  private static final double ROOMY_M = Unit.FOOT.toSi(1);

  private static final double TIGHT_M = Unit.FOOT.toSi(0.5);
  private static final double MANHOLE_DROP_M = Unit.FOOT.toSi(0.2);
  private static final double SAME_POINT_M = Unit.FOOT.toSi(0.1);
  private static final double WHOLE_GAP = Double.POSITIVE_INFINITY;
  private static final int MOST_INVERTS = 12;

  /** A level that the previous level pushes along, keeping up to {@code gapM} of their gap. */
  record Follower(AdjustableValue input, double gapM) {}

  /** A plan with one more value moved, and its followers pushed only as far as they must go. */
  static ChangePlan moved(ChangePlan base, NewValue lead, List<Follower> followers, int sign) {
    ChangePlan plan = base.with(lead);
    AdjustableValue before = lead.input();
    for (Follower follower : followers) {
      double presentM = base.si(follower.input);
      double gapM = Math.min((presentM - base.si(before)) * sign, follower.gapM);
      double neededM = plan.si(before) + sign * gapM;
      if (Tolerance.compare(neededM, presentM) * sign <= 0) {
        break;
      }
      plan = plan.with(follower.input.at(neededM, sign));
      before = follower.input;
    }
    return plan;
  }

  /** Returns one or more ways to move a value's neighbors with it, the likeliest first. */
  List<List<Follower>> of(AdjustableValue input, int sign) {
    if (input.feature() == WET_WELL__LAG_OFF) {
      return List.of(List.of());
    }
    if (input.owner() instanceof WetWell well && setPoints(well).contains(input)) {
      return inWell(setPoints(well), input, sign);
    }
    if (input.owner() instanceof Inverts inverts && sign < 0) {
      return List.of(
          List.of(),
          downstream(inverts, input, MANHOLE_DROP_M),
          downstream(inverts, input, WHOLE_GAP));
    }
    return endOfProfile(input)
        .filter(end -> Math.abs(end.statedSi() - input.statedSi()) < SAME_POINT_M)
        .map(end -> List.of(List.of(new Follower(end, WHOLE_GAP)), List.<Follower>of()))
        .orElse(List.of(List.of()));
  }

  /** The last elevation of the profile, if the value is an outlet, since the two move together. */
  private Optional<AdjustableValue> endOfProfile(AdjustableValue input) {
    Measure level = input.measure().orElse(null);
    return switch (input.owner()) {
      case Main main when level != null && level == main.getOutlet() ->
          inputs.ofEnd(main.getProfile());
      case Zone zone when level != null && level == zone.getOutlet() ->
          inputs.ofEnd(zone.getProfile());
      default -> Optional.empty();
    };
  }

  private List<AdjustableValue> setPoints(WetWell well) {
    return Stream.of(
            Stream.of(well.getOff(), well.getLeadOn()),
            well.getLagOn().stream(),
            well.getLagOff().stream(),
            Stream.of(well.getAlarm()))
        .flatMap(levels -> levels)
        .filter(Objects::nonNull)
        .map(inputs::ofLevel)
        .sorted(Comparator.comparingDouble(AdjustableValue::statedSi))
        .toList();
  }

  /** The ways to move a well's other set points. The likeliest keep the active volume. */
  private static List<List<Follower>> inWell(
      List<AdjustableValue> rising, AdjustableValue lead, int sign) {
    List<AdjustableValue> ordered = sign > 0 ? rising : rising.reversed();
    List<AdjustableValue> ladder = ordered.subList(ordered.indexOf(lead), ordered.size());
    List<List<Follower>> ways = new ArrayList<>();
    if (sign < 0 && lead.feature() == WET_WELL__LEAD_ON) {
      ways.add(List.of());
    }
    ways.add(spaced(ladder, WHOLE_GAP, ROOMY_M, TIGHT_M));
    ways.add(spaced(ladder, WHOLE_GAP, TIGHT_M, TIGHT_M));
    ways.add(spaced(ladder, TIGHT_M, TIGHT_M, TIGHT_M));
    ways.add(spaced(ladder, WHOLE_GAP, WHOLE_GAP, WHOLE_GAP));
    return ways.stream().distinct().toList();
  }

  /** Makes followers of all set points but the first, with gaps at stops, starts and the alarm. */
  private static List<Follower> spaced(
      List<AdjustableValue> ladder, double offM, double startsM, double alarmM) {
    List<Follower> followers = new ArrayList<>();
    for (int i = 1; i < ladder.size(); i++) {
      List<EStructuralFeature> pair = List.of(ladder.get(i - 1).feature(), ladder.get(i).feature());
      double gapM =
          pair.contains(WET_WELL__OFF) || pair.contains(WET_WELL__LAG_OFF)
              ? offM
              : pair.contains(WET_WELL__ALARM) ? alarmM : startsM;
      followers.add(new Follower(ladder.get(i), gapM));
    }
    return followers;
  }

  /** The inverts that move down with one. Each reach keeps its fall; a manhole may lose drop. */
  private List<Follower> downstream(Inverts start, AdjustableValue lead, double dropM) {
    List<Follower> followers = new ArrayList<>();
    if (lead.measure().orElseThrow() == start.getUpstream()) {
      follow(start.getDownstream(), WHOLE_GAP, followers);
    }
    EObject next = paths.next(start.eContainer()).orElse(null);
    while (next != null && followers.size() < MOST_INVERTS) {
      if (next instanceof Station station) {
        if (station.getWetWell() != null) {
          follow(station.getWetWell().getInlet(), WHOLE_GAP, followers);
        }
        break;
      }
      if (next instanceof Reach reach && reach.getInverts() != null) {
        follow(reach.getInverts().getUpstream(), dropM, followers);
        follow(reach.getInverts().getDownstream(), WHOLE_GAP, followers);
      }
      next = paths.next(next).orElse(null);
    }
    return followers;
  }

  private void follow(@Nullable Measure level, double gapM, List<Follower> followers) {
    if (level != null && !MeasureReader.isUnknown(level)) {
      followers.add(new Follower(inputs.ofLevel(level), gapM));
    }
  }
}
