package org.volute.standards.washoe.internal;

import static org.volute.rules.Comparison.require;
import static org.volute.rules.Scope.HOME;
import static org.volute.rules.Scope.NETWORK;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.results.HomeResults;
import org.volute.analysis.results.ManholeResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.hydraulics.units.Unit;
import org.volute.rules.Change;
import org.volute.rules.HomeSubject;
import org.volute.rules.Outcome;
import org.volute.rules.Rule;

/** 5.02.02.03 to .06: the basin, its fittings and its vent. */
final class BasinRules {
  private static final Figure BALANCE = Figure.cited("Limit", Quantity.of(1), "5.02.02.03");
  private static final Figure USUAL_FACTOR =
      Figure.assumed(
          "Limit",
          Quantity.of(1.25),
          "A basin needs a safety factor of {} against flotation. State basin.safety-factor to override this.");

  static final List<Rule> ALL =
      List.of(
          Rule.shall(
                  "WC-basin-by-manufacturer", "5.02.02.03", "The system's maker chooses the basin.")
              .on(NETWORK)
              .manual(),
          Rule.shall(
                  "WC-alarm-level", "5.02.02.03", "The alarm is no higher than the incoming sewer.")
              .reading("It must also lie above pump-on.")
              .on(HOME)
              .computed(
                  h ->
                      require(heights(h).alarm())
                          .atMost(heights(h).inlet())
                          .noting(
                              () ->
                                  Text.of(
                                      "From the alarm up to it the basin holds {}.", reserve(h))),
                  h -> require(heights(h).alarm()).above(heights(h).on())),
          Rule.shall(
                  "WC-pump-off-level", "5.02.02.03", "Pump-off is no lower than the pump's inlet.")
              .on(HOME)
              .computed(h -> require(heights(h).off()).atLeast(heights(h).intake())),
          Rule.shall("WC-on-off-separation", "5.02.02.03", "Pump-on is 4 in or more above it.")
              .on(HOME)
              .computed(h -> require(h.results().basin().drawdown()).atLeast(4, Unit.INCH)),
          Rule.shall(
                  "WC-max-starts-per-hour",
                  "5.02.02.03",
                  "At the average flow a pump starts 5 times in an hour at most.")
              .reading(
                  "The formula of 5.03.03 is used, with no credit for a second pump. Its 2.5 gal is kept as the least for a dwelling, though the sum gives 2.25.")
              .on(HOME)
              .computed(BasinRules::startsSeldom),
          Rule.shall(
                  "WC-basin-material",
                  "5.02.02.03",
                  "The basin resists corrosion, sewage and burial.")
              .on(HOME)
              .declared(HomeFacts.BASIN.includes("corrosion-resistant")),
          Rule.shall("WC-basin-watertight", "5.02.02.03", "It is watertight.")
              .on(HOME)
              .declared(HomeFacts.BASIN.includes("watertight")),
          Rule.shall(
                  "WC-basin-dry-and-wet-well", "5.02.02.03", "It has a dry section and a wet one.")
              .on(HOME)
              .declared(HomeFacts.BASIN.includes("dry-and-wet-sections")),
          Rule.shall(
                  "WC-no-confined-space-entry",
                  "5.02.02.03",
                  "No upkeep needs a confined-space entry.")
              .on(HOME)
              .declared(HomeFacts.BASIN.includes("no-entry-needed")),
          Rule.shall(
                  "WC-basin-soil-load",
                  "5.02.02.03",
                  "Its wall and floor withstand saturated soil at its depth.")
              .on(HOME)
              .computed(h -> require(h.figure(HomeFacts.WALL_RATING)).atLeast(pressure(h, 1))),
          Rule.shall(
                  "WC-components-150-percent",
                  "5.02.02.03",
                  "Its parts work under one and a half times that pressure.")
              .on(HOME)
              .computed(h -> require(h.figure(HomeFacts.PART_RATING)).atLeast(pressure(h, 1.5))),
          Rule.shall("WC-cover-watertight", "5.02.02.03", "The cover is watertight.")
              .on(HOME)
              .declared(HomeFacts.COVER.includes("watertight")),
          Rule.shall("WC-cover-lockable", "5.02.02.03", "It locks, and comes from the factory.")
              .on(HOME)
              .declared(HomeFacts.COVER.includes("lockable", "factory-made")),
          Rule.shall(
                  "WC-cover-flood",
                  "5.02.02.03",
                  "Where floods are a concern, it is built for them.")
              .on(HOME)
              .when(
                  h -> HomeFacts.SITE.lists("flooding").test(h) || floodOverCover(h).isPresent(),
                  "Flooding is no concern.")
              .declared(BasinRules::withstandsFloods),
          Rule.shall(
                  "WC-cover-non-metallic",
                  "5.02.02.03",
                  "Outside traffic areas it is not of metal.")
              .on(HOME)
              .when(HomeFacts.SITE.lists("traffic").negate(), "The cover is in a traffic area.")
              .declared(HomeFacts.COVER.includes("non-metallic")),
          Rule.shall(
                  "WC-anti-flotation",
                  "5.02.02.03",
                  "In high groundwater, the basin stays down when wholly under water.")
              .reading(
                  "It is checked unless the groundwater is declared low. The safety factor is an input or an assumption.")
              .on(HOME)
              .when(BasinRules::mayFloat, "The groundwater is known to stay below the basin.")
              .computed(
                  h ->
                      require(h.results().basin().flotation().safetyFactor())
                          .atLeast(
                              h.states(HomeFacts.SAFETY)
                                  ? Figure.greatest(List.of(h.figure(HomeFacts.SAFETY), BALANCE))
                                  : USUAL_FACTOR)
                          .fixedByTrying(() -> Change.raising(h.results().basin().overhang()))),
          Rule.shall(
                  "WC-anchor-design-review",
                  "5.02.02.03",
                  "The engineer designs the anchor, and the Department reviews it.")
              .on(HOME)
              .when(BasinRules::mayFloat, "The groundwater is known to stay below the basin.")
              .manualUnless(
                  h ->
                      require(h.results().basin().flotation().safetyFactor())
                          .atLeast(BALANCE)
                          .lacking(() -> Text.of("With this anchor the basin floats."))),
          Rule.shall("WC-anchor-thickness", "5.02.02.03", "The anchor is 10 in thick.")
              .on(HOME)
              .when(BasinRules::isAnchored, "It has no anchor, and the groundwater stays below it.")
              .declared(h -> require(h.results().basin().anchor()).atLeast(10, Unit.INCH)),
          Rule.shall("WC-anchor-extension", "5.02.02.03", "It stands out 8 in on every side.")
              .on(HOME)
              .when(BasinRules::isAnchored, "It has no anchor, and the groundwater stays below it.")
              .computed(h -> require(h.results().basin().overhang()).atLeast(8, Unit.INCH)),
          Rule.shall(
                  "WC-basin-check-valve",
                  "5.02.02.04",
                  "The basin holds a gravity flapper check valve.")
              .on(HOME)
              .declared(HomeFacts.BASIN.includes("flapper-check-valve")),
          Rule.shall(
                  "WC-basin-anti-siphon-valve",
                  "5.02.02.04",
                  "It holds a flapper anti-siphon valve.")
              .on(HOME)
              .declared(HomeFacts.BASIN.includes("anti-siphon-valve")),
          Rule.shall("WC-basin-isolation-valve", "5.02.02.04", "It holds an isolation valve.")
              .on(HOME)
              .declared(HomeFacts.BASIN.includes("isolation-valve")),
          Rule.shall(
                  "WC-basin-valve-material",
                  "5.02.02.04",
                  "Those valves are of PVC or stainless steel.")
              .on(HOME)
              .declared(HomeFacts.BASIN.includes("pvc-or-stainless-valves")),
          Rule.shall(
                  "WC-basin-discharge-pipe-material",
                  "5.02.02.04",
                  "The discharge pipe in it is of Type 304 steel.")
              .on(HOME)
              .declared(HomeFacts.BASIN.includes("discharge-pipe-304")),
          Rule.shall(
                  "WC-inlet-connection",
                  "5.02.02.04",
                  "A PVC flange takes an inlet pipe of 4.5 in outside.")
              .on(HOME)
              .declared(
                  HomeFacts.BASIN.includes("pvc-inlet-flange"),
                  HomeFacts.INLET_SIZE.atLeast(4.5, Unit.INCH)),
          Rule.shall(
                  "WC-discharge-connection",
                  "5.02.02.04",
                  "The discharge is a female PVC socket of 1.25 in.")
              .reading("The text says outside diameter; the nominal size is meant.")
              .on(HOME)
              .declared(
                  HomeFacts.BASIN.includes("pvc-discharge-socket"),
                  HomeFacts.OUTLET_SIZE.atLeast(1.25, Unit.INCH)),
          Rule.shall("WC-site-drainage", "5.02.02.05", "The ground slopes away from the basin.")
              .on(NETWORK)
              .manual(),
          Rule.shall("WC-vent-provided", "5.02.02.06", "The wet section has a vent.")
              .on(HOME)
              .declared(HomeFacts.VENT.includes("from-wet-section")),
          Rule.shall("WC-vent-through-side-wall", "5.02.02.06", "It leaves through the side.")
              .on(HOME)
              .declared(HomeFacts.VENT.includes("through-side-wall")),
          Rule.shall("WC-vent-plumbing-code", "5.02.02.06", "It meets the plumbing code.")
              .on(NETWORK)
              .manual(),
          Rule.shall("WC-vent-diameter", "5.02.02.06", "It is of 2 in or more.")
              .on(HOME)
              .declared(HomeFacts.VENT_SIZE.atLeast(2, Unit.INCH)),
          Rule.shall(
                  "WC-vent-to-structure",
                  "5.02.02.06",
                  "It runs to the nearest building, and is fixed to it.")
              .on(HOME)
              .declared(
                  HomeFacts.VENT
                      .includes("on-nearest-building")
                      .orReferred("The Department must review another layout.")),
          Rule.shall("WC-vent-above-alarm", "5.02.02.06", "It leaves 6 in above the alarm.")
              .on(HOME)
              .computed(
                  h ->
                      require(
                              Formula.difference(
                                  "Vent over the alarm",
                                  Kind.DIAMETER,
                                  heights(h).vent(),
                                  heights(h).alarm()))
                          .atLeast(6, Unit.INCH)
                          .fixedByTrying(() -> Change.raising(heights(h).vent()))),
          Rule.shall("WC-vent-cover-depth", "5.02.02.06", "It has 12 in of cover.")
              .on(HOME)
              .declared(HomeFacts.VENT_COVER.atLeast(12, Unit.INCH)),
          Rule.shall("WC-vent-slope", "5.02.02.06", "It falls to the basin without a sag.")
              .on(HOME)
              .declared(HomeFacts.VENT.includes("steady-fall")),
          Rule.shall("WC-vent-above-roof", "5.02.02.06", "It ends upright, 6 in above the roof.")
              .on(HOME)
              .declared(
                  HomeFacts.VENT.includes("upright-end"),
                  HomeFacts.VENT_HEIGHT.atLeast(6, Unit.INCH)),
          Rule.shall("WC-vent-cap", "5.02.02.06", "A cap keeps out rain and debris.")
              .on(HOME)
              .declared(HomeFacts.VENT.includes("rain-cap")),
          Rule.shall("WC-vent-screen", "5.02.02.06", "It has a screen of No. 20 mesh, or the like.")
              .on(HOME)
              .declared(HomeFacts.VENT.includes("mesh-20")));

  private BasinRules() {}

  /** The flood at the receiving manhole, if that is over the top of any of these basins. */
  private static Optional<Figure> floodOverCover(HomeSubject home) {
    Figure depth = home.results().basin().depth();
    Figure offHeight = heights(home).off();
    double riseM = depth.isKnown() && offHeight.isKnown() ? depth.si() - offHeight.si() : 0;
    return home.network()
        .results()
        .receiver()
        .orElse(Optional.empty())
        .map(ManholeResults::flood100Year)
        .filter(Figure::isKnown)
        .filter(
            flood ->
                home.network().zones().stream()
                    .flatMap(zone -> MainPath.homesOfKind(zone, home))
                    .filter(duty -> duty.off().isKnown())
                    .anyMatch(duty -> Tolerance.compare(flood.si(), duty.off().si() + riseM) > 0));
  }

  /** A ridge may keep the manhole's flood from the lots, so that alone fails nothing. */
  private static Outcome withstandsFloods(HomeSubject home) {
    Outcome cover = HomeFacts.COVER.includes("flood-proof").test(home);
    return cover.status() != Outcome.Status.NOT_MET || HomeFacts.SITE.lists("flooding").test(home)
        ? cover
        : Outcome.forReview(
            "The 100-year flood at the receiving manhole, {}, is higher than a basin's cover. If it reaches the lot, the cover must be flood-proof.",
            floodOverCover(home).orElseThrow());
  }

  static boolean mayFloat(HomeSubject home) {
    return !home.states(HomeFacts.SITE) || !HomeFacts.SITE.lists("low-groundwater").test(home);
  }

  /** An anchor that is not needed has the same least size. */
  private static boolean isAnchored(HomeSubject home) {
    HomeResults.Basin basin = home.results().basin();
    return mayFloat(home)
        || Stream.of(basin.anchor(), basin.overhang())
            .anyMatch(size -> !size.isLeftOut() && size.si() > 0);
  }

  private static HomeResults.Heights heights(HomeSubject home) {
    return home.results().basin().heights();
  }

  private static Quantity reserve(HomeSubject home) {
    HomeResults.Basin basin = home.results().basin();
    return basin
        .volume()
        .value()
        .times(
            Math.max(0, basin.heights().inlet().si() - basin.heights().alarm().si())
                / basin.drawdown().si());
  }

  private static Outcome startsSeldom(HomeSubject home) {
    HomeResults.Basin basin = home.results().basin();
    Outcome starts =
        require(basin.starts())
            .atMost(5, Unit.PER_HOUR)
            .fixedByTrying(() -> Change.raising(basin.drawdown()));
    return home.results().use().isResidential()
        ? Outcome.all(List.of(starts, require(basin.volume()).atLeast(2.5, Unit.GALLON)))
        : starts;
  }

  private static Figure pressure(HomeSubject home, double factor) {
    HomeResults.Basin basin = home.results().basin();
    return Formula.of(
            factor == 1 ? "Pressure of the soil" : "Pressure of the soil, times 1.5",
            Kind.PRESSURE,
            (factor == 1 ? "" : "1.5 ") + "u h")
        .with("h", basin.depth())
        .with("u", basin.soil())
        .assuming(List.of(Text.of("Saturated soil presses sideways with its whole weight.")))
        .compute(() -> factor * basin.soil().si() * basin.depth().si());
  }
}
