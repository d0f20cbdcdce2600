package org.volute.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.internal.system.Resistance;
import org.volute.hydraulics.internal.system.SystemCurve;
import org.volute.hydraulics.units.Tolerance;

/** The way from the upstream end of a station's main to the outlet, in one case. */
final class Route {
  /**
   * A crest that needs more head than the outlet and every other crest.
   *
   * @param piece the index of the piece that it lies on
   * @param crest where
   */
  record Governing(int piece, Piece.Crest crest) {}

  final Result<List<Piece>> pieces;

  /** The level that the water must reach at the outlet. */
  final Figure discharge;

  private final SystemCase systemCase;
  private final DesignBasis basis;

  Route(Result<MainLayout> main, Figure discharge, SystemCase systemCase, DesignBasis basis) {
    this.discharge = discharge;
    this.systemCase = systemCase;
    this.basis = basis;
    pieces = main.map(layout -> layout.pieces.get().getFirst().route());
  }

  List<Gap> gaps() {
    return Stream.of(
            pieces.gaps(),
            discharge.result().gaps(),
            Figure.gapsOf(
                pieces.orElse(List.of()).stream()
                    .map(piece -> piece.segment.c(systemCase))
                    .toList()))
        .flatMap(List::stream)
        .toList();
  }

  String name() {
    return pieces.get().getFirst().main.name();
  }

  /**
   * The head over a water level that its upstream end needs, while it carries one flow all along.
   */
  SystemCurve curve(double levelM) {
    List<SystemCurve.Control> controls = new ArrayList<>();
    Resistance passed = Resistance.NONE;
    for (Piece piece : pieces.get()) {
      for (SystemCurve.Control crest :
          systemCase.siphons()
              ? List.<SystemCurve.Control>of()
              : piece.controls(systemCase, basis)) {
        controls.add(
            new SystemCurve.Control(crest.liftM() - levelM, passed.plus(crest.resistance())));
      }
      passed = passed.plus(piece.resistance(systemCase, basis));
    }
    controls.add(new SystemCurve.Control(discharge.si() - levelM, passed));
    return new SystemCurve(controls);
  }

  Optional<Governing> governing(ToDoubleFunction<Piece> totalM3s) {
    Optional<Governing> governing = Optional.empty();
    double gradeM = discharge.si();
    for (int i = pieces.get().size() - 1; i >= 0; i--) {
      Piece piece = pieces.get().get(i);
      gradeM += piece.resistance(systemCase, basis).lossM(totalM3s.applyAsDouble(piece));
      List<SystemCurve.Control> controls = piece.controls(systemCase, basis);
      for (int crest = 0; crest < controls.size(); crest++) {
        double overCrestM = controls.get(crest).headM(totalM3s.applyAsDouble(piece));
        if (Tolerance.compare(overCrestM, gradeM) > 0) {
          gradeM = overCrestM;
          governing = Optional.of(new Governing(i, piece.crests.get(crest)));
        }
      }
    }
    return governing;
  }

  List<Text> assumptions() {
    return pieces.get().stream()
        .map(piece -> piece.main)
        .distinct()
        .flatMap(main -> main.assumptions().stream())
        .toList();
  }
}
