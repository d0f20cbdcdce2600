package org.volute.exchange.internal.sewer;

import static org.volute.dsl.syntax.Quoting.quoteIfNeeded;
import static org.volute.model.lift.LiftPackage.Literals.INVERTS__UPSTREAM;
import static org.volute.model.lift.LiftPackage.Literals.MANHOLE__DIAMETER;
import static org.volute.model.lift.LiftPackage.Literals.MANHOLE__RIM;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__LENGTH;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__SIZE;
import static org.volute.model.lift.LiftPackage.Literals.REACH__ROUGHNESS;
import static org.volute.model.values.MeasureReader.UNKNOWN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.syntax.Quoting;
import org.volute.exchange.ImportRequest;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Tolerance;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.values.Property;

/** Writes a surveyed network as a sewer, and remarks on all that it leaves out. */
public final class SewerWriter {
  /** The most manholes that a design can hold. */
  private static final int MOST_MANHOLES = 5000;

  private final LiftText text;
  private final ImportRequest request;
  private final NetworkRemarks remarks = new NetworkRemarks();

  public SewerWriter(LiftText text, ImportRequest request) {
    this.text = text;
    this.request = request;
  }

  /** Writes the sewer, and returns the names of the structures that can take a flow. */
  public Set<String> write(SewerSurvey survey) throws SheetException {
    SewerTree tree = new SewerTree(wanted(survey), remarks);
    if (tree.conduits().size() > MOST_MANHOLES) {
      throw new SheetException(
          1,
          String.format(
              Locale.ROOT,
              "The network has %,d pipes, and a design holds up to %,d. Take a part of it with --drains-to.",
              tree.conduits().size(),
              MOST_MANHOLES));
    }
    Map<String, Double> highestInvertsM = new HashMap<>();
    Set<String> met = new LinkedHashSet<>();
    for (Conduit conduit : tree.conduits()) {
      met.addAll(List.of(conduit.from(), conduit.to()));
      conduit
          .upstreamInvert()
          .ifPresent(invert -> highestInvertsM.merge(conduit.from(), invert.si(), Math::max));
      conduit
          .downstreamInvert()
          .ifPresent(invert -> highestInvertsM.merge(conduit.to(), invert.si(), Math::max));
    }
    text.line("sewer %s {", quoteIfNeeded(survey.name()));
    for (Structure structure : tree.structures()) {
      Optional<Amount> rim =
          rim(structure, highestInvertsM.getOrDefault(structure.name(), -Double.MAX_VALUE));
      if (tree.hasOutlet(structure)) {
        manhole(
            structure,
            rim,
            (tree.hasUnknownFlow(structure) ? structure.withUnknownLoad() : structure).more());
      } else if (structure.role() == Structure.Role.STATION) {
        met.add(structure.name());
      } else if (structure.role() == Structure.Role.OUTFALL || met.contains(structure.name())) {
        met.add(structure.name());
        outfall(structure, rim);
      } else {
        manhole(structure, rim, withoutLoads(structure));
      }
    }
    text.line("");
    for (Conduit conduit : tree.conduits()) {
      reach(conduit);
    }
    text.line("}");
    remarks.tell(text);
    return met;
  }

  private SewerSurvey wanted(SewerSurvey survey) throws SheetException {
    if (request.drainsTo().isEmpty()) {
      return survey;
    }
    DrainageArea area = DrainageArea.above(request.drainsTo().get(), survey);
    text.remark(
        "Of %s pipes, %s drain to %s and are taken.",
        survey.conduits().size(), area.survey().conduits().size(), area.outlet());
    text.list(
        "These pipes take some of the flow elsewhere, so the flow below their manholes is unknown",
        area.diversions().stream().map(Conduit::name).toList());
    return area.survey();
  }

  private Optional<Amount> rim(Structure structure, double highestInvertM) {
    Optional<Amount> rim = possible(structure.rim(), MANHOLE__RIM, structure.name());
    if (rim.isPresent() && Tolerance.compare(rim.get().si(), highestInvertM) <= 0) {
      remarks.add(NetworkRemarks.Kind.RIM_TOO_LOW, structure.name() + " at " + rim.get().text());
      return Optional.empty();
    }
    return rim;
  }

  private void manhole(Structure structure, Optional<Amount> rim, List<String> more) {
    List<String> lines = new ArrayList<>();
    rim.ifPresent(level -> lines.add("rim " + level.text()));
    possible(structure.diameter(), MANHOLE__DIAMETER, structure.name())
        .ifPresent(size -> lines.add("diameter " + size.text()));
    more.stream().filter(line -> !line.startsWith("tailwater")).forEach(lines::add);
    block("manhole", structure, lines);
  }

  private void outfall(Structure structure, Optional<Amount> rim) {
    if (structure.role() == Structure.Role.MANHOLE) {
      remarks.add(NetworkRemarks.Kind.OUTFALL, structure.name());
    }
    List<String> lines = new ArrayList<>(withoutLoads(structure));
    if (lines.stream().noneMatch(line -> line.startsWith("ground"))) {
      rim.ifPresent(level -> lines.addFirst("ground " + level.text()));
    }
    block("outfall", structure, lines);
  }

  private List<String> withoutLoads(Structure structure) {
    if (structure.more().stream()
        .anyMatch(line -> line.matches("(load|infiltration) (?!0 |\\?).*"))) {
      remarks.add(NetworkRemarks.Kind.LOAD_GOES_NOWHERE, structure.name());
    }
    return structure.more().stream().filter(line -> line.matches("(ground|tailwater) .*")).toList();
  }

  private void block(String keyword, Structure structure, List<String> lines) {
    structure.place().ifPresent(place -> lines.add(place.text()));
    text.from(structure.line())
        .line("%s %s { %s }", keyword, quoteIfNeeded(structure.name()), String.join("  ", lines));
  }

  private void reach(Conduit conduit) throws SheetException {
    List<String> lines = new ArrayList<>();
    conduit.label().ifPresent(label -> lines.add("label " + Quoting.quote(label)));
    Optional<Amount> length = possible(conduit.length(), PIPE__LENGTH, conduit.name());
    Optional<Amount> size = possible(conduit.size(), PIPE__SIZE, conduit.name());
    lines.add(
        "pipe %s of %s %s"
            .formatted(
                orUnknown(length, NetworkRemarks.Kind.NO_LENGTH, conduit),
                orUnknown(size, NetworkRemarks.Kind.NO_SIZE, conduit),
                material(conduit, size)));
    lines.addAll(inverts(conduit));
    Optional<Amount> roughness =
        conduit.manningN().stream().mapToObj(n -> new Amount(n, Unit.NONE)).findFirst();
    possible(roughness, REACH__ROUGHNESS, conduit.name())
        .ifPresent(n -> lines.add("roughness " + n.text()));
    text.from(conduit.line())
        .line(
            "reach %s to %s { %s }",
            quoteIfNeeded(conduit.from()), quoteIfNeeded(conduit.to()), String.join("  ", lines));
  }

  private List<String> inverts(Conduit conduit) {
    Optional<Amount> upper = possible(conduit.upstreamInvert(), INVERTS__UPSTREAM, conduit.name());
    Optional<Amount> lower =
        possible(conduit.downstreamInvert(), INVERTS__UPSTREAM, conduit.name());
    String line =
        "inverts "
            + upper.map(Amount::text).orElse(UNKNOWN)
            + lower.map(level -> " to " + level.text()).orElse("");
    if (upper.isEmpty() || lower.isEmpty()) {
      remarks.add(NetworkRemarks.Kind.NO_INVERT, conduit.name());
      return upper.isEmpty() && lower.isEmpty() ? List.of() : List.of(line);
    }
    int fall = Tolerance.compare(upper.get().si(), lower.get().si());
    if (fall > 0) {
      return List.of(line);
    }
    remarks.add(fall == 0 ? NetworkRemarks.Kind.FLAT : NetworkRemarks.Kind.RISING, conduit.name());
    return List.of(line, "as-built");
  }

  private String material(Conduit conduit, Optional<Amount> size) throws SheetException {
    Optional<String> written = conduit.material().filter(PipeNames::saysSomething);
    if (written.isEmpty()) {
      if (request.material().isPresent()) {
        return PipeNames.chosen(request.material().get(), size, PipeNames.Service.GRAVITY);
      }
      remarks.add(NetworkRemarks.Kind.NO_MATERIAL, conduit.name());
      return UNKNOWN;
    }
    Optional<String> product = PipeNames.product(written.get(), size);
    String quoted = Spelling.quote(written.get());
    if (product.isEmpty()) {
      remarks.add(NetworkRemarks.Kind.STRANGE_MATERIAL, quoted);
    } else if (!product.get().equals(written.get())) {
      remarks.add(NetworkRemarks.Kind.MATERIAL, quoted + " as " + product.get());
    }
    return product.orElse(UNKNOWN);
  }

  private String orUnknown(Optional<Amount> amount, NetworkRemarks.Kind kind, Conduit conduit) {
    if (amount.isEmpty()) {
      remarks.add(kind, conduit.name());
    }
    return amount.map(Amount::text).orElse(UNKNOWN);
  }

  private Optional<Amount> possible(
      Optional<Amount> amount, EStructuralFeature feature, String owner) {
    Property property = new Property(feature);
    if (amount.isPresent() && !amount.get().suits(property)) {
      remarks.add(
          NetworkRemarks.Kind.IMPOSSIBLE,
          "%s %s of %s"
              .formatted(property.label().toLowerCase(Locale.ROOT), amount.get().text(), owner));
      return Optional.empty();
    }
    return amount;
  }
}
