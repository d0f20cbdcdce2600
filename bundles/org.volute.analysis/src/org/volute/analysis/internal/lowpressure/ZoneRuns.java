package org.volute.analysis.internal.lowpressure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.results.Profile;
import org.volute.analysis.results.ZoneLine;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.system.RootFinder;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.lift.Zone;

/** The stretches between devices of one kind, which run on from one zone to the next. */
final class ZoneRuns {
  /** The pipe passed since the last device. Its levels are unknown without profiles. */
  private record OpenRun(double lengthM, Result<LevelRange> levels) {}

  private record LevelRange(double lowM, double highM, double reliefM, double footM) {
    LevelRange with(double levelM) {
      double widestM = Math.max(levelM - lowM, highM - levelM);
      double widestFootM = levelM - lowM >= highM - levelM ? lowM : levelM;
      return new LevelRange(
          Math.min(lowM, levelM),
          Math.max(highM, levelM),
          Math.max(reliefM, widestM),
          widestM > reliefM ? widestFootM : footM);
    }

    LevelRange or(LevelRange branch) {
      return new LevelRange(
          Math.min(lowM, branch.lowM),
          Math.max(highM, branch.highM),
          Math.max(reliefM, branch.reliefM),
          branch.reliefM > reliefM ? branch.footM : footM);
    }
  }

  private final AnalysisContext context;

  /** The open run at each zone's downstream end; empty if none has begun. */
  private final Map<Zone, Result<Optional<OpenRun>>> ends = new HashMap<>();

  ZoneRuns(AnalysisContext context) {
    this.context = context;
  }

  /**
   * The runs in a zone. Call it for each zone after those that feed it. Unless a feeder brings a
   * run, the first begins at {@code begins}, or at a device before that.
   */
  Result<List<ZoneLine.Run>> of(
      Zone zone,
      Optional<Quantity> begins,
      List<Figure> devices,
      Result<Double> lengthM,
      Result<Profile> profile) {
    List<ZoneLine.Run> runs = new ArrayList<>();
    Result<Optional<OpenRun>> end =
        Result.attempt(
            () -> {
              Optional<OpenRun> brought = brought(zone);
              OptionalDouble startM =
                  brought.isPresent()
                      ? OptionalDouble.of(0)
                      : Stream.concat(begins.stream(), devices.stream().map(Figure::value))
                          .mapToDouble(Quantity::si)
                          .min();
              if (startM.isEmpty()) {
                return Optional.empty();
              }
              double fromM = Math.min(startM.getAsDouble(), lengthM.get());
              OpenRun open = brought.isPresent() ? brought.get() : fresh(profile, fromM);
              for (Figure device : devices) {
                double atM = Math.min(device.si(), lengthM.get());
                extend(zone, open, fromM, atM, profile, runs);
                open = fresh(profile, atM);
                fromM = atM;
              }
              return Optional.of(extend(zone, open, fromM, lengthM.get(), profile, runs));
            });
    ends.put(zone, end);
    return end.map(known -> List.copyOf(runs));
  }

  private Optional<OpenRun> brought(Zone zone) {
    return context.paths().upstreamOf(zone, Zone.class).stream()
        .flatMap(feeder -> Objects.requireNonNull(ends.get(feeder)).get().stream())
        .reduce(
            (a, b) ->
                new OpenRun(
                    Math.max(a.lengthM(), b.lengthM()),
                    a.levels().map(range -> range.or(b.levels().get()))));
  }

  private static Figure invert(String label, double levelM) {
    return Figure.cited(label, new Quantity(levelM, Kind.ELEVATION), "the profile");
  }

  private static OpenRun fresh(Result<Profile> profile, double atM) {
    return new OpenRun(
        0,
        profile
            .map(known -> known.at(atM).elevation().si())
            .map(levelM -> new LevelRange(levelM, levelM, 0, levelM)));
  }

  private static OpenRun extend(
      Zone zone,
      OpenRun before,
      double fromM,
      double toM,
      Result<Profile> profile,
      List<ZoneLine.Run> runs) {
    DoubleFunction<LevelRange> upTo =
        atM -> {
          LevelRange range = before.levels().get();
          for (Profile.Point point : profile.get().between(fromM, atM)) {
            range = range.with(point.elevation().si());
          }
          return range;
        };
    Result<LevelRange> after = Result.attempt(() -> upTo.apply(toM));
    Formula rise =
        Formula.of(
            "Rise or fall without an air valve in " + zone.getName(),
            Kind.LENGTH,
            after.isKnown() ? "a - b" : "the highest invert less the lowest");
    if (after.isKnown()) {
      LevelRange range = after.get();
      rise.with("a", invert("Highest invert of the run", range.footM() + range.reliefM()))
          .with("b", invert("Lowest invert of the run", range.footM()));
    }
    Figure relief = rise.compute(() -> after.get().reliefM());
    runs.add(
        new ZoneLine.Run(
            new Quantity(fromM - before.lengthM(), Kind.STATIONING),
            new Quantity(toM, Kind.STATIONING),
            relief,
            height ->
                new Quantity(
                    RootFinder.least(atM -> upTo.apply(atM).reliefM() >= height.si(), fromM, toM),
                    Kind.STATIONING)));
    return new OpenRun(before.lengthM() + toM - fromM, after);
  }
}
