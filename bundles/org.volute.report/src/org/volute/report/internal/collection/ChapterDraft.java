package org.volute.report.internal.collection;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Origin;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.pipe.Material;
import org.volute.hydraulics.text.Decimals;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.math.PipeSizes;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.narrative.ReportContext;
import org.volute.report.internal.narrative.Requirements;
import org.volute.report.internal.narrative.Topic;
import org.volute.rules.Rule;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;

/** A chapter as it is written. It says each assumption and each gap once, where it first bears. */
final class ChapterDraft {
  private static final int MOST_NAMED = 5;
  private static final List<String> SMALL_NUMBERS =
      List.of("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine");

  /**
   * These are written as in "$0.21/kWh" and "4%", with their usual digits, and not as an equation
   * sets them.
   */
  private static final Set<Kind> AS_USUAL =
      Set.of(
          Kind.DAILY_FLOW,
          Kind.MONEY,
          Kind.ENERGY_PRICE,
          Kind.PERCENT,
          Kind.ENERGY,
          Kind.YEARS,
          Kind.DAYS);

  final ReportContext context;
  final UnitSystem units;
  private final List<Block> blocks = new ArrayList<>();
  private final List<String> sentences = new ArrayList<>();
  private final Set<Text> noted = new HashSet<>();
  private final Set<Text> assumed = new LinkedHashSet<>();
  private final Set<String> earlier = new HashSet<>();
  private final List<String> stated = new ArrayList<>();
  private final Set<Text> lacking = new LinkedHashSet<>();
  private final Set<Map.Entry<Kind, Double>> tabulated = new HashSet<>();

  ChapterDraft(ReportContext context) {
    this.context = context;
    units = context.units();
  }

  /** Leaves out the assumptions that earlier chapters have stated, such as those of the pipes. */
  ChapterDraft withoutEarlierAssumptions() {
    earlier.addAll(context.assumptions());
    return this;
  }

  /** Adds a sentence to the open paragraph. The template is that of {@link String#format}. */
  void say(String template, Object... values) {
    sentences.add(template.formatted(Stream.of(values).map(this::printed).toArray()));
  }

  /** Adds a message to the open paragraph, and keeps it out of the list of assumptions. */
  void state(Text text) {
    noted.add(text);
    stated.add(context.words(text));
    say("%s", text);
  }

  /** A figure, a quantity or a message as it stands in a sentence. */
  String printed(Object value) {
    return switch (value) {
      case Figure figure -> figure.isKnown() ? printed(figure.value()) : "not known";
      case Quantity quantity when AS_USUAL.contains(quantity.kind()) -> quantity.format(units);
      case Quantity quantity -> context.value(Terms.plain(quantity));
      case Text text -> context.words(text);
      default -> value.toString();
    };
  }

  /** The least and the greatest of the known figures, such as "2.1 to 3.4 ft/s". */
  Optional<String> range(List<Figure> figures) {
    return Terms.least(figures, each -> each)
        .map(
            least -> {
              String low = printed(least);
              String high = printed(Terms.greatest(figures, each -> each).orElseThrow());
              return low.equals(high) ? low : low.split("[ \u00a0]")[0] + " to " + high;
            });
  }

  /** Such as "one reach" or "1,200 reaches". */
  static String counted(long count, String one, String many) {
    return (count < SMALL_NUMBERS.size()
            ? SMALL_NUMBERS.get((int) count)
            : Decimals.format(count, 0, RoundingMode.HALF_UP))
        + " "
        + (count == 1 ? one : many);
  }

  /** Such as "A, B and C". Of many names, it gives the first few and counts the rest. */
  static String listed(List<String> names) {
    if (names.size() > MOST_NAMED + 1) {
      return String.join(", ", names.subList(0, MOST_NAMED))
          + " and "
          + counted(names.size() - MOST_NAMED, "other", "others");
    }
    return names.size() < 2
        ? String.join("", names)
        : String.join(", ", names.subList(0, names.size() - 1)) + " and " + names.getLast();
  }

  /** The total length, the sizes and the materials of pipes, such as "800 ft of 8 in PVC pipe". */
  String pipework(List<Result<PipeResults>> pipes) {
    List<PipeResults> stated = pipes.stream().filter(Result::isKnown).map(Result::get).toList();
    List<Figure> lengths =
        stated.stream().map(PipeResults::length).filter(Figure::isKnown).toList();
    List<String> materials =
        stated.stream()
            .map(pipe -> pipe.product().madeOf().map(Material::description).orElse("unidentified"))
            .distinct()
            .toList();
    Quantity length = new Quantity(lengths.stream().mapToDouble(Figure::si).sum(), Kind.STATIONING);
    return lengths.isEmpty()
        ? "pipe of unknown length"
        : (lengths.size() < pipes.size() ? "at least " : "")
            + printed(length)
            + " of "
            + range(stated.stream().map(pipe -> PipeSizes.named(pipe.nominal(), units)).toList())
                .map(sizes -> sizes + " ")
                .orElse("")
            + listed(materials)
            + " pipe";
  }

  void endParagraph() {
    if (!sentences.isEmpty()) {
      blocks.add(new Block.Paragraph(String.join(" ", sentences), false));
      sentences.clear();
    }
  }

  void add(List<Block> more) {
    endParagraph();
    blocks.addAll(more);
  }

  /** Says which clauses an element fails, and which could not be checked. */
  void judge(Topic topic, String name) {
    List<Finding> findings = context.findings(topic, List.of(name));
    if (findings.isEmpty()) {
      say("No clause of a standard is checked for it.");
    }
    clauses(findings, Verdict.FAIL).ifPresent(list -> say("It fails %s.", list));
    clauses(findings, Verdict.WARN)
        .ifPresent(list -> say("It departs from the advice of %s.", list));
    clauses(findings, Verdict.WAIVED).ifPresent(list -> say("It needs a variance from %s.", list));
    clauses(findings, Verdict.NEEDS_DATA, Verdict.ERROR)
        .ifPresent(list -> say("Whether it meets %s is not known.", list));
    endParagraph();
  }

  private static Optional<String> clauses(List<Finding> findings, Verdict... verdicts) {
    List<String> clauses =
        findings.stream()
            .filter(finding -> List.of(verdicts).contains(finding.verdict()))
            .map(finding -> finding.rule().clause())
            .distinct()
            .toList();
    return clauses.isEmpty()
        ? Optional.empty()
        : Optional.of((clauses.size() == 1 ? "clause " : "clauses ") + listed(clauses));
  }

  /** Where a rate comes from: its clause, an assumption or the design. */
  static String basis(Figure rate) {
    return switch (rate.origin()) {
      case Origin.Cited cited -> cited.source();
      case Origin.Assumed assumption -> "assumed";
      default -> "the design";
    };
  }

  void engineersNotes(Topic topic, String name) {
    add(context.notes().blocks(topic, name));
  }

  void heading(String text) {
    notes();
    add(List.of(new Block.Heading(text)));
  }

  void subheading(String text) {
    add(List.of(new Block.Subheading(text)));
  }

  /** Adds every failure. Of a rule that lacks data for many elements, it shows only the first. */
  void requirements(Topic topic, String name) {
    List<Finding> all = context.findings(topic, List.of(name));
    Map<Rule, List<Finding>> open =
        all.stream()
            .filter(finding -> finding.verdict() == Verdict.NEEDS_DATA)
            .collect(groupingBy(Finding::rule));
    List<Finding> shown =
        all.stream()
            .filter(
                finding -> {
                  List<Finding> alike = open.getOrDefault(finding.rule(), List.of());
                  return finding.verdict() != Verdict.NEEDS_DATA
                      || alike.size() <= MOST_NAMED
                      || alike.getFirst() == finding;
                })
            .toList();
    List<Block> lines = Requirements.of(shown, context);
    if (!lines.isEmpty()) {
      heading("Requirements");
      say("Where several elements meet a requirement, the one nearest its limit is shown.");
      if (shown.size() < all.size()) {
        say(
            "Where data is lacking for many, only the first is shown, which leaves out %s that could not be made.",
            counted(all.size() - shown.size(), "more check", "more checks"));
      }
      add(lines);
      List<Block> working = ComparedValues.of(shown, this);
      if (!working.isEmpty()) {
        say("These lines work out compared values that the tables above do not give:");
        add(working);
      }
    }
  }

  <R> ItemTable<R> schedule(List<R> rows) {
    return new ItemTable<>(rows, units);
  }

  void table(String caption, ItemTable<?> schedule) {
    schedule.table(caption).ifPresent(table -> add(List.of(table)));
    restsOn(schedule.figures());
    Terms.known(schedule.figures(), each -> each)
        .forEach(each -> tabulated.add(Map.entry(each.kind(), each.si())));
  }

  /** Whether a table or an equation gives the value of a known figure. */
  boolean hasShown(Figure figure) {
    return tabulated.contains(Map.entry(figure.kind(), figure.si()))
        || context.equationOf(figure).isPresent();
  }

  /** Adds the equation of each figure that is known. */
  void work(List<Figure> figures) {
    add(context.work(figures.toArray(Figure[]::new)));
    restsOn(figures);
  }

  /** Notes the assumptions of the known figures and the gaps of the others. */
  void restsOn(List<Figure> figures) {
    for (Figure figure : figures) {
      assume(figure.isKnown() ? figure.assumptions() : List.of());
      lack(figure.result().gaps());
    }
  }

  void assume(List<Text> assumptions) {
    assumptions.stream().filter(noted::add).forEach(assumed::add);
  }

  /** Leaves these assumptions to the chapter that works the figure, or to the report's list. */
  void leaveOut(List<Text> assumptions) {
    context.assume(assumptions);
    noted.addAll(assumptions);
  }

  void lack(List<Gap> gaps) {
    gaps.stream().map(Gap::message).filter(noted::add).forEach(lacking::add);
  }

  /** Prints the gaps and the assumptions that have been noted since the last call. */
  void notes() {
    endParagraph();
    List<String> gaps = lacking.stream().map(context::words).distinct().toList();
    if (!gaps.isEmpty()) {
      say("What is not known is left out or shown as a dash.");
      gaps.stream().limit(MOST_NAMED).forEach(gap -> say("%s", gap));
      if (gaps.size() > MOST_NAMED) {
        say("Other values are lacking too.");
      }
      endParagraph();
    }
    context.assume(List.copyOf(assumed));
    String all =
        assumed.stream()
            .map(context::words)
            .distinct()
            .filter(text -> !earlier.contains(text))
            .filter(text -> stated.stream().noneMatch(said -> said.contains(text)))
            .collect(joining(" "));
    if (!all.isEmpty()) {
      blocks.add(new Block.Paragraph("Assumed: " + all, true));
    }
    lacking.clear();
    assumed.clear();
  }

  Document.Chapter titled(String title) {
    notes();
    return new Document.Chapter(title, List.copyOf(blocks));
  }
}
