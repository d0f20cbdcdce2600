package org.volute.report.internal.content;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;

import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.analysis.catalog.ResultSection;
import org.volute.analysis.catalog.ResultTable;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Origin;
import org.volute.analysis.working.Text;
import org.volute.dsl.load.DesignLoader;
import org.volute.engine.Evaluation;
import org.volute.hydraulics.text.Decimals;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.source.Place;
import org.volute.presentation.charts.Chart;
import org.volute.presentation.charts.ChartColor;
import org.volute.presentation.math.Equations;
import org.volute.presentation.tables.ResultColumn;
import org.volute.presentation.text.WorkingText;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Cell;

/** Numbers the steps of the calculation and the assumptions, so that each is written out once. */
final class StepNumbering {
  /** Values that are put in are shown more finely than results, so that those can be reproduced. */
  private static final int EXTRA_PLACES = 1;

  private static final List<Block.Column> STEP_COLUMNS =
      List.of(
          Block.Column.of("Step"),
          Block.Column.of("Quantity"),
          new Block.Column("Formula, and values put in", "", "Values put in", Block.Medium.ANY),
          Block.Column.of("Result"),
          Block.Column.of("Unit"),
          Block.Column.of("Clause"));

  final UnitSystem units;
  private final Path design;
  private final Map<String, String> fileNames = new HashMap<>();
  private final Map<Figure, Integer> steps = new IdentityHashMap<>();
  private final Map<List<Cell>, Integer> stepsByContent = new HashMap<>();
  private final Map<String, Integer> assumptions = new LinkedHashMap<>();
  private final List<Block.Row> pending = new ArrayList<>();

  StepNumbering(Evaluation evaluation, UnitSystem units) {
    this.units = units;
    design = DesignLoader.identity(evaluation.file());
  }

  /** A file's path from the design's folder, which stays the same when that folder moves. */
  static String nameOf(Path file, Path design) {
    return Objects.equals(file.getRoot(), design.getRoot())
        ? design.getParent().relativize(file).toString().replace('\\', '/')
        : file.getFileName().toString();
  }

  /** Such as "line 12", after the file's name if that is not the design's. */
  String where(Place place) {
    return fileNames.computeIfAbsent(
            place.file(),
            file ->
                Optional.of(DesignLoader.identity(Path.of(file)))
                    .filter(path -> !path.equals(design))
                    .map(path -> nameOf(path, design) + " ")
                    .orElse(""))
        + "line "
        + place.line();
  }

  /** Writes out, under a heading, each step toward these figures that is not written yet. */
  void work(String heading, List<Figure> figures) {
    int before = pending.size();
    Deque<Figure> open = new ArrayDeque<>(figures);
    while (!open.isEmpty()) {
      Figure figure = open.pop();
      if (awaitsStep(figure) && figure.origin() instanceof Origin.Derived derived) {
        List<Figure> needed = deciding(figure, derived).stream().filter(this::awaitsStep).toList();
        if (needed.isEmpty()) {
          add(figure, derived);
        } else {
          open.push(figure);
          needed.reversed().forEach(open::push);
        }
      }
    }
    if (pending.size() > before) {
      pending.add(before, Block.Row.heading(heading));
    }
  }

  /**
   * The terms to work out. If the figure is the least or the greatest of many, only that term is.
   */
  private static List<Figure> deciding(Figure figure, Origin.Derived derived) {
    List<Figure> terms = derived.terms().stream().map(Origin.Term::figure).toList();
    boolean alike =
        terms.size() > 2
            && derived.terms().stream()
                .allMatch(
                    term ->
                        term.symbol().isEmpty()
                            && term.figure().kind() == figure.kind()
                            && term.figure().si() != 0);
    return terms.stream()
        .filter(term -> alike && term.si() == figure.si())
        .findFirst()
        .map(List::of)
        .orElse(terms);
  }

  private boolean awaitsStep(Figure figure) {
    return figure.isKnown()
        && figure.origin() instanceof Origin.Derived
        && !steps.containsKey(figure);
  }

  private void add(Figure figure, Origin.Derived derived) {
    Equations.Outline outline = Equations.outline(figure);
    String values =
        IntStream.range(0, derived.terms().size())
            .mapToObj(
                i ->
                    term(
                        derived.terms().get(i),
                        WorkingText.ascii(outline.symbols().get(i).plainText())))
            .collect(joining("\n"));
    String assumes = cite(derived.assumptions());
    List<Cell> cells =
        List.of(
            Cell.of(figure.label()),
            new Cell.Words(
                WorkingText.ascii(outline.text()),
                (values + (assumes.isEmpty() ? "" : "\nAssumes " + assumes)).strip(),
                ChartColor.TEXT),
            amount(figure.value(), EXTRA_PLACES),
            unit(figure.kind()),
            Cell.of(derived.source()));
    if (!stepsByContent.containsKey(cells)) {
      int step = stepsByContent.size() + 1;
      stepsByContent.put(cells, step);
      Stream<Cell> number = Stream.of(new Cell.Amount(step, Integer.toString(step)));
      pending.add(Block.Row.of(Stream.concat(number, cells.stream()).toArray(Cell[]::new)));
    }
    steps.put(figure, Objects.requireNonNull(stepsByContent.get(cells)));
  }

  private String term(Origin.Term term, String symbol) {
    Figure figure = term.figure();
    String value = WorkingText.value(term, units);
    return symbol + " = " + value + ", " + figure.label() + " [" + source(figure) + "]";
  }

  /** Where a figure comes from: a step, a line, a source or an assumption. */
  String source(Figure figure) {
    if (!figure.isKnown()) {
      return "not known";
    }
    return switch (figure.origin()) {
      case Origin.Stated stated -> figure.place().map(this::where).orElse("stated");
      case Origin.Cited cited -> cited.source();
      case Origin.Assumed assumed -> "assumed, " + cite(List.of(assumed.reason()));
      case Origin.Derived derived ->
          steps.containsKey(figure) ? "step " + steps.get(figure) : "calculated in the same way";
    };
  }

  /** The number of a figure's step; blank if it is not written out. */
  String stepOf(Figure figure) {
    return Objects.toString(steps.get(figure), "");
  }

  /** The steps since the last call, under a heading; nothing if there are none. */
  List<Block> takeSteps(String heading) {
    List<Block> blocks =
        pending.isEmpty()
            ? List.of()
            : List.of(
                new Block.Heading(heading), new Block.Table(STEP_COLUMNS, List.copyOf(pending)));
    pending.clear();
    return blocks;
  }

  /** The numbers of assumptions, such as "A1, A4 to A9". */
  String cite(List<Text> assumed) {
    return numbers(assumed.stream().map(text -> text.render(units)));
  }

  private String numbers(Stream<String> sentences) {
    return spans(
        "A",
        sentences
            .map(sentence -> assumptions.computeIfAbsent(sentence, key -> assumptions.size() + 1))
            .distinct()
            .sorted()
            .toList());
  }

  /** Every assumption that was cited, in the order of their numbers. */
  List<String> assumptions() {
    return List.copyOf(assumptions.keySet());
  }

  Cell amount(Quantity quantity, int extraPlaces) {
    double value = quantity.in(units);
    return new Cell.Amount(
        value,
        Decimals.format(
            value,
            WorkingText.isWhole(quantity) ? 0 : quantity.kind().decimals(units) + extraPlaces,
            RoundingMode.HALF_UP));
  }

  Cell amount(Figure figure) {
    return figure.isKnown() ? amount(figure.value(), 0) : Cell.of("\u2013");
  }

  Cell unit(Kind kind) {
    return Cell.of(kind.unit(units).symbol());
  }

  /** A chart with its notes; only the notes if it is empty. */
  List<Block> picture(Chart chart) {
    Map<Boolean, List<String>> notes =
        chart.caption().stream()
            .collect(
                partitioningBy(
                    Chart.Note::isAssumption,
                    Collectors.mapping(Chart.Note::text, Collectors.toList())));
    String assumes = numbers(notes.getOrDefault(true, List.of()).stream());
    String caption =
        (String.join(" ", notes.getOrDefault(false, List.of()))
                + (assumes.isEmpty() ? "" : " Assumes " + assumes + "."))
            .strip();
    if (chart.items().isEmpty()) {
      return List.of(new Block.Paragraph(chart.title() + " cannot be drawn. " + caption, true));
    }
    Block picture = new Block.Picture(chart.withNotes(List.of()), false);
    return caption.isEmpty()
        ? List.of(picture)
        : List.of(picture, new Block.Paragraph(caption, true));
  }

  /** Sentences as notes, each once. */
  List<Block> notes(Stream<Text> sentences) {
    return sentences
        .map(text -> text.render(units))
        .distinct()
        .<Block>map(text -> new Block.Paragraph(text, true))
        .toList();
  }

  /** Each section's figures, a row each, with their steps written out. */
  List<Block> sections(List<ResultSection> sections) {
    List<Block> blocks = new ArrayList<>();
    for (ResultSection section : sections) {
      work(section.title(), section.figures());
      blocks.add(new Block.Heading(section.title()));
      section.tables().forEach(table -> blocks.addAll(schedule(table)));
      if (section.tables().isEmpty() || !section.plainRows().isEmpty()) {
        List<String> headings = List.of("Quantity", "Value", "Unit", "From", "Assumes");
        blocks.add(Block.Table.of(headings, section.plainRows().stream().map(this::row)));
      }
      blocks.addAll(
          notes(
              Stream.concat(
                  section.notes().stream(),
                  Figure.gapsOf(section.figures()).stream().map(Gap::message))));
    }
    return blocks;
  }

  /** A list of like items, each with the steps that give its results. */
  private List<Block> schedule(ResultTable table) {
    ResultSchedule<ResultTable.Line> schedule =
        new ResultSchedule<>(
            this, List.of(table.itemTitle(), "From steps"), ResultColumn.of(table));
    for (ResultTable.Line line : table.lines()) {
      List<Integer> numbers =
          line.figures().values().stream()
              .filter(steps::containsKey)
              .map(steps::get)
              .distinct()
              .sorted()
              .toList();
      schedule.add(line, line.name().render(units), spans("", numbers));
    }
    return schedule.withAssumptions();
  }

  /** Rising numbers, each after a prefix, such as "4, 5, 7 to 9". */
  private static String spans(String prefix, List<Integer> numbers) {
    return numbers.stream()
        .filter(first -> !numbers.contains(first - 1))
        .map(
            first -> {
              int last = first;
              while (numbers.contains(last + 1)) {
                last++;
              }
              String between = last == first + 1 ? ", " : " to ";
              return prefix + first + (last == first ? "" : between + prefix + last);
            })
        .collect(joining(", "));
  }

  private Block.Row row(ResultSection.Row row) {
    Figure figure = row.figure();
    return Block.Row.of(
        Cell.of(row.label()),
        amount(figure),
        unit(figure.kind()),
        Cell.of(source(figure)),
        Cell.of(cite(ResultSection.assumptions(List.of(figure)))));
  }
}
