package org.volute.sizing.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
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
      return trials.misses(finding) && !beyondReach.contains(Attempt.Miss.of(finding));
    }

    List<Attempt.Miss> missesIn(List<Finding> findings) {
      return findings.stream().filter(this::misses).map(Attempt.Miss::of).toList();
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
   * @param adopted what the design takes: the first, unless that is no nearer to passing than the
   *     text
   */
  public record Found(List<Attempt> best, List<Attempt> tried, Choice adopted) {}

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

  /** One attempt for each candidate that it tries; never none. */
  abstract List<Attempt> search(Task task);

  /**
   * Searches. If all candidates share some misses word for word, it does so again without those.
   */
  public Found find(Task first) {
    Task task = first;
    List<Attempt> tried = search(task);
    Set<Attempt.Miss> common = new HashSet<>(task.missesIn(task.findings(Choice.NONE)));
    tried.forEach(attempt -> common.retainAll(attempt.misses()));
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
    List<Attempt> ordered = tried.stream().sorted(Attempt.ORDER).toList();
    Attempt best = ordered.getFirst();
    boolean helps =
        best.passes()
            || !best.merit().contradictory()
                && best.misses().size() < task.missesIn(task.findings(Choice.NONE)).size();
    return new Found(
        ordered.stream()
            .filter(attempt -> attempt.passes() == best.passes())
            .limit(task.count())
            .toList(),
        ordered,
        helps ? best.choice() : Choice.NONE);
  }
}
