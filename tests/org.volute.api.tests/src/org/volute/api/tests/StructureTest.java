package org.volute.api.tests;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the bundles and packages to the layout that docs/architecture.md describes. */
class StructureTest {
  private static final String BUNDLES = "org.volute.api.tests.Bundle#all";

  /** What each bundle may require of the others. */
  private static final Map<String, String> ALLOWED =
      Map.ofEntries(
          entry("hydraulics", ""),
          entry("model", "hydraulics"),
          entry("dsl", "hydraulics model"),
          entry("analysis", "hydraulics model"),
          entry("rules", "analysis"),
          entry("standard.dsl", "dsl rules"),
          entry("standards", "rules standard.dsl"),
          entry("presentation", "rules"),
          entry("engine", "dsl rules standard.dsl"),
          entry("testkit", "engine rules standard.dsl"),
          entry("dsl.ide", "dsl rules standard.dsl engine presentation"),
          entry("report", "dsl rules engine presentation"),
          entry("exchange", "dsl analysis engine presentation"),
          entry("sizing", "dsl rules engine"),
          entry("cli", "dsl dsl.ide rules standard.dsl engine presentation report exchange sizing"),
          entry("ui", "dsl dsl.ide rules standard.dsl engine presentation report exchange sizing"));

  /** Each package of {@code analysis.internal} uses only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "input pipe pump station steady lowpressure gravity simulation surge assembly"
              .split(" "));

  private static final int MOST_CLASSES = 25;

  /** Promised packages that cannot be split, and may not grow. */
  private static final Map<String, Integer> OVERSIZED =
      Map.of("org.volute.rules", 31, "org.volute.analysis.results", 27);

  @ParameterizedTest
  @MethodSource(BUNDLES)
  void aBundleRequiresOnlyWhatComesBeforeIt(Bundle bundle) {
    String name = bundle.name().replaceAll("^org\\.volute\\.|(?<=standards)\\..*", "");
    List<String> allowed = List.of(ALLOWED.get(name).split(" "));
    for (String header : List.of("Require-Bundle", "Import-Package")) {
      for (ManifestElement clause : bundle.header(header)) {
        String need = clause.getValue();
        if (need.startsWith("org.volute.")) {
          assertThat(allowed).contains(need.replace("org.volute.", ""));
          assertThat(clause.getAttribute("bundle-version"))
              .as("the range of " + need)
              .isEqualTo("[" + new Bundle(need).version() + ",2.0.0)");
        }
        assertThat(need)
            .doesNotMatch(name.equals("ui") ? "" : "org\\.eclipse\\.(swt|ui|jface).*")
            .doesNotMatch(name.equals("report") ? "" : "org\\.apache\\.(pdfbox|fontbox).*")
            .doesNotMatch(name.matches("hydraulics|standards") ? "org\\.eclipse\\..*" : "");
      }
    }
  }

  @ParameterizedTest
  @MethodSource(BUNDLES)
  void internalPackagesStayInTheirBundle(Bundle bundle) {
    assertThat(bundle.header("Export-Package"))
        .filteredOn(export -> export.getValue().contains(".internal"))
        .allMatch(export -> export.getDirective("x-friends") == null, "has no friends")
        .allMatch(export -> export.getDirective("x-internal") != null, "is x-internal");
    assertThat(usedOfOtherBundles(bundle))
        .filteredOn(used -> !used.startsWith(bundle.name() + ".parser.")) // its generated parser
        .noneMatch(used -> used.contains(".internal"));
  }

  @ParameterizedTest
  @MethodSource(BUNDLES)
  void aPackUsesOnlyTheApiAndOnlyAPackNamesAJurisdiction(Bundle bundle) {
    if (bundle.name().contains(".standards.")) {
      assertThat(usedOfOtherBundles(bundle)).isSubsetOf(Bundle.apiPackages());
    } else {
      assertThat(bundle.sources())
          .noneMatch(
              file ->
                  Baseline.read(file).matches("(?is).*(fort.?wayne|owasso|san.?diego|washoe).*"));
    }
  }

  @Test
  void eachLayerOfTheAnalysisUsesOnlyThoseBeforeIt() {
    String internal = "org.volute.analysis.internal.";
    Map<String, List<Path>> packages = new Bundle("org.volute.analysis").packages();
    List<String> order = LAYERS.stream().map(layer -> internal + layer).toList();
    assertThat(packages.keySet())
        .filteredOn(name -> name.contains(".internal"))
        .containsExactlyInAnyOrderElementsOf(order);
    List<String> wrong = new ArrayList<>();
    for (int layer = 0; layer < order.size(); layer++) {
      for (Path file : packages.get(order.get(layer))) {
        used(file)
            .filter(order.subList(layer + 1, order.size())::contains)
            .forEach(later -> wrong.add(file.getFileName() + " uses " + later));
      }
    }
    assertThat(wrong).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(BUNDLES)
  void eachPackageIsSmallAndSaysInTwoSentencesWhatBelongsThere(Bundle bundle) {
    List<String> wrong = new ArrayList<>();
    bundle
        .packages()
        .forEach(
            (name, files) -> {
              Path info = files.getFirst().resolveSibling("package-info.java");
              if (!files.contains(info) || sentences(Baseline.read(info)) != 2) {
                wrong.add(name + " needs a package-info.java of two sentences");
              }
              if (files.size() - 1 > OVERSIZED.getOrDefault(name, MOST_CLASSES)) {
                wrong.add(name + " has " + (files.size() - 1) + " classes");
              }
            });
    assertThat(wrong).isEmpty();
  }

  /** Counts the periods of the first Javadoc comment that a capital, a tag or the end follows. */
  private static long sentences(String source) {
    String comment = Baseline.matches("(?s)/\\*\\*(.*?)\\*/", source).findFirst().orElse("");
    return Baseline.matches("(\\.)(?:[\\s*]+[A-Z{<]|[\\s*]*$)", comment).count();
  }

  private static List<String> usedOfOtherBundles(Bundle bundle) {
    List<String> used =
        new ArrayList<>(bundle.sources().stream().flatMap(StructureTest::used).distinct().toList());
    used.removeAll(bundle.packages().keySet());
    return used;
  }

  /** Volute's packages whose types a file imports or names in full. */
  private static Stream<String> used(Path file) {
    return Baseline.matches("(?<!\")(org\\.volute[a-z0-9.]*)\\.[A-Z]", Baseline.read(file));
  }
}
