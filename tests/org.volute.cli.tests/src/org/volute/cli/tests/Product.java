package org.volute.cli.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.volute.fixtures.Fixtures;

/** The product that this build made. */
final class Product {
  static final Path HOME =
      Fixtures.ROOT.resolve("tests/org.volute.cli.tests/target/home").toAbsolutePath();

  private Product() {}

  /** Its errors go to err.txt in the folder. */
  static Process start(Path folder, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    try (Stream<Path> files =
        Files.walk(Fixtures.ROOT.resolve("releng/org.volute.product/target/products"))) {
      command.add(
          files
              .filter(file -> file.endsWith("volute") && Files.isRegularFile(file))
              .findFirst()
              .orElseThrow()
              .toString());
    }
    command.addAll(List.of(arguments));
    Path err = folder.resolve("err.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectError(err.toFile());
    builder.environment().remove("DISPLAY");
    // One home for all tests, since the first check in each prepares an archive of classes.
    builder.environment().put("VOLUTE_HOME", HOME.toString());
    builder.environment().put("VOLUTE_JAVA_OPTIONS", "-Duser.language=de -Duser.country=DE");
    return builder.start();
  }
}
