package org.volute.manual.tests;

import static org.volute.manual.tests.Markdown.code;
import static org.volute.manual.tests.Markdown.codes;
import static org.volute.manual.tests.Markdown.plain;

import java.util.List;
import java.util.stream.Stream;
import org.volute.cli.internal.VoluteCommand;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The reference of the commands and their options, from the parser's own model. */
final class CommandsPage {
  private static final List<String> HEADER = List.of("Argument", "Meaning");

  private CommandsPage() {}

  static String text() {
    CommandSpec volute = VoluteCommand.description();
    Markdown page =
        new Markdown("Command reference", "the commands' annotations")
            .paragraph(
                "`volute COMMAND --help` prints the same. [Commands](../commands.md) explains the output.")
            .table(
                List.of("Command", "Does"),
                below(volute)
                    .map(each -> List.of(Markdown.link(each.qualifiedName()), description(each))))
            .heading(2, "General options")
            .paragraph("Every command takes these, but for `--version`, which stands alone.")
            .table(HEADER, volute.options().stream().map(CommandsPage::row))
            .heading(2, "Exit codes")
            .table(
                List.of("Code", "Meaning"),
                volute.usageMessage().exitCodeList().entrySet().stream()
                    .map(each -> List.of(each.getKey(), each.getValue())));
    below(volute)
        .forEach(
            command -> {
              List<ArgSpec> own =
                  Stream.<ArgSpec>concat(
                          command.positionalParameters().stream(), command.options().stream())
                      .filter(each -> !each.inherited() && !each.hidden())
                      .toList();
              page.heading(2, command.qualifiedName())
                  .table(HEADER, own.stream().map(CommandsPage::row));
              if (own.isEmpty()) {
                page.paragraph("It has no options of its own.");
              }
            });
    return page.toString();
  }

  private static Stream<CommandSpec> below(CommandSpec command) {
    return command.subcommands().values().stream()
        .map(CommandLine::getCommandSpec)
        .flatMap(each -> Stream.concat(Stream.of(each), below(each)));
  }

  private static String description(CommandSpec command) {
    return plain(String.join(" ", command.usageMessage().description()));
  }

  private static List<String> row(ArgSpec argument) {
    String written;
    if (argument instanceof OptionSpec option) {
      String value = option.arity().max() == 0 ? "" : " " + option.paramLabel();
      written = codes(Stream.of(option.names()).map(name -> name + value));
    } else {
      written =
          code(
              argument.arity().min() == 0
                  ? "[" + argument.paramLabel() + "]"
                  : argument.paramLabel());
    }
    return List.of(
        written + (argument.isMultiValue() ? " (repeats)" : ""),
        plain(String.join(" ", argument.description())));
  }
}
