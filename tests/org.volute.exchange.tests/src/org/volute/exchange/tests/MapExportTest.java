package org.volute.exchange.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.working.Result;
import org.volute.dsl.sheet.SheetException;
import org.volute.engine.Evaluation;
import org.volute.exchange.DesignImport;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ExportTarget;
import org.volute.exchange.ImportRequest;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.UnitSystem;

/** Writes a design as GeoJSON, and reads it back. */
class MapExportTest {
  @TempDir Path folder;

  private static String read(Path map) throws SheetException {
    return DesignImport.read(ImportRequest.of(map)).text().replaceAll("\\s+", " ");
  }

  private static Result<ExchangedText> export(String design, UnitSystem units) {
    Evaluation evaluation = Fixtures.unadvised(design);
    return ExportTarget.GEOJSON.write(
        evaluation,
        evaluation.analysis().orElseThrow().basis().caseFor(SystemCase.Role.DESIGN),
        units);
  }

  /** A lies at the origin of EPSG:2229, which is at 118 degrees west and 33.5 north. */
  private static final String DESIGN =
      """
      volute 1
      project "Trip" { coordinate-system "EPSG:2229" }
      sewer S {
        manhole A { rim 110 ft  diameter 4 ft  load 50 gpm  easting 6561666.667 ft  northing 1640416.667 ft }
        manhole "B 2" { rim 109 ft  easting 6561966.667 ft  northing 1640416.667 ft }
        outfall C
        reach A to "B 2" { label "P1"  pipe 300 ft of 8 in pvc-d3034 sdr-35  inverts 103 ft to 100 ft }
        reach "B 2" to C { pipe 120 ft of 10 in ?  inverts ? to 98.5 ft }
      }
      main FM {
        pipe 100 ft of 6 in pvc-c900 dr-18
        pipe 200 ft of 8 in pvc-c900 dr-18
        route {
          | at ft | easting ft | northing ft |
          | 0 | 6561666.667 | 1640116.667 |
          | 300 | 6561666.667 | 1640416.667 |
        }
        discharge to A
      }
      """;

  @Test
  void exportsLongitudeAndLatitudeWithResults() {
    ExchangedText map = export(DESIGN, UnitSystem.US).get();
    JsonArray features =
        JsonParser.parseString(map.text()).getAsJsonObject().getAsJsonArray("features");
    JsonArray origin =
        features.get(0).getAsJsonObject().getAsJsonObject("geometry").getAsJsonArray("coordinates");
    assertThat(origin.get(0).getAsDouble()).isCloseTo(-118, within(1e-8));
    assertThat(origin.get(1).getAsDouble()).isCloseTo(33.5, within(1e-8));
    JsonObject reach = features.get(3).getAsJsonObject().getAsJsonObject("properties");
    assertThat(reach.get("slope_pct").getAsDouble()).isEqualTo(1);
    // Manning's formula gives 1.208 cfs for 8 in at 1% with n = 0.013.
    assertThat(reach.get("capacity_gpm").getAsDouble()).isCloseTo(542.3, within(0.5));
    assertThat(
            features
                .get(4)
                .getAsJsonObject()
                .getAsJsonObject("properties")
                .get("capacity_gpm")
                .isJsonNull())
        .isTrue();
    assertThat(map.remarks())
        .containsExactly(
            "These lack coordinates, and are written without a geometry: C, B 2 to C.");
  }

  @Test
  void readsItsOwnExportBack() throws Exception {
    Path map =
        Files.writeString(
            folder.resolve("trip.geojson"), export(DESIGN, UnitSystem.US).get().text());
    assertThat(read(map))
        .contains(
            "EPSG:2229",
            "manhole A { rim 110 ft diameter 4 ft load ? easting 6561666.667 ft northing 1640416.667 ft }",
            "reach A to \"B 2\" { label \"P1\" pipe 300 ft of 8 in pvc-d3034 sdr-35 inverts 103 ft to 100 ft }",
            "reach \"B 2\" to C { pipe 120 ft of 10 in ? inverts ? to 98.5 ft }",
            "pipe 100 ft of 6 in pvc-c900 dr-18",
            "pipe 200 ft of 8 in pvc-c900 dr-18",
            "| 100 | 6561666.667 | 1640216.667 |",
            "discharge to A");
    Files.writeString(map, export(DESIGN, UnitSystem.SI).get().text());
    assertThat(read(map))
        .contains("pipe 91.44 m of 203.2 mm pvc-d3034 sdr-35 inverts 31.3944 m to 30.48 m");
  }

  @Test
  void exportsNothingThatItCannotPlaceOnTheEarth() {
    assertThat(
            export(DESIGN.replace("coordinate-system \"EPSG:2229\"", ""), UnitSystem.US).isKnown())
        .isFalse();
    assertThat(export(DESIGN.replace("EPSG:2229", "site grid"), UnitSystem.US).isKnown()).isFalse();
    assertThat(export(DESIGN.replace("1640416.667 ft", "16404166.67 ft"), UnitSystem.US).isKnown())
        .isFalse();
  }
}
