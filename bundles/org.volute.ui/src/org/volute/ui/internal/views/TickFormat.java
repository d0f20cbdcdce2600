package org.volute.ui.internal.views;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.volute.presentation.charts.Axis;

/** Writes the ticks of an SWTChart axis as the printed chart does: as numbers or as stations. */
final class TickFormat extends Format {
  private static final long serialVersionUID = 1;

  private final transient Axis axis;

  TickFormat(Axis axis) {
    this.axis = axis;
  }

  @Override
  public StringBuffer format(
      @Nullable Object value, @Nullable StringBuffer text, @Nullable FieldPosition field) {
    return Objects.requireNonNull(text)
        .append(axis.written(((Number) Objects.requireNonNull(value)).doubleValue()));
  }

  /** SWTChart reads each label back, and hides one that was rounded. */
  @Override
  public Object parseObject(@Nullable String text, @Nullable ParsePosition position) {
    String label = Objects.requireNonNull(text);
    Objects.requireNonNull(position).setIndex(label.length());
    return Double.parseDouble(label.replaceAll("[,+]", ""));
  }
}
