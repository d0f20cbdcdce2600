package org.volute.analysis.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.pipe.FullPipe;
import org.volute.hydraulics.pipe.Material;
import org.volute.hydraulics.units.Kind;
import org.volute.model.source.Place;

/**
 * A length of pipe of one size and material.
 *
 * @param name such as "FM1 pipe 2"
 * @param product what kind of pipe it is
 * @param nominal its nominal size
 * @param length along the pipe
 * @param bore inside diameter
 * @param wall wall thickness
 * @param ownC the Hazen-Williams C that the pipe states, for each role that it states one for
 * @param rating its working pressure rating
 * @param surgeAllowance the pressure that it may carry above its rating during surge
 * @param fittings in the order of the text
 * @param roughness the roughness height, if the pipe states one for Darcy-Weisbach
 */
public record PipeResults(
    String name,
    Product product,
    Figure nominal,
    Figure length,
    Figure bore,
    Figure wall,
    Map<SystemCase.Role, Figure> ownC,
    Figure rating,
    Figure surgeAllowance,
    List<FittingResults> fittings,
    Optional<Figure> roughness) {
  /**
   * A kind of pipe.
   *
   * @param madeOf what it is made of; unknown if the design writes {@code ?}
   * @param family its id in the catalog, such as {@code pvc-c900}
   * @param wallClass its class in the catalog, such as {@code sch-80}; empty if it states its own
   *     wall
   * @param place where the material is written
   * @param outside its outside diameter
   * @param ratio the ratio of the outside diameter to the wall: its DR or SDR
   * @param lining the stated thickness of its lining
   */
  public record Product(
      Result<Material> madeOf,
      String family,
      Optional<String> wallClass,
      Place place,
      Figure outside,
      Figure ratio,
      Figure lining) {
    /**
     * What the pipe is made of.
     *
     * @throws GapException if that is not known
     */
    public Material material() {
      return madeOf.get();
    }

    /**
     * The id of the pipe's family in the catalog.
     *
     * @throws GapException if the material is not known
     */
    @Override
    public String family() {
      Result.require(madeOf.gaps());
      return family;
    }

    /**
     * The pipe's class in the catalog; empty if it states its own wall.
     *
     * @throws GapException if the material is not known
     */
    @Override
    public Optional<String> wallClass() {
      Result.require(madeOf.gaps());
      return wallClass;
    }
  }

  /**
   * What the pipe is made of.
   *
   * @throws GapException if that is not known
   */
  public Material material() {
    return product.material();
  }

  /** The height from the invert up to the outside top. */
  public Figure height() {
    return Formula.of("Height of " + name + " above its invert", Kind.DIAMETER, "(OD + D) / 2")
        .with("OD", product.outside())
        .with("D", bore)
        .compute(() -> (product.outside().si() + bore.si()) / 2);
  }

  /** The volume that the full pipe holds. */
  public Figure volume() {
    return Formula.of("Volume in " + name, Kind.VOLUME, "L pi D^2 / 4")
        .with("D", bore)
        .with("L", length)
        .compute(() -> length.si() * FullPipe.areaM2(bore.si()));
  }

  /** The mean velocity at a flow. The description says which flow, for the label. */
  public Figure velocityAt(Figure flow, String description) {
    return Formula.of(
            "Velocity in " + name + " (" + description + ")", Kind.VELOCITY, "4 Q / (pi D^2)")
        .with("D", bore)
        .with("Q", flow)
        .compute(() -> FullPipe.velocityMs(flow.si(), bore.si()));
  }

  /**
   * The depth of earth on the pipe, for a ground level and an invert. The label ends in {@code
   * where}.
   */
  public Figure cover(String where, Figure ground, Figure invert) {
    Figure height = height();
    return Formula.of("Cover " + where, Kind.LENGTH, "g - (z + h)")
        .with("z", invert)
        .with("g", ground)
        .with("h", height)
        .compute(() -> ground.si() - invert.si() - height.si());
  }
}
