package org.volute.dsl.internal.checks;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.volute.model.lift.Basin;
import org.volute.model.lift.Chapter;
import org.volute.model.lift.Closure;
import org.volute.model.lift.Design;
import org.volute.model.lift.Detail;
import org.volute.model.lift.FieldTest;
import org.volute.model.lift.Fitting;
import org.volute.model.lift.Inflow;
import org.volute.model.lift.Junction;
import org.volute.model.lift.Load;
import org.volute.model.lift.Main;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Network;
import org.volute.model.lift.Outage;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Pump;
import org.volute.model.lift.PumpSet;
import org.volute.model.lift.Ramp;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Region;
import org.volute.model.lift.Sizing;
import org.volute.model.lift.Station;
import org.volute.model.lift.Table;
import org.volute.model.lift.Tank;
import org.volute.model.lift.TieIn;
import org.volute.model.lift.Vessel;
import org.volute.model.lift.WetWell;
import org.volute.model.lift.Zone;
import org.volute.model.values.MeasureReader;

/** Runs every check over one file. A model that passes them all can be analyzed. */
public final class SanityChecks {
  private SanityChecks() {}

  /** Reports what is wrong with the elements of a design. */
  public static void run(Design design, ErrorCollector errors) {
    visit(design, errors);
    checkUsualDetails(design, errors);
    NameChecks.check(design, errors);
    FlowPathChecks.check(design, errors);
    SewerChecks.check(design, errors);
    PlanChecks.check(design, errors);
  }

  private static void checkUsualDetails(Design design, ErrorCollector errors) {
    boolean isJob =
        design.getProject() != null
            || Stream.of(design.getStations(), design.getSewers(), design.getNetworks())
                .anyMatch(list -> !list.isEmpty());
    if (isJob && !design.getUsual().isEmpty()) {
      errors.error(
          design.getUsual().getFirst(),
          "Usual details go in a file of their own, which the project names like: usual-details \"usual.lift\"");
    }
  }

  private static void visit(EObject element, ErrorCollector errors) {
    switch (element) {
      case Measure measure -> checkValue(measure, errors);
      case Table table -> TableChecks.check(table, errors);
      case Pipe pipe -> {
        PipeAndFittingChecks.check(pipe, errors);
        MainChecks.checkRoughness(pipe, errors);
        PipelineChecks.check(pipe, errors);
      }
      case TieIn tieIn -> MainChecks.check(tieIn, errors);
      case Fitting fitting -> PipeAndFittingChecks.check(fitting, errors);
      case WetWell well -> WellChecks.check(well, errors);
      case Station station -> StationChecks.check(station, errors);
      case Load load -> StationChecks.check(load, errors);
      case Main main -> {
        MainChecks.check(main, errors);
        PipelineChecks.check(main, errors);
      }
      case Junction junction -> MainChecks.check(junction, errors);
      case Reach reach -> SewerChecks.check(reach, errors);
      case Pump pump -> {
        PumpChecks.check(pump, errors);
        MotorChecks.check(pump, errors);
      }
      case Region region -> PumpChecks.check(region, errors);
      case PumpSet set -> PumpChecks.check(set, errors);
      case Tank tank -> errors.requireAbove(tank.getTop(), tank.getFloor());
      case FieldTest test -> StationChecks.check(test, errors);
      case Inflow inflow -> StationChecks.check(inflow, errors);
      case Ramp ramp -> errors.requireAbove(ramp.getFastest(), ramp.getSlowest());
      case Vessel vessel -> errors.requireAbove(vessel.getVolume(), vessel.getAir());
      case Outage outage -> TimeChecks.check(outage, errors);
      case Closure closure -> TimeChecks.check(closure, errors);
      case Sizing sizing -> NameChecks.check(sizing, errors);
      case Network network -> NetworkChecks.check(network, errors);
      case Chapter chapter -> ChapterChecks.check(chapter, errors);
      case Zone zone -> NetworkChecks.check(zone, errors);
      case Basin basin -> NetworkChecks.check(basin, errors);
      default -> {}
    }
    if (!(element instanceof Table || element instanceof Measure)) {
      DuplicateChecks.check(element, errors);
      NameChecks.checkReferences(element, errors);
      element.eContents().forEach(child -> visit(child, errors));
    }
  }

  private static void checkValue(Measure measure, ErrorCollector errors) {
    // A fact's kind is declared by a pack, and the runner checks it.
    if (!(measure.eContainer() instanceof Detail) && !MeasureReader.isUnknown(measure)) {
      errors.attempt(measure, () -> MeasureReader.read(measure));
    }
  }
}
