package org.volute.report.tests;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.volute.analysis.catalog.DesignKeys;
import org.volute.analysis.catalog.ResultGroup;
import org.volute.analysis.catalog.ResultKey;
import org.volute.analysis.catalog.ResultType;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Origin;
import org.volute.engine.Evaluation;

/** Collects every calculated figure of a design: its results, its findings', and their workings. */
final class DerivedFigures {
  private final Deque<Figure> waiting = new ArrayDeque<>();

  private DerivedFigures() {}

  static List<Figure> of(Evaluation evaluation) {
    DerivedFigures walk = new DerivedFigures();
    evaluation.analysis().ifPresent(analysis -> walk.add(DesignKeys.DESIGN, analysis));
    evaluation.findings().forEach(finding -> walk.waiting.addAll(finding.outcome().working()));
    Set<Figure> found = new LinkedHashSet<>();
    while (!walk.waiting.isEmpty()) {
      Figure figure = walk.waiting.poll();
      if (figure.origin() instanceof Origin.Derived derived && found.add(figure)) {
        derived.terms().forEach(term -> walk.waiting.add(term.figure()));
      }
    }
    return found.stream().filter(Figure::isKnown).toList();
  }

  private <R> void add(ResultGroup<R> group, R results) {
    for (ResultKey<R> key : group.keys()) {
      key.figure(results).ifPresent(waiting::add);
      if (key.type() instanceof ResultType.Nested<R, ?> nested) {
        addParts(nested, results);
      }
    }
  }

  private <R, E> void addParts(ResultType.Nested<R, E> nested, R results) {
    nested.read().apply(results).orElse(List.of()).forEach(part -> add(nested.group(), part));
  }
}
