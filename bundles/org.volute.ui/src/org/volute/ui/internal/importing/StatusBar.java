package org.volute.ui.internal.importing;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.volute.presentation.charts.ChartColor;
import org.volute.ui.internal.look.Icon;
import org.volute.ui.internal.look.IconNote;
import org.volute.ui.internal.look.Widgets;

/** The foot of a page: a trial's progress with a button to stop it, or else what came of it. */
final class StatusBar {
  /** A refusal may list hundreds of columns. The Result page has all of it. */
  private static final int LONGEST = 520;

  private final ImportState state;
  private final IconNote note;
  private final ProgressBar bar;
  private final Button stop;

  StatusBar(Composite parent, ImportState state) {
    this.state = state;
    Composite row = Widgets.gridRow(parent, 4);
    note = new IconNote(row, SWT.WRAP);
    bar = Widgets.named(new ProgressBar(row, SWT.SMOOTH), "Progress of the reading");
    GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(bar);
    stop =
        Widgets.button(
            row,
            "Stop",
            () -> {
              if (state.isBusy()) {
                state.stop();
              } else {
                state.restart();
              }
            });
    GridDataFactory.swtDefaults().applyTo(stop);
    // The row keeps the button's height, so that the page does not jump with each trial.

    Label strut = new Label(row, SWT.NONE);

    GridDataFactory.swtDefaults()
        .hint(1, stop.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
        .applyTo(strut);
    state.listen(this::update);
  }

  private void update() {
    Outcome outcome = state.outcome();
    Widgets.setShown(bar, state.isBusy());
    Widgets.setShown(stop, state.isBusy() || state.isStopped());
    bar.setSelection(state.percent());
    String action = state.isStopped() ? "Read Again" : "Stop";
    if (!action.equals(stop.getText())) {
      stop.setText(action);
      stop.requestLayout();
    }
    if (state.isBusy()) {
      note.show("Reading\u2026");
    } else if (outcome.refusal().isPresent()) {
      note.showError(shortened(ImportOption.explained(outcome.refusal().get(), state.format)));
    } else if (outcome.cautions().isEmpty()) {
      note.show(Optional.of(Icon.PASS), "Ready to import.", ChartColor.TEXT);
    } else {
      note.show(
          Optional.of(Icon.WARN), shortened(String.join(" ", outcome.cautions())), ChartColor.TEXT);
    }
  }

  private static String shortened(String text) {
    return text.length() > LONGEST
        ? text.substring(0, LONGEST) + "\u2026 The Result page has the rest."
        : text;
  }
}
