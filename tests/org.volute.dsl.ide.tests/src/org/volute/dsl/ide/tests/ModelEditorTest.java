package org.volute.dsl.ide.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.volute.dsl.ide.tests.SampleDesigns.MAIN;
import static org.volute.dsl.ide.tests.SampleDesigns.PIPE;
import static org.volute.dsl.ide.tests.SampleDesigns.STATION;
import static org.volute.dsl.ide.tests.SampleDesigns.WELL;
import static org.volute.dsl.ide.tests.SampleDesigns.edited;
import static org.volute.dsl.ide.tests.SampleDesigns.source;
import static org.volute.model.lift.LiftPackage.Literals.DESIGN__PROJECT;
import static org.volute.model.lift.LiftPackage.Literals.DESIGN__SEWERS;
import static org.volute.model.lift.LiftPackage.Literals.DESIGN__STATIONS;
import static org.volute.model.lift.LiftPackage.Literals.FITTING__COUNT;
import static org.volute.model.lift.LiftPackage.Literals.FITTING__LABEL;
import static org.volute.model.lift.LiftPackage.Literals.LOAD__COUNT;
import static org.volute.model.lift.LiftPackage.Literals.LOAD__SOURCE;
import static org.volute.model.lift.LiftPackage.Literals.MANHOLE__LOADS;
import static org.volute.model.lift.LiftPackage.Literals.NAMED__NAME;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__BORE;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__FITTINGS;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__LENGTH;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__SIZE;
import static org.volute.model.lift.LiftPackage.Literals.PIPING__PIPES;
import static org.volute.model.lift.LiftPackage.Literals.PROJECT__TITLE;
import static org.volute.model.lift.LiftPackage.Literals.PUMP_SET__EYE;
import static org.volute.model.lift.LiftPackage.Literals.REACH__AS_BUILT;
import static org.volute.model.lift.LiftPackage.Literals.REACH__PIPE;
import static org.volute.model.lift.LiftPackage.Literals.SEWER__MANHOLES;
import static org.volute.model.lift.LiftPackage.Literals.SEWER__REACHES;
import static org.volute.model.lift.LiftPackage.Literals.STATION__GROUND;
import static org.volute.model.lift.LiftPackage.Literals.STATION__PUMPS;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__DIAMETER;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__OFF;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__WALL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.dsl.edit.DesignSource;
import org.volute.dsl.edit.Edit;
import org.volute.dsl.edit.EditRefusedException;
import org.volute.dsl.edit.ElementPath;
import org.volute.dsl.edit.ElementRename;
import org.volute.dsl.edit.FeatureSyntax;
import org.volute.dsl.edit.FormatEdits;
import org.volute.dsl.edit.ModelEditor;
import org.volute.dsl.format.LiftFormatter;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.lift.Detail;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Row;

class ModelEditorTest {
  private static final String COMMENTED =
      """
      station S {
        wet-well {
          // before
          diameter   10 ft   // beside
          // after
          off 794 ft
        }
      }
      """;

  @Test
  void replacesOnlyTheCharactersThatDiffer() {
    int digit = COMMENTED.indexOf("10 ft") + 1;
    assertThat(
            new ModelEditor(source(COMMENTED), UnitSystem.US)
                .set(WELL, WET_WELL__DIAMETER, 0, "12"))
        .containsExactly(new Edit(digit, digit + 1, "2"));
  }

  @Test
  void givesABareNumberTheUnitOfTheSystemInUse() {
    assertThat(
            Edit.apply(
                COMMENTED,
                new ModelEditor(source(COMMENTED), UnitSystem.SI)
                    .set(WELL, WET_WELL__DIAMETER, 0, "3")))
        .contains("diameter   3 m   // beside");
    assertThat(edited(COMMENTED, editor -> editor.set(WELL, WET_WELL__DIAMETER, 0, "96\"")))
        .contains("diameter   96\"   // beside");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void addsAndRemovesLinesInTheFilesOwnManner(String lineEnd) {
    String text = COMMENTED.replace("  ", "\t").replace("\n", lineEnd);
    String added = edited(text, editor -> editor.set(WELL, WET_WELL__WALL, 0, "8"));
    assertThat(added)
        .isEqualTo(
            text.replace("beside" + lineEnd, "beside" + lineEnd + "\t\twall 8 in" + lineEnd));
    assertThat(edited(added, editor -> editor.set(WELL, WET_WELL__WALL, 0, ""))).isEqualTo(text);
  }

  @Test
  void marksAValueUnknownAndAReachAsBuilt() {
    String text =
        "sewer S { manhole A { load 5 lots } outfall B reach A to B { pipe 9 ft of 8 in pvc } }";
    ElementPath sewer = ElementPath.ROOT.child(DESIGN__SEWERS, 0);
    ElementPath load = sewer.child(SEWER__MANHOLES, 0).child(MANHOLE__LOADS, 0);
    ElementPath reach = sewer.child(SEWER__REACHES, 0);
    assertThat(edited(text, editor -> editor.set(reach.child(REACH__PIPE), PIPE__SIZE, 0, "?")))
        .contains("9 ft of ? pvc");
    String built = edited(text, editor -> editor.set(reach, REACH__AS_BUILT, 0, "as-built"));
    assertThat(built).contains("pvc as-built }");
    assertThat(edited(built, editor -> editor.set(reach, REACH__AS_BUILT, 0, ""))).isEqualTo(text);
    String uncounted = edited(text, editor -> editor.set(load, LOAD__COUNT, 0, ""));
    assertThat(edited(uncounted, editor -> editor.set(load, LOAD__SOURCE, 0, "?")))
        .contains("{ load ? }");
    assertThat(edited(uncounted, editor -> editor.set(load, LOAD__COUNT, 0, "5"))).isEqualTo(text);
  }

  @Test
  void keepsTheCommentsAroundARemovedValue() {
    assertThat(edited(COMMENTED, editor -> editor.set(WELL, WET_WELL__DIAMETER, 0, " ")))
        .isEqualTo(COMMENTED.replace("diameter   10 ft   ", ""));
  }

  @Test
  void writesTheBlocksThatAValueNeeds() {
    assertThat(edited("station S { }\n", editor -> editor.set(WELL, WET_WELL__OFF, 0, "794")))
        .isEqualTo("station S {\n  wet-well {\n    off 794 ft\n  }\n}\n");
    assertThat(
            edited(
                "station S { pumps 2 x P }",
                editor -> editor.set(STATION.child(STATION__PUMPS, 0), PUMP_SET__EYE, 0, "790")))
        .isEqualTo("station S { pumps 2 x P {\n  eye 790 ft\n} }");
    assertThat(
            edited(
                "volute 1\n",
                editor ->
                    editor.set(
                        ElementPath.ROOT.child(DESIGN__PROJECT), PROJECT__TITLE, 0, "A \"B\"")))
        .isEqualTo("volute 1\n\nproject \"A \"\"B\"\"\" {\n}\n");
  }

  @Test
  void editsTheFirstLineOfAPipeAndAFitting() {
    String text = "main M { pipe 9 ft of 6 in pvc { tee } }";
    ElementPath fitting = PIPE.child(PIPE__FITTINGS, 0);
    assertThat(edited(text, editor -> editor.set(PIPE, PIPE__BORE, 0, "6.1")))
        .isEqualTo("main M { pipe 9 ft of 6 in pvc bore 6.1 in { tee } }");
    assertThat(edited(text, editor -> editor.set(fitting, FITTING__COUNT, 0, "2")))
        .contains("{ 2 x tee }");
    assertThat(edited(text, editor -> editor.set(fitting, FITTING__LABEL, 0, "wye")))
        .contains("{ fitting \"wye\" }");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ten",
        "10 ft off 5 ft",
        "10 ft }",
        "10 // gone",
        "10 /*",
        "\"",
        "10 ft\n} station T { wet-well {"
      })
  void refusesTextThatWouldSayAnythingElse(String typed) {
    assertThatThrownBy(
            () -> edited(COMMENTED, editor -> editor.set(WELL, WET_WELL__DIAMETER, 0, typed)))
        .isInstanceOf(EditRefusedException.class)
        .hasMessageContaining("Write it like: 10 ft");
  }

  @Test
  void refusesToLoseACommentOrANeededValueOrToEditBrokenText() {
    assertThatThrownBy(
            () ->
                edited(
                    "station S { ground 1 /* why */ ft }",
                    editor -> editor.set(STATION, STATION__GROUND, 0, "2")))
        .hasMessageContaining("comment");
    assertThatThrownBy(
            () ->
                edited(
                    "main M { pipe 9 ft of 6 in pvc }",
                    editor -> editor.set(PIPE, PIPE__SIZE, 0, "")))
        .hasMessage("Nominal size cannot be left empty.");
    assertThatThrownBy(
            () ->
                edited(
                    "main M { }",
                    editor -> editor.add(MAIN, PIPING__PIPES, Map.of(PIPE__LENGTH, "9"))))
        .hasMessage("Nominal size is needed.");
    assertThatThrownBy(() -> edited("\nstation S {", editor -> List.of()))
        .hasMessage("Fix the syntax error on line 2 first.");
  }

  @Test
  void addsMovesAndRemovesElementsWithTheirComments() {
    String text = "// one\nstation A {\n} // end of A\n\nmain M {\n}\n";
    String added =
        edited(
            text,
            editor ->
                editor.add(ElementPath.ROOT, DESIGN__STATIONS, Map.of(NAMED__NAME, "North 2")));
    assertThat(added)
        .isEqualTo(
            "// one\nstation A {\n} // end of A\n\nstation \"North 2\" {\n}\n\nmain M {\n}\n");
    assertThat(edited(added, editor -> editor.move(STATION, 1)))
        .isEqualTo(
            "station \"North 2\" {\n}\n\n// one\nstation A {\n} // end of A\n\nmain M {\n}\n");
    assertThat(edited(added, editor -> editor.remove(STATION.sibling(1)))).isEqualTo(text);
  }

  @Test
  void renamesEveryMentionButNotAnImportedPump() {
    String text =
        "import \"pumps.lift\" station S { pumps 2 x SP4-10 discharge to M } /* M */ main M { } main N { }";
    assertThat(edited(text, editor -> editor.set(MAIN, NAMED__NAME, 0, "FM 1")))
        .isEqualTo(text.replace("to M", "to \"FM 1\"").replace("main M", "main \"FM 1\""));
    assertThatThrownBy(() -> edited(text, editor -> editor.set(MAIN, NAMED__NAME, 0, "N")))
        .hasMessage("The name 'N' is taken.");
    DesignSource source = source(text);
    assertThatThrownBy(
            () ->
                ElementRename.of(
                    source,
                    source.model().getStations().getFirst().getPumps().getFirst().getPump(),
                    "P"))
        .hasMessageContaining("pumps.lift");
  }

  @Test
  void anyRunOfEditsKeepsEveryCommentAndEveryOtherValue() {
    Random random = new Random(3);
    String text =
        Fixtures.complete()
            .text()
            .lines()
            .map(line -> line + " // c" + random.nextInt(1_000_000))
            .collect(joining("\r\n"));
    List<String> comments = comments(text);
    for (int round = 0; round < 80; round++) {
      DesignSource before = source(text);
      List<EObject> elements = new ArrayList<>();
      before.model().eAllContents().forEachRemaining(elements::add);
      List<Map.Entry<ElementPath, EStructuralFeature>> values =
          elements.stream()
              .filter(
                  element ->
                      !(element instanceof Measure
                          || element instanceof Row
                          || element instanceof Detail))
              .flatMap(
                  element ->
                      FeatureSyntax.allOf(element.eClass()).stream()
                          .filter(slot -> slot.isMeasure() && !slot.feature().isMany())
                          .map(slot -> Map.entry(ElementPath.of(element), slot.feature())))
              .toList();
      Map.Entry<ElementPath, EStructuralFeature> target = values.get(random.nextInt(values.size()));
      String typed =
          random.nextBoolean()
                  || FeatureSyntax.of(target.getKey().type(), target.getValue()).isRequired()
              ? "" + (1 + random.nextInt(9))
              : "";
      text = edited(text, editor -> editor.set(target.getKey(), target.getValue(), 0, typed));
      DesignSource after = source(text);
      assertThat(comments(text)).isEqualTo(comments);
      assertThat(text.replace("\r\n", "")).doesNotContain("\n");
      for (Map.Entry<ElementPath, EStructuralFeature> value : values) {
        String now = after.value(value.getKey(), value.getValue(), 0);
        assertThat(value.equals(target) ? now.split(" ")[0] : now)
            .isEqualTo(
                value.equals(target) ? typed : before.value(value.getKey(), value.getValue(), 0));
      }
    }
  }

  private static List<String> comments(String text) {
    return Pattern.compile("//.*").matcher(text).results().map(MatchResult::group).toList();
  }

  @Test
  void reformatsByEditsThatAddUpToTheFormattersText() {
    String text = "\n\npump P {\r\ncurve { // c  \r\n|flow gpm|head ft|\r\n|0|72|\r\n}}  ";
    assertThat(Edit.apply(text, FormatEdits.of(text))).isEqualTo(LiftFormatter.format(text));
  }
}
