package org.volute.report.internal.content;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.catalog.NetworkKeys;
import org.volute.analysis.catalog.SewerKeys;
import org.volute.analysis.design.Analysis;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.NetworkResults;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.PumpModel;
import org.volute.analysis.results.PumpResults;
import org.volute.analysis.results.SewerResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.diagnostics.Spelling;
import org.volute.presentation.math.PipeSizes;
import org.volute.presentation.tables.ResultColumn;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.narrative.FindingWords;
import org.volute.report.internal.narrative.ReportContext;

/** Says in sentences what a design proposes: its duties and its main sizes. */
record ProposedWorks(ReportContext context) {
  private static final List<String> NUMBERS =
      List.of("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine");

  /** Such as "one lift station and two force mains". */
  String works() {
    Analysis analysis = context.analysis();
    List<String> parts =
        Stream.of(
                counted(analysis.networks().size(), "low-pressure sewer"),
                counted(analysis.sewers().size(), "gravity sewer"),
                counted(analysis.stations().size(), "lift station"),
                counted(analysis.mains().size(), "force main"))
            .filter(each -> !each.startsWith("no "))
            .toList();
    return parts.isEmpty() ? "no sewer and no station" : FindingWords.listed(parts);
  }

  /** A paragraph for each sewer and each station. */
  List<Block> paragraphs() {
    Analysis analysis = context.analysis();
    return Stream.of(
            analysis.networks().stream().map(this::of),
            analysis.sewers().stream().map(this::of),
            analysis.stations().stream().map(this::of))
        .flatMap(each -> each)
        .<Block>map(text -> new Block.Paragraph(text, false))
        .toList();
  }

  static String counted(long count, String noun) {
    String plural = noun + (noun.endsWith("ch") ? "es" : "s");
    return (count < NUMBERS.size()
            ? NUMBERS.get((int) count)
            : String.format(Locale.US, "%,d", count))
        + " "
        + (count == 1 ? noun : plural);
  }

  private String of(SewerResults sewer) {
    return "Gravity sewer %s has %s, in %s with %s."
            .formatted(
                sewer.name(),
                sewer.reaches().stream().allMatch(reach -> reach.pipe().isKnown())
                    ? runs(sewer.reaches().stream().map(reach -> reach.pipe().get()).toList())
                    : "pipe that is not all known",
                counted(sewer.reaches().size(), "reach"),
                counted(sewer.manholes().size(), "manhole"))
        + (sewer.reaches().isEmpty()
            ? ""
            : results("At build-out", sewer, ResultColumn.listed(SewerKeys.SEWER)));
  }

  private String of(NetworkResults network) {
    return "Low-pressure sewer %s has %s."
            .formatted(network.name(), counted(network.zones().size(), "zone"))
        + (network.zones().isEmpty()
            ? ""
            : results(
                "At build-out and at the pumps' design flow",
                network,
                ResultColumn.listed(NetworkKeys.NETWORK)));
  }

  private <R> String results(String when, R element, List<ResultColumn<R>> columns) {
    List<String> parts = new ArrayList<>();
    for (ResultColumn<R> column : columns) {
      column
          .read()
          .apply(element)
          .ifPresent(
              figure ->
                  parts.add(
                      (column.title().endsWith("s") ? "the number of " : "the ")
                          + FindingWords.inSentence(column.title())
                          + " is "
                          + context.value(figure)));
    }
    return parts.isEmpty() ? "" : " " + when + ", " + FindingWords.listed(parts) + ".";
  }

  private String of(StationResults station) {
    StationResults.Flows inflow = station.inflow();
    CaseResults design = station.in(SystemCase.Role.DESIGN);
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "At station %s, the average flow is %s and the peak flow is %s."
            .formatted(
                station.name(), context.value(inflow.average()), context.value(inflow.peak())));
    sentences.add(
        station
            .pumps()
            .map(
                lines ->
                    "It has "
                        + FindingWords.listed(lines.stream().map(this::pumps).toList())
                        + (station.drives().isPresent() ? ", on variable-speed drives." : "."))
            .orElse("Its pumps are not known."));
    sentences.add(
        design.duties().orElse(List.of()).stream()
            .findFirst()
            .filter(duty -> duty.point().isKnown())
            .map(
                duty ->
                    "In the design case (%s), %s delivers %s at a total dynamic head of %s."
                        .formatted(
                            design.description(),
                            station.pumps().orElse(List.of()).size() > 1
                                ? "the first pump"
                                : "one pump",
                            context.value(duty.flow()),
                            context.value(duty.head())))
            .orElse("No operating point is found for the design case."));
    sentences.add(
        "The firm capacity in that case, with the largest pump out of service, is %s."
            .formatted(context.value(design.firmCapacity())));
    shortfall(station).ifPresent(sentences::add);
    sentences.add(
        "The wet well's inside size is %s, and its active volume is %s."
            .formatted(size(station.well()), context.value(station.well().activeVolume())));
    sentences.add(
        "Its safety factor against flotation is %s."
            .formatted(context.value(station.well().flotation().safetyFactor())));
    sentences.add(station.main().map(this::of).orElse("Its force main is not known."));
    station.secondMain().ifPresent(main -> sentences.add(of(main)));
    return String.join(" ", sentences);
  }

  /** Says that the pumps are too small, which no verdict does if no standard is named. */
  Optional<String> shortfall(StationResults station) {
    Figure firm = station.in(SystemCase.Role.DESIGN).firmCapacity();
    Figure least = station.in(SystemCase.Role.HIGH_HEAD).firmCapacity();
    Figure needed = station.inflow().capacity();
    if (isShort(firm, needed)) {
      return Optional.of(
          context.words(
              Text.of("At {}, the firm capacity falls short of the {} required.", firm, needed)));
    }
    return isShort(least, needed)
        ? Optional.of(
            context.words(
                Text.of(
                    "In the high-head case the firm capacity is {}, which falls short of the {} required.",
                    least,
                    needed)))
        : Optional.empty();
  }

  private static boolean isShort(Figure firm, Figure needed) {
    return firm.isKnown() && needed.isKnown() && firm.value().compareWith(needed.value()) < 0;
  }

  private String pumps(PumpResults line) {
    PumpModel model = line.model();
    String type = model.type().map(each -> Spelling.word(each) + " ").orElse("");
    long count = line.count().result().map(each -> Math.round(each.si())).orElse(1L);
    String motors =
        model.motor().isKnown()
            ? (count == 1 ? " with a motor of %s" : " with motors of %s")
                .formatted(context.value(model.motor()))
            : "";
    return counted(count, model.name() + " " + type + "pump") + motors;
  }

  /** Such as "10 ft in diameter", or "not known". */
  String size(WellResults well) {
    WellResults.Structure structure = well.structure();
    if (!well.shape().isKnown() || !structure.span().isKnown()) {
      return "not known";
    }
    return context.value(structure.span())
        + (well.shape().get() == WellResults.Shape.ROUND
            ? " in diameter"
            : " by " + context.value(structure.width()))
        + (structure.cells() > 1 ? " for each of " + counted(structure.cells(), "cell") : "");
  }

  private String of(MainResults main) {
    return "Force main %s has %s.".formatted(main.name(), runs(main.pipes().orElse(List.of())));
  }

  /** Such as "1,400 ft of 6 in PVC DR 18 pipe", for each kind of pipe. */
  private String runs(List<PipeResults> all) {
    List<String> runs = new ArrayList<>();
    all.stream()
        .collect(groupingBy(this::product, LinkedHashMap::new, toList()))
        .forEach((product, pipes) -> runs.add(length(pipes) + " of " + product + " pipe"));
    return runs.isEmpty() ? "no known pipe" : FindingWords.listed(runs);
  }

  private String length(List<PipeResults> pipes) {
    return pipes.stream().allMatch(pipe -> pipe.length().isKnown())
        ? context.words(
            Text.of(
                "{}",
                new Quantity(
                    pipes.stream().mapToDouble(pipe -> pipe.length().si()).sum(), Kind.LENGTH)))
        : "an unknown length";
  }

  /** Such as "6 in PVC DR 18". */
  String product(PipeResults pipe) {
    PipeResults.Product product = pipe.product();
    return (pipe.nominal().isKnown()
            ? context.value(PipeSizes.named(pipe.nominal(), context.units()))
            : "unsized")
        + product
            .madeOf()
            .map(
                material ->
                    " "
                        + material.description()
                        + product
                            .wallClass()
                            .map(each -> " " + each.toUpperCase(Locale.ROOT).replace('-', ' '))
                            .orElse(""))
            .orElse("");
  }
}
