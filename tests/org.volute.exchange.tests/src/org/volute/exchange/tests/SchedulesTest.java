package org.volute.exchange.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.DesignImport;
import org.volute.exchange.ImportRequest;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.Unit;

/** Schedules of pipes and manholes, and what becomes of a network that is not a tidy tree. */
class SchedulesTest {
  private static final String PIPES =
      "From,To,US Invert (ft),DS Invert (ft),Length (ft),Size (in),Material";

  @TempDir Path folder;

  /** A slash between spaces ends a line. */
  private ImportRequest sheet(String lines) throws IOException {
    return ImportRequest.of(
        Files.writeString(folder.resolve("line.csv"), lines.replace(" / ", "\n")));
  }

  private static String flat(ImportRequest request) throws SheetException {
    return DesignImport.read(request).text().replaceAll("\\s+", " ");
  }

  /** In each, A to B is 8 in and falls 2.10 ft in 350. With n 0.013, Manning gives 420 gpm. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        PIPES + " / A,B,102.4,100.3,350,8,VCP",
        "Name,From MH,To MH,Inv. Up (ft),Inv. Down (ft),Length (LF),Dia. (in) / P-1,A,B,102.4,100.3,350,8",
        "Pipe,Start Structure,End Structure,Start Invert (ft),End Invert (ft),2D Length (ft),Inner Diameter (in) / P1,B,A,100.3,102.4,350,8",
        "Label,Start Node,Invert (Start) (ft),Stop Node,Invert (Stop) (ft),Length (Scaled) (ft),Diameter (in),Manning's n / CO-1,A,102.4,B,100.3,350,8,0.013",
        "From,To,Upstream Invert (ft),Downstream Invert (ft),Pipe / A,B,102.4,100.3,\"350 LF 8\"\" PVC @ 0.60%\"",
        "From,To,Invert In (ft),Invert Out (ft),Length (ft),Size (in),Slope (ft/ft) / A,B,102.4,100.3,350,8,0.006 / B,C,100.2,99.2,250,8,0.004",
        "From,To,Invert In (ft),Invert Out (ft),Length (ft),Size (in) / A,B,102.4,100.3,350,8 / B,C,100.2,99.2,250,8",
        "From,To,Inv Out (ft),Inv In (ft),Length (ft),Size (in) / A,B,102.4,100.3,350,8 / B,C,100.2,99.2,250,8",
        "MH,To,Rim (ft),Inv In (ft),Inv Out (ft),Length (ft),Size (in) / A,B,111,102.5,102.4,350,8 / B,C,110,100.3,100.2,250,8",
        "MH,To,Rim (ft),Inv In (ft),Inv Out (ft),Length (ft),Size (in),Slope (%) / A,B,111,106,102.4,350,8,0.6 / B,C,110,100.3,97,250,8,0.4",
        "From,To,Rim (ft),Invert (ft),Inv. Down (ft),Length (ft),Size (in) / A,B,111,102.4,100.3,350,8 / B,C,110,97.8,96.8,250,8",
        "Manhole,To,Rim (ft),Invert (ft),Diameter (in),Length (ft),Size (in) / A,B,111,102.4,48,350,8 / B,,110,100.3,48,,",
        "From,To,Inv From (ft),Inv To (ft),Length (ft),Size (in) / B,A,100.3,102.4,350,8"
      })
  void readsOnePipeInManyLayouts(String lines) throws Exception {
    String text = DesignImport.read(sheet(lines)).text();
    assertThat(text).contains("reach A to B");
    double capacity =
        Fixtures.valid(text)
            .analysis()
            .orElseThrow()
            .sewers()
            .getFirst()
            .reaches()
            .getFirst()
            .hydraulics()
            .capacity()
            .si();
    assertThat(Unit.GPM.fromSi(capacity)).isCloseTo(420, within(1.0));
  }

  @Test
  void refusesInvertsThatCouldBeThoseOfManholesOrOfPipes() throws IOException {
    ImportRequest request =
        sheet(
            "MH,To,Inv In (ft),Inv Out (ft),Length (ft),Size (in) / A,B,106,102.4,350,8 / B,C,100.3,97,250,8");
    assertThatThrownBy(() -> DesignImport.read(request))
        .hasMessageContaining("--as manholes or --as pipes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "8|PVC SDR-35|pvc-d3034 sdr-35",
        "18|SDR 35 PVC|pvc-f679 sdr-35",
        "8|PVC SDR26|pvc-d3034 sdr-26",
        "8|AWWA C-900 DR 18|pvc-c900 dr-18",
        "16|PVC DR 25|pvc-c900 dr-25",
        "8|Polyvinyl Chloride|pvc",
        "8|D.I.P. CL 52|ductile-iron class-52",
        "8|DIP Class 350|ductile-iron pc-350",
        "8|VIT|vitrified-clay",
        "8|Asbestos Concrete|asbestos-cement",
        "24|RCP Class III|concrete",
        "8|HDPE DR 17|hdpe",
        "8|HDPE DIPS DR17|hdpe-dips dr-17",
        "8|CAS|cast-iron",
        "8|Corrugated HDPE|?",
        "8|PVC in steel casing|?",
        "8|Orangeburg|?",
        "8|UNK|?"
      })
  void readsMaterialsAsPeopleWriteThem(String size, String written, String product)
      throws Exception {
    assertThat(flat(sheet(PIPES + " / A,B,102.4,100.3,350," + size + "," + written)))
        .contains(" in " + product + " inverts");
  }

  @Test
  void aZonesPipeIsAPressurePipe() throws Exception {
    assertThat(
            flat(
                sheet(
                    "Zone,To,Length (ft),Pipe / 1,2,300,\"1-1/4\"\" HDPE DR 11\" / 2,3,300,4 in PVC SDR 26 / 3,,300,4 in HDPE")))
        .contains("of 1.25 in hdpe-ips dr-11", "of 4 in pvc-d2241 sdr-26", "of 4 in hdpe bore ?");
  }

  @Test
  void keepsFlatRisingAndIncompletePipes() throws Exception {
    assertThat(
            flat(sheet(PIPES + " / A,B,100,100,50,8,PVC / B,C,100,101,50,8,PVC / C,D,,99,,0,PVC")))
        .contains(
            "inverts 100 ft to 100 ft as-built",
            "inverts 100 ft to 101 ft as-built",
            "pipe ? of ? pvc inverts ? to 99 ft")
        .contains("have no capacity: A to B.", "have no capacity: B to C.", "0 in of C to D");
  }

  @Test
  void aSecondPipeLeavesACopyOfItsManholeAndBothFlowsAreUnknown() throws Exception {
    assertThat(
            flat(
                sheet(
                    PIPES
                        + " / A,B,103,102,50,8,PVC / B,X,102.5,101,50,8,PVC / B,C,102,101,50,8,PVC")))
        .contains(
            "manhole B { load ? }",
            "manhole \"B (2)\" { load ? }",
            "reach B to C",
            "reach \"B (2)\" to X");
  }

  @Test
  void takesOnlyWhatDrainsToAManhole() throws Exception {
    ImportRequest request =
        sheet(
            PIPES
                + " / A,B,103,102,50,8,PVC / B,X,102.5,101,50,8,PVC / B,C,102,101,50,8,PVC / C,D,101,100,50,8,PVC");
    assertThat(flat(request.withDrainsTo("c")))
        .contains("Of 4 pipes, 2 drain to C", "manhole B { load ? }", "outfall C")
        .doesNotContain("reach B to X", "reach C");
    assertThatThrownBy(() -> DesignImport.read(request.withDrainsTo("A")))
        .hasMessageContaining("No pipe drains to 'A'");
  }

  @Test
  void aRimUnderItsInvertIsLeftOut() throws Exception {
    assertThat(flat(sheet("From,To,Rim (ft),US Invert (ft),DS Invert (ft) / A,B,0,103,102")))
        .contains("left out: A at 0 ft.")
        .doesNotContain("rim 0");
  }

  @Test
  void anyTangleLoadsWithEveryPipeThatJoinsTwoManholes() throws Exception {
    Random random = new Random(20);
    for (int trial = 0; trial < 10; trial++) {
      Set<List<Integer>> ends = new LinkedHashSet<>();
      while (ends.size() < 20) {
        ends.add(List.of(random.nextInt(12), random.nextInt(12)));
      }
      String rows =
          ends.stream()
              .map(
                  pair ->
                      " / M%d,M%d,%d,%d,50,8,PVC"
                          .formatted(
                              pair.get(0),
                              pair.get(1),
                              100 + random.nextInt(3),
                              99 + random.nextInt(2)))
              .collect(Collectors.joining());
      assertThat(
              Fixtures.valid(DesignImport.read(sheet(PIPES + rows)).text())
                  .analysis()
                  .orElseThrow()
                  .sewers()
                  .getFirst()
                  .reaches())
          .hasSize((int) ends.stream().filter(pair -> !pair.get(0).equals(pair.get(1))).count());
    }
  }
}
