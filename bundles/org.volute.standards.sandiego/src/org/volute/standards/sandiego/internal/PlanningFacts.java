package org.volute.standards.sandiego.internal;

import static org.volute.rules.Scope.MAIN;
import static org.volute.rules.Scope.STATION;

import java.util.List;
import java.util.stream.Stream;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.rules.AmountFact;
import org.volute.rules.ChoiceFact;
import org.volute.rules.Fact;
import org.volute.rules.FactGroup;
import org.volute.rules.SetFact;
import org.volute.rules.YesNoFact;

/** The facts about a station as a whole, and the limits that the section leaves to others. */
final class PlanningFacts {
  private static final FactGroup PLAN = new FactGroup("Planning", STATION);
  private static final FactGroup HOLDING = new FactGroup("Wet well and storage", STATION);
  private static final FactGroup LIMITS = new FactGroup("Limits from other documents", STATION);
  private static final FactGroup MAIN_LIMITS = new FactGroup("Limits for the force main", MAIN);

  static final ChoiceFact STATUS =
      PLAN.choice(
          "station.status",
          "Kind of work",
          "Whether the station is new, or an existing one is rebuilt.",
          "new retrofit");
  static final SetFact SITE =
      PLAN.set(
          "site.conditions",
          "Special conditions",
          "Those that hold; the District Engineer decides what is sensitive.",
          "small-tributary sensitive isolated pumps-hard-to-remove coastal-flooding water-hammer-risk flood-critical");
  static final SetFact DIRECTIONS =
      PLAN.set(
          "agency.directions",
          "Agency's directions",
          "What the Agency has asked for, or allowed in writing.",
          "drive-study wet-well-submersibles comminutor-redundancy ground-fault-meter");
  static final SetFact EQUIPMENT =
      PLAN.set(
          "station.equipment",
          "Optional equipment",
          "What the station has, of the things that bring clauses of their own.",
          "self-cleaning-trench pond seal-water buried-valves comminutor channel-comminutor power-plant-room");
  static final ChoiceFact UPKEEP =
      PLAN.choice(
          "station.upkeep",
          "Upkeep",
          "How a small station's running is paid for; an annuity must cover all of it.",
          "annuity private-with-agreement pump-on-each-parcel agency");
  static final SetFact PARCELS =
      PLAN.set(
          "station.private-mains",
          "Private force mains",
          "What holds for the main of each parcel.",
          "one-for-each-parcel private-easement gravity-before-public-land");
  static final ChoiceFact INLET =
      HOLDING.choice(
          "wet-well.inlet-drop",
          "Way down from the inlet",
          "How the inflow reaches the water, at every operating level.",
          "ramp chute drop-pipe free-fall");
  static final AmountFact AGENCY_TIME =
      HOLDING.quantity(
          "storage.agency-time",
          Kind.HOURS,
          "Agency's storage time",
          "Only if it asks for longer than the section does.",
          0.5,
          168,
          Unit.HOUR);
  static final SetFact STORAGE =
      HOLDING.set(
          "storage.features",
          "Emergency storage",
          "What holds for the tank or the pond, and which larger volumes are not practical.",
          "normally-empty drains-by-gravity liner-under-concrete pond-drains-back larger-well-impractical larger-tank-impractical");
  static final AmountFact LEAST_EFFICIENCY =
      LIMITS.quantity(
          "pumps.least-efficiency",
          Kind.PERCENT,
          "Least pump efficiency",
          "The agency's figure.",
          10,
          95,
          Unit.PERCENT);
  static final AmountFact DEPTH_RATIO =
      LIMITS.quantity(
          "downstream.depth-ratio",
          Kind.RATIO,
          "Greatest d/D downstream",
          "The agency's figure for the receiving sewer.",
          0.1,
          1,
          Unit.NONE);
  static final YesNoFact ENDS_AT_WORKS =
      LIMITS.yesNo(
          "downstream.ends-at-works",
          "Outfall at a treatment works",
          "Whether the outfall below the station is the end of the gravity sewer.");
  static final AmountFact RETENTION =
      LIMITS.quantity(
          "station.odor-time",
          Kind.HOURS,
          "Retention that calls for odor control",
          "The agency's figure, if it has one.",
          0.1,
          48,
          Unit.HOUR);
  static final AmountFact LEAST_VELOCITY =
      MAIN_LIMITS.quantity(
          "main.least-velocity",
          Kind.VELOCITY,
          "Least velocity",
          "From the agency's Section 6.4.",
          0.5,
          10,
          Unit.FOOT_PER_SECOND);
  static final AmountFact GREATEST_VELOCITY =
      MAIN_LIMITS.quantity(
          "main.greatest-velocity",
          Kind.VELOCITY,
          "Greatest velocity",
          "From the agency's Section 6.4.",
          2,
          25,
          Unit.FOOT_PER_SECOND);

  static final List<Fact> ALL =
      Stream.of(PLAN, HOLDING, LIMITS, MAIN_LIMITS)
          .flatMap(group -> group.declared().stream())
          .toList();

  private PlanningFacts() {}
}
