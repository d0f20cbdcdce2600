package org.volute.exchange.internal.dxf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.volute.analysis.design.Analysis;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Result;
import org.volute.engine.Evaluation;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.internal.dxf.PressureProfile.Hydraulics;
import org.volute.exchange.internal.plan.PlanLayout;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.lift.Design;
import org.volute.model.lift.Main;
import org.volute.model.lift.Project;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Table;
import org.volute.model.lift.Zone;
import org.volute.model.source.Place;
import org.volute.model.topology.FlowPaths;

/** Writes a design as one drawing: its plan, and under that its profiles and wet wells. */
public final class DxfExport {
  /** The most names that one sentence lists. */
  private static final int MOST_NAMES = 10;

  private final Evaluation evaluation;
  private final Analysis analysis;
  private final Design design;
  private final FlowPaths paths;
  private final DrawingUnits units;
  private final List<View> details = new ArrayList<>();
  private final List<String> omissions = new ArrayList<>();

  private DxfExport(Evaluation evaluation, UnitSystem system) {
    this.evaluation = evaluation;
    analysis = evaluation.analysis().orElseThrow();
    design = evaluation.design().model();
    paths = new FlowPaths(design);
    units = new DrawingUnits(system);
  }

  /** Draws a design that has no errors, in feet or in meters. */
  public static Result<ExchangedText> write(Evaluation evaluation, UnitSystem units) {
    DxfExport export = new DxfExport(evaluation, units);
    return export.paths.elements().isEmpty()
        ? Result.missing(
            Place.startOf(evaluation.file().toString()),
            "There is nothing to draw: the design has no station, main or sewer.")
        : Result.attempt(export::draw);
  }

  private ExchangedText draw() {
    List<SewerLine> sewers = SewerLine.allIn(paths);
    pressureProfiles();
    sewerProfiles(sewers);
    wells();
    List<View> plans = plans(sewers);
    DxfFile file = new DxfFile(units);
    file.add(plans.getFirst(), new Xy(0, 0));
    details.addAll(0, plans.subList(1, plans.size()));
    arrange(file, plans.getFirst());
    Set<String> remarks = new LinkedHashSet<>(plans.getFirst().omissions());
    details.forEach(view -> remarks.addAll(view.omissions()));
    remarks.addAll(omissions);
    return new ExchangedText(file.finish(), List.copyOf(remarks));
  }

  /** The plan at the stated coordinates, and then a schematic of whatever has none. */
  private List<View> plans(List<SewerLine> sewers) {
    PlanLayout stated = PlanLayout.stated(design);
    PlanLayout rest = stated.rest(design);
    List<View> plans = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    notes.add(
        evaluation.title() + ". One drawing unit is one " + (units.isUs() ? "foot." : "meter."));
    notes.addAll(omissions);
    if (!stated.isEmpty()) {
      notes.add(
          1,
          Optional.ofNullable(design.getProject())
              .map(Project::getCoordinateSystem)
              .map(system -> "The plan lies at its coordinates in " + system + ".")
              .orElse("The plan lies at the design's coordinates, whose system is not stated."));
      plans.add(new PlanView(stated, paths, sewers, "Plan", units).draw(notes));
      notes.clear();
    }
    if (!rest.isEmpty()) {
      String schematic =
          (stated.isEmpty()
                  ? "The design has no coordinates, so its plan is a schematic."
                  : "What lacks coordinates or a route is drawn apart, in a schematic.")
              + " Lengths and connections are true there, but positions and bearings are not.";
      notes.add(Math.min(1, notes.size()), schematic);
      omissions.addFirst(schematic);
      plans.add(new PlanView(rest, paths, sewers, "Schematic plan: not a map", units).draw(notes));
    }
    return plans;
  }

  private void pressureProfiles() {
    Map<String, Hydraulics> mains = PressureHydraulics.ofMains(analysis);
    Map<String, Hydraulics> zones = new HashMap<>();
    analysis.networks().stream()
        .flatMap(network -> network.zones().stream())
        .forEach(zone -> zones.put(zone.name(), PressureHydraulics.of(zone)));
    List<String> without = new ArrayList<>();
    for (EObject element : paths.elements()) {
      if (element instanceof Main || element instanceof Zone) {
        String name = Stated.name(element);
        Hydraulics hydraulics =
            (element instanceof Main ? mains : zones).getOrDefault(name, Hydraulics.NONE);
        profileOf(element)
            .flatMap(table -> new PressureProfile(element, table, units).draw(hydraulics, paths))
            .ifPresentOrElse(details::add, () -> without.add(name));
      }
    }
    leaveOut("No profile is drawn for a main or a zone that states none", without);
  }

  private static Optional<Table> profileOf(EObject line) {
    return Optional.ofNullable(
        line instanceof Main main ? main.getProfile() : ((Zone) line).getProfile());
  }

  private void sewerProfiles(List<SewerLine> sewers) {
    Map<String, ReachResults> reachesFrom = new HashMap<>();
    analysis.sewers().stream()
        .flatMap(sewer -> sewer.reaches().stream())
        .forEach(reach -> reachesFrom.put(reach.from(), reach));
    List<String> without = new ArrayList<>();
    double text =
        View.textFor(
            SewerLine.medianM(sewers.stream().flatMap(line -> line.legs().stream()).toList()) / 22,
            units);
    for (SewerLine line : sewers) {
      new SewerProfile(line, paths, reachesFrom, units, text)
          .draw()
          .ifPresentOrElse(details::add, () -> without.add(line.name()));
    }
    leaveOut("No profile is drawn for a line of sewer with no known levels", without);
    leaveOut(
        "No profile is drawn for a reach of unknown length",
        paths.elements().stream()
            .filter(element -> element instanceof Reach && PlanLayout.lengthM(element).isEmpty())
            .map(Stated::name)
            .toList());
  }

  private void wells() {
    List<String> without = new ArrayList<>();
    for (StationResults station : analysis.stations()) {
      WellView.of(station, units).ifPresentOrElse(details::add, () -> without.add(station.name()));
    }
    leaveOut("No section is drawn for a wet well of unknown size or floor", without);
  }

  private void leaveOut(String what, List<String> names) {
    if (!names.isEmpty()) {
      int listed = Math.min(MOST_NAMES, names.size());
      String more = listed < names.size() ? " and " + (names.size() - listed) + " more" : "";
      omissions.add(what + ": " + String.join(", ", names.subList(0, listed)) + more + ".");
    }
  }

  /** Sets the other views in rows under the plan. Each is moved by whole units. */
  private void arrange(DxfFile file, View plan) {
    Bounds above = plan.bounds();
    List<Bounds> boxes = details.stream().map(View::bounds).toList();
    double area = boxes.stream().mapToDouble(box -> box.width() * box.height()).sum();
    double width = Math.max(above.width(), 1.5 * Math.sqrt(area));
    double gap = 5 * plan.text;
    double left = above.left();
    double top = above.bottom() - gap;
    double bottom = top;
    for (int i = 0; i < boxes.size(); i++) {
      Bounds box = boxes.get(i);
      if (left > above.left() && left + box.width() > above.left() + width) {
        left = above.left();
        top = bottom - gap;
      }
      file.add(details.get(i), new Xy(Math.ceil(left - box.left()), Math.floor(top - box.top())));
      left += box.width() + gap;
      bottom = Math.min(bottom, top - box.height());
    }
  }
}
