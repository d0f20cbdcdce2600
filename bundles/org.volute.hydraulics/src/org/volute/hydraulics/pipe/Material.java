package org.volute.hydraulics.pipe;

/**
 * What a pipe is made of. Later releases may add materials, so a rule should list those that it
 * allows, and a switch needs a default. A rule whose switch lacks one gets the verdict {@code
 * error} on a new material.
 */
public enum Material {
  PVC("PVC"),
  POLYETHYLENE("polyethylene"),
  DUCTILE_IRON("ductile iron"),
  STEEL("steel"),
  /** Gray iron, which is older and less stiff than ductile iron. */
  CAST_IRON("cast iron"),
  ASBESTOS_CEMENT("asbestos cement"),
  CONCRETE("concrete"),
  VITRIFIED_CLAY("vitrified clay"),
  FIBERGLASS("fiberglass"),
  STAINLESS_STEEL("stainless steel"),
  /** PVCO to AWWA C909. A clause that names PVC does not cover it. */
  ORIENTED_PVC("oriented PVC"),
  /** Corrugated steel or aluminum. A clause that names steel does not cover it. */
  CORRUGATED_METAL("corrugated metal"),
  BRICK("brick"),
  /** Acrylonitrile butadiene styrene, with a solid or a truss wall. */
  ABS("ABS"),
  /** A resin liner in an older pipe, whose size it keeps as its name. */
  CURED_IN_PLACE("cured-in-place liner");

  private final String description;

  Material(String description) {
    this.description = description;
  }

  /** The material's name for use in a sentence, such as "ductile iron". */
  public String description() {
    return description;
  }
}
