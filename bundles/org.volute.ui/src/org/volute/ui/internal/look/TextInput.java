package org.volute.ui.internal.look;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** A field for one value: a line, a line with a list of choices, or a paragraph. */
public final class TextInput {
  private final Control control;

  /** The looks that a field can have. */
  public enum Shape {
    LINE,
    CHOICES,
    PARAGRAPH;

    public static Shape of(boolean withChoices) {
      return withChoices ? CHOICES : LINE;
    }
  }

  /** Makes a one-line field. Its name is for screen readers. */
  public TextInput(Composite parent, boolean withChoices, String name) {
    this(parent, Shape.of(withChoices), name);
  }

  public TextInput(Composite parent, Shape shape, String name) {
    control =
        switch (shape) {
          case LINE -> new Text(parent, SWT.BORDER);
          case CHOICES -> new Combo(parent, SWT.DROP_DOWN);
          case PARAGRAPH -> paragraph(parent);
        };
    Widgets.named(control, name);
    // Scrolling a form must not change the value that happens to pass under the pointer.
    control.addListener(SWT.MouseVerticalWheel, event -> event.doit = shape != Shape.CHOICES);
  }

  /** A paragraph is one line of the design, so a line break becomes a space. Tab leaves it. */
  private static Text paragraph(Composite parent) {
    Text text = new Text(parent, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    text.addListener(SWT.Verify, event -> event.text = event.text.replaceAll("\\R", " "));
    text.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
    return text;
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
