package org.volute.robustness.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.engine.Evaluation;
import org.volute.fixtures.Fixtures;
import org.volute.fixtures.Sampling;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;

/** A question mark in place of a value never helps a design, and never breaks a command. */
class UnknownValueTest {
  private static final String MEASURE = "[\\d,.]+ (?:ft|in|m|mm)\\b";

  /** Each group is a value that may be written as a question mark. */
  private static final Pattern OPEN =
      Pattern.compile(
          "\\bpipe (%1$s) of (%1$s) ([\\w-]+(?: (?:s?dr|pc|sch|class|ps)-[\\w.]+)?)|\\bbore (%1$s)|\\binverts (%1$s) to (%1$s)|(?<!-)\\bload ([\\d,.]+ [\\w/]+(?: at [\\d,.]+ [\\w/]+)?)"
              .formatted(MEASURE));

  private static final Set<Verdict> CLEAR = Set.of(Verdict.PASS, Verdict.NOT_APPLICABLE);

  private static final List<String> COMMANDS =
      List.of(
          "calc --working",
          "calc --format json",
          "check",
          "report -o out.html",
          "simulate --days 1",
          "surge",
          "size",
          "export --to epanet -o out.inp",
          "export --to swmm -o out.inp",
          "format");

  @TempDir Path folder;

  /** A design, and the same with one value unknown. */
  private record Blanked(String name, String whole, String text) {}

  private static List<Blanked> blankings(String name, String whole) {
    List<Blanked> all = new ArrayList<>();
    for (Matcher line = OPEN.matcher(whole); line.find(); ) {
      for (int group = 1; group <= line.groupCount(); group++) {
        if (line.group(group) != null) {
          all.add(
              new Blanked(
                  "%s without '%s' in '%s'".formatted(name, line.group(group), line.group()),
                  whole,
                  whole.substring(0, line.start(group)) + "?" + whole.substring(line.end(group))));
        }
      }
    }
    return all;
  }

  /** The designs of every standard's tests, most of which miss some clauses, and the examples. */
  private static List<Blanked> blankings() throws IOException {
    List<Blanked> all = new ArrayList<>();
    try (Stream<Path> bundles = Files.list(Fixtures.ROOT.resolve("tests"))) {
      for (Path folder : bundles.map(each -> each.resolve("designs")).sorted().toList()) {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.of()) {
          for (Path file :
              files.filter(each -> each.toString().endsWith(".lift")).sorted().toList()) {
            all.addAll(blankings(file.getFileName().toString(), Files.readString(file)));
          }
        }
      }
    }
    Generated.examples().forEach(name -> all.addAll(blankings(name, Samples.example(name))));
    return all;
  }

  @Test
  void noVerdictIsClearedByAnUnknown() throws IOException {
    List<String> faults = new ArrayList<>();
    long undecided = 0;
    for (Blanked each : Sampling.some(blankings(), 40, new Random(Sampling.SEED))) {
      Evaluation whole = Generated.evaluate(each.whole());
      if (!Generated.isSound(whole)) {
        continue;
      }
      Evaluation lesser = Generated.evaluate(each.text());
      if (lesser.hasErrors() || lesser.count(Verdict.ERROR) > 0) {
        faults.add(each.name() + " has errors: " + lesser.diagnostics());
        continue;
      }
      undecided += lesser.count(Verdict.NEEDS_DATA) - whole.count(Verdict.NEEDS_DATA);
      Set<String> cleared = open(whole);
      cleared.removeAll(open(lesser));
      cleared.forEach(test -> faults.add(each.name() + " clears " + test));
    }
    assertThat(faults).isEmpty();
    assertThat(undecided).as("verdicts that came to need data").isPositive();
  }

  /** Each rule and element whose verdict is neither a pass nor "not applicable". */
  private static Set<String> open(Evaluation evaluation) {
    Set<String> open = new HashSet<>();
    for (Finding finding : evaluation.findings()) {
      if (!CLEAR.contains(finding.verdict())) {
        finding.elements().forEach(element -> open.add(finding.rule().id() + " on " + element));
      }
    }
    return open;
  }

  @Test
  void everyCommandAnswersOrSaysWhatItLacks() throws IOException {
    List<Blanked> all = blankings();
    Samples.designs().forEach(design -> all.addAll(blankings("a sample", design)));
    Path file = folder.resolve("design.lift");
    List<String> faults = new ArrayList<>();
    for (Blanked each : Sampling.some(all, 2, new Random(Sampling.SEED))) {
      Files.writeString(file, each.text());
      for (String command : COMMANDS) {
        Stream<Object> words =
            Stream.of(command.split(" "))
                .map(word -> word.startsWith("out.") ? folder.resolve(word) : word);
        Run run = Run.of(Stream.concat(words, Stream.of(file)).toArray());
        if (run.printed().contains("Exception")
            || run.printed().contains("Usage:")
            || run.printed().contains("--help")) {
          faults.add(each.name() + ", " + command + ": " + run.err().lines().limit(9).toList());
        }
      }
    }
    assertThat(faults).isEmpty();
  }
}
