package org.volute.ui.internal.app;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.eclipse.ui.views.IViewDescriptor;
import org.jspecify.annotations.Nullable;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.ui.internal.editor.DesignOpener;
import org.volute.ui.internal.importing.ImportWizard;
import org.volute.ui.internal.look.Icon;
import org.volute.ui.internal.look.Palette;
import org.volute.ui.internal.look.Widgets;
import org.volute.ui.internal.session.Settings;
import org.volute.ui.internal.source.SourceCommands;

/** The menus and the tool bar. */
final class Menus extends ActionBarAdvisor {
  private static final String NEW = "org.volute.ui.newDesign";
  private static final String NEW_STANDARD = "org.volute.ui.newStandard";
  private static final String OPEN = "org.volute.ui.openFile";

  private final IWorkbenchWindow window;
  private final Map<UnitSystem, IAction> units = new EnumMap<>(UnitSystem.class);

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
    window = configurer.getWindowConfigurer().getWindow();
  }

  @Override
  protected void makeActions(@Nullable IWorkbenchWindow sameWindow) {
    Widgets.handle(window, NEW, NewDesignWizard::open);
    Widgets.handle(window, NEW_STANDARD, NewStandardDialog::open);
    Widgets.handle(window, OPEN, DesignOpener::choose);
    for (UnitSystem system : UnitSystem.values()) {
      IAction action =
          Widgets.action(system + " units", IAction.AS_RADIO_BUTTON, () -> chooseUnits(system));
      action.setChecked(system == Settings.units());
      action.setToolTipText("Show results in " + system + " units");
      units.put(system, action);
    }
  }

  /** Switches the units. It ignores the call that a radio action makes when it is deselected. */
  private void chooseUnits(UnitSystem system) {
    if (Objects.requireNonNull(units.get(system)).isChecked()) {
      units.forEach((other, action) -> action.setChecked(other == system));
      Settings.setUnits(system);
    }
  }

  @Override
  protected void fillMenuBar(@Nullable IMenuManager menuBar) {
    IMenuManager bar = Objects.requireNonNull(menuBar);
    MenuManager file =
        menu(
            "&File",
            List.of(
                List.of(OPEN),
                List.of(
                    IWorkbenchCommandConstants.FILE_SAVE,
                    IWorkbenchCommandConstants.FILE_SAVE_AS,
                    IWorkbenchCommandConstants.FILE_SAVE_ALL)));
    MenuManager create = new MenuManager("&New");
    create.add(Widgets.command(window, NEW, "&Design\u2026"));
    create.add(Widgets.command(window, NEW_STANDARD, "&Standard\u2026"));
    file.insert(1, create);
    file.add(new Separator());
    file.add(Widgets.action("&Import\u2026", ImportWizard::choose));
    file.add(ExportActions.exportMenu());
    file.add(new Separator());
    Stream.of(IWorkbenchCommandConstants.FILE_CLOSE, IWorkbenchCommandConstants.FILE_EXIT)
        .forEach(id -> file.add(Widgets.command(window, id)));
    bar.add(file);
    bar.add(
        menu(
            "&Edit",
            List.of(
                List.of(IWorkbenchCommandConstants.EDIT_UNDO, IWorkbenchCommandConstants.EDIT_REDO),
                List.of(
                    IWorkbenchCommandConstants.EDIT_CUT,
                    IWorkbenchCommandConstants.EDIT_COPY,
                    IWorkbenchCommandConstants.EDIT_PASTE,
                    IWorkbenchCommandConstants.EDIT_SELECT_ALL),
                List.of(
                    IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE,
                    ITextEditorActionDefinitionIds.LINE_GOTO))));
    bar.add(menu("&Source", List.of(SourceCommands.ALL)));
    bar.add(viewMenu());
    MenuManager help = new MenuManager("&Help");
    help.add(Widgets.action("&Welcome", Icon.VOLUTE, WelcomeEditor::open));
    help.add(ActionFactory.ABOUT.create(window));
    bar.add(help);
  }

  private MenuManager menu(String title, List<List<String>> groups) {
    MenuManager menu = new MenuManager(title);
    for (List<String> group : groups) {
      menu.add(new Separator());
      group.forEach(id -> menu.add(Widgets.command(window, id)));
    }
    return menu;
  }

  private MenuManager viewMenu() {
    MenuManager menu = new MenuManager("&View");
    for (String id : Perspective.VIEWS) {
      IViewDescriptor view = window.getWorkbench().getViewRegistry().find(id);
      IAction show = Widgets.action(view.getLabel(), () -> showView(id));
      show.setImageDescriptor(view.getImageDescriptor());
      menu.add(show);
    }
    menu.add(Widgets.action("&Reset Layout", () -> window.getActivePage().resetPerspective()));
    menu.add(new Separator());
    units.values().forEach(menu::add);
    menu.add(new Separator());
    menu.add(
        Widgets.action(
            Palette.isDark() ? "Restart in the &Light Theme" : "Restart in the &Dark Theme",
            Palette::switchTheme));
    return menu;
  }

  private void showView(String id) {
    try {
      window.getActivePage().showView(id);
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  protected void fillCoolBar(@Nullable ICoolBarManager coolBar) {
    ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    Stream.of(
            NEW,
            OPEN,
            IWorkbenchCommandConstants.FILE_SAVE,
            IWorkbenchCommandConstants.EDIT_UNDO,
            IWorkbenchCommandConstants.EDIT_REDO)
        .forEach(id -> tools.add(Widgets.command(window, id)));
    tools.add(new Separator());
    units.values().forEach(tools::add);
    Objects.requireNonNull(coolBar).add(new ToolBarContributionItem(tools, "org.volute.ui.tools"));
  }
}
