package org.volute.ui.internal.look;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.volute.analysis.charts.Ink;
import org.volute.model.source.Diagnostic;

/** The colors of the theme in use. */
@SuppressWarnings("restriction") // the theme engine has no API, and no other way to switch exists
public final class Palette {
  private static final String UNSTYLED = "org.eclipse.e4.ui.css.disabled";
  private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";
  private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
  private static final List<Runnable> REACTIONS = new CopyOnWriteArrayList<>();

  private Palette() {}

  private static Optional<IThemeEngine> engine() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getService(IThemeEngine.class));
  }

  /** Whether the dark theme is in use. */
  public static boolean isDark() {
    return engine()
        .map(IThemeEngine::getActiveTheme)
        .filter(theme -> theme.getId().equals(DARK))
        .isPresent();
  }

  /** Changes the theme, now and for later starts. */
  public static void setDark(boolean dark) {
    engine().ifPresent(engine -> engine.setTheme(dark ? DARK : LIGHT, true));
    REACTIONS.forEach(Runnable::run);
  }

  /** An ink in the theme in use. */
  public static Color color(Ink ink) {
    return color(ink, isDark());
  }

  /** An ink in either theme. */
  public static Color color(Ink ink, boolean dark) {
    int rgb = ink.rgb(dark);
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  /** The ink for something of this severity. */
  public static Ink inkOf(Diagnostic.Severity severity) {
    return switch (severity) {
      case ERROR -> Ink.VERMILION;
      case WARNING -> Ink.ORANGE;
      case HINT -> Ink.BLUE;
    };
  }

  /** Colors a control now and at each change of theme, and keeps the style sheets off it. */
  public static void paint(Control control, Runnable coloring) {
    exempt(control);
    coloring.run();
    REACTIONS.add(coloring);
    control.addListener(SWT.Dispose, event -> REACTIONS.remove(coloring));
  }

  private static void exempt(Control control) {
    control.setData(UNSTYLED, true);
    if (control instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(Palette::exempt);
    }
  }
}
