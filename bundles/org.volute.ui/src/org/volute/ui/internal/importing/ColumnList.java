package org.volute.ui.internal.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.volute.dsl.sheet.ColumnChoice;
import org.volute.dsl.sheet.SheetPreview;
import org.volute.ui.internal.look.Widgets;

/** A row for each column of the file, with lists of its meanings and its units. */
final class ColumnList {
  private static final String UNSTATED = "automatic";
  private static final int NAME_WIDTH = 150;

  private final ImportState state;
  private final ScrolledComposite scroller;
  private final Composite body;
  private final List<Row> rows = new ArrayList<>();
  private List<String> titles = List.of();
  private List<SheetPreview.Meaning> meanings = List.of();

  private record Row(Combo meaning, Combo unit) {}

  ColumnList(Composite parent, ImportState state) {
    this.state = state;
    scroller =
        Widgets.named(
            new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.BORDER), "Columns");
    GridDataFactory.fillDefaults().grab(false, true).hint(470, 200).applyTo(scroller);
    body = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).spacing(6, 3).applyTo(body);
    scroller.setContent(body);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
  }

  /** A column's letter and its heading. */
  static String title(SheetPreview.Column column) {
    return (column.letter() + "  " + column.heading()).strip();
  }

  /** Keeps the controls, and so the focus, for as long as the columns are the same. */
  void show(SheetPreview grid) {
    List<String> now =
        grid.columns().stream().map(column -> title(column) + column.name()).toList();
    if (!now.equals(titles) || !grid.meanings().equals(meanings)) {
      titles = now;
      meanings = grid.meanings();
      build(grid);
    }
    for (int i = 0; i < rows.size(); i++) {
      SheetPreview.Column column = grid.columns().get(i);
      Optional<ColumnChoice> chosen = state.choiceFor(column.name());
      String word =
          chosen.map(ColumnChoice::meaning).or(column::meaning).orElse(ColumnChoice.IGNORE);
      List<String> symbols =
          meanings.stream()
              .filter(meaning -> meaning.word().equals(word))
              .flatMap(meaning -> meaning.units().stream())
              .toList();
      Optional<String> unit = chosen.flatMap(ColumnChoice::unit).or(column::unit);
      Widgets.offer(rows.get(i).meaning, words(word), word);
      rows.get(i).unit.setEnabled(!symbols.isEmpty());
      Widgets.offer(
          rows.get(i).unit,
          symbols.isEmpty()
              ? List.of()
              : Stream.concat(Stream.concat(Stream.of(UNSTATED), symbols.stream()), unit.stream())
                  .distinct()
                  .toList(),
          unit.orElse(UNSTATED));
    }
  }

  private List<String> words(String present) {
    return Stream.concat(
            Stream.concat(
                Stream.of(ColumnChoice.IGNORE), meanings.stream().map(SheetPreview.Meaning::word)),
            Stream.of(present))
        .distinct()
        .toList();
  }

  private void build(SheetPreview grid) {
    Widgets.clear(body);
    rows.clear();
    for (String heading : List.of("Column", "Meaning", "Unit")) {
      Label label = new Label(body, SWT.NONE);
      label.setText(heading);
      label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    }
    for (SheetPreview.Column column : grid.columns()) {
      Label label = new Label(body, SWT.WRAP);
      label.setText(Widgets.literal(title(column)));
      GridDataFactory.swtDefaults().hint(NAME_WIDTH, SWT.DEFAULT).applyTo(label);
      Combo meaning = list("Meaning of " + column.name(), 170, true);
      Combo unit = list("Unit of " + column.name(), 110, false);
      meaning.addListener(
          SWT.Selection,
          event ->
              state.choose(new ColumnChoice(column.name(), meaning.getText(), Optional.empty())));
      unit.addListener(
          SWT.Selection,
          event ->
              state.choose(
                  new ColumnChoice(
                      column.name(),
                      meaning.getText(),
                      Optional.of(unit.getText()).filter(symbol -> !UNSTATED.equals(symbol)))));
      rows.add(new Row(meaning, unit));
    }
    scroller.setMinSize(body.computeSize(SWT.DEFAULT, SWT.DEFAULT));
    body.layout();
  }

  private Combo list(String name, int width, boolean grows) {
    Combo list = Widgets.choices(body, name);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(grows, false)
        .hint(width, SWT.DEFAULT)
        .applyTo(list);
    return list;
  }
}
