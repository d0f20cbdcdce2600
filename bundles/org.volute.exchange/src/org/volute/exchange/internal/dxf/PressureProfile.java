package org.volute.exchange.internal.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.volute.analysis.results.PipeResults;
import org.volute.exchange.internal.dxf.ProfileSheet.Spot;
import org.volute.exchange.internal.plan.PlanLayout;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.model.lift.Main;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Table;
import org.volute.model.lift.Zone;
import org.volute.model.topology.FlowPaths;
import org.volute.model.values.PipeLookup;
import org.volute.model.values.TableColumn;

/** The profile of a force main or a low-pressure zone, with its valves and its grade line. */
final class PressureProfile {
  /**
   * What the calculation adds to the stated profile.
   *
   * @param pipes each pipe with its bore; none if they are not known
   * @param grade the hydraulic grade line; no points if it is not known
   * @param condition what the grade line is for
   */
  record Hydraulics(List<PipeResults> pipes, List<Spot> grade, String condition) {
    static final Hydraulics NONE = new Hydraulics(List.of(), List.of(), "");
  }

  /** Slopes that differ by less than this are one slope. */
  private static final double SAME_SLOPE = 5e-6;

  /** The least room for the words of one slope, in text heights. */
  private static final double SLOPE_ROOM = 3;

  /** A shorter line takes the scale of this length, or its grade line would tower over it. */
  private static final double SHORTEST_M = 220;

  private final EObject line;
  private final String name;
  private final DrawingUnits units;
  private final ProfileSheet sheet;
  private final double lengthM;

  /** The inverts, cut wherever a row has none. */
  private final List<List<Spot>> inverts;

  private final List<List<Spot>> ground;

  PressureProfile(EObject line, Table table, DrawingUnits units) {
    this.line = line;
    this.units = units;
    name = Stated.name(line);
    inverts = runs(table, TableColumn.ELEVATION);
    ground = runs(table, TableColumn.GROUND);
    double[] rowsM = TableColumn.AT.readSi(table);
    lengthM = PlanLayout.lengthM(line).orElse(rowsM.length == 0 ? 0 : rowsM[rowsM.length - 1]);
    double text = View.textFor(Math.max(SHORTEST_M, lengthM) / 70, units);
    View view =
        new View("Profile of " + (line instanceof Main ? "force main " : "zone ") + name, text);
    sheet = new ProfileSheet(view, units, Stated.firstStationM(line), lengthM);
  }

  private static List<List<Spot>> runs(Table table, TableColumn column) {
    double[] atM = TableColumn.AT.readSi(table);
    List<Optional<Quantity>> levels = column.readAll(table);
    List<List<Spot>> runs = new ArrayList<>();
    for (int i = 0; i < atM.length; i++) {
      if (levels.get(i).isPresent()) {
        if (i == 0 || levels.get(i - 1).isEmpty()) {
          runs.add(new ArrayList<>());
        }
        runs.getLast().add(new Spot(atM[i], levels.get(i).get().si()));
      }
    }
    return runs;
  }

  /** The profile, unless none of its levels is known. */
  Optional<View> draw(Hydraulics hydraulics, FlowPaths paths) {
    ground.forEach(run -> sheet.line(Layer.GROUND, name, run));
    inverts.forEach(run -> sheet.line(Layer.INVERT, name, run));
    if (sheet.isEmpty()) {
      return Optional.empty();
    }
    if (!ground.isEmpty()) {
      sheet.view.note("The ground (dashed brown) is drawn straight between the stated levels.");
    }
    sayWhatIsMissing("ground", ground);
    sayWhatIsMissing("invert", inverts);
    slopes();
    pipes(hydraulics.pipes());
    gradeLine(hydraulics);
    callout("Start of " + name, 0);
    end(paths);
    for (Stated.Device device : Stated.devices(line)) {
      callout(device.name(), device.atM());
      invertAt(device.atM()).ifPresent(at -> sheet.circle(Layer.PROFILE_VALVE, device.name(), at));
    }
    for (EObject feeder : paths.upstreamOf(line)) {
      Stated.joinsAtM(feeder).ifPresent(atM -> callout(Stated.name(feeder) + " joins", atM));
    }
    return Optional.of(sheet.finish());
  }

  private void sayWhatIsMissing(String what, List<List<Spot>> runs) {
    double slackM = PipeLookup.stationingSlackM(lengthM);
    if (runs.size() != 1
        || runs.getFirst().getFirst().atM() > slackM
        || runs.getFirst().getLast().atM() < lengthM - slackM) {
      sheet.view.omit("The " + what + " of " + name + " is left out where its profile gives none.");
    }
  }

  private void end(FlowPaths paths) {
    double endM = lengthM;
    if (!inverts.isEmpty()) {
      double lastM = inverts.getLast().getLast().atM();
      endM = Math.abs(lastM - lengthM) <= PipeLookup.stationingSlackM(lengthM) ? lastM : lengthM;
    }
    List<String> words = words("End of " + name, endM);
    Stated.receiver(line, paths).ifPresent(next -> words.add("To " + Stated.name(next)));
    Optional<Double> outletM = Stated.meters(outlet());
    if (outletM.isPresent()) {
      words.add("Outlet " + units.level(outletM.get()));
      sheet.circle(Layer.PROFILE_STRUCTURE, "Outlet", new Spot(endM, outletM.get()));
    }
    sheet.callout(endM, leaderM(endM), words);
  }

  private @Nullable Measure outlet() {
    return line instanceof Main main ? main.getOutlet() : ((Zone) line).getOutlet();
  }

  private void callout(String title, double atM) {
    sheet.callout(atM, leaderM(atM), words(title, atM));
  }

  private double leaderM(double atM) {
    return invertAt(atM).map(Spot::levelM).orElse(Double.POSITIVE_INFINITY);
  }

  private List<String> words(String title, double atM) {
    String invert = invertAt(atM).map(spot -> units.level(spot.levelM())).orElse("unknown");
    return new ArrayList<>(List.of(title, sheet.station(atM), "Inv " + invert));
  }

  private Optional<Spot> invertAt(double atM) {
    return inverts.stream().flatMap(run -> between(run, atM, atM).stream()).findFirst();
  }

  /** The part of a line between two distances, with a point at each end that it reaches. */
  static List<Spot> between(List<Spot> run, double fromM, double toM) {
    List<Spot> part = new ArrayList<>();
    for (int i = 0; i < run.size(); i++) {
      Spot spot = run.get(i);
      for (double cutM : i == 0 ? new double[0] : new double[] {fromM, toM}) {
        Spot before = run.get(i - 1);
        if (Tolerance.compare(before.atM(), cutM) < 0 && Tolerance.compare(cutM, spot.atM()) < 0) {
          double share = (cutM - before.atM()) / (spot.atM() - before.atM());
          part.add(new Spot(cutM, before.levelM() + share * (spot.levelM() - before.levelM())));
        }
      }
      if (Tolerance.compare(spot.atM(), fromM) >= 0 && Tolerance.compare(spot.atM(), toM) <= 0) {
        part.add(spot);
      }
    }
    return part;
  }

  /** Gives the slope of each straight stretch that has room for it. A rise is positive. */
  private void slopes() {
    List<ProfileSheet.Stretch> band = new ArrayList<>();
    for (List<Spot> run : inverts) {
      Spot start = run.getFirst();
      for (int i = 1; i < run.size(); i++) {
        Spot end = run.get(i);
        if (i + 1 < run.size()
            && Math.abs(slope(start, end) - slope(end, run.get(i + 1))) < SAME_SLOPE) {
          continue;
        }
        if (units.of(end.atM() - start.atM()) >= SLOPE_ROOM * sheet.view.text) {
          String slope = (slope(start, end) > 0 ? "+" : "") + DrawingUnits.slope(slope(start, end));
          band.add(new ProfileSheet.Stretch(start.atM(), end.atM(), List.of(slope)));
        } else {
          sheet.view.note("The slope of a very short stretch is not written.");
        }
        start = end;
      }
    }
    sheet.band(band);
  }

  private static double slope(Spot from, Spot to) {
    return (to.levelM() - from.levelM()) / (to.atM() - from.atM());
  }

  private void pipes(List<PipeResults> results) {
    List<Pipe> pipes = PlanLayout.pipesOf(line);
    List<ProfileSheet.Stretch> band = new ArrayList<>();
    double startM = 0;
    for (int i = 0; i < pipes.size(); i++) {
      Pipe pipe = pipes.get(i);
      Optional<Double> ownM = Stated.meters(pipe.getLength());
      if (ownM.isEmpty() && i + 1 < pipes.size()) {
        sheet.view.omit("The pipes of " + name + " are left out from the first of unknown length.");
        break;
      }
      double endM = ownM.isPresent() ? startM + ownM.get() : Math.max(startM, lengthM);
      List<String> words = List.of(Stated.length(pipe, units), Stated.product(pipe, units));
      band.add(new ProfileSheet.Stretch(startM, endM, words));
      Optional<Double> boreM =
          i < results.size() ? Stated.meters(results.get(i).bore()) : Stated.meters(pipe.getBore());
      if (boreM.isEmpty()) {
        boreM = Stated.meters(pipe.getSize());
        sheet.view.omit(
            boreM.isEmpty()
                ? "A pipe of unknown size has no crown."
                : "The crown of "
                    + name
                    + " is drawn at the nominal size, since its bore is not calculated.");
      }
      if (boreM.isPresent()) {
        crown(startM, i + 1 < pipes.size() ? endM : Double.MAX_VALUE, boreM.get());
      }
      startM = endM;
    }
    sheet.band(band);
  }

  private void crown(double fromM, double toM, double boreM) {
    for (List<Spot> run : inverts) {
      List<Spot> crown =
          between(run, fromM, toM).stream()
              .map(spot -> new Spot(spot.atM(), spot.levelM() + boreM))
              .toList();
      if (crown.size() > 1) {
        sheet.line(Layer.CROWN, name, crown);
      }
    }
  }

  private void gradeLine(Hydraulics hydraulics) {
    List<Spot> grade = between(hydraulics.grade(), 0, lengthM);
    if (grade.size() < 2) {
      sheet.view.omit("The hydraulic grade line of " + name + " is not known, and is left out.");
    } else {
      sheet.line(Layer.GRADE_LINE, name, grade);
      sheet.view.note(
          "The hydraulic grade line (dashed blue) is for " + hydraulics.condition() + ".");
    }
  }
}
