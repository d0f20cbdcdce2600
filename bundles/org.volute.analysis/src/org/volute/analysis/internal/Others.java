package org.volute.analysis.internal;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.internal.system.PumpGroup;
import org.volute.hydraulics.internal.system.Resistance;

/**
 * The other stations that pump into a shared main at one time.
 *
 * @param running each of them
 * @param words such as ", with BirchLane running"; empty if the main is not shared
 * @param assumptions what their flows take for granted
 */
record Others(Result<List<Running>> running, String words, List<Text> assumptions) {
  private static final int MOST_NAMED = 2;

  /**
   * One station.
   *
   * @param plant which
   * @param groups its running pumps
   * @param shares the same, as they are installed
   * @param header the losses in its header
   * @param levelM the water level in its well
   */
  record Running(
      Plant plant, List<PumpGroup> groups, List<Share> shares, Resistance header, double levelM) {}

  static Others none(boolean shared) {
    return new Others(Result.of(List.of()), shared ? ", alone" : "", List.of());
  }

  /** Some stations, each as it runs in a case, with the words for all of them. */
  static Others of(
      List<Plant> plants,
      Function<Plant, Result<Running>> running,
      boolean allPumps,
      Function<Plant, List<Text>> assumptions) {
    List<Result<Running>> each = plants.stream().map(running).toList();
    List<Gap> gaps = each.stream().flatMap(result -> result.gaps().stream()).toList();
    String who =
        plants.size() <= MOST_NAMED
            ? plants.stream().map(Plant::name).collect(joining(" and "))
            : plants.size() + " other stations";
    return new Others(
        gaps.isEmpty()
            ? Result.of(each.stream().map(Result::get).toList())
            : new Result.Unknown<>(gaps),
        ", with " + who + " running" + (allPumps ? " all pumps" : ""),
        plants.stream().flatMap(plant -> assumptions.apply(plant).stream()).distinct().toList());
  }
}
