package org.volute.ui.internal.session;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.osgi.framework.FrameworkUtil;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.report.ReportOptions;

/** What the user has chosen for the whole workbench. It is kept from one start to the next. */
public final class Settings {
  private static final IEclipsePreferences NODE = InstanceScope.INSTANCE.getNode("org.volute.ui");
  private static final String UNITS = "units";
  private static final String PAGE = "page";

  private static final String ONLY_MISSING = "onlyMissing";

  private static final String PAPER = "paper";
  private static final String LOGO = "logo";

  private static final String TEMPLATE = "template";

  private Settings() {}

  /** The folder in which the workbench keeps its own files, such as drafts. */
  public static Path stateFolder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(Settings.class)).toPath();
  }

  /** The units in which results are shown, and which a bare number in a form takes. */
  public static UnitSystem units() {
    return NODE.get(UNITS, "").equals(UnitSystem.SI.name()) ? UnitSystem.SI : UnitSystem.US;
  }

  public static void setUnits(UnitSystem units) {
    NODE.put(UNITS, units.name());
  }

  /** The name of the editor page that was last used, or empty. */
  public static String page() {
    return NODE.get(PAGE, "");
  }

  public static void setPage(String name) {
    NODE.put(PAGE, name);
  }

  /** Whether the Details page shows only the facts that a check still needs. */
  public static boolean onlyMissing() {
    return NODE.getBoolean(ONLY_MISSING, false);
  }

  public static void setOnlyMissing(boolean only) {
    NODE.putBoolean(ONLY_MISSING, only);
  }

  /** The paper size of a calculation package. */
  public static ReportOptions.Paper paper() {
    return NODE.get(PAPER, "").equals(ReportOptions.Paper.A4.name())
        ? ReportOptions.Paper.A4
        : ReportOptions.Paper.LETTER;
  }

  /** The logo for the cover of a calculation package. */
  public static Optional<Path> logo() {
    return Optional.of(NODE.get(LOGO, "")).filter(path -> !path.isEmpty()).map(Path::of);
  }

  /** The firm's Word document, whose styles a Word report takes. */
  public static Optional<Path> template() {
    return Optional.of(NODE.get(TEMPLATE, "")).filter(path -> !path.isEmpty()).map(Path::of);
  }

  /** Sets the paper, the logo and the template. An empty path means none. */
  public static void setPackage(ReportOptions.Paper paper, String logo, String template) {
    NODE.put(PAPER, paper.name());
    NODE.put(LOGO, logo);
    NODE.put(TEMPLATE, template);
  }

  /** Runs something whenever the units change, for as long as a widget lives. */
  public static void onUnitsChange(Widget owner, Runnable reaction) {
    IEclipsePreferences.IPreferenceChangeListener listener =
        event -> {
          if (UNITS.equals(event.getKey())) {
            reaction.run();
          }
        };
    NODE.addPreferenceChangeListener(listener);
    owner.addListener(SWT.Dispose, event -> NODE.removePreferenceChangeListener(listener));
  }
}
