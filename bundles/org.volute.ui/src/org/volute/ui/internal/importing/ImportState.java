package org.volute.ui.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.volute.dsl.edit.DesignMerge;
import org.volute.dsl.sheet.ColumnChoice;
import org.volute.exchange.ImportPreview;
import org.volute.exchange.ImportRequest;
import org.volute.exchange.ImportRequest.Contents;
import org.volute.exchange.SourceFormat;
import org.volute.ui.internal.session.DesignSession;

/**
 * The user's choices, and their outcome. Each change starts a trial in the background, and abandons
 * the one before. Use it on the UI thread.
 */
final class ImportState {
  private static final int TYPING_PAUSE_MS = 250;
  private static final DoubleConsumer UNWATCHED = done -> {};

  final List<Path> files;
  final SourceFormat format;
  final Optional<DesignSession> design;

  private final Display display = Display.getCurrent();
  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(
          Thread.ofPlatform().name("Volute import").daemon().factory());
  private final ImportTrial trial;
  private final AtomicInteger newest = new AtomicInteger();
  private final List<Runnable> listeners = new ArrayList<>();
  private final Map<String, ColumnChoice> columns = new LinkedHashMap<>();
  private final Map<ImportOption, String> options = new EnumMap<>(ImportOption.class);
  private Optional<Contents> contents = Optional.empty();
  private Optional<String> sheet = Optional.empty();
  private Optional<DesignMerge.Slot> slot = Optional.empty();
  private Optional<String> newFile;
  private Optional<ImportTrial.OpenDesign> tried = Optional.empty();
  private Outcome outcome = Outcome.refused("");
  private boolean busy;
  private boolean stopped;
  private int percent;

  ImportState(List<Path> files, SourceFormat format, Optional<DesignSession> design) {
    this.files = files;
    this.format = format;
    this.design = design;
    trial = new ImportTrial(format);
    newFile = design.isPresent() ? Optional.empty() : Optional.of(suggestedFile());
  }

  String suggestedFile() {
    Path source = files.getFirst().toAbsolutePath();
    return source.resolveSibling(ImportRequest.of(source).name() + ".lift").toString();
  }

  void listen(Runnable listener) {
    listeners.add(listener);
  }

  /** The latest outcome, which is out of date while a trial is under way. */
  Outcome outcome() {
    return outcome;
  }

  boolean isBusy() {
    return busy;
  }

  boolean isStopped() {
    return stopped;
  }

  int percent() {
    return percent;
  }

  boolean canFinish() {
    return !busy && outcome.refusal().isEmpty();
  }

  /** Whether the open design's text is still the one for which the edits were made. */
  boolean isCurrent() {
    return tried.equals(openDesign());
  }

  private Optional<ImportTrial.OpenDesign> openDesign() {
    return design.map(
        session -> new ImportTrial.OpenDesign(session.file(), session.document().get()));
  }

  ImportChoices choices() {
    List<ColumnChoice> chosen = new ArrayList<>(columns.values());
    entries(ImportOption.MEANINGS)
        .forEach(entry -> ColumnChoice.parse(entry).ifPresent(chosen::add));
    return new ImportChoices(
        new ImportRequest(
            files,
            contents,
            sheet,
            option(ImportOption.MATERIAL),
            List.copyOf(chosen),
            option(ImportOption.DRAINS_TO),
            entries(ImportOption.ONLY),
            option(ImportOption.COORDINATE_SYSTEM),
            UNWATCHED),
        slot,
        newFile);
  }

  /** Whether an option bears on the file, as far as it is known what the file holds. */
  boolean offers(ImportOption option) {
    return option.appliesTo(format, contents.or(() -> outcome.grid().map(ImportPreview::contents)));
  }

  private Optional<String> option(ImportOption option) {
    return Optional.of(options.getOrDefault(option, "").strip())
        .filter(text -> !text.isEmpty() && offers(option));
  }

  private List<String> entries(ImportOption option) {
    return Stream.of(option(option).orElse("").split(";"))
        .map(String::strip)
        .filter(entry -> !entry.isEmpty())
        .toList();
  }

  Optional<ColumnChoice> choiceFor(String column) {
    return Optional.ofNullable(columns.get(column));
  }

  void choose(ColumnChoice choice) {
    // The meanings on offer are those of one kind of table, so the kind must no longer change.
    if (format == SourceFormat.SHEET) {
      contents = contents.or(() -> outcome.grid().map(ImportPreview::contents));
    }
    columns.put(choice.heading(), choice);
    restart();
  }

  void chooseContents(Optional<Contents> kind) {
    contents = kind;
    forgetColumns();
  }

  void chooseSheet(Optional<String> name) {
    sheet = name;
    if (format == SourceFormat.SHEET) {
      columns.clear();
    }
    restart();
  }

  void forgetColumns() {
    columns.clear();
    restart();
  }

  void type(ImportOption option, String text) {
    options.put(option, text);
    restart(TYPING_PAUSE_MS);
  }

  void intoDesign(Optional<DesignMerge.Slot> chosen) {
    slot = chosen;
    newFile = Optional.empty();
    restart();
  }

  void intoFile(String name) {
    newFile = Optional.of(name);
    restart(TYPING_PAUSE_MS);
  }

  void restart() {
    restart(0);
  }

  private void restart(int delayMs) {
    int number = newest.incrementAndGet();
    Optional<String> unread =
        entries(ImportOption.MEANINGS).stream()
            .filter(entry -> ColumnChoice.parse(entry).isEmpty())
            .findFirst();
    stopped = false;
    if (unread.isPresent()) {
      accept(
          Outcome.refused(
              "'"
                  + unread.get()
                  + "' cannot be read. Write a name and its meaning, such as EG=ground."));
      return;
    }
    ImportChoices choices = choices();
    Optional<ImportTrial.OpenDesign> open = openDesign();
    tried = open;
    busy = true;
    percent = 0;
    listeners.forEach(Runnable::run);
    worker.schedule(() -> work(number, choices, open), delayMs, TimeUnit.MILLISECONDS);
  }

  private void work(int number, ImportChoices choices, Optional<ImportTrial.OpenDesign> open) {
    AtomicInteger shown = new AtomicInteger();
    DoubleConsumer progress =
        done -> {
          if (newest.get() != number) {
            throw new CancellationException();
          }
          int now = (int) (100 * done);
          if (shown.getAndSet(now) != now) {
            post(
                number,
                () -> {
                  percent = now;
                  listeners.forEach(Runnable::run);
                });
          }
        };
    try {
      progress.accept(0);
      Outcome result = trial.run(choices, open, progress);
      post(
          number,
          () -> {
            accept(result);
            // The file has turned out to hold something to which other options apply.
            if (!choices.equals(choices())) {
              restart();
            }
          });
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      if (!(e instanceof CancellationException)) {
        ILog.get().error("The import of " + files + " failed", e);
        post(
            number,
            () -> accept(Outcome.refused("The import stopped on an internal error (" + e + ").")));
      }
    }
  }

  private void post(int number, Runnable news) {
    if (newest.get() == number) {
      display.asyncExec(
          () -> {
            if (newest.get() == number) {
              news.run();
            }
          });
    }
  }

  private void accept(Outcome result) {
    outcome = result;
    busy = false;
    listeners.forEach(Runnable::run);
  }

  /** Abandons the trial that is under way. */
  void stop() {
    newest.incrementAndGet();
    stopped = true;
    accept(Outcome.refused(outcome.grid(), List.of(), outcome.slots(), "The reading was stopped."));
  }

  void close() {
    newest.incrementAndGet();
    worker.shutdown();
  }
}
