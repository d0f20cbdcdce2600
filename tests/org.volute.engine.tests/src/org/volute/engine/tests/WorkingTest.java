package org.volute.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;

/** The texts and the figures that every result is made of. */
class WorkingTest {
  private static Quantity fps(double value) {
    return Kind.VELOCITY.of(value, Unit.FOOT_PER_SECOND);
  }

  @Test
  void aNearMissIsPrintedWithDigitsEnoughToDiffer() {
    assertThat(Text.of("{} < {}", fps(1.99996), fps(2))).hasToString("1.99996 ft/s < 2 ft/s");
    assertThat(Text.of("It is {}.", fps(1.99996)).then(Text.of("{}", Text.of("Not {}.", fps(2)))))
        .hasToString("It is 1.99996 ft/s. Not 2 ft/s.");
  }

  @Test
  void whatAUserTypedIsNeverTakenForAHole() {
    Text inner = Text.of("Main {} runs at {}", "a{}b", fps(10));
    Text outer = Text.of("{}: {}; {}", "{", inner, Text.roundedUp(fps(10.001)));
    assertThat(outer.then(Text.of("{}", "{}")))
        .hasToString("{: Main a{}b runs at 10 ft/s; 10.01 ft/s {}");
    assertThat(inner.render(UnitSystem.SI)).isEqualTo("Main a{}b runs at 3.048 m/s");
  }

  @Test
  void aTemplateNeedsOneArgumentForEachHole() {
    assertThatIllegalArgumentException().isThrownBy(() -> Text.of("{} and {}", 1));
    assertThatIllegalArgumentException().isThrownBy(() -> Text.of("none", 1));
  }

  @Test
  void aTextKeepsWhatItsArgumentsSaidWhenItWasMade() {
    StringBuilder changing = new StringBuilder("first");
    Text text = Text.of("{}!", changing);
    changing.append(" and second");
    assertThat(text)
        .hasToString("first!")
        .isEqualTo(Text.of("{}!", "first"))
        .isNotEqualTo(Text.of("{}!", "other"));
  }

  /** The lists are on both sides of the length from which they are hashed and not searched. */
  @Test
  void aSumHasEachAssumptionOfItsTermsOnceAndInOrder() {
    Random random = new Random(3);
    for (int round = 0; round < 300; round++) {
      List<List<Text>> lists =
          IntStream.range(0, random.nextInt(6))
              .mapToObj(
                  i ->
                      random
                          .ints(random.nextInt(25), 0, 40)
                          .mapToObj(n -> Text.of("No. {}", n))
                          .toList())
              .toList();
      List<Figure> terms =
          lists.stream()
              .map(each -> Formula.of("Term", Kind.RATIO, "1").assuming(each).compute(() -> 1))
              .toList();
      assertThat(Formula.of("Sum", Kind.RATIO, "all").withAll(terms).sum().assumptions())
          .containsExactlyElementsOf(lists.stream().flatMap(List::stream).distinct().toList());
    }
  }
}
