package org.volute.ui.internal.forms;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.volute.analysis.charts.Ink;
import org.volute.analysis.working.Figure;
import org.volute.engine.Summary;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.ui.internal.look.Note;
import org.volute.ui.internal.look.Widgets;
import org.volute.ui.internal.session.DesignSession;
import org.volute.ui.internal.session.Settings;

/** The figures that follow from a page's values, and what they assume. */
final class ResultsPart implements Part {
  private final DesignSession session;
  private final Topic topic;
  private final Composite grid;
  private final Note figures;
  private final Note assumptions;

  ResultsPart(Sheet sheet, DesignSession session, Topic topic) {
    this.session = session;
    this.topic = topic;
    grid = sheet.section("Results", 1);
    figures = new Note(grid, SWT.WRAP);
    assumptions = new Note(grid, SWT.WRAP);
  }

  @Override
  public void refresh(FormState state) {
    UnitSystem units = Settings.units();
    List<Summary.Section> sections =
        state.snapshot().station(session.station()).map(Summary::of).orElse(List.of()).stream()
            .filter(topic::shows)
            .toList();
    List<Figure> known =
        sections.stream()
            .flatMap(section -> section.figures().stream())
            .filter(Figure::isKnown)
            .toList();
    Stream<String> lines =
        Stream.concat(
            known.stream().map(figure -> figure.label() + ": " + figure.value().format(units)),
            sections.stream()
                .flatMap(section -> section.notes().stream())
                .map(note -> note.render(units)));
    Widgets.setShown(grid.getParent(), !known.isEmpty());
    figures.show(
        Optional.empty(), lines.collect(joining("\n")), state.current() ? Ink.TEXT : Ink.GRAY);
    assumptions.show(
        session
            .caveat()
            .orElse(
                Summary.assumptions(known).stream()
                    .map(each -> "Assumed: " + each.render(units))
                    .collect(joining("\n"))));
  }
}
