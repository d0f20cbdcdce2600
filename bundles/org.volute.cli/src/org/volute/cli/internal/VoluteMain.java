package org.volute.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.apache.log4j.Level;
import org.apache.log4j.LogManager;
import org.volute.cli.internal.output.Terminal;
import org.volute.engine.Engine;
import org.volute.rules.packs.ClassPathPacks;

/** The entry point of the {@code volute} command. */
public final class VoluteMain {
  private VoluteMain() {}

  /** Runs one command, and exits with its code. */
  public static void main(String[] arguments) {
    System.exit(run(arguments));
  }

  /** Sets up the process, runs one command, and returns its exit code. */
  static int run(String... arguments) {
    Locale.setDefault(Locale.ROOT);
    // Problems reach the user as diagnostics; the libraries' own logs would only repeat them.
    System.setProperty("log4j.defaultInitOverride", "true");
    LogManager.getLoggerRepository().setThreshold(Level.OFF);
    System.setProperty("org.apache.commons.logging.Log", "org.apache.commons.logging.impl.NoOpLog");
    // Without this, Commons Logging would start POI's Log4j, which complains that it is not set up.
    System.setProperty(
        "org.apache.commons.logging.LogFactory", "org.apache.commons.logging.impl.LogFactoryImpl");
    System.setProperty("java.awt.headless", "true");
    if (arguments.length > 1 && !arguments[0].equals("workbench")) {
      Engine.warmUp();
    }
    System.setOut(System.err); // what a pack prints must not spoil the results
    Terminal terminal =
        new Terminal(
            writer(FileDescriptor.out),
            writer(FileDescriptor.err),
            Boolean.getBoolean("volute.terminal") && System.getenv("NO_COLOR") == null);
    return VoluteCommand.run(
        terminal, () -> ClassPathPacks.find(VoluteMain.class.getClassLoader()), arguments);
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
  }
}
