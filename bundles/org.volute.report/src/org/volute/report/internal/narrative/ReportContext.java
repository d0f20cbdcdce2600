package org.volute.report.internal.narrative;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.volute.analysis.design.Analysis;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Origin;
import org.volute.analysis.working.Text;
import org.volute.engine.Evaluation;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.lift.Named;
import org.volute.model.source.Place;
import org.volute.presentation.charts.Chart;
import org.volute.presentation.math.Equations;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Cell;
import org.volute.report.internal.document.UnitPowers;
import org.volute.rules.findings.Finding;

/**
 * What every chapter of one design report draws on. It notes the assumptions behind each figure
 * that it prints, so that the report can list those that bear on a result.
 */
public final class ReportContext {
  private static final int MOST_NAMED = 8;

  private final Evaluation evaluation;
  private final UnitSystem units;
  private final Optional<ReportedRuns> runs;
  private final Map<Topic, List<Finding>> byTopic = new EnumMap<>(Topic.class);
  private final TreeMap<Integer, String> namesByOffset = new TreeMap<>();
  private final TreeMap<Integer, String> partsByOffset = new TreeMap<>();
  private final Set<String> assumptions = new LinkedHashSet<>();
  private final EquationNumbering equations;
  private final ReaderWording wording;
  private final EngineersNotes notes;

  /** The design must have no errors. */
  public ReportContext(Evaluation evaluation, UnitSystem units, Optional<ReportedRuns> runs) {
    this.evaluation = evaluation;
    this.units = units;
    this.runs = runs;
    equations = new EquationNumbering(units);
    wording = new ReaderWording(evaluation);
    notes = new EngineersNotes(evaluation);
    for (Finding finding : evaluation.findings()) {
      byTopic.computeIfAbsent(Topic.topicOf(finding), topic -> new ArrayList<>()).add(finding);
    }
    for (EObject element : evaluation.design().model().eContents()) {
      namesByOffset.put(
          evaluation.design().locator().of(element).offset(),
          element instanceof Named named ? named.getName() : "");
      for (EObject part : element.eContents()) {
        if (part instanceof Named named) {
          partsByOffset.put(evaluation.design().locator().of(part).offset(), named.getName());
        }
      }
    }
  }

  /** All that is known of the design. */
  public Evaluation evaluation() {
    return evaluation;
  }

  /** The engineer's own paragraphs and pictures. */
  public EngineersNotes notes() {
    return notes;
  }

  /** The design's results. */
  public Analysis analysis() {
    return evaluation.analysis().orElseThrow();
  }

  /** The units in which the report is written. */
  public UnitSystem units() {
    return units;
  }

  /** The simulation and the surge analysis, unless they are left out. */
  public Optional<ReportedRuns> runs() {
    return runs;
  }

  /** The findings of a chapter. */
  public List<Finding> findings(Topic topic) {
    return byTopic.getOrDefault(topic, List.of());
  }

  /** A chapter's findings on the named stations, mains, sewers or networks, and on their parts. */
  public List<Finding> findings(Topic topic, Collection<String> names) {
    return findings(topic).stream().filter(each -> names.contains(ownerOf(each))).toList();
  }

  /** The name of the station, main, sewer or network that holds a finding's subject, or empty. */
  public String ownerOf(Finding finding) {
    return nameAt(finding.subjectPlace());
  }

  /** A finding's subject. One that joins a few zones or manholes names them all. */
  public String subjectOf(Finding finding) {
    int count = finding.elements().size();
    if (count < 2 || count > MOST_NAMED) {
      return finding.subject();
    }
    List<String> names =
        finding.elements().stream()
            .flatMap(place -> Stream.ofNullable(partsByOffset.floorEntry(place.offset())))
            .map(Map.Entry::getValue)
            .distinct()
            .toList();
    return names.size() == count
            && finding.subject().equals(names.getFirst() + " and " + (count - 1) + " more")
        ? FindingWords.listed(names)
        : finding.subject();
  }

  /** The name of the element that holds a place in the input, or else of its file. */
  public String elementAt(Place place) {
    String name = nameAt(place);
    return name.isEmpty() ? Path.of(place.file()).getFileName().toString() : name;
  }

  private String nameAt(Place place) {
    return Optional.ofNullable(namesByOffset.floorEntry(place.offset()))
        .filter(entry -> place.file().equals(evaluation.statements().projectPlace().file()))
        .map(Map.Entry::getValue)
        .orElse("");
  }

  /** The lines of "required, provided, clause" for {@link #findings(Topic, Collection)}. */
  public List<Block> requirements(Topic topic, Collection<String> names) {
    return Requirements.of(findings(topic, names), this);
  }

  /** A figure with its unit, such as "295.7 gpm", or "not known". */
  public String value(Figure figure) {
    if (!figure.isKnown()) {
      return "not known";
    }
    assume(figure.assumptions());
    return Equations.value(figure, units).plainText();
  }

  /** A figure without its unit, for a table; a dash if it is not known. */
  public Cell cell(Figure figure) {
    if (!figure.isKnown()) {
      return Cell.of("\u2013");
    }
    assume(figure.assumptions());
    return new Cell.Amount(figure.value().in(units), Equations.value(figure, units).text());
  }

  /** A message in the report's units, without the keys of details. */
  public String words(Text text) {
    return UnitPowers.inSentence(wording.of(text.render(units)));
  }

  /** What a check found, with any advice. */
  public String found(Finding finding) {
    Text message =
        new Finding(
                finding.rule(),
                finding.subject(),
                finding.subjectPlace(),
                finding.elements(),
                finding.verdict(),
                finding.outcome(),
                Optional.empty(),
                finding.advice())
            .message();
    String rounded =
        new ComparedDigits(finding.outcome().working(), units).in(message.render(units));
    return FindingWords.withCaveat(finding, words(Text.of("{}", rounded)));
  }

  /** What a check found, and then the reference of its waiver or review as it was typed. */
  public String message(Finding finding) {
    return found(finding)
        + finding
            .reference()
            .map(each -> " " + FindingWords.verdict(finding.verdict()) + ": " + each)
            .orElse("");
  }

  /**
   * The numbered equation of each figure, in this order. One that is unknown, not calculated or
   * already worked is skipped. Chapters must be composed in the order in which they are printed.
   */
  public List<Block> work(Figure... figures) {
    List<Block> blocks = new ArrayList<>();
    for (Figure figure : figures) {
      if (figure.isKnown()) {
        assume(figure.assumptions());
        equations.work(figure).ifPresent(blocks::add);
      }
    }
    return blocks;
  }

  /** As {@link #work}, after the calculated values that are put in, to so many levels down. */
  public List<Block> workFrom(int levels, Figure figure) {
    List<Block> blocks = new ArrayList<>();
    if (levels > 0
        && figure.isKnown()
        && equationOf(figure).isEmpty()
        && figure.origin() instanceof Origin.Derived derived) {
      derived.terms().forEach(term -> blocks.addAll(workFrom(levels - 1, term.figure())));
    }
    blocks.addAll(work(figure));
    return blocks;
  }

  /** Such as "Eq. 12", if the figure has been worked. */
  public Optional<String> equationOf(Figure figure) {
    return equations.citation(figure);
  }

  /** Why any of the figures is not known, as paragraphs. */
  public List<Block> unknowns(Figure... figures) {
    return Figure.gapsOf(List.of(figures)).stream()
        .map(gap -> words(gap.message()))
        .distinct()
        .<Block>map(reason -> new Block.Paragraph(reason, false))
        .toList();
  }

  /** A captioned chart and its notes; a sentence if it cannot be drawn. */
  public List<Block> picture(Chart chart, String caption) {
    List<String> notes = new ArrayList<>();
    for (Chart.Note note : chart.caption()) {
      (note.isAssumption() ? assumptions : notes)
          .add(UnitPowers.inSentence(wording.of(note.text())));
    }
    String text = String.join(" ", notes);
    if (chart.items().isEmpty()) {
      return List.of(new Block.Paragraph(chart.title() + " cannot be drawn. " + text, false));
    }
    Block picture = new Block.Picture(chart.withNotes(List.of()), false, caption);
    return Stream.concat(
            Stream.of(picture),
            Stream.of(text)
                .filter(each -> !each.isEmpty())
                .map(each -> new Block.Paragraph(each, true)))
        .toList();
  }

  /** Notes assumptions that bear on something printed. */
  public void assume(List<Text> assumed) {
    assumed.forEach(text -> assumptions.add(words(text)));
  }

  /** Every assumption noted so far, each once. */
  public List<String> assumptions() {
    return List.copyOf(assumptions);
  }
}
