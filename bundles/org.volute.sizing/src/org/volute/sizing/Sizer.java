package org.volute.sizing;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.volute.analysis.working.Result;
import org.volute.dsl.ide.edit.Source;
import org.volute.dsl.load.DesignLoader;
import org.volute.engine.Engine;
import org.volute.engine.Evaluation;
import org.volute.engine.Recheck;
import org.volute.rules.internal.InstalledPack;
import org.volute.sizing.internal.Freedom;
import org.volute.sizing.internal.Judge;
import org.volute.sizing.internal.Part;
import org.volute.sizing.internal.Proposals;
import org.volute.sizing.internal.Ranking;
import org.volute.sizing.internal.Rounds;
import org.volute.sizing.internal.Trials;

/** Sizes one design. The same input gives the same result, on any number of cores. */
public final class Sizer {
  /** How many alternatives are shown unless more are asked for. */
  public static final int USUAL_COUNT = 5;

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
            source,
            () -> DesignLoader.load(original.file(), source.text()),
            design -> new Recheck(design, pack, engine.packs()),
            ranking,
            judge);
    Rounds rounds = new Rounds(parts, trials, count, shortcuts, progress);
    rounds.run();
    Proposals proposals =
        new Proposals(
            source, text -> engine.evaluate(original.file(), text, pack), trials, judge, ranking);
    List<SizingResults.Part> results =
        IntStream.range(0, parts.size())
            .mapToObj(i -> proposals.of(parts.get(i), rounds.found(i), rounds.othersOf(i)))
            .toList();
    return new SizingResults(
        ranking.description(),
        results,
        proposals.design(rounds.whole()),
        freedom.notes(),
        freedom.assumptions());
  }
}
