package org.volute.rules.internal.consistency;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.volute.analysis.results.FittingResults;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.PumpModel;
import org.volute.analysis.results.PumpResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.source.Place;
import org.volute.rules.Scope;
import org.volute.rules.StationSubject;
import org.volute.rules.crosscheck.Contradictions;
import org.volute.rules.crosscheck.CrossCheck;
import org.volute.rules.crosscheck.Evidence;
import org.volute.rules.facts.ElectricalFacts;
import org.volute.rules.facts.PumpFacts;
import org.volute.rules.facts.SiteFacts;
import org.volute.rules.facts.ValveFacts;
import org.volute.rules.facts.WellFacts;

/** The common facts of a station agree with its model, which answers for them where it can. */
final class StationFactRelations {
  /** How far a guide rail's length may differ from the depth of the well. */
  private static final Quantity RAIL_SLACK = Kind.LENGTH.of(5, Unit.FOOT);

  /** The tallest casing stands this far over its impeller's eye. */
  private static final double CASING_M = Unit.FOOT.toSi(6);

  /** The end of the drive, at the station, lies within this height of the ground there. */
  private static final double DRIVE_M = Unit.FOOT.toSi(5);

  /** The greatest length of a lifting chain, as a multiple of the depth of the well. */
  private static final double LONGEST_CHAIN_SHARE = 3;

  /** A concrete wall that is thinner than this has no room to cover its steel. */
  private static final double THINNEST_CONCRETE_M = Unit.INCH.toSi(2);

  private static final double DRY_PIT_M = Unit.FOOT.toSi(StationRelations.DRY_PIT_FT);

  private static final Set<PumpModel.Type> IMMERSED =
      Set.of(PumpModel.Type.SUBMERSIBLE, PumpModel.Type.GRINDER);

  static final List<CrossCheck> ALL =
      List.of(
          CrossCheck.on(Scope.STATION, StationFactRelations::checkRails),
          CrossCheck.on(Scope.STATION, StationFactRelations::checkChain),
          CrossCheck.on(Scope.STATION, StationFactRelations::checkVolute),
          CrossCheck.on(Scope.STATION, StationFactRelations::checkInlets),
          CrossCheck.on(Scope.STATION, StationFactRelations::checkDrive),
          CrossCheck.on(Scope.STATION, StationFactRelations::checkValveLocation),
          CrossCheck.on(Scope.STATION, StationFactRelations::checkPlugValves),
          CrossCheck.on(Scope.STATION, StationFactRelations::checkWall),
          CrossCheck.on(Scope.STATION, StationFactRelations::checkTopSlab),
          CrossCheck.deriving(SiteFacts.FLOOD_PRONE, Scope.STATION, StationFactRelations::flooded),
          CrossCheck.deriving(
              ElectricalFacts.STARTER, Scope.STATION, StationFactRelations::starter),
          CrossCheck.deriving(
              ValveFacts.CHECK_FIRST, Scope.STATION, StationFactRelations::valveOrder));

  private StationFactRelations() {}

  private static void checkRails(StationSubject station, Contradictions found) {
    found.ifApart(
        station.figure(PumpFacts.RAIL_LENGTH),
        depthOf(station),
        RAIL_SLACK,
        "The rails run from the base of the pumps up to the hatch.");
  }

  private static void checkChain(StationSubject station, Contradictions found) {
    Figure chain = station.figure(PumpFacts.CHAIN_LENGTH);
    Figure depth = depthOf(station);
    if (Tolerance.compare(chain.si(), LONGEST_CHAIN_SHARE * depth.si()) > 0) {
      found.ifAbove(chain, depth, "No chain is so much longer than its well is deep.");
    }
  }

  private static Figure depthOf(StationSubject station) {
    WellResults.Levels well = station.results().well().levels();
    return Formula.difference("Depth of the well", Kind.LENGTH, well.top(), well.floor());
  }

  private static void checkVolute(StationSubject station, Contradictions found) {
    Figure top = station.figure(PumpFacts.VOLUTE_TOP);
    List<PumpResults> pumps = station.results().pumps().orElse(List.of());
    Figure floor = station.results().well().levels().floor();
    List<Figure> eyes = pumps.stream().map(PumpResults::eye).filter(Figure::isKnown).toList();
    if (!eyes.isEmpty()) {
      Figure eye = Figure.greatest(eyes);
      found.ifBelow(top, eye, "A pump's casing rises over the eye of its impeller.");
      for (PumpResults each : pumps) {
        Figure sphere = each.model().solids();
        if (each.eye().isKnown()
            && sphere.isKnown()
            && top.si() >= each.eye().si()
            && Tolerance.compare(top.si(), each.eye().si() + sphere.si() / 2) < 0) {
          String message =
              "The top of the volute is {}, too near the eye at {} for a sphere of {} to pass.";
          found.add(Text.of(message, top, each.eye(), sphere), top, each.eye());
        }
      }
      if (eyes.size() == pumps.size() && Tolerance.compare(top.si(), eye.si() + CASING_M) > 0) {
        found.ifAbove(top, eye, "No casing is so tall.");
      }
    } else if (standInTheWell(pumps) || top.si() < floor.si() - DRY_PIT_M) {
      found.ifBelow(top, floor, "The pumps stand no lower than the floor.");
      Optional<Figure> passage =
          pumps.stream()
              .flatMap(each -> Stream.of(each.model().solids(), each.model().discharge()))
              .filter(size -> size.isKnown() && top.si() >= floor.si())
              .filter(size -> Tolerance.compare(top.si(), floor.si() + size.si()) < 0)
              .findFirst();
      if (passage.isPresent()) {
        String message =
            "The top of the volute is {}, too near the floor at {} for a passage of {}.";
        found.add(Text.of(message, top, floor, passage.get()), top, floor);
      }
    }
  }

  private static boolean standInTheWell(List<PumpResults> pumps) {
    return !pumps.isEmpty()
        && pumps.stream()
            .map(each -> each.model().type().map(IMMERSED::contains))
            .allMatch(immersed -> immersed.orElse(false));
  }

  private static void checkInlets(StationSubject station, Contradictions found) {
    List<Place> inlets = station.results().inlets();
    Figure stated = station.figure(WellFacts.INLETS);
    if (stated.si() < inlets.size()) {
      found.add(
          Text.of(
              "Number of inlets is {}, but {} pipes of the design enter the well.",
              stated,
              inlets.size()),
          station.placeOf(WellFacts.INLETS),
          inlets.getLast());
    }
  }

  private static void checkDrive(StationSubject station, Contradictions found) {
    Figure drive = station.figure(SiteFacts.DRIVE_ELEVATION);
    Figure ground = station.results().site().ground();
    if (Tolerance.compare(drive.si(), ground.si() + DRIVE_M) > 0) {
      found.ifAbove(drive, ground, "The drive comes down to the station, so it has a lower point.");
    }
  }

  private static void checkValveLocation(StationSubject station, Contradictions found) {
    List<PumpResults> pumps = station.results().pumps().get();
    if (station.choice(ValveFacts.LOCATION).equals("dry-well") && standInTheWell(pumps)) {
      found.add(
          Text.of(
              "The valves are said to be in a dry well, but the pumps stand in the wet well. A chamber for valves alone is a vault."),
          station.placeOf(ValveFacts.LOCATION),
          pumps.getFirst().model().place());
    }
  }

  private static void checkPlugValves(StationSubject station, Contradictions found) {
    StationResults.Pipework pipework = station.results().pipework();
    Stream.concat(
            Stream.of(pipework.branch()),
            pipework.pumpPiping().stream().map(StationResults.PumpPiping::branch))
        .map(
            branch ->
                Stream.concat(branch.stream(), pipework.header().stream())
                    .flatMap(pipe -> pipe.fittings().stream())
                    .toList())
        .flatMap(fittings -> inPlaceOfPlugValve(fittings).stream())
        .findFirst()
        .filter(other -> !station.members(ValveFacts.PLUG_VALVE).isEmpty())
        .ifPresent(
            other ->
                found.add(
                    Text.of(
                        "Plug valves are described, but the station's piping lists only {} valves for a pump.",
                        other.mentions("gate") ? "gate" : other.name().replace("-valve", "")),
                    station.placeOf(ValveFacts.PLUG_VALVE),
                    other.place()));
  }

  /** Returns another kind of shutoff valve, if the fittings have no plug valve. */
  private static Optional<FittingResults> inPlaceOfPlugValve(List<FittingResults> fittings) {
    return fittings.stream().anyMatch(fitting -> fitting.mentions("plug", "valves"))
        ? Optional.empty()
        : fittings.stream()
            .filter(
                each ->
                    each.mentions("gate")
                        || Set.of("butterfly-valve", "ball-valve").contains(each.name()))
            .findFirst();
  }

  private static List<PipeResults> dischargePipes(StationSubject station) {
    StationResults.Pipework pipework = station.results().pipework();
    return Stream.concat(pipework.branch().stream(), pipework.header().stream()).toList();
  }

  private static void checkWall(StationSubject station, Contradictions found) {
    Figure wall = station.results().well().structure().wall();
    if (station.choice(WellFacts.MATERIAL).equals("concrete")
        && Tolerance.compare(wall.si(), THINNEST_CONCRETE_M) < 0) {
      found.add(
          Text.of("The well is said to be of concrete, but its wall is only {} thick.", wall),
          station.placeOf(WellFacts.MATERIAL),
          wall);
    }
  }

  private static void checkTopSlab(StationSubject station, Contradictions found) {
    Figure slab = station.results().well().structure().topSlab();
    if (station.isYes(WellFacts.VENTS_THROUGH_TOP) && slab.si() == 0) {
      found.add(
          Text.of("The vents are said to rise through the top slab, but the well has none."),
          station.placeOf(WellFacts.VENTS_THROUGH_TOP),
          slab);
    }
  }

  private static Optional<Evidence> flooded(StationSubject station) {
    StationResults.Site site = station.results().site();
    for (Figure flood : List.of(site.flood100Year(), site.flood25Year())) {
      if (flood.isKnown() && flood.value().compareWith(site.ground().value()) > 0) {
        Place place = flood.place().orElse(station.place());
        String name = Spelling.inSentence(flood.label());
        return Optional.of(
            Evidence.yes(
                place, "The {} is {}, over the ground at {}.", name, flood, site.ground()));
      }
    }
    return Optional.empty();
  }

  private static Optional<Evidence> starter(StationSubject station) {
    double pumps = station.results().pumps().get().stream().mapToDouble(p -> p.count().si()).sum();
    return station
        .results()
        .drives()
        .filter(drives -> drives.driven() >= pumps)
        .map(drives -> new Evidence("vfd", Text.of("Every pump has a drive."), drives.place()));
  }

  /** Finds a shutoff valve in a pipe before the check valve's. Fittings in a pipe have no order. */
  private static Optional<Evidence> valveOrder(StationSubject station) {
    Optional<FittingResults> shutoff = Optional.empty();
    List<PipeResults> main =
        station.results().main().map(own -> own.pipes().get()).orElse(List.of());
    for (PipeResults pipe :
        Stream.concat(dischargePipes(station).stream(), main.stream()).toList()) {
      if (pipe.fittings().stream().anyMatch(fitting -> fitting.mentions("check"))) {
        return shutoff.map(
            valve ->
                Evidence.no(valve.place(), "The piping lists this valve before the check valve."));
      }
      shutoff =
          shutoff.or(
              () -> pipe.fittings().stream().filter(f -> f.mentions("plug", "gate")).findFirst());
    }
    return Optional.empty();
  }
}
