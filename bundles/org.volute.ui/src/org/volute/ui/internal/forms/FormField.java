package org.volute.ui.internal.forms;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.volute.dsl.edit.DesignSource;
import org.volute.dsl.edit.Edit;
import org.volute.dsl.edit.EditRefusedException;
import org.volute.ui.internal.look.TextInput;
import org.volute.ui.internal.look.Widgets;
import org.volute.ui.internal.session.DesignSession;

/** A labeled field for one value. It writes to the text when typing pauses or the focus leaves. */
abstract class FormField implements FormPart {
  private static final int PAUSE_MS = 450;
  private static final int PARAGRAPH_HEIGHT = 130;
  static final int WIDTH = 160;

  final DesignSession session;
  final TextInput input;
  final FieldRemark remark;
  private final Object key;
  private final String name;
  private final Label label;
  private final Runnable onPause = this::paused;

  /** The design's value when this field last agreed with it. */
  private String agreed = "";

  private Optional<FormState> lastState = Optional.empty();
  private boolean typed;
  private boolean showing;

  /** The key identifies the value. A field that is rebuilt for the same value has an equal key. */
  FormField(Composite grid, DesignSession session, Object key, String name, TextInput.Shape shape) {
    this.key = key;
    this.name = name;
    this.session = session;
    label = new Label(grid, SWT.WRAP);
    label.setText(Widgets.literal(name));
    GridDataFactory.swtDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(label);
    input = new TextInput(grid, shape, name);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(shape == TextInput.Shape.CHOICES ? WIDTH : WIDTH - 20, SWT.DEFAULT)
        .applyTo(input.control());
    remark = new FieldRemark(grid, session);
    Control control = input.control();
    if (shape == TextInput.Shape.PARAGRAPH) {
      GridDataFactory.fillDefaults()
          .span(2, 1)
          .grab(true, false)
          .hint(WIDTH, PARAGRAPH_HEIGHT)
          .applyTo(control);
      GridDataFactory.fillDefaults().span(3, 1).applyTo(remark);
    }
    control.addListener(
        SWT.Modify,
        event -> {
          if (!showing) {
            typed = true;
            session.typing().begin(key);
          }
          grid.getDisplay().timerExec(PAUSE_MS, onPause);
        });
    control.addListener(SWT.DefaultSelection, event -> commit());
    control.addListener(SWT.FocusOut, event -> commit());
    control.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            takeBack();
            session.typing().settle(key);
          }
        });
  }

  /** Reads the field's value from the design's text. */
  abstract String read(DesignSource source);

  /** Returns the edits that write the typed value into the design's text. */
  abstract List<Edit> write(DesignSource source, String text);

  abstract List<String> choices(DesignSource source);

  abstract void describe(FormState state);

  /** Shows or hides the field's whole row. */
  public void setShown(boolean shown) {
    Stream.of(label, input.control(), remark).forEach(control -> Widgets.setShown(control, shown));
  }

  @Override
  public void refresh(FormState state) {
    lastState = Optional.of(state);
    input.control().setEnabled(state.isEditable());
    if (state.current() && !read(state.source()).equals(agreed)) {
      display(read(state.source()));
    }
    if (state.current() && !input.control().isFocusControl()) {
      showing = true;
      input.setChoices(choices(state.source()));
      showing = false;
    }
    if (!typed) {
      describe(state);
    }
  }

  private void display(String value) {
    showing = true;
    input.setText(value);
    showing = false;
    agreed = value;
    if (typed) {
      typed = false;
      session.typing().settle(key);
    }
    lastState.ifPresent(this::describe);
  }

  private void takeBack() {
    if (!input.control().isDisposed()) {
      display(read(session.source()));
    }
  }

  /** Writes the value when typing pauses. It shows no refusal, as the user may not be done. */
  private void paused() {
    if (typed && !input.control().isDisposed() && !input.text().isBlank()) {
      send();
    }
  }

  @Override
  public void commit() {
    Optional<String> refusal = typed ? send() : Optional.empty();
    refusal.ifPresentOrElse(
        why -> {
          // The advice gets its own line, since the reason may end without a period.
          remark.refuse(why + "\nPress Esc to put the old value back.");
          session.typing().refuse(key, name, why, this::takeBack);
        },
        this::takeBack);
  }

  private Optional<String> send() {
    try {
      List<Edit> edits = write(session.source(), input.text());
      typed = false;
      session.change(edits);
      agreed = read(session.source());
      session.typing().settle(key);
      return Optional.empty();
    } catch (EditRefusedException e) {
      return Optional.of(e.getMessage());
    }
  }
}
