package org.volute.presentation.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.design.Analysis;
import org.volute.analysis.results.Duty;
import org.volute.analysis.results.GravityLinks;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.OpenMains;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;

/**
 * The way of the water through a whole system: sewer, wet well, pumps, force main and outlet, and
 * on through any station downstream. Levels are to scale. Each part has its own horizontal scale,
 * since a wet well would vanish beside its main.
 */
public final class HydraulicProfile {
  // The share of the chart's width that each kind of part takes.
  private static final double INLET = 16;
  private static final double SEWER = 28;
  private static final double WELL = 9;
  private static final double MAIN = 60;

  static final ChartPen GRADE = new ChartPen(ChartColor.BLUE, ChartPen.Dash.DASH, 2);
  static final String GRADE_NAME = "Hydraulic grade line";

  private final Analysis analysis;
  private final UnitSystem units;
  private final ChartBuilder builder;
  private final List<Axis.Tick> ends = new ArrayList<>();
  private final List<Axis.Tick> between = new ArrayList<>();

  /** Where the next part starts. */
  private double left;

  private HydraulicProfile(Analysis analysis, UnitSystem units) {
    this.analysis = analysis;
    this.units = units;
    builder = new ChartBuilder(Kind.STATIONING, Kind.ELEVATION, units);
  }

  /** The profile from the sewer above a station to the last outlet below it. */
  public static Chart of(StationResults station, Analysis analysis, UnitSystem units) {
    return new HydraulicProfile(analysis, units).draw(series(station, analysis));
  }

  /** One profile from each station that no other pumps into. Together they show every station. */
  public static List<Chart> all(Analysis analysis, UnitSystem units) {
    List<String> fed =
        analysis.stations().stream()
            .flatMap(station -> next(station, analysis).stream())
            .map(StationResults::name)
            .toList();
    return analysis.stations().stream()
        .filter(station -> !fed.contains(station.name()))
        .map(station -> of(station, analysis, units))
        .toList();
  }

  private static List<StationResults> series(StationResults first, Analysis analysis) {
    List<StationResults> series = new ArrayList<>();
    for (Optional<StationResults> each = Optional.of(first);
        each.isPresent() && series.size() < analysis.stations().size();
        each = next(each.get(), analysis)) {
      series.add(each.get());
    }
    return series;
  }

  /** The station that receives a station's flow, through a sewer or straight into its well. */
  private static Optional<StationResults> next(StationResults station, Analysis analysis) {
    List<ReachResults> reaches = below(station);
    Optional<WellResults.Levels> well =
        station.main().isKnown()
                && station.main().get().toOutlet().getLast().end() instanceof MainResults.Outlet end
            ? end.well()
            : Optional.empty();
    return analysis.stations().stream()
        .filter(
            other ->
                reaches.isEmpty()
                    ? well.filter(levels -> levels.off() == other.well().levels().off()).isPresent()
                    : reaches.getLast().to().equals(other.name()))
        .findFirst();
  }

  private static List<ReachResults> below(StationResults station) {
    return station.gravity().downstream().map(GravityLinks.Downstream::reaches).orElse(List.of());
  }

  private Chart draw(List<StationResults> series) {
    List<ReachResults> sewer = SewerChart.above(series.getFirst().sewers(), analysis);
    if (sewer.isEmpty()) {
      addInlet(series.getFirst().well().levels().inlet());
    }
    addSewer(sewer);
    for (StationResults station : series) {
      addWell(station, series.size() == 1);
      addMain(station, series.size() == 1);
      addSewer(below(station));
    }
    builder.note(
        "Elevations are to scale. Each sewer and main has its own horizontal scale, and wet wells are widened.");
    builder.note("The grade line is at peak flow in a sewer, and at the design duty in a main.");
    Axis x =
        new Axis("Along the flow, with the stations of each force main", "", -2, left + 4)
            .marked(new Axis.Listed(Stream.concat(ends.stream(), between.stream()).toList()));
    return builder.chart(
        "Hydraulic profile through " + namesOf(series),
        x,
        builder.y("Elevation"),
        Chart.Style.GRAPH);
  }

  private static String namesOf(List<StationResults> series) {
    List<String> names = series.stream().map(StationResults::name).toList();
    String earlier = String.join(", ", names.subList(0, names.size() - 1));
    return (earlier.isEmpty() ? "" : earlier + " and ") + names.getLast();
  }

  /** A stub of pipe, for a station whose sewer is not in the design. */
  private void addInlet(Figure inlet) {
    builder.placeAt(left, 1);
    if (inlet.isKnown()) {
      List<Chart.Point> stub =
          List.of(builder.point(INLET / 2, inlet.si()), builder.point(INLET, inlet.si()));
      builder.addLine("Pipe invert", stub, ProfileChart.PIPE);
      builder.addMark(
          "Inlet",
          "Inlet " + builder.elevation(inlet.si()),
          stub.getFirst(),
          Chart.Symbol.CIRCLE,
          ChartColor.TEXT);
    }
    left += INLET;
  }

  private void addSewer(List<ReachResults> reaches) {
    if (reaches.isEmpty()) {
      return;
    }
    Result<Double> lengthM =
        Result.attempt(
            () -> reaches.stream().mapToDouble(reach -> reach.pipe().get().length().si()).sum());
    builder.explain(lengthM.gaps());
    if (lengthM.isKnown()) {
      builder.placeAt(left, SEWER / lengthM.get());
      SewerChart.sketch(reaches, analysis, builder);
    }
    left += SEWER;
  }

  /** Draws a well with its levels. Those of a station in series are labeled more briefly. */
  private void addWell(StationResults station, boolean isAlone) {
    WellResults.Levels levels = station.well().levels();
    builder.placeAt(left, 1);
    left += WELL;
    builder.explain(levels.off());
    if (!levels.off().isKnown()) {
      return;
    }
    List<Figure> known =
        Stream.of(
                levels.floor(),
                levels.off(),
                levels.leadOn(),
                levels.alarm(),
                levels.inlet(),
                levels.top())
            .filter(Figure::isKnown)
            .toList();
    double bottomM = Figure.least(known).si();
    double topM = Figure.greatest(known).si();
    double waterM = (levels.leadOn().isKnown() ? levels.leadOn() : levels.off()).si();
    builder.add(new Chart.Area("", builder.box(0, bottomM, WELL, waterM), ChartColor.BLUE));
    builder.addOutline(
        "Wet well of " + station.name(),
        builder.box(0, bottomM, WELL, topM),
        levels.floor().isKnown() && levels.top().isKnown()
            ? ChartPen.solid(ChartColor.TEXT, 2)
            : WellChart.SCHEMATIC);
    builder.addLabel(station.name(), List.of(builder.point(WELL / 4, topM)));
    for (Figure level : List.of(levels.alarm(), levels.leadOn(), levels.off(), levels.floor())) {
      if (level.isKnown() && (isAlone || level == levels.off() || level == levels.leadOn())) {
        List<Chart.Point> line =
            List.of(builder.point(0, level.si()), builder.point(WELL, level.si()));
        builder.addUnlistedLine(level.label(), line, ChartPen.solid(ChartColor.BLUE, 1));
        builder.addLabel(builder.level(level), List.of(line.getLast()));
      }
    }
  }

  private void addMain(StationResults station, boolean isAlone) {
    OpenMains mains = station.in(SystemCase.Role.DESIGN).mains();
    ProfileChart profile = new ProfileChart(station, mains, builder, units);
    Result<Double> lengthM = profile.lengthM();
    builder.explain(lengthM.gaps());
    if (lengthM.isKnown()) {
      double scale = MAIN / lengthM.get();
      builder.placeAt(left, scale);
      profile.sketch(isAlone);
      addTicks(profile.stationing(), lengthM.get(), scale);
      KeyedPoints.designDuty(station).ifPresent(duty -> addLift(station, duty, profile, scale));
    }
    left += MAIN;
  }

  private void addTicks(Stationing stationing, double lengthM, double scale) {
    ends.add(new Axis.Tick(left, stationing.format(0)));
    ends.add(new Axis.Tick(left + MAIN, stationing.format(lengthM)));
    Unit unit = Kind.STATIONING.unit(units);
    double firstM = stationing.firstM();
    for (double tick :
        new Axis("", "", unit.fromSi(firstM), unit.fromSi(firstM + lengthM)).ticks(4)) {
      double atM = unit.toSi(tick) - firstM;
      between.add(new Axis.Tick(left + atM * scale, stationing.format(atM)));
    }
  }

  /** Draws the rise of the grade line at the pumps, and its fall along the main. */
  private void addLift(StationResults station, Duty duty, ProfileChart profile, double scale) {
    builder.explain(duty.point().gaps());
    Figure off = station.well().levels().off();
    if (!duty.point().isKnown() || !off.isKnown()) {
      return;
    }
    List<Chart.Point> grade = profile.gradeLine(duty.point().get());
    Chart.Point foot = builder.point(-WELL / 2 / scale, off.si());
    Chart.Point head = new Chart.Point(foot.x(), grade.getFirst().y());
    builder.addLine(
        "Pump lift", List.of(foot, head), new ChartPen(ChartColor.BLUE, ChartPen.Dash.DOT, 2));
    builder.addLine(GRADE_NAME, Stream.concat(Stream.of(head), grade.stream()).toList(), GRADE);
    builder.addMark(
        duty.description(),
        builder.words(
            "Grade {}\n{} at {} TDH",
            builder.elevation(Kind.ELEVATION.unit(units).toSi(head.y())),
            builder.value(duty.flow()),
            builder.value(duty.head())),
        head,
        Chart.Symbol.TRIANGLE,
        ChartColor.BLUE);
    builder.note(
        "The design duty of {} is for {}.",
        station.name(),
        duty.description().replace(" x ", " \u00d7 "));
    builder.note(
        "The pump lift is the total dynamic head (TDH) less the losses in the station's own piping.");
    if (station.main().get().tieIn().isPresent()) {
      builder.addMark(
          "Tie-in",
          "Tie-in grade " + builder.elevation(duty.point().get().discharge().si()),
          grade.getLast(),
          Chart.Symbol.DIAMOND,
          ChartColor.BLUE);
    }
    duty.point().get().notes().forEach(note -> builder.note("{}", note));
    builder.disclose(duty.flow());
  }
}
