package org.volute.cli.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackOptionsTest {
  @TempDir Path folder;

  private Path jar(String needs, String plugin) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest
        .getMainAttributes()
        .putValue("Require-Bundle", "org.volute.rules;bundle-version=\"" + needs + "\"");
    Path file = folder.resolve("acme.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file), manifest)) {
      out.putNextEntry(new JarEntry("plugin.xml"));
      out.write(
          ("<plugin><extension point=\"org.volute.rules.packs\">"
                  + plugin
                  + "</extension></plugin>")
              .getBytes(UTF_8));
    }
    return file;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[1.7,2) | <pack id='acme' class='a.B'/> | 'acme' in .* needs version 1.7 of the API",
        "1.0 | <pack id='acme' class='a.B'/> | 'acme' in .*ClassNotFoundException: a.B",
        "1.0 | <pack id='acme' class='java.lang.Object'/> | does not implement",
        "1.0 | <pack | plugin.xml cannot be read",
        "1.0 | <other/> | no plugin.xml that declares a pack"
      })
  void aPackThatDoesNotLoadIsNamedAndTheRestRun(String needs, String plugin, String cause)
      throws IOException {
    Run run = Run.of("check", "--pack", jar(needs, plugin), Run.example("cedar-run"));
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("acme.jar").containsPattern(cause);
    assertThat(run.out()).contains("0 fail");
  }

  @Test
  void everyJarIsTriedWhereverItsOptionStands() {
    Run run =
        Run.of("--pack", "one.jar", "rules", "--pack", Run.example("pumps"), "--pack", "two.jar");
    assertThat(run.err().lines())
        .satisfiesExactly(
            first -> assertThat(first).contains("one.jar", "no such file"),
            second -> assertThat(second).contains("not a jar"),
            third -> assertThat(third).contains("two.jar"));
  }

  @Test
  void aNewPackNeverGoesOverOtherFiles() throws IOException {
    Path kept = Files.writeString(folder.resolve("pom.xml"), "mine");
    assertThat(Run.of("new", "pack", folder, "--id", "acme").err())
        .contains("will not be overwritten");
    assertThat(Run.of("new", "pack", folder.resolve("owasso")).err()).contains("is taken");
    assertThat(kept).hasContent("mine");
  }

  @Test
  void completionKnowsTheCommandsAndTheirValues() {
    assertThat(Run.of("completion").out())
        .contains("_picocli_volute_report", "--watch", "\"sarif\"");
  }
}
