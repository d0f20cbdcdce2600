package org.volute.exchange.internal.epanet.model;

import java.util.Optional;
import org.volute.exchange.internal.inp.InpFile;

/**
 * A pump.
 *
 * @param efficiency percent by flow, at full speed
 * @param speed as a share of full speed: that at time zero, or else that at which it is started
 * @param runs whether it is switched on at time zero
 */
public record Pump(
    InpFile.Row row, HeadCurve curve, Optional<Curve> efficiency, double speed, boolean runs) {
  public String id() {
    return row.id();
  }

  public String from() {
    return row.words().get(1);
  }

  public String to() {
    return row.words().get(2);
  }

  /** Its head at a flow and a speed, by the affinity laws. */
  public double headAt(double flow, double atSpeed) {
    return atSpeed * atSpeed * curve.headAt(flow / atSpeed);
  }
}
