package org.volute.standard.dsl.vocabulary;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.NonNull;
import org.volute.analysis.results.Profile;
import org.volute.analysis.results.ZoneLine;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.rules.ZoneSubject;
import org.volute.standard.dsl.terms.Term;
import org.volute.standard.dsl.terms.TermBuilder;
import org.volute.standard.dsl.terms.Thing;
import org.volute.standard.dsl.terms.Type;

/** The pipe of a zone, and what lies along it. */
final class ZoneLineTerms {
  static final Thing<Device> DEVICE =
      Thing.of("device", "An air valve or a flushing station on a zone.", ZoneLineTerms::device);
  static final Thing<Bend> BEND =
      Thing.of(
          "bend", "An elbow that a zone marks, or a turn of its profile.", ZoneLineTerms::bend);
  static final Thing<Run> RUN =
      Thing.of(
          "run",
          "A stretch of low-pressure main with no device. It starts at a device or a dead end, and ends at the next device or the end of its zone.",
          ZoneLineTerms::run);

  /** Something at a distance from the upstream end of a zone. */
  private interface Along {
    ZoneSubject zone();

    Figure at();
  }

  /** An air valve or a flushing station. */
  record Device(ZoneSubject zone, Figure at) implements Along {}

  /** An elbow, or a turn of the profile. */
  record Bend(ZoneSubject zone, Figure at, Figure angle) implements Along {}

  /** A stretch that ends in a zone. */
  record Run(ZoneSubject zone, ZoneLine.Run results) {}

  /** Two distances from the start of a zone, in meters. Either may lie outside the zone. */
  private record Window(ZoneSubject zone, double fromM, double toM) {
    Window on(ZoneSubject other, double shiftM) {
      return new Window(other, fromM + shiftM, toM + shiftM);
    }

    boolean holds(Along item) {
      double atM = Math.min(item.at().si(), lengthM(zone));
      return Tolerance.compare(atM, fromM) >= 0 && Tolerance.compare(atM, toM) <= 0;
    }

    /** This window, as seen from each zone that it reaches into, up and down the line. */
    List<Window> acrossZones() {
      List<Window> all = new ArrayList<>(List.of(this));
      for (int i = 0; i < all.size(); i++) {
        Window window = all.get(i);
        if (Tolerance.compare(window.fromM, 0) <= 0) {
          window.zone.feeders().forEach(feeder -> all.add(window.on(feeder, lengthM(feeder))));
        }
      }
      Window last = this;
      while (Tolerance.compare(last.toM, lengthM(last.zone)) >= 0 && last.zone.next().isPresent()) {
        last = last.on(last.zone.next().orElseThrow(), -lengthM(last.zone));
        all.add(last);
      }
      return all;
    }
  }

  private ZoneLineTerms() {}

  private static ZoneLine line(ZoneSubject zone) {
    return zone.results().line();
  }

  private static double lengthM(ZoneSubject zone) {
    return ZoneTerms.pipe(zone).length().si();
  }

  static void declare(TermBuilder<ZoneSubject> terms) {
    terms.part("pipe", PipeTerms.PIPE, ZoneTerms::pipe).help("Its length, size and material.");
    terms
        .yesNo("has-pipe", zone -> line(zone).pipe().isKnown())
        .help("Whether the design gives its pipe.");
    terms
        .part("profile", ProfileTerms.PROFILE, zone -> line(zone).profile().get())
        .help("Its inverts. The summits are those of the whole sewer that lie in this zone.");
    terms
        .yesNo("has-profile", zone -> line(zone).profile().isPresent())
        .help("Whether the profile is known.");
    terms
        .amountFor(
            "cover-at",
            Kind.LENGTH,
            List.of(new Term.Parameter("point", ProfileTerms.POINT)),
            (zone, given) -> cover(zone, (Profile.Point) given.getFirst()))
        .help("The earth over the top of the pipe at a point of its profile.");
    terms
        .amounts(
            "covers",
            Kind.LENGTH,
            zone ->
                line(zone).profile().get().points().stream()
                    .map(point -> cover(zone, point))
                    .toList())
        .help("The cover at each point of the profile.");
    terms
        .yesNo("is-main", ZoneLineTerms::isMain)
        .help(
            "Whether any part of the zone is a main, and not the lateral of one grinder station.");
    terms
        .optionalAmount(
            "main-from",
            Kind.STATIONING,
            zone -> line(zone).mainFrom().map(from -> Arguments.found("Start of the main", from)))
        .help("The stationing at which the pipe becomes a main, if it does.");
    terms
        .function(
            "is-main-at",
            Type.Plain.YES_NO,
            List.of(Arguments.STATIONING),
            (zone, given) -> isMainAt(zone, Arguments.figure(given, 0).si()))
        .help("Whether a stationing lies on the main, and not on a lateral that leads into it.");
    terms
        .function(
            "stationing-text",
            Type.Plain.TEXT,
            List.of(Arguments.STATIONING),
            (zone, given) -> asDrawn(Arguments.figure(given, 0).si()))
        .help("A stationing as a drawing gives it, such as 7+50 (750 ft), for use in a message.");
    terms
        .yesNo(
            "begins-main",
            zone -> isMain(zone) && zone.feeders().stream().noneMatch(ZoneLineTerms::isMain))
        .help("Whether a main has its dead end in this zone.");
    terms
        .amount(
            "level-length-upstream",
            Kind.LENGTH,
            zone ->
                Arguments.found(
                    "Level length upstream", new Quantity(levelBeforeM(zone), Kind.LENGTH)))
        .help(
            "How far the pipe stays level upstream of the zone's start, while only one zone feeds it.");
    along(
        terms,
        "air-valve-places",
        DEVICE,
        zone -> devices(zone, line(zone).airValves()),
        "air valves");
    along(
        terms,
        "flushing-places",
        DEVICE,
        zone -> devices(zone, line(zone).flushing()),
        "flushing stations");
    along(terms, "bends", BEND, zone -> bends(zone, line(zone).bends()), "marked elbows");
    along(
        terms,
        "vertical-bends",
        BEND,
        zone -> bends(zone, line(zone).upright().get()),
        "turns of the profile");
    terms
        .yesNo("has-vertical-bends", zone -> line(zone).upright().isPresent())
        .help("Whether the profiles give enough to find the turns.");
    terms
        .list("runs-between-air-valves", RUN, zone -> runs(zone, line(zone).unvented()))
        .help("Each stretch between air valves that lies at least partly in this zone.");
    terms
        .list("runs-between-flushing", RUN, zone -> runs(zone, line(zone).unflushed()))
        .help("Each stretch between flushing stations that lies at least partly in this zone.");
  }

  /** Declares a list of the zone's own items, and one of the items between two stationings. */
  private static <E extends @NonNull Along> void along(
      TermBuilder<ZoneSubject> terms,
      String name,
      Thing<E> type,
      Function<ZoneSubject, List<E>> items,
      String words) {
    terms.list(name, type, items).help("The zone's own " + words + ".");
    terms
        .function(
            name + "-between",
            new Type.ListOf(type),
            List.of(
                Arguments.amount("start", Kind.STATIONING),
                Arguments.amount("end", Kind.STATIONING)),
            (zone, given) ->
                new Window(zone, Arguments.figure(given, 0).si(), Arguments.figure(given, 1).si())
                    .acrossZones().stream()
                        .flatMap(
                            window -> items.apply(window.zone()).stream().filter(window::holds))
                        .toList())
        .help(
            "The "
                + words
                + " between two stationings. A stationing below zero reaches into the feeders, and one past the end into the next zones.");
  }

  private static List<Device> devices(ZoneSubject zone, List<Figure> places) {
    return places.stream().map(at -> new Device(zone, at)).toList();
  }

  private static List<Bend> bends(ZoneSubject zone, List<ZoneLine.Bend> bends) {
    return bends.stream().map(bend -> new Bend(zone, bend.at(), bend.angle())).toList();
  }

  private static List<Run> runs(ZoneSubject zone, Result<List<ZoneLine.Run>> runs) {
    return runs.get().stream().map(run -> new Run(zone, run)).toList();
  }

  private static boolean isMain(ZoneSubject zone) {
    return line(zone).mainFrom().isPresent();
  }

  private static boolean isMainAt(ZoneSubject zone, double atM) {
    return line(zone).mainFrom().filter(from -> Tolerance.compare(atM, from.si()) >= 0).isPresent();
  }

  /** Rounds down to a whole foot. The length that follows is shown in the reader's units. */
  private static Text asDrawn(double atM) {
    long feet = (long) Math.floor(Unit.FOOT.fromSi(Math.max(0, atM)) + 1e-6);
    return Text.of(
        "{} ({})",
        String.format(Locale.ROOT, "%d+%02d", feet / 100, feet % 100),
        Kind.STATIONING.of(feet, Unit.FOOT));
  }

  private static Figure cover(ZoneSubject zone, Profile.Point point) {
    String where = "of " + zone.name() + " at " + point.at().format(UnitSystem.US);
    Result<Figure> noGround =
        Result.missing(
            zone.place(), "Add 'ground' to every row of the profile of {}.", zone.name());
    return Figure.attempt(
        "Cover " + where,
        Kind.LENGTH,
        () ->
            ZoneTerms.pipe(zone)
                .cover(where, point.ground().orElseGet(noGround::get), point.elevation()));
  }

  private static double levelBeforeM(ZoneSubject zone) {
    double lengthM = 0;
    for (ZoneSubject each = zone; each.feeders().size() == 1; each = each.feeders().getFirst()) {
      List<Profile.Point> back =
          line(each.feeders().getFirst()).profile().get().points().reversed();
      Quantity level = line(each).profile().get().points().getFirst().elevation().value();
      List<Profile.Point> flat =
          back.stream()
              .takeWhile(point -> point.elevation().value().compareWith(level) == 0)
              .toList();
      lengthM += flat.isEmpty() ? 0 : back.getFirst().at().si() - flat.getLast().at().si();
      if (flat.size() < back.size()) {
        break;
      }
    }
    return lengthM;
  }

  private static <E extends @NonNull Along> void place(TermBuilder<E> terms) {
    terms.placedAt(item -> item.at().place().orElse(item.zone().place()));
    terms.part("zone", ZoneTerms.ZONE, Along::zone).help("The zone that it is in.");
    terms
        .amount("stationing", Kind.STATIONING, Along::at)
        .help("Its distance from the upstream end of that zone.");
  }

  private static void device(TermBuilder<Device> terms) {
    place(terms);
  }

  private static void bend(TermBuilder<Bend> terms) {
    place(terms);
    terms.amount("angle", Kind.ANGLE, Bend::angle).help("The angle by which the pipe turns.");
  }

  private static void run(TermBuilder<Run> terms) {
    terms.placedAt(run -> run.zone().place());
    terms
        .amount(
            "start",
            Kind.STATIONING,
            run -> Arguments.found("Start of the run", run.results().from()))
        .help(
            "The stationing at which it starts. That is negative if it starts in a zone upstream.");
    terms
        .amount(
            "end", Kind.STATIONING, run -> Arguments.found("End of the run", run.results().to()))
        .help("The stationing at which it ends.");
    terms
        .amount(
            "length",
            Kind.LENGTH,
            run ->
                Formula.of(
                        "Length of a run in " + run.zone().name(),
                        Kind.LENGTH,
                        "b - a, from the last device or the dead end")
                    .with(
                        "a",
                        Figure.cited("Stationing of its start", run.results().from(), "the zone"))
                    .with(
                        "b", Figure.cited("Stationing of its end", run.results().to(), "the zone"))
                    .compute(() -> run.results().to().si() - run.results().from().si()))
        .help(
            "The distance from its start to its end. Of several branches upstream, the longest counts.");
    terms
        .amount("relief", Kind.LENGTH, run -> run.results().relief())
        .help("Its highest invert less its lowest.");
    terms
        .yesNo("is-main", run -> isMainAt(run.zone(), run.results().to().si()))
        .help("Whether it ends on a main, and not on a lateral.");
    terms.advise(
        "length",
        Proposals.ifExcessive(
            (miss, run, actual, limit) ->
                miss.lacking(() -> nextBy(run.results().from().si() + limit.si()))));
    terms.advise(
        "relief",
        Proposals.ifExcessive(
            (miss, run, actual, limit) ->
                miss.lacking(() -> nextBy(run.results().reaching().apply(limit.value()).si()))));
  }

  private static Text nextBy(double atM) {
    return atM < 0
        ? Text.of("Another would be needed upstream of this zone.")
        : Text.of("Another would be needed at or before {}.", asDrawn(atM));
  }
}
