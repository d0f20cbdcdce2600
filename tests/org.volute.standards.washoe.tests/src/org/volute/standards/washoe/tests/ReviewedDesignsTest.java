package org.volute.standards.washoe.tests;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.volute.fixtures.ReviewedDesign;

class ReviewedDesignsTest {
  static List<ReviewedDesign> designs() throws IOException {
    return ReviewedDesign.of("org.volute.standards.washoe.tests");
  }

  @ParameterizedTest
  @MethodSource("designs")
  void findsWhatAPlanReviewerWould(ReviewedDesign design) {
    assertThatCode(design::verify).doesNotThrowAnyException();
  }
}
