package org.volute.ui.internal.look;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** A one-line field, with or without a list of choices. */
public final class TextInput {
  private final Control control;

  /** Makes the field. Its name is for screen readers. */
  public TextInput(Composite parent, boolean withChoices, String name) {
    control = withChoices ? new Combo(parent, SWT.DROP_DOWN) : new Text(parent, SWT.BORDER);
    Widgets.named(control, name);
    // Scrolling a form must not change the value that happens to pass under the pointer.
    control.addListener(SWT.MouseVerticalWheel, event -> event.doit = !withChoices);
  }

  public Control control() {
    return control;
  }

  public String text() {
    return control instanceof Combo combo ? combo.getText() : ((Text) control).getText();
  }

  /** Replaces the text. An equal text is left alone, so the caret stays where it is. */
  public void setText(String text) {
    if (text().equals(text)) {
      return;
    }
    if (control instanceof Combo combo) {
      combo.setText(text);
    } else {
      ((Text) control).setText(text);
    }
  }

  /** Sets what a field without choices shows while it is empty. */
  public void setHint(String hint) {
    if (control instanceof Text text) {
      text.setMessage(hint);
    }
  }

  /** Sets the choices, and keeps the text. */
  public void setChoices(List<String> choices) {
    if (control instanceof Combo combo && !List.of(combo.getItems()).equals(choices)) {
      String held = combo.getText();
      combo.setItems(choices.toArray(String[]::new));
      combo.setText(held);
    }
  }
}
