package org.volute.standards.washoe.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.util.List;
import java.util.ArrayList;
import java.util.Map;
import java.util.TreeMap;
import java.util.Random;
import java.util.Set;
import java.util.EnumSet;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.volute.fixtures.ReviewedDesign;
import org.volute.fixtures.Fixtures;
import org.volute.engine.Evaluation;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;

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
