package org.volute.presentation.math;

import org.volute.analysis.working.Figure;

/** The trade's symbol for each quantity. */
public final class Symbols {
  private Symbols() {}

  /** The figure's symbol. */
  public static Expression.Symbol of(Figure figure) {
    return new Expression.Symbol(
        switch (figure.kind().dimension()) {
          case FLOW -> "Q";
          case VOLUME -> "V";
          case TIME -> "t";
          default -> "x";
        },
        "");
  }
}
