package org.volute.model.values;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.volute.hydraulics.units.Dimension;
import org.volute.hydraulics.units.Unit;
import org.volute.model.lift.Load;

/** What a {@code load} line can count. */
public final class LoadCounts {
  /** The words for what a load can count, in the plural. */
  public static final List<String> SOURCES = List.of("lots", "homes", "people", "acres");

  private static final List<String> SINGLE_SOURCES = List.of("lot", "home", "person", "acre");

  private LoadCounts() {}

  /** Whether the load is a flow of unknown size. Such a load has no number. */
  public static boolean isUnknown(Load load) {
    return MeasureReader.UNKNOWN.equals(load.getSource());
  }

  /** The plural of what a load counts, unless it is a stated flow or is not known. */
  public static Optional<String> counted(Load load) {
    String word = load.getSource().toLowerCase(Locale.ROOT);
    return SINGLE_SOURCES.contains(word)
        ? Optional.of(SOURCES.get(SINGLE_SOURCES.indexOf(word)))
        : Optional.of(word).filter(SOURCES::contains);
  }

  /** The unit of a load that is a stated flow. */
  public static Optional<Unit> flowUnit(Load load) {
    return Unit.parse(load.getSource().replace(" ", ""))
        .filter(unit -> unit.dimension() == Dimension.FLOW);
  }
}
