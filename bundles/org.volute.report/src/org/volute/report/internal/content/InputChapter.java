package org.volute.report.internal.content;

import static org.volute.model.lift.LiftPackage.Literals.HOME__TITLE;
import static org.volute.model.lift.LiftPackage.Literals.NAMED__NAME;
import static org.volute.model.lift.LiftPackage.Literals.NETWORK__ZONES;
import static org.volute.model.lift.LiftPackage.Literals.REACH__FROM;
import static org.volute.model.lift.LiftPackage.Literals.REACH__TO;
import static org.volute.model.lift.LiftPackage.Literals.SEWER__MANHOLES;
import static org.volute.model.lift.LiftPackage.Literals.SEWER__REACHES;
import static org.volute.model.lift.LiftPackage.Literals.ZONE__HOMES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.volute.engine.Evaluation;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.diagnostics.Locator;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.lift.Design;
import org.volute.model.lift.Detail;
import org.volute.model.lift.Details;
import org.volute.model.lift.Disposition;
import org.volute.model.lift.Fitting;
import org.volute.model.lift.Import;
import org.volute.model.lift.Inverts;
import org.volute.model.lift.Load;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Named;
import org.volute.model.lift.Phase;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Project;
import org.volute.model.lift.Pump;
import org.volute.model.lift.Siphon;
import org.volute.model.lift.Table;
import org.volute.model.source.Place;
import org.volute.model.topology.FlowPaths;
import org.volute.model.values.ElementTitles;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.Property;
import org.volute.model.values.TableColumn;
import org.volute.presentation.drawing.Schematic;
import org.volute.report.internal.content.InputSchedule.StatedValue;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Cell;
import org.volute.report.internal.document.Document;
import org.volute.rules.AmountFact;
import org.volute.rules.Fact;
import org.volute.rules.TextFact;

/**
 * The chapter that lists all that the design states. It follows the model's metadata, so a new
 * property needs no code here.
 */
final class InputChapter {
  private static final List<Block.Column> COLUMNS =
      Stream.of("Item", "Value", "Unit", "Stated on").map(Block.Column::of).toList();

  /** An input is shown as finely as it is likely to have been typed. */
  private static final int EXTRA_PLACES = 2;

  private static final Set<EStructuralFeature> IN_TITLES =
      Set.of(NAMED__NAME, REACH__FROM, REACH__TO, HOME__TITLE);
  private static final Set<EStructuralFeature> SCHEDULED =
      Set.of(SEWER__MANHOLES, SEWER__REACHES, NETWORK__ZONES, ZONE__HOMES);

  private final StepNumbering steps;
  private final Locator locator;
  private final Map<String, Fact> facts = new HashMap<>();
  private final List<Block> blocks = new ArrayList<>();
  private final Map<EClass, InputSchedule> schedules = new LinkedHashMap<>();
  private final List<Block.Row> rows = new ArrayList<>();

  private InputChapter(Evaluation evaluation, StepNumbering steps) {
    this.steps = steps;
    locator = evaluation.design().locator();
    evaluation.pack().ifPresent(pack -> pack.facts().forEach(fact -> facts.put(fact.key(), fact)));
  }

  static Document.Chapter of(Evaluation evaluation, StepNumbering steps) {
    InputChapter inputs = new InputChapter(evaluation, steps);
    Design design = evaluation.design().model();
    if (new FlowPaths(design).elements().size() > 2) {
      inputs.blocks.addAll(
          steps.picture(Schematic.of(design, inputs.locator, evaluation.findings()).chart()));
    }
    Set<EObject> elements = new LinkedHashSet<>(design.eContents());
    design
        .eAllContents()
        .forEachRemaining(
            element ->
                element.eCrossReferences().stream()
                    .filter(Pump.class::isInstance)
                    .forEach(elements::add));
    elements.stream()
        .filter(element -> !(element instanceof Import || element instanceof Measure))
        .sorted(
            Comparator.comparing(
                element -> element instanceof Project ? 0 : element instanceof Pump ? 1 : 2))
        .forEach(inputs::section);
    inputs.listUsual(evaluation);
    inputs.listCommitments(design);
    return new Document.Chapter("Inputs", inputs.blocks);
  }

  /** The usual and the adopted details, without their lines; nothing if there are none. */
  static List<Block> takenDetails(Evaluation evaluation, UnitSystem units) {
    InputChapter inputs = new InputChapter(evaluation, new StepNumbering(evaluation, units));
    inputs.listUsual(evaluation);
    inputs.listCommitments(evaluation.design().model());
    List<Block.Column> columns = new ArrayList<>(COLUMNS);
    columns.set(columns.size() - 1, new Block.Column("", "", "", Block.Medium.WORKBOOK));
    return inputs.blocks.stream()
        .map(
            block ->
                block instanceof Block.Table table
                    ? new Block.Table(columns, table.rows()).on(Block.Medium.PAGE)
                    : block)
        .toList();
  }

  private void listUsual(Evaluation evaluation) {
    List<Block.Row> taken =
        evaluation.usualDetails().stream().map(line -> fact(line).row()).toList();
    if (!taken.isEmpty()) {
      blocks.add(new Block.Heading("The firm's usual details"));
      blocks.add(
          new Block.Paragraph(
              "These details come from %s. Each holds wherever the design states no other value."
                  .formatted(evaluation.design().model().getProject().getUsualDetails()),
              false));
      blocks.add(new Block.Table(COLUMNS, taken));
    }
  }

  private void listCommitments(Design design) {
    List<Block.Row> adopted = new ArrayList<>();
    for (EObject element : (Iterable<EObject>) design::eAllContents) {
      if (element instanceof Details block && block.isAdopted() && !block.getLines().isEmpty()) {
        adopted.add(Block.Row.heading(ElementTitles.of(block.eContainer())));
        block.getLines().forEach(line -> adopted.add(fact(line).row()));
      }
    }
    if (!adopted.isEmpty()) {
      blocks.add(new Block.Heading("Commitments for the drawings"));
      blocks.add(
          new Block.Paragraph(
              "The designer has adopted these details from the standard, with each amount at its clause's limit unless it was changed since. The verdicts that rest on them hold only if the drawings and specifications show them.",
              false));
      blocks.add(new Block.Table(COLUMNS, adopted));
    }
  }

  private void section(EObject element) {
    blocks.add(
        new Block.Heading(element instanceof Project ? "Project" : ElementTitles.of(element)));
    List<Block> tables = new ArrayList<>();
    describe(element, "", tables);
    schedules.values().forEach(schedule -> blocks.add(schedule.table()));
    schedules.clear();
    if (!rows.isEmpty()) {
      blocks.add(new Block.Table(COLUMNS, List.copyOf(rows)));
      rows.clear();
    }
    blocks.addAll(tables);
  }

  /** Returns an element's own values, and adds the blocks that it holds to {@code inner}. */
  private List<StatedValue> values(EObject element, List<EObject> inner) {
    List<StatedValue> own = new ArrayList<>();
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      List<?> values =
          !element.eIsSet(feature) || IN_TITLES.contains(feature)
              ? List.of()
              : feature.isMany() ? (List<?>) element.eGet(feature) : List.of(element.eGet(feature));
      for (int i = 0; i < values.size(); i++) {
        Object value = Objects.requireNonNull(values.get(i));
        if (value instanceof EObject child
            && child.eContainingFeature() == feature
            && child.eContainer() == element
            && !(child instanceof Measure)) {
          inline(child).ifPresentOrElse(own::add, () -> inner.add(child));
        } else {
          own.add(stated(new Property(feature).label(), value, locator.of(element, feature, i)));
        }
      }
    }
    return own;
  }

  /** Lists an element's own values, and then each block that it holds under a heading. */
  private void describe(EObject element, String path, List<Block> tables) {
    List<EObject> inner = new ArrayList<>();
    List<StatedValue> own = values(element, inner);
    if (SCHEDULED.contains(element.eContainingFeature())) {
      for (EObject part :
          inner.stream().filter(each -> each instanceof Pipe || each instanceof Inverts).toList()) {
        inner.remove(part);
        own.addAll(values(part, inner));
      }
      String kind = element.eClass().getName();
      schedules
          .computeIfAbsent(element.eClass(), type -> new InputSchedule(kind))
          .add(
              ElementTitles.of(element).substring(kind.length()).strip(),
              steps.where(locator.of(element)),
              own);
    } else if (!own.isEmpty()) {
      rows.addAll(path.isEmpty() ? List.of() : List.of(Block.Row.heading(path)));
      own.forEach(value -> rows.add(value.row()));
    }
    inner.sort(Comparator.comparingInt(child -> locator.of(child).offset()));
    for (EObject child : inner) {
      String name = (path.isEmpty() ? "" : path + ": ") + ElementTitles.of(child);
      switch (child) {
        case Table table -> tables.addAll(table(name, table));
        case Disposition waiverOrReview -> {} // these have a chapter of their own
        case Details block when block.isAdopted() -> {} // these are listed as commitments
        default -> describe(child, name, tables);
      }
    }
  }

  /** The one value of an element that reads better as a line than as a block. */
  private Optional<StatedValue> inline(EObject element) {
    return switch (element) {
      case Detail line -> Optional.of(fact(line));
      case Siphon siphon when siphon.eContents().isEmpty() ->
          Optional.of(stated(ElementTitles.of(siphon), "yes", locator.of(siphon)));
      case Fitting fitting when fitting.getK() == null && fitting.getLength() == null ->
          Optional.of(stated("Fitting", ElementTitles.of(fitting), locator.of(fitting)));
      case Fitting fitting when fitting.getK() != null ->
          Optional.of(
              stated("K of " + ElementTitles.of(fitting), fitting.getK(), locator.of(fitting)));
      case Fitting fitting ->
          Optional.of(
              stated(
                  "Equivalent length of " + ElementTitles.of(fitting),
                  fitting.getLength(),
                  locator.of(fitting)));
      case Load load when load.getRate() == null && load.getPeakRate() == null ->
          Optional.of(
              stated(
                  load.getPhase() == Phase.FUTURE ? "Future load" : "Load",
                  ElementTitles.of(load),
                  locator.of(load)));
      default -> Optional.empty();
    };
  }

  private StatedValue fact(Detail line) {
    String label =
        Optional.ofNullable(facts.get(line.getKey())).map(Fact::label).orElse(line.getKey());
    Place place = locator.of(line);
    if (line.getAmount() != null && facts.get(line.getKey()) instanceof AmountFact amount) {
      return stated(label, MeasureReader.read(line.getAmount(), amount.kind()), place);
    }
    return stated(
        label,
        line.getAmount() != null
            ? MeasureReader.text(line.getAmount())
            : line.getWords().isEmpty() ? "not stated" : wordsOf(line),
        place);
  }

  private String wordsOf(Detail line) {
    Fact fact = facts.get(line.getKey());
    return line.getWords().stream()
        .map(
            word ->
                fact == null || fact instanceof TextFact
                    ? word
                    : fact.labelOf(word.toLowerCase(Locale.ROOT)))
        .collect(Collectors.joining(", "));
  }

  private StatedValue stated(String label, Object written, Place place) {
    Object value =
        written instanceof Measure measure
            ? MeasureReader.isUnknown(measure) ? MeasureReader.UNKNOWN : MeasureReader.read(measure)
            : written;
    Cell cell =
        switch (value) {
          case Quantity quantity -> steps.amount(quantity, EXTRA_PLACES);
          case Named named -> Cell.of(named.getName());
          case Boolean flag -> Cell.of(flag ? "yes" : "no");
          case Enum<?> choice -> Cell.of(Spelling.word(choice));
          default -> Cell.of(value.toString());
        };
    String unit = value instanceof Quantity quantity ? steps.unit(quantity.kind()).text() : "";
    return new StatedValue(label, cell, unit, steps.where(place));
  }

  private List<Block> table(String name, Table table) {
    List<TableColumn> headings =
        TableColumn.of(table.eContainingFeature()).stream()
            .filter(heading -> heading.indexIn(table) >= 0)
            .toList();
    if (headings.isEmpty()) {
      return List.of();
    }
    List<Block.Column> heads = new ArrayList<>();
    List<List<Cell>> cells = new ArrayList<>();
    for (TableColumn column : headings) {
      heads.add(
          new Block.Column(
              column.word(), column.kind().unit(steps.units).symbol(), "", Block.Medium.ANY));
      cells.add(
          column.readAll(table).stream()
              .map(
                  value ->
                      value.map(quantity -> steps.amount(quantity, 1)).orElse(Cell.of("\u2013")))
              .toList());
    }
    String source =
        table.getSource() == null ? steps.where(locator.of(table)) : "from " + table.getSource();
    List<Block.Row> all = new ArrayList<>(List.of(Block.Row.heading(name + ", " + source)));
    all.addAll(ResultSchedule.rowsOf(cells));
    return List.of(new Block.Table(heads, all));
  }
}
