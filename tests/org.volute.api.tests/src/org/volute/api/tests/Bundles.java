package org.volute.api.tests;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.volute.fixtures.Fixtures;

/** The manifests in the checkout. */
final class Bundles {
  static final Path FOLDER = Fixtures.ROOT.resolve("bundles");

  private Bundles() {}

  static List<String> names() throws IOException {
    try (Stream<Path> folders = Files.list(FOLDER)) {
      return folders
          .map(folder -> folder.getFileName().toString())
          .filter(name -> name.startsWith("org.volute."))
          .sorted()
          .toList();
    }
  }

  /** The clauses of a header. */
  static List<String> header(String bundle, String name) throws IOException {
    try (InputStream in = Files.newInputStream(FOLDER.resolve(bundle + "/META-INF/MANIFEST.MF"))) {
      return Stream.ofNullable(new Manifest(in).getMainAttributes().getValue(name))
          .flatMap(value -> Stream.of(value.replaceAll("\"[^\"]*\"", "").split(",")))
          .map(String::strip)
          .toList();
    }
  }

  static List<Path> sources(Path folder, int depth) throws IOException {
    try (Stream<Path> files = Files.walk(folder, depth)) {
      return files
          .filter(file -> file.toString().endsWith(".java") && !file.endsWith("package-info.java"))
          .sorted()
          .toList();
    }
  }
}
