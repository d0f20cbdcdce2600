package org.volute.robustness.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.volute.model.lift.LiftPackage.Literals.INFLOW__SERIES;
import static org.volute.model.lift.LiftPackage.Literals.STATION__RUN_LOG;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.emf.ecore.EReference;
import org.junit.jupiter.api.Test;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.cells.SheetFile;
import org.volute.dsl.sheet.log.TimedSheet;

/** A damaged log or workbook is read or refused, and never causes a crash. */
class LogFuzzTest {
  private static final int CASES = 300 * Integer.getInteger("volute.fuzz.times", 1);
  private static final String TYPED = "0123456789:/-.,+ \nTZPe";
  private static final List<String> LOGS =
      List.of(
          "Timestamp,Flow (gpm),Flag\n2026-11-01T01:30-04:00,5,\n2026-11-01T01:00-05:00,-6,bad\n",
          "Date,Time,Flow (gpm)\n11/1/26,1:00 AM,5\n,1:30,6\n1-Nov-26,1:00,7\n",
          "Month,Day,Year,Hour,Minute,Flow (mgd)\n3,8,2026,1,45,1\n3,8,2026,3,0,2\n",
          "Time (h),Flow (gpm)\n0,1\n1,2\n2,3\n",
          "Date,Start,Stop\n3/4/2026,23:45,0:15\n3/5/2026,1:00,1:30\n");
  private static final String SHEET =
      """
      <w><col min='1' max='1' hidden='1'/><row r='1'><c t='str'><v>Time</v></c><c t='str'><v>Flow gpm</v></c></row>
      <row r='2'><c r='A2' s='1'><v>46095.25</v></c><c r='B2' s='0'><v>1.5e2</v></c></row>
      <row r='3'><c r='A3' t='d'><v>2026-03-14T07:00:00</v></c></row><mergeCell ref='B2:B3'/></w>""";

  private final Random random = new Random(Long.getLong("volute.fuzz.seed", 1));

  @Test
  void aDamagedLogIsReadOrRefused() throws IOException {
    int read = 0;
    for (int i = 0; i < CASES; i++) {
      String log = LOGS.get(i % LOGS.size());
      read +=
          reads(
              damaged(log).getBytes(UTF_8),
              log.contains("Stop") ? STATION__RUN_LOG : INFLOW__SERIES);
      read += reads(workbook(damaged(SHEET)), INFLOW__SERIES);
    }
    assertThat(read).isBetween(CASES / 20, 2 * CASES - CASES / 20);
  }

  private static int reads(byte[] bytes, EReference table) {
    try {
      TimedSheet.read(SheetFile.ofLog(bytes, Optional.empty()), table, List.of(), false);
      return 1;
    } catch (SheetException e) {
      assertThat(e.line()).isPositive();
      return 0;
    }
  }

  private String damaged(String text) {
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(damaged.length());
      String typed = String.valueOf(TYPED.charAt(random.nextInt(TYPED.length())));
      damaged.replace(at, at + random.nextInt(3), typed.repeat(random.nextInt(8) == 0 ? 12 : 1));
    }
    return damaged.toString();
  }

  private static byte[] workbook(String sheet) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (var part :
          Map.of(
                  "xl/workbook.xml", "<w><sheet name='S' id='a'/></w>",
                  "xl/_rels/workbook.xml.rels",
                      "<r><r Id='a' Type='worksheet' Target='s.xml'/></r>",
                  "xl/styles.xml", "<s><cellXfs><xf/><xf numFmtId='22'/></cellXfs></s>",
                  "xl/s.xml", sheet)
              .entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
