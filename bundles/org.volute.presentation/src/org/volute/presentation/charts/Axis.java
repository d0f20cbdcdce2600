package org.volute.presentation.charts;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.volute.hydraulics.text.Decimals;
import org.volute.hydraulics.units.Tolerance;
import org.volute.hydraulics.units.UnitSystem;

/**
 * One axis of a chart.
 *
 * @param unit the symbol of its unit
 * @param high the value at its end, which is greater than {@code low}
 * @param second another scale for the same range, if it has one
 * @param marking how its values are written
 */
public record Axis(
    String name, String unit, double low, double high, Optional<Second> second, Marking marking) {
  private static final int USUAL_STEPS = 7;

  /** The fraction of a step added past the last tick, so that a label there is not cut off. */
  private static final double MARGIN = 0.2;

  /** A scale on the opposite side of the plot. Its values are the first scale's times a factor. */
  public record Second(String name, String unit, double factor, Marking marking) {
    Second(String name, String unit, double factor) {
      this(name, unit, factor, new Numbers());
    }
  }

  /** How the values along an axis are written. */
  public sealed interface Marking {}

  /** As plain numbers. */
  public record Numbers() implements Marking {}

  /** As stations, such as 7+50. */
  public record Stations(UnitSystem units) implements Marking {}

  /** Only at the given places, of which the earlier come first where there is no room for all. */
  public record Listed(List<Tick> ticks) implements Marking {}

  /** A labeled place on an axis. */
  public record Tick(double value, String label) {}

  public Axis(String name, String unit, double low, double high) {
    this(name, unit, low, high, Optional.empty(), new Numbers());
  }

  Axis marked(Marking other) {
    return new Axis(name, unit, low, high, second, other);
  }

  /** A value as the axis writes it. */
  public String written(double value) {
    return marking instanceof Stations stations
        ? Stationing.written(value, stations.units())
        : Decimals.format(value, 3, RoundingMode.HALF_UP);
  }

  /** The places at which the axis is labeled. */
  public List<Tick> labels() {
    return marking instanceof Listed listed
        ? listed.ticks()
        : ticks().stream().map(value -> new Tick(value, written(value))).toList();
  }

  Axis with(Second scale) {
    return new Axis(name, unit, low, high, Optional.of(scale), marking);
  }

  /** The second scale as an axis of its own. */
  public Optional<Axis> opposite() {
    return second.map(
        scale ->
            new Axis(scale.name(), scale.unit(), low * scale.factor(), high * scale.factor())
                .marked(scale.marking()));
  }

  /** An axis that holds a range, from one round number to just past another. */
  static Axis around(String name, String unit, double least, double greatest) {
    double high = Tolerance.compare(greatest, least) > 0 ? greatest : least + 1;
    double step = new Axis(name, unit, least, high).step(USUAL_STEPS);
    return new Axis(
        name, unit, Math.floor(least / step) * step, (Math.ceil(high / step) + MARGIN) * step);
  }

  /** The name and the unit, such as "Flow (gpm)". */
  public String title() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  /** What is written beside the axis. */
  public String heading() {
    return marking instanceof Stations ? "Station" : title();
  }

  public double span() {
    return high - low;
  }

  /** This axis over another range. */
  public Axis over(double newLow, double newHigh) {
    return new Axis(name, unit, newLow, newHigh, second, marking);
  }

  /** The round values along the axis. */
  public List<Double> ticks() {
    return ticks(USUAL_STEPS + 3);
  }

  /** The round values that divide the axis into at most this many steps. */
  List<Double> ticks(int most) {
    double step = step(most);
    return LongStream.rangeClosed(
            (long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
        .mapToObj(i -> i * step)
        .toList();
  }

  /**
   * The smallest round step (1, 2 or 5 times a power of ten) that needs at most this many steps.
   */
  private double step(int most) {
    double power = Math.pow(10, Math.floor(Math.log10(span() / most)));
    return DoubleStream.of(1, 2, 5, 10)
        .map(factor -> factor * power)
        .filter(step -> step * most >= span())
        .findFirst()
        .orElse(10 * power);
  }
}
