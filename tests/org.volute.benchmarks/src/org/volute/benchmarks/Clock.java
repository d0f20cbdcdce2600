package org.volute.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Times work, and prints a row for each result. */
final class Clock {
  private static final PrintWriter OUT =
      new PrintWriter(new FileOutputStream(FileDescriptor.out), true, UTF_8);

  private Clock() {}

  /** Work that may fail. */
  interface Work {
    void run() throws Exception;
  }

  static double seconds(Work work) throws Exception {
    long began = System.nanoTime();
    work.run();
    return (System.nanoTime() - began) / 1e9;
  }

  /** The least time of some runs. The first ones warm the code up. */
  static double least(int runs, Work work) throws Exception {
    double leastS = Double.POSITIVE_INFINITY;
    for (int i = 0; i < runs; i++) {
      leastS = Math.min(leastS, seconds(work));
    }
    return leastS;
  }

  /**
   * The median time of each piece of work. They take turns, after one round that does not count.
   */
  static double[] medians(int runs, Work... works) throws Exception {
    double[][] times = new double[works.length][runs + 1];
    for (int run = 0; run <= runs; run++) {
      for (int i = 0; i < works.length; i++) {
        times[i][run] = seconds(works[i]);
      }
    }
    return Stream.of(times)
        .mapToDouble(each -> DoubleStream.of(each).skip(1).sorted().toArray()[runs / 2])
        .toArray();
  }

  /** What a program prints. It must exit with 0, or with 1 for a design that fails. */
  static String run(ProcessBuilder program) throws IOException, InterruptedException {
    Process process = program.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() > 1) {
      throw new IOException(program.command() + " failed: " + output);
    }
    return output.strip();
  }

  static String run(Object... command) throws IOException, InterruptedException {
    return run(new ProcessBuilder(Stream.of(command).map(Object::toString).toList()));
  }

  static void row(String work, String target, String format, Object... values) {
    OUT.println(
        "| " + work + " | " + target + " | " + String.format(Locale.ROOT, format, values) + " |");
  }
}
