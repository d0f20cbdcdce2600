package org.volute.robustness.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.fixtures.Fixtures;
import org.volute.fixtures.Sampling;

/** Damaged LandXML is refused with a cause, or gives a design that calculates and exports. */
class LandXmlFuzzTest {
  private static final String SITE =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <LandXML version="1.2"><Units><Imperial linearUnit="foot" diameterUnit="inch"/></Units>
      <CgPoints><CgPoint name="p">100 120</CgPoint></CgPoints>
      <PipeNetworks><PipeNetwork name="Elm" pipeNetType="sanitary"><Structs>
      <Struct name="A" elevRim="110"><Center>0 0</Center><CircStruct diameter="48"/>
      <Invert elev="102" flowDir="out" refPipe="P"/>
      </Struct><Struct name="B" elevRim="109"><Center>0 300</Center>
      <Invert elev="100.5" flowDir="in" refPipe="P"/>
      </Struct></Structs><Pipes>
      <Pipe name="P" refStart="A" refEnd="B" length="300"><CircPipe diameter="8" material="PVC" mannings="0.013"/></Pipe>
      </Pipes></PipeNetwork></PipeNetworks>
      <Alignments><Alignment name="FM" desc="6 in PVC C900 DR 18" staStart="1000" length="1000"><CoordGeom>
      <Line length="100"><Start>0 100</Start><End>100 100</End></Line>
      <Curve rot="cw" radius="20"><Start>100 100</Start><Center pntRef="p"/><End>120 120</End></Curve>
      <Spiral length="200" radiusStart="INF" radiusEnd="500" rot="ccw"><Start>120 120</Start><End>133.295 319.201</End></Spiral>
      <IrregularLine><Start>133.295 319.201</Start><End>300 900</End><PntList2D>200 500 200 700</PntList2D></IrregularLine>
      </CoordGeom>
      <StaEquation staInternal="1400" staAhead="5000"/>
      <Profile><ProfSurf name="EG"><PntList2D>1000 105 1500 120 2000 115</PntList2D></ProfSurf><ProfAlign name="FM">
      <PVI>1000 100</PVI>
      <ParaCurve length="100">1200 108</ParaCurve>
      <UnsymParaCurve lengthIn="50" lengthOut="80">1400 104</UnsymParaCurve>
      <CircCurve radius="1000" length="50">1700 112</CircCurve>
      <PVI>2000 110</PVI>
      </ProfAlign></Profile></Alignment></Alignments></LandXML>
      """;

  @Test
  void noDamageBreaksTheImport(@TempDir Path folder) throws IOException {
    Random random = new Random(new SplittableRandom(Sampling.SEED).nextLong());
    Mutations mutate = new Mutations(random);
    Path design = folder.resolve("site.lift");
    String exported =
        Run.of("export", Fixtures.EXAMPLES.resolve("hickory-flats.lift"), "--to", "landxml").out();
    int accepted = 0;
    int cases = 60 * Sampling.TIMES;
    for (int i = 0; i < cases; i++) {
      String whole = i % 4 == 0 ? exported : SITE;
      byte[] bytes =
          i % 7 == 0
              ? mutate.of(whole.getBytes(StandardCharsets.UTF_8))
              : mutate.of(whole).getBytes(StandardCharsets.UTF_8);
      String shown = new String(bytes, StandardCharsets.UTF_8);
      Run run = Run.of("import", Files.write(folder.resolve("site.xml"), bytes));
      assertThat(run.printed())
          .as(shown)
          .isNotBlank()
          .doesNotContain("Exception", "internal error", "Infinity");
      assertThat(run.exit()).as(shown).isIn(0, Run.BAD_INPUT);
      if (run.exit() == 0) {
        accepted++;
        Run export = Run.of("export", Files.writeString(design, run.out()), "--to", "landxml");
        assertThat(export.exit() == 0 || export.err().contains("nothing to write"))
            .as("%s%n%s", export.err(), run.out())
            .isTrue();
      }
    }
    assertThat(accepted).isBetween(cases / 5, cases - cases / 10);
  }
}
