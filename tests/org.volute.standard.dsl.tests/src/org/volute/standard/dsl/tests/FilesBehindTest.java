package org.volute.standard.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.volute.rules.packs.InstalledPacks;
import org.volute.standard.dsl.load.CheckedStandard;
import org.volute.standard.dsl.source.StandardSource;

/** The standards whose files a report lists with their checksums. */
class FilesBehindTest {
  private final InstalledPacks packs =
      Written.loaded(
          "standard lake \"Lake\"",
          "standard lake-county \"Lake County\"",
          "standard namesake \"Lake County\"",
          "standard town \"Town\" extends lake-county");

  private List<String> behind(String... ids) {
    return CheckedStandard.filesBehind(packs.together(List.of(ids)).orElseThrow(), packs).stream()
        .map(StandardSource::id)
        .toList();
  }

  @Test
  void aStandardIsNotTakenForAnotherWhoseTitleContainsItsOwn() {
    assertThat(behind("lake")).containsExactly("lake");
    assertThat(behind("lake-county")).containsExactly("lake-county");
    assertThat(behind("namesake")).containsExactly("namesake");
  }

  @Test
  void thoseThatItExtendsOrIsNamedWithAreBehindIt() {
    assertThat(behind("town")).containsExactly("lake-county", "town");
    assertThat(behind("lake", "town")).containsExactly("lake", "lake-county", "town");
  }
}
