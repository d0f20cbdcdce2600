package org.volute.cli.internal;

import java.io.File;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.volute.cli.internal.output.ExitStatus;
import org.volute.cli.internal.output.Output;
import org.volute.cli.internal.output.Terminal;
import org.volute.cli.internal.output.UsageException;
import org.volute.engine.Engine;
import org.volute.engine.Evaluation;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.source.Place;
import org.volute.rules.Rule;
import org.volute.rules.packs.InstalledPack;
import org.volute.rules.packs.InstalledPacks;
import org.volute.rules.packs.PackContribution;
import org.volute.standard.dsl.load.FirmPacks;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/**
 * The top of the command line: it picks the command, and turns what is thrown into an exit code.
 */
@Command(
    name = "volute",
    description = "Calculates wastewater lift stations and checks them against a city's standard.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nRun 'volute COMMAND --help' for a command's options.",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Nothing fails",
      "1:A clause fails, or inputs contradict each other",
      "2:Bad input or usage",
      "3:An internal or plug-in error"
    })
public final class VoluteCommand {
  private static final List<Class<? extends Subcommand>> COMMANDS =
      List.of(
          CheckCommand.class,
          CalcCommand.class,
          RulesCommand.class,
          ReportCommand.class,
          DiffCommand.class,
          ExportCommand.class,
          ImportCommand.class,
          SimulateCommand.class,
          SurgeCommand.class,
          SizeCommand.class,
          AdoptCommand.class,
          NewCommand.class,
          FormatCommand.class,
          LspCommand.class,
          WorkbenchCommand.class,
          CompletionCommand.class);

  private final Terminal terminal;
  private final Supplier<List<PackContribution>> contributions;
  private final List<Path> jars = new ArrayList<>();

  /** The ids of the packs that were loaded with {@code --pack}. */
  private final Set<String> requestedPacks = new LinkedHashSet<>();

  private Optional<Engine> engine = Optional.empty();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Option(
      names = "--debug",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show the stack trace of an internal error.")
  boolean debug;

  /** Adds the paths of --pack. It is a setter, as picocli would restart a list at a subcommand. */
  @Option(
      names = "--pack",
      paramLabel = "PATH",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Also load this .standard file, this folder of them, or the pack in this jar.")
  void addJars(List<Path> named) {
    named.stream().filter(jar -> !jars.contains(jar)).forEach(jars::add);
  }

  List<Path> jars() {
    return jars;
  }

  private VoluteCommand(Terminal terminal, Supplier<List<PackContribution>> contributions) {
    this.terminal = terminal;
    this.contributions = contributions;
  }

  /** Runs one command with these packs, and returns its exit code. */
  public static int run(
      Terminal terminal, Supplier<List<PackContribution>> packs, String... arguments) {
    ExitStatus exit = new VoluteCommand(terminal, packs).run(arguments);
    if (terminal.out().checkError()) {
      terminal.tell("volute: The output could not be written in full.");
      exit = exit.or(ExitStatus.BAD_INPUT);
    }
    return exit.ordinal();
  }

  /** The model of every command and option. */
  public static CommandSpec description() {
    PrintWriter unused = new PrintWriter(Writer.nullWriter());
    return new VoluteCommand(new Terminal(unused, unused, false), List::of)
        .parser()
        .getCommandSpec();
  }

  /**
   * Adds only the command that the arguments name, since reading the annotations of all is slow.
   */
  private CommandLine parser(String... arguments) {
    String first = arguments.length > 0 ? arguments[0] : "";
    List<Class<? extends Subcommand>> named =
        COMMANDS.stream().filter(command -> nameOf(command).equals(first)).toList();
    CommandLine parser = new CommandLine(this);
    (named.isEmpty() ? COMMANDS : named).forEach(parser::addSubcommand);
    return parser;
  }

  private static String nameOf(Class<? extends Subcommand> command) {
    return Objects.requireNonNull(command.getAnnotation(Command.class)).name();
  }

  private ExitStatus run(String... arguments) {
    CommandLine parser =
        parser(arguments)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setUsageHelpWidth(100)
            .setUsageHelpLongOptionsMaxWidth(24);
    try {
      return dispatch(parser.parseArgs(arguments).asCommandLineList().getLast());
    } catch (CommandLine.ParameterException e) {
      terminal.tell("volute: " + e.getMessage());
      CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
      terminal.tell(
          "Run '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help' for usage.");
      return ExitStatus.BAD_INPUT;
    } catch (UsageException e) {
      terminal.tell("volute: " + e.getMessage());
      return ExitStatus.BAD_INPUT.or(packsExit());
    } catch (RuntimeException | Error e) {
      return crashed("volute", e);
    }
  }

  private ExitStatus dispatch(CommandLine chosen) {
    if (version) {
      terminal.out().println("Volute " + Engine.version());
      return ExitStatus.OK;
    }
    if (help) {
      chosen.usage(terminal.out(), CommandLine.Help.Ansi.OFF);
      return ExitStatus.OK;
    }
    if (chosen.getCommandSpec().userObject() instanceof Subcommand command) {
      return command.run(this).or(packsExit());
    }
    chosen.usage(terminal.err(), CommandLine.Help.Ansi.OFF);
    terminal.err().flush();
    return ExitStatus.BAD_INPUT;
  }

  /** Evaluates a file without advice, and prints its errors and warnings. */
  Evaluation evaluate(Path file, CommonOptions options, Output output) {
    return evaluate(engine().withoutAdvice(), file, options, output);
  }

  /** Evaluates a file with the given engine, and prints its errors and warnings. */
  Evaluation evaluate(Engine with, Path file, CommonOptions options, Output output) {
    Evaluation evaluation = with.evaluate(file, standard(options));
    output.protect(evaluation.design().files());
    warnOfUnusedPacks(evaluation);
    evaluation.diagnostics().stream()
        .filter(each -> each.severity() != Diagnostic.Severity.HINT)
        .forEach(terminal::tell);
    return evaluation;
  }

  private ExitStatus packsExit() {
    return engine.filter(loaded -> !loaded.packs().failures().isEmpty()).isPresent()
        ? ExitStatus.INTERNAL_ERROR
        : ExitStatus.OK;
  }

  /** Reports a fault in Volute itself. */
  ExitStatus crashed(String where, Throwable cause) {
    String hint = debug ? "" : ". Run with --debug for the stack trace.";
    terminal.tell(where + ": internal error: " + cause + hint);
    if (debug) {
      cause.printStackTrace(terminal.err());
      terminal.err().flush();
    }
    return ExitStatus.INTERNAL_ERROR;
  }

  Terminal terminal() {
    return terminal;
  }

  /** Loads the packs on first use, and names any that fail. */
  Engine engine() {
    if (engine.isEmpty()) {
      List<PackContribution> firms = FirmPacks.find(jars);
      firms.stream()
          .filter(pack -> jars.stream().anyMatch(path -> isFrom(pack, path)))
          .forEach(pack -> requestedPacks.add(pack.id()));
      List<PackContribution> all =
          Stream.concat(contributions.get().stream(), firms.stream()).toList();
      engine =
          Optional.of(
              new Engine(
                  all.stream().allMatch(VoluteCommand::isOurs)
                      ? InstalledPacks.onDemand(all)
                      : new InstalledPacks(all)));
      engine
          .get()
          .packs()
          .failures()
          .forEach(failure -> ("volute: " + failure).lines().forEach(terminal::tell));
    }
    return engine.get();
  }

  /** Has the packs loaded anew on their next use. */
  void forgetPacks() {
    engine = Optional.empty();
    requestedPacks.clear();
  }

  private static boolean isOurs(PackContribution pack) {
    return pack.origin().matches(".*/org\\.volute\\.standards\\.[^/]*/plugin\\.xml");
  }

  private static boolean isFrom(PackContribution pack, Path named) {
    return pack.origin().equals(named.toString())
        || pack.origin().startsWith(named + File.separator);
  }

  /** Warns of each pack that was passed but not run, since its silence would look like a pass. */
  void warnOfUnusedPacks(Evaluation evaluation) {
    if (evaluation.hasErrors() || evaluation.isLibrary()) {
      return;
    }
    List<Rule> run = evaluation.pack().map(InstalledPack::rules).orElse(List.of());
    String warning =
        "The pack '%1$s' is loaded, but not used. Add 'standard %1$s' to the project, or pass --standard %1$s.";
    for (String id : requestedPacks) {
      InstalledPack pack = engine().packs().byId().get(id);
      if (pack != null && !Set.copyOf(run).containsAll(pack.rules())) {
        terminal.tell(
            Diagnostic.warning(Place.startOf(evaluation.file().toString()), warning.formatted(id)));
      }
    }
  }

  /** The standards that the options name, combined into one pack. */
  Optional<InstalledPack> standard(CommonOptions options) {
    return Optional.of(options.standards.stream().distinct().map(this::pack).toList())
        .filter(named -> !named.isEmpty())
        .map(InstalledPack::together);
  }

  /** The installed pack with this id. */
  InstalledPack pack(String id) {
    InstalledPacks packs = engine().packs();
    return packs
        .find(id)
        .orElseGet(() -> lookUp(id, packs.byId(), "The standard %s is not installed."));
  }

  /** Finds what the user named. Otherwise, throws the complaint with a spelling suggestion. */
  static <T> T lookUp(String id, Map<String, T> known, String complaint) {
    if (!known.containsKey(id)) {
      String problem = complaint.formatted(Spelling.quote(id));
      throw new UsageException(
          Spelling.unknown(Place.startOf(""), problem, id, known.keySet()).message());
    }
    return Objects.requireNonNull(known.get(id));
  }
}
