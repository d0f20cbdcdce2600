package org.volute.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.dsl.format.LiftFormatter;
import org.volute.dsl.load.DesignLoader;
import org.volute.dsl.load.LoadedDesign;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.TableColumn;

class FeetAndInchesTest {
  private static LoadedDesign load(String text) {
    return DesignLoader.load(Path.of("marks.lift"), text);
  }

  private static double[] elevationsM(LoadedDesign design) {
    assertThat(design.diagnostics()).allMatch(each -> each.message().contains(".csv: Read "));
    return TableColumn.ELEVATION.readSi(design.model().getMains().getFirst().getProfile());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      quoteCharacter = '`',
      textBlock =
          """
      12'-6" = 12.5
      12' 6" = 12.5
      12'6" = 12.5
      12' - 6" = 12.5
      12'-6'' = 12.5
      12’-6” = 12.5
      12′–6″ = 12.5
      12'-0" = 12
      12'-4.5" = 12.375
      12'-4 1/2" = 12.375
      12'-4-1/2" = 12.375
      12'  4  1/2" = 12.375
      12'-3/4" = 12.0625
      1,012'-6" = 1012.5
      -2'-6" = -2.5
      -0'-6" = -0.5
      4 1/2" = 0.375
      3/4" = 0.0625
      8'-4½" = 8.375
      8'-4 ½" = 8.375
      8' 4-½" = 8.375
      8’-¾” = 8.0625
      8‘-4½“ = 8.375
      8´-4 1⁄2″ = 8.375
      -8'-0⅜" = -8.03125
      4½" = 0.375
      ¾" = 0.0625
      8½' = 8.5
      """)
  void aLengthReadsTheSameInALineAndInACell(String typed, double feet) {
    LoadedDesign design =
        load(
            "main M {\n  outlet %1$s\n  profile {\n    | at ft | elevation m |\n    | 0 | 1 |\n    | 100' | %1$s |\n  }\n}\n"
                .formatted(typed));
    assertThat(elevationsM(design)).containsExactly(new double[] {1, feet * 0.3048}, within(1e-12));
    assertThat(MeasureReader.read(design.model().getMains().getFirst().getOutlet()).in(Unit.FOOT))
        .isCloseTo(feet, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      quoteCharacter = '`',
      textBlock =
          """
      outlet 12'-12" = must be less than 12
      outlet ½5 ft = is not a number
      outlet 1.5½ ft = is not a number
      outlet 12'-6 3/2" = must be less than 1
      outlet 12'-6 1/0" = is not a number
      outlet 12.5'-6" = Write whole feet and then inches
      outlet 6"-12' = Write whole feet and then inches
      outlet 12'-6' = Write whole feet and then inches
      outlet 12'-6 = Write feet and inches as in 12'-6"
      outlet 12 ft 6 in = Write feet and inches as in 12'-6"
      recurring-surge 12'-6" = 'ft' measures
      """)
  void aLengthThatCouldBeMisreadIsAnError(String line, String message) {
    assertThat(load("main M {\n  " + line + "\n}\n").diagnostics())
        .extracting(Diagnostic::message)
        .singleElement()
        .asString()
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource({"1½, 1.5", "1 ½, 1.5", "¾, 0.75", "-2¼, -2.25", "10⅝, 10.625"})
  void aFractionOfOneCharacterIsReadBeforeAUnit(String typed, double feet) {
    LoadedDesign design = load("main M { outlet " + typed + " ft }");
    assertThat(design.diagnostics()).isEmpty();
    assertThat(MeasureReader.read(design.model().getMains().getFirst().getOutlet()).in(Unit.FOOT))
        .isCloseTo(feet, within(1e-12));
  }

  @Test
  void theCountOfTheNextFittingIsNotTakenForInches() {
    LoadedDesign design =
        load("main M { pipe 90'-6\" of 1-1/2\" pvc sch-40 { fitting \"a\" length 12' 2 x tee } }");
    assertThat(design.diagnostics()).isEmpty();
    assertThat(
            design
                .model()
                .getMains()
                .getFirst()
                .getPipes()
                .getFirst()
                .getFittings()
                .getLast()
                .getCount()
                .getNumber())
        .isEqualTo("2");
  }

  @Test
  void theFormatterKeepsALengthWhole() {
    assertThat(
            LiftFormatter.format(
                "main M {\noutlet 12' 6\"\nprofile {\n|at ft|elevation ft|\n|0|12'-6 1/2\"|\n}\n}\n"))
        .contains("  outlet 12' 6\"\n", "    | 0     | 12'-6 1/2\"   |\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Station (ft),Invert (ft)\n0,\"12'-6\"\"\"\n100,13' 4 1/2\"\n200,14\n",
        "Station (ft);Invert\n0;12’-6”\n100;13'-4.5\"\n200;14'\n",
        "Station (ft) Invert (ft)\n0 12' 6\"\n100 13' - 4 ½\"\n200 14\n",
        "Station (ft) Invert (ft)\n0 12' 6\"\n100 13' - 4 1/2\"\n200 14\n"
      })
  void aSheetMayHoldFeetAndInches(String sheet, @TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("survey.csv"), sheet);
    assertThat(
            elevationsM(
                DesignLoader.load(
                    folder.resolve("a.lift"), "main M { profile from \"survey.csv\" }")))
        .containsExactly(new double[] {3.81, 4.0767, 4.2672}, within(1e-9));
  }
}
