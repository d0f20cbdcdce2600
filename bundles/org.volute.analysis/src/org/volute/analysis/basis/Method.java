package org.volute.analysis.basis;

/** The calculations for which a standard may have a clause to cite. */
public enum Method {
  DESIGN_FLOW,
  STATIC_HEAD,
  FRICTION,
  MINOR_LOSS,
  TOTAL_HEAD,
  HIGH_POINT,
  OPERATING_POINT,
  NPSH,
  CYCLE,
  UPLIFT,
  RESISTANCE,
  WAVE_SPEED,
  SURGE,
  TOTAL_PRESSURE
}
