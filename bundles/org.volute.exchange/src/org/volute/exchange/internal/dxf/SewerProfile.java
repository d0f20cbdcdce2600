package org.volute.exchange.internal.dxf;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.volute.analysis.results.ReachResults;
import org.volute.exchange.internal.dxf.ProfileSheet.Spot;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.lift.Manhole;
import org.volute.model.lift.Node;
import org.volute.model.lift.Outfall;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Station;
import org.volute.model.lift.Table;
import org.volute.model.lift.WetWell;
import org.volute.model.topology.FlowPaths;
import org.volute.model.values.TableColumn;

/** The profile of one line of sewer: ground, pipes, manholes and the grade line at peak flow. */
final class SewerProfile {
  private static final int GRADE_STEPS = 12;
  private static final String UNKNOWN = "unknown";

  private final SewerLine line;
  private final FlowPaths paths;
  private final Map<String, ReachResults> reachesFrom;
  private final DrawingUnits units;
  private final ProfileSheet sheet;

  SewerProfile(
      SewerLine line,
      FlowPaths paths,
      Map<String, ReachResults> reachesFrom,
      DrawingUnits units,
      double text) {
    this.line = line;
    this.paths = paths;
    this.reachesFrom = reachesFrom;
    this.units = units;
    View view = new View("Profile of sewer " + line.name(), text);
    sheet = new ProfileSheet(view, units, 0, line.lengthM());
  }

  /** The profile, unless none of its levels is known. */
  Optional<View> draw() {
    List<ProfileSheet.Stretch> band = new ArrayList<>();
    node(line.legs().getFirst().reach().getFrom(), 0);
    for (SewerLine.Leg leg : line.legs()) {
      Optional<ReachResults> results =
          Optional.ofNullable(reachesFrom.get(leg.reach().getFrom().getName()));
      pipe(leg, results);
      ground(leg);
      gradeLine(leg, results);
      node(leg.reach().getTo(), leg.endM());
      band.add(new ProfileSheet.Stretch(leg.startM(), leg.endM(), words(leg)));
    }
    sheet.band(band);
    return sheet.isEmpty() ? Optional.empty() : Optional.of(sheet.finish());
  }

  private List<String> words(SewerLine.Leg leg) {
    Reach reach = leg.reach();
    double lengthM = leg.endM() - leg.startM();
    String slope =
        Stated.upperInvertM(reach)
            .flatMap(upperM -> Stated.lowerInvertM(reach).map(lowerM -> upperM - lowerM))
            .map(fallM -> " at " + DrawingUnits.slope(fallM / lengthM))
            .orElse(", slope unknown");
    List<String> words = new ArrayList<>();
    Optional.ofNullable(reach.getLabel()).ifPresent(words::add);
    words.add(units.length(lengthM) + (reach.getSiphon() == null ? slope : " inverted siphon"));
    words.add(Stated.product(reach.getPipe(), units));
    return words;
  }

  private void pipe(SewerLine.Leg leg, Optional<ReachResults> results) {
    Reach reach = leg.reach();
    String name = Stated.name(reach);
    List<Spot> invert = new ArrayList<>();
    Stated.upperInvertM(reach).ifPresent(levelM -> invert.add(new Spot(leg.startM(), levelM)));
    Stated.lowerInvertM(reach).ifPresent(levelM -> invert.add(new Spot(leg.endM(), levelM)));
    if (invert.size() < 2 || reach.getSiphon() != null) {
      invert.forEach(end -> sheet.line(Layer.INVERT, name, List.of(end)));
      if (invert.size() < 2) {
        sheet.view.omit("A reach with an unknown invert is left out of its profile.");
      } else {
        siphon(name, invert, Stated.meters(reach.getSiphon().getLowPoint()));
      }
      return;
    }
    sheet.line(Layer.INVERT, name, invert);
    results
        .flatMap(known -> Stated.meters(known.hydraulics().diameter()))
        .or(() -> Stated.meters(reach.getPipe().getSize()))
        .ifPresentOrElse(
            sizeM ->
                sheet.line(
                    Layer.CROWN,
                    name,
                    invert.stream().map(end -> new Spot(end.atM(), end.levelM() + sizeM)).toList()),
            () -> sheet.view.omit("A pipe of unknown size has no crown."));
  }

  private void siphon(String name, List<Spot> ends, Optional<Double> lowM) {
    if (lowM.isEmpty()) {
      sheet.view.omit("An inverted siphon with no low point is left out of its profile.");
      return;
    }
    Spot low = new Spot((ends.getFirst().atM() + ends.getLast().atM()) / 2, lowM.get());
    sheet.line(Layer.SIPHON, name, List.of(ends.getFirst(), low, ends.getLast()));
    sheet.callout(
        low.atM(), low.levelM(), List.of("Siphon's low point", "Inv " + units.level(low.levelM())));
    sheet.view.omit(
        "The course of an inverted siphon is not known. Its low point is drawn midway.");
  }

  private void ground(SewerLine.Leg leg) {
    Reach reach = leg.reach();
    Optional<Double> upperM = Stated.groundM(reach.getFrom());
    Optional<Double> lowerM = Stated.groundM(reach.getTo());
    List<Spot> ground = new ArrayList<>();
    upperM.ifPresent(levelM -> ground.add(new Spot(leg.startM(), levelM)));
    Table surface = reach.getSurface();
    if (surface != null) {
      List<Optional<Quantity>> at = TableColumn.AT.readAll(surface);
      List<Optional<Quantity>> levels = TableColumn.GROUND.readAll(surface);
      for (int i = 0; i < at.size(); i++) {
        double atM = leg.startM() + at.get(i).orElseThrow().si();
        levels.get(i).ifPresent(level -> ground.add(new Spot(atM, level.si())));
      }
    }
    lowerM.ifPresent(levelM -> ground.add(new Spot(leg.endM(), levelM)));
    if (upperM.isEmpty() || lowerM.isEmpty()) {
      sheet.view.omit("The ground is left out beside a structure with no rim or ground level.");
    }
    if (ground.size() > 1) {
      sheet.line(Layer.GROUND, Stated.name(reach), ground);
      sheet.view.note("The ground (dashed brown) is drawn straight between the stated levels.");
    }
    reach
        .getCrossings()
        .forEach(
            crossing ->
                Stated.meters(crossing.getAt())
                    .map(atM -> leg.startM() + atM)
                    .ifPresent(atM -> crossing(atM, Stated.meters(crossing.getBed()))));
  }

  private void crossing(double atM, Optional<Double> bedM) {
    bedM.ifPresent(levelM -> sheet.line(Layer.GROUND, "", List.of(new Spot(atM, levelM))));
    sheet.callout(
        atM,
        bedM.orElse(Double.POSITIVE_INFINITY),
        List.of("Stream crossing", sheet.station(atM), "Bed " + level(bedM)));
  }

  private void gradeLine(SewerLine.Leg leg, Optional<ReachResults> results) {
    Optional<ReachResults.Grade> known =
        results
            .map(ReachResults::grade)
            .filter(grade -> grade.upstream().isKnown() && grade.downstream().isKnown());
    if (known.isEmpty()) {
      sheet.view.omit("The hydraulic grade line is left out of a reach in which it is unknown.");
      return;
    }
    ReachResults.Grade grade = known.get();
    int steps =
        grade.restricted() || Stated.meters(grade.backwater()).orElse(0.0) > 0 ? GRADE_STEPS : 1;
    List<Spot> spots =
        IntStream.rangeClosed(0, steps)
            .mapToObj(i -> new Quantity((leg.endM() - leg.startM()) * i / steps, Kind.STATIONING))
            .map(at -> new Spot(leg.startM() + at.si(), grade.levelAt().apply(at).si()))
            .toList();
    sheet.line(Layer.GRADE_LINE, Stated.name(leg.reach()), spots);
    sheet.view.note("The hydraulic grade line (dashed blue) is for the peak flow.");
  }

  /** Draws a structure from its lowest known level to its highest, and calls those levels out. */
  private void node(Node node, double atM) {
    List<String> words = new ArrayList<>(List.of(node.getName(), sheet.station(atM)));
    DoubleSummaryStatistics levelsM = new DoubleSummaryStatistics();
    Optional<WetWell> well =
        Optional.ofNullable(node instanceof Station station ? station.getWetWell() : null);
    Optional<Double> topM = well.flatMap(known -> Stated.meters(known.getTop()));
    if (node instanceof Manhole manhole) {
      topM = Stated.meters(manhole.getRim());
      words.add(level("Rim", topM, levelsM));
    } else if (node instanceof Station) {
      words.add(level("Top", topM, levelsM));
    }
    List<Reach> inlets = paths.upstreamOf(node, Reach.class);
    for (Reach inlet : inlets) {
      String from = inlets.size() > 1 ? " from " + inlet.getFrom().getName() : "";
      words.add(level("Inv in", Stated.lowerInvertM(inlet), levelsM) + from);
    }
    Optional<EObject> next = paths.next(node);
    if (next.isPresent() && next.get() instanceof Reach outlet) {
      words.add(level("Inv out", Stated.upperInvertM(outlet), levelsM));
    } else if (node instanceof Station) {
      words.add(level("Floor", well.flatMap(known -> Stated.meters(known.getFloor())), levelsM));
    }
    if (levelsM.getMax() > levelsM.getMin() && !(node instanceof Outfall)) {
      double widthM = topM.isPresent() ? Stated.spanM(node).orElse(0.0) : 0;
      sheet.structure(node.getName(), atM, widthM, levelsM.getMin(), levelsM.getMax());
      if (widthM == 0) {
        sheet.view.note("A structure of unknown width or top is drawn as its center line.");
      }
    }
    sheet.callout(atM, levelsM.getCount() > 0 ? levelsM.getMax() : Double.POSITIVE_INFINITY, words);
  }

  private String level(String name, Optional<Double> levelM, DoubleSummaryStatistics known) {
    levelM.ifPresent(known::accept);
    return name + " " + level(levelM);
  }

  private String level(Optional<Double> levelM) {
    return levelM.map(units::level).orElse(UNKNOWN);
  }
}
