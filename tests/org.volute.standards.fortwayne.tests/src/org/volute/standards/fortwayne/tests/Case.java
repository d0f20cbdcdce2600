package org.volute.standards.fortwayne.tests;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.volute.fixtures.Fixtures;
import org.volute.fixtures.Variant;
import org.volute.rules.findings.Verdict;

/**
 * A change to the complete example, and the verdict that one rule must then give.
 *
 * @param rule the rule's id
 * @param verdict its most pressing verdict
 * @param change the change in words
 * @param design the changed design
 */
record Case(String rule, Verdict verdict, String change, Variant design) {
  static Case of(String rule, Verdict verdict, String edits) {
    return new Case("FW-" + rule, verdict, edits, Fixtures.complete().with(edits));
  }

  static Case of(String rule, Verdict verdict, Variant design, String edits) {
    return new Case("FW-" + rule, verdict, "at a set duty; " + edits, design.with(edits));
  }

  /** Reads lines of rule, verdict and edits. The edits under a "given" line come before each. */
  static List<Case> read(String resource) throws IOException {
    List<Case> cases = new ArrayList<>();
    String given = "";
    try (InputStream in = Case.class.getResourceAsStream(resource)) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
        if (line.isBlank()) {
          given = "";
        } else if (line.startsWith("given ")) {
          given = line.substring("given ".length()) + ";";
        } else if (!line.startsWith("#")) {
          String[] cells = (line + " ").split(" +", 3);
          Verdict verdict = Verdict.valueOf(cells[1].toUpperCase(Locale.ROOT).replace('-', '_'));
          cases.add(of(cells[0], verdict, given + cells[2]));
        }
      }
    }
    return cases;
  }

  @Override
  public String toString() {
    return rule + " is " + verdict.id() + ": " + change;
  }
}
