package org.volute.exchange.internal.landxml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ImportRequest;
import org.volute.exchange.internal.sewer.LooseEnds;
import org.volute.exchange.internal.sewer.SewerSurvey;
import org.volute.exchange.internal.sewer.SewerWriter;
import org.volute.exchange.internal.text.LiftText;
import org.volute.model.diagnostics.Spelling;

/** Reads a LandXML file. Its pipe networks become sewers, and its alignments mains. */
public final class LandXmlImport {
  private static final Map<String, String> NOUNS =
      Map.of("CgPoint", "survey point", "PlanFeature", "plan feature");

  private final ImportRequest request;
  private final LandXmlFile file;
  private final LiftText text = new LiftText();
  private final List<XmlElement> networks;
  private final List<XmlElement> alignments;
  private final Choices choices;
  private final FileUnits units;
  private final List<String> unchosen = new ArrayList<>();

  private LandXmlImport(ImportRequest request) throws SheetException {
    this.request = request;
    file = LandXmlFile.read(request.file(), request.progress());
    networks = file.root().all("PipeNetworks", "PipeNetwork");
    alignments = file.root().all("Alignments", "Alignment");
    if (networks.isEmpty() && alignments.isEmpty()) {
      throw file.root()
          .error(
              "This file has no pipe network and no alignment.%s",
              passedOver().map(" It holds %s."::formatted).orElse(""));
    }
    choices =
        Choices.of(
            request.columns(),
            alignments.stream()
                .flatMap(alignment -> AlignmentProfiles.all(alignment).stream())
                .map(XmlElement::name)
                .toList());
    units = FileUnits.read(file.root(), choices, text);
  }

  public static ExchangedText read(ImportRequest request) throws SheetException {
    return new LandXmlImport(request).design();
  }

  private ExchangedText design() throws SheetException {
    requireKnownParts();
    project();
    int written = sewers() + mains();
    if (written == 0) {
      throw file.root()
          .error(
              "Nothing in this file makes a sewer or a main. It needs a network that has pipes and is not for water, or an alignment with a length.");
    }
    if (!unchosen.isEmpty()) {
      text.remark("Not chosen: %s.", Listing.of(unchosen));
    }
    passedOver().ifPresent(things -> text.remark("Passed over: %s.", things));
    ExchangedText design = text.finish(request.file());
    request.progress().accept(1);
    return design;
  }

  private Optional<String> passedOver() {
    List<String> counts =
        file.passedOver().entrySet().stream()
            .map(
                entry ->
                    Listing.count(
                        entry.getValue(),
                        entry.getKey().equals("CrossSect")
                            ? "cross section"
                            : NOUNS.getOrDefault(
                                entry.getKey(), entry.getKey().toLowerCase(Locale.ROOT))))
            .toList();
    return counts.isEmpty() ? Optional.empty() : Optional.of(Listing.of(counts));
  }

  private void requireKnownParts() throws SheetException {
    List<String> offered = new ArrayList<>(networks.stream().map(XmlElement::name).toList());
    List<String> known = new ArrayList<>();
    for (XmlElement alignment : alignments) {
      AlignmentProfiles profiles = AlignmentProfiles.of(alignment, choices);
      offered.add(alignment.name());
      profiles.designs().forEach(design -> offered.add(profiles.mainName(design)));
      profiles.designs().forEach(design -> known.add(design.name()));
    }
    known.addAll(offered);
    for (String part : request.parts()) {
      if (known.stream().noneMatch(part::equalsIgnoreCase)) {
        throw file.root()
            .error(
                "The file has no network, alignment or design profile %s. It has: %s.",
                Spelling.quote(part), Listing.of(offered));
      }
    }
  }

  private boolean isNamed(String name) {
    return request.parts().stream().anyMatch(name::equalsIgnoreCase);
  }

  private void project() {
    Optional<String> system =
        request
            .coordinateSystem()
            .or(
                () ->
                    file.root()
                        .first("CoordinateSystem")
                        .flatMap(stated -> stated.attribute("epsgCode"))
                        .map(code -> code.replaceFirst("(?i)^EPSG:", ""))
                        .filter(code -> code.matches("[1-9]\\d{3,5}"))
                        .map(code -> "EPSG:" + code));
    if (system.isPresent()) {
      String title =
          file.root()
              .first("Project")
              .flatMap(project -> project.attribute("name"))
              .map(name -> name.replaceFirst("(?i)^.*[\\\\/]([^\\\\/]+)\\.(dwg|dgn)$", "$1"))
              .orElse(request.name());
      text.project(title, system);
    }
  }

  private int sewers() throws SheetException {
    List<XmlElement> chosen = new ArrayList<>();
    for (XmlElement network : networks) {
      if (!request.parts().isEmpty() && !isNamed(network.name())) {
        unchosen.add(network.name());
      } else if (network.has("pipeNetType", "water") && !isNamed(network.name())) {
        text.remark(
            "The network %s is left out, since its type is water. To read it as a gravity sewer, name it with --only.",
            network.name());
      } else {
        chosen.add(network);
      }
    }
    PartNames names = new PartNames(chosen);
    Map<String, NetworkStructures> structures = new HashMap<>();
    List<NetworkReader> readers = new ArrayList<>();
    for (XmlElement network : chosen) {
      readers.add(new NetworkReader(file, network, units, choices, names, structures, text));
    }
    List<SewerSurvey> surveys = new ArrayList<>();
    for (NetworkReader reader : readers) {
      surveys.add(reader.survey());
    }
    LooseEnds ends = new LooseEnds(surveys, request.drainsTo(), text);
    surveys =
        JoinedNetworks.of(surveys.stream().map(ends::mended).toList(), text).stream()
            .filter(survey -> !survey.conduits().isEmpty())
            .toList();
    ImportRequest forSewers = request;
    if (request.drainsTo().isPresent()) {
      String typed = request.drainsTo().get();
      String node =
          chosen.stream()
              .flatMap(
                  network ->
                      NetworkStructures.of(network).stream()
                          .filter(structure -> structure.name().equals(typed))
                          .map(structure -> names.ofStructure(network, structure)))
              .findFirst()
              .orElse(typed);
      forSewers = request.withDrainsTo(node);
      surveys = holding(node, surveys);
    }
    for (SewerSurvey survey : surveys) {
      new SewerWriter(text, forSewers).write(survey);
    }
    return surveys.size();
  }

  private List<SewerSurvey> holding(String node, List<SewerSurvey> surveys) throws SheetException {
    List<SewerSurvey> holding = new ArrayList<>();
    for (SewerSurvey survey : surveys) {
      if (JoinedNetworks.nodes(survey).anyMatch(node::equalsIgnoreCase)) {
        holding.add(survey);
      } else {
        unchosen.add(survey.name());
      }
    }
    if (holding.isEmpty()) {
      throw file.root()
          .error(
              "No pipe network has a structure %s. The structures are: %s.",
              Spelling.quote(node),
              Listing.of(surveys.stream().flatMap(JoinedNetworks::nodes).toList()));
    }
    return holding;
  }

  private int mains() throws SheetException {
    boolean all = request.parts().isEmpty() && request.drainsTo().isEmpty();
    Set<String> names = new HashSet<>();
    for (XmlElement alignment : alignments) {
      AlignmentProfiles profiles = AlignmentProfiles.of(alignment, choices);
      boolean whole = all || isNamed(alignment.name());
      List<XmlElement> designs =
          profiles.designs().stream()
              .filter(
                  design -> whole || isNamed(design.name()) || isNamed(profiles.mainName(design)))
              .toList();
      if (designs.isEmpty() && !whole) {
        unchosen.add(alignment.name());
        continue;
      }
      MainReader reader = new MainReader(profiles, file, units, text);
      if (reader.isEmpty()) {
        text.remark("The alignment %s is left out, since it has no length.", alignment.name());
      } else if (designs.isEmpty()) {
        reader.write(unique(alignment.name(), names), Optional.empty(), request.material());
      } else {
        for (XmlElement design : designs) {
          reader.write(
              unique(profiles.mainName(design), names), Optional.of(design), request.material());
        }
      }
    }
    return names.size();
  }

  /** Two sites of a drawing may each have an alignment of one name. */
  private static String unique(String name, Set<String> taken) {
    String unique = name;
    for (int number = taken.size() + 1; !taken.add(unique); number++) {
      unique = name + " (" + number + ")";
    }
    return unique;
  }
}
