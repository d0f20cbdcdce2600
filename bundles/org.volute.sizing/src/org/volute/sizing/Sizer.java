package org.volute.sizing;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.volute.analysis.working.Result;
import org.volute.dsl.ide.edit.Source;
import org.volute.dsl.load.DesignLoader;
import org.volute.engine.Engine;
import org.volute.engine.Evaluation;
import org.volute.engine.Recheck;
import org.volute.rules.internal.InstalledPack;
import org.volute.sizing.internal.Choice;
import org.volute.sizing.internal.Freedom;
import org.volute.sizing.internal.Judge;
import org.volute.sizing.internal.Part;
import org.volute.sizing.internal.Proposals;
import org.volute.sizing.internal.Ranking;
import org.volute.sizing.internal.Trials;

/** Sizes one design. The same input gives the same result, on any number of cores. */
public final class Sizer {
  /** How many alternatives are shown unless more are asked for. */
  public static final int USUAL_COUNT = 5;

  /** Parts affect one another, so they are gone through again while that changes anything. */
  private static final int MOST_ROUNDS = 3;

  private final Engine engine;
  private final Evaluation original;
  private final Source source;

  /** Takes an evaluation that has no errors, and the text that it is of. */
  public Sizer(Engine engine, Evaluation original, String text) {
    this.engine = engine.withoutAdvice();
    this.original = original;
    source = new Source(original.file(), text, original.design());
  }

  /**
   * The best few, or what the design lacks. Progress goes from 0 to 1, comes from any thread, and
   * may throw to stop.
   */
  public Result<SizingResults> size(int count, DoubleConsumer progress) {
    return Result.attempt(() -> search(count, true, progress));
  }

  /** The same without any shortcut, for a check of the search on a small space. */
  public Result<SizingResults> sizeExhaustively(int count) {
    return Result.attempt(() -> search(count, false, share -> {}));
  }

  private SizingResults search(int count, boolean shortcuts, DoubleConsumer progress) {
    // The verdicts that a contradiction withholds would let any size pass.
    Result.require(
        original.contradictions().stream()
            .flatMap(
                each ->
                    Result.missing(
                        each.places().getFirst(),
                        "Settle this contradiction before sizing. {}",
                        each.message())
                        .gaps()
                        .stream())
            .toList());
    Freedom freedom = new Freedom(source, original.pack());
    InstalledPack pack = freedom.pack();
    Ranking ranking = new Ranking(freedom);
    List<Part> parts = Part.allOf(freedom, ranking);
    Judge judge = new Judge(original.findings(), freedom.placesInPumps());
    Trials trials =
        new Trials(
            () -> DesignLoader.load(original.file(), source.text()),
            design -> new Recheck(design, pack, engine.packs()),
            ranking,
            judge);
    Part.Found[] found = new Part.Found[parts.size()];
    Choice[] chosen = new Choice[parts.size()];
    Arrays.fill(chosen, Choice.NONE);
    Choice[] around = new Choice[parts.size()];
    for (int turn = 0; turn < MOST_ROUNDS * parts.size(); turn++) {
      int i = turn % parts.size();
      Choice others = othersOf(chosen, i);
      if (!others.equals(around[i])) {
        around[i] = others;
        double done = Math.min(turn, parts.size());
        found[i] =
            parts
                .get(i)
                .find(
                    new Part.Task(
                        trials,
                        others,
                        count,
                        shortcuts,
                        Set.of(),
                        share -> progress.accept(Math.min(1, (done + share) / parts.size()))));
        chosen[i] = found[i].adopted();
      }
    }
    Proposals proposals =
        new Proposals(
            source, text -> engine.evaluate(original.file(), text, pack), trials, judge, ranking);
    List<SizingResults.Part> results =
        IntStream.range(0, parts.size())
            .mapToObj(i -> proposals.of(parts.get(i), found[i], othersOf(chosen, i)))
            .toList();
    return new SizingResults(
        ranking.description(),
        results,
        proposals.design(othersOf(chosen, -1)),
        freedom.notes(),
        freedom.assumptions());
  }

  private static Choice othersOf(Choice[] chosen, int skipped) {
    return IntStream.range(0, chosen.length)
        .filter(i -> i != skipped)
        .mapToObj(i -> chosen[i])
        .reduce(Choice.NONE, Choice::and);
  }
}
