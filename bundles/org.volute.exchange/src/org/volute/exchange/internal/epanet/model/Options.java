package org.volute.exchange.internal.epanet.model;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.inp.InpFile;
import org.volute.model.diagnostics.Spelling;

/**
 * The options and times of a model. Each has EPANET's default, and the last line of a kind wins.
 */
public final class Options {
  /** A formula for friction. */
  public enum Formula {
    HAZEN_WILLIAMS("H-W", "Hazen-Williams"),
    DARCY_WEISBACH("D-W", "Darcy-Weisbach"),
    CHEZY_MANNING("C-M", "Chezy-Manning");

    private final String keyword;
    private final String title;

    Formula(String keyword, String title) {
      this.keyword = keyword;
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  /**
   * Demands that grow from nothing at the least pressure head to their whole at the required one.
   */
  record PressureDemand(double least, double required, double exponent) {}

  /** The kinematic viscosity that EPANET takes for water. */
  public static final double WATER_FT2S = 1.1e-5;

  private static final double PSI_PER_FOOT = 0.4333;
  private static final int HOUR_S = 3600;

  private final InpFile file;
  private final EpanetUnits units;

  Options(InpFile file) throws SheetException {
    this.file = file;
    Optional<InpFile.Row> row = find("OPTIONS", "UNIT");
    units = row.isPresent() ? EpanetUnits.of(row.get()) : EpanetUnits.GPM;
  }

  public EpanetUnits units() {
    return units;
  }

  /** The last line that begins with these stems and goes on to a value. */
  private Optional<InpFile.Row> find(String section, String... stems) {
    return file.rows(section).reversed().stream()
        .filter(row -> row.words().size() > stems.length)
        .filter(row -> IntStream.range(0, stems.length).allMatch(i -> row.matches(i, stems[i])))
        .findFirst();
  }

  private double number(double usual, String... stems) throws SheetException {
    Optional<InpFile.Row> row = find("OPTIONS", stems);
    double value = row.isPresent() ? row.get().number(stems.length, "value") : usual;
    if (value < 0 || value == 0 && usual > 0) {
      throw row.orElseThrow().error("This option must be more than zero.");
    }
    return value;
  }

  Formula formula() throws SheetException {
    Optional<InpFile.Row> row = find("OPTIONS", "HEADL");
    if (row.isEmpty()) {
      return Formula.HAZEN_WILLIAMS;
    }
    return Stream.of(Formula.values())
        .filter(formula -> row.get().matches(1, formula.keyword))
        .findFirst()
        .orElseThrow(() -> row.get().error("The formula for head loss must be H-W, D-W or C-M."));
  }

  /** A value above 0.001 is relative to water's, and a smaller one is the viscosity itself. */
  double viscosityFt2s() throws SheetException {
    double value = number(1, "VISC");
    return value > 1e-3 ? value * WATER_FT2S : value / (units.foot() * units.foot());
  }

  public double specificGravity() throws SheetException {
    return number(1, "SPEC", "");
  }

  /** The head that one unit of the file's pressure stands for. */
  double headPerPressure() throws SheetException {
    String unit =
        file.rows("OPTIONS").reversed().stream()
            .filter(row -> row.matches(0, "PRES") && !row.matches(1, "EXP"))
            .map(row -> row.keyword(1))
            .findFirst()
            .orElse("");
    double perFoot = units.isMetric() ? units.foot() : PSI_PER_FOOT;
    if (unit.startsWith("KPA")) {
      perFoot = PSI_PER_FOOT * 6.895;
    } else if (unit.startsWith("BAR")) {
      perFoot = PSI_PER_FOOT * 0.06895;
    } else if (unit.startsWith("FEET")) {
      perFoot = 1;
    } else if (unit.startsWith("METERS")) {
      perFoot = 0.3048;
    }
    return units.foot() / perFoot / specificGravity();
  }

  double demandMultiplier() throws SheetException {
    return number(1, "DEMA", "MULT");
  }

  double emitterExponent() throws SheetException {
    return number(0.5, "EMIT", "");
  }

  Optional<PressureDemand> pressureDemand() throws SheetException {
    if (find("OPTIONS", "DEMA", "MODEL").filter(row -> row.matches(2, "PDA")).isEmpty()) {
      return Optional.empty();
    }
    double least = number(0, "MINI", "");
    double required = Math.max(least + 0.1, number(0, "REQ", ""));
    return Optional.of(
        new PressureDemand(
            least * headPerPressure(), required * headPerPressure(), number(0.5, "PRES", "EXP")));
  }

  /** The pattern of each demand that names none. */
  String demandPattern() {
    return find("OPTIONS", "PATT").map(row -> row.words().get(1)).orElse("1");
  }

  /** The period of the patterns in which time zero falls, counted from 0. */
  long firstPeriod() throws SheetException {
    long step = timeS("PATT", "TIME");
    return timeS("PATT", "STAR") / (step > 0 ? step : HOUR_S);
  }

  /** The time of day at time zero. */
  long clockS() throws SheetException {
    return timeS("STAR", "");
  }

  private long timeS(String... stems) throws SheetException {
    Optional<InpFile.Row> row = find("TIMES", stems);
    return row.isPresent() ? seconds(row.get(), stems.length) : 0;
  }

  /** A time in hours, as h:mm or h:mm:ss, or with a unit, AM or PM in the next word. */
  static long seconds(InpFile.Row row, int index) throws SheetException {
    String word = row.word(index, "time");
    if (!word.matches("(\\d{1,9}(\\.\\d*)?|\\.\\d+)(:\\d{1,2}){0,2}")) {
      throw row.error("%s is not a time.", Spelling.quote(word));
    }
    double hours = 0;
    double share = 1;
    for (String part : word.split(":")) {
      hours += Double.parseDouble(part) * share;
      share /= 60;
    }
    String unit = row.keyword(index + 1);
    if (unit.equals("AM") || unit.equals("PM")) {
      hours = hours % 12 + (unit.equals("PM") ? 12 : 0);
    } else if (unit.startsWith("SEC")) {
      hours /= HOUR_S;
    } else if (unit.startsWith("MIN")) {
      hours /= 60;
    } else if (unit.startsWith("DAY")) {
      hours *= 24;
    }
    return Math.round(hours * HOUR_S);
  }
}
