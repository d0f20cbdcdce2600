package org.volute.report.internal.document;

import java.util.regex.Pattern;

/** Raises the powers of units, which a design file writes on the line, as in m3/d. */
public final class UnitPowers {
  private static final Pattern POWER = Pattern.compile("(?<=\\b(?:ft|in|yd|m|mm|s))[23]\\b");
  private static final Pattern AFTER_NUMBER = Pattern.compile("(?<=\\d )[A-Za-z/]+[23](?![\\w-])");

  private UnitPowers() {}

  /** A unit's symbol, such as m³/d. */
  public static String inSymbol(String unit) {
    return POWER.matcher(unit).replaceAll(power -> power.group().equals("2") ? "²" : "³");
  }

  /** One of the program's sentences. Only what follows a number is taken for a unit. */
  public static String inSentence(String sentence) {
    return AFTER_NUMBER.matcher(sentence).replaceAll(unit -> inSymbol(unit.group()));
  }
}
