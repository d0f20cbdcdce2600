package org.volute.dsl.sheet.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.SheetFinder;
import org.volute.dsl.sheet.SheetRemarks;
import org.volute.dsl.sheet.SheetTable;
import org.volute.dsl.sheet.SoughtColumn;
import org.volute.dsl.sheet.TableFromSheet;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.lift.LiftPackage;
import org.volute.model.values.TableColumn;

/** Reads the profiles of a sheet, with their risers and the stationing of their plans. */
public final class SheetProfiles {
  private static final SoughtColumn AT = SoughtColumn.of(TableColumn.AT);
  private static final SoughtColumn INVERT = SoughtColumn.of(TableColumn.ELEVATION);
  private static final SoughtColumn GROUND = SoughtColumn.of(TableColumn.GROUND);

  /** How far apart the two ends of a riser are put, since a profile's stations must rise. */
  private static final BigDecimal RISER_RUN = new BigDecimal("0.01");

  private static final Pattern PLAIN_ELEVATION =
      Pattern.compile(
          "(?i)(?!.*(inv|pipe|flow|i\\.? ?e\\b)).*\\b(el|elev|elevation|level|z)(\\b|_).*");

  /** Headings that hint that a plain "Elevation" is the ground's, with the pipe given otherwise. */
  private static final Pattern OF_THE_PIPE =
      Pattern.compile(
          "(?i)(?!.*\\b(size|dia|diameter|material|type|length|slope|class|name|id|no)\\b).*\\b(depth|cover|bury|pipe|crown|obvert|soffit|cl|c/l|cent(er|re) ?line|t\\.?o\\.?p|b\\.?o\\.?p|bottom|inv|invert|el|elev|elevation|level|sewer|fm|main)\\b.*");

  private static final Pattern GROUND_TITLE =
      Pattern.compile(
          "(?i)(?!.*\\b(pipe|invert)\\b).*\\b(ground|surface|(existing|finished) grade|eg|fg)\\b.*");

  private static final Pattern OTHER_LEVEL =
      Pattern.compile(
          "(?i)(?!.*\\binverts?\\b).*\\b(top of pipe|crown|obvert|pipe cent(er|re) ?line|cent(er|re) ?line of pipe)\\b.*");

  private SheetProfiles() {}

  /** Each profile in the sheet, with its stations in rising order. */
  public static List<SheetTable> read(SheetFinder sheets, EStructuralFeature feature)
      throws SheetException {
    List<SheetTable> pieces = new ArrayList<>();
    List<SheetTable> tables = sheets.readAll(TableFromSheet.columnsOf(feature));
    for (SheetTable table :
        SheetSeries.preferring(
            tables,
            each -> !isTitledAsGround(each),
            each -> "the table " + Spelling.quote(each.title()))) {
      requireInverts(table, sheets);
      pieces.addAll(
          SheetSeries.cut(
              SheetSeries.withPoints(table, row -> !row.cells().isEmpty()), AT, Optional.empty()));
    }
    List<SheetTable> profiles = new ArrayList<>();
    for (SheetTable piece : pieces) {
      profiles.add(
          piece.units().containsKey(SoughtColumn.of(TableColumn.EASTING))
              ? rising(piece)
              : withRisers(rising(piece)));
    }
    return profiles;
  }

  /** Whether nothing but the word "Elevation" says that a column is the pipe's. */
  private static boolean hasPlainElevations(SheetTable table) {
    return PLAIN_ELEVATION.matcher(table.headings().getOrDefault(INVERT, "")).matches()
        && !table.units().containsKey(GROUND)
        && !table.origin().chosen().contains(INVERT);
  }

  private static boolean isTitledAsGround(SheetTable table) {
    return hasPlainElevations(table) && GROUND_TITLE.matcher(table.title()).matches();
  }

  private static void requireInverts(SheetTable table, SheetFinder sheets) throws SheetException {
    String heading = table.headings().getOrDefault(INVERT, "");
    boolean plain =
        PLAIN_ELEVATION.matcher(heading).matches() && !table.origin().chosen().contains(INVERT);
    Optional<String> other = plain ? titleOfOtherLevel(table, sheets) : Optional.empty();
    if (other.isPresent()) {
      throw new SheetException(
          table.origin().line(),
          "Under the title %s, the column %s may not hold the pipe's inverts. If it does, say so, as in %s."
              .formatted(
                  Spelling.quote(other.get()),
                  Spelling.quote(heading),
                  sheets.choice(heading, INVERT)));
    }
    List<String> rivals =
        Stream.concat(
                Stream.of(table.title()).filter(GROUND_TITLE.asMatchPredicate()),
                table.origin().unused().stream().filter(OF_THE_PIPE.asMatchPredicate()))
            .map(Spelling::quote)
            .toList();
    if (hasPlainElevations(table) && !rivals.isEmpty()) {
      throw new SheetException(
          table.origin().line(),
          "Beside %s, the column %s could be the pipe's invert or the ground. Say which column holds the inverts, as in %s."
              .formatted(
                  SheetRemarks.list(rivals),
                  Spelling.quote(heading),
                  sheets.choice(heading, INVERT)));
    }
  }

  /** The text over a table that names the top or the center of the pipe. */
  private static Optional<String> titleOfOtherLevel(SheetTable table, SheetFinder sheets)
      throws SheetException {
    Stream<String> above =
        sheets.preview(TableFromSheet.columnsOf(LiftPackage.Literals.MAIN__PROFILE)).rows().stream()
            .takeWhile(row -> !row.header())
            .flatMap(row -> row.cells().stream());
    return Stream.concat(Stream.of(table.title()), above)
        .filter(OTHER_LEVEL.asMatchPredicate())
        .findFirst();
  }

  private static SheetTable rising(SheetTable table) throws SheetException {
    for (SheetTable.Row row : table.rows()) {
      if (row.get(AT).isEmpty()) {
        throw table.refusal(row, "Every row needs a value under 'at'.");
      }
    }
    return at(table.rows().getLast()).compareTo(at(table.rows().getFirst())) < 0
        ? table.withRows(table.rows().reversed())
        : table;
  }

  private static BigDecimal at(SheetTable.Row row) {
    return SheetSeries.number(row, AT).orElseThrow();
  }

  private static SheetTable withRisers(SheetTable table) throws SheetException {
    List<SheetTable.Row> given = table.rows();
    List<SheetTable.Row> rows = new ArrayList<>(given.subList(0, 1));
    List<String> risers = new ArrayList<>();
    for (int i = 1; i < given.size(); i++) {
      SheetTable.Row row = given.get(i);
      if (at(row).compareTo(at(given.get(i - 1))) == 0) {
        risers.add(row.get(AT).orElseThrow());
        row = movedTo(row, at(rows.getLast()).add(RISER_RUN));
      }
      rows.add(row);
    }
    if (2 * risers.size() >= given.size() && risers.size() > 2) {
      throw table.refusal(
          given.get(1),
          "Most stations have more than one row. Keep one row for each, with a column for the invert and one for the ground.");
    }
    return risers.isEmpty()
        ? table
        : table
            .withRows(rows)
            .withRemark(
                "Two rows at one station are taken for a vertical riser, at %s. The second is put %s %s farther on."
                    .formatted(
                        SheetRemarks.list(risers.stream().distinct().toList()),
                        RISER_RUN,
                        unit(table).symbol()));
  }

  private static SheetTable.Row movedTo(SheetTable.Row row, BigDecimal at) {
    Map<SoughtColumn, String> cells = new HashMap<>(row.cells());
    cells.put(AT, written(at, row.get(AT).orElseThrow()));
    return new SheetTable.Row(row.line(), cells);
  }

  /** Writes a distance as another is written: as 7+50, as 0+750 or as a plain number. */
  private static String written(BigDecimal at, String like) {
    String plain = at.stripTrailingZeros().toPlainString();
    if (!like.contains("+") || at.signum() < 0) {
      return plain;
    }
    int places = like.replaceFirst("\\..*", "").length() - like.indexOf('+') - 1;
    int whole = plain.replaceFirst("\\..*", "").length();
    String padded = "0".repeat(Math.max(0, places + 1 - whole)) + plain;
    int plus = Math.max(1, whole - places);
    return padded.substring(0, plus) + "+" + padded.substring(plus);
  }

  /** The unit of a profile's stationing. */
  public static Unit unit(SheetTable profile) {
    return profile.units().getOrDefault(AT, Unit.NONE);
  }

  /** A profile's first station, as the language writes it, without a unit. */
  public static String firstStation(SheetTable profile) {
    return profile.rows().getFirst().get(AT).orElseThrow();
  }

  /** The first station, in meters. */
  public static double startM(SheetTable profile) {
    return unit(profile).toSi(at(profile.rows().getFirst()).doubleValue());
  }

  /** The last station, in meters. */
  static double endM(SheetTable profile) {
    return unit(profile).toSi(at(profile.rows().getLast()).doubleValue());
  }

  /** The same profile, with its distances counted from its first station. */
  public static SheetTable fromZero(SheetTable profile) {
    BigDecimal first = at(profile.rows().getFirst());
    return profile
        .withRows(
            profile.rows().stream().map(row -> movedTo(row, at(row).subtract(first))).toList())
        .withRemark(
            "The stationing starts at %s, and distances along the pipe are counted from there."
                .formatted(firstStation(profile)));
  }
}
