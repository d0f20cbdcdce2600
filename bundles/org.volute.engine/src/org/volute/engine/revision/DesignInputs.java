package org.volute.engine.revision;

import static org.volute.model.lift.LiftPackage.Literals.DESIGN__IMPORTS;
import static org.volute.model.lift.LiftPackage.Literals.DESIGN__VERSION;
import static org.volute.model.lift.LiftPackage.Literals.DISPOSITION__RULE;
import static org.volute.model.lift.LiftPackage.Literals.FITTING__COUNT;
import static org.volute.model.lift.LiftPackage.Literals.FITTING__KIND;
import static org.volute.model.lift.LiftPackage.Literals.FITTING__LABEL;
import static org.volute.model.lift.LiftPackage.Literals.LOAD__COUNT;
import static org.volute.model.lift.LiftPackage.Literals.LOAD__SOURCE;
import static org.volute.model.lift.LiftPackage.Literals.NAMED__NAME;
import static org.volute.model.lift.LiftPackage.Literals.PROJECT__USUAL_DETAILS;
import static org.volute.model.lift.LiftPackage.Literals.REACH__FROM;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.dsl.files.Checksum;
import org.volute.engine.Evaluation;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.lift.Design;
import org.volute.model.lift.Detail;
import org.volute.model.lift.Details;
import org.volute.model.lift.Drives;
import org.volute.model.lift.Fitting;
import org.volute.model.lift.Junction;
import org.volute.model.lift.Load;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Named;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Project;
import org.volute.model.lift.PumpSet;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Siphon;
import org.volute.model.lift.Table;
import org.volute.model.values.ElementTitles;
import org.volute.model.values.LoadCounts;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.Property;
import org.volute.model.values.TableColumn;
import org.volute.rules.AmountFact;
import org.volute.rules.Fact;
import org.volute.rules.TextFact;

/**
 * Names each input of a design. It follows the model's metadata, so a new property needs no code
 * here.
 */
final class DesignInputs {
  /** A longer table, such as a meter's log, is compared as a whole. */
  private static final int MOST_ROWS = 200;

  private static final int FINGERPRINT_DIGITS = 8;

  /** What only names an element, or says where its values are kept. */
  private static final Set<EStructuralFeature> NOT_VALUES =
      Set.of(
          NAMED__NAME,
          REACH__FROM,
          DESIGN__VERSION,
          DESIGN__IMPORTS,
          PROJECT__USUAL_DETAILS,
          FITTING__KIND,
          FITTING__LABEL,
          FITTING__COUNT,
          LOAD__COUNT,
          LOAD__SOURCE,
          DISPOSITION__RULE);

  private final NamedValues values;
  private final Map<String, Fact> facts = new HashMap<>();
  private final Map<String, Integer> repeats = new HashMap<>();

  private DesignInputs(Evaluation evaluation, UnitSystem units) {
    values = new NamedValues(units);
    evaluation.pack().ifPresent(pack -> pack.facts().forEach(fact -> facts.put(fact.key(), fact)));
  }

  static NamedValues of(Evaluation evaluation, UnitSystem units) {
    DesignInputs inputs = new DesignInputs(evaluation, units);
    Design design = evaluation.design().model();
    inputs.add("", design);
    Set<EObject> imported = new LinkedHashSet<>();
    design
        .eAllContents()
        .forEachRemaining(
            element ->
                element.eCrossReferences().stream()
                    .filter(used -> EcoreUtil.getRootContainer(used) != design)
                    .forEach(imported::add));
    imported.forEach(pump -> inputs.addPart("", pump));
    evaluation.usualDetails().forEach(line -> inputs.addFact("Usual details", line, false));
    return inputs.values;
  }

  /** The name of a part, after that of what holds it. */
  static String within(String subject, String part) {
    return subject.isEmpty() || part.isEmpty()
        ? subject + part
        : subject + ", " + Spelling.inSentence(part);
  }

  private static NamedValues.Name name(String subject, String item) {
    return new NamedValues.Name(subject, item, "", true);
  }

  private void add(String subject, EObject element) {
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      if (element.eIsSet(feature) && !NOT_VALUES.contains(feature)) {
        Object held = element.eGet(feature);
        for (Object value : held instanceof List<?> several ? several : List.of(held)) {
          addValue(subject, element, new Property(feature).label(), Objects.requireNonNull(value));
        }
      }
    }
  }

  private void addValue(String subject, EObject owner, String label, Object value) {
    switch (value) {
      case Measure measure when MeasureReader.isUnknown(measure) ->
          values.add(name(subject, label), "unknown");
      case Measure measure -> values.add(name(subject, label), MeasureReader.read(measure));
      case Named named when named.eContainer() != owner ->
          values.add(name(subject, label), named.getName());
      case Table table -> addTable(within(subject, label), table);
      case Details block ->
          block.getLines().forEach(line -> addFact(subject, line, block.isAdopted()));
      case EObject part -> addPart(subject, part);
      case Boolean flag -> values.add(name(subject, label), flag ? "yes" : "no");
      case Enum<?> choice -> values.add(name(subject, label), Spelling.word(choice));
      default -> values.add(name(subject, label), value.toString());
    }
  }

  private void addPart(String owner, EObject part) {
    String title = within(owner, title(part));
    int count = repeats.merge(title, 1, Integer::sum);
    String subject = count == 1 ? title : title + " no. " + count;
    if (part instanceof Fitting fitting) {
      values.add(name(subject, "Number"), Quantity.of(MeasureReader.siOr(fitting.getCount(), 1)));
    } else if (part instanceof Load load) {
      addLoad(subject, load);
    } else if (part instanceof Siphon
        || part instanceof Drives
        || part instanceof Named && part.eContents().isEmpty()) {
      values.add(name(subject, "Stated"), "yes");
    }
    add(subject, part);
  }

  private void addLoad(String subject, Load load) {
    double count = MeasureReader.siOr(load.getCount(), 1);
    Optional<Unit> unit = LoadCounts.flowUnit(load);
    if (LoadCounts.isUnknown(load)) {
      values.add(name(subject, "Flow"), "unknown");
    } else if (unit.isPresent()) {
      values.add(name(subject, "Flow"), Kind.DAILY_FLOW.of(count, unit.get()));
    } else {
      values.add(name(subject, "Number"), Quantity.of(count));
    }
  }

  /** A title that stays the same when the part's values change, or when it moves in its list. */
  private String title(EObject part) {
    return switch (part) {
      case Project project -> "Project";
      case Pipe pipe -> "Pipe";
      case Fitting fitting ->
          fitting.getKind() == null ? "Fitting " + fitting.getLabel() : fitting.getKind();
      case Load load -> LoadCounts.counted(load).map(what -> "Load of " + what).orElse("Load");
      case PumpSet set -> "Pumps";
      case Reach reach -> "Reach from " + reach.getFrom().getName();
      case Junction junction -> "Junction";
      default ->
          ElementTitles.of(
              part,
              feature ->
                  part.eGet(feature) instanceof Measure measure
                      ? values.typed(MeasureReader.read(measure))
                      : String.valueOf(part.eGet(feature)));
    };
  }

  private void addFact(String subject, Detail line, boolean adopted) {
    Optional<Fact> fact = Optional.ofNullable(facts.get(line.getKey()));
    NamedValues.Name name =
        new NamedValues.Name(
            subject,
            fact.map(Fact::label).orElse(line.getKey()) + (adopted ? " (adopted)" : ""),
            line.getKey(),
            true);
    if (line.getAmount() != null && fact.orElse(null) instanceof AmountFact amount) {
      values.add(name, MeasureReader.read(line.getAmount(), amount.kind()));
    } else if (line.getAmount() != null) {
      values.add(name, MeasureReader.text(line.getAmount()));
    } else if (!line.getWords().isEmpty()) {
      Optional<Fact> ofChoices = fact.filter(each -> !(each instanceof TextFact));
      values.add(
          name,
          line.getWords().stream()
              .map(
                  word ->
                      ofChoices
                          .map(each -> each.labelOf(word.toLowerCase(Locale.ROOT)))
                          .orElse(word))
              .sorted()
              .collect(Collectors.joining(", ")));
    }
  }

  /** A cell is named by its row's first value. */
  private void addTable(String subject, Table table) {
    List<TableColumn> columns =
        TableColumn.of(table.eContainingFeature()).stream()
            .filter(column -> column.indexIn(table) >= 0)
            .toList();
    List<List<Optional<Quantity>>> cells =
        columns.stream().map(column -> column.readAll(table)).toList();
    if (table.getRows().size() > MOST_ROWS) {
      String all =
          cells.stream()
              .flatMap(List::stream)
              .map(cell -> cell.map(value -> Float.toString((float) value.si())).orElse(""))
              .collect(Collectors.joining(" "));
      values.add(
          name(subject, "Rows"),
          String.format(
              Locale.ROOT,
              "%,d, with checksum %s",
              table.getRows().size(),
              Checksum.of(all).substring(0, FINGERPRINT_DIGITS)));
      return;
    }
    for (int row = 0; row < table.getRows().size(); row++) {
      String at = " at " + cells.getFirst().get(row).map(values::typed).orElse("row " + (row + 1));
      for (int column = 1; column < columns.size(); column++) {
        String word = columns.get(column).word();
        NamedValues.Name name =
            name(subject, Character.toUpperCase(word.charAt(0)) + word.substring(1) + at);
        cells.get(column).get(row).ifPresent(value -> values.add(name, value));
      }
    }
  }
}
