package org.volute.analysis.internal.pipe;

import static org.volute.model.lift.LiftPackage.Literals.STATION__TEMPERATURE;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Origin;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.fluid.Water;
import org.volute.hydraulics.pipe.FullPipe;
import org.volute.hydraulics.system.DarcyWeisbach;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.lift.Main;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Station;
import org.volute.model.source.Place;

/**
 * What Darcy-Weisbach needs to know of a pipe, besides its length and its bore.
 *
 * @param height the equivalent sand roughness
 * @param temperature the temperature of the sewage in the pipe, which sets its viscosity
 */
public record RoughWall(Figure height, Figure temperature) {
  private static final Figure COOL_SEWAGE =
      Figure.assumed(
          "Sewage temperature",
          Kind.TEMPERATURE.of(60, Unit.FAHRENHEIT),
          "Sewage has the viscosity of water at {}. A station's 'temperature' overrides this.");

  private static final Text ONE_ROUGHNESS =
      Text.of("A roughness height holds in every case, so it must suit the pipe both new and old.");

  /** Reads a pipe's wall. Where several stations feed the pipe, the coolest sewage counts. */
  static RoughWall of(Pipe pipe, Figure height, AnalysisContext context) {
    List<Figure> temperatures =
        feeding(pipe, context).stream()
            .map(
                station ->
                    context
                        .read(station, "station " + station.getName())
                        .find(STATION__TEMPERATURE)
                        .orElse(COOL_SEWAGE))
            .toList();
    return new RoughWall(height, temperatures.isEmpty() ? COOL_SEWAGE : Figure.least(temperatures));
  }

  private static List<Station> feeding(@Nullable EObject element, AnalysisContext context) {
    return switch (element) {
      case null -> List.of();
      case Station station -> List.of(station);
      case Main main -> context.paths().stationsOn(main);
      default -> feeding(element.eContainer(), context);
    };
  }

  /**
   * Tells the engineer of a roughness height or a C that the pipe states, but that cannot govern.
   */
  static void remarkOnUnused(PipeResults results, Pipe pipe, AnalysisContext context) {
    boolean pumped = !feeding(pipe, context).isEmpty();
    Place place = context.place(pipe.getRoughness());
    boolean prescribed =
        pumped
            ? context.basis().caseFor(SystemCase.Role.DESIGN).prescribesC()
            : !(context.basis().grinders().c().origin() instanceof Origin.Assumed);
    if (prescribed) {
      context.remark(
          Diagnostic.warning(
              place,
              "The standard prescribes Hazen-Williams, which therefore decides its clauses. "
                  + (pumped
                      ? "This roughness height gives only the Darcy-Weisbach case, for information."
                      : "This roughness height is not used.")));
    } else if (!results.ownC().isEmpty()) {
      context.remark(
          Diagnostic.warning(
              place,
              "With this roughness height, friction is by Darcy-Weisbach. The pipe's C is not used."));
    }
  }

  List<Gap> gaps() {
    return Figure.gapsOf(List.of(height, temperature));
  }

  public double viscosityM2s() {
    return Water.viscosityM2s(temperature.si());
  }

  DarcyWeisbach along(double lengthM, double boreM) {
    return new DarcyWeisbach(lengthM, boreM, height.si(), viscosityM2s());
  }

  /** The Reynolds number and the friction factor; empty if the pipe is known to carry nothing. */
  Optional<OperatingPoint.Darcy> at(PipeResults pipe, Figure velocity) {
    if (velocity.isKnown() && velocity.si() == 0) {
      return Optional.empty();
    }
    Figure bore = pipe.bore();
    Figure reynolds =
        Formula.of(
                "Reynolds number in " + pipe.name(),
                Kind.RATIO,
                "the product of {V} and {D}, over the kinematic viscosity of water at {T}")
            .with("V", velocity)
            .with("D", bore)
            .with("T", temperature)
            .compute(() -> velocity.si() * bore.si() / viscosityM2s());
    Figure factor =
        Formula.of("Friction factor of " + pipe.name(), Kind.RATIO, expression(reynolds))
            .with("k", height)
            .with("D", bore)
            .with("Re", reynolds)
            .assuming(List.of(ONE_ROUGHNESS))
            .compute(() -> DarcyWeisbach.factor(reynolds.si(), height.si() / bore.si()));
    return Optional.of(new OperatingPoint.Darcy(reynolds, factor));
  }

  private static String expression(Figure reynolds) {
    if (!reynolds.isKnown() || reynolds.si() >= DarcyWeisbach.TURBULENT) {
      return "the root of Colebrook-White, for a roughness of {k} in a bore of {D} at a Reynolds number of {Re}";
    }
    return reynolds.si() <= DarcyWeisbach.LAMINAR
        ? "64 / Re, for laminar flow"
        : "on the line from the laminar factor at a Reynolds number of 2,000 to Colebrook-White's at 4,000";
  }

  Figure friction(
      PipeResults pipe, Figure length, Figure velocity, Optional<OperatingPoint.Darcy> darcy) {
    Formula formula =
        Formula.of(
            "Friction in " + pipe.name(),
            Kind.HEAD,
            darcy.isEmpty()
                ? "0, without flow"
                : "f (L / D) (V^2 / (2 gravity)), by Darcy-Weisbach");
    darcy.ifPresent(
        flowing -> formula.with("L", length).with("f", flowing.factor()).with("D", pipe.bore()));
    return formula
        .with("V", velocity)
        .compute(
            () ->
                along(length.si(), pipe.bore().si())
                    .lossM(velocity.si() * FullPipe.areaM2(pipe.bore().si())));
  }
}
