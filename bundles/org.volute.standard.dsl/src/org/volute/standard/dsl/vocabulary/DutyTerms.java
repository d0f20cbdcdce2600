package org.volute.standard.dsl.vocabulary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.catalog.OperatingPointKeys;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.Duty;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.rules.StationSubject;
import org.volute.rules.facts.PumpStages;
import org.volute.standard.dsl.terms.TermBuilder;
import org.volute.standard.dsl.terms.Thing;

/** Where a station's pumps run: each combination of them, and each pump and pipe at that point. */
final class DutyTerms {
  static final Thing<Running> DUTY =
      Thing.of(
          "duty",
          "One combination of running pumps in one case, with its operating point.",
          DutyTerms::duty);
  static final Thing<Point> PUMP_POINT =
      Thing.of("pump-point", "One running pump at one operating point.", DutyTerms::point);
  static final Thing<OperatingPoint.PipeDuty> FLOWING_PIPE =
      Thing.of("flowing-pipe", "One pipe at one operating point.", DutyTerms::flowingPipe);

  /** A duty in its case. At a reduced speed, only the condition of the case is known. */
  record Running(
      StationSubject station, SystemCase condition, Optional<CaseResults> results, Duty duty) {
    OperatingPoint point() {
      return duty.point().get();
    }
  }

  /** What one pump does in a duty. */
  record Point(Running running, PumpTerms.Pump pump, OperatingPoint.PumpDuty work) {
    Stream<Point> stages() {
      List<PumpTerms.Pump> pumps = pump.stages();
      List<OperatingPoint.PumpDuty> shares = PumpStages.of(work);
      return IntStream.range(0, pumps.size())
          .mapToObj(i -> new Point(running, pumps.get(i), shares.get(i)));
    }
  }

  private DutyTerms() {}

  /** Each pump and each booster in these duties. */
  static List<Point> points(List<Running> duties) {
    return trains(duties).stream().flatMap(Point::stages).toList();
  }

  /** Each pump with its booster as one. All that the duties lack is asked for at once. */
  static List<Point> trains(List<Running> duties) {
    Result.require(
        duties.stream().flatMap(running -> running.duty().point().gaps().stream()).toList());
    List<Point> points = new ArrayList<>();
    for (Running running : duties) {
      List<PumpTerms.Pump> lines = PumpTerms.Pump.linesOf(running.station());
      running
          .point()
          .pumps()
          .forEach(work -> points.add(new Point(running, lines.get(work.line()), work)));
    }
    return points;
  }

  private static void duty(TermBuilder<Running> terms) {
    terms.placedAt(running -> running.duty().place());
    terms
        .text("description", running -> running.duty().description())
        .help("The running pumps and the case, in words.");
    terms
        .count("pumps", running -> running.duty().pumps())
        .label("Pumps running")
        .help("How many of the station's pumps run.");
    terms
        .optionalPart(
            "case",
            CaseTerms.CASE,
            running ->
                running.results().map(results -> new CaseTerms.Case(running.station(), results)))
        .help("Its case. A duty at a reduced speed has only a role and a level.");
    CaseTerms.condition(terms, Running::condition);
    terms
        .yesNo("is-solved", running -> running.duty().point().isPresent())
        .help(
            "Whether the operating point is known. It is not if data are missing, or unless the curves cross exactly once.");
    terms.like(OperatingPointKeys.POINT.key("flow"), running -> running.duty().flow());
    terms.like(OperatingPointKeys.POINT.key("head"), running -> running.duty().head());
    terms
        .amount("discharge-level", Kind.ELEVATION, running -> running.point().discharge())
        .help("The level that the water must reach at the outlet, with any tie-in pressure.");
    terms
        .optionalPart("siphon-crest", ProfileTerms.POINT, running -> running.point().siphon())
        .help("The crest over which this flow needs a siphon, if there is one.");
    terms
        .list("pump-points", PUMP_POINT, running -> points(List.of(running)))
        .help("Each running pump, and each booster after its pump.");
    terms
        .list("train-points", PUMP_POINT, running -> trains(List.of(running)))
        .help("Each running pump together with its booster, as one.");
    terms
        .list("pipes", FLOWING_PIPE, running -> running.point().pipes())
        .help("Each pipe from the suction to the outlet.");
    terms
        .list("station-pipes", FLOWING_PIPE, running -> running.point().inStation())
        .help("The suction and the branch of the running pumps, and then the header.");
    terms
        .list("main-pipes", FLOWING_PIPE, running -> running.point().inMains())
        .help("The pipes from the header to the outlet.");
  }

  private static void point(TermBuilder<Point> terms) {
    terms.placedAt(point -> point.running().duty().place());
    terms
        .part("pump", PumpTerms.PUMP, Point::pump)
        .help("The pump that runs, with its data sheet.");
    terms
        .part("duty", DUTY, Point::running)
        .help("The combination of pumps and the case in which it runs.");
    terms
        .text("description", point -> point.running().duty().description())
        .help("The running pumps and the case, in words.");
    terms
        .count("running", point -> point.work().count())
        .help("How many pumps run at this flow and speed.");
    terms.catalog(OperatingPointKeys.EACH_PUMP, Point::work);
    terms
        .amount(
            "percent-of-best-flow",
            Kind.PERCENT,
            point ->
                Formula.of("Percentage of best-efficiency flow", Kind.PERCENT, "sum(...)")
                    .withAll(List.of(point.work().shareOfBest()))
                    .sum())
        .help("The share of the best-efficiency flow, shown as a percentage.");
    terms
        .optionalAmount("speed", Kind.PERCENT, point -> point.work().speed())
        .help("The share of full speed, if a drive sets the speed.");
    terms
        .amount("flow-at-full-speed", Kind.FLOW, DutyTerms::flowAtFullSpeed)
        .help("The flow at the like point of the full-speed curve, by the affinity laws.");
    terms
        .amount(
            "head-of-one",
            Kind.HEAD,
            point ->
                Formula.of("Head of one pump", Kind.HEAD, "H / " + point.pump().model().inSeries())
                    .with("H", point.work().head())
                    .compute(() -> point.work().head().si() / point.pump().model().inSeries()))
        .help("The head of one pump. Like pumps in series share the head equally.");
    terms
        .amount(
            "npsh-ratio",
            Kind.RATIO,
            point ->
                Formula.quotient(
                    "NPSH margin ratio",
                    Kind.RATIO,
                    point.work().npshAvailable(),
                    point.work().npshRequired()))
        .label("NPSH margin ratio")
        .help("The NPSH available divided by the NPSH required.");
    terms
        .amount(
            "motor-load",
            Kind.PERCENT,
            point ->
                Formula.quotient(
                    "Motor load", Kind.PERCENT, point.work().power(), point.pump().model().motor()))
        .help("The shaft power as a share of the motor's nameplate output.");
    terms.advise(
        "power",
        Proposals.ifExcessive(
            (miss, point, actual, limit) -> point.pump().withLargerMotor(miss, actual)));
    terms.advise(
        "npsh-available",
        Proposals.ifShort(
            (miss, point, actual, limit) ->
                point.pump().withHigherStop(miss, () -> limit.si() - actual.si())));
    terms.advise(
        "npsh-ratio",
        Proposals.ifShort(
            (miss, point, actual, limit) ->
                point
                    .pump()
                    .withHigherStop(
                        miss,
                        () -> (limit.si() - actual.si()) * point.work().npshRequired().si())));
  }

  private static Figure flowAtFullSpeed(Point point) {
    Figure flow = point.work().flow();
    return point
        .work()
        .speed()
        .map(speed -> Formula.quotient("Flow at full speed", Kind.FLOW, flow, speed))
        .orElse(flow);
  }

  private static void flowingPipe(TermBuilder<OperatingPoint.PipeDuty> terms) {
    terms.placedAt(flowing -> flowing.pipe().product().place());
    terms
        .part("pipe", PipeTerms.PIPE, OperatingPoint.PipeDuty::pipe)
        .help("The pipe's size, material and length.");
    terms.catalog(OperatingPointKeys.EACH_PIPE, flowing -> flowing);
    terms.advise("velocity", Proposals.velocity(OperatingPoint.PipeDuty::pipe));
  }
}
