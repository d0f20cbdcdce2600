package org.volute.exchange.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.working.Result;
import org.volute.engine.Evaluation;
import org.volute.exchange.DesignImport;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ExportTarget;
import org.volute.exchange.ImportRequest;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.UnitSystem;

/** The tailwater and the inverted siphon that SWMM is given. */
class SwmmSewersTest {
  private static Result<ExchangedText> model(String siphon) {
    String design =
        """
        sewer S { manhole A { rim 106 ft load 100 gpm } outfall O { tailwater 101 ft }
          reach A to O { pipe 200 ft of 12 in pvc bore 12 in { fitting "ends" k 2 fitting "bends" length 40 ft }
            inverts 102 ft to 100 ft inverted-siphon { %s } } }
        """;
    Evaluation evaluation = Fixtures.valid(design.formatted(siphon));
    SystemCase usual = evaluation.analysis().orElseThrow().basis().caseFor(SystemCase.Role.DESIGN);
    return ExportTarget.SWMM.write(evaluation, usual, UnitSystem.US);
  }

  @Test
  void aSiphonIsTwoLegsWithItsBarrelsAndItsLoss() {
    assertThat(model("low-point 92 ft barrels 2").get().text().replaceAll("\\s+", " "))
        .contains(
            "O 100 FIXED 101",
            "A_O A A_O_low 120 0.013 102 92",
            "A_O_rising A_O_low O 120 0.013 92 100",
            "A_O_rising CIRCULAR 1 0 0 0 2",
            "A_O 0 2 0 NO");
  }

  @Test
  void aSiphonWithoutItsLowPointIsRefused() {
    assertThat(model("").gaps().toString()).contains("Add 'low-point'");
  }

  @Test
  void theLegsOfASiphonComeBackWithNoSize(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("dip.inp"), model("low-point 92 ft").get().text());
    ExchangedText design = DesignImport.read(ImportRequest.of(file));
    assertThat(design.text()).contains("pipe 120 ft of ? ?").doesNotContain("of 12 in");
    assertThat(String.join("\n", design.remarks()))
        .contains("inverted siphon", "A_O (12 in), A_O_rising (12 in)");
  }
}
