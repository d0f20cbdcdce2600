package org.volute.exchange.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.volute.model.lift.LiftPackage.Literals.INFLOW__PATTERN;
import static org.volute.model.lift.LiftPackage.Literals.INFLOW__SERIES;
import static org.volute.model.lift.LiftPackage.Literals.STATION__RUN_LOG;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.dsl.sheet.ColumnChoice;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.SheetTable;
import org.volute.dsl.sheet.SoughtColumn;
import org.volute.dsl.sheet.cells.SheetFile;
import org.volute.dsl.sheet.log.TimedSheet;
import org.volute.exchange.DesignImport;
import org.volute.exchange.ImportRequest;
import org.volute.hydraulics.units.Unit;
import org.volute.model.values.TableColumn;

/** Dates and clock times in every usual form, and the figures of a flow log, worked by hand. */
class FlowLogsTest {
  @TempDir Path folder;

  /** Reads a sheet whose lines are parted by "~". */
  private static TimedSheet read(EReference table, String lines, ColumnChoice... choices)
      throws SheetException {
    SheetFile file = SheetFile.ofLog(lines.replace('~', '\n').getBytes(UTF_8), Optional.empty());
    return TimedSheet.read(file, table, List.of(choices), false);
  }

  /** A column in hours, parted by spaces. */
  private static String hours(TimedSheet sheet, TableColumn column) {
    SoughtColumn sought = SoughtColumn.of(column);
    Unit unit = sheet.table().units().get(sought);
    return sheet.table().rows().stream()
        .map(row -> unit.toSi(Double.parseDouble(row.get(sought).orElseThrow())) / 3600)
        .map(hours -> hours.toString().replaceFirst("\\.0$", ""))
        .collect(Collectors.joining(" "));
  }

  /** In each, the share that starts at midnight is 50%. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Time        | 0:00-1:00,50~1:00-13:00,90~13:00-24:00,120                          | 0 1 13
          Period      | 0600-1759,90~1800-2359,120~0000-0559,50                             | 0 6 18
          Hour        | 12-1 AM,50~1-11 AM,90~11-12 PM,90~12-11 PM,120~11-12 PM,60          | 0 1 11 12 23
          Hours       | Midnight to 6 a.m.,50~6 a.m. to noon,90~Noon to midnight,120        | 0 6 12
          Hour Ending | 1,50~2,90~24,120                                                    | 0 1 23
          Hour Ending | 0:00,120~1:00,50~2:00,90~3:00,90                                    | 0 1 2 23
          HE          | 1 AM,50~12 PM,90~12 AM,120                                          | 0 11 23
          """)
  void startsEachPeriodOfAPattern(String heading, String rows, String starts) throws Exception {
    TimedSheet sheet = read(INFLOW__PATTERN, heading + ",Share (%)~" + rows);
    assertThat(hours(sheet, TableColumn.TIME)).isEqualTo(starts);
    assertThat(sheet.table().rows().getFirst().get(SoughtColumn.of(TableColumn.SHARE)))
        .contains("50");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Time,Share (%)~0-6,50~7-24,120         | does not start where
          Time,Share (%)~0-6,50~6-12,120         | must cover 24 hours
          Hour Ending,Share (%)~1:00,50~1:30,120 | not the end of an hour
          """)
  void refusesPeriodsThatLeaveDoubt(String lines, String cause) {
    assertThatThrownBy(() -> read(INFLOW__PATTERN, lines)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Time                       | 1:00~3:30~25:00                                            | 1 3.5 25
          Time                       | 11:00 PM~12:00 AM~12:30 p.m.                               | 23 24 36.5
          Time                       | 22:00~1:00                                                 | 22 25
          Time                       | 23:00~24:00~1:00                                           | 23 24 25
          Time                       | 1:00~0:00~23:00                                            | 23 24 25
          Time (min)                 | 0~90                                                       | 0 1.5
          Timestamp                  | 2026-03-14 09:45:00~2026-03-15                             | 9.75 24
          Timestamp                  | 2026-03-15T01:00Z~2026-03-14T23:00Z                        | 23 25
          Timestamp                  | 2026-11-01T01:30-04:00~2026-11-01T01:00-05:00              | 1.5 2
          Timestamp                  | 1773450000~1773453600                                      | 1 2
          Date/Time                  | 3/4/2026 11:00 PM~3/5/2026 12:00 AM                        | 23 24
          Date/Time                  | 03/04/26 23:00~04/04/26 00:00                              | 23 24
          Date/Time                  | 28-Feb-2024 12:00~Mar 1 2024 12:00                         | 12 60
          Date                       | 46095.25~46095.5                                           | 6 12
          Date,Time                  | 31.03.2026,23:00~31.03.2026,24:00~01.04.2026,01:00         | 23 24 25
          Date,Time                  | 3/14/2026,23:00~,0:00~,1:00                                | 23 24 25
          Date,Hour                  | 3/14/2026,23~3/15/2026,0                                   | 23 24
          Month,Day,Year,Hour,Minute | 12,31,2025,23,45~1,1,2026,0,0                              | 23.75 24
          Date,Time                  | 11/1/26,0:00~,1:00~,1:00~,2:00                             | 0 1 2 3
          Date,Time                  | 11/1/26,1:00~,1:30~,1:00~,1:30~,2:00                       | 1 1.5 2 2.5 3
          Date,Time                  | 3/8/26,0:00~,1:00~,3:00~,4:00                              | 0 1 2 3
          Date,Time                  | 3/9/26,0:00~,1:00~,3:00~,4:00                              | 0 1 3 4
          """)
  void timesCountFromTheFirstMidnight(String header, String rows, String hours)
      throws SheetException {
    String sheet = "Meter 7~" + header + ",Flow (gpm)~" + rows.replace("~", ",5~") + ",5";
    assertThat(hours(read(INFLOW__SERIES, sheet), TableColumn.ELAPSED)).isEqualTo(hours);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/1/2026,5~2/1/2026,5~3/1/2026,5   | month or the day first
          2/30/2026 1:00,5~2/30/2026 2:00,5  | calendar
          1:00,5~3:00,5~2:00,5~4:00,5        | earlier than the one before
          11:00,5~12:00,5~1:00,5~2:00,5      | noon or midnight
          1:00,5~1:75,5                      | not a date or a time
          1:00,5~1:00,6                      | one meter
          1:00,-5~2:00,                      | No row has a flow
          """)
  void aTimeIsNeverGuessed(String rows, String cause) {
    assertThatThrownBy(() -> read(INFLOW__SERIES, "Time,Flow (gpm)~" + rows))
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ,flow_gpm~2026-03-14 01:00,1~2026-03-14 02:00,2
          Label,Level,Flow~Units,in,mgd~Resolution,0.1,0.1~3/14/2026 1:00 AM,2,1~3/14/2026 2:00 AM,2,1
          Date       Time   Flow(gpm)~03/14/2026 01:00  4~03/14/2026 02:00  5
          """)
  void findsTheTimesOfALoggersOwnLayout(String sheet) throws SheetException {
    assertThat(hours(read(INFLOW__SERIES, sheet), TableColumn.ELAPSED)).isEqualTo("1 2");
  }

  @Test
  void theOrderOfADateCanBeStated() throws SheetException {
    ColumnChoice dayFirst = new ColumnChoice("When", "time", Optional.of("dmy"));
    assertThat(
            hours(
                read(INFLOW__SERIES, "When,Flow (gpm)~1/1/2026,5~1/2/2026,5", dayFirst),
                TableColumn.ELAPSED))
        .isEqualTo("0 744");
  }

  @Test
  void eachBadValueIsReported() throws SheetException {
    TimedSheet log =
        read(
            INFLOW__SERIES,
            "Time,Flow (m3/s),Quality~0:00,1,Good~1:00,-0.2,Good~2:00,2,E~3:00,,~4:00,I/O Timeout,~5:00,-9999,~6:00,90,Bad~7:00,3,Good~Total,6,");
    assertThat(log.flowsM3s()).containsExactly(1, 0, 2, 3);
    assertThat(String.join(" ", log.warnings()))
        .contains(
            "no flow in 3 rows (lines 5, 6, 7)",
            "bad in 1 row (line 8)",
            "negative in 1 row (line 3)",
            "1 gap, where 4 h",
            "want of a time: 1 row (line 10)");
    assertThat(log.table().remarks()).anyMatch(remark -> remark.contains("'E' in 1 row"));
  }

  @Test
  void aPatternMayStartAtAnyHour() throws SheetException {
    TimedSheet pattern =
        read(INFLOW__PATTERN, "Time,Share (%)~6:00 AM,150~6:00 PM,80~12:00 AM,20~6:00 AM,150");
    assertThat(hours(pattern, TableColumn.TIME)).isEqualTo("0 6 18");
    assertThat(pattern.table().rows()).extracting(SheetTable.Row::line).containsExactly(4, 2, 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Date,Pump On,Pump Off~3/14/2026,23:45,0:15~3/15/2026,1:00,1:30
          Start,Stop~11:45 PM,12:15 AM~1:00 AM,1:30 AM
          Start,Stop~3/15/2026 1:00,3/15/2026 1:30~3/14/2026 23:45,3/15/2026 0:15
          Start Date,Start Time,Stop Date,Stop Time~14.3.26,23:45,15.3.26,0:15~15.3.26,1:00,15.3.26,1:30
          """)
  void aPumpMayRunPastMidnight(String sheet) throws SheetException {
    TimedSheet runs = read(STATION__RUN_LOG, sheet);
    assertThat(hours(runs, TableColumn.START)).isEqualTo("23.75 25");
    assertThat(hours(runs, TableColumn.STOP)).isEqualTo("24.25 25.5");
  }

  /**
   * Two days of half hours at 100 gpm from 6:00, with 400 at 18:30 and at 19:00 on the first. The
   * mean is (96 x 100 + 600) / 96 gpm, and the 95 steps pass (9,500 + 600) x 30 gal. The hours from
   * 18:00 and from 19:00 each average 175 gpm, which is 164.7% of the mean.
   */
  @Test
  void aLogGivesAStationItsInflow() throws Exception {
    StringBuilder log = new StringBuilder("Timestamp,Level (ft),Flow (gpm)\n");
    for (int row = 0; row < 96; row++) {
      log.append(java.time.LocalDateTime.of(2026, 5, 1, 6, 0).plusMinutes(30 * row))
          .append(row == 25 || row == 26 ? ",2,400\n" : ",1,100\n");
    }
    Path file = Files.writeString(folder.resolve("meter.csv"), log);
    String text = DesignImport.read(ImportRequest.of(file)).text().replaceAll(" +", " ");
    assertThat(text)
        .contains(
            "96 flows",
            "average 106.",
            "peak 400 gpm",
            "from 2026-05-01 18:30",
            "303000 gal",
            "| 18 | 164.7 |",
            "| 20 | 94.1 |",
            "meter.csv\"",
            "period 54 h");
  }
}
