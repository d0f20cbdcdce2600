package org.volute.rules.internal;

import java.util.List;
import java.util.Objects;
import org.volute.analysis.basis.DesignBasis;
import org.volute.rules.Fact;
import org.volute.rules.Pack;
import org.volute.rules.Rule;

/**
 * A pack that loaded, with all that it declares read once.
 *
 * @param id as a design names it
 * @param title the issuer, the document and its edition
 * @param basis its methods
 * @param rules in the order of the standard
 * @param facts all that its rules read
 */
public record InstalledPack(
    String id, String title, DesignBasis basis, List<Rule> rules, List<Fact> facts) {

  /** Reads a pack's declarations. */
  public static InstalledPack of(String id, Pack pack) {
    return new InstalledPack(
        id,
        Objects.requireNonNull(pack.title()),
        Objects.requireNonNull(pack.basis()),
        List.copyOf(pack.rules()),
        List.copyOf(pack.facts()));
  }
}
