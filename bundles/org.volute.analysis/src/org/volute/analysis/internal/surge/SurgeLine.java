package org.volute.analysis.internal.surge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.analysis.dynamics.SurgeResults;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.internal.pipe.MainLayout;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Origin;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.fluid.Water;
import org.volute.hydraulics.pipe.FullPipe;
import org.volute.hydraulics.series.LinearTable;
import org.volute.hydraulics.series.TimeSeries;
import org.volute.hydraulics.surge.Conduit;
import org.volute.hydraulics.surge.InlineValve;
import org.volute.hydraulics.surge.Joint;
import org.volute.hydraulics.surge.TimeGrid;
import org.volute.hydraulics.surge.TransientSolver;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;

/**
 * One main on the grid of a surge analysis: its pipes, what stands on it, and a record of the run.
 */
final class SurgeLine {
  private static final String NO_ALLOWANCE =
      " The pipe states no 'surge-allowance', and this analysis credits none, because the event may recur. The pressure class in 'volute calc' may allow more for a rare surge.";

  private static final int FRAMES = 400;
  private static final Comparator<Quantity> BY_SIZE = Comparator.comparingDouble(Quantity::si);

  /** The model assumes small voids, which holds up to this fraction of a main's volume. */
  private static final double LARGE_VOID = 0.01;

  /** Cavities have collapsed once this fraction of their greatest volume is left. */
  private static final double COLLAPSED = 0.01;

  private record Span(SteadyStart.Run run, Conduit pipe, double fromM, double reachM) {}

  private final MainLayout main;
  private final List<SteadyStart.Run> runs;
  private final LinearTable invertM;
  private final SurgeSetting setting;
  private final double stepS;
  private final List<Span> spans = new ArrayList<>();

  /** The joints by stationing. Each lies on a node. */
  private final NavigableMap<Double, Joint> joints = new TreeMap<>(Tolerance::compare);

  private final List<SurgeResults.Frame> film = new ArrayList<>();
  private final SurgeDevices devices;
  private final TimeSeries upstream;
  private double beginsS = Double.POSITIVE_INFINITY;
  private double largestM3;
  private double collapseS;

  /** Takes the main's runs in order from upstream. */
  SurgeLine(
      MainLayout main,
      List<SteadyStart.Run> runs,
      LinearTable invertM,
      SurgeSetting setting,
      double stepS,
      double durationS) {
    this.main = main;
    this.invertM = invertM;
    this.setting = setting;
    this.stepS = stepS;
    // The valve needs a reach upstream of it, in its own run.
    this.runs =
        runs.stream()
            .map(run -> run.hasValve() ? run.withValveAt(nodeOf(run, run.valveAtM(), 1)) : run)
            .toList();
    devices = new SurgeDevices(main, setting);
    upstream = new TimeSeries(durationS);
  }

  private int reaches(SteadyStart.Run run) {
    return TimeGrid.reaches(setting.travelS(run), stepS);
  }

  private SteadyStart.Run runAt(double atM) {
    return runs.stream()
        .filter(run -> Tolerance.compare(atM, run.endM()) < 0)
        .findFirst()
        .orElse(runs.getLast());
  }

  /** The stationing of the nearest node. */
  private double snapped(double atM) {
    return nodeOf(runAt(atM), atM, 0);
  }

  private double nodeOf(SteadyStart.Run run, double atM, int first) {
    double reachM = run.lengthM() / reaches(run);
    return run.stretch().startM
        + reachM
            * Math.clamp(Math.round((atM - run.stretch().startM) / reachM), first, reaches(run));
  }

  private double centerM(SteadyStart.Run run, double atM) {
    return invertM.at(atM) + run.boreM() / 2;
  }

  /**
   * The joint at the nearest node. Ask before the pipes are laid, unless a stretch starts there.
   */
  Joint jointAt(double atM) {
    return joints.computeIfAbsent(snapped(atM), key -> new Joint());
  }

  /** Lays its pipes and devices down to a joint of the next main, or to the outlet. */
  Optional<InlineValve> lay(TransientSolver model, Joint end, Optional<ClosingValve> closing) {
    double endM = runs.getLast().endM();
    Optional<SteadyStart.Run> valved = runs.stream().filter(SteadyStart.Run::hasValve).findFirst();
    Optional<Double> valveM = valved.map(SteadyStart.Run::valveAtM);
    Joint beforeValve = new Joint();
    joints.put(endM, end);
    runs.forEach(run -> jointAt(run.stretch().startM));
    valveM.ifPresent(this::jointAt);
    // A device at a valve stands on the side that the pumps feed.
    DoublePredicate atValve =
        atM -> valveM.isPresent() && Tolerance.compare(snapped(atM), valveM.get()) == 0;
    DoubleFunction<Joint> upstreamSide = atM -> atValve.test(atM) ? beforeValve : jointAt(atM);
    devices.place(
        endM,
        atM -> {
          SteadyStart.Run run = atValve.test(atM) ? valved.orElseThrow() : runAt(atM);
          return new SurgeDevices.GridNode(
              upstreamSide.apply(atM), centerM(run, snapped(atM)), run.gradeM(snapped(atM)));
        });
    for (double fromM : List.copyOf(joints.headMap(endM, false).keySet())) {
      double toM = Objects.requireNonNull(joints.higherKey(fromM));
      model.add(jointAt(fromM), span(fromM, toM).pipe(), upstreamSide.apply(toM));
    }
    return valveM.map(
        atM -> new InlineValve(beforeValve, jointAt(atM), setting.closing(closing.orElseThrow())));
  }

  private Span span(double fromM, double toM) {
    SteadyStart.Run run = runAt(fromM);
    double reachM = run.lengthM() / reaches(run);
    double[] vaporM =
        IntStream.rangeClosed(0, (int) Math.round((toM - fromM) / reachM))
            .mapToDouble(i -> centerM(run, fromM + i * reachM) + setting.vaporHeadM(main))
            .toArray();
    Conduit.Steady steady =
        new Conduit.Steady(
            run.flowM3s(),
            run.resistance() * (toM - fromM) / run.lengthM(),
            run.gradeM(toM, run.isPastValveFrom(fromM)));
    Conduit conduit =
        new Conduit(
            FullPipe.areaM2(run.boreM()), setting.waveSpeedMs(run.stretch()), vaporM, steady);
    spans.add(new Span(run, conduit, fromM, reachM));
    if (!conduit.resolvesFriction()) {
      Gaps.failOutOfReach(
          main.place,
          "{} loses more head in one reach than a wave carries, so a surge in it cannot be followed. Check its length, bore and fittings, or use more reaches.",
          main.name());
    }
    return spans.getLast();
  }

  /** Records the state at a time. {@code share} is the fraction of the run that has passed. */
  void watch(double timeS, double share) {
    Span first = spans.getFirst();
    upstream.add(timeS, (first.pipe().headM(0) - centerM(first.run(), 0)) * Water.UNIT_WEIGHT_NM3);
    double vaporM3 = 0;
    for (Span span : spans) {
      vaporM3 += span.pipe().vaporM3(stepS);
    }
    if (vaporM3 > largestM3) {
      largestM3 = vaporM3;
      beginsS = Math.min(beginsS, timeS);
      collapseS = 0;
    } else if (collapseS == 0 && vaporM3 < COLLAPSED * largestM3) {
      collapseS = timeS;
    }
    if (share * FRAMES >= film.size()) {
      float[] gradesM = new float[spans.stream().mapToInt(span -> span.pipe().nodes()).sum()];
      int next = 0;
      for (Span span : spans) {
        for (int i = 0; i < span.pipe().nodes(); i++) {
          gradesM[next++] = (float) span.pipe().headM(i);
        }
      }
      film.add(new SurgeResults.Frame(timeS, gradesM));
    }
  }

  SurgeResults.Main results(MainResults steady) {
    List<SurgeResults.Node> nodes = spans.stream().flatMap(span -> nodes(span, steady)).toList();
    double volumeM3 =
        runs.stream().mapToDouble(run -> run.lengthM() * FullPipe.areaM2(run.boreM())).sum();
    double voidsM3 = largestM3 + devices.greatestAirM3();
    if (voidsM3 > LARGE_VOID * volumeM3) {
      setting.caveats.warn(
          "The voids in {} reach {} of its volume. Above {} the model of small, fixed cavities is not to be trusted, nor are the peaks that follow them.",
          main.name(),
          new Quantity(voidsM3 / volumeM3, Kind.PERCENT),
          new Quantity(LARGE_VOID, Kind.PERCENT));
    }
    return new SurgeResults.Main(
        main.name(),
        new Quantity(stepS, Kind.SECONDS),
        runs.stream().map(run -> pipe(run, steady)).toList(),
        nodes,
        new Quantity(setting.vaporHeadM(main) * Water.UNIT_WEIGHT_NM3, Kind.PRESSURE),
        Optional.of(nodes).filter(all -> largestM3 > 0).map(this::separation),
        devices.report(),
        List.copyOf(film),
        upstream,
        steady.firstStation());
  }

  /** The pipe's rating and surge allowance, of which a warm plastic keeps only a share. */
  private static Figure allowed(SteadyStart.Run run, MainResults steady) {
    PipeResults pipe = run.stretch().pipe.results();
    String label = "Rating and surge allowance of " + pipe.name();
    Figure cool = Figures.sum(label, Kind.PRESSURE, pipe.rating(), pipe.surgeAllowance());
    Figure factor = steady.temperatureFactor(steady.pipes().get().get(run.stretch().pipeIndex()));
    return factor.isKnown() && factor.si() == 1
        ? cool
        : Figures.product(label + " at its temperature", Kind.PRESSURE, "P", cool, "F", factor);
  }

  private Stream<SurgeResults.Node> nodes(Span span, MainResults steady) {
    Figure allowed = allowed(span.run(), steady);
    return IntStream.range(0, span.pipe().nodes())
        .mapToObj(
            i -> {
              double atM = span.fromM() + i * span.reachM();
              double centerM = centerM(span.run(), atM);
              return new SurgeResults.Node(
                  atM,
                  centerM,
                  span.run().gradeM(atM, span.run().isPastValveFrom(span.fromM())),
                  span.pipe().highestM(i),
                  span.pipe().lowestM(i),
                  allowed.isKnown()
                      ? OptionalDouble.of(centerM + allowed.si() / Water.UNIT_WEIGHT_NM3)
                      : OptionalDouble.empty());
            });
  }

  private SurgeResults.Pipe pipe(SteadyStart.Run run, MainResults steady) {
    PipeResults pipe = run.stretch().pipe.results();
    List<SurgeResults.Node> nodes =
        spans.stream()
            .filter(span -> span.run() == run)
            .flatMap(span -> nodes(span, steady))
            .toList();
    Quantity greatest =
        Collections.max(nodes.stream().map(SurgeResults.Node::greatest).toList(), BY_SIZE);
    Figure allowed = allowed(run, steady);
    if (!allowed.isKnown() && pipe.rating().isKnown() && pipe.surgeAllowance().isKnown()) {
      setting.caveats.warn(
          "The limit of {} is not known, so its pressure is compared with none. {}",
          pipe.name(),
          allowed.result().gaps().getFirst().message());
    } else if (!allowed.isKnown()) {
      setting.caveats.warn(
          "{} states no 'rating', so its pressure is compared with none.", pipe.name());
    } else if (greatest.si() > setting.caveats.use(allowed)) {
      setting.caveats.warn(
          "{} reaches {}, above the {} of its rating and surge allowance."
              + (pipe.surgeAllowance().origin() instanceof Origin.Stated ? "" : NO_ALLOWANCE),
          pipe.name(),
          greatest,
          allowed);
    }
    PipeResults whole = steady.pipes().get().get(run.stretch().pipeIndex());
    return new SurgeResults.Pipe(
        pipe,
        new Quantity(run.flowM3s(), Kind.FLOW),
        new Quantity(setting.waveSpeedMs(run.stretch()), Kind.WAVE_SPEED),
        new Quantity(run.lengthM() / (reaches(run) * stepS), Kind.WAVE_SPEED),
        reaches(run),
        greatest,
        Collections.min(nodes.stream().map(SurgeResults.Node::least).toList(), BY_SIZE),
        allowed,
        steady.surge().of(whole, steady.greatestFlow(whole)).total());
  }

  private SurgeResults.Separation separation(List<SurgeResults.Node> nodes) {
    List<Boolean> parted =
        spans.stream()
            .flatMap(
                span -> IntStream.range(0, span.pipe().nodes()).mapToObj(span.pipe()::separated))
            .toList();
    // Cavities come and go node by node, so gaps of under a twentieth of the main are bridged.
    double bridgeM = runs.getLast().endM() / 20;
    List<SurgeResults.Stretch> stretches = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      if (parted.get(i)) {
        boolean goesOn =
            !stretches.isEmpty() && nodes.get(i).atM() - stretches.getLast().to().si() < bridgeM;
        stretches.add(
            new SurgeResults.Stretch(
                goesOn ? stretches.removeLast().from() : nodes.get(i).at(), nodes.get(i).at()));
      }
    }
    setting.caveats.assume(
        "Once a column has parted, waves are spread over a few reaches, as the gas that comes out of the sewage would spread them. A very brief pulse is lowered by that.");
    Optional<Quantity> collapse =
        Optional.of(new Quantity(collapseS, Kind.SECONDS)).filter(time -> collapseS > 0);
    setting.caveats.warn(
        "The column separates in {} after {}. {}",
        main.name(),
        new Quantity(beginsS, Kind.SECONDS),
        collapse
            .map(time -> Text.of("The largest cavity collapses at {}.", time))
            .orElse(
                Text.of(
                    "It has not closed by the end, so a higher peak may follow. State a longer 'duration'.")));
    return new SurgeResults.Separation(
        List.copyOf(stretches),
        new Quantity(beginsS, Kind.SECONDS),
        new Quantity(largestM3, Kind.SMALL_VOLUME),
        collapse);
  }
}
