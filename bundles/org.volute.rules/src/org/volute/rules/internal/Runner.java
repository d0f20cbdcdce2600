package org.volute.rules.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.volute.analysis.results.Analysis;
import org.volute.analysis.working.Result;
import org.volute.model.lift.Design;
import org.volute.model.source.Diagnostic;
import org.volute.rules.Outcome;
import org.volute.rules.Rule;
import org.volute.rules.Scope;
import org.volute.rules.findings.Finding;
import org.volute.rules.findings.Ruling;
import org.volute.rules.findings.Verdict;

/**
 * Runs a pack's rules over a design. Every rule that has a scope makes a finding for each station.
 */
public final class Runner {
  private final InstalledPack pack;
  private final Statements statements;
  private final List<Finding> findings = new ArrayList<>();
  private final Set<Ruling> used = new HashSet<>();
  private final Set<Rule> undecided = new HashSet<>();

  /**
   * Runs the rules. The design and its statements must have no errors. The checkpoint runs before
   * each rule, and may throw to stop.
   */
  public Runner(
      InstalledPack pack,
      Design design,
      Statements statements,
      Analysis analysis,
      Runnable checkpoint) {
    this.pack = pack;
    this.statements = statements;
    BoundSubject.Surroundings project =
        new BoundSubject.Surroundings(
            Optional.empty(),
            Optional.ofNullable(design.getProject()).map(statements::of),
            Set.copyOf(pack.facts()));
    for (int i = 0; i < analysis.stations().size(); i++) {
      BoundStation station =
          new BoundStation(
              design.getStations().get(i), analysis.stations().get(i), statements, project);
      for (Rule rule : pack.rules()) {
        checkpoint.run();
        rule.scope().ifPresent(scope -> run(rule, scope, station));
      }
    }
  }

  /** Station by station, in the order of the standard. */
  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  /** The {@code waive} and {@code reviewed} lines that name this pack's rules to no effect. */
  public List<Diagnostic> remarks() {
    List<Diagnostic> remarks = new ArrayList<>();
    for (Statements.Block block : statements.blocks()) {
      idle(block.waivers())
          .filter(waiver -> !undecided.contains(waiver.rule()))
          .forEach(
              waiver ->
                  remarks.add(
                      Diagnostic.hint(
                          waiver.place(),
                          "This waiver has no effect: nothing misses the rule here.")));
      idle(block.reviews())
          .filter(review -> review.rule().kind() != Rule.Kind.MANUAL)
          .forEach(
              review ->
                  remarks.add(
                      Diagnostic.warning(
                          review.place(),
                          "This line has no effect: the rule is decided from the design, not by review.")));
    }
    return remarks;
  }

  private Stream<Ruling> idle(Map<Rule, Ruling> rulings) {
    return rulings.values().stream()
        .filter(ruling -> !used.contains(ruling) && pack.rules().contains(ruling.rule()));
  }

  private void run(Rule rule, Scope<?> scope, BoundStation station) {
    Result<BoundMain> main = Result.attempt(station::main);
    if (scope == Scope.STATION) {
      evaluate(rule, station);
    } else if (!main.isKnown()) {
      report(rule, station, Outcome.of(main.gaps()));
    } else if (scope == Scope.MAIN) {
      evaluate(rule, main.get());
    } else if (main.get().valves().isEmpty()) {
      report(rule, main.get(), Outcome.notApplicable("The main has no air valve."));
    } else {
      main.get().valves().forEach(valve -> evaluate(rule, valve));
    }
  }

  private void evaluate(Rule rule, BoundSubject subject) {
    try {
      rule.evaluate(subject).forEach(outcome -> report(rule, subject, outcome));
    } catch (RuntimeException | Error e) {
      Outcome broken = Outcome.notMet("The rule broke, so this clause is not checked: {}", e);
      add(rule, subject, Verdict.ERROR, broken, Optional.empty());
    }
  }

  private void report(Rule rule, BoundSubject subject, Outcome outcome) {
    Verdict verdict =
        switch (outcome.status()) {
          case MET -> Verdict.PASS;
          case NOT_MET -> rule.level() == Rule.Level.SHALL ? Verdict.FAIL : Verdict.WARN;
          case REFERRED -> Verdict.WARN;
          case NEEDS_DATA -> Verdict.NEEDS_DATA;
          case FOR_REVIEW -> Verdict.REVIEW;
          case NOT_APPLICABLE -> Verdict.NOT_APPLICABLE;
        };
    Optional<Ruling> ruling = Optional.empty();
    if (verdict == Verdict.FAIL || verdict == Verdict.WARN) {
      ruling = subject.seek(block -> Optional.ofNullable(block.waivers().get(rule)));
      verdict = ruling.isPresent() ? Verdict.WAIVED : verdict;
    } else if (verdict == Verdict.REVIEW) {
      ruling = subject.seek(block -> Optional.ofNullable(block.reviews().get(rule)));
      verdict = ruling.isPresent() ? Verdict.REVIEWED : verdict;
    } else if (verdict == Verdict.NEEDS_DATA) {
      undecided.add(rule);
    }
    ruling.ifPresent(used::add);
    add(rule, subject, verdict, outcome, ruling);
  }

  private void add(
      Rule rule, BoundSubject subject, Verdict verdict, Outcome outcome, Optional<Ruling> ruling) {
    findings.add(new Finding(rule, subject.name(), subject.place(), verdict, outcome, ruling));
  }
}
