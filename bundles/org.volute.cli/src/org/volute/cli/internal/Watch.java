package org.volute.cli.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.volute.dsl.load.TextFile;

/**
 * Repeats a check whenever its files change. It polls, since a network drive may send no events.
 */
final class Watch {
  private static final Duration PERIOD = Duration.ofMillis(300);

  private final List<Path> paths;
  private final Map<Path, String> seen = new HashMap<>();

  Watch(List<Path> paths) {
    this.paths = paths;
  }

  /** Also watches the files that a design has read. */
  void add(Collection<Path> files) {
    files.forEach(file -> seen.computeIfAbsent(file, TextFile::stampOf));
  }

  /** Runs until the thread is interrupted, and returns how the last check ended. */
  Exit repeat(Supplier<Exit> check, Terminal terminal) {
    while (true) {
      List<Path> designs = designs();
      seen.clear();
      add(designs);
      Exit exit = Exit.BAD_INPUT;
      try {
        exit = check.get();
      } catch (UsageException e) {
        terminal.tell("volute: " + e.getMessage());
      }
      terminal.tell("Watching for changes. Press Ctrl+C to stop.");
      try {
        do {
          Thread.sleep(PERIOD);
        } while (designs().equals(designs)
            && seen.entrySet().stream()
                .allMatch(file -> TextFile.stampOf(file.getKey()).equals(file.getValue())));
      } catch (InterruptedException e) {
        return exit;
      }
      terminal.tell("");
    }
  }

  private List<Path> designs() {
    try {
      return DesignFiles.expand(paths);
    } catch (UsageException e) {
      return List.of(); // the check says why
    }
  }
}
