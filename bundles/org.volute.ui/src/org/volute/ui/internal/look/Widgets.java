package org.volute.ui.internal.look;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.services.IServiceLocator;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Small helpers for SWT. */
public final class Widgets {
  private Widgets() {}

  /** Escapes ampersands, which a label or a menu would take for mnemonics. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** Shows or hides a cell of a grid, and with it the room that it takes. */
  public static void setShown(Control control, boolean shown) {
    GridData data = (GridData) control.getLayoutData();
    if (data.exclude == shown) {
      data.exclude = !shown;
      control.setVisible(shown);
      control.requestLayout();
    }
  }

  public static Button button(Composite parent, String label, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(literal(label));
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** Gives a control the name that a screen reader says. */
  public static <T extends @NonNull Control> T named(T control, String name) {
    control.setData(name);
    control
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
    return control;
  }

  /**
   * A named list from which one item is chosen. The wheel scrolls past it, and does not change it.
   */
  public static Combo choices(Composite parent, String name) {
    Combo list = named(new Combo(parent, SWT.READ_ONLY), name);
    list.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    return list;
  }

  /**
   * Sets a list's items and the chosen one. What is the same is left alone, so an open list stays
   * open.
   */
  public static void offer(Combo list, List<String> items, String chosen) {
    if (!List.of(list.getItems()).equals(items)) {
      list.setItems(items.toArray(String[]::new));
    }
    if (!list.getText().equals(chosen)) {
      list.select(items.indexOf(chosen));
    }
  }

  /** A row that wraps, in a cell of a grid. */
  public static Composite row(Composite parent) {
    Composite row = new Composite(parent, SWT.NONE);
    RowLayout layout = RowLayoutFactory.fillDefaults().spacing(6).create();
    layout.center = true;
    row.setLayout(layout);
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(row);
    return row;
  }

  /** A grid that takes the full width of its parent's grid. */
  public static Composite gridRow(Composite parent, int columns) {
    return gridRow(parent, GridLayoutFactory.fillDefaults().numColumns(columns));
  }

  /** A full-width grid with margins or spacing of its own. */
  public static Composite gridRow(Composite parent, GridLayoutFactory layout) {
    Composite row = new Composite(parent, SWT.NONE);
    layout.applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    return row;
  }

  /** A row with a radio button for each option. */
  public static <T> Composite radios(
      Composite parent,
      List<T> options,
      Function<T, String> label,
      T chosen,
      Consumer<T> onChoice) {
    Composite row = row(parent);
    for (T option : options) {
      Button button = new Button(row, SWT.RADIO);
      button.setText(label.apply(option));
      button.setSelection(Objects.equals(option, chosen));
      button.addListener(
          SWT.Selection,
          event -> {
            if (button.getSelection()) {
              onChoice.accept(option);
            }
          });
    }
    return row;
  }

  public static void clear(Composite parent) {
    Stream.of(parent.getChildren()).forEach(Control::dispose);
  }

  /** An action for a menu or a tool bar. */
  public static IAction action(String label, int style, Runnable work) {
    return new Action(label, style) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  /** A push action without an icon. */
  public static IAction action(String label, Runnable work) {
    return action(label, IAction.AS_PUSH_BUTTON, work);
  }

  /** A push action with an icon. */
  public static IAction action(String label, Icon icon, Runnable work) {
    IAction action = action(label, work);
    action.setImageDescriptor(icon.descriptor());
    return action;
  }

  /** Handles a command while the part or window that owns the services is active. */
  public static void handle(IServiceLocator services, String command, Runnable work) {
    AbstractHandler handler =
        new AbstractHandler() {
          @Override
          public @Nullable Object execute(@Nullable ExecutionEvent event) {
            work.run();
            return null;
          }
        };
    services.getService(IHandlerService.class).activateHandler(command, handler);
  }

  /** Gives a control a context menu that is filled each time that it opens. */
  public static void contextMenu(Control control, IMenuListener filler) {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(filler);
    control.setMenu(menu.createContextMenu(control));
  }

  /** A command as an item of a menu or a tool bar. */
  public static IContributionItem command(IServiceLocator services, String id) {
    return command(services, id, null);
  }

  /** A command under a label other than its name. */
  public static IContributionItem command(
      IServiceLocator services, String id, @Nullable String label) {
    CommandContributionItemParameter item =
        new CommandContributionItemParameter(services, id, id, CommandContributionItem.STYLE_PUSH);
    item.label = label;
    return new CommandContributionItem(item);
  }
}
