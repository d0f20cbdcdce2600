package org.volute.hydraulics.units;

/** The units in which results are shown. It never changes a result. */
public enum UnitSystem {
  US,
  SI
}
