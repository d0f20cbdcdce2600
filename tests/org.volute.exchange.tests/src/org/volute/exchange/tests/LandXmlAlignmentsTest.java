package org.volute.exchange.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.volute.exchange.tests.LandXmlFiles.FEET;
import static org.volute.exchange.tests.LandXmlFiles.METERS;
import static org.volute.exchange.tests.LandXmlFiles.flat;
import static org.volute.exchange.tests.LandXmlFiles.read;
import static org.volute.exchange.tests.LandXmlFiles.said;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.exchange.ExchangedText;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.Unit;
import org.volute.model.lift.Table;
import org.volute.model.values.TableColumn;

/** Alignments and their profiles. Each expected value is worked out by hand beside it. */
class LandXmlAlignmentsTest {
  private static final String EAST = line("0 0", "0 1000");
  private static final String RISING =
      "<ProfAlign name='FM'><PVI>1000 100</PVI><PVI>2000 110</PVI></ProfAlign>";

  private final LandXmlFiles files;

  LandXmlAlignmentsTest(@TempDir Path folder) {
    files = new LandXmlFiles(folder);
  }

  private static String line(String start, String end) {
    return "<Line><Start>%s</Start><End>%s</End></Line>".formatted(start, end);
  }

  private static String alignment(String geometry, String profiles) {
    return "<Alignments><Alignment name='FM1' staStart='1000'><CoordGeom>%s</CoordGeom><Profile>%s</Profile></Alignment></Alignments>"
        .formatted(geometry, profiles);
  }

  private ExchangedText imported(String geometry, String profiles, String... columns)
      throws Exception {
    return read(files.of(FEET, alignment(geometry, profiles)), columns);
  }

  @Test
  void theFinishedGradeIsTheGroundUnlessAnotherIsChosen() throws Exception {
    String profiles =
        RISING
            + "<ProfSurf name='EG'><PntList2D>1000 108 2000 118</PntList2D></ProfSurf><ProfSurf name='FG - Surface (2)'><PntList2D>1000 103 2000 113</PntList2D></ProfSurf>";
    assertThat(flat(imported(EAST, profiles))).contains("| 0 | 100 | 103 |");
    assertThat(flat(imported(EAST, profiles, "EG=ground"))).contains("| 0 | 100 | 108 |");
  }

  @Test
  void aMainHasTheLengthInvertGroundAndRouteOfItsAlignment() throws Exception {
    ExchangedText design =
        imported(
            EAST,
            RISING
                + "<ProfSurf name='EG'><PntList2D>900 104 1400 109</PntList2D><PntList2D>1800 115 2200 119</PntList2D></ProfSurf>");
    assertThat(flat(design))
        .contains(
            "first-station 10+00.00 pipe 1000 ft of ? ? outlet 110 ft",
            "| 0 | 100 | 105 | | 400 | 104 | 109 | | 800 | 108 | 115 | | 1000 | 110 | 117 |",
            "| at ft | easting ft | northing ft | | 0 | 0 | 0 | | 1000 | 1000 | 0 |");
    assertThat(said(design))
        .contains("FM is taken as the invert of FM1", "EG is taken as the ground")
        .doesNotContain("above the ground");
  }

  /**
   * The grades are +3% and -1%, and meet at 115 ft. The parabola starts at 300 ft and 109 ft, and
   * crests 400 x 3/4 further on, 4.5 ft higher. The unequal one is 100 x 300 x 0.04 / 800 = 1.5 ft
   * under the corner, and crests where 2 x 1.5 d / 300^2 = 0.01, which is d = 300 ft from its end.
   * The circle starts T = 199.98 ft before the corner, and crests R sin a = 299.865 ft later.
   */
  @ParameterizedTest
  @CsvSource({
    "ParaCurve, length='400', 600, 113.5",
    "UnsymParaCurve, lengthIn='100' lengthOut='300', 500, 113.5",
    "CircCurve, radius='-10000' length='400', 599.975, 113.5"
  })
  void aVerticalCurveHasItsTrueHighPoint(String tag, String sizes, double at, double level)
      throws Exception {
    Table profile =
        profile(
            imported(
                EAST,
                "<ProfAlign name='FM'><PVI>1000 100</PVI><%s %s>1500 115</%1$s><PVI>2000 110</PVI></ProfAlign>"
                    .formatted(tag, sizes)));
    double[] levels = TableColumn.ELEVATION.readSi(profile);
    int top =
        IntStream.range(0, levels.length)
            .boxed()
            .max(Comparator.comparingDouble(row -> levels[row]))
            .orElseThrow();
    assertThat(Unit.FOOT.fromSi(levels[top])).isCloseTo(level, within(0.001));
    assertThat(Unit.FOOT.fromSi(TableColumn.AT.readSi(profile)[top])).isCloseTo(at, within(0.01));
  }

  /** From 300 ft to 700 ft, z = 109 + 0.03 x - 0.00005 x^2. */
  @Test
  void theRowsStayWithinAHundredthOfAFootOfTheCurve() throws Exception {
    Table profile =
        profile(
            imported(
                EAST,
                "<ProfAlign name='FM'><PVI>1000 100</PVI><ParaCurve length='400'>1500 115</ParaCurve><PVI>2000 110</PVI></ProfAlign>"));
    double[] at = TableColumn.AT.readSi(profile);
    double[] levels = TableColumn.ELEVATION.readSi(profile);
    assertThat(at).hasSizeBetween(10, 30);
    for (int row = 1; row < at.length - 2; row++) {
      double x = Unit.FOOT.fromSi(at[row] + at[row + 1]) / 2 - 300;
      assertThat(Unit.FOOT.fromSi(levels[row] + levels[row + 1]) / 2)
          .isCloseTo(109 + 0.03 * x - 0.00005 * x * x, within(0.011));
    }
  }

  private static Table profile(ExchangedText design) {
    return Fixtures.valid(design.text()).design().model().getMains().getFirst().getProfile();
  }

  @Test
  void anglesBreaksInGradeAndTightCurvesAreElbows() throws Exception {
    // East, north, a quarter circle of 20 ft to the east, and then atan(2/3) = 33.7 degrees left.
    String geometry =
        line("0 0", "0 100")
            + line("0 100", "100 100")
            + "<Curve rot='cw'><Start>100 100</Start><Center>100 120</Center><End>120 120</End></Curve>"
            + line("120 120", "120 200")
            + line("120 200", "320 500");
    ExchangedText design =
        imported(
            geometry,
            "<ProfAlign name='FM'><PVI>1000 100</PVI><PVI>1010 110</PVI><PVI>1671.971 110</PVI></ProfAlign>");
    assertThat(flat(design))
        .contains("pipe 671.971 ft of ? ? { elbow-45 elbow-90 elbow-90 elbow-22.5 elbow-11.25 }");
    assertThat(design.text())
        .contains(
            "10+10.00: a bend of 45.0 deg in grade",
            "11+00.00: a bend of 90.0 deg to the left",
            "12+00.00: a curve of 90.0 deg to the right, on a radius of 20.00 ft");
  }

  /**
   * A clothoid of L = 200 to R = 500 turns 0.2 rad. By its series, it ends at x = 199.2015 and y =
   * 13.2953. After a third of L, x = 66.6634 and y = 0.4938.
   */
  @Test
  void aSpiralIsTracedAndNeedsNoFitting() throws Exception {
    ExchangedText design =
        imported(
            line("0 -100", "0 0")
                + "<Spiral length='200' radiusStart='INF' radiusEnd='500' rot='ccw' spiType='clothoid'><Start>0 0</Start><PI>0 133.614</PI><End>13.2953 199.2015</End></Spiral>",
            "");
    assertThat(flat(design))
        .contains("| 166.667 | 66.663 | 0.494 |")
        .doesNotContain("elbow", "outlet");
    assertThat(design.text()).contains("a curve of 11.5 deg to the left").doesNotContain("a bend");
  }

  @ParameterizedTest
  @CsvSource({"1600, 2000", "5200, 5600"})
  void aStationEquationMovesNoPoint(int crest, int end) throws Exception {
    String xml =
        alignment(
                EAST,
                "<ProfAlign name='FM'><PVI>1000 100</PVI><PVI>%d 112</PVI><PVI>%d 110</PVI></ProfAlign>"
                    .formatted(crest, end))
            .replace(
                "<Profile>",
                "<StaEquation staInternal='1400' staBack='1400' staAhead='5000'/><Profile>");
    ExchangedText design = read(files.of(FEET, xml));
    assertThat(flat(design)).contains("| 0 | 100 | | 600 | 112 | | 1000 | 110 |");
    assertThat(said(design)).contains("to 50+00.00 at 400.00 ft");
  }

  @Test
  void aProfileIsCutAtTheEndsAndNeverExtended() throws Exception {
    ExchangedText design =
        imported(EAST, "<ProfAlign name='FM'><PVI>900 99</PVI><PVI>1900 109</PVI></ProfAlign>");
    assertThat(flat(design)).contains("| 0 | 100 | | 900 | 109 | }").doesNotContain("outlet");
    assertThat(said(design)).contains("starts 100.00 ft before", "does not cover its alignment");
    assertThatThrownBy(() -> imported(EAST, RISING.replace("2000", "900")))
        .hasMessageContaining("go back, from 10+00.00 to 9+00.00");
  }

  @Test
  void eachDesignProfileIsAMainUnlessItIsGivenAnotherRole() throws Exception {
    String two =
        RISING + "<ProfAlign name='Road'><PVI>1000 106</PVI><PVI>2000 116</PVI></ProfAlign>";
    assertThat(flat(imported(EAST, two))).contains("main \"FM1 - FM\"", "main \"FM1 - Road\"");
    assertThat(flat(imported(EAST, two, "road=ground")))
        .contains("main FM1 {", "| 0 | 100 | 106 |");
    assertThat(flat(read(files.of(FEET, alignment(EAST, two)).withParts(List.of("Road")))))
        .contains("| 0 | 106 |")
        .doesNotContain("FM1 - FM");
    assertThatThrownBy(() -> imported(EAST, two, "EG=ground"))
        .hasMessageContaining("Its profiles are: FM, Road.");
  }

  @Test
  void theDescriptionOrTheUserNamesThePipe() throws Exception {
    String plain = alignment(EAST, RISING);
    assertThat(flat(read(files.of(FEET, plain).withMaterial("8 in pvc-c900 dr-18"))))
        .contains("pipe 1000 ft of 8 in pvc-c900 dr-18");
    assertThat(
            flat(
                read(
                    files.of(
                        FEET,
                        plain.replace("staStart", "desc='6\" DIP CL 52 force main' staStart")))))
        .contains("pipe 1000 ft of 6 in ductile-iron class-52");
    assertThat(said(read(files.of(FEET, plain).withMaterial("8 in PVC"))))
        .contains("is pvc, but the catalog gives no bore");
    assertThat(flat(read(files.of(METERS, plain).withMaterial("PVC C900 DR 18"))))
        .contains("first-station 1000 m pipe 1000 m of ? pvc-c900 dr-18");
  }
}
