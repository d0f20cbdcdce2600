package org.volute.report.internal.workbook;

import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;

/** Puts text in a cell, where it can never be a formula. */
final class CellText {
  private static final int LONGEST = 32_000;

  private CellText() {}

  /** It escapes text like _x0041_, which a spreadsheet would read as A. */
  static StyleSetter put(Worksheet sheet, int row, int column, String text) {
    sheet.value(
        row,
        column,
        (text.length() > LONGEST ? text.substring(0, LONGEST) + " \u2026" : text)
            .replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
    return sheet.style(row, column);
  }
}
