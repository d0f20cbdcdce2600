package org.volute.sizing.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.volute.model.lift.Station;
import org.volute.rules.Rule;
import org.volute.rules.Scope;
import org.volute.rules.findings.Finding;

/** A part of a design that is searched while the rest stays as it is. */
public abstract sealed class Part permits PipeSearch, StationSearch {
  /**
   * One search of a part.
   *
   * @param trials where choices are tried
   * @param others the choices in the other parts
   * @param count how many alternatives are wanted
   * @param shortcuts whether candidates that cannot win may go untried
   * @param beyondReach misses that nothing in this part changes, which are set aside
   * @param progress from 0 to 1; it may throw to stop
   */
  public record Task(
      Trials trials,
      Choice others,
      int count,
      boolean shortcuts,
      Set<Attempt.Miss> beyondReach,
      DoubleConsumer progress) {
    List<Finding> findings(Choice choice) {
      return findings(choice, rule -> true);
    }

    List<Finding> findings(Choice choice, Predicate<Rule> wanted) {
      return trial(choice, wanted).findings();
    }

    Trial trial(Choice choice, Predicate<Rule> wanted) {
      progress.accept(0);
      return trials.of(others.and(choice), wanted);
    }

    boolean misses(Finding finding) {
      return trials.misses(finding) && !beyondReach.contains(trials.asMiss(finding));
    }

    List<Attempt.Miss> missesIn(List<Finding> findings) {
      return findings.stream().filter(this::misses).map(trials::asMiss).toList();
    }

    Ranking.Rank rank(Choice choice) {
      return trials.rank(others.and(choice));
    }

    Merit merit(Choice choice, Trial trial) {
      return trials.merit(others.and(choice), trial);
    }
  }

  /**
   * What a search found.
   *
   * @param best the alternatives, in order
   * @param tried every attempt
   * @param adopted what the design takes: the first, unless that fails and the text does not
   * @param boldest the nearest to passing even if it adds a miss, which another part may mend
   */
  public record Found(List<Attempt> best, List<Attempt> tried, Choice adopted, Choice boldest) {}

  /** Such as "Station MapleRidge". */
  final String name;

  Part(String name) {
    this.name = name;
  }

  /** Pipes come first, since a station's choice depends on them more than theirs on it. */
  public static List<Part> allOf(Freedom freedom, Ranking ranking) {
    List<Part> parts = new ArrayList<>(PipeSearch.allOf(freedom, ranking, freedom.paths));
    freedom.paths.downstreamOrder().stream()
        .filter(Station.class::isInstance)
        .map(Station.class::cast)
        .filter(station -> freedom.frees(station, Scope.STATION))
        .forEach(station -> parts.add(new StationSearch(station, freedom, ranking)));
    return parts.isEmpty()
        ? freedom
            .<List<Part>>lacks(
                freedom.design, "The design has no station and no pipe that may change.")
            .get()
        : parts;
  }

  /** How many there are, without counting their levels. */
  abstract long candidates();

  /** Each size that its well may take, if it has one. */
  List<Choice> wellSizes() {
    return List.of();
  }

  /** One attempt for each candidate that it tries; never none. */
  abstract List<Attempt> search(Task task);

  /**
   * Searches. If all candidates share some misses word for word, it does so again without those.
   */
  public Found find(Task first) {
    Task task = first;
    List<Attempt> tried = search(task);
    Trial asWritten = task.trial(Choice.NONE, rule -> true);
    List<Attempt.Miss> missed = task.missesIn(asWritten.findings());
    Set<Attempt.Miss> common = new HashSet<>(missed);
    tried.forEach(attempt -> common.retainAll(attempt.misses()));
    // The nearest keep their well and levels unless that clears a miss, so the same words alone do
    // not show that a miss is beyond reach.
    tried.forEach(
        attempt ->
            attempt
                .conflicts()
                .forEach(rules -> common.removeIf(miss -> rules.contains(miss.rule()))));
    for (Choice well : common.isEmpty() ? List.<Choice>of() : wellSizes()) {
      Trial trial = task.trial(well, rule -> true);
      if (!trial.contradictory()) {
        common.retainAll(task.missesIn(trial.findings()));
      }
    }
    if (!common.isEmpty()) {
      task =
          new Task(
              first.trials(),
              first.others(),
              first.count(),
              first.shortcuts(),
              common,
              first.progress());
      tried = search(task);
    }
    // One that was not looked into may miss more than it seems to.
    List<Attempt> ordered =
        tried.stream()
            .sorted(
                Comparator.comparing((Attempt each) -> each.merit().contradictory())
                    .thenComparing(Attempt::depth)
                    .thenComparing(Attempt.ORDER))
            .toList();
    Attempt text = asAttempt(asWritten, ordered, task);
    Attempt best = ordered.getFirst();
    // The 'sizing' block may rule out the sizes that are written.
    boolean mustChange = tried.stream().allMatch(each -> each.resized() > 0);
    boolean helps =
        best.passes()
            || Attempt.GAIN.compare(best, text) < 0
            || mustChange && !missed.isEmpty() && !best.merit().contradictory();
    List<Attempt> shown =
        helps || missed.isEmpty()
            ? ordered
            : Stream.concat(Stream.of(text), ordered.stream().filter(each -> each.resized() > 0))
                .toList();
    Attempt nearest = Collections.min(tried, Attempt.NEARNESS);
    Choice adopted = helps ? best.choice() : Choice.NONE;
    return new Found(
        shown.stream()
            .filter(attempt -> attempt.passes() == shown.getFirst().passes())
            .limit(task.count())
            .toList(),
        ordered,
        adopted,
        nearest.addsMiss()
                && !nearest.merit().contradictory()
                && nearest.misses().size() < text.misses().size()
            ? nearest.choice()
            : adopted);
  }

  /** The part as it is written, with what the search has learned of those sizes. */
  private static Attempt asAttempt(Trial asWritten, List<Attempt> tried, Task task) {
    Optional<Attempt> same = tried.stream().filter(each -> each.resized() == 0).findFirst();
    return new Attempt(
        same.map(Attempt::description).orElse("The sizes as written"),
        Choice.NONE,
        0,
        task.merit(Choice.NONE, asWritten),
        task.missesIn(asWritten.findings()),
        same.map(Attempt::conflicts).orElse(List.of()),
        Attempt.Depth.WHOLE);
  }
}
