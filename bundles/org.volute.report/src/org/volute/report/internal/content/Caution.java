package org.volute.report.internal.content;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.analysis.dynamics.SimulationResults;
import org.volute.analysis.dynamics.SurgeResults;
import org.volute.analysis.results.Duty;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.engine.Evaluation;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.source.Place;
import org.volute.report.internal.narrative.ReportedRuns;
import org.volute.rules.crosscheck.Contradiction;

/**
 * A warning for the summary page that may change no verdict, such as an overflow in the simulation.
 *
 * @param where the chapter or the line to turn to
 */
record Caution(String where, Text warning) {
  /** Where the complete working lists the adopted details. */
  static final String INPUTS = "Inputs";

  /**
   * The contradictions, and then the first warning of each source, the second of each, and so on.
   * One source with many warnings thus cannot crowd the others off the page.
   */
  static List<Caution> allOf(
      Evaluation evaluation, Optional<ReportedRuns> runs, Function<Place, String> where) {
    List<Caution> all = new ArrayList<>();
    evaluation
        .contradictions()
        .forEach(each -> all.add(new Caution(linesOf(each, where), each.message())));
    List<List<Caution>> sources = new ArrayList<>();
    sources.add(ofInput(evaluation, where));
    sources.add(ofCommitments(evaluation));
    runs.ifPresent(
        found -> {
          sources.add(
              of(ReportedRuns.SIMULATION, found.simulation().map(SimulationResults::warnings)));
          sources.add(of(ReportedRuns.SURGE, found.surge().map(SurgeResults::warnings)));
        });
    sources.add(
        evaluation.analysis().orElseThrow().stations().stream()
            .flatMap(station -> of(station).stream())
            .toList());
    int most = sources.stream().mapToInt(List::size).max().orElse(0);
    IntStream.range(0, most)
        .forEach(
            rank ->
                sources.stream()
                    .filter(source -> rank < source.size())
                    .forEach(source -> all.add(source.get(rank))));
    return all;
  }

  /** The warnings at lines of the text, such as of an overloaded pipe, but for contradictions. */
  private static List<Caution> ofInput(Evaluation evaluation, Function<Place, String> where) {
    Set<String> listed =
        evaluation.contradictions().stream()
            .flatMap(each -> Stream.of(UnitSystem.values()).map(each.message()::render))
            .collect(Collectors.toSet());
    return evaluation.diagnostics().stream()
        .filter(each -> each.severity() == Diagnostic.Severity.WARNING)
        .filter(each -> listed.stream().noneMatch(each.message()::contains))
        .map(
            each ->
                new Caution("Input, " + where.apply(each.place()), Text.of("{}", each.message())))
        .toList();
  }

  private static List<Caution> ofCommitments(Evaluation evaluation) {
    boolean any =
        evaluation.statements().elements().stream()
            .flatMap(element -> element.getDetails().stream())
            .anyMatch(block -> block.isAdopted() && !block.getLines().isEmpty());
    Text warning =
        Text.of(
            "Some passes rest on details that were adopted from the standard. The drawings must show them.");
    return any ? List.of(new Caution(INPUTS, warning)) : List.of();
  }

  private static String linesOf(Contradiction contradiction, Function<Place, String> where) {
    return contradiction.places().stream()
        .map(where)
        .distinct()
        .collect(joining(", ", "Input, ", ""));
  }

  private static List<Caution> of(String chapter, Result<List<Text>> warnings) {
    return warnings.orElse(List.of(Text.of("This could not be run."))).stream()
        .map(warning -> new Caution(chapter, warning))
        .toList();
  }

  /** A station's first warning. Its other cases mostly repeat that one. */
  private static List<Caution> of(StationResults station) {
    return station.cases().stream()
        .flatMap(results -> results.duties().orElse(List.of()).stream())
        .flatMap(Caution::warningsOf)
        .limit(1)
        .map(warning -> new Caution("Station " + station.name(), warning))
        .toList();
  }

  private static Stream<Text> warningsOf(Duty duty) {
    return Stream.concat(
        duty.point().gaps().stream().filter(gap -> !(gap instanceof Gap.Missing)).map(Gap::message),
        duty.crossings().stream()
            .flatMap(point -> point.notes().stream())
            .map(note -> Text.of("{}: {}", duty.description(), note)));
  }
}
