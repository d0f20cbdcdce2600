package org.volute.report.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Origin;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.math.Equation;
import org.volute.presentation.math.Equations;
import org.volute.presentation.math.Expression;

/** A checker who keys in an equation's printed numbers gets its printed result. */
class EquationsTest {
  /** How a formula declares that it is a method in words. */
  private static final String IN_WORDS = "(the|by|as|found|from|on|counted) .*";

  private record Step(Figure figure, Equation equation) {}

  private static final List<Step> STEPS = new ArrayList<>();

  @BeforeAll
  static void workOutEveryExample() throws IOException {
    try (Stream<Path> files = Files.list(Fixtures.EXAMPLES)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".lift")).toList()) {
        for (Figure figure : DerivedFigures.of(Fixtures.unadvised(Files.readString(file)))) {
          for (UnitSystem units : UnitSystem.values()) {
            STEPS.add(new Step(figure, Equations.of(figure, units)));
          }
        }
      }
    }
  }

  @Test
  void everyPrintedSubstitutionRoundsToItsPrintedResult() {
    List<String> wrong = new ArrayList<>();
    int checked = 0;
    for (Step step : STEPS) {
      Equation equation = step.equation();
      if (equation.substituted().isPresent()) {
        checked++;
        double keyed = Calculator.evaluate(equation.substituted().get().plainText());
        BigDecimal printed =
            new BigDecimal(equation.result().text().replace(",", "").replace('−', '-'));
        if (!(Math.abs(keyed - printed.doubleValue()) <= 0.50001 * lastDigit(printed))) {
          wrong.add(line(equation) + ", but it gives " + keyed);
        }
      }
    }
    assertThat(wrong).isEmpty();
    assertThat(checked).isGreaterThan(STEPS.size() / 2);
  }

  /** The zeros that end a whole number count as digits, up to the fourth figure. */
  private static double lastDigit(BigDecimal printed) {
    int zeros = -printed.stripTrailingZeros().scale();
    return printed.scale() > 0
        ? printed.ulp().doubleValue()
        : Math.pow(10, Math.clamp(printed.precision() - 4, 0, zeros));
  }

  @Test
  void everyPrintedResultIsItsFigureRounded() {
    for (int i = 0; i < STEPS.size(); i++) {
      Step step = STEPS.get(i);
      double exact = step.figure().value().in(UnitSystem.values()[i % 2]);
      double error = Math.abs(Calculator.evaluate(step.equation().result().plainText()) - exact);
      assertThat(error)
          .as(step.equation().label())
          .isLessThanOrEqualTo(Math.max(0.051, 0.005 * Math.abs(exact)));
    }
  }

  /** A formula whose text does not give its result falls back to words, and so is caught here. */
  @Test
  void everyFormulaIsTrueMathematicsOrDeclaresThatItIsInWords() {
    Set<String> undeclared = new TreeSet<>();
    for (Step step : STEPS) {
      String text = ((Origin.Derived) step.figure().origin()).formula();
      if (step.equation().formula() instanceof Expression.Words words
          && (!text.matches(IN_WORDS) || words.text().contains("{"))) {
        undeclared.add(text);
      }
    }
    assertThat(undeclared).isEmpty();
  }

  @Test
  void aQuantityKeepsItsSymbolAndSharesItWithNoOtherInAnEquation() {
    Map<Figure, String> symbols = new HashMap<>();
    STEPS.forEach(step -> symbols.put(step.figure(), step.equation().symbol().plainText()));
    Set<String> wrong = new TreeSet<>();
    for (Step step : STEPS) {
      Set<String> taken = new HashSet<>(Set.of(step.equation().symbol().plainText()));
      Set<Figure> seen = new HashSet<>();
      for (Equation.Term term : step.equation().terms()) {
        String shown = term.symbol().plainText();
        String usual =
            symbols.computeIfAbsent(term.figure(), figure -> shown.replaceFirst("[_,]\\d+$", ""));
        if (seen.add(term.figure()) && !taken.add(shown) || !shown.startsWith(usual)) {
          wrong.add(term.label() + " is " + shown + " in " + step.equation().formula().plainText());
        }
      }
    }
    assertThat(wrong).isEmpty();
  }

  @Test
  void aStationReadsInTheTradesSymbols() {
    assertThat(STEPS.stream().map(step -> line(step.equation())).toList())
        .contains(
            "H_s = z_out − z_off = 829.50 ft − 794.00 ft = 35.50 ft",
            "Q_p = PF × Q_avg = 4 × 85,000 gpd / 1,440 min/d = 236.1 gpm",
            "V = A × Δh = 78.54 ft² × 1.90 ft × 7.48 gal/ft³ = 1,116 gal",
            "t_min = 4 × V / Q_c = 4 × 1,116 gal / 295.7 gpm = 15.1 min",
            "FS = W / U = 214,300 lb / 155,900 lb = 1.37",
            "z_base = z_floor − t_b = 791.00 ft − 18 in / 12 in/ft = 789.50 ft",
            "TDH = H_s + Σh_f + Σh_m = 35.50 ft + 1.86 ft + 4.68 ft + 11.39 ft + 0.34 ft = 53.77 ft");
  }

  @Test
  void aMetricReportHasTheMetricCoefficientOfHazenWilliams() {
    Figure loss =
        Formula.of("Friction in FM1", Kind.HEAD, "4.727 L (Q / C)^1.852 / D^4.871, in ft")
            .with("L", given("Length", Kind.LENGTH.of(1000, Unit.METRE)), Unit.FOOT)
            .with("Q", given("Flow", Kind.FLOW.of(30, Unit.LITRE_PER_SECOND)), Unit.CFS)
            .with("C", given("C factor", Quantity.of(120)))
            .with("D", given("Bore", Kind.DIAMETER.of(200, Unit.MILLIMETRE)), Unit.FOOT)
            .compute(() -> 10.667 * 1000 * Math.pow(0.03 / 120, 1.852) / Math.pow(0.2, 4.871));
    assertThat(line(Equations.of(loss, UnitSystem.SI)))
        .isEqualTo(
            "h_f = 10.67 × L × (Q / C)^1.852 / D^4.871 = 10.67 × 1,000 m × ((30 L/s / 1,000 L/m³) / 120)^1.852 / (200 mm / 1,000 mm/m)^4.871 = 5.78 m");
  }

  @Test
  void nearValuesGetTheDigitsThatTheirDifferenceNeeds() {
    Figure more = Formula.of("Flow", Kind.FLOW, "by test").compute(() -> Unit.GPM.toSi(1234.5678));
    Figure less =
        Formula.of("Inflow", Kind.FLOW, "by test").compute(() -> Unit.GPM.toSi(1233.1234));
    assertThat(
            line(
                Equations.of(
                    Formula.difference("Net inflow", Kind.FLOW, more, less), UnitSystem.US)))
        .isEqualTo("Q_net = Q − Q_in = 1,234.568 gpm − 1,233.123 gpm = 1.44 gpm");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "see our note 4",
        "Vx / (Qx",
        "Vx ^",
        "|Vx",
        "min()",
        "{oops} $1 \\",
        "Vx, in cubits",
        "...",
        "2 Vx / Qx",
        "Vx + Qx",
        "Vx^Qx",
        "Vx / 0"
      })
  void aFirmsFreeTextOrUntrueFormulaIsPrintedAsWords(String text) {
    Equation equation = Equations.of(firms(text), UnitSystem.US);
    assertThat(equation.formula()).isInstanceOf(Expression.Words.class);
    assertThat(equation.formula().plainText().replace(" × ", " ")).isEqualTo(text);
    assertThat(equation.substituted()).isEmpty();
    assertThat(equation.result().plainText()).isEqualTo("12 min");
  }

  @Test
  void aFirmsOwnQuantitiesKeepTheirOwnSymbols() {
    assertThat(line(Equations.of(firms("Vx / Qx"), UnitSystem.US)))
        .isEqualTo("t = Vx / Qx = 600 gal / 50 gpm = 12 min");
  }

  @Test
  void aSpreadsheetGetsNamesAndUnroundedFactors() {
    Figure volume =
        Formula.of("Active volume", Kind.VOLUME, "s A h")
            .with("s", given("Share", Kind.PERCENT.of(50, Unit.PERCENT)))
            .with("A", given("Area", Kind.AREA.of(1, Unit.SQUARE_METRE)))
            .with("h", given("Depth", Kind.LENGTH.of(2, Unit.METRE)))
            .compute(() -> 1);
    assertThat(Equations.overNames(volume, UnitSystem.US, Figure::label).map(Expression::plainText))
        .hasValue("(Share / 100) × Area × Depth × 7.48051948052 gal/ft³");
  }

  private static Figure firms(String text) {
    return Formula.of("Our hold", Kind.MINUTES, text)
        .with("Vx", given("Our tank", Kind.VOLUME.of(600, Unit.GALLON)))
        .with("Qx", given("Our draw", Kind.FLOW.of(50, Unit.GPM)))
        .compute(() -> 720);
  }

  private static Figure given(String label, Quantity value) {
    return Figure.cited(label, value, "the test");
  }

  private static String line(Equation equation) {
    return String.join(
        " = ",
        equation.symbol().plainText(),
        equation.formula().plainText(),
        equation.substituted().map(Expression::plainText).orElse(""),
        equation.result().plainText());
  }
}
