package org.volute.analysis.dynamics;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.fluid.Water;
import org.volute.hydraulics.series.TimeSeries;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;

/**
 * The mains of a design after a sudden event. Pressures are gauge, at the centerline.
 *
 * @param event what happens, in words
 * @param mains in the order of the text
 * @param warnings what harms a main, or limits the trust in the results
 * @param assumptions all that the analysis takes for granted
 */
public record SurgeResults(
    Text event, Quantity duration, List<Main> mains, List<Text> warnings, List<Text> assumptions) {
  /**
   * The surge results of one force main.
   *
   * @param step the time step of its grid
   * @param pipes from upstream, cut where others join
   * @param nodes its grid, from upstream
   * @param separation present if the water column separates
   * @param devices what each air valve, relief valve and vessel did
   * @param film snapshots of the grade line through time
   * @param upstream the pressure at its upstream end through time
   * @param otherEnd present if it discharges against a range of tie-in pressures
   * @param firstStation the station of its upstream end on the plans
   */
  public record Main(
      String name,
      Quantity step,
      List<Pipe> pipes,
      List<Node> nodes,
      Quantity vaporPressure,
      Optional<Separation> separation,
      List<Text> devices,
      List<Frame> film,
      TimeSeries upstream,
      Optional<OtherEnd> otherEnd,
      Quantity firstStation) {

    /** These results, with those against the other end of the range of tie-in pressures. */
    public Main with(OtherEnd other) {
      return new Main(
          name,
          step,
          pipes,
          nodes,
          vaporPressure,
          separation,
          devices,
          film,
          upstream,
          Optional.of(other),
          firstStation);
    }

    /** The results of a single run. */
    public Main(
        String name,
        Quantity step,
        List<Pipe> pipes,
        List<Node> nodes,
        Quantity vaporPressure,
        Optional<Separation> separation,
        List<Text> devices,
        List<Frame> film,
        TimeSeries upstream,
        Quantity firstStation) {
      this(
          name,
          step,
          pipes,
          nodes,
          vaporPressure,
          separation,
          devices,
          film,
          upstream,
          Optional.empty(),
          firstStation);
    }

    /** These results, and any against the other end of a range of tie-in pressures. */
    public Stream<Main> runs() {
      return Stream.concat(Stream.of(this), otherEnd.map(OtherEnd::results).stream());
    }

    /** The node with the highest pressure. */
    public Node highest() {
      return Collections.max(nodes, Comparator.comparingDouble(node -> node.greatest().si()));
    }

    /** The node with the lowest pressure. */
    public Node lowest() {
      return Collections.min(nodes, Comparator.comparingDouble(node -> node.least().si()));
    }
  }

  /**
   * A second run, against the other end of a range of tie-in pressures.
   *
   * @param end "highest" or "lowest"
   * @param results of the same main in that run
   */
  public record OtherEnd(String end, Main results) {
    /** The end that the first run meets. */
    public String firstEnd() {
      return end.equals("highest") ? "lowest" : "highest";
    }
  }

  /**
   * A stretch of one pipe.
   *
   * @param flow the flow before the event
   * @param waveSpeed the pipe's true wave speed, which sets the height of a wave
   * @param gridSpeed the wave speed adjusted to a whole number of reaches, which sets the timing
   * @param greatest the highest pressure in it
   * @param least the lowest pressure in it
   * @param allowed its rating plus its surge allowance
   * @param formula the surge and static pressure by the standard's formula
   */
  public record Pipe(
      PipeResults pipe,
      Quantity flow,
      Quantity waveSpeed,
      Quantity gridSpeed,
      int reaches,
      Quantity greatest,
      Quantity least,
      Figure allowed,
      Figure formula) {}

  /**
   * A point of the grid.
   *
   * @param atM from the upstream end
   * @param centerM the elevation of the centerline
   * @param steadyM the grade before the event
   * @param highestM the highest grade
   * @param lowestM the lowest grade
   * @param allowedM the grade of the rating and the allowance, if they are known
   */
  public record Node(
      double atM,
      double centerM,
      double steadyM,
      double highestM,
      double lowestM,
      OptionalDouble allowedM) {
    public Quantity at() {
      return new Quantity(atM, Kind.STATIONING);
    }

    /** The pressure at this node when the hydraulic grade has the given elevation. */
    public Quantity pressure(double gradeM) {
      return new Quantity((gradeM - centerM) * Water.UNIT_WEIGHT_NM3, Kind.PRESSURE);
    }

    /** The highest pressure. */
    public Quantity greatest() {
      return pressure(highestM);
    }

    /** The lowest pressure. */
    public Quantity least() {
      return pressure(lowestM);
    }
  }

  /**
   * A separation of the water column.
   *
   * @param stretches where cavities stood
   * @param begins when the first cavity formed
   * @param volume the greatest volume of all cavities at once
   * @param collapse when that volume had closed again; empty if it had not by the end
   */
  public record Separation(
      List<Stretch> stretches, Quantity begins, Quantity volume, Optional<Quantity> collapse) {}

  /** Part of a main, between an upstream and a downstream stationing. */
  public record Stretch(Quantity from, Quantity to) {}

  /**
   * The grade at one time.
   *
   * @param timeS after the event
   * @param gradesM one for each node
   */
  public record Frame(double timeS, float[] gradesM) {}
}
