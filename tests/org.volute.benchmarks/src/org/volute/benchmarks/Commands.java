package org.volute.benchmarks;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.volute.fixtures.Fixtures;
import org.volute.fixtures.Large;

/** Times whole processes of the built product. */
public final class Commands {
  private static final int RUNS = 7;
  private static final int FILES = 1000;

  private final Path volute;
  private final Path scratch;
  private final String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private final Path station = Fixtures.EXAMPLES.resolve("maple-ridge.lift");

  private Commands(Path product, Path scratch) {
    volute = product.resolve("volute");
    this.scratch = scratch;
  }

  /** Takes the product's folder, a scratch folder, and perhaps the folder of an empty workbench. */
  public static void main(String[] arguments) throws Exception {
    Commands commands = new Commands(Path.of(arguments[0]), Path.of(arguments[1]));
    commands.check();
    commands.scale("reaches", 200, Large::sewer);
    commands.scale("zones", 200, Large::network);
    commands.scale("profile points", 2000, Large::profile);
    commands.size();
    commands.workbench(Stream.of(arguments).skip(2).map(Path::of).findFirst());
  }

  private void check() throws Exception {
    Path bare = Path.of(Bare.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    double[] oneS =
        Clock.medians(
            RUNS,
            () -> Clock.run(volute, "check", station),
            () -> Clock.run(java, "-cp", bare, Bare.class.getName()));
    Clock.row(
        "A fresh `check` of one station",
        "22 x a bare JVM",
        "%.1f x: %.2f s against %.3f s",
        oneS[0] / oneS[1],
        oneS[0],
        oneS[1]);
    Path folder = Files.createDirectory(scratch.resolve("many"));
    for (int i = 0; i < FILES; i++) {
      Files.writeString(
          folder.resolve(i + ".lift"),
          Files.readString(station).replace("90,000", Integer.toString(80_000 + 10 * i)));
    }
    ProcessBuilder many = new ProcessBuilder(volute.toString(), "check", folder.toString());
    many.environment().put("VOLUTE_JAVA_OPTIONS", "-Xmx512m");
    double[] manyS =
        Clock.medians(3, () -> Clock.run(many), () -> Clock.run(volute, "check", station));
    Clock.row(
        "`check` of 1,000 such files, in a 512 MB heap",
        "8 x one",
        "%.1f x: %.1f s",
        manyS[0] / manyS[1],
        manyS[0]);
  }

  private void scale(String what, int count, IntFunction<String> design) throws Exception {
    Path small = Files.writeString(scratch.resolve("small.lift"), design.apply(count));
    Path large = Files.writeString(scratch.resolve("large.lift"), design.apply(10 * count));
    double[] timesS =
        Clock.medians(
            3, () -> Clock.run(volute, "check", large), () -> Clock.run(volute, "check", small));
    Clock.row(
        String.format(Locale.ROOT, "`check` of %,d %s", 10 * count, what),
        "12 x a tenth of them",
        "%.1f x: %.1f s",
        timesS[0] / timesS[1],
        timesS[0]);
  }

  private void size() throws Exception {
    Path design = Files.writeString(scratch.resolve("library.lift"), Large.sizing(200));
    Clock.row(
        "`size` with 200 pumps, 6 mains and 6 wells",
        "10 s",
        "%.1f s",
        Clock.medians(3, () -> Clock.run(volute, "size", design))[0]);
  }

  private void workbench(Optional<Path> empty) throws Exception {
    List<List<String>> commands =
        new ArrayList<>(List.of(List.of(volute.toString(), "workbench", station.toString())));
    for (Path product : empty.stream().toList()) {
      try (DirectoryStream<Path> launchers =
          Files.newDirectoryStream(
              product.resolve("plugins"), "org.eclipse.equinox.launcher_*.jar")) {
        commands.add(
            List.of(
                java,
                "-jar",
                launchers.iterator().next().toString(),
                "-nosplash",
                "-data",
                scratch.resolve("empty").toString()));
      }
    }
    openAndClose(commands.getFirst());
    double[] startS =
        Clock.medians(
            5,
            commands.stream()
                .<Clock.Work>map(
                    command ->
                        () ->
                            kill(
                                show(
                                    command,
                                    command == commands.getFirst()
                                        ? "maple-ridge"
                                        : "Probe|Eclipse")))
                .toArray(Clock.Work[]::new));
    Clock.row(
        "The workbench's start, to an editable file",
        "1.3 x an empty one",
        empty.isPresent()
            ? "%2$.2f x: %1$.1f s against %3$.1f s"
            : "%1$.1f s; no empty one was given",
        startS[0],
        startS[0] / startS[startS.length - 1],
        startS[startS.length - 1]);
  }

  /** As a user's first run would, this leaves the archive of classes. */
  private static void openAndClose(List<String> command) throws Exception {
    Process process = show(command, "maple-ridge");
    try {
      do {
        Clock.run("xdotool", "key", "alt+F4");
      } while (!process.waitFor(10, TimeUnit.SECONDS));
    } finally {
      kill(process);
    }
  }

  /** Returns once a window with that title is shown. */
  private static Process show(List<String> command, String title) throws Exception {
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    // It prints the ids of such windows, or an error if another closes while it looks.
    while (!Clock.run("xdotool", "search", "--onlyvisible", "--name", title).matches("[\\d\\s]+")) {
      if (process.waitFor(50, TimeUnit.MILLISECONDS)) {
        throw new IOException(command + " ended before its window opened");
      }
    }
    return process;
  }

  private static void kill(Process process) throws InterruptedException {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().waitFor();
  }
}
