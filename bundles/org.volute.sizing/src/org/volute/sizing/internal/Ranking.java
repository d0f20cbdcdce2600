package org.volute.sizing.internal;

import static java.util.stream.Collectors.joining;
import static org.volute.model.lift.LiftPackage.Literals.SIZING__DISCOUNT_RATE;
import static org.volute.model.lift.LiftPackage.Literals.SIZING__ENERGY_PRICE;
import static org.volute.model.lift.LiftPackage.Literals.SIZING__PERIOD;
import static org.volute.model.lift.LiftPackage.Literals.STUDY__DISCOUNT_RATE;
import static org.volute.model.lift.LiftPackage.Literals.STUDY__ENERGY_PRICE;
import static org.volute.model.lift.LiftPackage.Literals.STUDY__PERIOD;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;
import org.volute.analysis.working.Text;
import org.volute.dsl.ide.edit.ElementPath;
import org.volute.hydraulics.internal.catalogue.PipeCatalogue;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.hydraulics.units.Unit;
import org.volute.model.internal.Heading;
import org.volute.model.internal.Measures;
import org.volute.model.internal.Pipes;
import org.volute.model.internal.Property;
import org.volute.model.lift.Design;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Pump;
import org.volute.model.lift.PumpSet;
import org.volute.model.lift.Station;
import org.volute.model.lift.Table;
import org.volute.model.lift.WetWell;

/**
 * Orders designs: by life-cycle cost where there are prices, and otherwise by energy and then size.
 */
public final class Ranking {
  /**
   * A design's place in the order; the least is the best.
   *
   * @param main its cost in dollars, or else its energy; infinite if that is not known
   * @param energyJ what its stations draw in a year
   * @param pumps how many it has
   * @param pipeM2 the sum of size times length over its pipes
   * @param wellM the sum of the diameters of its wells
   */
  public record Rank(double main, double energyJ, int pumps, double pipeM2, double wellM) {
    static final Comparator<Rank> ORDER =
        Comparator.comparingDouble(Rank::main)
            .thenComparingInt(Rank::pumps)
            .thenComparingDouble(Rank::pipeM2)
            .thenComparingDouble(Rank::wellM);
  }

  /** Digits that are noise must not decide between designs that are equal. */
  private static final MathContext SIGNIFICANT = new MathContext(9);

  private final Freedom freedom;
  private final NavigableMap<Double, Double> pipePrices;
  private final NavigableMap<Double, Double> wellPrices;
  private final boolean pumpsPriced;
  private final double worthOfJoule;

  /** Reads the prices. */
  public Ranking(Freedom freedom) {
    this.freedom = freedom;
    pipePrices = prices(freedom.block.getPipePrices(), sizeM -> PipeCatalogue.nominalIn(sizeM));
    wellPrices = prices(freedom.block.getWellPrices(), sizeM -> sizeM);
    boolean pumping = !freedom.design.getStations().isEmpty();
    pumpsPriced = pumping && freedom.pumps().stream().anyMatch(pump -> pump.getPrice() != null);
    worthOfJoule = isPriced() && pumping ? worthOfJoule() : 0;
  }

  private static NavigableMap<Double, Double> prices(
      @Nullable Table table, DoubleUnaryOperator key) {
    NavigableMap<Double, Double> prices = new TreeMap<>(Tolerance::compare);
    if (table != null) {
      double[] sizesM = Heading.SIZE.readSi(table);
      List<Optional<Quantity>> cells = Heading.PRICE.readAll(table);
      IntStream.range(0, sizesM.length)
          .forEach(
              row ->
                  cells
                      .get(row)
                      .ifPresent(price -> prices.put(key.applyAsDouble(sizesM[row]), price.si())));
    }
    return prices;
  }

  /** The present worth of a joule in each year, paid at the year's end. */
  private double worthOfJoule() {
    double price = term(SIZING__ENERGY_PRICE, STUDY__ENERGY_PRICE);
    double rate = term(SIZING__DISCOUNT_RATE, STUDY__DISCOUNT_RATE);
    return price
        * IntStream.rangeClosed(
                1, (int) Math.round(Unit.YEAR.fromSi(term(SIZING__PERIOD, STUDY__PERIOD))))
            .mapToDouble(year -> Math.pow(1 + rate, -year))
            .sum();
  }

  /** From the block, or else from the first study that has it. */
  private double term(EReference own, EReference ofStudy) {
    Property property = new Property(own);
    return Stream.concat(
            Stream.ofNullable(freedom.block.eGet(own)),
            freedom.design.getStudies().stream()
                .flatMap(study -> Stream.ofNullable(study.eGet(ofStudy))))
        .findFirst()
        .map(value -> Measures.read((Measure) value).si())
        .orElseGet(
            () ->
                freedom
                    .<Double>lacks(
                        Objects.requireNonNullElse(freedom.design.getSizing(), freedom.design),
                        "There are prices, so the ranking is by life-cycle cost. Add '{}' to a 'sizing' block, written like: {}.",
                        property.keyword(),
                        property.example())
                    .get());
  }

  boolean isPriced() {
    return pumpsPriced || !pipePrices.isEmpty() || !wellPrices.isEmpty();
  }

  /** In a sentence. */
  public Text description() {
    boolean pumping = !freedom.design.getStations().isEmpty();
    if (!isPriced()) {
      return Text.of(
          "No prices are given, so the ranking is by {}.",
          pumping ? "energy, and then by size" : "size");
    }
    return Text.of(
        "The ranking is by life-cycle cost, which counts {}.",
        Stream.of(
                pumpsPriced ? "pumps" : "",
                pipePrices.isEmpty() ? "" : "pipes",
                wellPrices.isEmpty() ? "" : "wells",
                pumping ? "the present worth of the energy" : "")
            .filter(word -> !word.isEmpty())
            .collect(joining(", "))
            .replaceFirst(", (?=[^,]*$)", " and "));
  }

  /** Where others have a price, one without would seem free. */
  private <T> List<T> priced(List<T> all, boolean anyPriced, Predicate<T> hasPrice, String plural) {
    List<T> kept = all.stream().filter(each -> !anyPriced || hasPrice.test(each)).toList();
    if (kept.size() < all.size()) {
      freedom.note("{} that have no price are left out.", plural);
    }
    return kept;
  }

  List<Pump> pricedPumps(List<Pump> pumps) {
    return priced(pumps, pumpsPriced, pump -> pump.getPrice() != null, "Pumps");
  }

  List<Double> pricedPipes(List<Double> sizesIn) {
    return priced(sizesIn, !pipePrices.isEmpty(), pipePrices::containsKey, "Pipe sizes");
  }

  /** The cheapest first. */
  List<Quantity> pricedWells(List<Quantity> diameters) {
    return priced(
            diameters,
            !wellPrices.isEmpty(),
            diameter -> wellPrices.containsKey(diameter.si()),
            "Well diameters")
        .stream()
        .sorted(Comparator.comparingDouble(diameter -> wellPrices.getOrDefault(diameter.si(), 0.0)))
        .toList();
  }

  /** Takes the model with a choice made in it, and what its stations draw. */
  Rank of(Design design, double energyJ) {
    List<Pipe> pipes =
        Stream.of(
                design.getMains().stream().flatMap(main -> main.getPipes().stream()),
                design.getSewers().stream()
                    .flatMap(sewer -> sewer.getReaches().stream())
                    .flatMap(reach -> Stream.ofNullable(reach.getPipe())),
                design.getNetworks().stream()
                    .flatMap(network -> network.getZones().stream())
                    .flatMap(zone -> Stream.ofNullable(zone.getPipe())))
            .flatMap(part -> part)
            .toList();
    double dollars = 0;
    double pipeM2 = 0;
    for (Pipe pipe : pipes) {
      double lengthM = si(pipe.getLength());
      pipeM2 += lengthM * Unit.INCH.toSi(Pipes.nominalIn(pipe));
      dollars += lengthM * pipePrices.getOrDefault(Pipes.nominalIn(pipe), 0.0);
    }
    int pumps = 0;
    double wellM = 0;
    for (Station station : design.getStations()) {
      for (PumpSet set : station.getPumps()) {
        pumps += (int) si(set.getCount());
        dollars +=
            si(set.getCount()) * Math.max(1, si(set.getInSeries())) * si(set.getPump().getPrice());
      }
      WetWell well = station.getWetWell();
      if (well != null) {
        wellM += si(well.getDiameter());
        dollars += wellPrices.getOrDefault(si(well.getDiameter()), 0.0) * depthM(well);
      }
    }
    double main = isPriced() ? dollars + worthOfJoule * energyJ : energyJ;
    return new Rank(
        Double.isFinite(energyJ) ? new BigDecimal(main, SIGNIFICANT).doubleValue() : energyJ,
        energyJ,
        pumps,
        new BigDecimal(pipeM2, SIGNIFICANT).doubleValue(),
        wellM);
  }

  private double depthM(WetWell well) {
    return wellPrices.isEmpty() || well.getTop() != null && well.getFloor() != null
        ? si(well.getTop()) - si(well.getFloor())
        : freedom
            .<Double>lacks(
                ElementPath.of(well).nearestIn(freedom.design),
                "Add 'top' and 'floor' to the well, since its price goes by its depth.")
            .get();
  }

  private static double si(@Nullable Measure measure) {
    return measure == null ? 0 : Measures.read(measure).si();
  }
}
