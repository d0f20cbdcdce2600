package org.volute.analysis.internal.assembly;

import static org.volute.model.lift.LiftPackage.Literals.ALTERNATIVE__CAPITAL;
import static org.volute.model.lift.LiftPackage.Literals.COST__AMOUNT;
import static org.volute.model.lift.LiftPackage.Literals.RENEWAL__AMOUNT;
import static org.volute.model.lift.LiftPackage.Literals.RENEWAL__INTERVAL;
import static org.volute.model.lift.LiftPackage.Literals.STUDY__DISCOUNT_RATE;
import static org.volute.model.lift.LiftPackage.Literals.STUDY__ENERGY_PRICE;
import static org.volute.model.lift.LiftPackage.Literals.STUDY__ESCALATION;
import static org.volute.model.lift.LiftPackage.Literals.STUDY__PERIOD;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.input.StatedValues;
import org.volute.analysis.internal.steady.EnergyCalculator;
import org.volute.analysis.results.StudyResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.model.lift.Alternative;
import org.volute.model.lift.Control;
import org.volute.model.lift.Cost;
import org.volute.model.lift.Renewal;
import org.volute.model.lift.Station;
import org.volute.model.lift.Study;

/** The present worth of each alternative of a study. Every price and rate is the design's own. */
final class StudyCalculator {
  private static final int MOST_RENEWALS_LISTED = 6;

  private static final Text TIMING =
      Text.of("Yearly costs fall at the end of each year, and nothing has a salvage value.");

  private final Study study;
  private final AnalysisContext context;
  private final StatedValues stated;
  private final Figure period;
  private final Figure rate;

  StudyCalculator(Study study, AnalysisContext context) {
    this.study = study;
    this.context = context;
    stated = context.read(study, "study \"" + study.getTitle() + "\"");
    period = stated.get(STUDY__PERIOD);
    rate = stated.get(STUDY__DISCOUNT_RATE);
  }

  StudyResults results(Function<Station, EnergyCalculator> energyOf) {
    return new StudyResults(
        study.getTitle(),
        stated.place(),
        study.getAlternatives().stream().map(each -> option(each, energyOf)).toList());
  }

  private StudyResults.Option option(
      Alternative alternative, Function<Station, EnergyCalculator> energyOf) {
    Optional<Station> station = Optional.ofNullable(alternative.getStation());
    Figure yearly =
        station
            .map(own -> energyOf.apply(own).yearly(isVariable(alternative, own)))
            .orElseGet(() -> Figures.zero("Energy in a year", Kind.ENERGY, "no station is named"));
    StatedValues block =
        context.read(alternative, "alternative \"" + alternative.getTitle() + "\"");
    Figure capital =
        alternative.getCapital().isEmpty()
            ? Figure.unknown("Capital", Kind.MONEY, block.missing(ALTERNATIVE__CAPITAL).gaps())
            : sum("Capital", alternative.getCapital());
    Figure energy =
        station.isPresent()
            ? energy(yearly)
            : Figures.zero("Energy", Kind.MONEY, "no station is named");
    Figure each = sum("Costs in a year", alternative.getAnnual());
    Figure annual =
        Formula.of(
                "Annual costs",
                Kind.MONEY,
                isZero(rate) ? "A (n / 1 yr)" : "A (1 - (1 + i)^(-n / 1 yr)) / i")
            .with("A", each)
            .with("i", rate)
            .with("n", period)
            .compute(() -> each.si() * factor(1, years(period), 0));
    Figure renewals =
        Figures.sum(
            "Renewals", Kind.MONEY, alternative.getRenewals().stream().map(this::renewal).toList());
    return new StudyResults.Option(
        alternative.getTitle(),
        station.map(Station::getName),
        yearly,
        capital,
        energy,
        annual,
        renewals,
        Formula.of("Present worth of " + alternative.getTitle(), Kind.MONEY, "sum(...)")
            .withAll(List.of(capital, energy, annual, renewals))
            .assuming(List.of(TIMING))
            .sum(),
        station.filter(own -> isVariable(alternative, own)).isPresent());
  }

  private static boolean isVariable(Alternative alternative, Station station) {
    return alternative.isSetControl()
        ? alternative.getControl() == Control.VARIABLE_SPEED
        : station.getDrives() != null;
  }

  private Figure sum(String label, List<Cost> costs) {
    return Figures.sum(
        label,
        Kind.MONEY,
        costs.stream()
            .map(cost -> context.read(cost, "").of(cost.getTitle()).get(COST__AMOUNT))
            .toList());
  }

  private Figure energy(Figure yearly) {
    Figure price = stated.get(STUDY__ENERGY_PRICE);
    Figure rise = stated.orZero(STUDY__ESCALATION);
    Figure bill = Figures.product("Energy cost in a year", Kind.MONEY, "E", yearly, "p", price);
    return Formula.of(
            "Energy",
            Kind.MONEY,
            isAlike(rise, rate)
                ? "A (n / 1 yr)"
                : "A (1 + e) (1 - ((1 + e) / (1 + i))^(n / 1 yr)) / (i - e)")
        .with("A", bill)
        .with("e", rise)
        .with("i", rate)
        .with("n", period)
        .compute(() -> bill.si() * factor(1, years(period), rise.si()));
  }

  /** The present worth of renewals, without any that falls due just as the period ends. */
  private Figure renewal(Renewal renewal) {
    StatedValues line = context.read(renewal, "").of(renewal.getTitle());
    Figure amount = line.get(RENEWAL__AMOUNT);
    Figure life = line.get(RENEWAL__INTERVAL);
    return Formula.of("Renewal of " + renewal.getTitle(), Kind.MONEY, renewals(life))
        .with("R", amount)
        .with("L", life)
        .with("i", rate)
        .with("n", period)
        .compute(() -> amount.si() * factor(years(life), years(period) - 1, 0));
  }

  /** The present worth of 1 paid every {@code step} years, growing at the escalation rate. */
  private double factor(int step, int lastYear, double escalation) {
    return IntStream.iterate(step, year -> year <= lastYear, year -> year + step)
        .mapToDouble(year -> Math.pow((1 + escalation) / (1 + rate.si()), year))
        .sum();
  }

  /** One term for each renewal that falls within the period. */
  private String renewals(Figure life) {
    int count = life.isKnown() && period.isKnown() ? (years(period) - 1) / years(life) : 0;
    if (count > MOST_RENEWALS_LISTED) {
      return "the sum of {R}, spent every {L} within {n}, each discounted at {i}";
    }
    return count == 0
        ? "0, since none falls within the period"
        : IntStream.rangeClosed(1, count)
            .mapToObj(each -> "R / (1 + i)^" + each * years(life))
            .collect(Collectors.joining(" + "));
  }

  private static boolean isZero(Figure rate) {
    return rate.isKnown() && rate.si() == 0;
  }

  private static boolean isAlike(Figure one, Figure other) {
    return one.isKnown() && other.isKnown() && one.value().compareWith(other.value()) == 0;
  }

  private static int years(Figure time) {
    return (int) Math.round(time.value().in(Unit.YEAR));
  }
}
