package org.volute.exchange.internal.swmm;

import java.util.ArrayList;
import java.util.List;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.inp.InpFile.Row;

/**
 * A junction, outfall, divider or storage unit, with its links. Lengths are in the model's unit.
 */
final class SwmmNode {
  final SwmmFile.Section kind;
  final Row row;
  final double invert;

  /** The depth from the rim, or zero if the model gives none. */
  final double depth;

  /** Whether the water can rise over the rim without flooding. */
  final boolean sealed;

  final List<SwmmLink> in = new ArrayList<>();
  final List<SwmmLink> out = new ArrayList<>();

  SwmmNode(SwmmFile.Section kind, Row row) throws SheetException {
    this.kind = kind;
    this.row = row;
    invert = row.number(1, "invert");
    int depthAt =
        kind != SwmmFile.Section.DIVIDERS
            ? 2
            : switch (row.keyword(3)) {
              case "OVERFLOW" -> 4;
              case "WEIR" -> 7;
              default -> 5;
            };
    depth = isOutfall() ? 0 : SwmmFile.optional(row, depthAt, "maximum depth");
    sealed = isJunction() && SwmmFile.optional(row, depthAt + 2, "surcharge depth") > 0;
  }

  String name() {
    return row.id();
  }

  boolean isOutfall() {
    return kind == SwmmFile.Section.OUTFALLS;
  }

  boolean isStorage() {
    return kind == SwmmFile.Section.STORAGE;
  }

  /** Whether it is a junction or a divider. */
  boolean isJunction() {
    return !isOutfall() && !isStorage();
  }

  /** The pumps that draw from it. */
  List<SwmmLink> pumps() {
    return out.stream().filter(SwmmLink::isPump).toList();
  }
}
