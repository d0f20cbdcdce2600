package org.volute.analysis.internal.pump;

import static org.volute.model.lift.LiftPackage.Literals.IMPELLER__BEST_EFFICIENCY;
import static org.volute.model.lift.LiftPackage.Literals.IMPELLER__CURVE;
import static org.volute.model.lift.LiftPackage.Literals.IMPELLER__DIAMETER;
import static org.volute.model.lift.LiftPackage.Literals.PUMP_SET__TRIM;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__BEST_EFFICIENCY;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__CURVE;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__IMPELLERS;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__MAX_IMPELLER;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__MIN_IMPELLER;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__PREFERRED;
import static org.volute.model.lift.LiftPackage.Literals.REGION__GREATEST;
import static org.volute.model.lift.LiftPackage.Literals.REGION__LEAST;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.eclipse.emf.ecore.EReference;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.internal.input.StatedValues;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.lift.Impeller;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Pump;
import org.volute.model.lift.Region;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.Property;

/** A maker's curves for one pump, and the curve that they give for any impeller. */
final class PumpDataSheet {
  /**
   * The affinity laws for a trim are trusted up to about this cut (Hydraulic Institute practice).
   */
  private static final double TRUSTED_CUT = 0.1;

  private record ListedImpeller(Figure diameter, Result<TabulatedCurve> curve) {}

  final StatedValues stated;
  private final Pump pump;
  private final List<ListedImpeller> impellers;

  PumpDataSheet(Pump pump, AnalysisContext context) {
    this.pump = pump;
    stated = context.readNamed(pump, "pump");
    impellers =
        pump.getImpellers().stream()
            .map(this::listed)
            .sorted(Comparator.comparingDouble(each -> each.diameter().si()))
            .toList();
  }

  private ListedImpeller listed(Impeller impeller) {
    String where =
        "impeller " + MeasureReader.text(impeller.getDiameter()) + " of " + pump.getName();
    StatedValues block = stated.context().read(impeller, where).of(pump.getName());
    return new ListedImpeller(
        block.get(IMPELLER__DIAMETER),
        CurveReader.read(pump.getName(), block, IMPELLER__CURVE, IMPELLER__BEST_EFFICIENCY));
  }

  List<Figure> listed() {
    return impellers.stream().map(ListedImpeller::diameter).toList();
  }

  /**
   * The impeller diameter of a {@code pumps} line, which need not state it if only one is listed.
   */
  Figure trim(StatedValues line) {
    return impellers.isEmpty()
        ? unlisted()
        : line.find(PUMP_SET__TRIM)
            .orElseGet(
                () -> impellers.size() == 1 ? listed().getFirst() : line.absent(PUMP_SET__TRIM));
  }

  Figure least() {
    return bound(PUMP__MIN_IMPELLER, listed(), "smallest");
  }

  Figure greatest() {
    return bound(PUMP__MAX_IMPELLER, listed().reversed(), "largest");
  }

  private Figure bound(EReference feature, List<Figure> fromThatEnd, String word) {
    return impellers.isEmpty()
        ? unlisted()
        : stated.orAssume(
            feature,
            fromThatEnd.getFirst().value(),
            "The " + word + " impeller on offer is the " + word + " that is listed, {}.");
  }

  private Figure unlisted() {
    Text advice =
        Text.of(
            "Put each of the maker's curves for {} in a block like: impeller 13 in { curve { ... } }.",
            pump.getName());
    List<Gap> gaps = stated.missing(PUMP__IMPELLERS, advice).gaps();
    return Figure.unknown("Impeller diameter" + stated.suffix(), Kind.DIAMETER, gaps);
  }

  /** The pump's only curve, or the curve for a diameter if the pump lists impellers. */
  Result<TabulatedCurve> installed(Figure trim) {
    return impellers.isEmpty()
        ? CurveReader.read(pump.getName(), stated, PUMP__CURVE, PUMP__BEST_EFFICIENCY)
        : curve(trim);
  }

  /** The curve for any diameter. Between two listed impellers, both are scaled and blended. */
  Result<TabulatedCurve> curve(Figure trim) {
    return Result.attempt(() -> interpolated(trim));
  }

  private TabulatedCurve interpolated(Figure trim) {
    Quantity size = trim.value();
    ListedImpeller below = null;
    ListedImpeller above = null;
    for (ListedImpeller each : impellers) {
      int order = each.diameter().value().compareWith(size);
      below = order <= 0 ? each : below;
      above = order >= 0 && above == null ? each : above;
    }
    if (below == null || above == null) {
      return extrapolated(below == null ? impellers.getFirst() : below, trim);
    }
    if (below == above) {
      return below.curve().get();
    }
    double lowM = below.diameter().si();
    double share = (size.si() - lowM) / (above.diameter().si() - lowM);
    return DerivedCurves.toward(
        scaled("Ratio to the smaller impeller", below, trim, List.of()),
        scaled("Ratio to the larger impeller", above, trim, List.of()),
        share);
  }

  private TabulatedCurve extrapolated(ListedImpeller nearest, Figure trim) {
    boolean trusted = Math.abs(trim.si() / nearest.diameter().si() - 1) <= TRUSTED_CUT;
    Text assumption =
        Text.of(
            "No listed impellers of {} lie on both sides of {}, so its curve is scaled from {} by the affinity laws{}.",
            pump.getName(),
            trim,
            nearest.diameter(),
            trusted ? "" : ", past the 10% for which they are trusted");
    return scaled("Trim ratio", nearest, trim, List.of(assumption));
  }

  private static TabulatedCurve scaled(
      String label, ListedImpeller listed, Figure trim, List<Text> assumptions) {
    return DerivedCurves.trimmed(
        listed.curve().get(),
        Formula.of(label, Kind.RATIO, "d / D")
            .with("d", trim)
            .with("D", listed.diameter())
            .assuming(assumptions)
            .compute(() -> trim.si() / listed.diameter().si()));
  }

  /**
   * An operating region. The preferred one defaults to the basis's; the allowable has no default.
   */
  DesignBasis.Band region(EReference feature) {
    if (pump.eGet(feature) instanceof Region region) {
      String where = "the '" + new Property(feature).keyword() + "' line of " + pump.getName();
      StatedValues block = stated.context().read(region, where);
      Function<EReference, Figure> end =
          which -> {
            String label =
                (which == REGION__LEAST ? "Lower" : "Upper")
                    + " end of the "
                    + new Property(feature).label().toLowerCase(Locale.ROOT);
            return region.eGet(which) instanceof Measure share
                ? stated.context().stated(label, MeasureReader.read(share), share)
                : block.absent(which);
          };
      return new DesignBasis.Band(end.apply(REGION__LEAST), end.apply(REGION__GREATEST));
    }
    Figure unknown =
        Figure.unknown(new Property(feature).label(), Kind.PERCENT, stated.missing(feature).gaps());
    return feature == PUMP__PREFERRED
        ? stated.context().basis().preferredRange()
        : new DesignBasis.Band(unknown, unknown);
  }
}
