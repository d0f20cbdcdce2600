package org.volute.ui.internal.importing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.volute.dsl.sheet.SheetPreview;
import org.volute.exchange.ImportPreview;
import org.volute.exchange.ImportRequest.Contents;
import org.volute.exchange.SourceFormat;
import org.volute.ui.internal.look.Widgets;

/**
 * Shows the cells of a sheet or the attributes of a layer, and lets the user say what each column
 * holds.
 */
final class ColumnsPage extends WizardPage {
  private static final String AUTOMATIC = "Automatic";
  private static final int WIDEST_COLUMN = 220;

  private final ImportState state;
  private Optional<SheetPreview> shown = Optional.empty();

  ColumnsPage(ImportState state) {
    super("columns", "Columns", null);
    this.state = state;
    setDescription("Check the meaning and the unit of each column, and change any that is wrong.");
  }

  @Override
  public void createControl(@Nullable Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(page);
    boolean isSheet = state.format == SourceFormat.SHEET;
    Composite top = Widgets.gridRow(page, 5);
    Combo sheet = chooser(top, isSheet ? "Sheet" : "Layer");
    Optional<Combo> kind = isSheet ? Optional.of(chooser(top, "Holds")) : Optional.empty();
    Widgets.button(top, "Undo My Choices", state::forgetColumns);
    Composite middle = Widgets.gridRow(page, 2);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(middle);
    ColumnList columns = new ColumnList(middle, state);
    Table cells =
        Widgets.named(new Table(middle, SWT.BORDER | SWT.FULL_SELECTION), "First rows of the file");
    cells.setHeaderVisible(true);
    cells.setLinesVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(300, 200).applyTo(cells);
    new StatusBar(page, state);
    sheet.addListener(
        SWT.Selection,
        event ->
            state.chooseSheet(
                Optional.of(sheet.getText())
                    .filter(name -> !isSheet || sheet.getSelectionIndex() > 0)));
    kind.ifPresent(
        list ->
            list.addListener(
                SWT.Selection,
                event ->
                    state.chooseContents(
                        Stream.of(Contents.values())
                            .filter(each -> title(each).equals(list.getText()))
                            .findFirst())));
    state.listen(
        () -> {
          if (!state.isBusy()) {
            state
                .outcome()
                .grid()
                .ifPresent(
                    preview -> {
                      showSheets(sheet, preview);
                      columns.show(preview.grid());
                      showCells(cells, preview.grid());
                    });
            kind.ifPresent(this::showKinds);
          }
        });
    setControl(page);
  }

  private static Combo chooser(Composite parent, String label) {
    new Label(parent, SWT.NONE).setText("&" + label);
    Combo list = Widgets.choices(parent, label);
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(list);
    return list;
  }

  private static String title(Contents contents) {
    return switch (contents) {
      case CURVE -> "Pump curve";
      case PROFILE -> "Profile of a main";
      case MANHOLES -> "Schedule of manholes";
      case PIPES -> "Schedule of pipes";
      case ZONES -> "Low-pressure zones";
      case FLOWS -> "Flow log";
    };
  }

  private void showSheets(Combo list, ImportPreview preview) {
    list.setEnabled(preview.sheets().size() > 1);
    if (preview.sheets().isEmpty()) {
      String file = state.files.getFirst().getFileName().toString();
      Widgets.offer(list, List.of(file), file);
    } else if (state.format == SourceFormat.SHEET && preview.sheets().size() > 1) {
      offer(
          list,
          preview.sheets(),
          state.choices().request().sheet(),
          Optional.of(preview.grid().sheet()));
    } else {
      Widgets.offer(list, preview.sheets(), preview.grid().sheet());
    }
  }

  private void showKinds(Combo list) {
    offer(
        list,
        Stream.of(Contents.values()).map(ColumnsPage::title).toList(),
        state.choices().request().contents().map(ColumnsPage::title),
        state.outcome().grid().map(preview -> title(preview.contents())));
  }

  /**
   * Offers the options after a first one that leaves the choice to the reader, and names its guess.
   */
  private static void offer(
      Combo list, List<String> options, Optional<String> chosen, Optional<String> guess) {
    String automatic =
        AUTOMATIC + guess.filter(any -> chosen.isEmpty()).map(name -> ": " + name).orElse("");
    Widgets.offer(
        list,
        Stream.concat(Stream.of(automatic), options.stream()).toList(),
        chosen.orElse(automatic));
  }

  private void showCells(Table table, SheetPreview grid) {
    if (shown.equals(Optional.of(grid))) {
      return;
    }
    shown = Optional.of(grid);
    table.setRedraw(false);
    table.removeAll();
    Stream.of(table.getColumns()).forEach(TableColumn::dispose);
    new TableColumn(table, SWT.NONE)
        .setText(state.format == SourceFormat.GIS ? "Feature" : grid.turned() ? "Column" : "Line");
    for (SheetPreview.Column column : grid.columns()) {
      String name = column.letter().isEmpty() ? column.heading() : column.letter();
      new TableColumn(table, SWT.NONE)
          .setText(
              Widgets.literal(
                  column.letter().isEmpty()
                      ? name
                      : name + column.meaning().map(word -> ": " + word).orElse("")));
    }
    for (SheetPreview.Row row : grid.rows()) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText(
          Stream.concat(Stream.of(String.valueOf(row.line())), row.cells().stream())
              .map(cell -> cell.replaceAll("\\s+", " "))
              .toArray(String[]::new));
      if (row.header()) {
        item.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
      }
    }
    table.setRedraw(true);
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(Math.min(column.getWidth() + 8, WIDEST_COLUMN));
    }
  }
}
