package org.volute.exchange.internal.epanet;

import static org.volute.dsl.syntax.Quoting.quoteIfNeeded;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.volute.dsl.files.TextFile;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.syntax.Quoting;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ImportRequest;
import org.volute.exchange.internal.inp.InpFile;
import org.volute.exchange.internal.sewer.PipeNames;
import org.volute.exchange.internal.text.LiftText;

/** Reads the pumps of an EPANET model, and the tree of mains that they feed. */
public final class EpanetImport {
  private static final List<String> UNREAD_SECTIONS =
      List.of(
          "DEMANDS",
          "PATTERNS",
          "RULES",
          "ENERGY",
          "EMITTERS",
          "LEAKAGE",
          "QUALITY",
          "SOURCES",
          "REACTIONS",
          "MIXING",
          "COORDINATES",
          "VERTICES",
          "LABELS",
          "TAGS");

  private final InpFile file;
  private final LiftText text = new LiftText();
  private final EpanetUnits units;
  private final EpanetNetwork network;
  private final String material;

  /** EPANET's keyword for its friction formula. */
  private final String headLoss;

  private final Set<EpanetNetwork.Link> usedLinks = new HashSet<>();
  private final Set<InpFile.Row> usedControls = new HashSet<>();
  private final Set<String> mainNames = new HashSet<>();

  /** The name of each main, by the node at which it starts. */
  private final Map<String, String> mains = new LinkedHashMap<>();

  EpanetImport(String source, Optional<String> material) throws SheetException {
    file = new InpFile(source);
    if (file.option("FLOW_UNITS").isPresent() || !file.rows("CONDUITS").isEmpty()) {
      throw new SheetException(1, "This is a SWMM model. Only EPANET models are read.");
    }
    units = EpanetUnits.of(file);
    this.material = material.orElse("pvc");
    if (material.isEmpty()) {
      text.remark(
          "Assumed: every pipe is PVC, and its nominal size is its bore. EPANET holds neither; correct them.");
    }
    headLoss = file.option("HEADLOSS").map(row -> row.keyword(1)).orElse("H-W");
    if (headLoss.equals("D-W")) {
      text.remark(
          "Friction is by Colebrook-White, which EPANET only approximates. EPANET's viscosity is left out; state each station's 'temperature'.");
    } else if (!headLoss.equals("H-W")) {
      text.remark(
          "The roughness of the pipes is left out, since it is neither a Hazen-Williams C nor a height.");
    }
    network = new EpanetNetwork(file, text);
  }

  public static ExchangedText read(ImportRequest request) throws SheetException {
    Optional<String> material = request.material();
    try {
      return new EpanetImport(
              TextFile.read(request.file()).text(),
              material.isPresent()
                  ? Optional.of(
                      PipeNames.chosen(
                          material.get(), Optional.empty(), PipeNames.Service.PRESSURE))
                  : material)
          .read(request.file());
    } catch (IOException e) {
      throw new SheetException(1, e.getMessage());
    }
  }

  private ExchangedText read(Path path) throws SheetException {
    if (file.rows("PUMPS").isEmpty()) {
      throw new SheetException(1, "The model has no pump, so there is no station to import.");
    }
    String title =
        file.rows("TITLE").stream()
            .map(row -> String.join(" ", row.words()))
            .findFirst()
            .orElse(path.getFileName().toString());
    text.line("project %s {", Quoting.quote(title)).line("}").line("");
    EpanetPumps curves = new EpanetPumps(file, units, text);
    Map<InpFile.Row, String> models = new HashMap<>();
    Map<List<String>, List<InpFile.Row>> stations = new LinkedHashMap<>();
    for (InpFile.Row pump : file.rows("PUMPS")) {
      network.requireEnds(pump);
      models.put(pump, curves.modelOf(pump));
      stations
          .computeIfAbsent(
              List.of(suction(pump).getLast(), discharge(pump).getLast()), key -> new ArrayList<>())
          .add(pump);
    }
    Set<String> names = new HashSet<>();
    List<List<String>> paths = new ArrayList<>();
    for (List<InpFile.Row> pumps : stations.values()) {
      paths.add(
          station(unique("Station", suction(pumps.getFirst()).getLast(), names), pumps, models));
    }
    mains(paths);
    for (EpanetNetwork.Link link : network.links()) {
      if (!usedLinks.contains(link)) {
        text.remark(
            "Link %s is left out: it is not on the one way from a pump to an outlet.",
            link.row().id());
      }
    }
    file.rows("CONTROLS").stream()
        .filter(row -> !usedControls.contains(row))
        .forEach(row -> text.remark("The control on line %s is left out.", row.line()));
    UNREAD_SECTIONS.stream()
        .filter(section -> !file.rows(section).isEmpty())
        .forEach(section -> text.remark("The section [%s] is left out.", section));
    return text.finish(path);
  }

  private List<String> suction(InpFile.Row pump) {
    return network.pathFrom(pump.words().get(1));
  }

  private List<String> discharge(InpFile.Row pump) {
    return network.pathFrom(pump.words().get(2));
  }

  private static String unique(String kind, String id, Set<String> taken) {
    String base = id.matches("\\d+") ? kind + id : id;
    return IntStream.iterate(1, i -> i + 1)
        .mapToObj(i -> i == 1 ? base : base + "-" + i)
        .filter(taken::add)
        .findFirst()
        .orElseThrow();
  }

  /** Writes a station, and returns the path onward from the node where its pumps' pipes meet. */
  private List<String> station(
      String name, List<InpFile.Row> pumps, Map<InpFile.Row, String> models) throws SheetException {
    InpFile.Row first = pumps.getFirst();
    List<String> common = new ArrayList<>(discharge(first));
    pumps.forEach(pump -> common.retainAll(Set.copyOf(discharge(pump))));
    Function<InpFile.Row, List<String>> branch =
        pump -> discharge(pump).subList(0, discharge(pump).indexOf(common.getFirst()) + 1);
    text.from(first.line()).line("station %s {", quoteIfNeeded(name));
    well(network.node(suction(first).getLast()), pumps);
    pumps(pumps, models, branch);
    if (common.size() > 1) {
      text.line("discharge to %s", quoteIfNeeded(mainFrom(common.getFirst())));
    } else {
      text.remark(
          "Station %s has no main: no single pipe leads on from node %s.", name, common.getFirst());
    }
    text.line("}").line("");
    return common;
  }

  /** Writes a line for each kind of pump. If the pumps' pipes differ, each line states its own. */
  private void pumps(
      List<InpFile.Row> pumps,
      Map<InpFile.Row, String> models,
      Function<InpFile.Row, List<String>> branch) {
    Function<InpFile.Row, List<Object>> piping =
        pump -> List.of(sizes(suction(pump)), sizes(branch.apply(pump)));
    Consumer<InpFile.Row> blocks =
        pump -> {
          block("suction", links(suction(pump)).reversed());
          block("branch", links(branch.apply(pump)));
        };
    boolean alike = pumps.stream().map(piping).distinct().count() == 1;
    Map<List<Object>, List<InpFile.Row>> kinds = new LinkedHashMap<>();
    Set<EpanetNetwork.Link> taken = new HashSet<>();
    for (InpFile.Row pump : pumps) {
      List<Object> kind = List.of(Objects.requireNonNull(models.get(pump)), piping.apply(pump));
      kinds.computeIfAbsent(kind, key -> new ArrayList<>()).add(pump);
      List<EpanetNetwork.Link> own = new ArrayList<>(links(suction(pump)));
      own.addAll(links(branch.apply(pump)));
      if (!Collections.disjoint(own, taken)) {
        text.remark(
            "Pump %s shares a pipe with another pump. Each is given one of its own.", pump.id());
      }
      taken.addAll(own);
    }
    for (List<InpFile.Row> kind : kinds.values()) {
      String model = quoteIfNeeded(Objects.requireNonNull(models.get(kind.getFirst())));
      text.line("pumps %s x %s%s", kind.size(), model, alike ? "" : " {");
      if (!alike) {
        blocks.accept(kind.getFirst());
        text.line("}");
      }
    }
    if (alike) {
      blocks.accept(pumps.getFirst());
    }
  }

  private void well(EpanetNetwork.Node well, List<InpFile.Row> pumps) throws SheetException {
    if (well.level().isEmpty()) {
      text.remark(
          "Pump %s draws from no single tank or reservoir, so its station has no wet well.",
          pumps.getFirst().id());
      return;
    }
    NavigableSet<Double> starts = new TreeSet<>();
    NavigableSet<Double> stops = new TreeSet<>();
    for (InpFile.Row row : file.rows("CONTROLS")) {
      boolean own =
          row.words().size() > 7
              && row.words().get(5).equals(well.row().id())
              && pumps.stream().anyMatch(pump -> pump.id().equals(row.words().get(1)));
      String action = row.keyword(2) + " " + row.keyword(6);
      if (own && (action.equals("OPEN ABOVE") || action.equals("CLOSED BELOW"))) {
        (action.startsWith("OPEN") ? starts : stops).add(well.elevation() + row.number(7, "level"));
        usedControls.add(row);
      }
    }
    text.from(well.row().line()).line("wet-well {");
    if (file.rows("TANKS").contains(well.row()) && well.row().words().size() > 5) {
      text.line("diameter %s", units.length(well.row().number(5, "diameter")))
          .line("floor %s", units.length(well.elevation()));
    }
    if (stops.size() != 1) {
      text.remark(
          stops.isEmpty()
              ? "The water level of %s is taken as its off level."
              : "All pumps of %s are taken to stop at the lowest off level.",
          well.row().id());
    }
    text.line("off %s", units.length(stops.isEmpty() ? well.level().orElseThrow() : stops.first()));
    starts.forEach(
        level ->
            text.line(
                "%s %s", level.equals(starts.first()) ? "lead-on" : "lag-on", units.length(level)));
    text.line("}");
  }

  private List<EpanetNetwork.Link> links(List<String> path) {
    List<EpanetNetwork.Link> links =
        path.subList(0, path.size() - 1).stream().map(network::onward).toList();
    usedLinks.addAll(links);
    return links;
  }

  private List<List<Double>> sizes(List<String> path) {
    return links(path).stream()
        .map(link -> List.of(link.length(), link.bore(), link.roughness(), link.k()))
        .toList();
  }

  private void block(String keyword, List<EpanetNetwork.Link> links) {
    if (links.stream().anyMatch(link -> link.length() != 0 || link.k() > 0)) {
      text.line("%s {", keyword);
      pipes(links);
      text.line("}");
    }
  }

  /** Writes pipes. A valve has no length, so a valve with a loss becomes a stub of its own bore. */
  private void pipes(List<EpanetNetwork.Link> links) {
    for (EpanetNetwork.Link link : links) {
      if (link.length() != 0 || link.k() > 0 || links.size() == 1) {
        String length = units.length(link.length() == 0 ? 0.01 : link.length());
        String pipe =
            "pipe %1$s of %2$s %3$s bore %2$s".formatted(length, units.bore(link.bore()), material);
        pipe += roughness(link);
        if (link.k() != 0) {
          String name = Quoting.quote("losses of " + link.row().id());
          pipe += " { fitting %s k %s }".formatted(name, LiftText.number(link.k()));
        }
        text.from(link.row().line()).line("%s", pipe);
      }
    }
  }

  /** A pipe's C or its roughness height, as the end of its line. A valve's stub is smooth. */
  private String roughness(EpanetNetwork.Link link) {
    return switch (headLoss) {
      case "H-W" -> link.roughness() == 0 ? "" : " c " + LiftText.number(link.roughness());
      case "D-W" -> " roughness " + units.height(link.roughness());
      default -> "";
    };
  }

  private String mainFrom(String node) {
    return mains.computeIfAbsent(
        node, key -> unique("Main", network.onward(node).row().id(), mainNames));
  }

  /** Writes the mains. Each runs from a station or a confluence to the next confluence. */
  private void mains(List<List<String>> paths) {
    Set<String> seen = new HashSet<>();
    for (List<String> path : paths) {
      path.subList(0, path.size() - 1).stream()
          .filter(node -> !seen.add(node))
          .findFirst()
          .ifPresent(this::mainFrom);
    }
    for (String start : List.copyOf(mains.keySet())) {
      List<String> path = network.pathFrom(start);
      int last =
          IntStream.range(1, path.size())
              .filter(i -> mains.containsKey(path.get(i)))
              .findFirst()
              .orElse(path.size() - 1);
      List<String> own = path.subList(0, last + 1);
      EpanetNetwork.Node end = network.node(own.getLast());
      text.line("main %s {", quoteIfNeeded(mainFrom(start)));
      pipes(links(own));
      profile(own);
      if (own.size() < path.size()) {
        text.line("joins %s at %s", quoteIfNeeded(mainFrom(own.getLast())), units.length(0));
      } else if (end.level().isPresent()) {
        text.from(end.row().line()).line("outlet %s", units.length(end.level().getAsDouble()));
      } else {
        text.remark(
            "Main %s has no outlet: at node %s the way divides or ends.",
            mainFrom(start), own.getLast());
      }
      text.line("}").line("");
    }
  }

  /** Writes a main's profile, unless an elevation is zero, which EPANET uses for one not given. */
  private void profile(List<String> path) {
    Map<String, Double> points = new LinkedHashMap<>();
    double at = 0;
    for (String id : path) {
      EpanetNetwork.Node node = network.node(id);
      points.put(LiftText.number(at), node.level().orElse(node.elevation()));
      at += id.equals(path.getLast()) ? 0 : network.onward(id).length();
    }
    if (points.size() > 1 && !points.containsValue(0.0)) {
      text.remark("The elevations of the junctions are taken as the inverts of the mains.");
      text.line("profile {").line("| at %1$s | elevation %1$s |", units.lengthSymbol());
      points.forEach(
          (distance, elevation) -> text.line("| %s | %s |", distance, LiftText.number(elevation)));
      text.line("}");
    }
  }
}
