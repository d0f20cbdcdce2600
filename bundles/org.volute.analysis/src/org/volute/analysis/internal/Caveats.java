package org.volute.analysis.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Text;

/** Gathers what a run through time takes for granted, and what it warns of. */
final class Caveats {
  private final Set<Text> assumptions = new LinkedHashSet<>();
  private final Set<Text> warnings = new LinkedHashSet<>();

  /** A figure's value in the coherent SI unit, with a note of its assumptions. */
  double use(Figure figure) {
    double si = figure.si();
    assumptions.addAll(figure.assumptions());
    return si;
  }

  void assume(String template, Object... arguments) {
    assumptions.add(Text.of(template, arguments));
  }

  void assume(List<Text> sentences) {
    assumptions.addAll(sentences);
  }

  void warn(String template, Object... arguments) {
    warnings.add(Text.of(template, arguments));
  }

  List<Text> assumptions() {
    return List.copyOf(assumptions);
  }

  List<Text> warnings() {
    return List.copyOf(warnings);
  }
}
