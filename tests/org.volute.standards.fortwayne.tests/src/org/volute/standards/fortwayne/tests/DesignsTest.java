package org.volute.standards.fortwayne.tests;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.volute.fixtures.ReviewedDesign;

/** Whole designs, each with what a plan reviewer would find in it. */
class DesignsTest {
  static List<ReviewedDesign> designs() throws IOException {
    return ReviewedDesign.of("org.volute.standards.fortwayne.tests");
  }

  @ParameterizedTest
  @MethodSource("designs")
  void findsWhatAReviewerWould(ReviewedDesign design) {
    assertThatCode(design::verify).doesNotThrowAnyException();
  }
}
