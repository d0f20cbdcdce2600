package org.volute.ui.internal.views;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.volute.ui.internal.look.Icon;

/** Makes the columns of a tree. */
final class Columns {
  private Columns() {}

  static <T> void add(
      TreeViewer viewer,
      Class<T> type,
      String title,
      int width,
      Function<T, String> text,
      Function<T, Optional<Icon>> icon) {
    TreeViewerColumn column = new TreeViewerColumn(viewer, SWT.LEFT);
    column.getColumn().setText(title);
    column.getColumn().setWidth(width);
    column.setLabelProvider(
        ColumnLabelProvider.createTextImageProvider(
            row -> text.apply(type.cast(row)), row -> Icon.imageOf(icon.apply(type.cast(row)))));
    viewer.getTree().setHeaderVisible(true);
  }

  static <T> void add(
      TreeViewer viewer, Class<T> type, String title, int width, Function<T, String> text) {
    add(viewer, type, title, width, text, row -> Optional.empty());
  }
}
