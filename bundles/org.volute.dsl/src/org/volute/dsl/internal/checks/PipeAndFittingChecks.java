package org.volute.dsl.internal.checks;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.volute.hydraulics.catalog.FittingCatalog;
import org.volute.hydraulics.catalog.PipeCatalog;
import org.volute.hydraulics.catalog.PipeFamily;
import org.volute.hydraulics.catalog.PipeSize;
import org.volute.hydraulics.pipe.Material;
import org.volute.hydraulics.text.Decimals;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.lift.Fitting;
import org.volute.model.lift.LiftPackage;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Reach;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.PipeLookup;

/** Checks that a pipe has a bore, from the catalog or stated, and that a fitting has one loss. */
final class PipeAndFittingChecks {
  /** A stated bore that differs from the nominal size by more than this factor is a typo. */
  private static final double WIDEST_BORE_RATIO = 2;

  /** The catalog knows nothing of how these materials behave under pressure. */
  private static final Set<Material> GRAVITY_ONLY =
      Set.of(Material.CORRUGATED_METAL, Material.BRICK, Material.ABS, Material.CURED_IN_PLACE);

  private PipeAndFittingChecks() {}

  static void check(Pipe pipe, ErrorCollector errors) {
    if (pipe.getC() != null && (pipe.getNewC() != null || pipe.getAgedC() != null)) {
      errors.error(
          pipe.getC(), "A pipe has one 'c' for every case, or 'c-new' and 'c-aged'. Keep one way.");
    }
    Optional<PipeFamily> family = PipeLookup.family(pipe);
    String sizeUnit = pipe.getSize().getUnit();
    if (PipeLookup.lacksMaterial(pipe)) {
      if (MeasureReader.readIfValid(pipe.getSize()).isPresent()) {
        checkBore(pipe, errors);
      }
    } else if (family.isEmpty()) {
      // Without a unit on the size, the material is read as one; that error says enough.
      if (sizeUnit == null || PipeCatalog.family(sizeUnit).isEmpty()) {
        List<String> known = PipeCatalog.families().stream().map(PipeFamily::id).toList();
        String problem = Spelling.quote(pipe.getMaterial()) + " is not a known pipe material.";
        errors.unknown(
            pipe, LiftPackage.Literals.PIPE__MATERIAL, problem, pipe.getMaterial(), known);
      }
    } else if (GRAVITY_ONLY.contains(family.get().material())
        && !(pipe.eContainer() instanceof Reach)) {
      errors.error(
          pipe,
          "Only a gravity sewer can be of %s.".formatted(family.get().material().description()));
    } else if (MeasureReader.isUnknown(pipe.getSize())) {
      if (pipe.getWallClass() != null && PipeLookup.wallClass(pipe, family.get()).isEmpty()) {
        checkClass(pipe, family.get(), errors);
      }
    } else if (MeasureReader.readIfValid(pipe.getSize()).isPresent()) {
      checkClass(pipe, family.get(), errors);
      checkBore(pipe, errors);
    }
  }

  private static void checkClass(Pipe pipe, PipeFamily family, ErrorCollector errors) {
    Set<String> classes = family.classes().keySet();
    Optional<String> wallClass = PipeLookup.wallClass(pipe, family);
    if (pipe.getWallClass() != null && wallClass.isEmpty()) {
      String problem =
          "The catalog has no class %s of %s."
              .formatted(Spelling.quote(pipe.getWallClass()), family.id());
      errors.unknown(
          pipe, LiftPackage.Literals.PIPE__WALL_CLASS, problem, pipe.getWallClass(), classes);
    } else if (pipe.getBore() == null
        && wallClass.isEmpty()
        && !(pipe.eContainer() instanceof Reach)) {
      String byClass = classes.isEmpty() ? "" : ", or add a class: " + Spelling.either(classes);
      errors.incomplete(
          pipe, "This pipe has no bore. State it, as in 'bore 6.09 in'" + byClass + ".");
    } else if (pipe.getBore() == null
        && wallClass.isPresent()
        && PipeLookup.listed(pipe).isEmpty()) {
      List<String> sizes =
          family.classes().get(wallClass.get()).keySet().stream()
              .map(size -> Decimals.format(family.designation(size), 2, RoundingMode.HALF_UP))
              .toList();
      errors.error(
          pipe.getSize(),
          "The catalog has no %s %s in this size. Use %s %s, or state the bore."
              .formatted(
                  family.id(),
                  wallClass.get(),
                  Spelling.either(sizes),
                  family.sizeUnit().symbol()));
    }
  }

  private static void checkBore(Pipe pipe, ErrorCollector errors) {
    double nominalM = Unit.INCH.toSi(PipeLookup.nominalIn(pipe));
    Optional<Quantity> stated = MeasureReader.readIfValid(pipe.getBore());
    Optional<PipeSize> listed = PipeLookup.listed(pipe);
    if (stated.isPresent()) {
      double ratio = stated.get().si() / nominalM;
      if (ratio > WIDEST_BORE_RATIO || ratio < 1 / WIDEST_BORE_RATIO) {
        errors.error(
            pipe.getBore(),
            "This bore cannot belong to a pipe of " + MeasureReader.text(pipe.getSize()) + ".");
      }
    } else if (listed.isPresent()) {
      double wallM = MeasureReader.siOr(pipe.getWall(), Unit.INCH.toSi(listed.get().wallIn()));
      double liningM =
          MeasureReader.siOr(pipe.getLining(), Unit.INCH.toSi(listed.get().liningIn()));
      if (PipeLookup.boreM(Unit.INCH.toSi(listed.get().outsideIn()), wallM, liningM)
          < nominalM / WIDEST_BORE_RATIO) {
        errors.error(pipe, "The stated wall and lining leave this pipe too little bore.");
      }
    }
  }

  static void check(Fitting fitting, ErrorCollector errors) {
    String kind = fitting.getKind();
    if (kind != null && FittingCatalog.find(kind).isEmpty()) {
      List<String> known = FittingCatalog.entries().stream().map(FittingCatalog.Entry::id).toList();
      String problem =
          "The catalog has no fitting "
              + Spelling.quote(kind)
              + "; any other is written like: fitting \"strainer\" k 0.8.";
      errors.unknown(fitting, LiftPackage.Literals.FITTING__KIND, problem, kind, known);
    }
    if (fitting.getK() != null && fitting.getLength() != null) {
      errors.error(
          fitting.getLength(), "A fitting has a K or an equivalent length, not both. Keep one.");
    } else if (kind == null && fitting.getK() == null && fitting.getLength() == null) {
      errors.incomplete(
          fitting, "This fitting has no loss. Add one, as in 'k 0.3' or 'length 12 ft'.");
    }
  }
}
