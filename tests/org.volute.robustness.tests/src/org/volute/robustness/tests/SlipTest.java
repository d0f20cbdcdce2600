package org.volute.robustness.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.volute.engine.Evaluation;
import org.volute.fixtures.Sampling;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;

/** A typical slip in one value is caught, or is harmless, or gives a design that could be built. */
class SlipTest {
  private static final String EXAMPLES = "org.volute.robustness.tests.Generated#examples";

  /** A misplaced decimal point. A long run adds the 12 of feet and inches, which differs little. */
  private static final List<Double> FACTORS =
      Sampling.TIMES > 1 ? List.of(10.0, 12.0) : List.of(10.0);

  private static final Map<Unit, List<Unit>> MISTAKEN_UNITS =
      Map.of(
          Unit.FOOT, List.of(Unit.INCH, Unit.METRE),
          Unit.INCH, List.of(Unit.FOOT, Unit.MILLIMETRE),
          Unit.GPM, List.of(Unit.GPD, Unit.LITRE_PER_SECOND),
          Unit.GPD, List.of(Unit.GPM),
          Unit.PSI, List.of(Unit.KILOPASCAL, Unit.BAR),
          Unit.PCF, List.of(Unit.KILONEWTON_PER_CUBIC_METRE));

  /** Real designs differ tenfold in these, so such a slip gives one that could be built. */
  private static final Pattern ANY_SIZE =
      Pattern.compile(
          String.join(
              "|",
              "WetWell.(diameter|length|width|topSlab)",
              "Tank.volume",
              "Pipe.length",
              "Fitting.k",
              "Pump.minDepth",
              "Region.least",
              "curve.flow",
              "Inflow.infiltration",
              "hoist.(capacity|control-voltage)",
              "zone.flushing-flow",
              "grinder.to-building",
              "dry-well.*clearance"));

  private static Map<String, String> slips(StatedValue value, String text) {
    Map<String, String> slips = new TreeMap<>();
    for (double factor : FACTORS) {
      slips.put("times " + factor, value.set(text, value.number() * factor));
      slips.put("over " + factor, value.set(text, value.number() / factor));
    }
    MISTAKEN_UNITS
        .getOrDefault(value.unit(), List.of())
        .forEach(unit -> slips.put("in " + unit.symbol(), value.set(text, value.number(), unit)));
    if (value.kind() == Kind.ELEVATION) {
      slips.put("as a depth", value.set(text, 6));
    }
    return slips;
  }

  @ParameterizedTest
  @MethodSource(EXAMPLES)
  void aSlipInALevelIsAlwaysCaught(String example) {
    String text = Samples.example(example);
    List<StatedValue> levels =
        StatedValue.in(Generated.evaluate(text)).stream()
            .filter(value -> value.kind() == Kind.ELEVATION)
            .toList();
    List<String> believed = new ArrayList<>();
    for (StatedValue level : Sampling.some(levels, 12, Generated.random(example, 0))) {
      slips(level, text)
          .forEach(
              (slip, changed) -> {
                if (!slip.contains("12") && Generated.isSound(Generated.evaluate(changed))) {
                  believed.add(level + " " + slip);
                }
              });
    }
    assertThat(levels).isNotEmpty();
    assertThat(believed).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(EXAMPLES)
  void aSlipClearsNoMissUnseen(String example) {
    List<String> unseen = new ArrayList<>();
    for (int i = 0; i < Sampling.TIMES; i++) {
      String text = Generated.design(example, i);
      Evaluation before = Generated.evaluate(text);
      List<StatedValue> values =
          StatedValue.in(before).stream()
              .filter(value -> value.kind() != Kind.ELEVATION)
              .filter(value -> !ANY_SIZE.matcher(value.name()).matches())
              .toList();
      for (StatedValue value : values) {
        slips(value, text)
            .forEach(
                (slip, changed) -> {
                  Evaluation after = Generated.evaluate(changed);
                  List<String> cleared =
                      Generated.isSound(after) ? Generated.cleared(before, after) : List.of();
                  if (!cleared.isEmpty() && Generated.cleared(after, before).isEmpty()) {
                    unseen.add(value + " " + value.number() + " " + slip + " clears " + cleared);
                  }
                });
      }
    }
    assertThat(unseen).isEmpty();
  }
}
