package org.volute.ui.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.volute.dsl.edit.DesignMerge;
import org.volute.ui.internal.look.Prompts;
import org.volute.ui.internal.look.TextInput;
import org.volute.ui.internal.look.Widgets;

/** Asks for the options and for where the import goes, and shows what Finish would write. */
final class ResultPage extends WizardPage {
  private static final String NEW_FILE = "Save it as a new design";
  private static final int MOST_LINES = 3000;

  private final ImportState state;
  private List<DesignMerge.Slot> slots = List.of();

  ResultPage(ImportState state) {
    super("result", "Result", null);
    this.state = state;
    setDescription("Choose where the import goes, and read what was taken and what was left out.");
  }

  @Override
  public void createControl(@Nullable Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(page);
    Composite fields = Widgets.gridRow(page, 4);
    createDestination(fields);
    Stream.of(ImportOption.values()).forEach(option -> createOption(fields, option));
    Composite panes =
        Widgets.gridRow(page, GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(panes);
    new Label(panes, SWT.NONE).setText("What was read and left out");
    new Label(panes, SWT.NONE).setText("Text to be written");
    StyledText remarks = pane(panes, "What was read and left out", SWT.WRAP);
    StyledText text = pane(panes, "Text to be written", SWT.H_SCROLL);
    text.setFont(JFaceResources.getTextFont());
    new StatusBar(page, state);
    state.listen(
        () -> {
          if (!state.isBusy()) {
            Outcome outcome = state.outcome();
            remarks.setText(
                String.join(
                    "\n\n",
                    Stream.concat(
                            Stream.concat(outcome.refusal().stream(), outcome.cautions().stream()),
                            outcome.remarks().stream())
                        .map(sentence -> ImportOption.explained(sentence, state.format))
                        .toList()));
            text.setText(withoutRemarks(outcome));
          }
        });
    setControl(page);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      getControl().setFocus();
    }
  }

  /** The remarks are written as comments too, but would push the design itself out of sight. */
  private static String withoutRemarks(Outcome outcome) {
    Set<String> comments =
        outcome.remarks().stream().map(remark -> "// " + remark).collect(Collectors.toSet());
    return Prompts.firstLines(
        outcome.text().lines().filter(line -> !comments.contains(line.strip())).toList(),
        MOST_LINES);
  }

  private static StyledText pane(Composite parent, String name, int style) {
    StyledText pane =
        Widgets.named(
            new StyledText(parent, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | style),
            name);
    pane.setMargins(6, 4, 6, 4);
    pane.setAlwaysShowScrollBars(false);
    GridDataFactory.fillDefaults().grab(true, true).hint(300, 160).applyTo(pane);
    return pane;
  }

  private void createDestination(Composite parent) {
    new Label(parent, SWT.NONE).setText("&Destination");
    Combo destination = Widgets.choices(parent, "Destination");
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(destination);
    new Label(parent, SWT.NONE).setText("New file");
    Composite row = Widgets.gridRow(parent, 2);
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(row);
    TextInput file = new TextInput(row, false, "New file");
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(file.control());
    file.setText(state.suggestedFile());
    Button browse =
        Widgets.button(
            row,
            "Browse\u2026",
            () ->
                Prompts.target(getShell(), Path.of(state.suggestedFile()))
                    .ifPresent(chosen -> file.setText(chosen.toString())));
    file.control().addListener(SWT.Modify, event -> state.intoFile(file.text()));
    destination.addListener(
        SWT.Selection,
        event -> {
          if (destination.getSelectionIndex() == destination.getItemCount() - 1) {
            state.intoFile(file.text());
          } else {
            int index = destination.getSelectionIndex() - 1;
            state.intoDesign(index < 0 ? Optional.empty() : Optional.of(slots.get(index)));
          }
        });
    state.listen(
        () -> {
          ImportChoices choices = state.choices();
          file.control().setEnabled(choices.newFile().isPresent());
          browse.setEnabled(choices.newFile().isPresent());
          slots = state.outcome().slots();
          List<String> ways = new ArrayList<>();
          state.design.ifPresent(design -> ways.add("Add it to " + design.file().getFileName()));
          slots.forEach(slot -> ways.add(slot.label()));
          ways.add(NEW_FILE);
          Widgets.offer(
              destination,
              ways,
              choices.newFile().isPresent()
                  ? NEW_FILE
                  : choices
                      .slot()
                      .filter(slots::contains)
                      .map(DesignMerge.Slot::label)
                      .orElse(ways.getFirst()));
        });
  }

  private void createOption(Composite parent, ImportOption option) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(option.label);
    GridDataFactory.swtDefaults().applyTo(label);
    TextInput field = new TextInput(parent, false, option.label);
    field.setHint(option.hint);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(200, SWT.DEFAULT)
        .applyTo(field.control());
    field.control().addListener(SWT.Modify, event -> state.type(option, field.text()));
    state.listen(
        () -> {
          Widgets.setShown(label, state.offers(option));
          Widgets.setShown(field.control(), state.offers(option));
        });
  }
}
