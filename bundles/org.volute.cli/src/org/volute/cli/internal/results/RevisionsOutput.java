package org.volute.cli.internal.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.volute.cli.internal.output.Json;
import org.volute.cli.internal.output.Output;
import org.volute.engine.revision.Revisions;
import org.volute.engine.revision.Revisions.Change;
import org.volute.engine.revision.Revisions.Shown;
import org.volute.engine.revision.Revisions.VerdictChange;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.rules.findings.Finding;

/** The output of {@code volute diff}, as text or JSON. */
public record RevisionsOutput(Revisions revisions, UnitSystem units) {
  /** Prints the changes. Unless {@code all} are wanted, the lesser results are only counted. */
  public void print(Output output, boolean all) {
    List<Change> shown =
        revisions.results().stream().filter(change -> all || change.major()).toList();
    print(output, "Inputs", revisions.inputs(), "not stated");
    print(output, "Results", shown, "none");
    if (!revisions.verdicts().isEmpty()) {
      output.line("Verdicts");
      for (VerdictChange change : revisions.verdicts()) {
        Finding finding = change.latest();
        output.line(
            "  %s -> %s  %s  %s  [%s]"
                .formatted(
                    verdict(change.before()),
                    verdict(change.after()),
                    finding.rule().clause(),
                    finding.subject(),
                    finding.rule().id()));
        change.after().ifPresent(now -> output.line("    " + now.message().render(units)));
      }
      output.line("");
    }
    output.line(
        revisions.summary()
            + (shown.size() < revisions.results().size()
                ? " --all lists the lesser results too."
                : ""));
  }

  private static String verdict(Optional<Finding> finding) {
    return finding.map(each -> each.verdict().id()).orElse("none");
  }

  private static void print(Output output, String heading, List<Change> changes, String absent) {
    if (changes.isEmpty()) {
      return;
    }
    output.line(heading);
    String subject = "";
    for (Change change : changes) {
      if (!change.subject().equals(subject)) {
        subject = change.subject();
        output.line("  " + subject);
      }
      output.line(
          "    %s: %s -> %s"
              .formatted(
                  change.item(),
                  change.before().map(Shown::text).orElse(absent),
                  change.after().map(Shown::text).orElse(absent)));
    }
    output.line("");
  }

  public Json json(Path older, Path newer) {
    return new Json(units)
        .put("old", older.toString())
        .put("new", newer.toString())
        .put("changed", !revisions.isEmpty())
        .put("inputs", revisions.inputs().stream().map(this::json))
        .put("results", revisions.results().stream().map(this::json))
        .put("verdicts", revisions.verdicts().stream().map(this::json));
  }

  private Json json(Change change) {
    return new Json(units)
        .put("subject", change.subject())
        .put("item", change.item())
        .put("key", Optional.of(change.key()).filter(key -> !key.isEmpty()))
        .put("old", change.before().map(RevisionsOutput::value))
        .put("new", change.after().map(RevisionsOutput::value));
  }

  private static Object value(Shown shown) {
    return shown.quantity().isPresent() ? shown.quantity().get() : shown.text();
  }

  private Json json(VerdictChange change) {
    Finding finding = change.latest();
    return new Json(units)
        .put("rule", finding.rule().id())
        .put("clause", finding.rule().clause())
        .put("subject", finding.subject())
        .put("old", change.before().map(Finding::verdict))
        .put("new", change.after().map(Finding::verdict))
        .put("message", change.after().map(Finding::message));
  }
}
