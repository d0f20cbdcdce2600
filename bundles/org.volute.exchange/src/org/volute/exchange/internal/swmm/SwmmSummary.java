package org.volute.exchange.internal.swmm;

import java.util.List;
import java.util.Locale;
import org.volute.exchange.internal.swmm.SwmmFile.Section;
import org.volute.exchange.internal.text.LiftText;

/** Says what a SWMM model holds, and in which units it was read. */
final class SwmmSummary {
  private SwmmSummary() {}

  static void write(SwmmNetwork network, NodeLoads loads, ConduitLines pipes) {
    SwmmFile file = network.file;
    LiftText text = pipes.text();
    text.remark(
        "Read a SWMM model in %s and %s. Its offsets are %s, and its force mains are by %s.",
        network.units.keyword(),
        network.units.lengthUnit().symbol(),
        network.offsetsAreElevations() ? "elevations" : "depths",
        pipes.byHeight() ? "Darcy-Weisbach" : "Hazen-Williams");
    text.remark(
        "It has %s, %s, %s, %s, %s, %s, and %s.",
        count(file.rows(Section.JUNCTIONS).size(), "junction"),
        count(file.rows(Section.STORAGE).size(), "storage unit"),
        count(file.rows(Section.OUTFALLS).size(), "outfall"),
        conduits(network, false, "gravity conduit"),
        conduits(network, true, "force main conduit"),
        count(file.rows(Section.PUMPS).size(), "pump"),
        loads.summary());
    text.remark("SWMM gives each pipe's inside diameter, which is taken as its nominal size too.");
    if (loads.hasPeaks()) {
      text.remark(
          "Each 'peak-rate' is the highest hour of the load's patterns, in dry weather. A standard's larger peak still governs.");
    }
    text.list("These sections are left out", file.unread());
  }

  private static String conduits(SwmmNetwork network, boolean mains, String noun) {
    List<SwmmLink> found =
        network.links().stream()
            .filter(link -> link.isConduit() && link.barrel.isForceMain() == mains)
            .toList();
    double length = found.stream().mapToDouble(link -> link.length).sum();
    return count(found.size(), noun)
        + (found.isEmpty()
            ? ""
            : String.format(
                Locale.ROOT, " of %,.1f %s", length, network.units.lengthUnit().symbol()));
  }

  /** A number with its noun, such as "2 pumps". */
  static String count(int number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
