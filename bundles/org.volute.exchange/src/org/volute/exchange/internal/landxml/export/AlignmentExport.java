package org.volute.exchange.internal.landxml.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.volute.exchange.internal.landxml.VoluteFeatures;
import org.volute.exchange.internal.plan.PlanLine;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.lift.Fitting;
import org.volute.model.lift.Main;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Table;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.Property;
import org.volute.model.values.TableColumn;

/**
 * Writes a main as an alignment, with its invert as the design profile.
 *
 * @param remarks takes what the file cannot hold
 */
record AlignmentExport(Numbers numbers, Set<String> remarks) {
  /** The line must be the main's, and have true distances. */
  void write(Main main, PlanLine line, boolean schematic, Tag alignments) {
    double firstM = MeasureReader.siOr(main.getFirstStation(), 0);
    String length = numbers.length(line.endM() - line.startM());
    Tag alignment =
        alignments
            .add("Alignment")
            .with("name", main.getName())
            .with("length", length)
            .with("staStart", numbers.length(firstM + line.startM()));
    if (schematic) {
      alignment.with("desc", LandXmlExport.SCHEMATIC);
    }
    Tag geometry = alignment.add("CoordGeom");
    for (int i = 1; i < line.vertices().size(); i++) {
      PlanLine.Vertex start = line.vertices().get(i - 1);
      PlanLine.Vertex end = line.vertices().get(i);
      Tag piece = geometry.add("Line").with("length", numbers.length(end.atM() - start.atM()));
      piece.add("Start").text(numbers.point(start.point()));
      piece.add("End").text(numbers.point(end.point()));
    }
    profile(main, firstM, alignment);
    if (schematic) {
      alignment.mark(VoluteFeatures.SCHEMATIC);
    }
    pipes(main, alignment.feature(VoluteFeatures.MAIN).property("length", length));
  }

  private void profile(Main main, double firstM, Tag alignment) {
    List<List<String>> invert = runs(main.getProfile(), TableColumn.ELEVATION, firstM);
    List<List<String>> ground = runs(main.getProfile(), TableColumn.GROUND, firstM);
    if (invert.size() != 1) {
      remarks.add(
          "%s has no design profile, since %s."
              .formatted(
                  main.getName(),
                  invert.isEmpty() ? "the design gives none" : "its inverts have gaps"));
    }
    if (invert.size() != 1 && ground.isEmpty()) {
      return;
    }
    Tag profile = alignment.add("Profile").with("name", main.getName());
    if (!ground.isEmpty()) {
      Tag surface = profile.add("ProfSurf").with("name", main.getName() + " ground");
      ground.forEach(run -> surface.add("PntList2D").text(String.join(" ", run)));
    }
    if (invert.size() == 1) {
      Tag design = profile.add("ProfAlign").with("name", main.getName() + " invert");
      invert.getFirst().forEach(point -> design.add("PVI").text(point));
    }
  }

  /** The station and level of each row, in the unbroken runs of two or more that a column has. */
  private List<List<String>> runs(@Nullable Table table, TableColumn column, double firstM) {
    if (table == null) {
      return List.of();
    }
    List<Optional<Quantity>> at = TableColumn.AT.readAll(table);
    List<Optional<Quantity>> levels = column.readAll(table);
    List<List<String>> runs = new ArrayList<>(List.of(new ArrayList<>()));
    for (int row = 0; row < at.size(); row++) {
      if (at.get(row).isPresent() && levels.get(row).isPresent()) {
        runs.getLast()
            .add(
                numbers.length(firstM + at.get(row).orElseThrow().si())
                    + " "
                    + numbers.length(levels.get(row).orElseThrow().si()));
      } else {
        runs.add(new ArrayList<>());
      }
    }
    return runs.stream().filter(run -> run.size() > 1).toList();
  }

  private void pipes(Main main, Tag feature) {
    if (main.getOutlet() != null) {
      feature.property("outlet", numbers.stated(main.getOutlet()));
    }
    for (Pipe pipe : main.getPipes()) {
      Tag tag = feature.feature("pipe").property("material", pipe.getMaterial());
      Optional.ofNullable(pipe.getWallClass())
          .ifPresent(wallClass -> tag.property("class", wallClass));
      measures(pipe, tag);
      for (Fitting fitting : pipe.getFittings()) {
        Tag inner = tag.feature("fitting");
        Optional.ofNullable(fitting.getKind()).ifPresent(kind -> inner.property("kind", kind));
        Optional.ofNullable(fitting.getLabel()).ifPresent(label -> inner.property("label", label));
        measures(fitting, inner);
      }
    }
  }

  /** Each value of a pipe or a fitting, under its keyword, or its name if it has none. */
  private void measures(EObject owner, Tag feature) {
    for (EObject content : owner.eContents()) {
      if (content instanceof Measure measure) {
        String name = measure.eContainingFeature().getName();
        feature.property(
            List.of("length", "size", "count").contains(name)
                ? name
                : new Property(measure.eContainingFeature()).keyword(),
            numbers.stated(measure));
      }
    }
  }
}
