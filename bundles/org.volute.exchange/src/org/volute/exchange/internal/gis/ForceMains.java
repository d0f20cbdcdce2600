package org.volute.exchange.internal.gis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.syntax.Quoting;
import org.volute.exchange.ImportRequest;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.exchange.internal.sewer.PipeNames;
import org.volute.exchange.internal.sewer.PlanPoint;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Unit;
import org.volute.model.lift.LiftPackage;
import org.volute.model.values.Property;

/** Writes the pipes under pressure as mains. A main runs on until pipes join or split. */
final class ForceMains {
  /** Nearer rows of a route would round to one station. */
  private static final double LEAST_STEP_M = 0.01;

  private final List<MapPipe> pipes;
  private final Map<String, List<MapPipe>> leaving;
  private final Map<String, List<MapPipe>> entering;

  ForceMains(List<MapPipe> all) {
    pipes = all.stream().filter(pipe -> pipe.pressurized).toList();
    leaving = pipes.stream().collect(Collectors.groupingBy(pipe -> pipe.from.node));
    entering = pipes.stream().collect(Collectors.groupingBy(pipe -> pipe.to.node));
  }

  /** Whether a force main ends at a node, so that a flow of unknown size enters there. */
  boolean dischargesTo(String node) {
    return entering.containsKey(node) && !leaving.containsKey(node);
  }

  /** The pipes that lead to any of these nodes. */
  List<MapPipe> leadingTo(Set<String> nodes) {
    Set<String> reached = new HashSet<>(nodes);
    Deque<String> open = new ArrayDeque<>(nodes);
    while (!open.isEmpty()) {
      entering.getOrDefault(open.pop(), List.of()).stream()
          .map(pipe -> pipe.from.node)
          .filter(reached::add)
          .forEach(open::push);
    }
    return pipes.stream().filter(pipe -> reached.contains(pipe.to.node)).toList();
  }

  List<MapPipe> all() {
    return pipes;
  }

  private boolean runsThrough(String node) {
    return leaving.getOrDefault(node, List.of()).size() == 1
        && entering.getOrDefault(node, List.of()).size() == 1;
  }

  /**
   * Writes some of the pipes.
   *
   * @param nodes the manholes and outfalls of the design
   */
  void write(
      List<MapPipe> wanted,
      Set<String> nodes,
      PlanFrame frame,
      ImportRequest request,
      LiftText text)
      throws SheetException {
    Set<MapPipe> left = new LinkedHashSet<>(wanted);
    Set<String> names = new HashSet<>(nodes);
    Map<String, Integer> repeats = new HashMap<>();
    int count = 0;
    // What is left after the pipes that start a main is in rings.
    for (MapPipe first :
        Stream.concat(wanted.stream().filter(pipe -> !runsThrough(pipe.from.node)), wanted.stream())
            .toList()) {
      List<MapPipe> chain = new ArrayList<>();
      for (MapPipe pipe = first;
          left.remove(pipe);
          pipe =
              runsThrough(pipe.to.node)
                  ? leaving.getOrDefault(pipe.to.node, List.of()).getFirst()
                  : pipe) {
        chain.add(pipe);
      }
      if (!chain.isEmpty()) {
        String name = first.name;
        while (!names.add(name)) {
          name = first.name + "-" + (repeats.merge(first.name, 1, Integer::sum) + 1);
        }
        text.from(first.line).line("main %s {", Quoting.quoteIfNeeded(name));
        for (MapPipe pipe : chain) {
          pipe(pipe, request, text);
        }
        route(chain, frame, text);
        if (nodes.contains(chain.getLast().to.node) && dischargesTo(chain.getLast().to.node)) {
          text.line("discharge to %s", Quoting.quoteIfNeeded(chain.getLast().to.node));
        }
        text.line("}").line("");
        count++;
      }
    }
    if (count > 0) {
      text.remark(
          "Under pressure: %s, written as %d %s. A layer gives no pumps and no high points, so add each main's station and profile, and join the mains that meet. The recorded materials and inverts are in comments.",
          PipeNotes.tally(wanted), count, count == 1 ? "main" : "mains");
    }
  }

  /** Without a class, a main's bore is unknown. */
  private static void pipe(MapPipe pipe, ImportRequest request, LiftText text)
      throws SheetException {
    pipe.length = possible(pipe, pipe.length, LiftPackage.Literals.PIPE__LENGTH);
    pipe.size = possible(pipe, pipe.size, LiftPackage.Literals.PIPE__SIZE);
    Optional<String> product =
        pipe.material.flatMap(
            material -> PipeNames.product(material, pipe.size, PipeNames.Service.PRESSURE));
    if (pipe.material.isEmpty() && request.material().isPresent()) {
      product =
          Optional.of(
              PipeNames.chosen(request.material().get(), pipe.size, PipeNames.Service.PRESSURE));
    }
    if (product.isEmpty()) {
      pipe.notes.add(
          "The material of a force main is missing or is not in the catalog, so it is unknown");
    } else if (!product.get().contains(" ")) {
      pipe.notes.add("The material of a force main has no listed class, so its bore is unknown");
    }
    Function<Optional<Amount>, String> open = amount -> amount.map(Amount::text).orElse("?");
    text.from(pipe.line)
        .line(
            "// %s: %s, from %s at %s to %s at %s",
            pipe.name,
            pipe.material.orElse("no material"),
            pipe.from.node,
            open.apply(pipe.upper.invert()),
            pipe.to.node,
            open.apply(pipe.lower.invert()))
        .line(
            "pipe %s of %s %s",
            open.apply(pipe.length),
            open.apply(pipe.size),
            product.map(PipeNames::withOpenBore).orElse("?"));
  }

  private static Optional<Amount> possible(
      MapPipe pipe, Optional<Amount> amount, EStructuralFeature feature) {
    Optional<Amount> possible = amount.filter(given -> given.suits(new Property(feature)));
    if (possible.isEmpty()) {
      pipe.notes.add(
          "The "
              + feature.getName()
              + " of a force main is missing or impossible, so it is unknown");
    }
    return possible;
  }

  /** Each pipe's drawn line is stretched to its recorded length. */
  private static void route(List<MapPipe> chain, PlanFrame frame, LiftText text) {
    if (chain.stream().anyMatch(pipe -> pipe.path.isEmpty() || pipe.length.isEmpty())) {
      return;
    }
    Unit unit = chain.getFirst().length.orElseThrow().unit();
    List<String> rows = new ArrayList<>();
    double startM = 0;
    double writtenM = Double.NEGATIVE_INFINITY;
    for (MapPipe pipe : chain) {
      double[] alongM = new double[pipe.path.size()];
      for (int i = 1; i < alongM.length; i++) {
        alongM[i] = alongM[i - 1] + pipe.path.get(i).distance(pipe.path.get(i - 1));
      }
      double lengthM = pipe.length.orElseThrow().si();
      for (int i = 0; i < alongM.length; i++) {
        double atM = startM + (i == 0 ? 0 : lengthM * alongM[i] / alongM[alongM.length - 1]);
        if (atM - writtenM >= LEAST_STEP_M) {
          PlanPoint point = frame.point(pipe.path.get(i));
          double at =
              i == alongM.length - 1 ? unit.fromSi(atM) : PlanFrame.rounded(atM, unit).value();
          rows.add(
              "| %s | %s | %s |"
                  .formatted(
                      LiftText.number(at),
                      LiftText.number(point.easting().value()),
                      LiftText.number(point.northing().value())));
          writtenM = atM;
        }
      }
      startM += lengthM;
    }
    if (rows.size() > 1) {
      text.line("route {")
          .line("| at %s | easting %s | northing %2$s |", unit.symbol(), frame.unit().symbol());
      rows.forEach(row -> text.line("%s", row));
      text.line("}");
    }
  }
}
