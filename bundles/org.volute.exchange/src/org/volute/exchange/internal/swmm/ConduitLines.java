package org.volute.exchange.internal.swmm;

import static org.volute.model.lift.LiftPackage.Literals.PIPE__BORE;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__C;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__ROUGHNESS;

import java.util.List;
import java.util.Optional;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.syntax.Quoting;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.exchange.internal.sewer.PipeNames;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Unit;
import org.volute.model.values.Property;

/**
 * Reads the size of a SWMM conduit, and writes one that is under pressure as a pipe.
 *
 * @param byHeight whether the model's force mains give a roughness height, and not a C
 * @param material the material that the user gave for all pipes
 */
record ConduitLines(
    SwmmUnits units,
    LiftText text,
    ListedRemarks remarks,
    boolean byHeight,
    Optional<String> material) {
  private static final Property BORE = new Property(PIPE__BORE);
  private static final Property HAZEN_WILLIAMS_C = new Property(PIPE__C);
  private static final Property ROUGHNESS_HEIGHT = new Property(PIPE__ROUGHNESS);

  /** The velocity at which a Manning's n is converted: 4 ft/s. */
  private static final double USUAL_VELOCITY_MS = 1.2192;

  /** The inside diameter, if the conduit is as many round barrels as the design has pipes. */
  Optional<Amount> size(SwmmLink conduit, int pipes) {
    SwmmLink.Barrel barrel = conduit.barrel;
    Amount size = units.size(barrel.height());

    if (!barrel.isRound()) {
      remarks.add(
          "These conduits are not round, so their size is unknown",
          conduit.name() + " (" + barrel.shape() + ")");
    } else if (barrel.count() != pipes) {
      remarks.add(
          "These conduits have several barrels, so their size is unknown",
          "%s (%d of %s)".formatted(conduit.name(), barrel.count(), size.text()));
    } else if (!size.suits(BORE)) {
      remarks.add(
          "No pipe has the diameter of these conduits, so their size is unknown",
          conduit.name() + " (" + size.text() + ")");
    } else {
      return Optional.of(size);
    }
    return Optional.empty();
  }

  /**
   * Whether a force main's roughness could be what the model's formula takes. If not, it says so.
   */
  boolean hasRoughness(SwmmLink conduit) {
    double roughness = conduit.barrel.roughness();
    boolean possible =
        byHeight
            ? new Amount(roughness, units.sizeUnit()).suits(ROUGHNESS_HEIGHT)
            : new Amount(roughness, Unit.NONE).suits(HAZEN_WILLIAMS_C);
    if (!possible) {
      remarks.add(
          "A roughness of %s is not a %s, so it is left out of these conduits"
              .formatted(
                  LiftText.number(roughness), byHeight ? "roughness height" : "Hazen-Williams C"),
          conduit.name());
    }
    return possible;
  }

  /** Writes conduits under pressure, each of which stands for some pipes side by side. */
  void write(List<SwmmLink> conduits, int pipes) throws SheetException {
    for (SwmmLink conduit : conduits) {
      Optional<Amount> size = size(conduit, pipes);
      String product = "?";
      if (material.isPresent()) {
        product = PipeNames.chosen(material.get(), size, PipeNames.Service.PRESSURE);
      } else {
        text.remark(
            "SWMM gives no material for the pipes under pressure, so it is unknown unless --material names one.");
      }
      String sizes =
          size.map(Amount::text).orElse("?")
              + " "
              + product
              + size.map(bore -> " bore " + bore.text())
                  .orElse(material.isPresent() ? " bore ?" : "");
      String losses =
          conduit.k > 0
              ? " { fitting %s k %s }"
                  .formatted(
                      Quoting.quote("losses of " + conduit.name()), LiftText.number(conduit.k))
              : "";
      text.from(conduit.row.line())
          .line(
              "pipe %s of %s%s%s // %s",
              units.length(conduit.length).text(),
              sizes,
              friction(conduit, size),
              losses,
              conduit.name());
    }
  }

  private String friction(SwmmLink conduit, Optional<Amount> bore) {
    if (conduit.barrel.isForceMain()) {
      double roughness = conduit.barrel.roughness();
      return !hasRoughness(conduit)
          ? ""
          : byHeight
              ? " roughness " + new Amount(roughness, units.sizeUnit()).text()
              : " c " + LiftText.number(roughness);
    }
    String described = conduit.name() + " (" + units.length(conduit.length).text() + ")";
    double c = bore.map(size -> Math.rint(equivalentC(conduit.manningN, size.si()))).orElse(0.0);
    if (new Amount(c, Unit.NONE).suits(HAZEN_WILLIAMS_C)) {
      remarks.add(
          "These conduits are not force mains in SWMM, but a pump keeps them under pressure. Each has the C that loses as much as its Manning's n at 4 ft/s (1.2 m/s)",
          described);
      return " c " + LiftText.number(c);
    }
    remarks.add(
        "These conduits are not force mains in SWMM, but a pump keeps them under pressure. Their Manning's n is left out",
        described);
    return "";
  }

  /**
   * Equates Manning's V = R^(2/3) S^(1/2) / n with Hazen-Williams's V = 0.849 C R^0.63 S^0.54, in m
   * and s, for a full pipe. The C is within 6% from half to twice the usual velocity.
   */
  private static double equivalentC(double n, double boreM) {
    double radiusM = boreM / 4;
    double slope = Math.pow(n * USUAL_VELOCITY_MS / Math.pow(radiusM, 2.0 / 3), 2);
    return USUAL_VELOCITY_MS / (0.849 * Math.pow(radiusM, 0.63) * Math.pow(slope, 0.54));
  }
}
