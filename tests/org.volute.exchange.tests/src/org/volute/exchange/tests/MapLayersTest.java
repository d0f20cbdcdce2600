package org.volute.exchange.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import org.volute.dsl.sheet.ColumnChoice;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.DesignImport;
import org.volute.exchange.ImportRequest;
import org.volute.fixtures.Fixtures;
import org.volute.fixtures.Shapefiles;

/**
 * Imports map layers. Unless a test says otherwise, lines are in EPSG:2229, whose unit is the US
 * survey foot, and run east from the easting 6,500,000.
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

  @Test
  void aBranchThatMisspellsItsManholeDrainsThroughIt() throws Exception {
    Path file =
        layer(
            FEET,
            line(0, 300, "'FROMMH':'A','TOMH':'M-4'"),
            line(300, 600, "'FROMMH':'M4','TOMH':'C'"));
    assertThat(read(request(file).withDrainsTo("C"))).contains("M-4 as M4", "reach A to M4");
  }

  @Test
  void thePiecesOfAPipeDoNotEachGetItsWholeFall() throws Exception {
    String whole = "'FROMMH':'A','TOMH':'B','DIAMETER':8,'UPELEV':101,'DOWNELEV':100";
    assertThat(read(line(0, 150, whole), line(150, 300, whole))).doesNotContain("inverts 101");
    assertThat(read(line(0, 300, whole), line(0, 300, whole))).contains("inverts 101");
  }

  @ParameterizedTest
  @CsvSource({
    "REHAB_TYPE,CIPP,of 8 in ?",
    "CIPP,Y,of 8 in ?",
    "REHAB,Point repair,of 8 in pvc",
    "PRESSURE,Y,Under pressure"
  })
  void linersAndPressureGoByOtherNames(String name, String value, String expected)
      throws Exception {
    assertThat(
            read(
                line(
                    0, 300, "'DIAMETER':8,'MATERIAL_TEXT':'PVC','%s':'%s'".formatted(name, value))))
        .contains(expected);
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
  void takesNoLookalikeForAnEndAnInvertOrAForceMain() throws Exception {
    String others =
        "'ASSETID':'P1','UID':7,'ST_NAME':'Elm','USE':2,'DEL':1,'CLASS':'Pressure Class 350','PIPETYPE':'Reinforced Concrete'";
    assertThat(read(line(0, 300, others + ",'Sewer Gravity Diameter':8")))
        .contains("reach N-1 to N-2 { label \"P1\" pipe 300 ft of 8 in concrete }");
  }

  @Test
  void keepsASiphonInTheSewerWithoutASize() throws Exception {
    assertThat(read(line(0, 300, "'DIA':8,'TYPE':'Inverted Siphon','UP_INV':103,'DN_INV':100")))
        .contains("pipe 300 ft of ? ? inverts 103 ft to 100 ft", "siphon's size");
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
  void anElevationOf999IsTrueOnlyAmongItsLike() throws Exception {
    String upper = line(0, 300, "'DIA':8,'UP_INV':999,'DN_INV':998");
    assertThat(read(upper, line(300, 600, "'DIA':8,'UP_INV':998,'DN_INV':996")))
        .contains("inverts 999 ft to 998 ft");
    assertThat(read(line(0, 300, "'DIA':8,'UP_INV':999,'DN_INV':99")))
        .contains("inverts ? to 99 ft");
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
            "pipe 200 ft of 6 in ductile-iron bore ?",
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

  @Test
  void aLinedPipeLosesItsMaterialAndAMainWithNoClassKeepsIt() throws Exception {
    String pipe = "'DIAMETER':8,'MATERIAL':'%s','LINERTYPE':'%s','TYPE':'%s'";
    assertThat(
            read(
                request(
                    layer(
                        FEET,
                        line(0, 100, pipe.formatted("VCP", "CIPP", "Gravity")),
                        line(100, 300, pipe.formatted("VCP", "None", "Gravity")),
                        line(300, 600, pipe.formatted("DIP", "Cement", "Force"))))))
        .contains(
            "100 ft of 8 in ?",
            "200 ft of 8 in vitrified-clay",
            "300 ft of 8 in ductile-iron bore ?");
  }

  @Test
  void aCodeThatStartsEveryNameIsPassedOver() throws Exception {
    String pipe =
        "'MNL_UPS_ENDPT_ID':'A','MNL_DNS_ENDPT_ID':'B','MNL_MATERIAL_TYPE':'Concrete','MNL_LENGTH_FT_NBR':301,"
            + "'MNL_WIDTH_IN_NBR':8,'MNL_HEIGHT_IN_NBR':8,'MNL_UPS_ELEV_FT_NBR':100,'MNL_DNS_ELEV_FT_NBR':98";
    assertThat(read(request(layer(FEET, line(0, 300, pipe)))))
        .contains("reach A to B { pipe 301 ft of 8 in concrete inverts 100 ft to 98 ft }");
  }
}
