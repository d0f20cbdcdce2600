package org.volute.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.Keyword;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.dsl.LiftStandaloneSetup;
import org.volute.dsl.load.DesignLoader;
import org.volute.dsl.load.LoadedDesign;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.lift.Main;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Table;
import org.volute.model.values.TableColumn;

/** The lines that came after release 1 change the meaning of none of its files. */
class LaterLinesTest {
  private static final String SEWER =
      "sewer G { manhole A { } outfall B reach A to B {\n pipe 300 ft of 8 in pvc %s\n inverts 101 ft to 100 ft } }";

  private static LoadedDesign load(String text) {
    return DesignLoader.load(Path.of("later.lift"), text);
  }

  private static List<String> keywordsOf(String rule) {
    var grammar = LiftStandaloneSetup.injector().getInstance(IGrammarAccess.class).getGrammar();
    return GrammarUtil.containedKeywords(GrammarUtil.findRuleForName(grammar, rule)).stream()
        .map(Keyword::getValue)
        .toList();
  }

  /**
   * With this and {@code everyKeywordCanBeAName}, a new keyword has to go into {@code
   * LaterKeyword}.
   */
  @Test
  void theKeywordsOfRelease1GainNone() {
    assertThat(keywordsOf("Label")).hasSize(225);
  }

  @Test
  void aLaterKeywordStandsWhereverAWordCould() {
    assertThat(keywordsOf("LaterKeyword")).contains("thrust", "drive", "generator");
    for (String word : keywordsOf("LaterKeyword")) {
      LoadedDesign design =
          load(
              """
          project "P" { standard %1$s }
          pump %1$s { }
          station S { inflow { load 2 %1$s load 3 %1$s/%1$s } pumps 2 x %1$s second-main %1$s }
          main %1$s {
            pipe 9 ft of 6 in pvc bore 6 in { %1$s 2 x %1$s k 1 %1$s length 3 ft %1$s }
            details { %1$s.style = %1$s, %1$s-2  a.%1$s = %1$s }
            waive %1$s "W" reviewed %1$s "R"
            profile { | %1$s ft | }
          }
          sewer G { manhole %1$s { } outfall %1$s reach %1$s to %1$s { } }
          low-pressure N { pump %1$s zone %1$s { to %1$s } }
          sizing { keep %1$s pump %1$s }
          """
                  .formatted(word));
      assertThat(design.syntaxErrors()).as(word).isEmpty();
      Main main = design.model().getMains().getFirst();
      assertThat(main.getPipes().getFirst().getFittings())
          .hasSize(4)
          .allMatch(fitting -> fitting.getKind().equals(word));
      assertThat(main.getDetails().getFirst().getLines().getFirst().getWords())
          .containsExactly(word, word + "-2");
      assertThat(main.getWaivers().getFirst().getRule()).isEqualTo(word);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "roughness 0.013",
        "\n roughness 0.013",
        "bore 7.9 in roughness 0.013",
        "sch-40 roughness 0.013 deflection 5 deg"
      })
  void aPlainRoughnessAfterTheReachsPipeIsManningsN(String rest) {
    LoadedDesign design = load(SEWER.formatted(rest));
    assertThat(design.diagnostics()).isEmpty();
    Reach reach = design.model().getSewers().getFirst().getReaches().getFirst();
    assertThat(reach.getRoughness().getNumber()).isEqualTo("0.013");
    assertThat(reach.getPipe().getRoughness()).isNull();
  }

  @Test
  void aRoughnessHeightOnAGravityPipeIsAnError() {
    assertThat(load(SEWER.formatted("roughness 0.06 in")).diagnostics())
        .singleElement()
        .matches(each -> each.isError() && each.message().contains("Manning"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "main M { pipe 9 ft of 6 in concrete bore 6 in roughness 0.06 }",
        "main M {\n pipe 9 ft of 6 in cast-iron roughness 0.06 bore 6 in { exit }\n outlet 9 ft\n}",
        "station S { branch { pipe 9 ft of 6 in steel std roughness 0.06 { tee } } }"
      })
  void aRoughnessHeightNeedsItsUnit(String text) {
    assertThat(load(text).diagnostics())
        .extracting(Diagnostic::message)
        .singleElement()
        .asString()
        .contains("is a height. Add its unit");
  }

  @Test
  void aMisspelledPeakingFormulaIsShownBothForms() {
    assertThat(load("station S { inflow { peaking harman } }").diagnostics())
        .extracting(Diagnostic::message)
        .singleElement()
        .asString()
        .contains("peaking harmon");
  }

  @Test
  void theDatesOfARunLogAreCountedFromItsFirstMidnight(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("log.csv"),
        "Pump on,Pump off\n2026-02-28 23:40,2026-02-28 23:44:30\n2026-02-28 23:58,2026-03-01 00:03\n");
    LoadedDesign design =
        DesignLoader.load(folder.resolve("a.lift"), "station S { run-log from \"log.csv\" }");
    assertThat(design.diagnostics()).singleElement().asString().contains("start of 2026-02-28");
    Table log = design.model().getStations().getFirst().getRunLog();
    assertThat(TableColumn.START.readSi(log))
        .containsExactly(new double[] {85_200, 86_280}, within(0.1));
    assertThat(TableColumn.STOP.readSi(log))
        .containsExactly(new double[] {85_470, 86_580}, within(0.1));
  }
}
