package org.volute.hydraulics.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.volute.hydraulics.internal.pump.MonotoneCubic;

class MonotoneCubicTest {
  @Test
  void pointsOnAFallingParabolaGiveItBack() {
    MonotoneCubic curve =
        new MonotoneCubic(new double[] {100, 300, 500}, new double[] {97.5, 77.5, 37.5});
    for (double flow = 100; flow <= 500; flow += 7) {
      assertThat(curve.at(flow)).isCloseTo(100 - flow * flow / 4000, within(1e-9));
    }
    assertThatThrownBy(() -> curve.at(99)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void passesThroughItsPointsAndNeverOvershoots() {
    Random random = new Random(2);
    for (int trial = 0; trial < 300; trial++) {
      double[] xs = random.doubles(2 + random.nextInt(7), 0, 1000).sorted().toArray();
      double[] ys = random.doubles(xs.length, 0, 100).toArray();
      MonotoneCubic curve = new MonotoneCubic(xs, ys);
      for (int i = 1; i < xs.length; i++) {
        assertThat(curve.at(xs[i])).isEqualTo(ys[i]);
        double before = ys[i - 1];
        for (int step = 1; step <= 20; step++) {
          double next = curve.at(xs[i - 1] + (xs[i] - xs[i - 1]) * step / 20);
          assertThat((next - before) * Math.signum(ys[i] - ys[i - 1])).isGreaterThan(-1e-9);
          before = next;
        }
      }
    }
  }
}
