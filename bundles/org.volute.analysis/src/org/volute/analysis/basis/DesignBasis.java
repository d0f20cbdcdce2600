package org.volute.analysis.basis;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.catalog.FittingCatalog;
import org.volute.hydraulics.fluid.Gravity;
import org.volute.hydraulics.pipe.HazenWilliams;
import org.volute.hydraulics.pipe.Material;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.model.values.LoadCounts;

/**
 * The methods and constants by which a design is calculated. A pack starts from {@link #general()}
 * and overrides what its standard prescribes. Every other value is shown as an assumption. A basis
 * is immutable: each method that sets something returns a changed copy.
 */
public final class DesignBasis {

  private final Map<Method, String> clauses = new EnumMap<>(Method.class);
  private final Map<String, Figure> fittings = new HashMap<>();
  private final Map<Material, Figure> moduli = new EnumMap<>(Material.class);
  private HazenWilliams friction = HazenWilliams.GENERAL;
  private Figure gravity =
      Figure.cited(
          "Gravity", new Quantity(Gravity.STANDARD_MS2, Kind.ACCELERATION), "standard gravity");
  private Figure peakingFactor =
      Figure.assumed(
          "Peaking factor",
          Quantity.of(4),
          "Peak flow is {} times the average. State 'peaking' to override this.");
  private List<SystemCase> cases =
      List.of(
          generalCase("design", SystemCase.Role.DESIGN, 120, SystemCase.Level.OFF),
          generalCase("high-head", SystemCase.Role.HIGH_HEAD, 100, SystemCase.Level.OFF),
          generalCase("low-head", SystemCase.Role.LOW_HEAD, 150, SystemCase.Level.LEAD_ON));
  private boolean addsMissingExit;
  private final Map<String, Figure> loadRates = new HashMap<>();
  private final Set<ChartDemand> chartDemands = EnumSet.noneOf(ChartDemand.class);
  private Function<Quantity, Figure> sewerPeaking =
      size ->
          Figure.assumed(
              "Peaking factor",
              Quantity.of(4),
              "Peak flow in a sewer is {} times the average. State 'peaking' to override this.");
  private boolean acceptsOwnPeaking;
  private GroundBasis ground = GroundBasis.GENERAL;
  private GrinderBasis grinders = GrinderBasis.GENERAL;
  private SuctionBasis suction = SuctionBasis.GENERAL;
  private Optional<UnaryOperator<Figure>> minimumFlow = Optional.empty();
  private static final Figure ROUGHNESS =
      Figure.assumed(
          "Manning's n",
          Quantity.of(0.013),
          "Manning's n is {}. State 'roughness' to override this.");
  private Band preferredRange =
      new Band(
          Figure.assumed(
              "Lower end of the preferred region",
              new Quantity(0.7, Kind.PERCENT),
              "A pump runs well from {} of its best-efficiency flow."),
          Figure.assumed(
              "Upper end of the preferred region",
              new Quantity(1.2, Kind.PERCENT),
              "A pump runs well up to {} of its best-efficiency flow."));

  /**
   * A range of values.
   *
   * @param least the lower end
   * @param greatest the upper end
   */
  public record Band(Figure least, Figure greatest) {}

  private DesignBasis() {}

  /** The assumptions for a design that names no standard. */
  public static DesignBasis general() {
    return new DesignBasis();
  }

  private static SystemCase generalCase(
      String id, SystemCase.Role role, double c, SystemCase.Level level) {
    return new SystemCase(
        id,
        role,
        Figure.assumed("Hazen-Williams C", Quantity.of(c), "The " + id + " case has C = {}."),
        level);
  }

  private DesignBasis changed(Consumer<DesignBasis> change) {
    DesignBasis copy = new DesignBasis();
    copy.clauses.putAll(clauses);
    copy.fittings.putAll(fittings);
    copy.moduli.putAll(moduli);
    copy.friction = friction;
    copy.gravity = gravity;
    copy.peakingFactor = peakingFactor;
    copy.cases = cases;
    copy.addsMissingExit = addsMissingExit;
    copy.preferredRange = preferredRange;
    copy.loadRates.putAll(loadRates);
    copy.chartDemands.addAll(chartDemands);
    copy.sewerPeaking = sewerPeaking;
    copy.acceptsOwnPeaking = acceptsOwnPeaking;
    copy.ground = ground;
    copy.suction = suction;
    copy.grinders = grinders;
    copy.minimumFlow = minimumFlow;
    change.accept(copy);
    return copy;
  }

  /** Sets the clause that the working cites for a calculation. */
  public DesignBasis citing(Method method, String clause) {
    return changed(basis -> basis.clauses.put(method, clause));
  }

  /** Sets the Hazen-Williams formula, with the constants that a clause prints. */
  public DesignBasis withFriction(HazenWilliams formula, String clause) {
    return changed(basis -> basis.friction = formula).citing(Method.FRICTION, clause);
  }

  /** Sets the value of g that a clause uses for minor losses. */
  public DesignBasis withGravity(Quantity g, String clause) {
    return changed(basis -> basis.gravity = Figure.cited("Gravity", g, clause));
  }

  /** Prescribes the peaking factor. A stated peak then counts only if it is larger. */
  public DesignBasis withPeakingFactor(double factor, String clause) {
    return changed(
            basis ->
                basis.peakingFactor = Figure.cited("Peaking factor", Quantity.of(factor), clause))
        .citing(Method.DESIGN_FLOW, clause);
  }

  /** Sets the cases to solve, which must fill the roles as {@link SystemCase.Role} says. */
  public DesignBasis withCases(List<SystemCase> newCases) {
    for (SystemCase.Role role : SystemCase.Role.values()) {
      long count = newCases.stream().filter(c -> c.role() == role).count();
      boolean allowed =
          switch (role) {
            case HIGH_HEAD, LOW_HEAD -> count == 1;
            case DESIGN -> count <= 1;
            case INTERMEDIATE, INFORMATION -> true;
            case FITTED -> count == 0;
          };
      if (!allowed) {
        throw new IllegalArgumentException("A basis cannot have " + count + " " + role + " cases");
      }
    }
    if (newCases.stream().map(SystemCase::id).distinct().count() < newCases.size()) {
      throw new IllegalArgumentException("Each case needs an id of its own");
    }
    return changed(basis -> basis.cases = List.copyOf(newCases));
  }

  /** Sets a clause's loss coefficient K for a fitting of the catalog. */
  public DesignBasis withFitting(String id, double k, String clause) {
    FittingCatalog.find(id).orElseThrow(() -> new IllegalArgumentException("No fitting " + id));
    return changed(
        basis -> basis.fittings.put(id, Figure.cited("K of " + id, Quantity.of(k), clause)));
  }

  /** Sets a clause's modulus of elasticity for a pipe material. */
  public DesignBasis withModulus(Material material, Quantity modulus, String clause) {
    return changed(
        basis -> basis.moduli.put(material, Figure.cited(modulusLabel(material), modulus, clause)));
  }

  /** Adds an exit loss, as an assumption, to each main that states none. */
  public DesignBasis addingMissingExit() {
    return changed(basis -> basis.addsMissingExit = true);
  }

  /** Sets a pump's preferred operating region, as fractions of its best-efficiency flow. */
  public DesignBasis withPreferredRange(double least, double greatest, String clause) {
    Band band =
        new Band(
            Figure.cited(preferredRange.least().label(), new Quantity(least, Kind.PERCENT), clause),
            Figure.cited(
                preferredRange.greatest().label(), new Quantity(greatest, Kind.PERCENT), clause));
    return changed(basis -> basis.preferredRange = band);
  }

  /** Sets the daily flow per lot, home, person or acre. A load may state a larger rate. */
  public DesignBasis withLoadRate(String source, Quantity rate, String clause) {
    if (!LoadCounts.SOURCES.contains(source)) {
      throw new IllegalArgumentException("No load counts " + source);
    }
    return changed(
        basis -> basis.loadRates.put(source, Figure.cited("Flow from each", rate, clause)));
  }

  /** Sets the peaking factor of a gravity pipe, as a function of its nominal size. */
  public DesignBasis withSewerPeaking(Function<Quantity, Figure> factor) {
    return changed(basis -> basis.sewerPeaking = factor);
  }

  /** Uses a design's own peaking factor even if it is smaller. A rule must then ask why it is. */
  public DesignBasis acceptingOwnPeaking() {
    return changed(basis -> basis.acceptsOwnPeaking = true);
  }

  /** Sets the unit weights for flotation. */
  public DesignBasis withGround(GroundBasis weights) {
    return changed(basis -> basis.ground = weights);
  }

  /** Sets the heads for NPSH available. */
  public DesignBasis withSuction(SuctionBasis heads) {
    return changed(basis -> basis.suction = heads);
  }

  /** Sets a station's minimum inflow, as a function of its average at build-out. */
  public DesignBasis withMinimumFlow(UnaryOperator<Figure> ofAverage) {
    return changed(basis -> basis.minimumFlow = Optional.of(ofAverage));
  }

  /** Sets the methods for low-pressure sewers. */
  public DesignBasis withGrinders(GrinderBasis methods) {
    return changed(basis -> basis.grinders = methods);
  }

  /** The methods for low-pressure networks. */
  public GrinderBasis grinders() {
    return grinders;
  }

  /** The heads for NPSH. */
  public SuctionBasis suction() {
    return suction;
  }

  /** The minimum inflow for an average, if the standard gives one. */
  public Optional<Figure> minimumFlow(Figure average) {
    return minimumFlow.map(method -> method.apply(average));
  }

  /** Requires the head chart to show these things too. */
  public DesignBasis demanding(ChartDemand... demands) {
    return changed(basis -> basis.chartDemands.addAll(List.of(demands)));
  }

  /** Whether the standard requires the head chart to show something. */
  public boolean demands(ChartDemand demand) {
    return chartDemands.contains(demand);
  }

  /** The daily flow per unit of a source, such as "homes", if a clause gives one. */
  public Optional<Figure> loadRate(String source) {
    return Optional.ofNullable(loadRates.get(source));
  }

  /** The peaking factor in a gravity pipe of a nominal size. */
  public Figure sewerPeaking(Quantity nominal) {
    return sewerPeaking.apply(nominal);
  }

  /** Whether a design's own peaking factor is used even if it is smaller. */
  public boolean acceptsOwnPeaking() {
    return acceptsOwnPeaking;
  }

  /** Manning's n for a reach that states none. */
  public Figure roughness() {
    return ROUGHNESS;
  }

  /** The weights for flotation. */
  public GroundBasis ground() {
    return ground;
  }

  /** The case that fills a role, or the high-head case if none does. */
  public SystemCase caseFor(SystemCase.Role role) {
    return cases.stream()
        .filter(each -> each.role() == role)
        .findFirst()
        .orElseGet(() -> caseFor(SystemCase.Role.HIGH_HEAD));
  }

  /** The preferred operating region, as fractions of a pump's best-efficiency flow. */
  public Band preferredRange() {
    return preferredRange;
  }

  /** The clause to cite for a method, or empty. */
  public String clause(Method method) {
    return clauses.getOrDefault(method, "");
  }

  /** The friction formula. */
  public HazenWilliams friction() {
    return friction;
  }

  /** The g of the minor loss formula. */
  public Figure gravity() {
    return gravity;
  }

  /** The ratio of a station's peak flow to its average flow. */
  public Figure peakingFactor() {
    return peakingFactor;
  }

  /** The cases to solve. */
  public List<SystemCase> cases() {
    return cases;
  }

  /** Whether a main with no exit loss is given one. */
  public boolean addsMissingExit() {
    return addsMissingExit;
  }

  /** The standard's K for a fitting, or else the catalog's K as an assumption. */
  public Figure fitting(String id) {
    FittingCatalog.Entry entry = FittingCatalog.find(id).orElseThrow();
    String reason = "K = {} for " + entry.id() + " (" + entry.source() + ").";
    return fittings.getOrDefault(
        entry.id(), Figure.assumed("K of " + entry.id(), Quantity.of(entry.k()), reason));
  }

  /** The standard's modulus of elasticity, or else a usual short-term value as an assumption. */
  public Figure modulus(Material material) {
    double usualPsi =
        switch (material) {
          case PVC, ORIENTED_PVC -> 400_000;
          case POLYETHYLENE -> 150_000;
          case DUCTILE_IRON -> 24_000_000;
          case STEEL, CORRUGATED_METAL -> 30_000_000;
          case CAST_IRON -> 15_000_000;
          case ASBESTOS_CEMENT -> 3_000_000;
          case CONCRETE, FIBERGLASS -> 3_600_000;
          case VITRIFIED_CLAY -> 4_400_000;
          case STAINLESS_STEEL -> 28_000_000;
          case BRICK -> 2_000_000;
          case ABS, CURED_IN_PLACE -> 250_000;
        };
    String reason = "The modulus of " + material.description() + " is {}.";
    return moduli.getOrDefault(
        material,
        Figure.assumed(modulusLabel(material), Kind.PRESSURE.of(usualPsi, Unit.PSI), reason));
  }

  private static String modulusLabel(Material material) {
    return "Modulus of " + material.description();
  }
}
