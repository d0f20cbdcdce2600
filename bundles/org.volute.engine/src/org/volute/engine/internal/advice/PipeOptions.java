package org.volute.engine.internal.advice;

import static org.volute.model.lift.LiftPackage.Literals.PIPE__BORE;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__RATING;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__WALL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.volute.hydraulics.catalog.PipeCatalog;
import org.volute.hydraulics.catalog.PipeFamily;
import org.volute.hydraulics.catalog.PipeSize;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Locator;
import org.volute.model.lift.Main;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Zone;
import org.volute.model.topology.FlowPaths;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.PipeLookup;
import org.volute.model.values.Property;

/** The pipes that can be bought in the place of one, and the pipes that should change with it. */
record PipeOptions(Locator locator, FlowPaths paths) {
  /** The trade sizes, in inches, of a material that the catalog does not list. */
  private static final List<Double> PRESSURE_SIZES =
      List.of(1.25, 1.5, 2., 2.5, 3., 4., 6., 8., 10., 12., 14., 16., 18., 20., 24., 30., 36.);

  private static final List<Double> GRAVITY_SIZES =
      List.of(4., 6., 8., 10., 12., 15., 18., 21., 24., 27., 30., 36.);
  private static final int MOST_DOWNSTREAM = 8;

  private record CatalogPipe(PipeFamily family, String wallClass, double nominalIn, PipeSize size) {
    boolean isRated() {
      return size.ratingPsi().isPresent();
    }

    boolean isLike(CatalogPipe other) {
      return family.id().equals(other.family.id()) && wallClass.equals(other.wallClass);
    }

    double boreIn() {
      return size.outsideIn() - 2 * (size.wallIn() + size.liningIn());
    }
  }

  /** The other sizes, the nearest first: the larger ones if the sign is 1. */
  List<NewPipe> sizes(Pipe pipe, int sign) {
    // A stated surge would understate that of a smaller pipe.
    if (sign < 0 && pipe.eContainer() instanceof Main main && main.getRecurringSurge() != null) {
      return List.of();
    }
    double presentIn = PipeLookup.nominalIn(pipe);
    return likeness(pipe)
        .map(like -> inEachSize(like).map(listed -> as(pipe, listed)))
        .orElseGet(() -> tradeSizes(pipe).stream().map(size -> unlisted(pipe, size)))
        .filter(option -> (option.nominalIn() - presentIn) * sign > 0)
        .filter(option -> sign > 0 || option.nominalIn() >= PipeCatalog.SMALLEST_USUAL_IN)
        .sorted(Comparator.comparingDouble(option -> option.nominalIn() * sign))
        .toList();
  }

  /** The classes with a thicker wall, the thinnest first. */
  List<NewPipe> classes(Pipe pipe) {
    return likeness(pipe).stream()
        .flatMap(
            like ->
                listed(like.family)
                    .filter(other -> other.nominalIn == PipeLookup.nominalIn(pipe))
                    .filter(other -> other.size.wallIn() > like.size.wallIn()))
        .sorted(Comparator.comparingDouble(other -> other.size.wallIn()))
        .map(other -> as(pipe, other))
        .toList();
  }

  /**
   * Returns the plans that install a new pipe. A run of identical pipe changes as one, and a sewer
   * or a zone may also have to enlarge the smaller pipes downstream.
   */
  List<ChangePlan> plans(ChangePlan base, NewPipe option) {
    Pipe pipe = option.pipe();
    ChangePlan run = base.with(option);
    for (EObject beside : pipe.eContainer().eContents()) {
      if (beside instanceof Pipe other && other != pipe && isSameProduct(pipe, other)) {
        List<EReference> dropped = option.dropped().stream().filter(other::eIsSet).toList();
        run =
            run.with(
                new NewPipe(
                    other,
                    nameOf(other),
                    option.nominalIn(),
                    option.family(),
                    option.wallClass(),
                    dropped));
      }
    }
    ChangePlan onward = run;
    for (Pipe below : downstream(pipe).stream().filter(PipeOptions::isKnown).toList()) {
      onward =
          sizes(below, 1).stream()
              .filter(larger -> larger.nominalIn() == option.nominalIn())
              .findFirst()
              .map(onward::with)
              .orElse(onward);
    }
    return Stream.of(run, onward).distinct().toList();
  }

  /** Whether enough is known of a pipe to offer another in its place. */
  static boolean isKnown(Pipe pipe) {
    return PipeLookup.isIdentified(pipe) && !MeasureReader.isUnknown(pipe.getBore());
  }

  private static boolean isSameProduct(Pipe one, Pipe other) {
    return isKnown(other)
        && PipeLookup.nominalIn(one) == PipeLookup.nominalIn(other)
        && one.getMaterial().equalsIgnoreCase(other.getMaterial())
        && Objects.equals(one.getWallClass(), other.getWallClass())
        && MeasureReader.readIfValid(one.getBore())
            .equals(MeasureReader.readIfValid(other.getBore()))
        && MeasureReader.readIfValid(one.getWall())
            .equals(MeasureReader.readIfValid(other.getWall()));
  }

  private List<Pipe> downstream(Pipe pipe) {
    EObject start = pipe.eContainer();
    List<Pipe> pipes = new ArrayList<>();
    EObject next = paths.next(start).orElse(null);
    while (next != null
        && next.eContainer() == start.eContainer()
        && pipes.size() < MOST_DOWNSTREAM) {
      if (next instanceof Reach reach && reach.getPipe() != null) {
        pipes.add(reach.getPipe());
      } else if (next instanceof Zone zone && zone.getPipe() != null) {
        pipes.add(zone.getPipe());
      }
      next = paths.next(next).orElse(null);
    }
    return pipes;
  }

  /**
   * The catalog's pipe that is most like this one. For a pressure pipe with a bore and no class,
   * that is the one of its material, and of no lower rating, whose bore is nearest.
   */
  private static Optional<CatalogPipe> likeness(Pipe pipe) {
    PipeFamily family = PipeLookup.family(pipe).orElseThrow();
    double nominalIn = PipeLookup.nominalIn(pipe);
    Comparator<CatalogPipe> bySize =
        Comparator.comparingDouble(each -> Math.abs(each.nominalIn - nominalIn));
    Optional<String> wallClass = PipeLookup.wallClass(pipe, family);
    if (wallClass.isPresent()) {
      return listed(family).filter(each -> each.wallClass.equals(wallClass.get())).min(bySize);
    }
    if (pipe.eContainer() instanceof Reach) {
      return Optional.empty();
    }
    double boreIn = MeasureReader.read(pipe.getBore()).in(Unit.INCH);
    double ratingPsi =
        MeasureReader.readIfValid(pipe.getRating()).map(p -> p.in(Unit.PSI)).orElse(0.);
    return (family.classes().isEmpty() ? ofMaterial(family) : listed(family))
        .filter(each -> each.size.ratingPsi().orElse(-1) >= Math.floor(ratingPsi))
        .min(bySize.thenComparingDouble(each -> Math.abs(each.boreIn() - boreIn)));
  }

  /** A class of pipe in every size. Sizes beyond its family's come from a similar family. */
  private static Stream<CatalogPipe> inEachSize(CatalogPipe like) {
    List<CatalogPipe> own = listed(like.family).filter(like::isLike).toList();
    List<CatalogPipe> all = new ArrayList<>(own);
    for (CatalogPipe other : ofMaterial(like.family).toList()) {
      if (other.wallClass.equals(like.wallClass)
          && other.isRated() == like.isRated()
          && (other.nominalIn < own.getFirst().nominalIn
              || other.nominalIn > own.getLast().nominalIn)
          && all.stream().noneMatch(each -> each.nominalIn == other.nominalIn)) {
        all.add(other);
      }
    }
    return all.stream();
  }

  private static Stream<CatalogPipe> ofMaterial(PipeFamily family) {
    return PipeCatalog.families().stream()
        .filter(other -> other.material() == family.material() && other.metric() == family.metric())
        .flatMap(PipeOptions::listed);
  }

  private static Stream<CatalogPipe> listed(PipeFamily family) {
    List<CatalogPipe> all = new ArrayList<>();
    family
        .classes()
        .forEach(
            (id, sizes) ->
                sizes.forEach((in, size) -> all.add(new CatalogPipe(family, id, in, size))));
    return all.stream();
  }

  private static List<Double> tradeSizes(Pipe pipe) {
    List<Double> made =
        listed(PipeLookup.family(pipe).orElseThrow())
            .map(CatalogPipe::nominalIn)
            .distinct()
            .toList();
    return !made.isEmpty()
        ? made
        : pipe.eContainer() instanceof Reach ? GRAVITY_SIZES : PRESSURE_SIZES;
  }

  private NewPipe as(Pipe pipe, CatalogPipe listed) {
    PipeFamily family = PipeLookup.family(pipe).orElseThrow();
    boolean sameClass = PipeLookup.wallClass(pipe, family).equals(Optional.of(listed.wallClass));
    List<EReference> dropped = new ArrayList<>(List.of(PIPE__BORE, PIPE__WALL));
    if (!sameClass && listed.isRated()) {
      dropped.add(PIPE__RATING);
    }
    dropped.removeIf(feature -> !pipe.eIsSet(feature));
    return new NewPipe(
        pipe,
        nameOf(pipe),
        listed.nominalIn,
        listed.family.id(),
        Optional.of(sameClass ? pipe.getWallClass() : listed.wallClass),
        List.copyOf(dropped));
  }

  private NewPipe unlisted(Pipe pipe, double nominalIn) {
    return new NewPipe(
        pipe, nameOf(pipe), nominalIn, pipe.getMaterial(), Optional.empty(), List.of());
  }

  private String nameOf(Pipe pipe) {
    String line = " on line " + locator.of(pipe).line();
    return switch (pipe.eContainer()) {
      case Reach reach -> AdjustableValueFinder.nameOf(reach);
      case Zone zone -> "zone " + zone.getName();
      case Main main -> main.getPipes().size() == 1 ? main.getName() : "the pipe" + line;
      default ->
          "the " + new Property(pipe.eContainer().eContainingFeature()).keyword() + " pipe" + line;
    };
  }
}
