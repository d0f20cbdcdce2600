package org.volute.exchange.internal.sewer;

import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Unit;

/** A number with the unit that its file gave it. */
public record Amount(double value, Unit unit) {
  public double si() {
    return unit.toSi(value);
  }

  /** As the language writes it, such as {@code 8 in}. */
  public String text() {
    return (LiftText.number(value) + " " + unit.symbol()).strip();
  }
}
