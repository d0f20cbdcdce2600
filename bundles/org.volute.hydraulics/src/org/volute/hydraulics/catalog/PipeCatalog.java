package org.volute.hydraulics.catalog;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.volute.hydraulics.pipe.Material;
import org.volute.hydraulics.units.Tolerance;
import org.volute.hydraulics.units.Unit;

/** The standard pipes, read from {@code pipes.tsv} and {@code metric-pipes.tsv}. */
public final class PipeCatalog {
  /**
   * The smallest size in inches that is offered unasked. Smaller pipe clogs, even behind a grinder.
   */
  public static final double SMALLEST_USUAL_IN = 1.25;

  /** Nominal sizes in inches, each with the metric designation (DN) that names the same pipe. */
  private static final double[][] NOMINAL_SIZES = {
    {0.5, 15},
    {0.75, 20},
    {0.75, 19},
    {1, 25},
    {1.25, 32},
    {1.5, 40},
    {2, 50},
    {2.5, 65},
    {3, 80},
    {4, 100},
    {6, 150},
    {8, 200},
    {10, 250},
    {12, 300},
    {14, 350},
    {15, 375},
    {16, 400},
    {18, 450},
    {20, 500},
    {21, 525},
    {24, 600},
    {27, 675},
    {30, 750},
    {36, 900}
  };

  private static final int TRADE_NAME_CELLS = 4;
  private static final double NOMINAL_MATCH = 1e-4;
  private static final Map<String, PipeFamily> FAMILIES = read();

  private PipeCatalog() {}

  /** Every family, in the order of the table. */
  public static Collection<PipeFamily> families() {
    return Collections.unmodifiableCollection(FAMILIES.values());
  }

  /** The family of this id, in any letter case. */
  public static Optional<PipeFamily> family(String id) {
    return Optional.ofNullable(FAMILIES.get(id.toLowerCase(Locale.ROOT)));
  }

  /**
   * The nominal size in inches that a stated size names: 150 mm, 152 mm and 152.4 mm all name 6 in.
   */
  public static double nominalIn(double statedM) {
    for (double[] size : NOMINAL_SIZES) {
      if (Math.abs(Unit.INCH.fromSi(statedM) / size[0] - 1) < NOMINAL_MATCH
          || Math.abs(Unit.MILLIMETRE.fromSi(statedM) / size[1] - 1) < NOMINAL_MATCH) {
        return size[0];
      }
    }
    double inches = Unit.INCH.fromSi(statedM);
    double roundedMm = Math.rint(Unit.MILLIMETRE.fromSi(Unit.INCH.toSi(Math.rint(inches))));
    return Tolerance.compare(inches, Math.rint(inches)) == 0
            || Tolerance.compare(Unit.MILLIMETRE.fromSi(statedM), roundedMm) == 0
        ? Math.rint(inches)
        : inches;
  }

  /** An outside diameter in inches, taken to 0.1 mm so that any unit names the same pipe. */
  static double outsideIn(double statedM) {
    return Unit.INCH.fromSi(Math.rint(statedM * 1e4) / 1e4);
  }

  private static Map<String, PipeFamily> read() {
    Map<String, PipeFamily> families = new LinkedHashMap<>();
    for (String[] row : CatalogTables.rows("pipes.tsv")) {
      PipeFamily family = familyOf(row, false, families);
      if (row.length == TRADE_NAME_CELLS) {
        family.tradeNames().put(row[2], row[3]);
        family.classes().put(row[3], Objects.requireNonNull(family.classes().get(row[2])));
      } else if (row.length > 2) {
        family
            .classes()
            .computeIfAbsent(row[2], wallClass -> new TreeMap<>())
            .put(Double.parseDouble(row[3]), size(row));
      }
    }
    for (String[] row : CatalogTables.rows("metric-pipes.tsv")) {
      PipeSize size = metricSize(row);
      familyOf(row, true, families)
          .classes()
          .computeIfAbsent(row[2], wallClass -> new TreeMap<>())
          .put(size.outsideIn(), size);
    }
    return families;
  }

  private static PipeFamily familyOf(
      String[] row, boolean metric, Map<String, PipeFamily> families) {
    return families.computeIfAbsent(
        row[0],
        id ->
            new PipeFamily(
                id,
                Material.valueOf(row[1]),
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                metric));
  }

  private static PipeSize metricSize(String[] row) {
    return new PipeSize(
        outsideIn(Unit.MILLIMETRE.toSi(Double.parseDouble(row[3]))),
        Unit.INCH.fromSi(Unit.MILLIMETRE.toSi(Double.parseDouble(row[4]))),
        0,
        OptionalDouble.of(Unit.PSI.fromSi(Unit.BAR.toSi(Double.parseDouble(row[5])))),
        true,
        true);
  }

  private static PipeSize size(String[] row) {
    return new PipeSize(
        Double.parseDouble(row[4]),
        Double.parseDouble(row[5]),
        Double.parseDouble(row[6]),
        row[7].equals("-") ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(row[7])),
        row[8].equals("yes"),
        row[9].equals("yes"));
  }

  /** The DN of a nominal size in inches. A size that has no DN is converted to millimeters. */
  public static double nominalMm(double nominalIn) {
    return Stream.of(NOMINAL_SIZES)
        .filter(size -> size[0] == nominalIn)
        .mapToDouble(size -> size[1])
        .findFirst()
        .orElse(Unit.MILLIMETRE.fromSi(Unit.INCH.toSi(nominalIn)));
  }
}
