package org.volute.exchange.internal.dxf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Tolerance;
import org.volute.presentation.charts.WellSection;

/** A wet well in section at true scale, with its concrete, its inlets and each level. */
final class WellView {
  private record Callout(String words, Xy at) {}

  private final StationResults station;
  private final WellResults.Structure structure;
  private final WellResults.Levels levels;
  private final WellSection section;
  private final DrawingUnits units;
  private final View view;
  private final double floorM;
  private final double highestM;
  private final double insideM;
  private final double outsideM;
  private final List<Callout> left = new ArrayList<>();
  private final List<Callout> right = new ArrayList<>();
  private final List<String> unknown = new ArrayList<>();

  private WellView(StationResults station, DrawingUnits units) {
    this.station = station;
    this.units = units;
    structure = station.well().structure();
    levels = station.well().levels();
    section = new WellSection(station.well());
    floorM = levels.floor().si();
    highestM =
        Stated.meters(levels.top())
            .orElseGet(
                () ->
                    Stream.concat(setPoints(), Stream.of(levels.inlet(), station.site().ground()))
                        .flatMap(level -> Stated.meters(level).stream())
                        .reduce(floorM, Math::max));
    insideM = section.wallsM();
    outsideM = insideM + Stated.meters(structure.wall()).orElse(0.0);
    double text = units.textHeight(units.of(Math.max(highestM - floorM, 2 * insideM)) / 30);
    view = new View("Section of wet well " + station.name(), text);
  }

  /** The section, unless the well's width or its floor is unknown. */
  static Optional<View> of(StationResults station, DrawingUnits units) {
    WellResults well = station.well();
    return new WellSection(well).needs().getFirst().isKnown() && well.levels().floor().isKnown()
        ? Optional.of(new WellView(station, units).draw())
        : Optional.empty();
  }

  private Stream<Figure> setPoints() {
    return Stream.of(
            List.of(levels.off()), levels.lagOffs(), levels.starts(), List.of(levels.alarm()))
        .flatMap(List::stream);
  }

  private Xy at(double acrossM, double levelM) {
    return new Xy(units.of(acrossM), units.of(levelM));
  }

  private View draw() {
    double edgeM = outsideM + known(structure.overhang()).orElse(0.0);
    view.note(
        "Scale %s, with no exaggeration. Elevations are in %s."
            .formatted(units.scale(view.text), units.isUs() ? "feet" : "meters"));
    concrete(edgeM);
    setPoints()
        .forEach(
            level ->
                known(level)
                    .ifPresent(
                        levelM -> {
                          double halfM = section.halfWidthM(levelM);
                          view.path(
                              Layer.LEVEL,
                              level.label(),
                              List.of(at(-halfM, levelM), at(halfM, levelM)));
                          callOut(right, level, halfM);
                        }));
    callOut(right, levels.floor(), section.halfWidthM(floorM));
    known(levels.top()).ifPresent(topM -> callOut(right, levels.top(), outsideM));
    structure
        .hopper()
        .map(WellResults.Hopper::top)
        .filter(top -> known(top).isPresent())
        .ifPresent(top -> callOut(right, top, insideM));
    double beyondM = edgeM + units.meters(5 * view.text);
    ground(beyondM);
    inlets(beyondM);
    write(left, -1, units.of(beyondM));
    write(right, 1, units.of(beyondM));
    dimension();
    explain();
    return view.finish();
  }

  /** The value of a figure. If it has none, a note will name it. */
  private Optional<Double> known(Figure figure) {
    if (!figure.isKnown()) {
      unknown.add(figure.label().toLowerCase(Locale.ROOT));
    }
    return Stated.meters(figure);
  }

  private void concrete(double edgeM) {
    Optional<Double> wallM = known(structure.wall());
    Optional<Double> slabM = known(structure.topSlab()).filter(any -> levels.top().isKnown());
    double soffitM = highestM - slabM.orElse(0.0);
    for (int sign = -1; sign <= 1; sign += 2) {
      List<Xy> face = new ArrayList<>();
      for (double levelM : section.levelsM(floorM, soffitM)) {
        face.add(at(sign * section.halfWidthM(levelM), levelM));
      }
      if (wallM.isPresent() && levels.top().isKnown()) {
        face.addAll(List.of(at(sign * outsideM, soffitM), at(sign * outsideM, floorM)));
        view.polygon(Layer.CONCRETE, "Wall", face);
      } else {
        if (wallM.isPresent()) {
          face.addAll(0, List.of(at(sign * outsideM, soffitM), at(sign * outsideM, floorM)));
        }
        view.path(Layer.CONCRETE, "Wall", face);
      }
    }
    if (levels.top().isKnown()) {
      slab("Top slab", outsideM, soffitM, highestM);
    }
    Optional<Double> baseM = known(structure.baseSlab());
    slab(
        "Base slab",
        baseM.isPresent() ? edgeM : section.halfWidthM(floorM),
        floorM - baseM.orElse(0.0),
        floorM);
    wallM.ifPresent(thickM -> thickness("Wall", thickM, outsideM, (floorM + 3 * soffitM) / 4));
    slabM.ifPresent(thickM -> thickness("Top slab", thickM, outsideM, highestM - thickM / 2));
    baseM.ifPresent(thickM -> thickness("Base slab", thickM, edgeM, floorM - thickM / 2));
  }

  /** Draws a slab, or its one known face if its thickness is not known. */
  private void slab(String name, double halfM, double bottomM, double topM) {
    if (topM > bottomM) {
      view.polygon(
          Layer.CONCRETE,
          name,
          List.of(at(-halfM, bottomM), at(halfM, bottomM), at(halfM, topM), at(-halfM, topM)));
    } else {
      view.path(Layer.CONCRETE, name, List.of(at(-halfM, topM), at(halfM, topM)));
    }
  }

  private void thickness(String name, double thickM, double acrossM, double levelM) {
    right.add(new Callout(name + " " + units.size(thickM), at(acrossM, levelM)));
  }

  private void ground(double beyondM) {
    Figure ground = station.site().ground();
    known(ground)
        .ifPresent(
            levelM -> {
              view.path(
                  Layer.SECTION_GROUND,
                  ground.label(),
                  List.of(at(-beyondM, levelM), at(-outsideM, levelM)));
              callOut(left, ground, -beyondM);
            });
  }

  private void inlets(double beyondM) {
    boolean lowestIsDrawn = false;
    for (ReachResults reach : station.sewers()) {
      Optional<Double> invertM = known(reach.downstream());
      if (invertM.isPresent()) {
        inlet(
            "Inlet from " + reach.from(),
            invertM.get(),
            Stated.meters(reach.hydraulics().diameter()),
            beyondM);
        lowestIsDrawn |=
            levels.inlet().isKnown() && Tolerance.compare(levels.inlet().si(), invertM.get()) == 0;
      }
    }
    if (!lowestIsDrawn) {
      known(levels.inlet())
          .ifPresent(invertM -> inlet("Inlet", invertM, Optional.empty(), beyondM));
    }
  }

  private void inlet(String name, double invertM, Optional<Double> sizeM, double beyondM) {
    view.path(
        Layer.INLET,
        name,
        List.of(at(-beyondM, invertM), at(-section.halfWidthM(invertM), invertM)));
    sizeM
        .map(boreM -> invertM + boreM)
        .ifPresent(
            crownM ->
                view.line(
                    Layer.INLET, at(-beyondM, crownM), at(-section.halfWidthM(crownM), crownM)));
    left.add(new Callout(name + ", inv " + units.level(invertM), at(-beyondM, invertM)));
    view.note(
        "Inlets are drawn on the left, whatever their bearing. One of unknown size shows only its invert.");
  }

  private void callOut(List<Callout> side, Figure level, double acrossM) {
    String words = level.label().replace(" level", "") + " " + units.level(level.si());
    side.add(new Callout(words, at(acrossM, level.si())));
  }

  /** Writes the callouts of the left (-1) or the right (1) in a column beyond the structure. */
  private void write(List<Callout> side, int sign, double beyond) {
    side.sort(Comparator.comparingDouble(callout -> callout.at().y()));
    double[] rows =
        Spread.of(
            side.stream().mapToDouble(callout -> callout.at().y()).toArray(),
            side.stream().mapToDouble(callout -> View.LEADING * view.text).toArray());
    for (int i = 0; i < rows.length; i++) {
      Xy from = side.get(i).at();
      Xy end = new Xy(sign * (beyond + 3 * view.text), rows[i]);
      view.path(
          Layer.LEADER, "", List.of(from, new Xy(sign * (beyond + view.text / 2), from.y()), end));
      view.label(
          Layer.SECTION_TEXT,
          side.get(i).words(),
          end.plus(sign * view.text / 2, 0),
          0,
          sign < 0 ? Shape.Align.END : Shape.Align.START);
    }
  }

  private void dimension() {
    if (structure.span().isKnown()) {
      double text = view.text;
      Xy from = new Xy(-units.of(insideM), view.bounds().top() + 2.5 * text);
      Xy to = from.plus(2 * units.of(insideM), 0);
      view.path(
          Layer.LEADER, "", List.of(from.plus(0, -1.5 * text), from, to, to.plus(0, -1.5 * text)));
      String words = structure.span().label() + " " + units.length(structure.span().si());
      view.label(
          Layer.SECTION_TEXT, words, new Xy(0, from.y() + 1.2 * text), 0, Shape.Align.MIDDLE);
    }
  }

  private void explain() {
    if (station.well().shape().orElse(WellResults.Shape.ROUND) == WellResults.Shape.RECTANGULAR
        && structure.width().isKnown()) {
      view.note(
          "The section runs along the well, which is "
              + units.length(structure.width().si())
              + " wide.");
    }
    if (section.isTabulated()) {
      view.note("The sides are drawn to match the table of areas. Their true outline may differ.");
    }
    if (structure.cells() > 1) {
      view.note("The section shows one of " + structure.cells() + " cells.");
    }
    if (!levels.top().isKnown()) {
      view.note("The walls end at the highest known level.");
    }
    if (!unknown.isEmpty()) {
      view.omit(
          "The section of %s leaves out what is unknown: %s."
              .formatted(station.name(), String.join(", ", unknown.stream().distinct().toList())));
    }
  }
}
