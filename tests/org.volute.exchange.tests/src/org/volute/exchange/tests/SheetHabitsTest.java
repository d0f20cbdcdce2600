package org.volute.exchange.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.dsl.load.DesignLoader;
import org.volute.dsl.sheet.ColumnChoice;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.DesignImport;
import org.volute.exchange.ImportRequest;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Table;

/** The habits of the programs and the people that make sheets. A tilde ends a line. */
class SheetHabitsTest {
  private static final String PIPES = "From,To,US Inv (ft),DS Inv (ft),Size (in),";
  private static final String SEWERCAD =
      PIPES + "Has User Defined Length?,Length (User Defined) (ft),Length (Scaled) (ft)";
  private static final String TWO_METERS =
      "Tag,Time,Flow (gpm)~A,1:00:00,100~B,1:00:01,900~A,2:00:00,100~B,2:00:01,900";
  private static final String INLETS = "MH,To,Station,Rim (ft),Inv In (N),Inv In (E),Inv Out (ft)";
  private static final String SOURCES =
      "MH,To,Rim (ft),Inv In (S),From (S),Inv In (W),From (W),Inv Out (N)";
  private static final String NOTED = "Station,Invert (ft),Remark~0+00,100,~2+00,107,";
  private static final String CROWNS =
      "Alignment: FM-1 Top of Pipe~Sheet 2~Station,Elevation (ft)~0+00,100~4+00,104";

  @TempDir Path folder;

  private Path csv(String lines) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), lines.replace('~', '\n'));
  }

  private static String imported(Path file, String... choices) throws SheetException {
    ImportRequest request =
        ImportRequest.of(file)
            .withColumns(
                Stream.of(choices).map(each -> ColumnChoice.parse(each).orElseThrow()).toList());
    return DesignImport.read(request).text().replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        SEWERCAD + "~A,B,102,100,8,True,350,122 => pipe 350 ft",
        SEWERCAD + "~A,B,102,100,8,False,350,122 => pipe 122 ft",
        SEWERCAD + "~A,B,102,100,8,True,,122 => pipe ? of",
        PIPES + "Shape~A,B,102,100,24,Box => pipe ? of ? ?",
        PIPES + "Shape,Barrels~A,B,102,100,24,Circle,2 => pipe ? of ? ?",
        PIPES + "Shape,Barrels~A,B,102,100,24,Circle,1 => pipe ? of 24 in",
        PIPES + "Type~LS,A,110,103,6,Force Main~A,B,102,100,8,Gravity => manhole A { load ? }",
        PIPES + "Status~A,X,101,99,8,Abandoned~A,B,102,100,8,Active => manhole A { } outfall B",
        PIPES + "Description~A,B,102,100,8,8 inch PVC Pipe => of 8 in pvc",
        PIPES
            + "Material~A,B,103,102,8,VCP~B,C,102,100,do,\"\"\"\" => B to C { pipe ? of 8 in vitr",
        PIPES + "~A,MH 3,103,102,8~mh-3,C,102,100,8 => reach A to mh-3",
        PIPES + "~A,1-11,103,102,8~11-1,C,102,100,8 => outfall \"1-11\"",
        PIPES + "~A,B,103.10 (S),102.20 (NE),8 => inverts 103.1 ft to 102.2 ft",
        PIPES + "Lots Incr.,Lots Cum.~A,B,102,100,8,10,25 => { load 10 lots }",
        PIPES + "Lots,Population~A,B,102,100,8,10,25 => are added together",
        PIPES + "Cumulative~,,,,,Lots~A,B,102,100,8,25 => manhole A { }",
        "Zone Number,Connects to Zone,Number of Pumps in Zone,Accum Pumps in Zone,Length of Main this Zone (ft)~1,2,3,3,205~2,2,6,9,380 => homes 6 pipe 380 ft",
        "Flow (gpm),Head (ft)~0,120~400,98~600,74~~Duty point~650,60 => | 600 | 74 | }",
        "Flow (gpm),Head (psi)~0,52~500,26 => | 0 | 120 | | 500 | 60 |",
        "Flow (L/s),Head (kPa)~0,200~50,100 => from kPa to m of water",
        "Flow (gpm),TDH (ft),Pump head (psi)~0,30,52~500,70,26 => | 0 | 120 |",
        "Flow (L/s),Head (m),NPSHr (kPa)~0,20,10~50,10,100 => | 50 | 10 | 10.202 |",
        "Head (ft),5,10,15,Shut-off~Flow (gpm),60,40,20,0 => column E, with no point",
        "Flow IGPM,Head ft~0,80~100,60 => | 120.095 | 60 |",
        "Flow (IGPM),Flow (gpm),Head (ft)~0,0,80~100,120,60 => | 60 | }",
        "Head (ft),5,10,Shut-off~Flow (gpm),43,34,19.25 ft => | 0 | 19.25 | | 34 | 10 |",
        "Head (ft),5,10,20~Flow (GPH),600,300,Shut-off => | 0 | 20 | | 7200 | 10 |",
        "Flow (gpm),Head (ft),Note~0,80,~200,74,~300,60,Duty point~400,64, => | 74 | | 400 |",
        "Flow (gpm),Head (ft),Note~0,80,~300,60,Duty point~400,44, => in line 3 was read too",
        "Speed (rpm),Flow (gpm),Head (ft)~1750,0,80~1750,400,64~1150,450,20~1150,500,15 => | 64 | }",
        "Speed (rpm),Flow (gpm),Head (ft)~1790,0,80~1775,400,64~1760,450,60~1750,500,55 => | 64 | | 450 |",
        INLETS + "~A,B,1+00,111,,,102~B,C,4+00,110,,100.3,100 => inverts 102 ft to 100.3 ft",
        INLETS + "~A,B,1+00,111,,,102~B,C,4+00,110,101,100.3,100 => are unknown: A to B",
        INLETS
            + "~A,B,1+00,111,,,102~D,B,0+00,111,,,103~B,C,4+00,110,,100.3,100 => are unknown: A to B",
        SOURCES
            + "~A,B,111,,,,,102~D,B,111,,,,,103~B,C,110,101,D,100.3,A,100 => 102 ft to 100.3 ft",
        SOURCES + "~A,B,111,,,,,102~D,B,111,,,,,103~B,C,110,101,D,100.3,A,100 => 103 ft to 101 ft",
        SOURCES + "~A,B,111,,,,,102~B,C,110,101,X,,,100 => are unknown: A to B",
        "MH,To,Rim (ft),From,Inv In 1,From,Inv In 2,Inv Out (ft)~A,B,111,,,,,102~B,C,110,X,101,A,100.3,100 => 102 ft to 100.3 ft",
        "MH,Station,Rim (ft),Inv In (N) (ft),Inv In (E) (ft),Inv Out (ft)~A,1+00,111,,,102~B,4+00,110,101,100.3,100 => sewer t {",
        NOTED + "12 in water crossing~4+00,104, => | 0+00 | 100 | | 4+00 | 104 |",
        NOTED + "Ex. gas~4+00,104, => Passed over line 3, where a note names another utility",
        NOTED + "Deflect under storm~4+00,104, => | 2+00 | 107 |",
        NOTED + "Road crossing~4+00,104, => a crossing or another utility in line 3",
        "Time,Flow (IGPM)~1:00,100~2:00,-9999~3:00,100 => There is no flow in 1 row",
        "Time,Meter flow (IGPM)~1:00,100~2:00,100 => average 120",
        "Time,Flow (GPH)~1:00,100~2:00,100 => average 2400 gpd",
        "Time,Flow (L/h)~1:00,9000~2:00,9000 => average 9 m3/h",
        "Time,Flow (gpm)~1:00,<5~2:00,5 => average 5 gpm",
        "Time,Flow (gpm),Level~1:00,< 5,1~2:00,9,<1 => less than a limit in 1 row (line 2)",
        "Chainage (m),IL (m AOD)~0,10~250,11 => | 250 | 11 |",
        PIPES + "~TRUNK~A,B,102,100,8 => sewer t { manhole A",
        PIPES + "~A,Plant,102,100,8~Plant => from lines 2 to 3",
        PIPES + "Status~A,X,101,99,8,To be removed~A,B,102,100,8,New => manhole A { } outfall B",
        PIPES + "Length (ft),Grade (1 in)~A,B,102,100,8,300,200 => stated slopes",
        "Station Range: Start: 10+00, End: 14+00~Station,Invert (ft)~10+00,100~14+00,104 => | 4+00 | 104 |",
        "Date,Time,Flow (gpm)~5/14/2026,0000,100~,0030,100~,0100,400 => 400 gpm, at 2026-05-14 01:00",
        "Date,Time (hhmm),Flow (gpm)~5/14/2026,0,100~,30,100~,100,400 => 400 gpm, at 2026-05-14 01:00"
      })
  void reads(String lines, String expected) throws Exception {
    assertThat(imported(csv(lines))).contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "Flow (gpm),Head per stage (ft)~0,80~400,64 => HEADING=head:ft",
        TWO_METERS + " => has both 'A' and 'B'",
        CROWNS + " => may not hold the pipe's inverts",
        "Station,Easting,Northing,Elevation Design~0+00,1,1,100~4+00,401,1,104 => HEADING=elevation:ft"
      })
  void refuses(String lines, String cause) {
    assertThatThrownBy(() -> imported(csv(lines))).hasMessageContaining(cause);
  }

  @Test
  void aChoiceSettlesTheRefusal() throws Exception {
    assertThat(imported(csv(TWO_METERS), "Tag=ignore")).contains("has 4 flows");
    assertThat(imported(csv(CROWNS), "Elevation=elevation")).contains("| 4+00 | 104 |");
  }

  @Test
  void aChosenUnitIsSaidToConvertNothing() throws Exception {
    Path file = csv("Flow (gpm x 100),Head (psi)~0,50~5,40");
    assertThat(imported(file, "A=flow:gpm", "B=head:ft"))
        .contains("taken as gpm, and are not converted", "taken as ft, and are not converted");
  }

  @Test
  void aSlopeMayBeOneInSoMany() throws Exception {
    String header = PIPES + "Length (ft),Gradient (1:X)~A,B,102,100,8,300,";
    assertThat(imported(csv(header + "150"))).doesNotContain("stated slopes");
    assertThat(imported(csv(header + "200"))).contains("stated slopes");
  }

  @Test
  void aPatternMayHaveMultipliers() throws Exception {
    assertThat(pattern("Hour,Multiplier~0,0.5~12,1.5")).containsExactly("0", "50", "12", "150");
  }

  @Test
  void theFirstHourOfAPatternMayBeHourOne() throws Exception {
    StringBuilder lines = new StringBuilder("Hour,Multiplier~1,0.5");
    for (int hour = 2; hour <= 24; hour++) {
      lines.append('~').append(hour).append(",1");
    }
    assertThat(pattern(lines.toString())).startsWith("0", "50", "1", "100").endsWith("23", "100");
  }

  private List<String> pattern(String lines) throws IOException {
    csv(lines);
    Table pattern =
        DesignLoader.load(
                folder.resolve("a.lift"),
                "station S { inflow { average 9 gpm  pattern from \"t.csv\" } }")
            .model()
            .getStations()
            .getFirst()
            .getInflow()
            .getPattern();
    return pattern.getRows().stream()
        .flatMap(row -> row.getCells().stream())
        .map(Measure::getNumber)
        .toList();
  }

  private static Sheet sheet(Workbook book, String name, String lines) {
    Sheet sheet = book.createSheet(name);
    for (String line : lines.split("~")) {
      Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
      for (String text : line.split(",")) {
        row.createCell(row.getPhysicalNumberOfCells()).setCellValue(text);
      }
    }
    return sheet;
  }

  private Path saved(Workbook book) throws IOException {
    Path file = folder.resolve("t.xls");
    try (OutputStream out = Files.newOutputStream(file)) {
      book.write(out);
    }
    return file;
  }

  @Test
  void manholesOnASheetOfTheirOwnJoinThePipes() throws Exception {
    try (Workbook book = new HSSFWorkbook()) {
      sheet(book, "Pipes", PIPES + "Lots~A,B,103,102,8,5~B,C,102,100,8,7");
      sheet(book, "Manholes", "Manhole,Rim (ft)~B,110~A,111");
      assertThat(imported(saved(book)))
          .contains("A { rim 111 ft load 5 lots }", "B { rim 110 ft load 7 lots }");
    }
  }

  @ParameterizedTest
  @CsvSource({"0.00, 1.1, 1.10", "\\M\\H\\-000, 7, MH-007"})
  void aNumberIsANameAsItIsShown(String format, double number, String shown) throws Exception {
    try (Workbook book = new HSSFWorkbook()) {
      Cell name = sheet(book, "Pipes", PIPES + "~A,B,103,102,8").getRow(1).getCell(1);
      CellStyle style = book.createCellStyle();
      style.setDataFormat(book.createDataFormat().getFormat(format));
      name.setCellValue(number);
      name.setCellStyle(style);
      assertThat(imported(saved(book))).contains("A to " + shown);
    }
  }

  @Test
  void aNameThatBecameADateIsRefused() throws Exception {
    try (Workbook book = new HSSFWorkbook()) {
      Cell name = sheet(book, "Pipes", PIPES + "~A,B,103,102,8").getRow(1).getCell(1);
      CellStyle date = book.createCellStyle();
      date.setDataFormat((short) 16);
      name.setCellValue(LocalDate.of(2026, 1, 3));
      name.setCellStyle(date);
      assertThatThrownBy(() -> imported(saved(book))).hasMessageContaining("is a date");
    }
  }
}
