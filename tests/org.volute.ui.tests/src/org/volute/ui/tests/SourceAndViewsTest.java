package org.volute.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;
import static org.volute.model.lift.LiftPackage.Literals.DESIGN__MAINS;
import static org.volute.model.lift.LiftPackage.Literals.PIPING__PIPES;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.volute.dsl.edit.Edit;
import org.volute.dsl.edit.ElementPath;
import org.volute.dsl.edit.TextSpan;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.charts.Chart;
import org.volute.rules.Verdict;
import org.volute.ui.internal.app.WelcomeEditor;
import org.volute.ui.internal.editor.DesignEditor;
import org.volute.ui.internal.editor.DesignOpener;
import org.volute.ui.internal.forms.FormPage;
import org.volute.ui.internal.session.Settings;
import org.volute.ui.internal.views.ChartFiles;
import org.volute.ui.internal.views.ChartPlot;
import org.volute.ui.internal.views.ComplianceView;
import org.volute.ui.internal.views.CurvesView;
import org.volute.ui.internal.views.OutlineView;
import org.volute.ui.internal.views.ProblemsView;
import org.volute.ui.internal.views.ProfileView;
import org.volute.ui.internal.views.WellView;

class SourceAndViewsTest extends WorkbenchCase {
  private static final String DESIGN = Fixtures.example("maple-ridge");

  @AfterEach
  void clearTheSearch() throws PartInitException {
    Screen.all(view(ComplianceView.ID), Text.class).getFirst().setText("");
  }

  private static double firstDuty(ChartPlot plot) {
    return plot.chart().orElseThrow().all(Chart.Mark.class).stream()
        .filter(mark -> mark.name().startsWith("1 pump"))
        .findFirst()
        .orElseThrow()
        .at()
        .x();
  }

  private static List<String> cells(Control view, int column) {
    return Screen.rows(view).stream().map(row -> row.getText(column)).toList();
  }

  @Test
  void aTextEditUpdatesTheFormTheChartAndTheVerdict() throws Exception {
    DesignEditor editor = open(DESIGN);
    ChartPlot plot = plot(CurvesView.ID);
    Control compliance = view(ComplianceView.ID);
    assertThat(firstDuty(plot)).isCloseTo(296.8, within(0.05));
    assertThat(cells(compliance, 1)).doesNotContain("fail");
    Job.getJobManager().suspend();
    try {
      retype(editor, "6 in pvc", "10 in pvc");
      assertThat(plot.isStale()).as("before the results are overdue").isFalse();
      Screen.until("the chart to be washed out", plot::isStale);
      assertThat(Screen.sentences(compliance)).startsWith("Calculating");
    } finally {
      Job.getJobManager().resume();
    }
    settle(editor)
        .session()
        .select(ElementPath.ROOT.child(DESIGN__MAINS, 0).child(PIPING__PIPES, 0));
    assertThat(plot.isStale()).isFalse();
    assertThat(firstDuty(plot)).isGreaterThan(330);
    assertThat(Screen.rows(compliance))
        .anyMatch(
            row ->
                row.getText(0).equals("FW-force-main-velocity") && row.getText(1).equals("fail"));
    assertThat(cells(view(ProblemsView.ID), 1))
        .anyMatch(message -> message.contains("FW-force-main-velocity,"));
    editor.show(FormPage.PIPING);
    assertThat(Screen.textOf("Nominal size")).isEqualTo("10 in");
  }

  @Test
  void anErrorLeavesTheOldResultsMarkedAsOutOfDate() throws Exception {
    DesignEditor editor = open(DESIGN);
    retype(editor, "diameter 10 ft", "diameter 10 gpm");
    settle(editor);
    assertThat(plot(CurvesView.ID).isStale()).isTrue();
    assertThat(Screen.sentences(view(ComplianceView.ID)))
        .startsWith("Out of date. Line ")
        .contains("measures a flow");
    assertThat(Screen.all(view(ComplianceView.ID), Tree.class)).noneMatch(Tree::isEnabled);
  }

  @Test
  void onlyTheLastOfManyQuickEditsIsShown() throws IOException {
    DesignEditor editor = open(DESIGN);
    List<Boolean> ofPresentText = new ArrayList<>();
    editor
        .session()
        .listen(
            update ->
                editor
                    .session()
                    .current()
                    .ifPresent(now -> ofPresentText.add(now.source().text().equals(text(editor)))));
    for (int i = 0; i < 30; i++) {
      editor.session().change(List.of(Edit.insert(0, "\n")));
      Instant next = Instant.now().plusMillis(4 * i);
      Screen.until("the next key", () -> Instant.now().isAfter(next));
    }
    settle(editor);
    assertThat(ofPresentText).containsOnly(true);
  }

  private static void acceptProposal(String command, String label) throws Exception {
    Screen.command(command);
    Supplier<Optional<TableItem>> proposal =
        () ->
            Stream.of(Screen.display().getShells())
                .filter(shell -> shell != Screen.window())
                .flatMap(shell -> Screen.all(shell, Table.class).stream())
                .flatMap(table -> Stream.of(table.getItems()))
                .filter(item -> item.getText().equals(label))
                .findFirst();
    Screen.until("the proposal " + label, () -> proposal.get().isPresent());
    TableItem item = proposal.get().orElseThrow();
    item.getParent().setSelection(item);
    item.getParent().notifyListeners(SWT.DefaultSelection, new Event());
  }

  @Test
  void aFailureIsMarkedAtItsValueAndAQuickFixMendsIt() throws Exception {
    String flawed = DESIGN.replace("796.75 ft", "796.25 ft");
    DesignEditor editor = open(flawed);
    int value = flawed.indexOf("796.25 ft");
    IAnnotationModel marks = editor.source().viewer().getAnnotationModel();
    List<Position> errors = new ArrayList<>();
    marks
        .getAnnotationIterator()
        .forEachRemaining(
            mark -> {
              if (mark.getType().equals("ERROR")) {
                errors.add(marks.getPosition(mark));
              }
            });
    assertThat(errors).containsExactly(new Position(value, 9));
    editor.reveal(new TextSpan(value, value));
    acceptProposal("org.volute.ui.quickFix", "Raise the lag-on level to 796.75 ft");
    Screen.until("the fix", () -> text(editor).equals(DESIGN));
    assertThat(results(editor).count(Verdict.FAIL)).isZero();
  }

  @Test
  void completesRenamesFormatsAndGoesToADefinition() throws Exception {
    DesignEditor editor = open("station S {\ndischarge to M\ngro\n}\nmain M { }\n");
    int end = text(editor).indexOf("gro") + 3;
    editor.reveal(new TextSpan(end, end));
    acceptProposal(IWorkbenchCommandConstants.EDIT_CONTENT_ASSIST, "ground");
    retype(editor, "ground", "ground 1 ft");
    Screen.command("org.volute.ui.format");
    editor.reveal(new TextSpan(text(editor).indexOf('M'), text(editor).indexOf('M')));
    Screen.command("org.volute.ui.goToDefinition");
    assertThat(editor.source().viewer().getSelectedRange().x)
        .isEqualTo(text(editor).lastIndexOf('M'));
    Screen.withDialog(
        "Rename",
        () ->
            assertThatCode(() -> Screen.command("org.volute.ui.rename")).doesNotThrowAnyException(),
        dialog -> {
          Screen.type(Screen.named(dialog, ""), "N");
          Screen.press(dialog, "OK");
        });
    assertThat(text(editor))
        .isEqualTo("station S {\n  discharge to N\n  ground 1 ft\n}\nmain N { }\n");
  }

  @Test
  void complianceSearchesShowsWorkingTicksOffAndLeadsToTheSource() throws Exception {
    DesignEditor editor = open(DESIGN);
    Control compliance = view(ComplianceView.ID);
    Text search = Screen.all(compliance, Text.class).getFirst();
    search.setText("starts-per-hour");
    assertThat(cells(compliance, 0)).containsExactly("SA8.07 Wet well", "FW-starts-per-hour");
    Screen.click(compliance, "FW-starts", SWT.Selection);
    assertThat(Screen.all(compliance, StyledText.class).getFirst().getText())
        .contains("= 4 x V / Q_c  [SA8.07.1]");
    Screen.click(compliance, "FW-starts", SWT.DefaultSelection);
    assertThat(editor.source().viewer().getTextWidget().getSelectionText()).isEqualTo("795.75 ft");
    search.setText("FW-propagation-study");
    Screen.click(compliance, "FW-propagation", SWT.Selection);
    Screen.withDialog(
        "Tick off",
        () -> Screen.press(compliance, "Tick off"),
        dialog -> {
          Screen.type(Screen.named(dialog, ""), "Sheet E-2");
          Screen.press(dialog, "OK");
        });
    assertThat(text(settle(editor))).contains("reviewed FW-propagation-study \"Sheet E-2\"");
    assertThat(Screen.rows(compliance))
        .anyMatch(
            row ->
                row.getText(0).equals("FW-propagation-study") && row.getText(1).equals("reviewed"));
  }

  @Test
  void chartsFollowTheSelectedStationAndTheUnits() throws Exception {
    open(DESIGN + "\nstation Second { }\n");
    for (String id : List.of(ProfileView.ID, WellView.ID, CurvesView.ID)) {
      Chart chart = plot(id).chart().orElseThrow();
      assertThat(chart.items()).isNotEmpty();
      assertThat(
              new ImageData(new ByteArrayInputStream(ChartFiles.png(Screen.display(), chart)))
                  .width)
          .isEqualTo(1800);
    }
    Settings.setUnits(UnitSystem.SI);

    assertThat(firstDuty(plot(CurvesView.ID))).isCloseTo(18.725, within(0.005)); // 296.8 gpm

    Settings.setUnits(UnitSystem.US);
    Screen.click(view(OutlineView.ID), "Station Second", SWT.Selection);
    assertThat(plot(CurvesView.ID).chart().orElseThrow().title()).endsWith("Second");
  }

  @Test
  void theWelcomePageOpensACopyOfAnExampleWithItsImport() {
    WelcomeEditor.open();
    Screen.press(Screen.window(), "cedar-run.lift");
    DesignEditor editor = (DesignEditor) DesignOpener.page().getActiveEditor();
    assertThat(results(editor).hasErrors()).isFalse();
    assertThat(editor.session().file().getParent()).isNotEqualTo(Fixtures.EXAMPLES);
  }
}
