package org.volute.exchange.internal.epanet.model;

import java.util.EnumSet;
import java.util.Optional;
import org.volute.exchange.internal.inp.InpFile;

/**
 * A pipe or a valve, as it is set at time zero.
 *
 * @param length zero for a valve
 * @param roughness zero for a valve
 * @param k the minor loss coefficient; for a throttling valve, that of its setting
 * @param losses the head loss by flow of a general-purpose valve
 */
public record Link(
    InpFile.Row row,
    Type type,
    double length,
    double bore,
    double roughness,
    double k,
    Setting setting,
    Optional<Curve> losses) {
  /** A pipe, a pipe with a check valve, or one of EPANET's valves. */
  public enum Type {
    PIPE,
    CV,
    PRV,
    PSV,
    PBV,
    FCV,
    TCV,
    GPV,
    PCV
  }

  public String id() {
    return row.id();
  }

  public String from() {
    return row.words().get(1);
  }

  public String to() {
    return row.words().get(2);
  }

  /** The node at its other end. */
  public String across(String node) {
    return from().equals(node) ? to() : from();
  }

  /** Whether it is a valve that holds a pressure. */
  public boolean holdsPressure() {
    return setting.state() == Setting.State.ACTIVE && (type == Type.PRV || type == Type.PSV);
  }

  /** Whether it is a valve whose loss no one K describes. */
  public boolean regulates() {
    return losses.isPresent()
        || setting.state() == Setting.State.ACTIVE
            && EnumSet.of(Type.PRV, Type.PSV, Type.PBV, Type.FCV).contains(type);
  }

  /** Whether water can enter it at this end. */
  public boolean admitsAt(String node) {
    return from().equals(node) || type != Type.CV && !holdsPressure();
  }
}
