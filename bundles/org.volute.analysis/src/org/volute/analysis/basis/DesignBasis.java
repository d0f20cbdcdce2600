package org.volute.analysis.basis;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.internal.catalogue.FittingCatalogue;
import org.volute.hydraulics.pipe.HazenWilliams;
import org.volute.hydraulics.pipe.Material;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;

/**
 * The methods and constants by which a design is calculated. A pack starts from {@link #general()}
 * and overrides what its standard prescribes; what it leaves is shown as an assumption.
 */
public final class DesignBasis {

  private final Map<Method, String> clauses = new EnumMap<>(Method.class);
  private final Map<String, Figure> fittings = new HashMap<>();
  private final Map<Material, Figure> moduli = new EnumMap<>(Material.class);
  private HazenWilliams friction = HazenWilliams.GENERAL;
  private Figure gravity =
      Figure.cited("Gravity", new Quantity(9.80665, Kind.ACCELERATION), "standard gravity");
  private Figure peakingFactor =
      Figure.assumed(
          "Peaking factor",
          Quantity.of(4),
          "Peak flow is {} times the average. State 'peak' to override this.");
  private List<SystemCase> cases =
      List.of(
          generalCase("design", SystemCase.Role.DESIGN, 120, SystemCase.Level.OFF),
          generalCase("high-head", SystemCase.Role.HIGH_HEAD, 100, SystemCase.Level.OFF),
          generalCase("low-head", SystemCase.Role.LOW_HEAD, 150, SystemCase.Level.LEAD_ON));
  private boolean addsMissingExit;
  private Band preferredRange =
      new Band(
          Figure.assumed(
              "Least share of the best flow",
              new Quantity(0.7, Kind.PERCENT),
              "A pump runs well from {} of its best-efficiency flow."),
          Figure.assumed(
              "Greatest share of the best flow",
              new Quantity(1.2, Kind.PERCENT),
              "A pump runs well up to {} of its best-efficiency flow."));

  /**
   * A range of values.
   *
   * @param least its lower end
   * @param greatest its upper end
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
    change.accept(copy);
    return copy;
  }

  /** With the clause that the working cites for a method. */
  public DesignBasis citing(Method method, String clause) {
    return changed(basis -> basis.clauses.put(method, clause));
  }

  /** With the friction formula as a clause prints it. */
  public DesignBasis withFriction(HazenWilliams formula, String clause) {
    return changed(basis -> basis.friction = formula).citing(Method.FRICTION, clause);
  }

  /** With the value of g that a clause uses for minor losses. */
  public DesignBasis withGravity(Quantity g, String clause) {
    return changed(basis -> basis.gravity = Figure.cited("Gravity", g, clause));
  }

  /** With a prescribed peaking factor. A stated peak then counts only if it is larger. */
  public DesignBasis withPeakingFactor(double factor, String clause) {
    return changed(
            basis ->
                basis.peakingFactor = Figure.cited("Peaking factor", Quantity.of(factor), clause))
        .citing(Method.DESIGN_FLOW, clause);
  }

  /** With these cases, which must fill each role but information exactly once. */
  public DesignBasis withCases(List<SystemCase> newCases) {
    for (SystemCase.Role role : SystemCase.Role.values()) {
      if (role != SystemCase.Role.INFORMATION
          && newCases.stream().filter(c -> c.role() == role).count() != 1) {
        throw new IllegalArgumentException("A basis needs exactly one " + role + " case");
      }
    }
    return changed(basis -> basis.cases = List.copyOf(newCases));
  }

  /** With a clause's K for a fitting of the catalogue. */
  public DesignBasis withFitting(String id, double k, String clause) {
    FittingCatalogue.find(id).orElseThrow(() -> new IllegalArgumentException("No fitting " + id));
    return changed(
        basis -> basis.fittings.put(id, Figure.cited("K of " + id, Quantity.of(k), clause)));
  }

  /** With a clause's modulus of elasticity for a material. */
  public DesignBasis withModulus(Material material, Quantity modulus, String clause) {
    return changed(
        basis -> basis.moduli.put(material, Figure.cited(modulusLabel(material), modulus, clause)));
  }

  /** With an exit loss added, as an assumption, to a main that states none. */
  public DesignBasis addingMissingExit() {
    return changed(basis -> basis.addsMissingExit = true);
  }

  /** With the shares of its best-efficiency flow between which a clause has a pump run. */
  public DesignBasis withPreferredRange(double least, double greatest, String clause) {
    Band band =
        new Band(
            Figure.cited(preferredRange.least().label(), new Quantity(least, Kind.PERCENT), clause),
            Figure.cited(
                preferredRange.greatest().label(), new Quantity(greatest, Kind.PERCENT), clause));
    return changed(basis -> basis.preferredRange = band);
  }

  /** The shares of a pump's best-efficiency flow that the charts tint. */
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

  /** Peak flow over average flow. */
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

  /** The standard's K for a fitting of the catalogue, or else the catalogue's as an assumption. */
  public Figure fitting(String id) {
    FittingCatalogue.Entry entry = FittingCatalogue.find(id).orElseThrow();
    String reason = "K = {} for " + entry.id() + " (" + entry.source() + ").";
    return fittings.getOrDefault(
        entry.id(), Figure.assumed("K of " + entry.id(), Quantity.of(entry.k()), reason));
  }

  /** The standard's modulus of elasticity, or else a usual short-term value as an assumption. */
  public Figure modulus(Material material) {
    double usualPsi =
        switch (material) {
          case PVC -> 400_000;
          case POLYETHYLENE -> 150_000;
          case DUCTILE_IRON -> 24_000_000;
          case STEEL -> 30_000_000;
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
