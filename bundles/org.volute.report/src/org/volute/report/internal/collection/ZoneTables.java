package org.volute.report.internal.collection;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.volute.analysis.catalog.NetworkKeys.ZoneRow;
import org.volute.analysis.results.NetworkResults;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.ZoneResults;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.presentation.math.PipeSizes;
import org.volute.report.internal.narrative.FindingWords;

/** The zone tables of a low-pressure sewer, and the calculation of their rows. */
record ZoneTables(NetworkResults network, ChapterDraft draft) {
  private static final String PART = "Loss in the part of ";

  /**
   * A length of a zone that carries one flow.
   *
   * @param whole the loss that the whole zone would have at this flow: its friction and minor loss
   * @param loss the share of that which falls in this length
   */
  private record Part(ZoneResults zone, Figure whole, Figure loss) {
    Optional<Figure> flow() {
      return Terms.at(whole, 1)
          .flatMap(minor -> Terms.ofKind(minor, Kind.VELOCITY))
          .flatMap(velocity -> Terms.ofKind(velocity, Kind.FLOW));
    }

    Figure length() {
      Figure all = pipe(zone, Kind.LENGTH, PipeResults::length);
      return Terms.plain(all.value().times(whole.si() > 0 ? loss.si() / whole.si() : 1));
    }
  }

  private static Figure pipe(ZoneResults zone, Kind kind, Function<PipeResults, Figure> read) {
    return Terms.ofPipe(zone.line().pipe(), kind, read);
  }

  private static ZoneResults.Columns of(ZoneRow row) {
    return row.row().table();
  }

  /** A zone's lengths from its upstream end, with neighbors of one flow joined. */
  private static List<Part> parts(ZoneRow row) {
    Figure loss = of(row).friction();
    if (!loss.isKnown()) {
      return List.of();
    }
    List<Figure> shares =
        Terms.of(loss).stream().filter(term -> term.label().startsWith(PART)).toList();
    List<Part> parts = new ArrayList<>();
    for (Figure share : shares) {
      Figure whole = Terms.ofKind(share, Kind.HEAD).orElseThrow();
      boolean same =
          !parts.isEmpty() && parts.getLast().whole.value().compareWith(whole.value()) == 0;
      double before = same ? parts.removeLast().loss.si() : 0;
      parts.add(
          new Part(row.zone(), whole, Terms.plain(new Quantity(before + share.si(), Kind.HEAD))));
    }
    return parts.isEmpty() ? List.of(new Part(row.zone(), loss, loss)) : parts;
  }

  /** Whether the flow in a zone's row passes along the whole of it. */
  private static boolean isUniform(ZoneRow row) {
    return parts(row).stream()
        .noneMatch(
            part -> part.flow().filter(flow -> Terms.exceeds(of(row).flow(), flow)).isPresent());
  }

  /** A coefficient of a zone's friction (0) or of its minor loss (1). */
  private static Optional<Figure> coefficient(ZoneRow row, int loss) {
    return parts(row).stream()
        .findFirst()
        .flatMap(part -> Terms.at(part.whole, loss))
        .flatMap(figure -> Terms.ofKind(figure, Kind.RATIO));
  }

  private static boolean usesC(Figure coefficient) {
    return !coefficient.label().toLowerCase(Locale.ROOT).contains("friction factor");
  }

  void friction() {
    List<ZoneRow> rows = ZoneRow.atBuildOut(network);
    draft.heading("Flow and friction");
    draft.say(
        "Each row gives the pumps and the flow at the downstream end of a zone. The loss is that of the pipe and of its fittings, whose coefficients add up to K. The last loss is the sum from the zone's upstream end to the outlet.");
    if (network.forceMain().isPresent()) {
      draft.say(
          "The lift stations on force main %s are running.", network.forceMain().get().name());
    }
    frictionTables(rows, "at build-out");
    draft.notes();
    Terms.greatest(rows.stream().filter(ZoneTables::isUniform).toList(), row -> of(row).friction())
        .or(() -> Terms.greatest(rows, row -> of(row).friction()))
        .ifPresent(this::workFriction);
  }

  /** The pumps at a zone's end, less those that the zones upstream bring. */
  private static Optional<Figure> ownPumps(ZoneRow row, Map<String, Figure> connected) {
    return Optional.of(row.row().connected())
        .filter(Figure::isKnown)
        .map(
            all ->
                all.si()
                    - row.zone().feeders().stream()
                        .map(connected::get)
                        .mapToDouble(Figure::si)
                        .sum())
        .map(own -> Terms.plain(Quantity.of(own)));
  }

  private void frictionTables(List<ZoneRow> rows, String when) {
    Map<String, Figure> connected =
        rows.stream().collect(toMap(row -> row.zone().name(), row -> row.row().connected()));
    draft.table(
        "Zones of " + network.name() + " " + when,
        draft
            .schedule(rows)
            .words("Zone", row -> row.zone().name())
            .words("To", row -> row.zone().next().orElse("outlet"))
            .optional("Pumps in zone", row -> ownPumps(row, connected))
            .figure("Pumps connected", row -> row.row().connected())
            .figure("Pumps running", row -> row.row().running())
            .figure("Flow", row -> of(row).flow())
            .figure(
                "Size",
                row ->
                    PipeSizes.named(
                        pipe(row.zone(), Kind.DIAMETER, PipeResults::nominal), draft.units))
            .figure("Bore", row -> pipe(row.zone(), Kind.DIAMETER, PipeResults::bore))
            .figure("Velocity", row -> of(row).velocity())
            .figure("Length", row -> pipe(row.zone(), Kind.LENGTH, PipeResults::length))
            .optional("C", row -> coefficient(row, 0).filter(ZoneTables::usesC))
            .optional("Darcy f", row -> coefficient(row, 0).filter(each -> !usesC(each)))
            .unlessZero("K", row -> coefficient(row, 1))
            .figure("Loss", row -> of(row).friction())
            .figure("Loss to outlet", row -> of(row).accumulated()));
    List<ZoneRow> uneven = rows.stream().filter(row -> !isUniform(row)).toList();
    if (!uneven.isEmpty()) {
      draft.say(
          "Homes join partway along %s, so the loss there is the sum over the lengths that carry one flow.",
          ChapterDraft.listed(uneven.stream().map(row -> row.zone().name()).toList()));
      draft.table(
          "Lengths with their own flow " + when + ", from upstream",
          draft
              .schedule(uneven.stream().flatMap(row -> parts(row).stream()).toList())
              .words("Zone", part -> part.zone.name())
              .figure("Length", Part::length)
              .optional("Flow", Part::flow)
              .figure("Loss", Part::loss));
    }
  }

  private void workFriction(ZoneRow row) {
    draft.subheading("Calculation of zone " + row.zone().name());
    List<Figure> steps = new ArrayList<>(List.of(of(row).flow(), of(row).velocity()));
    draft.say(
        "The peak daily flow of all the grinder stations that it serves is %s.", row.row().peak());
    if (!isUniform(row)) {
      draft.say(
          "The loss is found here for the whole zone at the flow of its last length. That length takes its share of it.");
    }
    steps.addAll(losses(parts(row).getLast().whole));
    draft.work(steps);
  }

  /** The parts of a loss that are not zero, and their sum if there are several. */
  private static List<Figure> losses(Figure sum) {
    List<Figure> steps = new ArrayList<>();
    for (Figure loss : Terms.of(sum).stream().filter(Terms::isPositive).toList()) {
      Terms.ofKind(loss, Kind.VELOCITY)
          .filter(velocity -> velocity.label().contains("lateral"))
          .ifPresent(steps::add);
      steps.add(loss);
    }
    if (steps.size() > 1) {
      steps.add(sum);
    }
    return steps;
  }

  /** The rows of the zones that have homes, and so have a head. */
  static List<ZoneRow> withHomes(List<ZoneRow> rows) {
    return rows.stream().filter(row -> !row.row().homes().isEmpty()).toList();
  }

  void heads() {
    List<ZoneRow> rows = withHomes(ZoneRow.atBuildOut(network));
    if (rows.isEmpty()) {
      return;
    }
    draft.heading("Total dynamic head");
    draft.say(
        "Each row is for the home that needs the most head in its zone. Its pump lifts from its off level to the outlet, or to a high point if that needs more. To this static head are added the loss in the main as far as that point, and the loss in the home's lateral. No credit is taken for a siphon.");
    network
        .tieIn()
        .ifPresent(
            tieIn ->
                draft.say(
                    "The outlet is in a pressure main, whose highest grade is %s.",
                    tieIn.highestGrade()));
    headTable(rows, "at build-out");
    draft.notes();
    Terms.greatest(rows, row -> of(row).totalHead()).ifPresent(this::workHead);
  }

  private void headTable(List<ZoneRow> rows, String when) {
    draft.table(
        "Heads in " + network.name() + " " + when,
        draft
            .schedule(rows)
            .words("Zone", row -> row.zone().name())
            .optional("Lifts to", row -> Terms.at(of(row).staticHead(), 1))
            .optional("Pump off", row -> Terms.at(of(row).staticHead(), 0))
            .figure("Static head", row -> of(row).staticHead())
            .optional("Loss in main", row -> Terms.at(of(row).totalHead(), 1))
            .optional("Loss in lateral", row -> Terms.at(of(row).totalHead(), 2))
            .figure("Total head", row -> of(row).totalHead())
            .optional("Head on pump curves", row -> onCurves(row)));
    if (rows.stream().anyMatch(row -> onCurves(row).isPresent())) {
      draft.say(
          "The heads are also found with each pump on its own curve, and not at the design flow. The last column gives that head where it is the greater, and it then governs.");
    }
  }

  /** The most head that any home of a zone needs, at the design flow or on its curve. */
  static Figure greatestHead(ZoneRow row) {
    return Figure.greatest(
        Stream.concat(
                Stream.of(of(row).totalHead()),
                row.row().homes().stream().map(ZoneResults.HomeDuty::head).filter(Figure::isKnown))
            .toList());
  }

  private static Optional<Figure> onCurves(ZoneRow row) {
    return Optional.of(greatestHead(row)).filter(head -> Terms.exceeds(head, of(row).totalHead()));
  }

  private void workHead(ZoneRow row) {
    Figure total = of(row).totalHead();
    draft.subheading("Calculation of the greatest head, in zone " + row.zone().name());
    Terms.greatest(row.row().homes(), ZoneResults.HomeDuty::head)
        .map(home -> home.kind().lateral().orElse(List.of()))
        .ifPresent(this::sayFittings);
    List<Figure> steps = new ArrayList<>(List.of(of(row).staticHead()));
    Terms.at(total, 2).map(ZoneTables::losses).ifPresent(steps::addAll);
    steps.add(total);
    draft.work(steps);
  }

  private void sayFittings(List<PipeResults> lateral) {
    List<String> fittings =
        lateral.stream()
            .flatMap(pipe -> pipe.fittings().stream())
            .map(
                each ->
                    draft.printed(each.count()) + " \u00d7 " + FindingWords.fitting(each.name()))
            .toList();
    if (!fittings.isEmpty()) {
      draft.say("The lateral's K is the sum for its fittings: %s.", FindingWords.listed(fittings));
    }
  }

  /** The tables for the start and for stopped stations, where they differ from build-out. */
  void otherConditions() {
    condition(ZoneRow.atStart(network), "at the start");
    condition(ZoneRow.withStationsStopped(network), "with the stations stopped");
  }

  private void condition(List<ZoneRow> rows, String when) {
    if (rows.isEmpty()) {
      return;
    }
    if (rows.stream().allMatch(ZoneTables::isAsAtBuildOut)) {
      draft.say(
          "The flows and the heads %s are the same as at build-out%s.",
          when,
          withHomes(rows).stream().allMatch(row -> of(row).totalHead().isKnown())
              ? ""
              : ", as far as they are known");
      return;
    }
    draft.heading("Flow and head " + when);
    frictionTables(rows, when);
    headTable(withHomes(rows), when);
  }

  private static boolean isAsAtBuildOut(ZoneRow row) {
    ZoneResults.Columns later = row.zone().buildOut().table();
    return isAlike(of(row).flow(), later.flow()) && isAlike(of(row).totalHead(), later.totalHead());
  }

  private static boolean isAlike(Figure one, Figure other) {
    return one.isKnown() == other.isKnown()
        && (!one.isKnown() || one.value().compareWith(other.value()) == 0);
  }

  void retention() {
    draft.heading("Retention");
    draft.say(
        "The time in a zone is its volume divided by its average flow. The times add up to the outlet.");
    draft.table(
        "Retention in " + network.name(),
        draft
            .schedule(network.zones())
            .words("Zone", ZoneResults::name)
            .figure("Volume", zone -> pipe(zone, Kind.VOLUME, PipeResults::volume))
            .optional("Average flow", zone -> Terms.at(zone.buildOut().retention(), 0, 1))
            .optional("Time in zone", zone -> Terms.at(zone.buildOut().retention(), 0))
            .figure("Time to outlet", zone -> zone.buildOut().retention())
            .optional(
                "Average flow at the start",
                zone -> zone.initial().flatMap(row -> Terms.at(row.retention(), 0, 1)))
            .optional(
                "Time to outlet at the start",
                zone -> zone.initial().map(ZoneResults.Row::retention)));
  }
}
