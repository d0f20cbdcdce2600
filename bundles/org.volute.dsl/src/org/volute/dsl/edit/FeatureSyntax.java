package org.volute.dsl.edit;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.volute.dsl.LiftStandaloneSetup;
import org.volute.dsl.syntax.Quoting;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.lift.LiftPackage;
import org.volute.model.values.Property;

/** How the grammar writes one feature. With this, a new property needs no editing code. */
public record FeatureSyntax(EStructuralFeature feature, Assignment assignment) {
  private static final Grammar GRAMMAR =
      LiftStandaloneSetup.injector().getInstance(IGrammarAccess.class).getGrammar();
  private static final Map<EClass, List<FeatureSyntax>> BY_TYPE = new ConcurrentHashMap<>();

  /** The features of a kind of element, in the order of the grammar rule of the same name. */
  public static List<FeatureSyntax> allOf(EClass type) {
    return BY_TYPE.computeIfAbsent(type, FeatureSyntax::read);
  }

  private static List<FeatureSyntax> read(EClass type) {
    Map<EStructuralFeature, FeatureSyntax> first = new LinkedHashMap<>();
    for (Assignment each : GrammarUtil.containedAssignments(ruleOf(type))) {
      EStructuralFeature feature = type.getEStructuralFeature(each.getFeature());
      first.putIfAbsent(feature, new FeatureSyntax(feature, each));
    }
    return List.copyOf(first.values());
  }

  /** One feature of a kind of element. */
  public static FeatureSyntax of(EClass type, EStructuralFeature feature) {
    return allOf(type).stream()
        .filter(syntax -> syntax.feature == feature)
        .findFirst()
        .orElseThrow();
  }

  static AbstractRule ruleOf(EClass type) {
    return GrammarUtil.findRuleForName(GRAMMAR, type.getName());
  }

  /** Whether the feature holds a number, a word or a text, and not a nested element. */
  public boolean isValue() {
    return !(feature instanceof EReference reference && reference.isContainment()) || isMeasure();
  }

  public boolean isMeasure() {
    return feature.getEType() == LiftPackage.Literals.MEASURE;
  }

  /** Whether the feature has a fixed place on the element's first line, as a name has. */
  public boolean isHeading() {
    return enclosing().noneMatch(GrammarUtil::isMultipleCardinality);
  }

  public boolean isRequired() {
    return enclosing()
        .noneMatch(each -> GrammarUtil.isOptionalCardinality(each) || each instanceof Alternatives);
  }

  /** Whether the feature stands between the element's braces, or at the top of the file. */
  boolean isStatement() {
    return feature.getEContainingClass() == LiftPackage.Literals.DESIGN
        || enclosing()
            .anyMatch(each -> before(each).stream().anyMatch(other -> isKeyword(other, "{")));
  }

  /** The keywords before the value, such as {@code discharge to}. */
  List<String> keywords() {
    if (GrammarUtil.isOptionalCardinality(assignment)) {
      return List.of(); // they stay when the value goes
    }
    return before(assignment).reversed().stream()
        .takeWhile(each -> each instanceof Keyword && !isKeyword(each, "{"))
        .map(each -> ((Keyword) each).getValue())
        .toList()
        .reversed();
  }

  /** Whether the value comes straight after a keyword, as the number of a load does. */
  boolean followsKeyword() {
    return !before(assignment).isEmpty() && before(assignment).getLast() instanceof Keyword;
  }

  /** Whether the value is a count with a multiplication sign after it. */
  boolean isMultiplier() {
    int next = before(assignment).size() + 1;
    return assignment.eContainer() instanceof Group group
        && next < group.getElements().size()
        && group.getElements().get(next) instanceof RuleCall;
  }

  /** Whether two features are alternatives, so that stating one replaces the other. */
  boolean excludes(FeatureSyntax other) {
    return isHeading()
        && !equals(other)
        && enclosing()
            .anyMatch(
                each ->
                    each instanceof Alternatives && EcoreUtil.isAncestor(each, other.assignment));
  }

  /** A value with the keywords that go with it. */
  String phrase(String value) {
    return Stream.concat(keywords().stream(), Stream.of(value)).collect(joining(" "))
        + (isMultiplier() ? " x" : "");
  }

  /** The text for what was typed in a field. A bare number takes the unit that the field shows. */
  String spell(String typed, UnitSystem units) {
    String value = typed.strip();
    if (isMeasure()) {
      return new Property(feature)
          .kind()
          .map(kind -> ValueText.withUnit(value, kind, units))
          .orElse(value);
    }
    if (GrammarUtil.isBooleanAssignment(assignment)) {
      return value;
    }
    String rule =
        assignment.getTerminal() instanceof RuleCall call ? call.getRule().getName() : "Name";
    return switch (rule) {
      case "STRING" -> Quoting.quote(value);
      case "Name" -> Quoting.quoteIfNeeded(value);
      default -> value;
    };
  }

  private Stream<AbstractElement> enclosing() {
    return Stream.<EObject>iterate(
            assignment, AbstractElement.class::isInstance, EObject::eContainer)
        .map(AbstractElement.class::cast);
  }

  private static List<AbstractElement> before(AbstractElement element) {
    return element.eContainer() instanceof Group group
        ? group.getElements().subList(0, group.getElements().indexOf(element))
        : List.of();
  }

  private static boolean isKeyword(AbstractElement element, String word) {
    return element instanceof Keyword keyword && keyword.getValue().equals(word);
  }
}
