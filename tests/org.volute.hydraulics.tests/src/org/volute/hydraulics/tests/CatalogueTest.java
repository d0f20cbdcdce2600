package org.volute.hydraulics.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.hydraulics.internal.catalogue.FittingCatalogue;
import org.volute.hydraulics.internal.catalogue.PipeCatalogue;
import org.volute.hydraulics.internal.catalogue.PipeFamily;
import org.volute.hydraulics.internal.catalogue.PipeSize;

class CatalogueTest {
  @ParameterizedTest
  @CsvSource({
    "pvc-c900, dr-18, 6, 6.134",
    "pvc, sch-40, 2, 2.067",
    "pvc, sch-40, 1.5, 1.610",
    "pvc, sch-80, 4, 3.826",
    "hdpe-ips, dr-11, 2, 1.943",
    "hdpe-ips, dr-11, 1.5, 1.554",
    "pvc-d3034, sdr-35, 8, 7.92"
  })
  void givesThePublishedBore(String family, String wallClass, double nominalIn, double boreIn) {
    PipeSize size =
        PipeCatalogue.family(family).orElseThrow().size(wallClass, nominalIn).orElseThrow();
    assertThat(size.outsideIn() - 2 * size.wallIn()).isCloseTo(boreIn, within(0.0005));
  }

  @Test
  void everyWallAgreesWithItsDimensionRatio() {
    int checked = 0;
    for (PipeFamily family : PipeCatalogue.families()) {
      for (String wallClass :
          family.classes().keySet().stream().filter(id -> id.contains("dr-")).toList()) {
        double ratio = Double.parseDouble(wallClass.substring(wallClass.indexOf('-') + 1));
        for (PipeSize size : family.classes().get(wallClass).values()) {
          assertThat(size.wallIn())
              .as(family.id() + " " + wallClass)
              .isCloseTo(size.outsideIn() / ratio, within(0.003));
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(100);
  }

  @Test
  void aMetricDesignationNamesTheSamePipe() {
    assertThat(PipeCatalogue.nominalIn(0.150)).isEqualTo(6);
    assertThat(PipeCatalogue.nominalIn(0.1524)).isEqualTo(6);
  }

  @Test
  void aSizeThatIsNotListedIsOnlyConverted() {
    assertThat(PipeCatalogue.nominalIn(0.127)).isCloseTo(5, within(1e-12));
    assertThat(PipeCatalogue.nominalMm(5)).isCloseTo(127, within(1e-12));
    assertThat(PipeCatalogue.nominalMm(6)).isEqualTo(150);
    assertThat(PipeCatalogue.nominalIn(0.03175 * 1.00001)).isEqualTo(1.25);
  }

  @Test
  void findsAFittingInAnyLetterCase() {
    assertThat(FittingCatalogue.find("Check-Valve").map(FittingCatalogue.Entry::k)).contains(2.5);
    assertThat(FittingCatalogue.find("check")).isEmpty();
    assertThat(FittingCatalogue.entries())
        .extracting(FittingCatalogue.Entry::id)
        .contains(FittingCatalogue.EXIT)
        .doesNotHaveDuplicates();
  }
}
