package org.volute.manual.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.volute.engine.Evaluation;
import org.volute.fixtures.Fixtures;
import org.volute.standard.dsl.load.CheckedStandard;
import org.volute.standard.dsl.source.StandardFolder;

/**
 * Does what the blocks of a page say, from the top, in a folder with a copy of the examples.
 *
 * <ul>
 *   <li>{@code sh}: each line is run. It must exit 0, or as a comment such as "# exits 1" says.
 *   <li>{@code text}: whole lines that the last command printed. Three dots skip some.
 *   <li>{@code lift}: a design that must load. With {@code file=NAME} it is saved.
 *   <li>{@code standard file=NAME}: more lines for a standard, which must then load.
 *   <li>{@code csv file=NAME} or {@code json file=NAME}: a sheet or a map layer, which is saved.
 *   <li>{@code diff file=NAME}: a change to a design.
 * </ul>
 *
 * <p>Anything else fails, unless {@link NotRun} lists it.
 */
final class Reader {
  private static final Pattern EXITS = Pattern.compile("#.*\\bexits (\\d)");

  private final Page page;
  private final Path folder;
  private Optional<Run> last = Optional.empty();

  private Reader(Page page, Path folder) {
    this.page = page;
    this.folder = folder;
  }

  static void follow(Page page, Path folder) throws IOException {
    Path examples = Files.createDirectories(folder.resolve("examples"));
    try (Stream<Path> files = Files.list(Fixtures.EXAMPLES)) {
      for (Path file : files.toList()) {
        Files.copy(file, examples.resolve(file.getFileName()));
      }
    }
    Reader reader = new Reader(page, folder);
    for (Page.Block block : page.blocks()) {
      if (!NotRun.lists(page, block.language())) {
        reader.follow(block, page.name() + ":" + block.line());
      }
    }
  }

  /** A line of a shell without its comment. */
  static String command(String line) {
    return line.replaceAll("(^| )#.*", "").strip();
  }

  private void follow(Page.Block block, String where) throws IOException {
    switch (block.language()) {
      case "sh" -> block.lines().forEach(line -> run(line, where));
      case "text" -> compare(block.lines(), where);
      case "lift" ->
          load(block.file().isEmpty() ? "snippet.lift" : block.file(), block.text(), where);
      case "standard" -> extend(block, where);
      case "csv", "json" -> Files.writeString(folder.resolve(block.file()), block.text());
      case "diff" -> change(block, where);
      default ->
          throw new AssertionError(where + ": no test covers this block; see Reader and NotRun");
    }
  }

  private void run(String line, String where) {
    String command = command(line);
    last = Optional.empty();
    if (command.isEmpty() || NotRun.lists(page, command)) {
      return;
    }
    assertThat(command)
        .as("%s: no test covers this command; see Reader and NotRun", where)
        .matches("(\\./)?volute [\\w ./=:-]+");
    Run run = Run.in(folder, Fixtures.contributions(), command);
    Matcher exits = EXITS.matcher(line);
    assertThat(run.exit())
        .as("%s: the exit code of %s, which printed:%n%s", where, command, run.output())
        .isEqualTo(exits.find() ? Integer.parseInt(exits.group(1)) : 0);
    last = Optional.of(run);
  }

  private void compare(List<String> quoted, String where) {
    String output =
        last.orElseThrow(() -> new AssertionError(where + ": no command printed this")).output();
    String rest = "\n" + output;
    for (String part : String.join("\n", quoted).split("(?m)^ *\\.\\.\\.$")) {
      String lines = "\n" + part.replaceAll("^\n+|\n+$", "") + "\n";
      if (!part.isBlank()) {
        assertThat(rest)
            .withFailMessage(
                "%s: if this is meant, update the quoted output.%nQuoted:%sPrinted:%s",
                where, lines, rest)
            .contains(lines);
        rest = rest.substring(rest.indexOf(lines) + lines.length() - 1);
      }
    }
  }

  private void change(Page.Block diff, String where) throws IOException {
    String text = Files.readString(folder.resolve(diff.file()));
    String before = without('+', diff);
    assertThat(text).as("%s: the lines to change", where).containsOnlyOnce(before);
    load(diff.file(), text.replace(before, without('-', diff)), where);
  }

  private static String without(char sign, Page.Block diff) {
    return diff.lines().stream()
        .filter(line -> line.indexOf(sign) != 0)
        .map(line -> line.substring(Math.min(1, line.length())) + "\n")
        .collect(joining());
  }

  private void extend(Page.Block block, String where) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve(block.file()),
            block.text(),
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
    assertThat(
            CheckedStandard.of(StandardFolder.standardOf(file), Fixtures.engine().packs()).errors())
        .as(where)
        .isEmpty();
  }

  private void load(String name, String text, String where) throws IOException {
    Evaluation evaluation =
        Fixtures.engine().evaluate(Files.writeString(folder.resolve(name), text), text);
    assertThat(evaluation.hasErrors())
        .as("%s: errors in %s", where, evaluation.diagnostics())
        .isFalse();
  }
}
