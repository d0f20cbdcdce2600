package org.volute.exchange.internal.schedule;

import static org.volute.exchange.internal.schedule.ScheduleColumn.ACRES;
import static org.volute.exchange.internal.schedule.ScheduleColumn.DIAMETER;
import static org.volute.exchange.internal.schedule.ScheduleColumn.EASTING;
import static org.volute.exchange.internal.schedule.ScheduleColumn.GROUND;
import static org.volute.exchange.internal.schedule.ScheduleColumn.HOMES;
import static org.volute.exchange.internal.schedule.ScheduleColumn.INVERT;
import static org.volute.exchange.internal.schedule.ScheduleColumn.INVERT_IN;
import static org.volute.exchange.internal.schedule.ScheduleColumn.INVERT_OUT;
import static org.volute.exchange.internal.schedule.ScheduleColumn.LOTS;
import static org.volute.exchange.internal.schedule.ScheduleColumn.LOWER_INVERT;
import static org.volute.exchange.internal.schedule.ScheduleColumn.LOWER_RIM;
import static org.volute.exchange.internal.schedule.ScheduleColumn.MANHOLE;
import static org.volute.exchange.internal.schedule.ScheduleColumn.MANHOLE_DIAMETER;
import static org.volute.exchange.internal.schedule.ScheduleColumn.NORTHING;
import static org.volute.exchange.internal.schedule.ScheduleColumn.PEOPLE;
import static org.volute.exchange.internal.schedule.ScheduleColumn.RIM;
import static org.volute.exchange.internal.schedule.ScheduleColumn.ROUGHNESS;
import static org.volute.exchange.internal.schedule.ScheduleColumn.SIZE;
import static org.volute.exchange.internal.schedule.ScheduleColumn.TO;
import static org.volute.exchange.internal.schedule.ScheduleColumn.UPPER_INVERT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.SheetTable;
import org.volute.exchange.ImportRequest;
import org.volute.exchange.internal.schedule.InvertsInAndOut.Reading;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.exchange.internal.sewer.Conduit;
import org.volute.exchange.internal.sewer.PlanPoint;
import org.volute.exchange.internal.sewer.SewerSurvey;
import org.volute.exchange.internal.sewer.SewerWriter;
import org.volute.exchange.internal.sewer.Structure;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;

/**
 * Reads a schedule of manholes or of pipes. Each row names a manhole, and may give a pipe that
 * leaves it.
 */
public final class SewerSchedule {
  /** No manhole is narrower than this, and few sewers are wider. */
  private static final double NARROWEST_MANHOLE_M = Unit.INCH.toSi(42);

  private static final List<ScheduleColumn> LOADS = List.of(LOTS, HOMES, PEOPLE, ACRES);

  private final Schedule schedule;
  private final LiftText text;
  private final ImportRequest request;
  private final Map<String, SheetTable.Row> rowsByName = new LinkedHashMap<>();
  private final Map<String, Integer> inlets = new HashMap<>();
  private final Map<String, Structure> listedApart = new LinkedHashMap<>();
  private final InletColumns inletColumns;
  private final Map<String, Integer> pipesInto = new HashMap<>();
  private final List<String> unmatched = new ArrayList<>();
  private final boolean diameterIsOfManholes;
  private Reading reading = Reading.OF_THE_MANHOLE;

  public SewerSchedule(SheetTable table, LiftText text, ImportRequest request) {
    this.schedule = new Schedule(ManholeSpellings.unified(table, text));
    this.inletColumns = new InletColumns(table);
    this.text = text;
    this.request = request;
    diameterIsOfManholes =
        schedule.has(SIZE)
            || !schedule.has(TO)
            || schedule.rows().stream().anyMatch(row -> schedule.pipe(row, SIZE).size().isPresent())
            || schedule.has(RIM)
                && !schedule.has(UPPER_INVERT)
                && schedule.rows().stream()
                    .flatMap(row -> schedule.amount(row, DIAMETER).stream())
                    .allMatch(size -> size.si() >= NARROWEST_MANHOLE_M);
  }

  /** Takes the rims, sizes, places and loads of the manholes from a table of their own. */
  public void addManholes(SheetTable table) throws SheetException {
    SewerSchedule manholes = new SewerSchedule(table, text, request);
    manholes.index();
    manholes.structures().forEach(each -> listedApart.put(each.name(), each));
    table.remarks().forEach(remark -> text.remark("%s", remark));
    text.remark(
        "The manholes are matched to the pipes by name. Only the pipes' own inverts are used.");
  }

  private void index() throws SheetException {
    schedule
        .rows()
        .forEach(
            row -> schedule.text(row, TO).ifPresent(to -> pipesInto.merge(to, 1, Integer::sum)));
    for (SheetTable.Row row : working()) {
      String manhole = schedule.name(row, MANHOLE);
      SheetTable.Row earlier = rowsByName.putIfAbsent(manhole, row);
      if (earlier != null
          && (schedule.text(row, TO).isEmpty()
              || schedule.text(row, TO).equals(schedule.text(earlier, TO)))) {
        throw Schedule.twice(manhole, row);
      }
      if (schedule.text(row, LOWER_INVERT).isEmpty()) {
        schedule.text(row, TO).ifPresent(to -> inlets.merge(to, 1, Integer::sum));
      }
    }
  }

  /** The rows, without those of abandoned pipes and manholes. */
  private List<SheetTable.Row> working() {
    return schedule.rows().stream().filter(row -> !schedule.isAbandoned(row)).toList();
  }

  /** Writes a {@code sewer} block. */
  public void write(String name) throws SheetException {
    index();
    text.list(
        "Left out the lines that are marked as abandoned or removed",
        schedule.rows().stream()
            .filter(schedule::isAbandoned)
            .map(row -> "" + row.line())
            .toList());
    List<String> loads =
        LOADS.stream().filter(schedule::has).map(schedule::heading).map(Spelling::quote).toList();
    if (loads.size() > 1) {
      text.remark(
          "The loads under %s are added together. If two count the same sewage, give one the meaning 'ignore'.",
          String.join(" and ", loads));
    }
    if (schedule.has(INVERT_IN) && schedule.has(INVERT_OUT) && !schedule.has(LOWER_INVERT)) {
      reading = new InvertsInAndOut(schedule, rowsByName).decide(request.contents());
      text.remark("%s", reading.remark());
    }
    if (schedule.has(DIAMETER)) {
      text.remark(
          "%s is taken for the diameter of the %s.",
          Spelling.quote(schedule.heading(DIAMETER)), diameterIsOfManholes ? "manholes" : "pipes");
    }
    if (request.coordinateSystem().isPresent()) {
      text.project(name, request.coordinateSystem());
    }
    new SewerWriter(text, request).write(new SewerSurvey(name, structures(), downhill(conduits())));
  }

  private List<Structure> structures() {
    Map<String, Structure> structures = new LinkedHashMap<>();
    rowsByName.forEach((name, row) -> structures.put(name, manhole(name, row)));
    listedApart.forEach((name, apart) -> structures.merge(name, apart, SewerSchedule::joined));
    for (SheetTable.Row row : working()) {
      Optional<Amount> rim = schedule.amount(row, LOWER_RIM);
      schedule
          .text(row, TO)
          .filter(to -> rim.isPresent())
          .ifPresent(
              to ->
                  structures.putIfAbsent(
                      to,
                      new Structure(
                          to,
                          row.line(),
                          Structure.Role.MANHOLE,
                          rim,
                          Optional.empty(),
                          Optional.empty(),
                          List.of())));
    }
    for (SheetTable.Row row : working()) {
      Optional<String> to = schedule.text(row, TO).filter(name -> schedule.isForceMain(row));
      if (to.isPresent()) {
        Structure fed = structures.getOrDefault(to.get(), Structure.named(to.get(), row.line()));
        structures.put(to.get(), fed.withUnknownLoad());
      }
    }
    return List.copyOf(structures.values());
  }

  /** One manhole, from a pipe's row and from its own. If both have loads, its own count. */
  private static Structure joined(Structure ofPipe, Structure own) {
    boolean loaded = own.more().stream().anyMatch(line -> line.startsWith("load"));
    Stream<String> loads =
        ofPipe.more().stream().filter(line -> !loaded && line.startsWith("load"));
    return new Structure(
        own.name(),
        own.line(),
        own.role(),
        own.rim(),
        own.diameter().or(ofPipe::diameter),
        own.place().or(ofPipe::place),
        Stream.concat(own.more().stream(), loads).toList());
  }

  private Structure manhole(String name, SheetTable.Row row) {
    List<String> more = new ArrayList<>();
    schedule.amount(row, GROUND).ifPresent(level -> more.add("ground " + level.text()));
    for (ScheduleColumn load : LOADS) {
      schedule
          .amount(row, load)
          .filter(count -> count.value() != 0)
          .ifPresent(count -> more.add("load " + count.text() + " " + load.word()));
    }
    return new Structure(
        name,
        row.line(),
        Structure.Role.MANHOLE,
        schedule.amount(row, RIM),
        schedule
            .amount(row, MANHOLE_DIAMETER)
            .or(() -> schedule.amount(row, DIAMETER).filter(size -> diameterIsOfManholes)),
        schedule
            .amount(row, EASTING)
            .flatMap(
                east -> schedule.amount(row, NORTHING).map(north -> new PlanPoint(east, north))),
        more);
  }

  private List<Conduit> conduits() throws SheetException {
    List<Conduit> conduits = new ArrayList<>();
    List<String> offSlope = new ArrayList<>();
    List<String> forceMains = new ArrayList<>();
    List<String> notRound = new ArrayList<>();
    for (SheetTable.Row row : working()) {
      Optional<String> to = schedule.text(row, TO);
      if (to.isPresent() && schedule.isForceMain(row)) {
        forceMains.add(schedule.name(row, MANHOLE) + " to " + to.get());
      } else if (to.isPresent()) {
        PipeCallout pipe = schedule.pipe(row, diameterIsOfManholes ? SIZE : DIAMETER);
        Conduit conduit =
            new Conduit(
                schedule.label(row),
                row.line(),
                schedule.name(row, MANHOLE),
                to.get(),
                pipe.length(),
                pipe.size().filter(size -> schedule.isOneRoundPipe(row)),
                pipe.material(),
                upperInvert(row),
                lowerInvert(row, to.get()),
                schedule.amount(row, ROUGHNESS).stream().mapToDouble(Amount::value).findFirst());
        conduits.add(conduit);
        if (!schedule.isOneRoundPipe(row)) {
          notRound.add(conduit.name());
        }
        if (!StatedSlope.agrees(schedule, row, conduit.fallM()).orElse(true)) {
          offSlope.add(conduit.name());
        }
      }
    }
    text.list(
        "The stated slopes of these pipes differ from those of their inverts and lengths, which are kept",
        offSlope);
    text.list(
        "These pipes are not round, or have several barrels, so their size is unknown", notRound);
    text.list(
        "Left out these force mains. A flow of unknown size enters where each ends", forceMains);
    text.list(
        "The schedule does not say which inlet is theirs, so the lower inverts of these pipes are unknown",
        unmatched);
    return conduits;
  }

  private Optional<Amount> upperInvert(SheetTable.Row row) {
    return schedule
        .amount(row, UPPER_INVERT)
        .or(() -> schedule.amount(row, reading == Reading.IN_IS_UPSTREAM ? INVERT_IN : INVERT_OUT))
        .or(() -> schedule.amount(row, INVERT));
  }

  private Optional<Amount> lowerInvert(SheetTable.Row row, String to) throws SheetException {
    if (reading != Reading.OF_THE_MANHOLE) {
      return schedule.amount(row, reading == Reading.IN_IS_UPSTREAM ? INVERT_OUT : INVERT_IN);
    }
    Optional<Amount> own = schedule.amount(row, LOWER_INVERT);
    SheetTable.Row next = rowsByName.get(to);
    if (own.isPresent() || next == null) {
      return own;
    }
    if (!inletColumns.isEmpty()) {
      String upper = schedule.name(row, MANHOLE);
      Optional<Amount> inlet =
          inletColumns.invertFrom(upper, next, pipesInto.getOrDefault(to, 0) == 1);
      if (inlet.isEmpty()) {
        unmatched.add(upper + " to " + to);
      }
      return inlet;
    }
    Optional<Amount> invertIn = schedule.amount(next, INVERT_IN);
    if (invertIn.isPresent() && inlets.getOrDefault(to, 0) > 1) {
      throw new SheetException(
          row.line(),
          "Several pipes enter %s, which has one 'invert in'. Add a column 'downstream invert'."
              .formatted(to));
    }
    // Where other pipes have their own lower invert, an empty cell is a gap, and there may be a
    // drop.
    return invertIn.or(
        () -> schedule.amount(next, INVERT).filter(level -> !schedule.has(LOWER_INVERT)));
  }

  /** Plans often list a sewer from its low end, and a drawing's start and end may be either. */
  private List<Conduit> downhill(List<Conduit> conduits) {
    Predicate<Conduit> rises = conduit -> conduit.fallM().filter(fall -> fall < 0).isPresent();

    if (schedule.heading(MANHOLE).matches("(?i).*\\bstart\\b.*")) {
      text.list(
          "These pipes were drawn against their flow, and are turned",
          conduits.stream().filter(rises).map(Conduit::name).toList());
      return conduits.stream()
          .map(conduit -> rises.test(conduit) ? conduit.turned() : conduit)
          .toList();
    }
    if (2 * conduits.stream().filter(rises).count() > conduits.size()
        && schedule.heading(MANHOLE).matches("(?i).*\\bfrom\\b.*")) {
      text.remark(
          "Most pipes rise from %s to %s, so all are taken to flow the other way.",
          Spelling.quote(schedule.heading(MANHOLE)), Spelling.quote(schedule.heading(TO)));
      return conduits.stream().map(Conduit::turned).toList();
    }
    return conduits;
  }
}
