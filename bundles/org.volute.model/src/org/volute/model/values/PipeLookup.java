package org.volute.model.values;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.volute.hydraulics.catalog.PipeCatalog;
import org.volute.hydraulics.catalog.PipeFamily;
import org.volute.hydraulics.catalog.PipeSize;
import org.volute.hydraulics.units.Unit;
import org.volute.model.lift.Pipe;

/** Looks a design's pipes up in the catalog. */
public final class PipeLookup {
  private static final Pattern RATIO_CLASS = Pattern.compile("s?dr-(.*)");

  private PipeLookup() {}

  /** Whether the pipe's material is written as a question mark. */
  public static boolean lacksMaterial(Pipe pipe) {
    return MeasureReader.UNKNOWN.equals(pipe.getMaterial());
  }

  /** Whether the pipe's size and material are both known. */
  public static boolean isIdentified(Pipe pipe) {
    return !lacksMaterial(pipe) && !MeasureReader.isUnknown(pipe.getSize());
  }

  /** Whether the length of each of these pipes is known. */
  public static boolean hasLengths(List<Pipe> pipes) {
    return pipes.stream().noneMatch(pipe -> MeasureReader.isUnknown(pipe.getLength()));
  }

  /** The family that the pipe names, if the catalog has it. */
  public static Optional<PipeFamily> family(Pipe pipe) {
    return PipeCatalog.family(pipe.getMaterial());
  }

  /** The catalog's id for the pipe's class. DR and SDR mean the same ratio, so either will do. */
  public static Optional<String> wallClass(Pipe pipe, PipeFamily family) {
    if (pipe.getWallClass() == null) {
      return Optional.empty();
    }
    String typed = pipe.getWallClass().toLowerCase(Locale.ROOT);
    if (family.classes().containsKey(typed)) {
      return Optional.of(typed);
    }
    Matcher ratio = RATIO_CLASS.matcher(typed);
    return ratio.matches()
        ? Stream.of("dr-" + ratio.group(1), "sdr-" + ratio.group(1))
            .filter(family.classes()::containsKey)
            .findFirst()
        : Optional.empty();
  }

  /** The nominal size in inches of a pipe whose size can be read. */
  public static double nominalIn(Pipe pipe) {
    double statedM = MeasureReader.read(pipe.getSize()).si();
    return family(pipe)
        .map(family -> family.nominalIn(statedM))
        .orElseGet(() -> PipeCatalog.nominalIn(statedM));
  }

  /** The catalog's row for the pipe's family, class and size. */
  public static Optional<PipeSize> listed(Pipe pipe) {
    return family(pipe)
        .filter(family -> isIdentified(pipe))
        .flatMap(family -> wallClass(pipe, family).flatMap(c -> family.size(c, nominalIn(pipe))));
  }

  /** The bore in meters: outside diameter less two walls and two linings. */
  public static double boreM(double outsideM, double wallM, double liningM) {
    return outsideM - 2 * (wallM + liningM);
  }

  /** The sum of the lengths of some pipes, all of which can be read. */
  public static double lengthM(List<Pipe> pipes) {
    return pipes.stream().mapToDouble(pipe -> MeasureReader.read(pipe.getLength()).si()).sum();
  }

  /** How far a survey's stationing may differ from the pipe lengths, which run along the slope. */
  public static double stationingSlackM(double mainLengthM) {
    return Math.max(Unit.FOOT.toSi(1), 0.01 * mainLengthM);
  }

  /** The dimension ratio of a DR or SDR class, or of the SDR that matches a stiffness class. */
  public static Optional<Double> classRatio(Pipe pipe) {
    return family(pipe)
        .flatMap(
            family -> wallClass(pipe, family).map(id -> family.tradeNames().getOrDefault(id, id)))
        .map(RATIO_CLASS::matcher)
        .filter(Matcher::matches)
        .map(ratio -> Double.valueOf(ratio.group(1)));
  }
}
