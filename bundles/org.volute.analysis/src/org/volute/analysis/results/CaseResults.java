package org.volute.analysis.results;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;

/**
 * A station's operating points in one case.
 *
 * @param systemCase the condition of pipe and well
 * @param company what the other stations on its main do
 * @param mains which of the station's own mains are open
 * @param description the case, the company and the open mains in words
 * @param duties every combination of running pumps, fewest first; never an empty list
 * @param systemHead the case's system curve
 */
public record CaseResults(
    SystemCase systemCase,
    Company company,
    OpenMains mains,
    String description,
    Result<List<Duty>> duties,
    SystemHead systemHead) {
  /** The id of a case in which the pumps start against a drained main. */
  public static final String DRAINED_START = "drained-start";

  /** A system curve. */
  public interface SystemHead {
    /**
     * The total dynamic head for a station flow that this many like pumps share. Where the pumps
     * have unlike piping, it is the head through the piping that loses the most.
     */
    Figure at(Figure stationFlow, int pumps);
  }

  /** The flow of the weakest pump, running alone. */
  public Figure leastSingleFlow() {
    return flowOf("Flow of one pump", () -> Figure.least(flowsWith(1)));
  }

  /** The flow of the strongest pump, running alone. */
  public Figure greatestSingleFlow() {
    return flowOf("Flow of one pump", () -> Figure.greatest(flowsWith(1)));
  }

  /** The least flow with any one pump out of service. */
  public Figure firmCapacity() {
    String label = "Firm capacity (" + description + ")";
    return flowOf(
        label,
        () -> {
          Duty all = duties.get().getLast();
          return all.pumps() == 1
              ? Formula.of(label, Kind.FLOW, "0, since there is only one pump")
                  .compute(() -> 0)
                  .at(all.place())
              : Formula.of(label, Kind.FLOW, "min(...), with one pump idle")
                  .withAll(flowsWith(all.pumps() - 1))
                  .least();
        });
  }

  private List<Figure> flowsWith(int pumps) {
    return duties.get().stream().filter(duty -> duty.pumps() == pumps).map(Duty::flow).toList();
  }

  private static Figure flowOf(String label, Supplier<Figure> calculation) {
    return Figure.attempt(label, Kind.FLOW, calculation);
  }

  /**
   * Finds the case for a role and a company. If no case has the role, high head is used. If none
   * has the company, the nearest with fewer pumps running is used. Twin mains are both open for low
   * head, and otherwise only the weaker is open.
   */
  public static CaseResults among(List<CaseResults> cases, SystemCase.Role role, Company company) {
    return cases.stream()
        .filter(each -> !each.isDrainedStart() && !each.systemCase.isRepeatAtLowPressure())
        .filter(each -> !each.systemCase.id().equals(SystemCase.DARCY_WEISBACH))
        .filter(each -> each.systemCase.role() == role && each.company.compareTo(company) <= 0)
        .max(
            Comparator.comparing(CaseResults::company).thenComparingDouble(CaseResults::precedence))
        .orElseGet(() -> among(cases, SystemCase.Role.HIGH_HEAD, company));
  }

  private double precedence() {
    if (mains == OpenMains.BOTH) {
      return systemCase.role() == SystemCase.Role.LOW_HEAD
          ? Double.POSITIVE_INFINITY
          : Double.NEGATIVE_INFINITY;
    }
    return -firmCapacity().result().map(Quantity::si).orElse(-1.0);
  }

  /** Whether the pumps start against a drained main, which lasts until the main has filled. */
  public boolean isDrainedStart() {
    return systemCase.id().equals(DRAINED_START);
  }

  /**
   * The earlier name of {@link #isNormalOperation}.
   *
   * @deprecated use {@link #isNormalOperation}, which does the same
   */
  @Deprecated(since = "1.1")
  public boolean isUsual() {
    return isNormalOperation();
  }

  /**
   * Returns whether this case is normal operation. Information cases are not, nor are starts
   * against a drained main, nor cases in which the other stations run all their pumps.
   */
  public boolean isNormalOperation() {
    return systemCase.role() != SystemCase.Role.INFORMATION
        && company != Company.ALL_PUMPS
        && !isDrainedStart();
  }
}
