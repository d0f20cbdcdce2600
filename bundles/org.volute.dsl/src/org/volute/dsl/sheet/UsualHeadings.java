package org.volute.dsl.sheet;

import java.util.List;
import org.volute.model.values.TableColumn;

/** Ranks the headings of the language's tables, so that the wrong one of two never wins. */
final class UsualHeadings {
  private static final String LEVEL = "( el| elev| elevation| level)?";
  private static final String FLOWS = "|.*\\b(q|(in)?flow(rate)?|capacity)\\b.*";

  /** A pump's name over its heads or its flows, which the unit tells apart. */
  private static final String MODELS =
      "|(pump|model|curve) (no )?\\w*\\d\\w*( \\d+)?|(pump|model|curve) [a-z]";

  /** The headings of a pattern's shares where 1 stands for the average. */
  static final String MULTIPLIER =
      "((flow|demand|hourly|diurnal|peaking|pattern) )?(multiplier|factor)";

  private UsualHeadings() {}

  /** The column to look for, in a table that has these columns. */
  static SoughtColumn of(TableColumn column, List<TableColumn> table) {
    SoughtColumn plain = SoughtColumn.of(column);
    return switch (column) {
      case FLOW ->
          table.contains(TableColumn.HEAD)
              ? plain.resembling(
                  unless(
                      "system|design|duty|bep|min|minimum|max|maximum|peak|average|avg|rated|parallel|pumps|influent",
                      FLOWS + MODELS))
              : plain
                  .preferring(
                      "(station |total )?(inflow|(influent|inlet|incoming)( flow)?)( ?rate)?|q in")
                  .resembling(
                      unless(
                          "pumps?|pumped|effluent|outflow|out|discharge|min|minimum|max|maximum|peak|capacity|design",
                          FLOWS + "|rdii"));
      case TIME -> plain.resembling("|hour|(hour|time) of (the )?day|time from start");
      case SHARE -> plain.preferring("share|" + MULTIPLIER);
      case HEAD ->
          plain
              .preferring(
                  "pump (curve|head|tdh|total head|total dynamic head)|pump curve (head|tdh)")
              .resembling(
                  unless(
                      "per stage|per bowl|static|friction|system|sys|loss|losses|velocity|suction|discharge|minor|npsh[ar]?|elev|elevation|pressure|required|shut|shutoff|design|duty|rated|bep|parallel|series|pumps|c ?\\d+",
                      "|.*\\b(head|tdh)\\b.*|h( ?\\d+)?" + MODELS));
      case EFFICIENCY ->
          plain
              .preferring("(pump|hydraulic|hyd) (eff|effy|efficiency)")
              .resembling(
                  unless(
                      "motor|overall|total|wire|drive|vfd|best|max|peak",
                      ".*\\b(eff|efficiency)\\b.*"));
      case POWER -> plain.preferring("(shaft|brake) (power|horsepower)( p2)?|(power )?p2|bhp");
      case AT -> plain.preferring("((pipe|fm|pvi) )?(sta|stn|station(ing)?|chainage)");
      case ELEVATION ->
          table.contains(TableColumn.AREA)
              ? plain
              : plain
                  .preferring(
                      "((pipe|fm|force main|main|proposed|prop|design|existing|ex|as built) )?(inv|invert|i ?e|i ?l|flow ?line|f ?l)"
                          + LEVEL)
                  .resembling(
                      unless("storm|water|gas|crossing|depth|drop|to", ".*\\b(inv|invert)\\b.*"));
      case GROUND ->
          plain.preferring(
              "((finish(ed)?|proposed|prop|final) (ground|grade|surface)|f ?g)" + LEVEL);
      default -> plain;
    };
  }

  private static String unless(String words, String headings) {
    return "(?!.*\\b(" + words + ")\\b)(" + headings + ")";
  }
}
