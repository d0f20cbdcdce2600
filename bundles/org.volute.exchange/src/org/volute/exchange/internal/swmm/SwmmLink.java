package org.volute.exchange.internal.swmm;

import java.util.Set;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.inp.InpFile.Row;
import org.volute.model.diagnostics.Spelling;

/** A conduit, pump, orifice, weir or outlet. Lengths are in the model's unit. */
final class SwmmLink {
  /** The shapes that have no roof, and so hold no pressure. */
  private static final Set<String> OPEN =
      Set.of("RECT_OPEN", "TRAPEZOIDAL", "TRIANGULAR", "PARABOLIC", "POWER", "IRREGULAR", "STREET");

  /** A node, and the invert of the link there. */
  record End(SwmmNode node, double invert) {}

  /**
   * A conduit's cross section. Other links have {@link #NONE}.
   *
   * @param height the diameter of a round one; zero for an open one
   * @param roughness the C or the roughness height of a force main
   */
  record Barrel(String shape, double height, double roughness, int count) {
    static final Barrel NONE = new Barrel("", 0, 0, 1);

    static Barrel of(Row row) throws SheetException {
      row.word(1, "shape");
      String shape = row.keyword(1);
      boolean named = shape.equals("IRREGULAR") || shape.equals("STREET");
      return new Barrel(
          shape,
          OPEN.contains(shape) || shape.equals("DUMMY") ? 0 : row.number(2, "diameter"),
          shape.equals("FORCE_MAIN") ? row.number(3, "roughness") : 0,
          named ? 1 : Math.max(1, (int) SwmmFile.optional(row, 6, "number of barrels")));
    }

    boolean isForceMain() {
      return shape.equals("FORCE_MAIN");
    }

    boolean isRound() {
      return isForceMain() || shape.equals("CIRCULAR");
    }

    boolean isOpen() {
      return OPEN.contains(shape);
    }
  }

  final SwmmFile.Section kind;
  final Row row;
  final Barrel barrel;
  final double length;
  final double manningN;

  /** The sum of the entry, exit and average loss coefficients. */
  final double k;

  private End upper;
  private End lower;
  private boolean turned;

  SwmmLink(SwmmFile.Section kind, Row row, End upper, End lower, Barrel barrel, double k)
      throws SheetException {
    this.kind = kind;
    this.row = row;
    this.upper = upper;
    this.lower = lower;
    this.barrel = barrel;
    this.k = k;
    length = isConduit() ? row.number(3, "length") : 0;
    manningN = isConduit() ? row.number(4, "roughness") : 0;
    if (isConduit() && length <= 0) {
      throw row.error("The length of %s must be above zero.", Spelling.quote(name()));
    }
  }

  String name() {
    return row.id();
  }

  boolean isConduit() {
    return kind == SwmmFile.Section.CONDUITS;
  }

  boolean isPump() {
    return kind == SwmmFile.Section.PUMPS;
  }

  SwmmNode from() {
    return upper.node();
  }

  SwmmNode to() {
    return lower.node();
  }

  /** The invert where it starts, which is the crest of a weir. */
  double startInvert() {
    return upper.invert();
  }

  double endInvert() {
    return lower.invert();
  }

  /** Whether it is drawn against its flow. */
  boolean isTurned() {
    return turned;
  }

  /** Exchanges its ends. The nodes' lists of links are the caller's to change. */
  void turn() {
    End start = upper;
    upper = lower;
    lower = start;
    turned = !turned;
  }
}
