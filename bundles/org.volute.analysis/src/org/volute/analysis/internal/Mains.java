package org.volute.analysis.internal;

import java.util.List;
import java.util.stream.Stream;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.basis.Method;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.Profile;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.pipe.FullPipe;
import org.volute.hydraulics.pipe.WaterHammer;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;

/** A force main's volume, detention and surge. */
final class Mains {
  private Mains() {}

  static MainResults results(
      MainLayout main,
      StationResults.Flows inflow,
      Figure greatestFlow,
      Figure off,
      DesignBasis basis) {
    Result<List<PipeResults>> pipes =
        main.segments().map(segments -> segments.stream().map(Segment::pipe).toList());
    String label = "Volume of " + main.name();
    Figure volume =
        Figure.attempt(
            label,
            Kind.VOLUME,
            () ->
                Formula.of(label, Kind.VOLUME, "the sum over its pipes")
                    .withAll(pipes.get().stream().map(Mains::volume).toList())
                    .sum());
    Figure staticHead = staticHead(main, off);
    return new MainResults(
        main.name(),
        main.place(),
        pipes,
        main.outlet(),
        main.profile(),
        main.airValves(),
        volume,
        Formula.quotient(
            "Detention in " + main.name() + " at the initial flow",
            Kind.HOURS,
            volume,
            inflow.initial()),
        Formula.quotient(
            "Detention in " + main.name() + " at build-out", Kind.HOURS, volume, inflow.average()),
        greatestFlow,
        staticHead,
        (pipe, flow) -> surge(pipe, flow, staticHead, basis));
  }

  private static Figure volume(PipeResults pipe) {
    return Formula.of("Volume in " + pipe.name(), Kind.VOLUME, "L pi D^2 / 4")
        .with("D", pipe.bore())
        .with("L", pipe.length())
        .compute(() -> pipe.length().si() * FullPipe.areaM2(pipe.bore().si()));
  }

  /**
   * A dip in the main carries more than the lift, and a main that falls still holds its own height.
   */
  private static Figure staticHead(MainLayout main, Figure off) {
    List<Figure> inverts =
        Stream.concat(
                main.surveyed().stream().map(Profile.Point::elevation), Stream.of(main.outlet()))
            .toList();
    Figure lift = Formula.difference("Static lift", Kind.HEAD, main.outlet(), off);
    Figure relief =
        Formula.difference(
            "Highest less lowest point",
            Kind.HEAD,
            Figure.greatest(inverts),
            Figure.least(inverts));
    return Formula.of("Static head on " + main.name(), Kind.HEAD, "the larger of these")
        .withAll(List.of(lift, relief))
        .assuming(main.assumptions())
        .greatest();
  }

  private static MainResults.Surge surge(
      PipeResults pipe, Figure flow, Figure staticHead, DesignBasis basis) {
    Figure modulus = basis.modulus(pipe.material());
    Figure waveSpeed =
        Formula.of(
                "Wave speed in " + pipe.name(),
                Kind.WAVE_SPEED,
                "4660 / sqrt(1 + 300,000 d / (E t)), in ft/s")
            .with("d", pipe.bore(), Unit.INCH)
            .with("t", pipe.wall(), Unit.INCH)
            .with("E", modulus, Unit.PSI)
            .citing(basis.clause(Method.WAVE_SPEED))
            .compute(
                () -> WaterHammer.waveSpeedMs(pipe.bore().si(), pipe.wall().si(), modulus.si()));
    Figure velocity = pipe.velocityAt(flow, "stopped at once");
    Figure rise =
        Formula.of("Surge in " + pipe.name(), Kind.PRESSURE, "a V / (2.31 x 32.2), in psi")
            .with("a", waveSpeed, Unit.FOOT_PER_SECOND)
            .with("V", velocity, Unit.FOOT_PER_SECOND)
            .citing(basis.clause(Method.SURGE))
            .compute(() -> WaterHammer.surgePa(waveSpeed.si(), velocity.si()));
    Figure total =
        Formula.of(
                "Surge plus static pressure in " + pipe.name(),
                Kind.PRESSURE,
                "P + hs / 2.31, in psi")
            .with("P", rise, Unit.PSI)
            .with("hs", staticHead, Unit.FOOT)
            .citing(basis.clause(Method.TOTAL_PRESSURE))
            .compute(() -> rise.si() + WaterHammer.pressurePa(staticHead.si()));
    return new MainResults.Surge(waveSpeed, rise, total);
  }
}
