package org.volute.analysis.results;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.model.source.Place;

/**
 * A low-pressure sewer.
 *
 * @param name as the design gives it
 * @param place where it is named
 * @param method how the number of running pumps is found, in a sentence
 * @param zones in the order of the text
 * @param kinds its kinds of grinder installation
 * @param highestOff the highest pump-off level of any home
 * @param outlet the elevation at which it discharges
 * @param receiver the manhole that takes its flow; empty for an outfall, a station or a pressure
 *     main, and unknown unless the design says
 * @param tieIn present if it discharges into a pressure main. The highest grade governs the heads
 *     and the least flows, and the lowest governs the greatest flows
 * @param forceMain the force main of the design that it joins, or that joins it
 */
public record NetworkResults(
    String name,
    Place place,
    Text method,
    List<ZoneResults> zones,
    List<HomeResults> kinds,
    Figure highestOff,
    Figure outlet,
    Result<Optional<ManholeResults>> receiver,
    Optional<MainResults.TieIn> tieIn,
    Optional<MainResults> forceMain) {

  /** The assumption that a figure carries if a missing profile could change it. */
  public static final Text NO_HIGH_POINT =
      Text.of("A zone with no complete profile is taken to have no high point.");

  /** The zone that has the outlet. */
  public Optional<ZoneResults> last() {
    return zones.stream().filter(zone -> zone.next().isEmpty()).findFirst();
  }

  /** Each zone, by its name. */
  public Map<String, ZoneResults> byName() {
    return zones.stream().collect(toMap(ZoneResults::name, zone -> zone));
  }

  /** The length of the mains, without any pipe that serves only one grinder station. */
  public Figure mainLength() {
    Figure all = length();
    return Formula.of("Length of main", Kind.LENGTH, "the whole {a}, less what serves one station")
        .with("a", all)
        .compute(
            () ->
                all.si()
                    - zones.stream()
                        .map(ZoneResults::line)
                        .mapToDouble(
                            line ->
                                line.mainFrom()
                                    .orElseGet(() -> line.pipe().get().length().value())
                                    .si())
                        .sum());
  }

  /** The length of all its zones together. */
  public Figure length() {
    return Figure.attempt(
        "Length of all mains",
        Kind.LENGTH,
        () ->
            Formula.of("Length of all mains", Kind.LENGTH, "sum(...)")
                .withAll(zones.stream().map(zone -> zone.line().pipe().get().length()).toList())
                .sum());
  }
}
