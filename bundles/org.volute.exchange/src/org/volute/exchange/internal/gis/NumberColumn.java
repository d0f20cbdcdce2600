package org.volute.exchange.internal.gis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.layer.Feature;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;

/**
 * The numbers of one attribute, in the order of the features. A missing number is NaN.
 *
 * @param unit the unit that the user, the attribute's name or its values state
 * @param chosen whether the user said what the attribute holds
 */
record NumberColumn(String heading, double[] values, Optional<Unit> unit, boolean chosen) {
  private static final int LONGEST = 40;
  private static final double GREATEST = 1e9;
  private static final Pattern NUMBER =
      Pattern.compile(
          "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?)\\h*([a-zA-Z]*|[%\"'])\\.?");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("-?(\\d+,(\\d{1,2}|\\d{4,})|(0|\\d{4,}),\\d+)\\D*");
  private static final Pattern EITHER_COMMA = Pattern.compile("-?\\d{1,3},\\d{3}[^\\d.]*");

  /** Numbers that are often typed in place of one that is not known. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile("-1\\.0|(-99|-?999+|-?9998|-?8888+)\\.(0|9+)");

  /** Such a number is a true elevation if others lie within this share of it, or within 1 of it. */
  private static final double NEAR = 0.01;

  /** No pipe is this long, in feet or in meters, though one may be 999 long. */
  private static final double TOO_LONG = 8000;

  static NumberColumn read(
      String heading,
      List<Feature> features,
      Meaning meaning,
      Optional<Unit> stated,
      boolean chosen)
      throws SheetException {
    boolean decimalComma = hasDecimalComma(heading, features, meaning);
    double[] values = new double[features.size()];
    Arrays.fill(values, Double.NaN);
    Optional<Unit> unit = stated;
    for (int i = 0; i < values.length; i++) {
      String text = features.get(i).text(heading);
      Matcher number = NUMBER.matcher(text.replace(",", decimalComma ? "." : ""));
      if (text.length() <= LONGEST && number.matches()) {
        Optional<Unit> own = unit(number.group(2));
        double value = Double.parseDouble(number.group(1));
        unit = unit.isPresent() ? unit : own;
        if (own.isPresent() && !own.equals(unit)) {
          value =
              own.get().dimension() == unit.get().dimension()
                  ? unit.get().fromSi(own.get().toSi(value))
                  : Double.NaN;
        }
        values[i] =
            (own.isPresent() || number.group(2).isEmpty()) && Math.abs(value) < GREATEST
                ? value
                : Double.NaN;
      }
    }
    dropPlaceholders(values, meaning);
    return new NumberColumn(heading, values, unit, chosen);
  }

  /** A unit of length or of slope, in any usual spelling. */
  static Optional<Unit> unit(String typed) {
    return switch (typed.toLowerCase(Locale.ROOT)) {
      case "\"" -> Optional.of(Unit.INCH);
      case "'", "usft" -> Optional.of(Unit.FOOT);
      case "meter", "meters", "metre", "metres" -> Optional.of(Unit.METRE);
      case "%", "pct", "perc", "percent" -> Optional.of(Unit.PERCENT);
      default -> Unit.parse(typed).filter(unit -> unit.dimension() == Unit.METRE.dimension());
    };
  }

  private static boolean hasDecimalComma(String heading, List<Feature> features, Meaning meaning)
      throws SheetException {
    List<String> texts =
        features.stream()
            .map(feature -> feature.text(heading))
            .filter(text -> text.length() <= LONGEST)
            .toList();
    if (texts.stream().anyMatch(text -> text.matches(".*\\d\\.\\d.*"))) {
      Optional<Feature> mixed =
          features.stream()
              .filter(feature -> DECIMAL_COMMA.matcher(feature.text(heading)).matches())
              .findFirst();
      return mixed.isPresent() && texts.stream().noneMatch(text -> text.matches(".*,\\d{3}\\..*"));
    }
    if (texts.stream().anyMatch(text -> DECIMAL_COMMA.matcher(text).matches())) {
      return true;
    }
    for (Feature feature : features) {
      if (meaning.isElevation() && EITHER_COMMA.matcher(feature.text(heading)).matches()) {
        throw new SheetException(
            feature.line(),
            "The comma in %s of %s could mark decimals or thousands. Store the attribute as a number."
                .formatted(Spelling.quote(feature.text(heading)), Spelling.quote(heading)));
      }
    }
    return false;
  }

  private static void dropPlaceholders(double[] values, Meaning meaning) {
    double[] others =
        DoubleStream.of(values).filter(value -> value != 0 && !isPlaceholder(value)).toArray();
    Map<Double, Long> suspects =
        DoubleStream.of(values)
            .filter(NumberColumn::isPlaceholder)
            .boxed()
            .collect(Collectors.groupingBy(value -> value, Collectors.counting()));
    suspects
        .entrySet()
        .removeIf(
            suspect ->
                meaning.isElevation()
                    ? DoubleStream.of(others)
                            .filter(
                                other ->
                                    Math.abs(other - suspect.getKey())
                                        <= Math.max(1, NEAR * suspect.getKey()))
                            .count()
                        >= suspect.getValue()
                    : meaning == Meaning.LENGTH && suspect.getKey() < TOO_LONG);
    boolean signed = meaning.isElevation() || meaning == Meaning.SLOPE;
    for (int i = 0; i < values.length; i++) {
      if (values[i] == 0 || values[i] < 0 && !signed || suspects.containsKey(values[i])) {
        values[i] = Double.NaN;
      }
    }
  }

  private static boolean isPlaceholder(double value) {
    return PLACEHOLDER.matcher(Double.toString(value)).matches();
  }

  /** The middle one of the finite numbers, or NaN if there are none. */
  static double median(DoubleStream numbers) {
    double[] sorted = numbers.filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }

  DoubleStream known() {
    return DoubleStream.of(values).filter(Double::isFinite);
  }

  /** One feature's number. The unit is for a column that states none. */
  Optional<Amount> amount(int index, Unit otherwise) {
    return Double.isNaN(values[index])
        ? Optional.empty()
        : Optional.of(new Amount(values[index], unit.orElse(otherwise)));
  }

  /** Whether both columns have a number for some feature, and differ in it. */
  boolean contradicts(NumberColumn other) {
    return unit.equals(other.unit)
        && IntStream.range(0, values.length)
            .anyMatch(i -> Math.abs(values[i] - other.values[i]) > 0.01);
  }
}
