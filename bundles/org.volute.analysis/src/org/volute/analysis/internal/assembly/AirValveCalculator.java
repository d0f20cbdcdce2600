package org.volute.analysis.internal.assembly;

import static org.volute.model.lift.LiftPackage.Literals.AIR_VALVE__AIR_SHARE;
import static org.volute.model.lift.LiftPackage.Literals.AIR_VALVE__AT;
import static org.volute.model.lift.LiftPackage.Literals.AIR_VALVE__INLET;
import static org.volute.model.lift.LiftPackage.Literals.AIR_VALVE__ORIFICE;
import static org.volute.model.lift.LiftPackage.Literals.AIR_VALVE__OUTLET;
import static org.volute.model.lift.LiftPackage.Literals.MAIN__FILLING_FLOW;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.internal.input.StatedValues;
import org.volute.analysis.internal.pipe.MainLayout;
import org.volute.analysis.internal.pipe.PipeWithFittings;
import org.volute.analysis.internal.steady.PumpingNetwork;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.Profile;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.surge.AirInlet;
import org.volute.hydraulics.surge.Orifice;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.lift.AirValve;
import org.volute.model.lift.Main;
import org.volute.model.lift.Measure;
import org.volute.model.values.MeasureReader;

/**
 * The air that each air valve of a main must pass. The methods are those of valve makers, and
 * docs/methods.md says how far each is verified.
 */
record AirValveCalculator(
    MainLayout main,
    Result<List<MainResults.Section>> sections,
    MainGrades grades,
    PumpingNetwork pumping) {
  /** The gauge pressure above which air leaves an orifice at the speed of sound. */
  private static final Quantity CHOKED = Kind.PRESSURE.of(13, Unit.PSI);

  private static final double CHEZY = 110;
  private static final double ATMOSPHERE_PSI = 14.7;

  /**
   * The makers' limits on the pressure across a valve while the main drains, and while it fills.
   */
  private static final double ADMITTING_PSI = 5;

  private static final double EXHAUSTING_PSI = 2;

  /** A length of pipe that falls away from a valve. */
  private record Fall(PipeResults pipe, Profile.Point high, Profile.Point low) {
    double runM() {
      return Math.abs(high.at().si() - low.at().si());
    }
  }

  MainResults.AirValveResults of(AirValve valve) {
    String name = main.name() + " air valve at " + MeasureReader.text(valve.getAt());
    StatedValues stated = pumping.context.read(valve, name);
    Figure at = stated.get(AIR_VALVE__AT);
    Figure release = release(name, at, stated);
    Figure filling = pumping.context.readNamed(main.element, "main").get(MAIN__FILLING_FLOW);
    Figure exhaust =
        Formula.of("Air to exhaust at " + name, Kind.AIR_FLOW, "Q").with("Q", filling).sum();
    String admit = "Air to admit at " + name;
    Optional<MainResults.ReleaseOrifice> orifice =
        stated.find(AIR_VALVE__ORIFICE).map(diameter -> orifice(name, at, diameter));
    Figure draining = Figure.attempt(admit, Kind.AIR_FLOW, () -> admit(admit, at.si()));
    Optional<Figure> inlet =
        stated
            .find(AIR_VALVE__INLET)
            .map(bore -> capacity("inlet of " + name, bore, -ADMITTING_PSI));
    Optional<Figure> outlet =
        stated
            .find(AIR_VALVE__OUTLET)
            .map(bore -> capacity("outlet of " + name, bore, EXHAUSTING_PSI));
    orifice.ifPresent(
        small -> warnIfShort(valve.getOrifice(), small.capacity(), release, "released"));
    inlet.ifPresent(capacity -> warnIfShort(valve.getInlet(), capacity, draining, "admitted"));
    outlet.ifPresent(capacity -> warnIfShort(valve.getOutlet(), capacity, exhaust, "exhausted"));
    return new MainResults.AirValveResults(
        name, at, stated.place(), release, exhaust, draining, orifice, inlet, outlet);
  }

  private void warnIfShort(Measure orifice, Figure capacity, Figure needed, String verb) {
    if (capacity.isKnown()
        && needed.isKnown()
        && capacity.value().compareWith(needed.value()) < 0) {
      String words =
          "This orifice passes %s of air, and %s must be %s."
              .formatted(
                  PressureClass.inBothUnits(capacity), PressureClass.inBothUnits(needed), verb);
      pumping.context.remark(Diagnostic.warning(pumping.context.place(orifice), words));
    }
  }

  /** The free air that a large orifice passes, at a gauge pressure in the main. */
  private static Figure capacity(String of, Figure bore, double gaugePsi) {
    double airPa = Unit.PSI.toSi(ATMOSPHERE_PSI);
    double insidePa = airPa + Unit.PSI.toSi(gaugePsi);
    return Formula.of(
            "Capacity of the " + of,
            Kind.AIR_FLOW,
            "by isentropic flow through a bore of {d}, at %.0f psi across it"
                .formatted(Math.abs(gaugePsi)))
        .with("d", bore, Unit.INCH)
        .assuming(
            List.of(
                Text.of(
                    "An air valve's inlet and outlet are orifices with a discharge coefficient of {}, at sea level. Confirm their capacity with the maker.",
                    Orifice.DISCHARGE)))
        .compute(
            () ->
                AirInlet.freeAirM3s(
                    bore.si(), Math.max(airPa, insidePa), Math.min(airPa, insidePa), airPa));
  }

  private Figure release(String name, Figure at, StatedValues stated) {
    Figure share =
        stated.orAssume(
            AIR_VALVE__AIR_SHARE,
            Kind.PERCENT.of(5, Unit.PERCENT),
            "An air valve releases {} of the flow as free air, as one maker's table for sewage implies.");
    Figure flow = Figure.attempt("Greatest flow", Kind.FLOW, () -> flowAt(at.si()));
    return Figures.product("Air to release at " + name, Kind.AIR_FLOW, "s", share, "Q", flow);
  }

  /** The greatest flow past a point. Upstream of every station, the first flow is taken. */
  private Figure flowAt(double atM) {
    PipeResults pipe = grades.stretchAt(atM).pipe.results();
    return sections.get().stream()
        .filter(section -> section.pipe() == pipe)
        .findFirst()
        .orElse(sections.get().getFirst())
        .greatest()
        .flow();
  }

  /** Choked flow: 10.13 d^2 (p + 14.7) in cfm of free air, with d in inches and p in psi. */
  private MainResults.ReleaseOrifice orifice(String name, Figure at, Figure diameter) {
    Figure pressure = grades.leastRunning("Least running pressure at " + name, at);
    Figure capacity =
        Formula.of(
                "Capacity of the orifice of " + name, Kind.AIR_FLOW, "10.13 d^2 (p + 14.7), in cfm")
            .with("d", diameter, Unit.INCH)
            .with("p", pressure, Unit.PSI)
            .assuming(
                List.of(
                    Text.of(
                        "The constant for an air valve's orifice matches one maker's table; it was not checked against a published standard.")))
            .compute(
                () ->
                    pressure.value().compareWith(CHOKED) < 0
                        ? Gaps.<Double>failOutOfReach(
                            diameter.place().orElseThrow(),
                            "The pressure at {} falls to {}, and the formula for its orifice holds only from {}. Take its capacity from the maker.",
                            name,
                            pressure,
                            CHOKED)
                        : Unit.CFM.toSi(
                            10.13
                                * Math.pow(diameter.value().in(Unit.INCH), 2)
                                * (pressure.value().in(Unit.PSI) + ATMOSPHERE_PSI)));
    return new MainResults.ReleaseOrifice(pressure, capacity);
  }

  /** The greatest flow at which any pipe that falls away from a point can drain. */
  private Figure admit(String label, double atM) {
    List<Fall> falls = new ArrayList<>();
    Set<MainLayout> seen = new HashSet<>();
    addFalls(main, atM, falls, seen);
    return falls.isEmpty()
        ? Figures.zero(label, Kind.AIR_FLOW, "no pipe falls away from the valve")
        : Figure.greatest(falls.stream().map(fall -> draining(label, fall)).toList());
  }

  /** Follows the pipe both ways from a point for as long as it does not rise, through junctions. */
  private void addFalls(MainLayout layout, double atM, List<Fall> falls, Set<MainLayout> seen) {
    if (!seen.add(layout)) {
      return;
    }
    Profile profile = layout.profile.get();
    List<Profile.Point> behind = profile.between(0, atM).reversed();
    double fromM = follow(layout, behind, falls);
    double toM = follow(layout, profile.between(atM, Double.POSITIVE_INFINITY), falls);
    for (List<Main> spurs : layout.junctions().subMap(fromM, true, toM, true).values()) {
      for (Main spur : spurs) {
        MainLayout joining = pumping.layout(spur);
        addFalls(joining, joining.profile.get().points().getLast().at().si(), falls, seen);
      }
    }
    if (layout.zones.isPresent()
        && Tolerance.compare(toM, profile.points().getLast().at().si()) >= 0) {
      Gaps.failMissing(
          layout.place,
          "{} falls into a low-pressure zone, whose draining is not calculated. Size the valve's inlet by hand.",
          layout.name());
    }
    if (layout.downstream.isPresent()
        && Tolerance.compare(toM, profile.points().getLast().at().si()) >= 0) {
      addFalls(layout.downstream.get(), layout.joinsAt.si(), falls, seen);
    }
  }

  /** Adds the falls along some points, and returns the stationing at which the pipe rises. */
  private static double follow(MainLayout layout, List<Profile.Point> points, List<Fall> falls) {
    Profile.Point high = points.getFirst();
    for (Profile.Point low : points) {
      int order = low.elevation().value().compareWith(high.elevation().value());
      if (order > 0) {
        break;
      }
      double fromM = Math.min(high.at().si(), low.at().si());
      double toM = Math.max(high.at().si(), low.at().si());
      double startM = 0;
      for (PipeWithFittings pipe : layout.pipes.get()) {
        double endM = startM + pipe.lengthM();
        if (order < 0 && Tolerance.compare(Math.max(fromM, startM), Math.min(toM, endM)) < 0) {
          falls.add(new Fall(pipe.results(), high, low));
        }
        startM = endM;
      }
      high = low;
    }
    return high.at().si();
  }

  /** Chezy's formula for a full pipe: 0.0007872 C sqrt(S D^5) in cfs, with D in inches. */
  private static Figure draining(String label, Fall fall) {
    Figure slope =
        Formula.of("Slope of " + fall.pipe.name(), Kind.SLOPE, "(a - b) / L")
            .with("a", fall.high.elevation())
            .with("b", fall.low.elevation())
            .with(
                "L", Figure.cited("Length", new Quantity(fall.runM(), Kind.LENGTH), "the profile"))
            .compute(() -> (fall.high.elevation().si() - fall.low.elevation().si()) / fall.runM());
    Figure bore = fall.pipe.bore();
    return Formula.of(label, Kind.AIR_FLOW, "0.047232 C sqrt(S D^5), in cfm")
        .with("C", Figure.cited("Chezy's C", Quantity.of(110), "assumed"), Unit.NONE)
        .with("S", slope, Unit.NONE)
        .with("D", bore, Unit.INCH)
        .assuming(
            List.of(
                Text.of(
                    "A main drains down its steepest slope at Chezy's C = 110, as one valve maker advises; no published example was found.")))
        .compute(
            () ->
                Unit.CFM.toSi(
                    60
                        * 0.0007872
                        * CHEZY
                        * Math.sqrt(slope.si() * Math.pow(bore.value().in(Unit.INCH), 5))));
  }
}
