package org.volute.exchange.tests;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.volute.fixtures.Fixtures;
import org.volute.fixtures.HardCases;

/** Checks the published cases and the random systems, and writes the manual that reports them. */
class VerificationTest {
  private static final int SYSTEMS = 300;
  private static final Path MANUAL = Fixtures.ROOT.resolve("docs/verification.md");

  static List<PublishedCases.Case> cases() {
    return PublishedCases.all();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithThePublishedFigure(PublishedCases.Case each) {
    assertThat(each.ours()).isCloseTo(each.theirs(), within(each.allowed()));
  }

  @Test
  void randomSystemsAgreeWithEpanetAndTheManualSaysSo(@TempDir Path folder)
      throws IOException, InterruptedException {
    Differential run = Differential.run(SYSTEMS, folder);
    assertThat(run.differences().entrySet())
        .filteredOn(pump -> !(Math.abs(pump.getValue()) < 0.001))
        .isEmpty();
    assertThat(List.of(run.shared(), run.overCrests(), run.twins())).allMatch(count -> count >= 10);
    int theirs = Epanet.startsInAWeek(folder);
    long ours =
        HardCases.simulate(Fixtures.example("maple-ridge")).stations().getFirst().work().starts();
    assertThat((double) ours).isCloseTo(theirs, withinPercentage(1));
    String manual = manual(run, theirs, ours);
    String committed = Files.exists(MANUAL) ? Files.readString(MANUAL).replace("\r\n", "\n") : "";
    if (!manual.equals(committed)) {
      Files.writeString(MANUAL, manual);
    }
    assertThat(committed)
        .as("docs/verification.md, which has now been written anew")
        .isEqualTo(manual);
  }

  private static String manual(Differential run, int theirStarts, long ourStarts) {
    StringBuilder text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                """
        # Verification

        `VerificationTest` writes this page, and fails if a figure is out of its tolerance or the page is out of date.
        Besides these cases, each rule with a numeric limit is tested at that limit and just past it against a hand
        calculation, and the examples against an independent calculation.

        ## Random systems against EPANET

        Seeded random designs are exported as `volute export` does, in US and SI units and in three cases, and solved
        by EPANET through the npm package `epanet-js` 0.9.0. Both use the formulas of EPANET for friction and minor losses. A design
        in which some pump has no operating point is replaced by the next.
        The pumps give 600 to 1,500 gpm at most; where one is shut or
        barely open, at under 10 gpm, the difference is taken as a share of 10 gpm.

        | | |
        |---|---|
        | Systems | %d |
        | With a shared main, of up to five stations | %d |
        | In which a crest governs | %d |
        | With twin mains | %d |
        | Station flows compared | %d |
        | Greatest difference | %.2f%% |
        | Allowed | 0.1%% |

        ## A week against EPANET

        `maple-ridge.lift` is simulated for seven days, and so is a model of it that was written by hand for EPANET.
        EPANET starts a pump %d times, and Volute %d times. They may differ by 1%%.

        ## Published cases and hand calculations

        Printed forms of the Hazen-Williams formula differ by up to 1.5%%.
        """,
                run.systems(),
                run.shared(),
                run.overCrests(),
                run.twins(),
                run.differences().size(),
                run.greatestPercent(),
                theirStarts,
                ourStarts));
    cases().stream()
        .collect(groupingBy(PublishedCases.Case::source, LinkedHashMap::new, toList()))
        .forEach(
            (source, cases) -> {
              text.append(
                  "\n### "
                      + source
                      + "\n\n| Quantity | Theirs | Ours | Difference | Allowed |\n|---|---|---|---|---|\n");
              cases.forEach(
                  each ->
                      text.append(
                          String.format(
                              Locale.ROOT,
                              "| %s | %s | %,.5g | %+.2f%% | %.2g%% |\n",
                              each.quantity(),
                              each.published(),
                              each.ours(),
                              Math.round(1e4 * (each.ours() / each.theirs() - 1)) / 100.0,
                              100 * each.allowed() / each.theirs())));
            });
    return text.toString();
  }
}
