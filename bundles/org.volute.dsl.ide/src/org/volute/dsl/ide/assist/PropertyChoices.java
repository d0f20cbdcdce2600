package org.volute.dsl.ide.assist;

import static org.volute.model.lift.LiftPackage.Literals.DISPOSITION__RULE;
import static org.volute.model.lift.LiftPackage.Literals.FITTING__KIND;
import static org.volute.model.lift.LiftPackage.Literals.LOAD__SOURCE;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__MATERIAL;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__WALL_CLASS;
import static org.volute.model.lift.LiftPackage.Literals.PROJECT__STANDARDS;
import static org.volute.model.lift.LiftPackage.Literals.REACH__AS_BUILT;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.volute.dsl.edit.DesignSource;
import org.volute.dsl.syntax.LiftScopes;
import org.volute.hydraulics.catalog.FittingCatalog;
import org.volute.hydraulics.catalog.PipeCatalog;
import org.volute.model.lift.Design;
import org.volute.model.lift.LiftPackage;
import org.volute.model.lift.Named;
import org.volute.model.lift.Project;
import org.volute.model.values.LoadCounts;
import org.volute.model.values.Property;
import org.volute.rules.Fact;
import org.volute.rules.Rule;
import org.volute.rules.packs.InstalledPack;
import org.volute.rules.packs.InstalledPacks;

/** The values that a property can take, for completion and for the lists in forms. */
public final class PropertyChoices {
  private final InstalledPacks packs;
  private final Design design;
  private final Path file;

  /**
   * The packs must include those that the design brings. The design supplies the names of elements.
   */
  public PropertyChoices(InstalledPacks packs, DesignSource source) {
    this.packs = packs;
    design = source.model();
    file = source.file();
  }

  /** Whether a feature is chosen from a list, though that may be empty for now. */
  public static boolean exist(EStructuralFeature feature) {
    return feature.getEType() instanceof EEnum
        || feature instanceof EReference reference && !reference.isContainment()
        || Set.of(
                PROJECT__STANDARDS,
                PIPE__MATERIAL,
                PIPE__WALL_CLASS,
                FITTING__KIND,
                LOAD__SOURCE,
                REACH__AS_BUILT,
                DISPOSITION__RULE)
            .contains(feature);
  }

  /** The choices for a feature of a kind of element, given the element's other values. */
  public List<Suggestion> of(
      EClass type, EStructuralFeature feature, Function<EStructuralFeature, String> others) {
    if (feature.getEType() instanceof EEnum words) {
      return Suggestion.plain(words.getELiterals().stream().map(EEnumLiteral::getLiteral).toList());
    }
    if (feature instanceof EReference reference) {
      return reference.isContainment() || design.eResource() == null
          ? List.of()
          : Suggestion.plain(
              LiftScopes.visible(design, reference).stream().map(Named::getName).toList());
    }
    if (feature == PIPE__WALL_CLASS) {
      return Suggestion.plain(
          PipeCatalog.family(others.apply(PIPE__MATERIAL))
              .map(family -> family.classes().keySet())
              .orElse(Set.of()));
    }
    return feature == DISPOSITION__RULE
        ? rules(type == LiftPackage.Literals.REVIEW)
        : listed(feature);
  }

  private List<Suggestion> listed(EStructuralFeature feature) {
    if (feature == PROJECT__STANDARDS) {
      return new StandardsBeside(file, packs).choices();
    }
    if (feature == PIPE__MATERIAL) {
      return PipeCatalog.families().stream()
          .map(family -> new Suggestion(family.id(), family.material().description()))
          .toList();
    }
    if (feature == REACH__AS_BUILT) {
      return Suggestion.plain(List.of(new Property(feature).keyword()));
    }
    if (feature == FITTING__KIND) {
      return FittingCatalog.entries().stream()
          .map(entry -> new Suggestion(entry.id(), ""))
          .toList();
    }
    return feature == LOAD__SOURCE
        ? Suggestion.plain(
            Stream.concat(LoadCounts.SOURCES.stream(), Stream.of("gpd", "m3/d")).toList())
        : List.of();
  }

  private List<Suggestion> rules(boolean manual) {
    return standard()
        .map(InstalledPack::rules)
        .orElseGet(() -> List.copyOf(packs.rules().values()))
        .stream()
        .filter(rule -> rule.scope().isPresent())
        .filter(rule -> manual ? rule.acceptsReview() : rule.kind() != Rule.Kind.MANUAL)
        .map(rule -> new Suggestion(rule.id(), rule.clause() + ": " + rule.summary()))
        .toList();
  }

  /** The facts of the design's standard, or all that are known if it names none. */
  public List<Fact> facts() {
    return standard()
        .map(InstalledPack::facts)
        .orElseGet(() -> List.copyOf(packs.facts().values()));
  }

  private Optional<InstalledPack> standard() {
    return Optional.ofNullable(design.getProject())
        .map(Project::getStandards)
        .map(new StandardsBeside(file, packs)::idsOf)
        .flatMap(packs::together);
  }
}
