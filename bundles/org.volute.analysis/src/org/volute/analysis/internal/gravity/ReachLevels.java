package org.volute.analysis.internal.gravity;

import static org.volute.model.lift.LiftPackage.Literals.CROSSING__AT;
import static org.volute.model.lift.LiftPackage.Literals.CROSSING__BED;
import static org.volute.model.lift.LiftPackage.Literals.CROSSING__FLOOD50_YEAR;
import static org.volute.model.lift.LiftPackage.Literals.CROSSING__FOOTING;
import static org.volute.model.lift.LiftPackage.Literals.MANHOLE__GROUND;
import static org.volute.model.lift.LiftPackage.Literals.MANHOLE__RIM;
import static org.volute.model.lift.LiftPackage.Literals.OUTFALL__GROUND;
import static org.volute.model.lift.LiftPackage.Literals.SERVICE__AT;
import static org.volute.model.lift.LiftPackage.Literals.SERVICE__CONNECTION;
import static org.volute.model.lift.LiftPackage.Literals.SERVICE__FOUNDATION;
import static org.volute.model.lift.LiftPackage.Literals.SERVICE__LENGTH;
import static org.volute.model.lift.LiftPackage.Literals.STATION__GROUND;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.internal.input.StatedValues;
import org.volute.analysis.internal.pipe.ProfileReader;
import org.volute.analysis.results.Profile;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.lift.Crossing;
import org.volute.model.lift.CrossingType;
import org.volute.model.lift.Manhole;
import org.volute.model.lift.Node;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Service;
import org.volute.model.lift.Station;
import org.volute.model.lift.Table;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.Property;
import org.volute.model.values.TableColumn;

/** The levels along one reach: its profile, its crossings and its services. */
final class ReachLevels {
  private final Reach reach;
  private final String name;
  private final Figure upstream;
  private final Figure downstream;
  private final Figure length;
  private final Optional<SiphonCalculator> siphon;
  private final AnalysisContext context;

  ReachLevels(
      Reach reach,
      String name,
      ReachShape shape,
      Optional<SiphonCalculator> siphon,
      AnalysisContext context) {
    this.reach = reach;
    this.name = name;
    upstream = shape.upstream();
    downstream = shape.downstream();
    length = shape.length();
    this.siphon = siphon;
    this.context = context;
  }

  List<Profile.Point> profile() {
    siphon.ifPresent(
        each -> Result.require(each.lacking("Profile", Kind.ELEVATION).result().gaps()));
    Figure first = groundAt(reach.getFrom());
    Figure last = groundAt(reach.getTo());
    Result.require(Figure.gapsOf(List.of(length, upstream, downstream, first, last)));
    List<Profile.Point> points = new ArrayList<>();
    points.add(new Profile.Point(new Quantity(0, Kind.STATIONING), upstream, Optional.of(first)));
    Table surface = reach.getSurface();
    List<Optional<Figure>> grounds =
        surface == null
            ? List.of()
            : ProfileReader.column(surface, TableColumn.GROUND, "Ground over " + name, context);
    List<Optional<Quantity>> stations =
        surface == null ? List.of() : TableColumn.AT.readAll(surface);
    for (int row = 0; row < grounds.size(); row++) {
      String advice = "Give every row of the surface of {} its 'ground'.";
      Figure ground =
          grounds
              .get(row)
              .orElseGet(
                  () ->
                      Gaps.failMissing(context.read(reach, "reach " + name).place(), advice, name));
      Quantity at = stations.get(row).orElseThrow();
      Figure invert = invertAt(Figure.cited("Stationing", at, "the table"));
      points.add(
          new Profile.Point(at, invert.at(ground.place().orElseThrow()), Optional.of(ground)));
    }
    points.add(
        new Profile.Point(
            new Quantity(length.si(), Kind.STATIONING), downstream, Optional.of(last)));
    return List.copyOf(points);
  }

  private Figure groundAt(Node end) {
    StatedValues there = context.readNamed(end, new Property(end.eContainingFeature()).keyword());
    Figure level =
        end instanceof Manhole
            ? there.find(MANHOLE__GROUND).orElseGet(() -> there.get(MANHOLE__RIM))
            : there.get(end instanceof Station ? STATION__GROUND : OUTFALL__GROUND);
    List<Text> assumptions = new ArrayList<>();
    if (end instanceof Manhole && !there.has(MANHOLE__GROUND)) {
      assumptions.add(Text.of("A manhole with no 'ground' has its rim at grade."));
    }
    if (reach.getSurface() == null) {
      assumptions.add(
          Text.of("Over a reach with no 'surface', the ground runs straight from end to end."));
    }
    return Formula.of("Ground at " + end.getName(), Kind.ELEVATION, "as stated")
        .withAll(List.of(level))
        .assuming(assumptions)
        .sum();
  }

  private Figure invertAt(Figure at) {
    if (siphon.isPresent()) {
      return siphon.get().lacking("Invert of " + name + " there", Kind.ELEVATION);
    }
    return Formula.of("Invert of " + name + " there", Kind.ELEVATION, "a + (b - a) s / L")
        .with("s", at)
        .with("a", upstream)
        .with("b", downstream)
        .with("L", length)
        .compute(() -> upstream.si() + (downstream.si() - upstream.si()) * at.si() / length.si());
  }

  ReachResults.CrossingResults crossing(Crossing crossing) {
    String title = name + " crossing at " + MeasureReader.text(crossing.getAt());
    StatedValues there = context.read(crossing, "the block of " + title);
    Figure at = there.get(CROSSING__AT);
    return new ReachResults.CrossingResults(
        title,
        there.place(),
        crossing.getType() == CrossingType.AERIAL,
        at,
        invertAt(at),
        there.get(CROSSING__BED),
        there.get(CROSSING__FLOOD50_YEAR),
        there.get(CROSSING__FOOTING));
  }

  ReachResults.ServiceResults service(Service service) {
    String title = "the service at " + MeasureReader.text(service.getAt()) + " on " + name;
    StatedValues there = context.read(service, "the block of " + title);
    Figure foundation = there.get(SERVICE__FOUNDATION);
    Figure connection = there.get(SERVICE__CONNECTION);
    Figure run = there.get(SERVICE__LENGTH);
    return new ReachResults.ServiceResults(
        Formula.of("Slope of " + title, Kind.SLOPE, "(a - b) / L")
            .with("a", foundation)
            .with("b", connection)
            .with("L", run)
            .compute(() -> (foundation.si() - connection.si()) / run.si()),
        Formula.difference(
            "Drop of " + title, Kind.LENGTH, connection, invertAt(there.get(SERVICE__AT))));
  }
}
