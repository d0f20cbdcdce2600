package org.volute.manual.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every command and snippet of the manual. */
class BlocksTest {
  static List<Page> pages() throws IOException {
    return Page.all().stream().filter(page -> !page.blocks().isEmpty()).toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void aPageWorksAsWritten(Page page, @TempDir Path folder) {
    assertThatCode(() -> Reader.follow(page, folder)).doesNotThrowAnyException();
  }

  @Test
  void allThatIsExcusedIsStillInTheManual() throws IOException {
    for (NotRun each : NotRun.ALL) {
      assertThat(
              Page.read(each.page()).blocks().stream()
                  .flatMap(
                      block ->
                          Stream.concat(
                              Stream.of(block.language()),
                              block.lines().stream().map(Reader::command))))
          .as("%s (%s)", each.page(), each.reason())
          .contains(each.what());
    }
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        Arguments.of("~~~\nvolute rules\n~~~", "no test covers this block"),
        Arguments.of("~~~sh\nmake\n~~~", "no test covers this command"),
        Arguments.of("~~~sh\nvolute check examples/flawed.lift\n~~~", "the exit code"),
        Arguments.of("~~~sh\nvolute --version\n~~~\n~~~text\nVolute\n~~~", "the quoted output"),
        Arguments.of("~~~text\nVolute\n~~~", "no command printed this"),
        Arguments.of("~~~lift\npump P { motor 3 ft }\n~~~", "errors in"),
        Arguments.of("~~~diff file=examples/pumps.lift\n-pump P {\n~~~", "the lines to change"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeInAPageIsFound(String text, String complaint, @TempDir Path folder) {
    assertThatThrownBy(() -> Reader.follow(Page.parse("page.md", text), folder))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(complaint);
  }
}
