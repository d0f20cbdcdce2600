package org.volute.ui.internal.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.volute.dsl.ide.assist.Outline;
import org.volute.dsl.ide.edit.ElementPath;
import org.volute.ui.internal.look.TreeContent;
import org.volute.ui.internal.session.DesignSession;
import org.volute.ui.internal.session.Snapshot;

/** The elements of the design. It follows the caret, and a click moves the editor. */
public final class OutlineView extends DesignView {
  /** Its id in {@code plugin.xml}. */
  public static final String ID = "org.volute.ui.outline";

  private final Map<ElementPath, Outline> entries = new LinkedHashMap<>();

  @Override
  Content createContent(Composite parent) {
    TreeViewer viewer = new TreeViewer(parent, SWT.SINGLE);
    viewer.setUseHashlookup(true);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getControl());
    viewer.setContentProvider(
        new TreeContent<>(
            ElementPath.class,
            path -> entry(path).map(entry -> paths(entry.children())).orElse(List.of())));
    viewer.setLabelProvider(
        LabelProvider.createTextProvider(path -> entry(path).map(Outline::label).orElse("")));
    // The widget's event, since the viewer's also comes when the selection is set from the caret.
    viewer
        .getTree()
        .addListener(
            SWT.Selection,
            event ->
                entry(event.item == null ? null : event.item.getData())
                    .filter(entry -> session().flatMap(DesignSession::current).isPresent())
                    .ifPresent(entry -> editor().orElseThrow().reveal(entry)));
    return (session, news) -> {
      if (news == DesignSession.News.RESULTS) {
        load(
            viewer,
            session.flatMap(DesignSession::latest).map(Snapshot::outline).orElse(List.of()));
      }
      session
          .filter(open -> news != DesignSession.News.TEXT && news != DesignSession.News.OVERDUE)
          .flatMap(
              open ->
                  entries.keySet().stream()
                      .filter(open.selection()::isWithin)
                      .reduce((outer, inner) -> inner))
          .ifPresent(path -> viewer.setSelection(new TreeSelection(treePath(path)), true));
    };
  }

  private void load(TreeViewer viewer, List<Outline> top) {
    Map<ElementPath, Outline> before = new LinkedHashMap<>(entries);
    entries.clear();
    index(top);
    if (List.copyOf(before.keySet()).equals(List.copyOf(entries.keySet()))) {
      entries.values().stream()
          .filter(
              entry ->
                  !entry.label().equals(Objects.requireNonNull(before.get(entry.path())).label()))
          .forEach(entry -> viewer.update(entry.path(), null));
    } else {
      viewer.setInput(paths(top));
      viewer.expandToLevel(2);
    }
  }

  private void index(List<Outline> level) {
    for (Outline entry : level) {
      entries.put(entry.path(), entry);
      index(entry.children());
    }
  }

  private Optional<Outline> entry(@Nullable Object path) {
    return Optional.ofNullable(entries.get(path));
  }

  private static List<ElementPath> paths(List<Outline> level) {
    return level.stream().map(Outline::path).toList();
  }

  private static TreePath treePath(ElementPath path) {
    return path.steps().isEmpty() ? TreePath.EMPTY : treePath(path.parent()).createChildPath(path);
  }
}
