package org.volute.exchange.internal.inp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.volute.analysis.design.PumpedSystem;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.StationResults;
import org.volute.hydraulics.units.Tolerance;

/**
 * Names the nodes along force mains. A spur ends at a node of its trunk, and twin mains start at
 * the same node.
 */
public final class MainNodes {
  /** Writes a new junction in the form that one program needs. */
  public interface JunctionWriter {
    void add(String id, PumpedSystem.Line line, PumpedSystem.Stop stop);
  }

  private final Map<String, List<String>> nodes = new HashMap<>();
  private final Map<String, PumpedSystem.Line> lines = new HashMap<>();
  private final Map<String, String> starts = new HashMap<>();
  private final Map<String, String> firstOfTwins = new HashMap<>();
  private final ExportIds ids;
  private final JunctionWriter writer;

  public MainNodes(PumpedSystem system, ExportIds ids, JunctionWriter writer) {
    this.ids = ids;
    this.writer = writer;
    for (PumpedSystem.Well well : system.stations()) {
      StationResults station = well.results();
      station
          .secondMain()
          .ifPresent(second -> firstOfTwins.put(second.name(), station.main().get().name()));
    }
  }

  /** Whether a main's outlet is under the pressure of a main that it ties into. */
  public static boolean tiesIn(PumpedSystem.Line line) {
    return line.receiver().isEmpty() && line.dischargeM() > line.results().outlet().si();
  }

  /** Names a node for each stop of a main. The trunk that the main joins must be named first. */
  public List<String> name(PumpedSystem.Line line, Supplier<String> outlet) {
    String name = line.results().name();
    List<String> along = new ArrayList<>();
    along.add(
        starts.computeIfAbsent(
            firstOfTwins.getOrDefault(name, name), first -> junction(first, line, 0)));
    for (int i = 1; i < line.stops().size() - 1; i++) {
      along.add(junction(name, line, i));
    }
    along.add(
        line.results().end() instanceof MainResults.Tee tee
            ? at(tee.main().name(), tee.at().si())
            : outlet.get());
    nodes.put(name, along);
    lines.put(name, line);
    return along;
  }

  private String junction(String main, PumpedSystem.Line line, int index) {
    String id = ids.of(main, "-" + index);
    writer.add(id, line, line.stops().get(index));
    return id;
  }

  /** The first node at or past a distance along a main, or else the last node. */
  public String at(String main, double atM) {
    List<PumpedSystem.Stop> stops = Objects.requireNonNull(lines.get(main)).stops();
    return Objects.requireNonNull(nodes.get(main))
        .get(
            IntStream.range(0, stops.size())
                .filter(i -> Tolerance.compare(stops.get(i).atM(), atM) >= 0)
                .findFirst()
                .orElse(stops.size() - 1));
  }
}
