package org.volute.exchange.internal.epanet.model;

import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.inp.InpFile;

/**
 * What a status, a control or a rule sets a link to.
 *
 * @param value a pump's speed or a valve's setting; 1 for open and 0 for closed
 */
public record Setting(State state, double value) {
  static final Setting OPEN = new Setting(State.OPEN, 1);
  static final Setting CLOSED = new Setting(State.CLOSED, 0);

  /** Whether a link is wide open, closed, or working to its value. */
  public enum State {
    OPEN,
    CLOSED,
    ACTIVE
  }

  static Setting of(double value) {
    return new Setting(State.ACTIVE, value);
  }

  static Setting read(InpFile.Row row, int index) throws SheetException {
    if (row.matches(index, "OPEN")) {
      return OPEN;
    }
    return row.matches(index, "CLOSED") ? CLOSED : of(row.number(index, "status or setting"));
  }
}
