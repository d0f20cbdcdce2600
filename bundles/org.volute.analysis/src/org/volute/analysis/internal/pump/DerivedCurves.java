package org.volute.analysis.internal.pump;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Gap;
import org.volute.hydraulics.pump.MonotoneCubic;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.values.TableColumn;

/** Makes one pump curve from others: at another speed, with another impeller, or in series. */
final class DerivedCurves {

  private DerivedCurves() {}

  /**
   * Scales by the affinity laws: flow with speed, head and NPSH with its square, power its cube.
   */
  static TabulatedCurve atSpeed(TabulatedCurve curve, Figure share) {
    return scaled(curve, share, true);
  }

  /** Scales like {@link #atSpeed}, except for NPSH, since a trim leaves the eye as it was. */
  static TabulatedCurve trimmed(TabulatedCurve curve, Figure ratio) {
    return scaled(curve, ratio, false);
  }

  private static TabulatedCurve scaled(TabulatedCurve curve, Figure ratio, boolean withSuction) {
    double r = ratio.si();
    Map<TableColumn, MonotoneCubic> scaled = new EnumMap<>(curve.columns);
    scaled.replaceAll(
        (heading, column) ->
            switch (heading) {
              case HEAD -> column.scaled(r, r * r);
              case POWER -> column.scaled(r, r * r * r);
              case NPSHR -> withSuction ? column.scaled(r, r * r) : column;
              default -> column.scaled(r, 1);
            });
    return new TabulatedCurve(
        curve.model,
        curve.place,
        scaled,
        curve.disputes,
        own ->
            Figures.product(
                "Best-efficiency flow of " + curve.model, Kind.FLOW, "Q", curve.best, "r", ratio),
        curve.derivation.scaledBy(ratio));
  }

  /** Interpolates toward another curve, in the columns and at the flows that both have. */
  static TabulatedCurve toward(TabulatedCurve curve, TabulatedCurve other, double share) {
    Map<TableColumn, MonotoneCubic> blended = new EnumMap<>(TableColumn.class);
    curve.columns.forEach(
        (heading, column) ->
            Optional.ofNullable(other.columns.get(heading))
                .flatMap(far -> column.toward(far, share))
                .ifPresent(between -> blended.put(heading, between)));
    if (!blended.containsKey(TableColumn.HEAD)) {
      return Gaps.failMissing(
          curve.place,
          "Extend the curves of {}: its impellers have no range of flow in common.",
          curve.model);
    }
    return new TabulatedCurve(
        curve.model,
        curve.place,
        blended,
        curve.disputes.isEmpty() ? other.disputes : curve.disputes,
        own ->
            Formula.of("Best-efficiency flow of " + curve.model, Kind.FLOW, "a + s (b - a)")
                .with("a", curve.best)
                .with("b", other.best)
                .with(
                    "s",
                    Figure.cited(
                        "Share of the step between the impellers",
                        Quantity.of(share),
                        "their diameters"))
                .compute(() -> curve.best.si() + share * (other.best.si() - curve.best.si())),
        curve.derivation.and(other.derivation));
  }

  /** The curve of identical pumps in series, whose heads add. */
  static TabulatedCurve inSeries(TabulatedCurve curve, Figure count) {
    Map<TableColumn, MonotoneCubic> train = new EnumMap<>(curve.columns);
    train.put(TableColumn.HEAD, curve.head().scaled(1, count.si()));
    return new TabulatedCurve(
        curve.model,
        curve.place,
        train,
        curve.disputes,
        own -> curve.best,
        curve.derivation.and(
            new TabulatedCurve.Derivation(List.of(count), (int) count.si(), List.of())));
  }

  /**
   * The curve of a pump and an unlike one in series, whose heads add. The NPSH is the first pump's.
   * The gaps say why the two have no one power, efficiency or best-efficiency flow.
   */
  static TabulatedCurve boostedBy(
      TabulatedCurve curve, TabulatedCurve booster, String name, List<Gap> ofEachStage) {
    Map<TableColumn, MonotoneCubic> train = new EnumMap<>(curve.columns);
    Map<TableColumn, List<Gap>> unknown = new HashMap<>(curve.disputes);
    for (TableColumn heading : List.of(TableColumn.EFFICIENCY, TableColumn.POWER)) {
      train.remove(heading);
      unknown.put(heading, ofEachStage);
    }
    Optional<MonotoneCubic> mean = curve.head().toward(booster.head(), 0.5);
    if (mean.isEmpty()) {
      return Gaps.failMissing(
          curve.place, "Extend the curves of {}: they have no range of flow in common.", name);
    }
    train.put(TableColumn.HEAD, mean.get().scaled(1, 2));
    return new TabulatedCurve(
        name,
        curve.place,
        train,
        unknown,
        own -> Figure.unknown(curve.best.label(), Kind.FLOW, ofEachStage),
        curve.derivation.and(booster.derivation));
  }
}
