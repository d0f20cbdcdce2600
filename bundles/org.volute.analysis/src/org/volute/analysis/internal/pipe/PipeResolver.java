package org.volute.analysis.internal.pipe;

import static org.volute.model.lift.LiftPackage.Literals.FITTING__COUNT;
import static org.volute.model.lift.LiftPackage.Literals.FITTING__K;
import static org.volute.model.lift.LiftPackage.Literals.FITTING__LENGTH;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__AGED_C;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__BORE;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__C;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__LENGTH;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__LINING;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__MATERIAL;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__NEW_C;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__RATING;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__ROUGHNESS;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__SIZE;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__SURGE_ALLOWANCE;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__WALL;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__WALL_CLASS;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.internal.input.StatedValues;
import org.volute.analysis.results.FittingResults;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.catalog.FittingCatalog;
import org.volute.hydraulics.catalog.PipeFamily;
import org.volute.hydraulics.catalog.PipeSize;
import org.volute.hydraulics.pipe.Material;
import org.volute.hydraulics.text.Decimals;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.lift.Fitting;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Piping;
import org.volute.model.source.Place;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.PipeLookup;

/** Resolves a design's pipes against the catalog and the basis. */
public final class PipeResolver {
  private static final Pattern NAMES_EXIT = Pattern.compile("(?i).*\\bexit\\b.*");

  /**
   * A maker's valve may have a lower K than the usual figure, but not under this fraction of it.
   */
  private static final double LEAST_VALVE_SHARE = 0.125;

  private PipeResolver() {}

  /** The pipes of a block, named after it. An extra K, if any, is added to the last. */
  public static List<PipeWithFittings> of(
      @Nullable Piping piping, String blockName, List<Figure> extraExit, AnalysisContext context) {
    List<Pipe> written = piping == null ? List.of() : piping.getPipes();
    List<PipeWithFittings> pipes = new ArrayList<>();
    for (Pipe pipe : written) {
      int number = pipes.size() + 1;
      String name = written.size() == 1 ? blockName : blockName + " pipe " + number;
      pipes.add(of(pipe, name, number == written.size() ? extraExit : List.of(), context));
    }
    return List.copyOf(pipes);
  }

  /** The exit loss that the standard adds to the pipe at an outlet, unless that pipe lists one. */
  static List<Figure> addedExit(Pipe last, AnalysisContext context) {
    if (!context.basis().addsMissingExit()
        || last.getFittings().stream().anyMatch(PipeResolver::isExit)) {
      return List.of();
    }
    Quantity k = context.basis().fitting(FittingCatalog.EXIT).value();
    return List.of(
        Figure.assumed(
            "K of the exit", k, "The main states no exit loss, so K = {} is added at its outlet."));
  }

  static boolean isExit(Fitting fitting) {
    return NAMES_EXIT.matcher(nameOf(fitting)).matches();
  }

  private static String nameOf(Fitting fitting) {
    return fitting.getKind() == null ? fitting.getLabel() : fitting.getKind();
  }

  public static PipeWithFittings of(
      Pipe pipe, String name, List<Figure> extraExit, AnalysisContext context) {
    List<Figure> ks = new ArrayList<>();
    List<Figure> exits = new ArrayList<>(extraExit);
    List<Figure> lengths = new ArrayList<>();
    for (Fitting fitting : pipe.getFittings()) {
      (fitting.getLength() != null ? lengths : isExit(fitting) ? exits : ks)
          .add(loss(fitting, context));
    }
    PipeResults results = resolve(pipe, name, context);
    if (results.roughness().isPresent()) {
      RoughWall.remarkOnUnused(results, pipe, context);
    }
    return PipeWithFittings.of(
        results,
        results.roughness().map(height -> RoughWall.of(pipe, height, context)),
        List.copyOf(ks),
        List.copyOf(exits),
        List.copyOf(lengths));
  }

  private static Figure loss(Fitting fitting, AnalysisContext context) {
    StatedValues stated = context.read(fitting, nameOf(fitting)).of(nameOf(fitting));
    Figure each =
        stated
            .find(FITTING__LENGTH)
            .or(() -> stated.find(FITTING__K))
            .orElseGet(() -> context.basis().fitting(fitting.getKind()));
    stated.find(FITTING__K).filter(Figure::isKnown).ifPresent(k -> doubtLowK(fitting, k, context));
    if (!stated.has(FITTING__COUNT)) {
      return each;
    }
    Figure count = stated.get(FITTING__COUNT);
    String number = fitting.getCount().getNumber();
    return Formula.of(number + " x " + nameOf(fitting), each.kind(), "n k")
        .with("k", each)
        .with("n", count)
        .compute(() -> count.si() * each.si());
  }

  private static void doubtLowK(Fitting fitting, Figure k, AnalysisContext context) {
    if (fitting.getKind() == null || !fitting.getKind().endsWith("-valve")) {
      return;
    }
    double usual = context.basis().fitting(fitting.getKind()).si();
    if (k.si() < LEAST_VALVE_SHARE * usual) {
      context.remark(
          Diagnostic.warning(
              k.place().orElseThrow(),
              "This K is far under the usual %s for a %s, and makes the pumps look stronger. Check its digits."
                  .formatted(Decimals.format(usual, 2, RoundingMode.HALF_UP), fitting.getKind())));
    }
  }

  public static PipeResults resolve(Pipe pipe, String name, AnalysisContext context) {
    StatedValues stated = context.read(pipe, "the pipe line of " + name).of(name);
    Optional<PipeSize> listed = PipeLookup.listed(pipe);
    Place size = context.place(pipe.getSize());
    Optional<PipeFamily> family = PipeLookup.family(pipe);
    // The material's word stands for the product: its size and class too.
    Place material = context.place(pipe, PIPE__MATERIAL);
    Result<Material> madeOf =
        family
            .map(known -> Result.of(known.material()))
            .orElseGet(() -> stated.unknown("Material", material));
    Figure nominal =
        MeasureReader.isUnknown(pipe.getSize())
            ? stated.get(PIPE__SIZE)
            : Figure.stated("Nominal size of " + name, inches(PipeLookup.nominalIn(pipe)), size);
    List<Gap> unidentified = Gaps.all(nominal.result().gaps(), madeOf.gaps());
    String product = listed.isPresent() ? productName(pipe, family.orElseThrow()) : "";
    Figure wall =
        stated
            .find(PIPE__WALL)
            .or(() -> listed.map(row -> dimension("Wall", product, row, row.wallIn())))
            .orElseGet(() -> unlisted(stated, PIPE__WALL, unidentified));
    Figure rating =
        stated
            .find(PIPE__RATING)
            .or(
                () ->
                    listed
                        .filter(row -> row.ratingPsi().isPresent() && !stated.has(PIPE__WALL))
                        .map(row -> listedRating(row, product)))
            .orElseGet(() -> unlisted(stated, PIPE__RATING, unidentified));
    Figure bore =
        stated
            .find(PIPE__BORE)
            .or(() -> listed.map(row -> bore(row, wall, stated, product).at(size)))
            .orElseGet(
                () ->
                    !unidentified.isEmpty()
                        ? unlisted(stated, PIPE__BORE, unidentified)
                        : Formula.of("Bore of " + name, Kind.DIAMETER, "the nominal size")
                            .withAll(List.of(nominal))
                            .sum());
    Figure outside =
        listed
            .map(row -> dimension("Outside diameter", product, row, row.outsideIn()))
            .orElseGet(
                () ->
                    Formula.of("Outside diameter of " + name, Kind.DIAMETER, "D + 2 t")
                        .with("D", bore)
                        .with("t", wall)
                        .compute(() -> bore.si() + 2 * wall.si()));

    UnaryOperator<Figure> ifBelieved = figure -> context.disputed().ifBelieved(figure, material);
    PipeResults.Product kind =
        new PipeResults.Product(
            madeOf,
            family.map(PipeFamily::id).orElse(pipe.getMaterial()),
            family
                .flatMap(known -> PipeLookup.wallClass(pipe, known))
                .filter(id -> !stated.has(PIPE__WALL)),
            material,
            ifBelieved.apply(outside),
            ifBelieved.apply(ratio(pipe, stated, outside, wall)),
            stated.get(PIPE__LINING));
    return new PipeResults(
        name,
        kind,
        ifBelieved.apply(nominal),
        stated.get(PIPE__LENGTH),
        ifBelieved.apply(bore),
        ifBelieved.apply(wall),
        ownC(stated),
        ifBelieved.apply(rating),
        stated.orZero(PIPE__SURGE_ALLOWANCE),
        pipe.getFittings().stream().map(fitting -> listed(fitting, context)).toList(),
        stated.find(PIPE__ROUGHNESS));
  }

  private static String productName(Pipe pipe, PipeFamily family) {
    return String.join(
        " ",
        Decimals.format(family.designation(PipeLookup.nominalIn(pipe)), 2, RoundingMode.HALF_UP),
        family.sizeUnit().symbol(),
        pipe.getMaterial(),
        pipe.getWallClass());
  }

  /** A value that the catalog does not give. It might, once the size and the material are known. */
  private static Figure unlisted(StatedValues stated, EReference feature, List<Gap> unidentified) {
    Figure absent = stated.absent(feature);
    return unidentified.isEmpty()
        ? absent
        : Figure.unknown(absent.label(), absent.kind(), unidentified);
  }

  private static FittingResults listed(Fitting fitting, AnalysisContext context) {
    StatedValues stated = context.read(fitting, nameOf(fitting)).of(nameOf(fitting));
    return new FittingResults(
        nameOf(fitting),
        stated
            .find(FITTING__COUNT)
            .orElseGet(
                () -> Figure.stated("Count of " + nameOf(fitting), Quantity.of(1), stated.place())),
        stated.place());
  }

  /**
   * The dimension ratio. The class's own number is preferred, since a tabulated wall is rounded.
   */
  private static Figure ratio(Pipe pipe, StatedValues stated, Figure outside, Figure wall) {
    String label = "Dimension ratio" + stated.suffix();
    Figure ratio =
        PipeLookup.classRatio(pipe)
            .filter(number -> !stated.has(PIPE__WALL))
            .map(number -> Figure.cited(label, Quantity.of(number), "its class"))
            .orElseGet(() -> Formula.quotient(label, Kind.RATIO, outside, wall));
    EStructuralFeature word = pipe.getWallClass() == null ? PIPE__MATERIAL : PIPE__WALL_CLASS;
    return ratio.at(stated.context().place(pipe, word));
  }

  private static Map<SystemCase.Role, Figure> ownC(StatedValues stated) {
    Map<SystemCase.Role, Figure> own = new EnumMap<>(SystemCase.Role.class);
    for (SystemCase.Role role : EnumSet.complementOf(EnumSet.of(SystemCase.Role.FITTED))) {
      boolean aged = role == SystemCase.Role.DESIGN || role == SystemCase.Role.HIGH_HEAD;
      stated
          .find(PIPE__C)
          .or(() -> stated.find(aged ? PIPE__AGED_C : PIPE__NEW_C))
          .ifPresent(c -> own.put(role, c));
    }
    return Collections.unmodifiableMap(own);
  }

  private static Figure bore(PipeSize row, Figure wall, StatedValues stated, String product) {
    Figure outside = dimension("Outside diameter", product, row, row.outsideIn());
    boolean lined = row.liningIn() > 0 || stated.has(PIPE__LINING);
    Formula formula =
        Formula.of(
                "Bore" + stated.suffix(), Kind.DIAMETER, lined ? "OD - 2 (t + lining)" : "OD - 2 t")
            .with("OD", outside)
            .with("t", wall);
    if (!lined) {
      return formula.compute(() -> PipeLookup.boreM(outside.si(), wall.si(), 0));
    }
    Figure lining =
        stated.orAssume(
            PIPE__LINING, inches(row.liningIn()), "Ductile iron has a cement lining of {}.");
    return formula
        .with("lining", lining)
        .compute(() -> PipeLookup.boreM(outside.si(), wall.si(), lining.si()));
  }

  private static Figure dimension(String what, String product, PipeSize row, double sizeIn) {
    return listedFigure(what, product, inches(sizeIn), row.dimensionsChecked());
  }

  private static Figure listedRating(PipeSize row, String product) {
    return listedFigure(
        "Rating",
        product,
        Kind.PRESSURE.of(row.ratingPsi().orElseThrow(), Unit.PSI),
        row.ratingChecked());
  }

  private static Figure listedFigure(String what, String product, Quantity value, boolean checked) {
    String label = what + " of " + product;
    return checked
        ? Figure.cited(label, value, "pipe catalog")
        : Figure.assumed(
            label, value, label + " is {}; this was not checked against a published table.");
  }

  private static Quantity inches(double value) {
    return Kind.DIAMETER.of(value, Unit.INCH);
  }
}
