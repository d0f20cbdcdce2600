package org.volute.rules.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.volute.analysis.Analyzer;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.design.Analysis;
import org.volute.analysis.design.Disputed;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.diagnostics.Locator;
import org.volute.model.lift.Design;
import org.volute.model.lift.Station;
import org.volute.model.source.Place;
import org.volute.rules.Fact;
import org.volute.rules.Rule;
import org.volute.rules.Verdict;
import org.volute.rules.crosscheck.Contradiction;
import org.volute.rules.crosscheck.CrossCheck;
import org.volute.rules.facts.CommonFacts;
import org.volute.rules.findings.Finding;
import org.volute.rules.internal.consistency.Consistency;
import org.volute.rules.internal.subjects.BoundDesign;
import org.volute.rules.internal.subjects.FactLookup;
import org.volute.rules.packs.InstalledPack;
import org.volute.rules.packs.PackWatchdog;
import org.volute.rules.statements.DesignStatements;

/**
 * Examines a design that loaded without errors. It calculates the design, finds the inputs that
 * contradict each other, and runs the rules on a calculation that leaves those inputs out.
 */
public final class DesignExamination {

  private final DesignStatements statements;
  private final InstalledPack pack;
  private final Runnable checkpoint;

  private final List<CrossCheck> crossChecks;
  private final Set<Contradiction> contradictions = new LinkedHashSet<>();

  /** The contradictions that only show the pumps to be weaker than they are calculated to be. */
  private final Set<Contradiction> overrated = new LinkedHashSet<>();

  private final Analysis analysis;

  private final List<Finding> findings;
  private final List<Diagnostic> remarks = new ArrayList<>();

  /**
   * Runs the rules that are wanted; {@link InstalledPack#NONE} has none. The checkpoint runs now
   * and then. It may throw to stop the work, and must then throw each time that it runs.
   */
  public DesignExamination(
      DesignStatements statements,
      InstalledPack pack,
      Predicate<Rule> wanted,
      Runnable checkpoint) {
    Design design = statements.design();
    Locator locator = statements.locator();
    this.statements = statements;
    this.pack = pack;
    this.checkpoint = checkpoint;
    Set<Fact> allFacts = new LinkedHashSet<>(CommonFacts.all());
    allFacts.addAll(pack.facts());
    crossChecks =
        Stream.concat(Consistency.ofFacts(design, allFacts, locator), pack.crossChecks().stream())
            .toList();

    analysis = analyzer(pack.basis()).analyze(Disputed.NONE, checkpoint);
    contradictions.addAll(Consistency.ofModel(design, pack.basis(), locator));
    Optional<String> breakage = crossCheck(allFacts);
    contradictions.addAll(overrated);

    remarks.addAll(ContradictionWording.warnings(contradictions(), design));
    remarks.addAll(analysis.remarks());
    if (pack == InstalledPack.NONE) {
      findings = List.of();
    } else {
      Disputed doubts = analyzer(pack.basis()).doubts();
      RuleRunner runner = run(wanted, contradictions(), doubts, breakage);
      List<Contradiction> slips =
          contradictions.stream().filter(each -> !overrated.contains(each)).toList();
      findings =
          overrated.isEmpty() && doubts.isEmpty()
              ? runner.findings()
              : withFailures(
                  runner.findings(), run(wanted, slips, Disputed.NONE, breakage).findings());
      remarks.addAll(runner.remarks());
    }
  }

  private RuleRunner run(
      Predicate<Rule> wanted,
      List<Contradiction> heeded,
      Disputed doubts,
      Optional<String> breakage) {
    Map<Place, Gap> reasons = new HashMap<>(doubts.reasons());
    reasons.putAll(ContradictionWording.of(heeded).reasons());
    Disputed disputed = new Disputed(reasons);
    return new RuleRunner(
        pack, wanted, statements, basis -> prepare(basis, disputed), breakage, checkpoint);
  }

  /**
   * Restores the failures that overrated pumps or a doubtful reach would hide. One of them, such as
   * a sewer that is too small, is often the cause.
   */
  private static List<Finding> withFailures(List<Finding> withheld, List<Finding> asWritten) {
    Set<Trial> failed =
        withheld.stream()
            .filter(each -> each.verdict() == Verdict.FAIL)
            .flatMap(Trial::allOf)
            .collect(Collectors.toSet());
    Map<Trial, List<Finding>> hidden = new HashMap<>();
    for (Finding each : asWritten) {
      if (each.verdict() == Verdict.FAIL && Trial.allOf(each).noneMatch(failed::contains)) {
        Trial.allOf(each)
            .forEach(test -> hidden.computeIfAbsent(test, key -> new ArrayList<>()).add(each));
      }
    }
    Set<Finding> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Finding> merged = new ArrayList<>();
    for (Finding finding : withheld) {
      List<Finding> restored =
          finding.verdict() == Verdict.NEEDS_DATA
              ? Trial.allOf(finding)
                  .flatMap(test -> hidden.getOrDefault(test, List.of()).stream())
                  .filter(taken::add)
                  .toList()
              : List.of();
      merged.addAll(restored);
      if (restored.stream().noneMatch(each -> each.elements().containsAll(finding.elements()))) {
        merged.add(finding);
      }
    }
    return List.copyOf(merged);
  }

  /** One rule on one element. */
  private record Trial(String rule, Object element) {
    static Stream<Trial> allOf(Finding finding) {
      return finding.elements().stream().map(element -> new Trial(finding.rule().id(), element));
    }
  }

  private Analyzer analyzer(DesignBasis basis) {
    return new Analyzer(statements.design(), basis, statements.locator());
  }

  /** Runs the cross-checks. If one breaks or hangs, returns a phrase that says so. */
  private Optional<String> crossCheck(Set<Fact> allFacts) {
    BoundDesign whole =
        new BoundDesign(statements, analysis, new FactLookup(allFacts, crossChecks, Disputed.NONE));
    PackWatchdog watchdog = statements.packs().watchdog();
    try {
      contradictions.addAll(watchdog.call(() -> find(crossChecks, whole)));
      overrated.addAll(
          watchdog.call(
              () ->
                  find(
                      Consistency.ofOverratedPumps(statements.design(), statements.locator()),
                      whole)));
      return Optional.empty();
    } catch (ExecutionException e) {
      return Optional.of("a cross-check of its inputs failed with " + e.getCause());
    } catch (TimeoutException e) {
      return Optional.of("a cross-check of its inputs " + watchdog.complaint());
    }
  }

  private static List<Contradiction> find(List<CrossCheck> checks, BoundDesign design) {
    return checks.stream()
        .flatMap(check -> check.find(List.copyOf(design.all(check.scope()))).stream())
        .toList();
  }

  private RuleRunner.Subjects prepare(DesignBasis basis, Disputed disputed) {
    FactLookup lookup = new FactLookup(Set.copyOf(pack.facts()), crossChecks, disputed);
    Result<Analysis> believed =
        basis == pack.basis() && disputed.isEmpty()
            ? Result.of(analysis)
            : Result.attempt(() -> analyzer(basis).analyze(disputed, checkpoint));
    Map<String, List<Gap>> omissions = new HashMap<>();
    for (Station station : statements.design().getStations()) {
      omissions.put(station.getName(), Analyzer.omissions(station, statements.locator()));
    }
    omissions.values().removeIf(List::isEmpty);
    Supplier<BoundDesign> withStandIns =
        () ->
            new BoundDesign(
                statements, analyzer(basis).analyzeWithStandIns(disputed, checkpoint), lookup);
    return new RuleRunner.Subjects(
        new BoundDesign(statements, believed.orElse(analysis), lookup),
        believed.gaps(),
        new OmissionTrial(omissions, withStandIns));
  }

  public InstalledPack pack() {
    return pack;
  }

  public DesignStatements statements() {
    return statements;
  }

  /** The results of the design as it is written, on the pack's basis. */
  public Analysis analysis() {
    return analysis;
  }

  /** The inputs that cannot all be true. */
  public List<Contradiction> contradictions() {
    return List.copyOf(contradictions);
  }

  /** The verdicts, in the order of the standard. */
  public List<Finding> findings() {
    return findings;
  }

  /** The warnings and hints of every step. */
  public List<Diagnostic> remarks() {
    return List.copyOf(remarks);
  }
}
