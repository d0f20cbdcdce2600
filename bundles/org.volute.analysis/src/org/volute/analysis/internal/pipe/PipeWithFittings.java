package org.volute.analysis.internal.pipe;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.basis.Method;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Origin;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.pipe.FullPipe;
import org.volute.hydraulics.pipe.HazenWilliams;
import org.volute.hydraulics.pipe.Material;
import org.volute.hydraulics.pipe.WaterHammer;
import org.volute.hydraulics.system.Resistance;
import org.volute.hydraulics.text.Decimals;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;

/**
 * A pipe with its fittings. The solver's resistance and the reported losses both come from here.
 *
 * @param results the pipe's size, material and length
 * @param rough present if the pipe states a roughness height
 * @param ks the K of each fitting but the exit
 * @param exits the K of the exit, if it has one
 * @param equivalentLengths the lengths of the fittings that are given as lengths
 * @param totalK the K of all its fittings
 */
public record PipeWithFittings(
    PipeResults results,
    Optional<RoughWall> rough,
    List<Figure> ks,
    List<Figure> exits,
    List<Figure> equivalentLengths,
    Figure totalK) {
  /** Each form of Hazen-Williams in words. Formatting is slow, and a pack has only one form. */
  private static final Map<HazenWilliams, String> EXPRESSIONS = new ConcurrentHashMap<>();

  static PipeWithFittings of(
      PipeResults results,
      Optional<RoughWall> rough,
      List<Figure> ks,
      List<Figure> exits,
      List<Figure> equivalentLengths) {
    Figure totalK =
        Formula.of("K of " + results.name(), Kind.RATIO, "sum(...)")
            .withAll(ks)
            .withAll(exits)
            .sum();
    return new PipeWithFittings(results, rough, ks, exits, equivalentLengths, totalK);
  }

  /**
   * The first part of this pipe. Where its fittings lie is not known, so all but the exit count.
   */
  public PipeWithFittings upTo(double lengthM) {
    return of(
        shortened(name(), "up to the crest", lengthM), rough, ks, List.of(), equivalentLengths);
  }

  /**
   * A part between two junctions. The fittings' places are not known, so they all go to the last
   * part, which has the most flow.
   */
  PipeWithFittings part(String name, double lengthM, boolean last) {
    PipeResults part = shortened(name, "between its junctions", lengthM);
    return last
        ? of(part, rough, ks, exits, equivalentLengths)
        : of(part, rough, List.of(), List.of(), List.of());
  }

  private PipeResults shortened(String name, String where, double lengthM) {
    Figure part =
        Formula.of("Length of " + name + " " + where, Kind.LENGTH, "from the stationing")
            .compute(() -> lengthM);
    return new PipeResults(
        name,
        results.product(),
        results.nominal(),
        part,
        results.bore(),
        results.wall(),
        results.ownC(),
        results.rating(),
        results.surgeAllowance(),
        results.fittings(),
        results.roughness());
  }

  public String name() {
    return results.name();
  }

  public double lengthM() {
    return results.length().si();
  }

  public double boreM() {
    return results.bore().si();
  }

  public static Resistance inSeries(
      List<PipeWithFittings> pipes, SystemCase systemCase, DesignBasis basis) {
    return pipes.stream()
        .map(pipe -> pipe.resistance(systemCase, basis))
        .reduce(Resistance.NONE, Resistance::plus);
  }

  public static List<OperatingPoint.PipeDuty> at(
      List<PipeWithFittings> pipes, Figure flow, SystemCase systemCase, DesignBasis basis) {
    return pipes.stream().map(pipe -> pipe.at(flow, systemCase, basis)).toList();
  }

  /** The friction and the minor loss of each pipe at one flow. */
  public static List<Figure> losses(
      List<PipeWithFittings> pipes, Figure flow, SystemCase systemCase, DesignBasis basis) {
    return losses(at(pipes, flow, systemCase, basis));
  }

  public static List<Figure> losses(List<OperatingPoint.PipeDuty> pipes) {
    List<Figure> losses = new ArrayList<>(2 * pipes.size());
    for (OperatingPoint.PipeDuty pipe : pipes) {
      losses.add(pipe.friction());
      losses.add(pipe.minorLoss());
    }
    return losses;
  }

  /** Whether friction is by Darcy-Weisbach in a case, and not by Hazen-Williams. */
  public boolean usesDarcy(SystemCase systemCase) {
    return rough.isPresent()
        && (systemCase.id().equals(SystemCase.DARCY_WEISBACH) || !systemCase.prescribesC());
  }

  /** What the pipe's friction lacks in a case. */
  public List<Gap> gaps(SystemCase systemCase) {
    return usesDarcy(systemCase) ? rough.orElseThrow().gaps() : c(systemCase).result().gaps();
  }

  public Resistance resistance(SystemCase systemCase, DesignBasis basis) {
    double lengthM = frictionLength().si();
    double minor =
        FullPipe.minorLossM(totalK.si(), FullPipe.velocityMs(1, boreM()), basis.gravity().si());
    HazenWilliams form = basis.friction();
    return usesDarcy(systemCase)
        ? new Resistance(0, 2, minor, List.of(rough.orElseThrow().along(lengthM, boreM())))
        : new Resistance(
            form.lossM(lengthM, boreM(), c(systemCase).si(), 1), form.flowExponent(), minor);
  }

  /** The velocity and the losses at a flow, with their working. */
  public OperatingPoint.PipeDuty at(Figure flow, SystemCase systemCase, DesignBasis basis) {
    Figure velocity = results.velocityAt(flow, systemCase.description());
    Figure minorLoss =
        Formula.of("Minor loss in " + name(), Kind.HEAD, "K V^2 / (2 g)")
            .with("K", totalK)
            .with("V", velocity)
            .with("g", basis.gravity())
            .citing(basis.clause(Method.MINOR_LOSS))
            .compute(() -> FullPipe.minorLossM(totalK.si(), velocity.si(), basis.gravity().si()));
    Figure c = c(systemCase);
    if (!usesDarcy(systemCase)) {
      return new OperatingPoint.PipeDuty(
          results, flow, velocity, c, friction(flow, c, basis), minorLoss, Optional.empty());
    }
    Optional<OperatingPoint.Darcy> darcy = rough.orElseThrow().at(results, velocity);
    Figure friction = rough.orElseThrow().friction(results, frictionLength(), velocity, darcy);
    return new OperatingPoint.PipeDuty(results, flow, velocity, c, friction, minorLoss, darcy);
  }

  private Figure friction(Figure flow, Figure c, DesignBasis basis) {
    HazenWilliams form = basis.friction();
    String expression = EXPRESSIONS.computeIfAbsent(form, PipeWithFittings::expression);
    boolean prescribed = !basis.clause(Method.FRICTION).isEmpty();
    Figure length = frictionLength();
    return Formula.of("Friction in " + name(), Kind.HEAD, expression)
        .with("L", length, Unit.FOOT)
        .with("Q", flow, Unit.GPM)
        .with("C", c)
        .with("D", results.bore(), Unit.INCH)
        .citing(basis.clause(Method.FRICTION))
        .assuming(
            prescribed
                ? List.of()
                : List.of(Text.of("Friction is by Hazen-Williams: {}.", expression)))
        .compute(() -> form.lossM(length.si(), boreM(), c.si(), flow.si()));
  }

  /**
   * The Hazen-Williams C that governs in a case: the case's for this material, or the pipe's own.
   * It is unknown where Darcy-Weisbach governs.
   */
  public Figure c(SystemCase systemCase) {
    if (usesDarcy(systemCase)) {
      return noC("Friction in {} is by Darcy-Weisbach, so it has no Hazen-Williams C.", name());
    }
    Result<Material> material = results.product().madeOf();
    if (material.isKnown()) {
      return c(systemCase, material.get());
    }
    // A pipe of unknown material has a C only if every material would have the same.
    List<Figure> each =
        Stream.of(Material.values()).map(possible -> c(systemCase, possible)).toList();
    return each.stream().allMatch(c -> c.isKnown() && c.si() == each.getFirst().si())
        ? each.getFirst()
        : Figure.unknown("Hazen-Williams C", Kind.RATIO, material.gaps());
  }

  private Figure c(SystemCase systemCase, Material material) {
    // The Darcy-Weisbach case differs from the design case only in the pipes that have a roughness.
    SystemCase.Role role =
        systemCase.id().equals(SystemCase.DARCY_WEISBACH)
            ? SystemCase.Role.DESIGN
            : systemCase.role();
    Figure own = results.ownC().get(role);
    Figure ofCase = systemCase.c().get(material);
    if (own != null) {
      return ofCase == null ? own : governing(own, ofCase, role);
    }
    if (ofCase != null) {
      return ofCase;
    }
    String advice =
        "The standard gives no C for {}. Add 'c-new' and 'c-aged' to the pipe line of {}.";
    return noC(advice, material.description(), name());
  }

  private Figure noC(String template, Object... names) {
    Result<Figure> missing = Result.missing(results.product().place(), template, names);
    return Figure.unknown("Hazen-Williams C", Kind.RATIO, missing.gaps());
  }

  /** The C that governs. A pipe's own C may widen the standard's range, but never narrow it. */
  private static Figure governing(Figure own, Figure ofCase, SystemCase.Role role) {
    if (ofCase.origin() instanceof Origin.Assumed) {
      return own;
    }
    return switch (role) {
      case DESIGN, HIGH_HEAD -> Figure.least(List.of(own, ofCase));
      case LOW_HEAD -> Figure.greatest(List.of(own, ofCase));
      default -> ofCase;
    };
  }

  /** A copy of a case whose description names each C that these pipes really use, and no other. */
  public static SystemCase namingEachC(SystemCase systemCase, List<PipeWithFittings> pipes) {
    boolean darcy = pipes.stream().anyMatch(pipe -> pipe.usesDarcy(systemCase));
    if (!darcy
        && (!systemCase.condition().startsWith("C = ")
            || pipes.stream().allMatch(pipe -> pipe.results.ownC().isEmpty()))) {
      return systemCase;
    }
    List<String> used =
        pipes.stream()
            .map(pipe -> pipe.c(systemCase))
            .filter(Figure::isKnown)
            .map(Figure::value)
            .sorted(Quantity::compareWith)
            .map(c -> c.format(UnitSystem.US))
            .distinct()
            .toList();
    List<String> words = new ArrayList<>(darcy ? List.of("Darcy-Weisbach") : List.of());
    if (!used.isEmpty()) {
      words.add(
          "C = "
              + used.getFirst()
              + (used.size() == 1 ? "" : (used.size() == 2 ? " and " : " to ") + used.getLast()));
    }
    return words.isEmpty()
        ? systemCase
        : new SystemCase(
            systemCase.id(),
            systemCase.role(),
            String.join(" and ", words),
            systemCase.c(),
            systemCase.level());
  }

  private static String expression(HazenWilliams form) {
    return "%s L (Q / C)^%s / D^%s, in ft"
        .formatted(
            Decimals.format(form.coefficient(), 4, RoundingMode.HALF_UP),
            form.flowExponent(),
            form.boreExponent());
  }

  private Figure frictionLength() {
    return equivalentLengths.isEmpty()
        ? results.length()
        : Formula.of("Friction length of " + name(), Kind.LENGTH, "sum(...)")
            .withAll(List.of(results.length()))
            .withAll(equivalentLengths)
            .sum();
  }

  /** The speed of a pressure wave in a pipe full of water. */
  public static Figure waveSpeed(PipeResults pipe, DesignBasis basis) {
    Figure modulus =
        Figure.attempt(
            "Modulus of elasticity", Kind.PRESSURE, () -> basis.modulus(pipe.material()));
    return Formula.of(
            "Wave speed in " + pipe.name(),
            Kind.WAVE_SPEED,
            "4660 / sqrt(1 + 300,000 d / (E t)), in ft/s")
        .with("d", pipe.bore(), Unit.INCH)
        .with("t", pipe.wall(), Unit.INCH)
        .with("E", modulus, Unit.PSI)
        .citing(basis.clause(Method.WAVE_SPEED))
        .compute(() -> WaterHammer.waveSpeedMs(pipe.bore().si(), pipe.wall().si(), modulus.si()));
  }
}
