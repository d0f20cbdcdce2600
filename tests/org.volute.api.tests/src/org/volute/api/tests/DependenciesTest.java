package org.volute.api.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DependenciesTest {
  /** What each bundle may require of the others. Data flows from the first to the last. */
  private static final Map<String, String> ALLOWED =
      Map.ofEntries(
          Map.entry("hydraulics", ""),
          Map.entry("model", "hydraulics"),
          Map.entry("dsl", "hydraulics model"),
          Map.entry("analysis", "hydraulics model"),
          Map.entry("rules", "analysis"),
          Map.entry("standards", "rules"),
          Map.entry("engine", "dsl rules"),
          Map.entry("testkit", "engine rules"),
          Map.entry("dsl.ide", "dsl rules engine"),
          Map.entry("report", "dsl rules engine"),
          Map.entry("exchange", "dsl analysis engine"),
          Map.entry("sizing", "dsl dsl.ide rules engine"),
          Map.entry("cli", "dsl dsl.ide rules engine report exchange sizing"),
          Map.entry("ui", "dsl dsl.ide rules engine report exchange sizing"));

  static List<String> bundles() throws IOException {
    return Bundles.names();
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void dependsOnlyOnWhatComesBeforeIt(String bundle) throws IOException {
    String name = bundle.replace("org.volute.", "").replaceFirst("^standards\\..*", "standards");
    List<String> needs =
        Stream.concat(
                Bundles.header(bundle, "Require-Bundle").stream(),
                Bundles.header(bundle, "Import-Package").stream())
            .map(clause -> clause.split(";")[0])
            .toList();
    assertThat(
            needs.stream()
                .filter(need -> need.startsWith("org.volute."))
                .map(need -> need.replace("org.volute.", "")))
        .isSubsetOf(ALLOWED.get(name).split(" "));
    assertThat(needs)
        .noneMatch(need -> !name.equals("ui") && need.matches("org\\.eclipse\\.(swt|ui|jface).*"));
    assertThat(needs)
        .noneMatch(need -> name.matches("hydraulics|standards") && need.startsWith("org.eclipse."));
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void onlyAPackNamesAJurisdictionAndItUsesOnlyTheApi(String bundle) throws IOException {
    String forbidden =
        bundle.contains(".standards.")
            ? "import (static )?org\\.volute\\.(?!standards)\\S*\\.(internal|findings|charts|lift)\\."
            : "(?i)fort.?wayne|owasso|san.?diego|washoe";
    for (Path source :
        Bundles.sources(Bundles.FOLDER.resolve(bundle + "/src"), Integer.MAX_VALUE)) {
      assertThat(Pattern.compile(forbidden).matcher(Files.readString(source)).find())
          .as(source.toString())
          .isFalse();
    }
  }
}
