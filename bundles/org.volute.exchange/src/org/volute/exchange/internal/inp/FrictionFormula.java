package org.volute.exchange.internal.inp;

import java.util.List;
import java.util.stream.Stream;
import org.volute.analysis.design.PumpedSystem;
import org.volute.analysis.working.Result;
import org.volute.exchange.ExportTarget;
import org.volute.model.source.Place;

/** The formula for friction in a model. EPANET and SWMM each take one for all pressure pipes. */
public enum FrictionFormula {
  HAZEN_WILLIAMS("H-W"),
  DARCY_WEISBACH("D-W");

  /** The kinematic viscosity that both programs take for water: 1.1e-5 ft²/s. */
  public static final double USUAL_VISCOSITY_M2S = 1.1e-5 * 0.3048 * 0.3048;

  /** The name of the formula in both programs. */
  public final String keyword;

  FrictionFormula(String keyword) {
    this.keyword = keyword;
  }

  /** The pipes of the mains and the headers. */
  static Stream<PumpedSystem.Run> sharedPipes(PumpedSystem system) {
    return Stream.concat(
        system.mains().stream()
            .flatMap(line -> line.stops().stream())
            .flatMap(stop -> stop.next().stream()),
        system.stations().stream().flatMap(well -> well.header().stream()));
  }

  /** The pipes of the mains, the headers, the suctions and the branches. */
  public static Stream<PumpedSystem.Run> allPipes(PumpedSystem system) {
    return Stream.concat(
        sharedPipes(system),
        system.stations().stream()
            .flatMap(well -> Stream.concat(well.suctions().stream(), well.branches().stream()))
            .flatMap(List::stream));
  }

  /** The formula of the pipes that a program is given, or a refusal if they use both. */
  public static Result<FrictionFormula> of(PumpedSystem system, ExportTarget target, Place place) {
    boolean epanet = target == ExportTarget.EPANET;
    List<PumpedSystem.Run> pipes = (epanet ? allPipes(system) : sharedPipes(system)).toList();
    long rough = pipes.stream().filter(run -> run.rough().isPresent()).count();
    if (rough > 0 && rough < pipes.size()) {
      return Result.missing(
          place,
          "{} takes one friction formula for all pipes, but some here use Darcy-Weisbach and some Hazen-Williams. Give a 'roughness' to every pipe of the {}, or to none.",
          target,
          epanet ? "stations and mains" : "headers and mains");
    }
    return Result.of(rough == 0 ? HAZEN_WILLIAMS : DARCY_WEISBACH);
  }
}
