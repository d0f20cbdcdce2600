package org.volute.analysis.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.analysis.Disputed;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Origin;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.internal.Diagnostic;
import org.volute.model.internal.FlowPaths;
import org.volute.model.internal.Locator;
import org.volute.model.internal.Property;
import org.volute.model.source.Place;

/** What every part of the analysis needs: the basis, and the stated values as figures. */
final class Context {
  private final DesignBasis basis;
  private final Locator locator;
  private final FlowPaths paths;
  private final Disputed disputed;
  private final boolean usesStandIns;
  private final Set<Diagnostic> remarks = new LinkedHashSet<>();

  Context(DesignBasis basis, Locator locator, FlowPaths paths) {
    this(basis, locator, paths, Disputed.NONE, false);
  }

  Context(
      DesignBasis basis,
      Locator locator,
      FlowPaths paths,
      Disputed disputed,
      boolean usesStandIns) {
    this.usesStandIns = usesStandIns;
    this.disputed = disputed;
    this.paths = paths;
    this.basis = basis;
    this.locator = locator;
  }

  DesignBasis basis() {
    return basis;
  }

  /** Whether {@link StandIns} take the place of what the design leaves out. */
  boolean usesStandIns() {
    return usesStandIns;
  }

  Disputed disputed() {
    return disputed;
  }

  /** Why what an element states is not believed; empty if it is. */
  List<Gap> disputes(EObject written) {
    return disputed.isEmpty() ? List.of() : disputed.gapsAt(place(written));
  }

  /** A value that the design states; unknown if another contradicts it. */
  Figure stated(String label, Quantity value, EObject written) {
    Place place = place(written);
    return disputed.ifBelieved(Figure.stated(label, value, place), place);
  }

  Place place(EObject element) {
    return locator.of(element);
  }

  Place place(EObject element, EStructuralFeature feature) {
    return locator.of(element, feature);
  }

  void remark(Diagnostic diagnostic) {
    remarks.add(diagnostic);
  }

  List<Diagnostic> remarks() {
    return List.copyOf(remarks);
  }

  /** Reads a block of the design. */
  Stated read(EObject element, String where) {
    return new Stated(this, element, place(element), where, "");
  }

  /** Reads a block that may be left out, in which case its owner is the place to look. */
  Stated readBlock(EObject owner, EReference block, String ownerName) {
    String where = "the '" + new Property(block).keyword() + "' block of " + ownerName;
    return owner.eGet(block) instanceof EObject element
        ? read(element, where)
        : new Stated(this, EcoreUtil.create(block.getEReferenceType()), place(owner), where, "");
  }

  FlowPaths paths() {
    return paths;
  }

  /** A design's own value, or the standard's where that is larger. */
  Optional<Figure> atLeast(Optional<Figure> standard, Optional<Figure> own) {
    return standard.isPresent() && own.isPresent()
        ? Optional.of(
            Formula.of(own.get().label(), own.get().kind(), "the larger of these")
                .withAll(List.of(standard.get(), own.get()))
                .greatest())
        : own.or(() -> standard);
  }

  Figure peaking(Figure standard, Optional<Figure> own) {
    return basis.acceptsOwnPeaking() || standard.origin() instanceof Origin.Assumed
        ? own.orElse(standard)
        : atLeast(Optional.of(standard), own).orElseThrow();
  }
}
