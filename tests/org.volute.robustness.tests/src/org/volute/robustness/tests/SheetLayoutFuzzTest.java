package org.volute.robustness.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.volute.dsl.sheet.ColumnChoice;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.SheetFinder;
import org.volute.dsl.sheet.SheetTable;
import org.volute.dsl.sheet.TableFromSheet;
import org.volute.dsl.sheet.tables.SheetCurves;
import org.volute.dsl.sheet.tables.SheetProfiles;
import org.volute.model.lift.LiftPackage;

/**
 * Shuffles the cells of sheets of many layouts. Each is then read or refused, and never crashes.
 */
class SheetLayoutFuzzTest {
  private static final int TRIALS = 600;
  private static final List<String> SHEETS =
      List.of(
          "A4 / Flow (gpm),Head (ft) / 0,62 / 100,58 /  / B6 / Flow (gpm),Head (ft) / 400,55 / 600,48",
          "Flow,Head (ft),,Eff (%) / (gpm),9 in,9.5 in,9.5 in / 0,73,81, / 300,55,63,70",
          "Q (gpm),H (ft),,Q (gpm),H (ft) / 0,73,,0,90 / 300,55,,300,72",
          "A4 / Flow (gpm),0,100,200 / Head (ft),62,58,50",
          ",Elevation (ft), / Station,Ground,Invert / 10+00,105,98 / 10+00,105,104 / 17+00,157,156");
  private static final List<String> CELLS =
      List.of(
          "",
          "",
          "\n",
          "\n\n",
          "0",
          "-5",
          "1e99",
          "7+00",
          "#REF!",
          "-",
          "ft",
          "gpm",
          "Flow",
          "Head (ft)",
          "System",
          "Shutoff",
          "Total",
          "Page 2",
          "(",
          "9 in",
          "Model");
  private static final List<ColumnChoice> CHOICES =
      Stream.of(
              "A=flow:gpm",
              "B=head:ft",
              "C=head",
              "B2=head",
              "1=at:ft",
              "C=elevation:m",
              "Flow=ignore",
              "ZZ=power")
          .map(typed -> ColumnChoice.parse(typed).orElseThrow())
          .toList();

  @Test
  void onlyARefusalEscapes() {
    Random random = new Random(20);
    int read = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      String text = changed(SHEETS.get(trial % SHEETS.size()), random);
      List<ColumnChoice> choices =
          CHOICES.stream().filter(each -> random.nextInt(12) == 0).toList();
      try {
        SheetFinder sheets =
            SheetFinder.of(text.getBytes(StandardCharsets.UTF_8), Optional.empty())
                .choosing(choices);
        sheets.preview(TableFromSheet.columnsOf(LiftPackage.Literals.PUMP__CURVE));
        List<SheetTable> tables =
            text.contains("Station")
                ? SheetProfiles.read(sheets, LiftPackage.Literals.MAIN__PROFILE)
                : SheetCurves.read(sheets);
        assertThat(tables)
            .as(text)
            .isNotEmpty()
            .allMatch(table -> table.remarks().getFirst().startsWith("Read "));
        read++;
      } catch (SheetException e) {
        assertThat(e.line()).as(text).isPositive();
      } catch (RuntimeException e) {
        throw new AssertionError(text + "\n" + choices, e);
      }
    }
    assertThat(read).isBetween(TRIALS / 10, TRIALS - TRIALS / 10);
  }

  private static String changed(String sheet, Random random) {
    List<String> parts =
        new ArrayList<>(List.of(sheet.replace(" / ", "\n").split("(?<=[,\n])|(?=[,\n])")));
    for (int change = random.nextInt(4); change >= 0; change--) {
      String cell =
          random.nextBoolean()
              ? CELLS.get(random.nextInt(CELLS.size()))
              : parts.get(random.nextInt(parts.size()));
      parts.set(random.nextInt(parts.size()), cell);
    }
    return String.join("", parts);
  }
}
