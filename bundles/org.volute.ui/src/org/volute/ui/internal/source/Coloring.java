package org.volute.ui.internal.source;

import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.jspecify.annotations.Nullable;
import org.volute.analysis.charts.Ink;
import org.volute.dsl.ide.assist.Highlight;
import org.volute.ui.internal.look.Palette;

/** Colors the tokens. Any edit damages the whole text, since it may open or close a comment. */
final class Coloring implements IPresentationDamager, IPresentationRepairer {
  private final IDocument document;

  Coloring(IDocument document) {
    this.document = document;
  }

  @Override
  public void setDocument(@Nullable IDocument other) {
    // A session has one document for all its life.
  }

  @Override
  public IRegion getDamageRegion(
      @Nullable ITypedRegion partition, @Nullable DocumentEvent event, boolean repartitioned) {
    return new Region(0, document.getLength());
  }

  @Override
  public void createPresentation(
      @Nullable TextPresentation presentation, @Nullable ITypedRegion damage) {
    if (presentation == null || damage == null) {
      return;
    }
    boolean dark = Palette.isDark();
    presentation.setDefaultStyleRange(
        new StyleRange(damage.getOffset(), damage.getLength(), null, null));
    for (Highlight highlight : Highlight.in(document.get())) {
      int start = Math.max(highlight.span().start(), damage.getOffset());
      int end = Math.min(highlight.span().end(), damage.getOffset() + damage.getLength());
      if (start < end) {
        int weight = highlight.style() == Highlight.Style.KEYWORD ? SWT.BOLD : SWT.NORMAL;
        presentation.addStyleRange(
            new StyleRange(
                start, end - start, Palette.color(inkOf(highlight.style()), dark), null, weight));
      }
    }
  }

  private static Ink inkOf(Highlight.Style style) {
    return switch (style) {
      case KEYWORD, FACT -> Ink.BLUE;
      case NUMBER -> Ink.TEXT;
      case UNIT -> Ink.GREEN;
      case TEXT -> Ink.ORANGE;
      case COMMENT -> Ink.GRAY;
    };
  }
}
