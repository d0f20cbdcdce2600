package org.volute.dsl.edit;

import static java.util.stream.Collectors.joining;
import static org.volute.model.lift.LiftPackage.Literals.DESIGN__PROJECT;
import static org.volute.model.lift.LiftPackage.Literals.DESIGN__SIMULATION;
import static org.volute.model.lift.LiftPackage.Literals.DESIGN__VERSION;
import static org.volute.model.lift.LiftPackage.Literals.IMPELLER__CURVE;
import static org.volute.model.lift.LiftPackage.Literals.INFLOW__SERIES;
import static org.volute.model.lift.LiftPackage.Literals.MAIN__FIRST_STATION;
import static org.volute.model.lift.LiftPackage.Literals.MAIN__PROFILE;
import static org.volute.model.lift.LiftPackage.Literals.PROJECT__COORDINATE_SYSTEM;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__CURVE;
import static org.volute.model.lift.LiftPackage.Literals.SIMULATION__PERIOD;
import static org.volute.model.lift.LiftPackage.Literals.STATION__INFLOW;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.volute.dsl.files.TextFile;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.lift.Design;
import org.volute.model.lift.Impeller;
import org.volute.model.lift.Main;
import org.volute.model.lift.Named;
import org.volute.model.lift.Node;
import org.volute.model.lift.Project;
import org.volute.model.lift.Pump;
import org.volute.model.lift.Station;
import org.volute.model.values.Property;

/**
 * Puts the text of an import into a design. Nothing of the design is deleted: a statement that is
 * replaced stays as a comment.
 */
public final class DesignMerge {
  private static final int MOST_ERRORS = 5;

  private final DesignSource design;
  private final DesignSource imported;

  /**
   * A statement of the design that the import can fill or replace.
   *
   * @param label what choosing it does, as a command
   * @param owner the element that holds the statement, which may not be written yet
   */
  public record Slot(String label, ElementPath owner, EStructuralFeature feature) {}

  /**
   * The edits of the design.
   *
   * @param text the part of the import that they write
   * @param cautions what the user should know before they are made
   */
  public record Merged(List<Edit> edits, String text, List<String> cautions) {}

  /** The imported text must load without errors, with its paths as the design would give them. */
  public DesignMerge(DesignSource design, String importedText) {
    this.design = design;
    imported = DesignSource.of(design.file(), importedText);
  }

  /** Where the import can go, if it is a single curve, profile or flow log. */
  public List<Slot> slots() {
    List<Slot> slots = new ArrayList<>();
    Design model = design.model();
    EObject part = soleElement().orElse(imported.model());
    if (part instanceof Pump read && read.getCurve() != null) {
      for (Pump pump : model.getPumps()) {
        String name = "pump " + pump.getName();
        if (pump.getImpellers().isEmpty()) {
          slots.add(slot(ElementPath.of(pump), PUMP__CURVE, "the curve of " + name));
        }
        for (Impeller impeller : pump.getImpellers()) {
          String size = design.text(TextSpan.of(design.locator().of(impeller.getDiameter())));
          slots.add(
              slot(
                  ElementPath.of(impeller),
                  IMPELLER__CURVE,
                  "the curve of the " + size + " impeller of " + name));
        }
      }
    } else if (part instanceof Main read && read.getProfile() != null) {
      for (Main main : model.getMains()) {
        slots.add(
            slot(ElementPath.of(main), MAIN__PROFILE, "the profile of main " + main.getName()));
      }
    } else if (part instanceof Station read
        && read.getInflow() != null
        && read.getInflow().getSeries() != null) {
      for (Station station : model.getStations()) {
        ElementPath path = ElementPath.of(station);
        String name = " of station " + station.getName();
        slots.add(slot(path.child(STATION__INFLOW), INFLOW__SERIES, "only the flow series" + name));
        slots.add(slot(path, STATION__INFLOW, "the whole inflow" + name));
      }
    }
    return slots;
  }

  private Slot slot(ElementPath owner, EStructuralFeature feature, String what) {
    String verb = owner.count(design.model(), feature) > 0 ? "Replace " : "Fill in ";
    return new Slot(verb + what, owner, feature);
  }

  private Optional<EObject> soleElement() {
    List<EObject> named =
        imported.model().eContents().stream().filter(Named.class::isInstance).toList();
    return named.size() == 1 ? Optional.of(named.getFirst()) : Optional.empty();
  }

  /**
   * Adds all that was imported at the end of the design.
   *
   * @throws EditRefusedException if the two cannot be one design
   */
  public Merged add() {
    design.requireWellFormed();
    List<Edit> edits = new ArrayList<>();
    List<String> cautions = new ArrayList<>();
    List<Edit> trims = new ArrayList<>(new NameClashes(design, imported).renames(cautions));
    drop(DESIGN__VERSION, trims);
    mergeCoordinateSystem(edits, cautions);
    if (design.model().getProject() != null) {
      drop(DESIGN__PROJECT, trims);
    }
    if (design.model().getSimulation() != null) {
      drop(DESIGN__SIMULATION, trims);
      tellOfSimulation(cautions);
    }
    String text = Edit.apply(imported.text(), trims).strip().replaceAll("\n{3,}", "\n\n");
    edits.add(appended(text));
    return tried(edits, text, cautions);
  }

  /**
   * Puts the curve, the profile or the log into one of the {@link #slots}.
   *
   * @throws EditRefusedException if the design has a syntax error, or would grow too large
   */
  public Merged fill(Slot slot) {
    design.requireWellFormed();
    List<Edit> edits = new ArrayList<>();
    List<String> cautions = new ArrayList<>();
    EObject part = soleElement().orElseThrow();
    EObject holder = slot.feature() == INFLOW__SERIES ? ((Station) part).getInflow() : part;
    EStructuralFeature read = slot.feature() == IMPELLER__CURVE ? PUMP__CURVE : slot.feature();
    String text = remarks() + statement(holder, read);
    edits.add(state(slot.owner(), slot.feature(), text));
    if (slot.owner().count(design.model(), slot.feature()) > 0) {
      cautions.add("What is replaced stays in the text as a comment.");
    }
    if (part instanceof Main main && main.getFirstStation() != null) {
      edits.add(state(slot.owner(), MAIN__FIRST_STATION, statement(main, MAIN__FIRST_STATION)));
    }
    String passed =
        holder.eContents().stream()
            .map(EObject::eContainingFeature)
            .filter(
                other -> other != read && other != MAIN__FIRST_STATION && read != STATION__INFLOW)
            .map(other -> Spelling.quote(new Property(other).keyword()))
            .distinct()
            .collect(joining(", "));
    if (!passed.isEmpty()) {
      cautions.add("These imported lines are not taken: " + passed + ".");
    }
    if (imported.model().getSimulation() != null && design.model().getSimulation() == null) {
      edits.add(appended(statement(imported.model(), DESIGN__SIMULATION)));
      cautions.add("The design also gains a simulation that runs through the whole log.");
    } else {
      tellOfSimulation(cautions);
    }
    return tried(edits, text.replace("\t", "  "), cautions);
  }

  private void mergeCoordinateSystem(List<Edit> edits, List<String> cautions) {
    Optional<String> own = systemOf(design);
    Optional<String> read = systemOf(imported);
    if (own.isPresent() && read.isPresent()) {
      if (!own.get().replace(" ", "").equalsIgnoreCase(read.get().replace(" ", ""))) {
        throw new EditRefusedException(
            "The design's coordinates are in %s, and those of the import are in %s. Only a map layer can be converted to the design's system. Export any other file again in that system, or import it into a new file."
                .formatted(own.get(), read.get()));
      }
    } else if (read.isPresent()) {
      if (design.model().getProject() != null) {
        edits.add(
            state(
                ElementPath.ROOT.child(DESIGN__PROJECT),
                PROJECT__COORDINATE_SYSTEM,
                statement(imported.model().getProject(), PROJECT__COORDINATE_SYSTEM)));
      }
      if (hasCoordinates(design)) {
        cautions.add(
            "The design names no coordinate system, so its own coordinates will be taken to be in "
                + read.get()
                + " too.");
      }
    } else if (hasCoordinates(imported) && (own.isPresent() || hasCoordinates(design))) {
      cautions.add(
          "The import names no coordinate system, so its coordinates will be taken to be in "
              + own.orElse("that of the design")
              + ".");
    }
  }

  private static Optional<String> systemOf(DesignSource source) {
    return Optional.ofNullable(source.model().getProject()).map(Project::getCoordinateSystem);
  }

  private static boolean hasCoordinates(DesignSource source) {
    return source.model().getMains().stream().anyMatch(main -> main.getRoute() != null)
        || EcoreUtil2.getAllContentsOfType(source.model(), Node.class).stream()
            .anyMatch(node -> node.getEasting() != null);
  }

  private void tellOfSimulation(List<String> cautions) {
    String period =
        imported.value(ElementPath.ROOT.child(DESIGN__SIMULATION), SIMULATION__PERIOD, 0);
    if (!period.isEmpty()) {
      cautions.add(
          "The design keeps its own simulation. To run through the whole log, set its period to "
              + period
              + ".");
    }
  }

  private void drop(EStructuralFeature feature, List<Edit> trims) {
    phrases(imported, imported.model(), feature).forEach(span -> trims.add(span.replacedBy("")));
  }

  private static List<TextSpan> phrases(
      DesignSource source, EObject element, EStructuralFeature feature) {
    return source.phrases(element, FeatureSyntax.of(element.eClass(), feature));
  }

  /** The comments that stand above the first imported block. */
  private String remarks() {
    return imported
        .text()
        .lines()
        .takeWhile(line -> !line.endsWith("{") || line.startsWith("//"))
        .filter(line -> line.startsWith("//"))
        .map(line -> line + "\n")
        .collect(joining());
  }

  private String statement(EObject element, EStructuralFeature feature) {
    return new StatementLayout(imported).outdented(phrases(imported, element, feature).getLast());
  }

  private Edit state(ElementPath owner, EStructuralFeature feature, String lines) {
    StatementLayout layout = new StatementLayout(design);
    return owner.count(design.model(), feature) > 0
        ? layout.supersede(
            phrases(design, owner.nearestIn(design.model()), feature).getLast(), lines)
        : layout.insert(owner, FeatureSyntax.of(owner.type(), feature), lines);
  }

  private Edit appended(String lines) {
    String text = design.text();
    String gap = text.isBlank() ? "" : text.endsWith("\n") ? "\n" : "\n\n";
    return Edit.insert(text.length(), new StatementLayout(design).laidOut(gap + lines + "\n", ""));
  }

  /** Loads the result, and adds the errors that the design did not have to the cautions. */
  private Merged tried(List<Edit> edits, String written, List<String> cautions) {
    String text = Edit.apply(design.text(), edits);
    if (text.getBytes(StandardCharsets.UTF_8).length > TextFile.MOST_BYTES) {
      throw new EditRefusedException(
          "The design would be over the limit of 4 MB. Import a part of the file, or import it into a new file.");
    }
    DesignSource after = DesignSource.of(design.file(), text);
    if (after.syntaxError().isPresent()) {
      throw new EditRefusedException(
          "The design could not be read with this import in it. "
              + after.syntaxError().get().message());
    }
    Set<String> known = new HashSet<>();
    design.errors().forEach(error -> known.add(withoutLines(error)));
    after.errors().stream()
        .filter(error -> known.add(withoutLines(error)))
        .limit(MOST_ERRORS)
        .forEach(
            error -> cautions.add("The design will have an error to correct: " + error.message()));
    return new Merged(List.copyOf(edits), written, List.copyOf(cautions));
  }

  private static String withoutLines(Diagnostic error) {
    return error.message().replaceAll("(line |:)\\d+", "");
  }
}
