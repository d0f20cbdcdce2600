package org.volute.exchange.internal.landxml.export;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.working.Figure;
import org.volute.exchange.internal.landxml.VoluteFeatures;
import org.volute.exchange.internal.plan.LayoutPoint;
import org.volute.exchange.internal.plan.PlanLayout;
import org.volute.exchange.internal.text.LiftText;
import org.volute.model.lift.Manhole;
import org.volute.model.lift.Node;
import org.volute.model.lift.Outfall;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Sewer;
import org.volute.model.values.MeasureReader;

/**
 * Writes sewers as one pipe network.
 *
 * @param results the calculated reaches by the manholes that they leave, which know the lower
 *     inverts that the design leaves unstated
 * @param names those of the pipes so far, since each must be the only one in the file
 * @param remarks takes what the file cannot hold
 */
record NetworkExport(
    Numbers numbers,
    PlanLayout layout,
    Map<String, ReachResults> results,
    Set<String> names,
    Set<String> remarks) {
  /** The nodes that the reaches of some sewers touch. */
  static Set<Node> nodes(List<Sewer> sewers) {
    Set<Node> nodes = new LinkedHashSet<>();
    reaches(sewers).forEach(reach -> nodes.addAll(List.of(reach.getFrom(), reach.getTo())));
    return nodes;
  }

  private static List<Reach> reaches(List<Sewer> sewers) {
    return sewers.stream().flatMap(sewer -> sewer.getReaches().stream()).toList();
  }

  void write(List<Sewer> sewers, Tag networks) {
    Tag network =
        networks
            .add("PipeNetwork")
            .with("name", sewers.getFirst().getName())
            .with("pipeNetType", "sanitary");
    if (layout.isSchematic()) {
      network.with("desc", LandXmlExport.SCHEMATIC);
    }
    Tag structs = network.add("Structs");
    Map<Node, Tag> structures = new LinkedHashMap<>();
    nodes(sewers).forEach(node -> structures.put(node, structure(node, structs)));
    Tag pipes = network.add("Pipes");

    for (Reach reach : reaches(sewers)) {
      String ends = reach.getFrom().getName() + " to " + reach.getTo().getName();
      String name = Objects.requireNonNullElse(reach.getLabel(), ends);
      while (name.isBlank() || !names.add(name)) {
        name = (name + " " + ends).strip();
      }
      Optional<ReachResults> result = Optional.ofNullable(results.get(reach.getFrom().getName()));
      Optional<Double> upperM =
          result.map(ReachResults::upstream).filter(Figure::isKnown).map(Figure::si);
      Optional<Double> lowerM =
          result.map(ReachResults::downstream).filter(Figure::isKnown).map(Figure::si);
      invert(Objects.requireNonNull(structures.get(reach.getFrom())), upperM, "out", name);
      invert(Objects.requireNonNull(structures.get(reach.getTo())), lowerM, "in", name);
      pipe(
          reach,
          upperM.flatMap(upper -> lowerM.map(lower -> upper - lower)),
          pipes.add("Pipe").with("name", name));
    }
    if (layout.isSchematic()) {
      structures.values().forEach(structure -> structure.mark(VoluteFeatures.SCHEMATIC));
    }
  }

  private Tag structure(Node node, Tag structs) {
    Tag structure = structs.add("Struct").with("name", node.getName());
    structure
        .add("Center")
        .text(numbers.point(layout.nodes().getOrDefault(node, new LayoutPoint(0, 0))));
    if (node instanceof Manhole manhole) {
      Optional<String> diameter = numbers.diameter(manhole.getDiameter());
      structure
          .with("desc", "Manhole")
          .with("elevRim", numbers.length(manhole.getRim()))
          .add(diameter.isPresent() ? "CircStruct" : "Connection")
          .with("diameter", diameter);
    } else if (node instanceof Outfall outfall) {
      structure
          .with("desc", "Outfall")
          .with("elevRim", numbers.length(outfall.getGround()))
          .add("OutletStruct");
    } else {
      structure.with("desc", "Lift station").add("OutletStruct");
    }
    return structure;
  }

  private void invert(Tag structure, Optional<Double> levelM, String direction, String pipe) {
    structure
        .add("Invert")
        .with("elev", required(levelM.map(numbers::length)))
        .with("flowDir", direction)
        .with("refPipe", pipe);
  }

  private void pipe(Reach reach, Optional<Double> fallM, Tag tag) {
    Optional<Pipe> pipe = Optional.ofNullable(reach.getPipe());
    Optional<Double> lengthM = PlanLayout.lengthM(reach);
    tag.with("refStart", reach.getFrom().getName())
        .with("refEnd", reach.getTo().getName())
        .with("length", lengthM.map(numbers::length))
        .with(
            "slope", lengthM.flatMap(length -> fallM.map(fall -> LiftText.number(fall / length))));
    tag.add("CircPipe")
        .with("diameter", required(pipe.flatMap(known -> numbers.diameter(known.getSize()))))
        .with(
            "material",
            pipe.filter(known -> !known.getMaterial().equals("?"))
                .map(
                    known ->
                        (known.getMaterial()
                                + " "
                                + Objects.requireNonNullElse(known.getWallClass(), ""))
                            .strip()))
        .with(
            "mannings",
            MeasureReader.readIfValid(reach.getRoughness()).map(n -> LiftText.number(n.si())));
    if (reach.getLabel() == null) {
      tag.mark(VoluteFeatures.UNLABELED);
    }
    if (lengthM.isEmpty()) {
      tag.mark(VoluteFeatures.UNMEASURED);
    }
    if (reach.getSiphon() != null) {
      tag.with("desc", "Inverted siphon");
      remarks.add("An inverted siphon is written as one straight pipe between its ends.");
    }
    if (pipe.filter(known -> known.getBore() != null).isPresent()) {
      remarks.add("A sewer's pipes have their nominal sizes. Their stated bores are left out.");
    }
  }

  private String required(Optional<String> value) {
    if (value.isEmpty()) {
      remarks.add(
          "LandXML requires each invert and size. One that is unknown is written as NaN, which other programs may refuse.");
    }
    return value.orElse(Numbers.UNKNOWN);
  }
}
