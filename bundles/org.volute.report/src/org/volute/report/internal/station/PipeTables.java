package org.volute.report.internal.station;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.report.internal.narrative.FindingWords;

/** The tables of the pipes between a station's pumps and its outlet, and of their fittings. */
final class PipeTables {
  private static final Pattern FITTING = Pattern.compile("^(?:Loss coefficient )?K of (?:the )?");

  private PipeTables() {}

  /**
   * Prints both tables.
   *
   * @param heads system heads, in whose working the K of each pipe is found
   */
  static void print(Worksheet sheet, StationResults station, List<Figure> heads) {
    Map<String, Figure> ks = coefficients(station, heads);
    Schedule pipes =
        new Schedule("Pipes of " + station.name(), "Pipe", "Size and material")
            .column("Length", Kind.LENGTH)
            .column("Inside diameter", Kind.DIAMETER)
            .column("Roughness", Kind.ROUGHNESS)
            .column("Total K", Kind.RATIO);
    Schedule fittings =
        new Schedule("Fittings and their loss coefficients", "Pipe", "Fitting", "Source of K")
            .column("Number", Kind.RATIO)
            .column("K of each", Kind.RATIO)
            .column("K", Kind.RATIO);
    for (PipeResults pipe : pipesOf(station)) {
      // A junction cuts a pipe into stretches, each of which has its own K.
      String label = "K of " + pipe.name();
      List<Figure> stretches =
          ks.values().stream()
              .filter(
                  each -> each.label().equals(label) || each.label().startsWith(label + " below "))
              .toList();
      Optional<Figure> k =
          stretches.size() < 2
              ? stretches.stream().findFirst()
              : Optional.of(
                  Formula.of(label, Kind.RATIO, "the sum over its stretches")
                      .withAll(stretches)
                      .sum());
      sheet.given(stretches.stream());
      pipes.row(
          List.of(Wording.capitalized(pipe.name()), Wording.product(pipe, sheet.units)),
          List.of(Optional.of(pipe.length()), Optional.of(pipe.bore()), pipe.roughness(), k));
      List<Figure> terms =
          stretches.stream().flatMap(each -> Steps.termsOf(each).stream()).toList();
      for (int i = 0; i < terms.size(); i++) {
        fitting(fittings, i == 0 ? Wording.capitalized(pipe.name()) : "", terms.get(i));
      }
    }
    sheet.table(pipes);
    sheet.table(fittings);
  }

  private static void fitting(Schedule schedule, String pipe, Figure total) {
    Figure each = Steps.termsOf(total).stream().findFirst().orElse(total);
    String name = FindingWords.fitting(FITTING.matcher(each.label()).replaceFirst(""));
    String source = Calculation.sourceOf(each);
    Optional<Figure> count =
        Optional.of(each)
            .filter(k -> k.si() != 0)
            .map(k -> Figure.cited("Number", Quantity.of(Math.rint(total.si() / k.si())), ""));
    schedule.row(
        List.of(pipe, Wording.capitalized(name), source.isEmpty() ? "stated" : source),
        List.of(count, Optional.of(each), Optional.of(total)));
  }

  private static List<PipeResults> pipesOf(StationResults station) {
    StationResults.Pipework work = station.pipework();
    Stream<PipeResults> inMains =
        Stream.concat(
                station.main().map(Stream::of).orElse(Stream.empty()),
                station.secondMain().stream())
            .flatMap(main -> main.pipesToOutlet().stream())
            .flatMap(pipes -> pipes.orElse(List.of()).stream());
    return Stream.concat(
            Stream.of(work.suction(), work.branch(), work.header()).flatMap(List::stream), inMains)
        .toList();
  }

  /** The total K of each pipe, by its label. */
  private static Map<String, Figure> coefficients(StationResults station, List<Figure> heads) {
    Stream<Figure> atPoints =
        station.cases().stream()
            .flatMap(results -> results.duties().orElse(List.of()).stream())
            .flatMap(duty -> duty.crossings().stream())
            .flatMap(point -> point.pipes().stream())
            .map(OperatingPoint.PipeDuty::minorLoss);
    Map<String, Figure> found = new LinkedHashMap<>();
    Stream.concat(atPoints, heads.stream().flatMap(head -> Steps.termsOf(head).stream()))
        .flatMap(loss -> Steps.greatestTerm(loss, "K of ").stream())
        .forEach(k -> found.putIfAbsent(k.label(), k));
    return found;
  }
}
