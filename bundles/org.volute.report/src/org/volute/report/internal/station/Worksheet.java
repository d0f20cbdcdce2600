package org.volute.report.internal.station;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.volute.analysis.catalog.ResultSection;
import org.volute.analysis.catalog.ResultTable;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.charts.Chart;
import org.volute.presentation.math.Equations;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.narrative.Omissions;
import org.volute.report.internal.narrative.ReportContext;
import org.volute.report.internal.narrative.TradeNames;

/**
 * One chapter as it is written. Each of its parts has a paragraph and then a calculation. What is
 * not known and what is assumed are gathered from the figures that it is given.
 */
final class Worksheet {
  private static final int MOST_NAMED = 3;

  final UnitSystem units;
  final ReportContext context;
  private final Ledger ledger;
  private final List<Block> blocks = new ArrayList<>();
  private final List<String> sentences = new ArrayList<>();
  private final Set<String> assumptions = new LinkedHashSet<>();
  private final List<Figure> unknown = new ArrayList<>();
  private final Set<String> reasonsGiven = new HashSet<>();
  private Calculation calculation;
  private String subheading = "";

  Worksheet(ReportContext context, Ledger ledger) {
    this.context = context;
    this.ledger = ledger;
    units = context.units();
    calculation = new Calculation(ledger, units);
  }

  /** Starts a part. It is left out if nothing is put in it. */
  void part(String title) {
    close();
    subheading = title;
  }

  /** Starts a part only if the chapter has others. A chapter of one part just runs on. */
  void closingPart(String title) {
    if (!subheading.isEmpty()) {
      part(title);
    }
  }

  /**
   * Adds a sentence, with each {@code {}} filled by a figure, a quantity or a text.
   *
   * @return false if one of the figures is unknown; the sentence is then left out
   */
  boolean say(String template, Object... fillings) {
    if (Stream.of(fillings).anyMatch(each -> each instanceof Figure figure && !figure.isKnown())) {
      return false;
    }
    Object[] words = Stream.of(fillings).map(this::words).toArray();
    String sentence = Text.of(template, words).render(units);
    if (!sentences.contains(sentence)) {
      sentences.add(sentence);
    }
    return true;
  }

  private String words(Object filling) {
    return switch (filling) {
      case Figure figure -> {
        assume(figure);
        yield Equations.value(figure, units).plainText();
      }
      case Quantity quantity -> words(Figure.cited("", quantity, ""));
      case Text text -> TradeNames.in(context.words(text));
      default -> filling.toString();
    };
  }

  /** Adds sentences on a method, unless an earlier station's chapter has them. */
  void method(String text) {
    if (ledger.isFirst(text)) {
      sentences.add(text);
    }
  }

  /** Says that something cannot be had, and what is missing. */
  void lacks(String statement, List<Gap> gaps) {
    List<String> reasons =
        forReader(gaps.stream().map(gap -> gap.message().render(units)).filter(reasonsGiven::add));
    sentences.add(statement);
    reasons.stream().limit(MOST_NAMED).forEach(sentences::add);
    if (reasons.size() > MOST_NAMED) {
      sentences.add("That is " + MOST_NAMED + " of " + reasons.size() + " reasons.");
    }
  }

  private List<String> forReader(Stream<String> messages) {
    return Omissions.sentences(messages.toList()).stream()
        .map(message -> words(Text.of("{}", message)))
        .toList();
  }

  /** Prints the governing figures as equations, after the steps and the data that they need. */
  void equations(List<Figure> figures) {
    calculation.equations(figures.stream().filter(this::admit).toList());
  }

  void equations(Figure... figures) {
    equations(List.of(figures));
  }

  /** Prints figures a line each, after the steps and the data that they need. */
  void lines(List<Figure> figures) {
    figures.stream().filter(this::admit).forEach(calculation::line);
  }

  void lines(Figure... figures) {
    lines(List.of(figures));
  }

  /** Prints those of the figures that the design gives. Nothing is said of the others. */
  void linesIfKnown(Figure... figures) {
    lines(Stream.of(figures).filter(Figure::isKnown).toList());
  }

  /** Lists the known figures among this part's data, even those that an earlier part has. */
  void data(List<Figure> figures) {
    figures.stream().filter(Figure::isKnown).filter(this::admit).forEach(calculation::datum);
  }

  private boolean admit(Figure figure) {
    if (figure.isKnown()) {
      assume(figure);
    } else {
      unknown.add(figure);
    }
    return figure.isKnown();
  }

  private void assume(Figure figure) {
    assume(figure.assumptions());
  }

  /** Prints assumptions under this part, unless an earlier part of the station's has them. */
  void assume(List<Text> assumed) {
    context.assume(assumed);
    assumed.forEach(text -> assumptions.add(TradeNames.in(context.words(text))));
  }

  /** Leaves the assumptions behind a figure to the later chapter that works it out. */
  void postpone(Figure figure) {
    figure.assumptions().forEach(text -> assumptions.remove(TradeNames.in(context.words(text))));
  }

  /** Prints a table. Later steps take its figures as they stand. */
  void table(Schedule schedule) {
    schedule.table(units).ifPresent(calculation::add);
    for (Figure figure : schedule.figures()) {
      if (figure.isKnown()) {
        assume(figure);
        ledger.addTabulated(figure);
      }
    }
  }

  /** Prints a section of the catalog. Of a table, the first row is worked out as a sample. */
  void section(ResultSection section) {
    for (ResultTable table : section.tables()) {
      Schedule schedule = new Schedule(section.title(), table.itemTitle());
      table.columns().forEach(column -> schedule.column(column.title(), column.kind()));
      for (ResultTable.Line line : table.lines()) {
        schedule.row(
            List.of(Wording.capitalized(words(line.name()))),
            table.columns().stream().map(line::in).toList());
      }
      for (ResultTable.Column column : table.columns()) {
        table.lines().stream()
            .flatMap(line -> line.in(column).stream())
            .findFirst()
            .ifPresent(this::lines);
      }
      schedule.figures().forEach(this::admit);
      table(schedule);
    }
    lines(section.plainRows().stream().map(ResultSection.Row::figure).toList());
    section.notes().forEach(note -> say("{}", note));
  }

  /** Takes figures as they stand in another chapter's table. */
  void given(Stream<Figure> figures) {
    figures.forEach(ledger::addTabulated);
  }

  /** Prints messages in small type, in the words of a report. */
  void notes(Stream<Text> messages) {
    note(
        String.join(
            " ",
            forReader(messages.map(text -> text.render(units))).stream()
                .map(Wording::capitalized)
                .toList()));
  }

  /** Prints small type after what has been calculated so far. */
  void note(String text) {
    if (!text.isEmpty()) {
      calculation.add(new Block.Paragraph(text, true));
    }
  }

  /** Prints a chart with its notes. A chart with nothing to draw is left out. */
  void picture(Chart chart, String caption) {
    if (chart.items().isEmpty()) {
      return;
    }
    calculation.add(new Block.Picture(chart.withNotes(List.of()), false, caption));
    List<String> notes = new ArrayList<>();
    for (Chart.Note note : chart.caption()) {
      if (note.isAssumption()) {
        assume(List.of(Text.of("{}", note.text())));
      } else if (ledger.isFirst(note.text())) {
        notes.add(note.text());
      }
    }
    note(String.join(" ", forReader(notes.stream())));
  }

  private void close() {
    List<String> names =
        unknown.stream()
            .map(figure -> Wording.midSentence(TradeNames.in(figure.label())))
            .distinct()
            .toList();
    if (!names.isEmpty()) {
      List<String> named = new ArrayList<>(names.stream().limit(MOST_NAMED).toList());
      if (names.size() > MOST_NAMED) {
        named.add(Wording.counted(names.size() - MOST_NAMED, "other result"));
      }
      lacks("Not known: " + Wording.listed(named) + ".", Figure.gapsOf(unknown));
    }
    List<Block> body = new ArrayList<>(calculation.blocks());
    if (!sentences.isEmpty()) {
      body.addFirst(new Block.Paragraph(String.join(" ", sentences), false));
    }
    if (!body.isEmpty() && !subheading.isEmpty()) {
      blocks.add(new Block.Subheading(subheading));
    }
    blocks.addAll(body);
    List<String> assumed = assumptions.stream().filter(ledger::isFirstAssumed).toList();
    if (!assumed.isEmpty()) {
      blocks.add(new Block.Paragraph("Assumed: " + String.join(" ", assumed), true));
    }
    sentences.clear();
    unknown.clear();
    assumptions.clear();
    calculation = new Calculation(ledger, units);
  }

  /** The finished chapter. */
  List<Block> blocks() {
    close();
    return blocks;
  }
}
