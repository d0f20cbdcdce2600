package org.volute.standards.washoe.internal;

import static org.volute.rules.Comparison.require;
import static org.volute.rules.Scope.NETWORK;
import static org.volute.rules.Scope.ZONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.Profile;
import org.volute.analysis.results.ZoneLine;
import org.volute.analysis.results.ZoneResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.pipe.FullPipe;
import org.volute.hydraulics.pipe.Material;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.rules.Outcome;
import org.volute.rules.Rule;
import org.volute.rules.ZoneSubject;

/** 5.02.07 and 5.02.08: the size, the line and the pipe of a main. */
final class MainRules {
  private static final double LEAST_FPS = 2.5;
  private static final double MOST_FPS = 10;

  static final List<Rule> ALL =
      List.of(
          Rule.shall(
                  "WC-main-in-street",
                  "5.02.07.01",
                  "A main lies in the street or its right of way, if it can.")
              .on(ZONE)
              .declared(ZoneFacts.ROUTE.is("right-of-way", "approved-easement")),
          Rule.shall(
                  "WC-main-peak-capacity",
                  "5.02.07.02",
                  "It carries the peak flow of all that it serves.")
              .reading(
                  "A zone's flow is never taken as less than that. The peak must stay within 10 ft/s, with every pump on its curve.")
              .on(ZONE)
              .computed(MainRules::carriesThePeak),
          Rule.shall(
                  "WC-main-deposits-odor",
                  "5.02.07.02",
                  "It moves solids well enough to keep deposits and odor down.")
              .on(NETWORK)
              .manual(),
          Rule.shall("WC-main-min-diameter", "5.02.07.02", "It is of 1.25 in or more.")
              .on(ZONE)
              .declared(z -> PipeChecks.isLargeEnough(PipeChecks.of(z))),
          Rule.shall("WC-main-max-diameter", "5.02.07.02", "It is of 4 in or less.")
              .on(ZONE)
              .declared(z -> require(pipe(z).nominal()).atMost(4, Unit.INCH)),
          Rule.shall("WC-main-min-velocity", "5.02.07.02", "It runs at 2.5 ft/s or more.")
              .reading(
                  "Each number of running pumps along the zone is tested, with the lower of the design flow and the weakest pump's. A miss only before build-out warns.")
              .on(ZONE)
              .when(
                  z -> z.results().buildOut().connected().si() > 1,
                  "It serves fewer than two homes, and so is a lateral.")
              .computed(
                  z ->
                      scours(z, z.results().buildOut())
                          .advisedBy(
                              () ->
                                  z.results()
                                      .initial()
                                      .map(
                                          row ->
                                              scours(z, row)
                                                  .noting(
                                                      () ->
                                                          Text.of(
                                                              "That is before build-out: plan to flush it.")))
                                      .orElseGet(() -> Outcome.met("All homes connect at once.")))),
          Rule.shall("WC-main-max-velocity", "5.02.07.02", "It runs at 10 ft/s or less.")
              .reading("This takes the higher of the design flow and the strongest pump's.")
              .on(ZONE)
              .when(
                  z -> z.results().buildOut().connected().si() > 1,
                  "It serves fewer than two homes, and so is a lateral.")
              .computed(
                  z ->
                      Outcome.governing(
                              z.results().buildOut().greatest(),
                              passage ->
                                  require(passage.velocity())
                                      .atMost(MOST_FPS, Unit.FOOT_PER_SECOND))
                          .fixedBy(() -> resize(z, z.results().buildOut()))),
          Rule.shall("WC-main-cover", "5.02.07.02", "It has 4 ft of cover.")
              .reading("The text repeats the rule for laterals; it is applied all along the main.")
              .on(ZONE)
              .declared(MainRules::isCovered),
          Rule.info("WC-main-c-factor", "5.02.07.02", "Its friction is found with C = 150.")
              .method(),
          Rule.shall(
                  "WC-manufacturer-practice",
                  "5.02.07.02",
                  "The design follows the maker's accepted practice.")
              .on(NETWORK)
              .manual(),
          Rule.info(
                  "WC-simultaneous-operation",
                  "5.02.07.02",
                  "Only some of the stations run at once.")
              .reading(
                  "The County gives no number. It comes from the designer's table, or from a method that is labelled as an assumption.")
              .method(),
          Rule.shall(
                  "WC-main-straight-alignment",
                  "5.02.07.02",
                  "A main runs straight and at a steady grade, where it can.")
              .on(NETWORK)
              .manual(),
          Rule.should("WC-main-rising-profile", "5.02.07.02", "It rises all the way to its outlet.")
              .on(ZONE)
              .computed(MainRules::rises),
          Rule.shall(
                  "WC-joint-deflection",
                  "5.02.07.02",
                  "No joint turns by more than the maker allows.")
              .on(ZONE)
              .declared(
                  z ->
                      require(z.figure(ZoneFacts.DEFLECTION))
                          .atMost(z.figure(ZoneFacts.DEFLECTION_LIMIT))),
          Rule.shall(
                  "WC-fittings-for-bends",
                  "5.02.07.02",
                  "Fittings make the turns that joints cannot.")
              .on(NETWORK)
              .manual(),
          Rule.shall(
                  "WC-main-material-suitability",
                  "5.02.08",
                  "The material suits the sewage, the soil, the pressure and the loads.")
              .on(NETWORK)
              .manual(),
          Rule.shall(
                  "WC-main-corrosion-protection",
                  "5.02.08",
                  "It is protected from corrosion where it must be.")
              .on(NETWORK)
              .manual(),
          Rule.shall("WC-main-material", "5.02.08", "It is HDPE or PVC.")
              .on(ZONE)
              .declared(z -> PipeChecks.isPlastic(PipeChecks.of(z))),
          Rule.shall("WC-main-hdpe-joints", "5.02.08", "HDPE is heat-fused.")
              .on(ZONE)
              .when(
                  z -> PipeChecks.has(PipeChecks.of(z), Material.POLYETHYLENE),
                  "The main is not HDPE.")
              .declared(ZoneFacts.PIPE.includes("fused-joints")),
          Rule.shall("WC-main-hdpe-sdr", "5.02.08", "Its SDR is 11 or less.")
              .on(ZONE)
              .when(
                  z -> PipeChecks.has(PipeChecks.of(z), Material.POLYETHYLENE),
                  "The main is not HDPE.")
              .declared(z -> PipeChecks.isThickEnough(PipeChecks.of(z))),
          Rule.shall("WC-main-pvc-schedule", "5.02.08", "PVC is Schedule 80.")
              .on(ZONE)
              .when(z -> PipeChecks.has(PipeChecks.of(z), Material.PVC), "The main is not PVC.")
              .declared(z -> PipeChecks.isSchedule80(PipeChecks.of(z))),
          Rule.shall("WC-main-pvc-joints", "5.02.08", "It is solvent-welded.")
              .on(ZONE)
              .when(z -> PipeChecks.has(PipeChecks.of(z), Material.PVC), "The main is not PVC.")
              .declared(ZoneFacts.PIPE.includes("solvent-joints")));

  private MainRules() {}

  private static PipeResults pipe(ZoneSubject zone) {
    return zone.results().line().pipe().get();
  }

  private static Outcome carriesThePeak(ZoneSubject zone) {
    ZoneResults.Row row = zone.results().buildOut();
    return Outcome.all(
        List.of(
            require(pipe(zone).velocityAt(row.peak(), "peak daily flow"))
                .atMost(MOST_FPS, Unit.FOOT_PER_SECOND),
            Outcome.attempt(
                () -> {
                  Result.require(
                      Figure.gapsOf(
                          row.homes().stream().map(ZoneResults.HomeDuty::leastFlow).toList()));
                  return Outcome.met("Its pumps are on their curves.");
                })));
  }

  private static Outcome scours(ZoneSubject zone, ZoneResults.Row row) {
    List<ZoneResults.Step> steps = row.steps().get();
    if (steps.isEmpty()) {
      return Outcome.met("It serves fewer than two homes.");
    }
    return Outcome.governing(
            steps,
            step ->
                scours(step)
                    .noting(() -> Text.of("That is where it serves {} homes.", step.connected())))
        .fixedBy(
            () ->
                steps.stream()
                    .filter(step -> scours(step).status() != Outcome.Status.NOT_MET)
                    .findFirst()
                    .map(step -> split(zone, steps, step))
                    .orElseGet(() -> resize(zone, row)));
  }

  private static Outcome scours(ZoneResults.Step step) {
    return Outcome.governing(
        step.least(),
        passage -> require(passage.velocity()).atLeast(LEAST_FPS, Unit.FOOT_PER_SECOND));
  }

  /** The known flows of some passages. Advice need not wait for the rest. */
  private static DoubleStream flows(List<MainResults.Passage> passages) {
    return passages.stream()
        .map(MainResults.Passage::flow)
        .filter(Figure::isKnown)
        .mapToDouble(Figure::si);
  }

  private static Text split(
      ZoneSubject zone, List<ZoneResults.Step> steps, ZoneResults.Step firstGood) {
    Text where =
        firstGood
            .at()
            .map(at -> Text.of(", at {}", PipeChecks.station(at.si())))
            .orElse(Text.EMPTY);
    return Text.of(
            "Split the zone where it comes to serve {} homes{}.", firstGood.connected(), where)
        .then(
            size(
                    zone,
                    flows(steps.getFirst().least()).min().orElse(0),
                    flows(firstGood.least()).max().orElse(0))
                .map(size -> Text.of("Use {} above that.", size))
                .orElse(Text.EMPTY));
  }

  private static Text resize(ZoneSubject zone, ZoneResults.Row row) {
    return size(
            zone,
            row.steps().get().stream().flatMapToDouble(step -> flows(step.least())).min().orElse(0),
            flows(row.greatest()).max().orElse(0))
        .map(size -> Text.of("At these flows, {} would be within both limits.", size))
        .orElseGet(() -> Text.of("No size of this pipe is within both limits all along the zone."));
  }

  /** The largest size up to 4 in that keeps two flows within the limits. */
  private static Optional<Quantity> size(ZoneSubject zone, double leastM3s, double greatestM3s) {
    return zone.results().line().sizes().reversed().stream()
        .filter(size -> size.nominal().in(Unit.INCH) > 1.24 && size.nominal().in(Unit.INCH) < 4.01)
        .filter(size -> fps(leastM3s, size) >= LEAST_FPS && fps(greatestM3s, size) <= MOST_FPS)
        .map(ZoneLine.Size::nominal)
        .findFirst();
  }

  private static double fps(double flowM3s, ZoneLine.Size size) {
    return Unit.FOOT_PER_SECOND.fromSi(FullPipe.velocityMs(flowM3s, size.bore().si()));
  }

  private static Outcome isCovered(ZoneSubject zone) {
    return Outcome.governing(
        zone.results().line().profile().get().points(),
        point ->
            require(
                    pipe(zone)
                        .cover(
                            "of " + zone.name() + " at " + point.at().format(UnitSystem.US),
                            point
                                .ground()
                                .orElseGet(
                                    () ->
                                        Result.<Figure>missing(
                                                zone.place(),
                                                "Add 'ground' to every row of the profile of {}.",
                                                zone.name())
                                            .get()),
                            point.elevation()))
                .atLeast(4, Unit.FOOT));
  }

  private static Outcome rises(ZoneSubject zone) {
    List<Profile.Point> points = zone.results().line().profile().get().points();
    return IntStream.range(1, points.size())
        .filter(
            i ->
                points.get(i).elevation().value().compareWith(points.get(i - 1).elevation().value())
                    <= 0)
        .mapToObj(
            i ->
                Outcome.notMet(
                        "The main stops rising at {}.",
                        PipeChecks.station(points.get(i - 1).at().si()))
                    .at(points.get(i).elevation().place().orElse(zone.place())))
        .findFirst()
        .orElseGet(() -> Outcome.met("The main rises all the way."));
  }
}
