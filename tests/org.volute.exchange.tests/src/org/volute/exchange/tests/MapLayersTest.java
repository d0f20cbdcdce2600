package org.volute.exchange.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.working.Result;
import org.volute.dsl.sheet.ColumnChoice;
import org.volute.dsl.sheet.SheetException;
import org.volute.engine.Evaluation;
import org.volute.exchange.DesignImport;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ExportTarget;
import org.volute.exchange.ImportRequest;
import org.volute.fixtures.Fixtures;
import org.volute.fixtures.Shapefiles;
import org.volute.hydraulics.units.UnitSystem;

/**
 * Imports and exports map layers. Unless a test says otherwise, lines are in EPSG:2229, whose unit
 * is the US survey foot, and run east from the easting 6,500,000.
 */
class MapLayersTest {
  private static final String FEET =
      "'crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::2229'}},";

  @TempDir Path folder;

  private static String line(double from, double to, String properties) {
    return feature(
        "LineString",
        "[[%s,1900000],[%s,1900000]]".formatted(6_500_000 + from, 6_500_000 + to),
        properties);
  }

  private static String point(double at, String properties) {
    return feature("Point", "[%s,1900000]".formatted(6_500_000 + at), properties);
  }

  private static String feature(String type, String coordinates, String properties) {
    return "{'type':'Feature','properties':{%s},'geometry':{'type':'%s','coordinates':%s}}"
        .formatted(properties, type, coordinates);
  }

  private Path file(String name, String json) throws IOException {
    return Files.writeString(folder.resolve(name), json.replace('\'', '"'));
  }

  private Path layer(String crs, String... features) throws IOException {
    return file(
        "pipes.geojson",
        "{'type':'FeatureCollection',"
            + crs
            + "'features':[\n"
            + String.join(",\n", features)
            + "]}");
  }

  private static ImportRequest request(Path file, String... columns) {
    return ImportRequest.of(file)
        .withColumns(
            Stream.of(columns).map(typed -> ColumnChoice.parse(typed).orElseThrow()).toList());
  }

  private static ImportRequest inSystem(Path file, String system) {
    return new ImportRequest(
        List.of(file),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        Optional.empty(),
        List.of(),
        Optional.of(system),
        done -> {});
  }

  /** The design, which must calculate, with single spaces. */
  private static String read(ImportRequest request) throws SheetException {
    String text = DesignImport.read(request).text();
    Fixtures.unadvised(text);
    return text.replaceAll("\\s+", " ");
  }

  private String read(String... features) throws IOException, SheetException {
    return read(request(layer(FEET, features)));
  }

  @ParameterizedTest
  @CsvSource({
    "FROMMH,TOMH,UPELEV,DOWNELEV,DIAMETER,MATERIAL",
    "UNITID,UNITID2,UPSELEV,DWNELEV,PIPEDIAM,PIPETYPE",
    "UpstreamID,DownstreamID,UpstreamInvert,DownstreamInvert,Width,Material",
    "FROM_ID,TO_ID,INV_UP_ELV,INV_DN_ELV,MAIN_SIZE,MATERIAL_TYPE",
    "MH_Upstream,MH_Downstream,From_Elev_ft,To_Elev_ft,Diameter_in,Pipe_Mat",
    "us_node_id,ds_node_id,us_invert,ds_invert,Pipe_Size,MATL",
    "UP_SANMANHOLEID,DN_SANMANHOLEID,STARTELEVATION,ENDELEVATION,SIZE,Mat"
  })
  void knowsTheNamesThatCitiesUse(
      String from, String to, String up, String down, String size, String material)
      throws Exception {
    assertThat(
            read(
                line(
                    0,
                    300,
                    "'%s':'A','%s':'B','%s':103.5,'%s':'102','%s':8,'%s':'VCP'"
                        .formatted(from, to, up, down, size, material))))
        .contains(
            "reach A to B { pipe 300 ft of 8 in vitrified-clay inverts 103.5 ft to 102 ft }",
            "coordinate-system \"EPSG:2229\"",
            "manhole A { easting 6500000 ft northing 1900000 ft }");
  }

  @ParameterizedTest
  @CsvSource({
    "300,8,300 ft of 8 in",
    "91.4,200,91.4 m of 200 mm",
    "91.4,0.2,91.4 m of 200 mm",
    "300,0.667,300 ft of 8 in",
    "300,1,300 ft of 12 in",
    "91.4,1,91.4 m of 1000 mm",
    "91.4,'''25 cm''',91.4 m of 250 mm"
  })
  void findsTheUnitsOfLengthsAndSizes(String length, String size, String pipe) throws Exception {
    assertThat(read(line(0, 300, "'LENGTH':%s,'DIAMETER':%s".formatted(length, size))))
        .contains("pipe " + pipe, "Assumed: LENGTH is in");
  }

  @Test
  void slopesShowElevationsInAnotherUnitThanLengths() throws Exception {
    // A fall of 3 ft in 91.44 m is 1%.
    assertThat(
            read(
                line(
                    0,
                    300,
                    "'LENGTH':91.44,'DIAMETER':200,'UP_INV':103,'DN_INV':100,'SLOPE':'1.00%'")))
        .contains("inverts 103 ft to 100 ft");
  }

  @Test
  void refusesWhatTheEvidenceDoesNotDecide() throws Exception {
    Path mixed = layer(FEET, line(0, 300, "'LENGTH':91.44,'DIAMETER':8,'UP_INV':103,'DN_INV':100"));
    assertThatThrownBy(() -> read(request(mixed)))
        .hasMessageContainingAll(
            "feet or in meters", "UP_INV=upstream-invert:ft", "LENGTH, DIAMETER");
    assertThat(read(request(mixed, "up_inv=upstream-invert:m"))).contains("inverts 103 m to 100 m");
    Path sizes = layer(FEET, line(0, 300, "'LENGTH':91.44,'DIAMETER':30"));
    assertThatThrownBy(() -> read(request(sizes))).hasMessageContaining("do not show their unit");
    Path small = layer(FEET, line(0, 300, "'LENGTH':300,'DIAMETER':2"));
    assertThatThrownBy(() -> read(request(small))).hasMessageContaining("do not show their unit");
    Path twice = layer(FEET, line(0, 300, "'SIZE':10,'DIAMETER':8"));
    assertThatThrownBy(() -> read(request(twice))).hasMessageContaining("could be the size");
    assertThat(read(request(twice, "SIZE=ignore"))).contains("of 8 in");
    Path unnamed = layer("", line(0, 300, "'DIAMETER':8"));
    assertThatThrownBy(() -> read(request(unnamed))).hasMessageContaining("--coordinate-system");
    assertThat(read(inSystem(unnamed, "ft"))).contains("pipe 300 ft").doesNotContain("project");
    assertThat(read(inSystem(unnamed, "EPSG:2229"))).contains("pipe 300 ft", "EPSG:2229");
  }

  @Test
  void projectsLongitudeAndLatitudeToUtm() throws Exception {
    // The meridian arc to 45 degrees is 4,984,944.378 m, and UTM scales it by 0.9996. A degree of
    // latitude there is 111,131.8 m.
    Path file =
        layer("", feature("LineString", "[[-123,45,30],[-123,45.001,29]]", "'DIAMETER':200"));
    assertThat(read(request(file)))
        .contains(
            "EPSG:32610",
            "easting 500000 m northing 4982950.4 m",
            "pipe 111.132 m",
            "heights in the coordinates")
        .doesNotContain("inverts 30");
    assertThatThrownBy(() -> read(inSystem(file, "EPSG:2263")))
        .hasMessageContaining("true to scale");
  }

  @Test
  void neverTrustsALengthInWebMercator() throws Exception {
    // The northing 8,399,737.89 is latitude 60, where the map is twice life size: 200 m are 100.25
    // m on the ellipsoid.
    Path file =
        file(
            "esri.json",
            "{'spatialReference':{'wkid':102100},'exceededTransferLimit':true,'features':[{'attributes':{'Shape_Length':200,'LENGTH':200,'DIAMETER':200},'geometry':{'paths':[[[0,8399737.89],[200,8399737.89]]]}}]}");
    assertThat(read(request(file)))
        .contains("pipe 100.25", "LENGTH does not agree", "only a part of the layer");
  }

  @Test
  void findsTheDirectionOfInAndOutAndOfTheDrawing() throws Exception {
    String downhill =
        read(
            line(0, 300, "'ID':1,'DIA':8,'INVERT_IN':102,'INVERT_OUT':104"),
            line(300.5, 600, "'ID':2,'DIA':8,'INVERT_IN':100,'INVERT_OUT':101.9"));
    assertThat(downhill)
        .contains(
            "reach N-1 to N-2 { label \"1\" pipe 300 ft of 8 in ? inverts 104 ft to 102 ft",
            "reach N-2 to N-3",
            "within 1 ft");
    String uphill =
        read(
            line(300, 0, "'DIA':8,'UP_INV':104,'DN_INV':102"),
            line(600, 300, "'DIA':8,'UP_INV':101.9,'DN_INV':100"));
    assertThat(uphill).contains("against the direction", "outfall N-3 { easting 6500600 ft");
    String oneBackward =
        read(
            line(0, 300, "'DIA':8,'UP_INV':106,'DN_INV':104"),
            line(600, 300, "'DIA':8,'UP_INV':104,'DN_INV':102"),
            line(600, 900, "'DIA':8,'UP_INV':102,'DN_INV':100"));
    assertThat(oneBackward)
        .contains("reach N-2 to N-3 { pipe 300 ft of 8 in ? inverts 104 ft to 102 ft", "Turned");
    assertThatThrownBy(
            () ->
                read(
                    line(0, 300, "'DIA':8,'INV_IN':102,'INV_OUT':104"),
                    line(300, 600, "'DIA':8,'INV_IN':101,'INV_OUT':100")))
        .hasMessageContaining("1 of 2 pipes rise");
  }

  @Test
  void keepsUnknownWhatIsMissing() throws Exception {
    String text =
        read(
            line(0, 300, "'FROM':'A','TO':'B','DIA':8,'UP_INV':-9999,'DN_INV':102,'SLOPE':0.01"),
            line(300, 600, "'FROM':'B','TO':null,'DIA':0,'UP_INV':'101,9','DN_INV':0,'SLOPE':0.01"),
            line(
                600,
                900,
                "'FROM':'C','TO':'D','DIA':12,'SHAPE':'Egg','UP_INV':NaN,'DN_INV':'N/A','SLOPE':0.01"));
    assertThat(text)
        .contains(
            "inverts ? to 102 ft",
            "reach B to C { pipe 300 ft of ? ? inverts 101.9 ft }",
            "reach C to D { pipe 300 ft of ? ? }",
            "Not round");
  }

  @Test
  void takesManholesByNameOrByPosition() throws Exception {
    Path pipes =
        layer(
            FEET,
            line(300, 0, "'FROMMH':7.0,'TOMH':8,'DIA':8"),
            line(300, 600, "'FROMMH':8,'DIA':8"));
    Path points =
        file(
            "points.json",
            "["
                + String.join(
                    ",",
                    point(0, "'TAG':'7','RIM':110,'INVERT':104,'DIAMETER':48"),
                    point(300, "'TAG':'8','RIM':109,'INVERT':102"),
                    point(600.2, "'TAG':'} // \\'é','INVERT':100"),
                    point(5000, "'TAG':'far'"))
                + "]");
    assertThat(read(ImportRequest.of(points, pipes)))
        .contains(
            "manhole \"7\" { rim 110 ft diameter 48 in easting 6500000 ft",
            "reach \"8\" to \"} // \"\"é\"",
            "inverts 102 ft to 100 ft",
            "meets its manholes at their inverts",
            "left out: far");
  }

  @Test
  void partsForceMainsAndAbandonedPipesFromTheSewer() throws Exception {
    Path file =
        layer(
            FEET,
            line(
                0,
                100,
                "'ID':'F1','FROM':'LS','TO':'V','DIA':6,'MATERIAL':'PVC C900 DR18','TYPE':'Force Main'"),
            feature(
                "MultiLineString",
                "[[[6500300,1900000],[6500200,1900000]],[[6500100,1900000],[6500200,1900000]]]",
                "'ID':'F2','FROM':'V','TO':'A','DIA':6,'MATERIAL':'DIP','TYPE':'FM'"),
            line(300, 600, "'ID':'G1','FROM':'A','TO':'B','DIA':8,'TYPE':'Gravity'"),
            line(300, 700, "'ID':'G2','FROM':'A','TO':'C','DIA':8,'STATUS':'Abandoned'"),
            line(800, 900, "'ID':'G3','FROM':'D','TO':'E','DIA':8"));
    assertThat(read(request(file)))
        .contains(
            "main F1 {",
            "pipe 100 ft of 6 in pvc-c900 dr-18",
            "pipe 200 ft of 6 in ?",
            "| 200 | 6500200 | 1900000 | | 300 | 6500300 | 1900000 |",
            "discharge to A",
            "manhole A { load ?",
            "STATUS is Abandoned. This holds for 400.0 ft of pipe: G2")
        .doesNotContain("reach A to C");
    assertThat(read(request(file).withDrainsTo("B"))).contains("main F1").doesNotContain("reach D");
    assertThat(read(request(file).withDrainsTo("E")))
        .contains("lead elsewhere: 2 pipes, 300.0 ft")
        .doesNotContain("main F1");
  }

  @Test
  void readsAShapefileLooseOrZipped() throws Exception {
    Map<String, byte[]> files =
        Map.of(
            "s.shp",
                Shapefiles.shapes(
                    new double[] {6500000, 1900000, 6500300, 1900400},
                    new double[] {6500300, 1900400, 6500400, 1900400}),
            "s.dbf", Shapefiles.table("FROM_MH,TO_MH,DIAMETER", "Côte,B,8", "*B,C,8"),
            "s.prj", Shapefiles.CALIFORNIA_5.getBytes(StandardCharsets.US_ASCII));
    for (String name : files.keySet()) {
      Files.write(folder.resolve(name), files.get(name));
    }
    for (Path file :
        List.of(
            folder.resolve("s.shp"), Files.write(folder.resolve("s.zip"), Shapefiles.zip(files)))) {
      assertThat(read(request(file)))
          .contains("EPSG:2229", "reach \"Côte\" to B { pipe 500 ft of 8 in")
          .doesNotContain("reach B");
    }
    Files.delete(folder.resolve("s.dbf"));
    assertThatThrownBy(() -> read(request(folder.resolve("s.shp")))).hasMessageContaining("s.dbf");
  }

  @Test
  void namesTheLineOfDamage() throws Exception {
    Path file = layer(FEET, line(0, 1, ""), feature("LineString", "[[1,'x']]", ""));
    assertThatThrownBy(() -> read(request(file)))
        .isInstanceOfSatisfying(SheetException.class, e -> assertThat(e.line()).isEqualTo(3));
    Path deep = file("deep.json", "{'features':" + "[".repeat(100));
    assertThatThrownBy(() -> read(request(deep))).hasMessageContaining("nested too deeply");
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
    assertThat(read(request(map)))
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
    assertThat(read(request(map)))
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
