package org.volute.exchange.internal.landxml.export;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.volute.analysis.design.Analysis;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.working.Result;
import org.volute.engine.Evaluation;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.internal.landxml.JoinedNetworks;
import org.volute.exchange.internal.landxml.VoluteFeatures;
import org.volute.exchange.internal.layer.CoordinateSystem;
import org.volute.exchange.internal.plan.PlanLayout;
import org.volute.exchange.internal.plan.PlanLine;
import org.volute.exchange.internal.plan.PlanUnits;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.lift.Design;
import org.volute.model.lift.Main;
import org.volute.model.lift.Manhole;
import org.volute.model.lift.Network;
import org.volute.model.lift.Node;
import org.volute.model.lift.Project;
import org.volute.model.lift.Sewer;
import org.volute.model.source.Place;

/**
 * Writes the sewers and mains of a design as LandXML 1.2. One design always gives the same bytes.
 */
public final class LandXmlExport {
  static final String SCHEMATIC =
      "Schematic: the lengths and levels are true, but the coordinates are not";

  private static final String NAMESPACE = "http://www.landxml.org/schema/LandXML-1.2";

  /** A length between the foot and the US survey foot, which is 0.3048006 m. */
  private static final double SURVEY_FOOT_FROM_M = 0.3048003;

  private final Design design;
  private final PlanLayout stated;
  private final PlanLayout schematic;
  private final Set<String> remarks = new LinkedHashSet<>();
  private final List<String> madeUp = new ArrayList<>();

  /** The sewers, in groups that share a structure. A file may name each structure only once. */
  private final List<List<Sewer>> sewers;

  private final List<Main> mains;

  private LandXmlExport(Design design) {
    this.design = design;
    stated = PlanLayout.stated(design);
    schematic = PlanLayout.of(design);
    sewers =
        JoinedNetworks.groups(
            design.getSewers().stream().filter(sewer -> !sewer.getReaches().isEmpty()).toList(),
            sewer -> NetworkExport.nodes(List.of(sewer)).stream().map(Node::getName));
    mains =
        design.getMains().stream()
            .filter(main -> stated.has(main) || PlanLayout.lengthM(main).isPresent())
            .toList();
  }

  /** Writes a design that has no errors, or says that it has nothing for LandXML. */
  public static Result<ExchangedText> write(Evaluation evaluation, UnitSystem units) {
    LandXmlExport export = new LandXmlExport(evaluation.design().model());
    if (export.sewers.isEmpty() && export.mains.isEmpty()) {
      return Result.missing(
          Place.startOf(evaluation.file().toString()),
          "There is nothing to write for LandXML: the design has no reach of gravity sewer, and no main of known length.");
    }
    return Result.of(export.file(evaluation, units));
  }

  private ExchangedText file(Evaluation evaluation, UnitSystem asked) {
    boolean placed =
        sewers.stream().anyMatch(this::isPlaced) || mains.stream().anyMatch(stated::has);
    Optional<String> system =
        Optional.ofNullable(design.getProject())
            .map(Project::getCoordinateSystem)
            .filter(name -> placed);
    Numbers numbers = new Numbers(system.flatMap(name -> PlanUnits.of(design)).orElse(asked));
    if (numbers.system() != asked) {
      remarks.add(
          "The file is in the units of the design's coordinates, so that they suit their system.");
    }
    Tag root =
        new Tag("LandXML")
            .with("xmlns", NAMESPACE)
            .with("version", "1.2")
            .with("date", date().toString())
            .with("time", "00:00:00");
    units(
        root.add("Units"),
        numbers.system(),
        system
            .flatMap(CoordinateSystem::named)
            .filter(
                grid ->
                    grid.metersPerUnit() > SURVEY_FOOT_FROM_M
                        && grid.unit().equals(Optional.of(Unit.FOOT)))
            .isPresent());
    system.ifPresent(
        name ->
            root.add("CoordinateSystem")
                .with("name", name)
                .with(
                    "epsgCode",
                    Optional.of(name.replaceFirst("(?i)^EPSG:\\s*", ""))
                        .filter(code -> code.matches("\\d+"))));
    root.add("Project").with("name", evaluation.title());
    root.add("Application").with("name", VoluteFeatures.SOURCE);
    if (!mains.isEmpty()) {
      alignments(numbers, root.add("Alignments"));
    }
    if (!sewers.isEmpty()) {
      networks(numbers, evaluation.analysis().orElseThrow(), root.add("PipeNetworks"));
    }
    remarkOnTheRest();
    List<String> all = new ArrayList<>(remarks);
    if (!madeUp.isEmpty()) {
      all.addFirst(
          "The design lacks coordinates for %s. The file lays out a schematic instead, in which only the lengths and levels are true."
              .formatted(String.join(", ", madeUp)));
    }
    return new ExchangedText(root.document(), List.copyOf(all));
  }

  private boolean isPlaced(List<Sewer> group) {
    return NetworkExport.nodes(group).stream().allMatch(stated::has);
  }

  /** The schema requires a date. The clock's would change the file at each export. */
  private LocalDate date() {
    try {
      return Optional.ofNullable(design.getProject())
          .map(Project::getDate)
          .filter(date -> date.matches("[12].*"))
          .map(LocalDate::parse)
          .orElse(LocalDate.EPOCH);
    } catch (DateTimeParseException e) {
      return LocalDate.EPOCH;
    }
  }

  private static void units(Tag units, UnitSystem system, boolean surveyFeet) {
    if (system == UnitSystem.US) {
      units
          .add("Imperial")
          .with("areaUnit", "squareFoot")
          .with("linearUnit", surveyFeet ? "USSurveyFoot" : "foot")
          .with("volumeUnit", "cubicYard")
          .with("temperatureUnit", "fahrenheit")
          .with("pressureUnit", "inchHG")
          .with("diameterUnit", "inch");
    } else {
      units
          .add("Metric")
          .with("areaUnit", "squareMeter")
          .with("linearUnit", "meter")
          .with("volumeUnit", "cubicMeter")
          .with("temperatureUnit", "celsius")
          .with("pressureUnit", "milliBars")
          .with("diameterUnit", "millimeter");
    }
  }

  private void alignments(Numbers numbers, Tag alignments) {
    AlignmentExport export = new AlignmentExport(numbers, remarks);
    for (Main main : mains) {
      PlanLine line = (stated.has(main) ? stated : schematic).lines().get(main);
      export.write(main, Objects.requireNonNull(line), !stated.has(main), alignments);
      if (!stated.has(main)) {
        madeUp.add(main.getName());
      }
    }
    remarks.add(
        "Each main is an alignment, and its invert is the design profile. Its pipes and fittings are in features that other programs pass over. Its air valves and its connections are left out.");
  }

  private void networks(Numbers numbers, Analysis analysis, Tag networks) {
    Map<String, ReachResults> results = new HashMap<>();
    analysis
        .sewers()
        .forEach(sewer -> sewer.reaches().forEach(reach -> results.put(reach.from(), reach)));
    Set<String> pipeNames = new HashSet<>();
    for (List<Sewer> group : sewers) {
      List<String> names = group.stream().map(Sewer::getName).toList();
      new NetworkExport(numbers, isPlaced(group) ? stated : schematic, results, pipeNames, remarks)
          .write(group, networks);
      if (!isPlaced(group)) {
        madeUp.addAll(names);
      }
      if (group.size() > 1) {
        remarks.add(
            "These sewers share a structure, so they make one network: "
                + String.join(", ", names)
                + ".");
      }
    }
    remarks.add(
        "Each sewer is a pipe network. Its loads, services, crossings and the ground between its manholes are left out.");
  }

  private void remarkOnTheRest() {
    Set<Node> written = new HashSet<>();
    sewers.forEach(group -> written.addAll(NetworkExport.nodes(group)));
    leftOut(
        "they have neither a route nor a known length",
        design.getMains().stream().filter(main -> !mains.contains(main)).map(Main::getName));
    leftOut(
        "no reach touches them",
        design.getSewers().stream()
            .flatMap(sewer -> sewer.getManholes().stream())
            .filter(manhole -> !written.contains(manhole))
            .map(Manhole::getName));
    leftOut(
        "LandXML has no low-pressure sewers", design.getNetworks().stream().map(Network::getName));
    if (!design.getStations().isEmpty()) {
      remarks.add(
          "LandXML has no pumps or wet wells. A station is only the outlet of the sewers that drain to it.");
    }
  }

  private void leftOut(String reason, Stream<String> names) {
    List<String> listed = names.toList();
    if (!listed.isEmpty()) {
      remarks.add("These are left out, since %s: %s.".formatted(reason, String.join(", ", listed)));
    }
  }
}
