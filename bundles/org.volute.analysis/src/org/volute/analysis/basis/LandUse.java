package org.volute.analysis.basis;

/** What a grinder pump serves. */
public enum LandUse {
  DWELLING,
  TOWNHOME,
  MULTI_FAMILY,
  PARK,
  GENERAL_COMMERCIAL,
  NEIGHBORHOOD_COMMERCIAL,
  TOURIST_COMMERCIAL,
  INDUSTRIAL,
  INSTITUTIONAL;

  /** Whether its flow is counted by dwellings, and not by area. */
  public boolean isResidential() {
    return compareTo(MULTI_FAMILY) <= 0;
  }
}
