package org.volute.hydraulics.internal.surge;

/** Something at a joint that gives or takes water. */
public sealed interface Device permits AirInlet, AirVessel, Relief, Rundown {
  /** The flow that it would give in this step at a grade. It never rises with the grade. */
  double inflowM3s(double headM, Transient.Step step);

  /** Takes note of the grade that the step ended on. */
  void settle(double headM, Transient.Step step);
}
