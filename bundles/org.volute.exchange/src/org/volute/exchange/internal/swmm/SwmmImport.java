package org.volute.exchange.internal.swmm;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ImportRequest;
import org.volute.exchange.internal.sewer.SewerSurvey;
import org.volute.exchange.internal.sewer.SewerWriter;
import org.volute.exchange.internal.swmm.SwmmFile.Section;
import org.volute.exchange.internal.text.LiftText;
import org.volute.model.diagnostics.Spelling;

/** Reads the sewers, stations and force mains of a SWMM 5 model. */
public final class SwmmImport {
  /** As many as a design can have. */
  private static final int MOST_STATIONS = 200;

  private final ImportRequest request;
  private final LiftText text = new LiftText();
  private final ListedRemarks remarks = new ListedRemarks();
  private final SwmmNetwork network;
  private final NodeLoads loads;
  private final FlowTree tree;

  private SwmmImport(ImportRequest request) throws SheetException {
    this.request = request;
    network = new SwmmNetwork(SwmmFile.read(request.file()));
    loads = new NodeLoads(network, remarks);
    tree = new FlowTree(network, loads::isLoaded);
  }

  public static ExchangedText read(ImportRequest request) throws SheetException {
    return new SwmmImport(request).write();
  }

  private ExchangedText write() throws SheetException {
    request.progress().accept(0.2);
    boolean byHeight = network.file.option("FORCE_MAIN_EQUATION", "H-W", "D-W").equals("D-W");
    ConduitLines pipes =
        new ConduitLines(network.units, text, remarks, byHeight, request.material());
    SwmmSummary.write(network, loads, pipes);
    Set<SwmmNode> wanted = wanted();
    List<SwmmNode> wells = tree.wells().stream().filter(wanted::contains).toList();
    if (wells.size() > MOST_STATIONS) {
      throw wells
          .get(MOST_STATIONS)
          .row
          .error(
              "A design can have up to 200 stations. Take a part of the model with --drains-to or --only.");
    }
    Optional<SwmmNode> last = request.drainsTo().flatMap(network::findNode);
    List<SwmmLink> reaches =
        network.links().stream()
            .filter(
                link -> tree.isReach(link) || tree.isDiversion(link) && wanted.contains(link.to()))
            .filter(link -> wanted.contains(link.from()) && !last.equals(Optional.of(link.from())))
            .toList();
    if (wells.isEmpty() && reaches.isEmpty()) {
      throw new SheetException(
          1,
          last.map(node -> "Nothing drains to " + Spelling.quote(node.name()) + ".")
              .orElse("The model has no conduit and no pump, so there is nothing to import."));
    }
    PumpedLayout layout = new PumpedLayout(tree, wells, network.units);
    listLeftOut(wanted, layout, reaches);
    Set<SwmmNode> fedWithin = placeStrayLoads(wanted, layout, reaches);
    SwmmMap map = new SwmmMap(network, text);
    project();
    Set<String> receivers = new HashSet<>(wells.stream().map(SwmmNode::name).toList());
    if (!reaches.isEmpty()) {
      SewerSurvey survey =
          new GravitySurvey(network, tree, loads, pipes, map).of(request.name(), reaches);
      receivers.addAll(new SewerWriter(text, whole()).write(survey));
    }
    request.progress().accept(0.5);
    StationWriter stations = new StationWriter(network, tree, layout, loads, pipes, map);
    for (PumpedLayout.Station station : layout.stations()) {
      stations.write(station);
    }
    new MainWriter(network, tree, layout, pipes, map, receivers, fedWithin).write();
    remarks.writeTo(text);
    return text.finish(request.file());
  }

  private void project() {
    String title =
        network.file.rows(Section.TITLE).stream()
            .map(row -> String.join(" ", row.words()))
            .findFirst()
            .orElse(request.name());
    text.project(title, request.coordinateSystem());
  }

  /** The request for the sewer, whose pipes are chosen already. */
  private ImportRequest whole() {
    return new ImportRequest(
        request.files(),
        request.contents(),
        request.sheet(),
        request.material(),
        request.columns(),
        Optional.empty(),
        List.of(),
        request.coordinateSystem(),
        done -> request.progress().accept(0.2 + 0.3 * done));
  }

  /** The nodes that the user asks for, with all that drains to them or shares their mains. */
  private Set<SwmmNode> wanted() throws SheetException {
    List<SwmmNode> ends = new ArrayList<>();
    for (String name : request.drainsTo().stream().toList()) {
      ends.add(
          network
              .findNode(name)
              .orElseThrow(
                  () ->
                      new SheetException(
                          1, "The model has no node " + Spelling.quote(name) + ".")));
    }
    for (String name : request.parts()) {
      List<String> known = tree.wells().stream().map(SwmmNode::name).toList();
      ends.add(
          network
              .findNode(name)
              .filter(tree::isWell)
              .orElseThrow(
                  () ->
                      new SheetException(
                          1,
                          "No pump draws from "
                              + Spelling.quote(name)
                              + "."
                              + (known.isEmpty() ? "" : " Name " + Spelling.either(known) + "."))));
    }
    if (ends.isEmpty()) {
      return new HashSet<>(network.nodes());
    }
    for (SwmmNode end : List.copyOf(ends)) {
      SwmmNode start = tree.isWell(end) ? tree.pumpsOf(end).getFirst().to() : end;
      tree.pressureRun(start).reversed().stream().limit(1).forEach(last -> ends.add(last.from()));
    }
    Set<SwmmNode> wanted = tree.upstreamOf(ends, link -> true);
    text.remark(
        "Only %s of the model's %s are taken: those that drain to the chosen nodes, or share their force mains.",
        wanted.size(), SwmmSummary.count(network.nodes().size(), "node"));
    return wanted;
  }

  /** Lists the links and nodes that the design cannot hold, and marks the flow that they hide. */
  private void listLeftOut(Set<SwmmNode> wanted, PumpedLayout layout, List<SwmmLink> reaches) {

    Set<SwmmLink> gravity = new HashSet<>(reaches);
    Set<SwmmNode> met = new HashSet<>();
    for (SwmmLink link : network.links()) {
      if (!wanted.contains(link.from()) && !wanted.contains(link.to())) {
        continue;
      }
      if (gravity.contains(link) || layout.holds(link)) {
        met.addAll(List.of(link.from(), link.to()));
        remarkOn(link);
        if (gravity.contains(link) && tree.isWithinPipe(link.to())) {
          loads.markUnknown(link.to());
        }
      } else if (!tree.isReach(link)) {
        leaveOut(link);
      }
    }

    for (SwmmNode node : network.nodes().stream().filter(wanted::contains).toList()) {
      if (node.kind == Section.DIVIDERS) {
        remarks.add(
            "These dividers become manholes, and their rule for dividing the flow is left out",
            node.name());
      }
      if (!met.contains(node)) {
        remarks.add(
            "These nodes are left out, since no pipe of the design meets them", node.name());
      }
    }
  }

  /** Moves or lists the loads of nodes that are no manhole or station, and returns those nodes. */
  private Set<SwmmNode> placeStrayLoads(
      Set<SwmmNode> wanted, PumpedLayout layout, List<SwmmLink> reaches) {
    Set<SwmmNode> drained = new HashSet<>(tree.wells());
    reaches.forEach(reach -> drained.add(reach.from()));
    Set<SwmmNode> fedWithin = new HashSet<>();
    for (SwmmNode node : network.nodes().stream().filter(wanted::contains).toList()) {
      if (loads.isLoaded(node)
          && tree.isWithinPipe(node)
          && tree.onward(node).filter(layout::holds).isPresent()
          && drained.contains(tree.outletOf(node))) {
        remarks.add(
            "The flow that enters these nodes of a force main is added where the main ends",
            node.name());
        loads.move(node, tree.outletOf(node));
        fedWithin.add(node);
      } else if (loads.isLoaded(node) && !drained.contains(node) && !node.isOutfall()) {
        remarks.add(
            "The flow that enters these nodes is left out, since no gravity pipe or pump of the design leaves them",
            node.name());
        fedWithin.add(node);
      }
    }
    return fedWithin;
  }

  private void remarkOn(SwmmLink link) {
    if (link.isTurned()) {
      remarks.add(
          "These conduits are drawn against their flow, and are turned around", link.name());
    }
    if (network.wasRaised(link)) {
      remarks.add(
          "These conduits end below the invert of their node. As in SWMM, that end is raised to it",
          link.name());
    }
    if (link.isConduit() && link.row.keyword(8).matches("[0.]*[1-9].*")) {
      remarks.add("The limit on the flow of these conduits is left out", link.name());
    }
  }

  private void leaveOut(SwmmLink link) {
    String what =
        switch (link.kind) {
          case CONDUITS ->
              tree.isWell(link.from())
                  ? "These overflows from a wet well are left out"
                  : "These conduits are left out, since the flow of the design cannot divide or loop there";
          case PUMPS -> "These pumps are left out, since they do not feed their station's main";
          case WEIRS -> "These weirs are left out";
          case ORIFICES -> "These orifices are left out";
          default -> "These outlets are left out";
        };
    String length = link.isConduit() ? ", " + network.units.length(link.length).text() : "";
    remarks.add(
        what,
        "%s (%s to %s%s)".formatted(link.name(), link.from().name(), link.to().name(), length));
    if (tree.isDiversion(link)) {
      loads.markUnknown(link.from());
    }
    if (!link.to().isOutfall()) {
      loads.markUnknown(link.to());
      text.remark(
          "Where a link that is left out brings flow to a manhole or a station, that gets 'load ?'.");
    }
  }
}
