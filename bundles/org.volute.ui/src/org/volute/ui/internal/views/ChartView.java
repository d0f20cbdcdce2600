package org.volute.ui.internal.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.charts.Chart;
import org.volute.analysis.results.StationResults;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.ui.internal.look.Icon;
import org.volute.ui.internal.look.Note;
import org.volute.ui.internal.look.Widgets;
import org.volute.ui.internal.session.DesignSession;
import org.volute.ui.internal.session.Settings;
import org.volute.ui.internal.session.Snapshot;

/** A view of one or more charts of the selected station. */
public abstract class ChartView extends DesignView {
  private static final int NOTE_LINES = 2;

  /** Describes a chart. */
  interface Subject {
    Chart of(StationResults station, DesignBasis basis, UnitSystem units);
  }

  private final Map<String, Subject> subjects = new LinkedHashMap<>();
  private Optional<Panel> panel = Optional.empty();

  void offer(String name, Subject subject) {
    subjects.put(name, subject);
  }

  /** The plot, once the view has been made. */
  public Plot plot() {
    return panel.orElseThrow().plot;
  }

  @Override
  Content createContent(Composite parent) {
    Panel made = new Panel(parent);
    panel = Optional.of(made);
    return made;
  }

  private final class Panel implements Content {
    private final Note status;
    private final Plot plot;
    private final Text notes;
    private final List<IAction> exports = new ArrayList<>();
    private Subject subject = subjects.values().iterator().next();
    private Optional<StationResults> shownStation = Optional.empty();

    Panel(Composite parent) {
      if (subjects.size() > 1) {
        addChooser(parent);
      }
      status = new Note(parent, SWT.NONE);
      plot = new Plot(parent, this::showStatus);
      notes = new Text(parent, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(100, notes.getLineHeight() * NOTE_LINES)
          .applyTo(notes);
      IActionBars bars = getViewSite().getActionBars();
      bars.getToolBarManager().add(Widgets.action("Show All", Icon.FIT, plot::fit));
      for (String suffix : List.of("png", "svg")) {
        IAction export =
            Widgets.action(
                "Export as " + suffix.toUpperCase(Locale.ROOT) + "\u2026",
                suffix.equals("png") ? Icon.PNG : Icon.SVG,
                () ->
                    plot.chart()
                        .ifPresent(chart -> ChartFiles.export(parent.getShell(), chart, suffix)));
        exports.add(export);
        bars.getToolBarManager().add(export);
        bars.getMenuManager().add(export);
      }
    }

    private void addChooser(Composite parent) {
      Composite row = Widgets.row(parent);
      subjects.forEach(
          (name, each) -> {
            Button choice = new Button(row, SWT.RADIO);
            choice.setText(name);
            choice.setSelection(each == subject);
            choice.addListener(
                SWT.Selection,
                event -> {
                  if (choice.getSelection()) {
                    subject = each;
                    show(session(), DesignSession.News.RESULTS);
                  }
                });
          });
    }

    private void showStatus(String readOut) {
      ChartView.this.showStatus(
          status,
          readOut.isEmpty()
              ? plot.chart().map(Chart::title).orElse("The design has no station.")
              : readOut);
    }

    @Override
    public void show(Optional<DesignSession> session, DesignSession.News news) {
      Optional<Snapshot> snapshot = session.flatMap(DesignSession::lastCalculated);
      Optional<StationResults> station =
          snapshot.flatMap(found -> found.station(session.orElseThrow().station()));
      boolean stale = session.flatMap(DesignSession::caveat).isPresent();
      Optional<Chart> chart =
          news != DesignSession.News.RESULTS && station.equals(shownStation)
              ? plot.chart()
              : station.map(
                  found ->
                      subject.of(
                          found,
                          snapshot.orElseThrow().evaluation().analysis().orElseThrow().basis(),
                          Settings.units()));
      shownStation = station;
      plot.show(chart, stale);
      boolean drawn = chart.filter(each -> !each.items().isEmpty()).isPresent();
      String sentences =
          chart.map(each -> String.join(drawn ? " " : "\n\n", each.notes())).orElse("");
      ((GridData) notes.getLayoutData()).grabExcessVerticalSpace = !drawn;
      if (!notes.getText().equals(sentences)) {
        notes.setText(sentences);
      }
      Widgets.setShown(notes, !sentences.isEmpty());
      exports.forEach(export -> export.setEnabled(!stale && drawn));
      showStatus("");
    }
  }
}
