package org.volute.ui.internal.forms;

import static org.volute.model.lift.LiftPackage.Literals.ALTERNATIVE__ANNUAL;
import static org.volute.model.lift.LiftPackage.Literals.ALTERNATIVE__CAPITAL;
import static org.volute.model.lift.LiftPackage.Literals.ALTERNATIVE__RENEWALS;
import static org.volute.model.lift.LiftPackage.Literals.CHAPTER__PARAGRAPHS;
import static org.volute.model.lift.LiftPackage.Literals.CHAPTER__PICTURES;
import static org.volute.model.lift.LiftPackage.Literals.DESIGN__CHAPTERS;
import static org.volute.model.lift.LiftPackage.Literals.DESIGN__IMPORTS;
import static org.volute.model.lift.LiftPackage.Literals.DESIGN__MAINS;
import static org.volute.model.lift.LiftPackage.Literals.DESIGN__NETWORKS;
import static org.volute.model.lift.LiftPackage.Literals.DESIGN__PROJECT;
import static org.volute.model.lift.LiftPackage.Literals.DESIGN__PUMPS;
import static org.volute.model.lift.LiftPackage.Literals.DESIGN__SEWERS;
import static org.volute.model.lift.LiftPackage.Literals.DESIGN__SIMULATION;
import static org.volute.model.lift.LiftPackage.Literals.DESIGN__SIZING;
import static org.volute.model.lift.LiftPackage.Literals.DESIGN__STATIONS;
import static org.volute.model.lift.LiftPackage.Literals.DESIGN__STUDIES;
import static org.volute.model.lift.LiftPackage.Literals.DESIGN__SURGE;
import static org.volute.model.lift.LiftPackage.Literals.DOCUMENTED__DETAILS;
import static org.volute.model.lift.LiftPackage.Literals.DOCUMENTED__REVIEWS;
import static org.volute.model.lift.LiftPackage.Literals.DOCUMENTED__WAIVERS;
import static org.volute.model.lift.LiftPackage.Literals.DRIVES__RAMP;
import static org.volute.model.lift.LiftPackage.Literals.DRIVES__TARGETS;
import static org.volute.model.lift.LiftPackage.Literals.HOME__BASIN;
import static org.volute.model.lift.LiftPackage.Literals.HOME__LATERAL;
import static org.volute.model.lift.LiftPackage.Literals.INFLOW__LOADS;
import static org.volute.model.lift.LiftPackage.Literals.MAIN__AIR_VALVES;
import static org.volute.model.lift.LiftPackage.Literals.MAIN__JOINS;
import static org.volute.model.lift.LiftPackage.Literals.MAIN__RELIEF_VALVES;
import static org.volute.model.lift.LiftPackage.Literals.MAIN__THRUST;
import static org.volute.model.lift.LiftPackage.Literals.MAIN__TIE_IN;
import static org.volute.model.lift.LiftPackage.Literals.MAIN__VESSELS;
import static org.volute.model.lift.LiftPackage.Literals.MANHOLE__LOADS;
import static org.volute.model.lift.LiftPackage.Literals.NETWORK__BASIN;
import static org.volute.model.lift.LiftPackage.Literals.NETWORK__LATERAL;
import static org.volute.model.lift.LiftPackage.Literals.NETWORK__ZONES;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__FITTINGS;
import static org.volute.model.lift.LiftPackage.Literals.PIPING__PIPES;
import static org.volute.model.lift.LiftPackage.Literals.PUMP_SET__BRANCH;
import static org.volute.model.lift.LiftPackage.Literals.PUMP_SET__SUCTION;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__ALLOWABLE;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__IMPELLERS;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__PREFERRED;
import static org.volute.model.lift.LiftPackage.Literals.REACH__CROSSINGS;
import static org.volute.model.lift.LiftPackage.Literals.REACH__INVERTS;
import static org.volute.model.lift.LiftPackage.Literals.REACH__PIPE;
import static org.volute.model.lift.LiftPackage.Literals.REACH__SERVICES;
import static org.volute.model.lift.LiftPackage.Literals.REACH__SIPHON;
import static org.volute.model.lift.LiftPackage.Literals.SEWER__MANHOLES;
import static org.volute.model.lift.LiftPackage.Literals.SEWER__OUTFALLS;
import static org.volute.model.lift.LiftPackage.Literals.SEWER__REACHES;
import static org.volute.model.lift.LiftPackage.Literals.SIMULATION__OUTAGES;
import static org.volute.model.lift.LiftPackage.Literals.STATION__BRANCH;
import static org.volute.model.lift.LiftPackage.Literals.STATION__DRIVES;
import static org.volute.model.lift.LiftPackage.Literals.STATION__DRY_WELL_AIR;
import static org.volute.model.lift.LiftPackage.Literals.STATION__ELECTRICAL;
import static org.volute.model.lift.LiftPackage.Literals.STATION__HEADER;
import static org.volute.model.lift.LiftPackage.Literals.STATION__INFLOW;
import static org.volute.model.lift.LiftPackage.Literals.STATION__PUMPS;
import static org.volute.model.lift.LiftPackage.Literals.STATION__SUCTION;
import static org.volute.model.lift.LiftPackage.Literals.STATION__TANK;
import static org.volute.model.lift.LiftPackage.Literals.STATION__TESTS;
import static org.volute.model.lift.LiftPackage.Literals.STATION__WET_WELL;
import static org.volute.model.lift.LiftPackage.Literals.STATION__WET_WELL_AIR;
import static org.volute.model.lift.LiftPackage.Literals.STUDY__ALTERNATIVES;
import static org.volute.model.lift.LiftPackage.Literals.SURGE__CLOSURE;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__HOPPER;
import static org.volute.model.lift.LiftPackage.Literals.ZONE__AIR_VALVES;
import static org.volute.model.lift.LiftPackage.Literals.ZONE__BENDS;
import static org.volute.model.lift.LiftPackage.Literals.ZONE__FLUSHING;
import static org.volute.model.lift.LiftPackage.Literals.ZONE__HOMES;
import static org.volute.model.lift.LiftPackage.Literals.ZONE__JOINS;
import static org.volute.model.lift.LiftPackage.Literals.ZONE__PIPE;
import static org.volute.model.lift.LiftPackage.Literals.ZONE__TIE_IN;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.volute.analysis.catalog.ResultSection;
import org.volute.dsl.edit.ElementPath;
import org.volute.dsl.edit.FeatureSyntax;
import org.volute.model.lift.Design;
import org.volute.model.lift.LiftPackage;

/**
 * What each form page shows. The fields of an element come from its grammar rule, so a new element
 * needs only to be named here.
 */
public enum FormPage {
  OVERVIEW("Overview", Set.of(DESIGN__PROJECT, DESIGN__STATIONS, DESIGN__IMPORTS)),
  FLOWS("Flows", Set.of(STATION__INFLOW, INFLOW__LOADS), ResultSection.Topic.FLOWS),
  SEWERS(
      "Sewers",
      Set.of(
          DESIGN__SEWERS,
          SEWER__MANHOLES,
          SEWER__OUTFALLS,
          SEWER__REACHES,
          MANHOLE__LOADS,
          REACH__PIPE,
          PIPE__FITTINGS,
          REACH__INVERTS,
          REACH__SIPHON,
          REACH__CROSSINGS,
          REACH__SERVICES)),
  PUMPS(
      "Pumps",
      Set.of(
          DESIGN__PUMPS,
          PUMP__IMPELLERS,
          PUMP__PREFERRED,
          PUMP__ALLOWABLE,
          STATION__PUMPS,
          PUMP_SET__SUCTION,
          PUMP_SET__BRANCH,
          PIPING__PIPES,
          PIPE__FITTINGS,
          STATION__DRIVES,
          DRIVES__RAMP,
          DRIVES__TARGETS,
          STATION__ELECTRICAL),
      ResultSection.Topic.PUMPS),
  WET_WELL(
      "Wet Well",
      Set.of(
          STATION__WET_WELL,
          WET_WELL__HOPPER,
          STATION__TANK,
          STATION__WET_WELL_AIR,
          STATION__DRY_WELL_AIR),
      ResultSection.Topic.WET_WELL),
  PIPING(
      "Piping and Force Main",
      Set.of(
          STATION__SUCTION,
          STATION__BRANCH,
          STATION__HEADER,
          DESIGN__MAINS,
          PIPING__PIPES,
          PIPE__FITTINGS,
          MAIN__AIR_VALVES,
          MAIN__RELIEF_VALVES,
          MAIN__VESSELS,
          MAIN__THRUST,
          MAIN__TIE_IN,
          MAIN__JOINS),
      ResultSection.Topic.FORCE_MAIN),
  LOW_PRESSURE(
      "Low Pressure",
      Set.of(
          DESIGN__NETWORKS,
          NETWORK__BASIN,
          NETWORK__LATERAL,
          NETWORK__ZONES,
          ZONE__PIPE,
          ZONE__TIE_IN,
          ZONE__JOINS,
          ZONE__HOMES,
          ZONE__AIR_VALVES,
          ZONE__FLUSHING,
          ZONE__BENDS,
          HOME__BASIN,
          HOME__LATERAL,
          PIPING__PIPES,
          PIPE__FITTINGS)),
  STUDIES(
      "Studies",
      Set.of(
          STATION__TESTS,
          DESIGN__STUDIES,
          STUDY__ALTERNATIVES,
          ALTERNATIVE__CAPITAL,
          ALTERNATIVE__ANNUAL,
          ALTERNATIVE__RENEWALS,
          DESIGN__SIMULATION,
          SIMULATION__OUTAGES,
          DESIGN__SURGE,
          SURGE__CLOSURE,
          DESIGN__SIZING),
      ResultSection.Topic.FIELD_TESTS),
  DETAILS(
      "Details",
      Set.of(
          DESIGN__PROJECT,
          DESIGN__STATIONS,
          DESIGN__MAINS,
          MAIN__AIR_VALVES,
          DESIGN__SEWERS,
          SEWER__MANHOLES,
          SEWER__REACHES,
          REACH__CROSSINGS,
          DESIGN__NETWORKS,
          NETWORK__ZONES,
          ZONE__HOMES,
          DOCUMENTED__WAIVERS,
          DOCUMENTED__REVIEWS)),
  REPORT("Report", Set.of(DESIGN__CHAPTERS, CHAPTER__PARAGRAPHS, CHAPTER__PICTURES));

  private final String title;
  private final Set<EReference> listed;
  private final List<ResultSection.Topic> results;

  FormPage(String title, Set<EReference> listed, ResultSection.Topic... results) {
    this.title = title;
    this.listed = listed;
    this.results = List.of(results);
  }

  /** The name on its tab. */
  public String title() {
    return title;
  }

  /** Whether a section of the results belongs under this page's fields. */
  boolean shows(ResultSection section) {
    return results.contains(section.topic());
  }

  /** The features of a kind of element whose contents the page lists. */
  List<EReference> listedIn(EClass type) {
    return FeatureSyntax.allOf(type).stream()
        .map(FeatureSyntax::feature)
        .filter(listed::contains)
        .map(EReference.class::cast)
        .toList();
  }

  /** The top rows. On a page that does not list stations, their contents stand in for them. */
  List<ElementPath> roots(Design design) {
    Stream<ElementPath> stations =
        listed.contains(DESIGN__STATIONS)
            ? Stream.empty()
            : ElementPath.ROOT.children(design, DESIGN__STATIONS).stream();
    Stream<ElementPath> inStations =
        stations.flatMap(station -> children(design, station).stream());
    Stream<ElementPath> own = children(design, ElementPath.ROOT).stream();
    return (this == PUMPS ? Stream.concat(own, inStations) : Stream.concat(inStations, own))
        .toList();
  }

  /**
   * The rows under a row. A single block has its row even before it is written, unless a dialog
   * must add it.
   */
  List<ElementPath> children(Design design, ElementPath path) {
    return listedIn(path.type()).stream()
        .flatMap(
            feature ->
                AddDialog.adds(feature)
                    ? path.children(design, feature).stream()
                    : Stream.of(path.child(feature)))
        .toList();
  }

  /** Whether a row's fields are its facts. */
  boolean asksForFacts(ElementPath row) {
    return this == DETAILS && LiftPackage.Literals.DOCUMENTED.isSuperTypeOf(row.type());
  }

  /** The first page that lists an element. Facts are always on the Details page. */
  public static Optional<FormPage> listing(ElementPath path) {
    if (path.steps().isEmpty()) {
      return Optional.empty();
    }
    // Several pages list pipes and fittings, each under its own blocks.
    if (path.feature() == PIPING__PIPES || path.feature() == PIPE__FITTINGS) {
      return listing(path.parent());
    }
    return path.feature() == DOCUMENTED__DETAILS
        ? Optional.of(DETAILS)
        : path.steps().getFirst().feature() == DESIGN__NETWORKS
                && path.type() != LiftPackage.Literals.DETAIL
                && !LiftPackage.Literals.DISPOSITION.isSuperTypeOf(path.type())
            ? Optional.of(LOW_PRESSURE)
            : Stream.of(values())
                .filter(page -> page.listed.contains(path.feature()))
                .findFirst()
                .or(() -> path.steps().size() > 1 ? listing(path.parent()) : Optional.empty());
  }
}
