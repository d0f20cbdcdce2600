package org.volute.ui.internal.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.AnnotationPainter;
import org.eclipse.jface.text.source.IAnnotationAccess;
import org.eclipse.jface.text.source.IAnnotationAccessExtension;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationPresentation;
import org.eclipse.jface.text.source.ImageUtilities;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.jspecify.annotations.Nullable;
import org.volute.dsl.ide.assist.Problem;
import org.volute.model.internal.Diagnostic;
import org.volute.ui.internal.look.Icon;
import org.volute.ui.internal.look.Palette;
import org.volute.ui.internal.session.DesignSession;
import org.volute.ui.internal.session.Settings;

/** Underlines each problem in the text, and puts its icon in the ruler. */
final class Marks implements IAnnotationAccess, IAnnotationAccessExtension {
  private static final String SQUIGGLE = "squiggle";

  private final DesignSession session;
  private final AnnotationModel model = new AnnotationModel();

  private record Mark(String severity, String message, Position position) {}

  Marks(DesignSession session) {
    this.session = session;
  }

  IAnnotationModel model() {
    return model;
  }

  void install(ProjectionViewer viewer) {
    AnnotationPainter painter = new AnnotationPainter(viewer, this);
    painter.addTextStyleStrategy(
        SQUIGGLE, new AnnotationPainter.UnderlineStrategy(SWT.UNDERLINE_SQUIGGLE));
    for (Diagnostic.Severity severity : Diagnostic.Severity.values()) {
      painter.addAnnotationType(severity.name(), SQUIGGLE);
      painter.setAnnotationTypeColor(severity.name(), Palette.color(Palette.inkOf(severity)));
    }
    viewer.addPainter(painter);
    viewer.addTextPresentationListener(painter);
    session.listen(
        news -> {
          if (news == DesignSession.News.RESULTS) {
            update();
          }
        });
    Settings.onUnitsChange(viewer.getControl(), this::update);
  }

  /** Marks that stay as they are stay in the model, since each change has its text colored anew. */
  private void update() {
    session
        .current()
        .ifPresent(
            now -> {
              int length = session.document().getLength();
              Set<Mark> wanted = new HashSet<>();
              for (Problem problem : now.ownProblems()) {
                int start = Math.min(problem.place().offset(), length);
                wanted.add(
                    new Mark(
                        problem.severity().name(),
                        problem.message(Settings.units()),
                        new Position(start, Math.min(problem.place().length(), length - start))));
              }
              List<Annotation> gone = new ArrayList<>();
              model
                  .getAnnotationIterator()
                  .forEachRemaining(
                      old -> {
                        if (severityOf(old).isPresent()
                            && !wanted.remove(
                                new Mark(old.getType(), old.getText(), model.getPosition(old)))) {
                          gone.add(old);
                        }
                      });
              Map<Annotation, Position> added = new HashMap<>();
              wanted.forEach(
                  mark ->
                      added.put(
                          new Annotation(mark.severity(), false, mark.message()), mark.position()));
              model.replaceAnnotations(gone.toArray(Annotation[]::new), added);
            });
  }

  private static Optional<Diagnostic.Severity> severityOf(@Nullable Annotation annotation) {
    return Stream.of(Diagnostic.Severity.values())
        .filter(severity -> annotation != null && severity.name().equals(annotation.getType()))
        .findFirst();
  }

  @Override
  public void paint(
      @Nullable Annotation annotation,
      @Nullable GC gc,
      @Nullable Canvas canvas,
      @Nullable Rectangle bounds) {
    if (annotation instanceof IAnnotationPresentation fold) {
      fold.paint(gc, canvas, bounds);
    }
    severityOf(annotation)
        .ifPresent(
            severity ->
                ImageUtilities.drawImage(
                    Icon.of(severity).image(), gc, canvas, bounds, SWT.CENTER, SWT.TOP));
  }

  @Override
  public int getLayer(@Nullable Annotation annotation) {
    return severityOf(annotation)
        .map(severity -> Diagnostic.Severity.values().length - severity.ordinal())
        .orElse(0);
  }

  @Override
  public boolean isPaintable(@Nullable Annotation annotation) {
    return true;
  }

  @Override
  public String getTypeLabel(@Nullable Annotation annotation) {
    return "";
  }

  @Override
  public boolean isSubtype(@Nullable Object type, @Nullable Object supertype) {
    return Objects.equals(type, supertype);
  }

  @Override
  public Object[] getSupertypes(@Nullable Object type) {
    return new Object[0];
  }

  @Deprecated
  @Override
  public Object getType(@Nullable Annotation annotation) {
    return annotation == null ? "" : annotation.getType();
  }

  @Deprecated
  @Override
  public boolean isMultiLine(@Nullable Annotation annotation) {
    return true;
  }

  @Deprecated
  @Override
  public boolean isTemporary(@Nullable Annotation annotation) {
    return true;
  }
}
