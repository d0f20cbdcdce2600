package org.volute.exchange.internal.gis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Unit;

/** Says once what holds for several pipes, and lists them. */
final class PipeNotes {
  private PipeNotes() {}

  /** Such as "3 pipes, 412.5 ft". */
  static String tally(List<MapPipe> pipes) {
    return pipes.size() + (pipes.size() == 1 ? " pipe, " : " pipes, ") + length(pipes);
  }

  private static String length(List<MapPipe> pipes) {
    List<Amount> lengths = pipes.stream().flatMap(pipe -> pipe.length.stream()).toList();
    if (lengths.isEmpty()) {
      return "an unknown length";
    }
    Unit unit = lengths.getFirst().unit();
    return String.format(
        Locale.US,
        "%,.1f %s",
        unit.fromSi(lengths.stream().mapToDouble(Amount::si).sum()),
        unit.symbol());
  }

  /** Remarks on each note that any of these pipes has. */
  static void remark(List<MapPipe> pipes, Function<MapPipe, List<String>> notes, LiftText text) {
    Map<String, List<MapPipe>> byNote = new TreeMap<>();
    for (MapPipe pipe : pipes) {
      notes.apply(pipe).stream()
          .distinct()
          .forEach(note -> byNote.computeIfAbsent(note, key -> new ArrayList<>()).add(pipe));
    }
    byNote.forEach(
        (note, noted) ->
            text.list(
                note + ". This holds for " + length(noted) + " of pipe",
                noted.stream().map(pipe -> pipe.name).toList()));
  }
}
