package org.volute.dsl.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.junit.jupiter.api.Test;
import org.volute.dsl.LiftStandaloneSetup;
import org.volute.dsl.format.LiftFormatter;
import org.volute.dsl.load.DesignLoader;
import org.volute.dsl.load.LoadedDesign;

/** Writes, from the grammar, a design for each block and property that the parser takes twice. */
class StatedTwiceTest {
  private static final Map<String, String> WORDS =
      Map.of(
          "STRING",
          "\"a\"",
          "NUMBER",
          "1",
          "WORD",
          "a",
          "KEY",
          "a.b",
          "Measure",
          "1 ft",
          "OpenMeasure",
          "1 ft");

  /** By rule and feature. The statement stands on line 2, and again on line 3. */
  private final Map<String, String> designs = new LinkedHashMap<>();

  StatedTwiceTest() {
    collect(
        LiftStandaloneSetup.injector()
            .getInstance(IGrammarAccess.class)
            .getGrammar()
            .getRules()
            .getFirst(),
        text -> text);
  }

  private void collect(AbstractRule rule, UnaryOperator<String> inDesign) {
    for (Assignment assignment : GrammarUtil.containedAssignments(rule)) {
      AbstractElement statement = statementOf(assignment);
      if (assignment.getOperator().equals("=") && repeats(statement)) {
        String once = "\n" + sample(statement);
        designs.putIfAbsent(
            rule.getName() + "." + assignment.getFeature(),
            inDesign.apply(around(rule.getAlternatives(), statement, once + once + "\n")));
      }
      if (assignment.getTerminal() instanceof RuleCall call
          && call.getRule() instanceof ParserRule inner) {
        collect(inner, text -> inDesign.apply(around(rule.getAlternatives(), assignment, text)));
      }
    }
  }

  /** An assignment with its keywords, which a loop of one alternative holds directly. */
  private static AbstractElement statementOf(Assignment assignment) {
    return assignment.eContainer() instanceof Group group
            && (group.eContainer() instanceof Alternatives
                || GrammarUtil.isMultipleCardinality(group))
        ? group
        : assignment;
  }

  private static boolean repeats(AbstractElement element) {
    return GrammarUtil.isMultipleCardinality(element)
        || element.eContainer() instanceof AbstractElement outer && repeats(outer);
  }

  /** The shortest text of an element that has the given text in place of one part. */
  private static String around(AbstractElement element, AbstractElement part, String text) {
    return switch (element) {
      case AbstractElement same when same == part -> text;
      case Group group when EcoreUtil.isAncestor(group, part) ->
          group.getElements().stream().map(each -> around(each, part, text)).collect(joining(" "));
      case Alternatives choice when EcoreUtil.isAncestor(choice, part) ->
          choice.getElements().stream()
              .filter(each -> EcoreUtil.isAncestor(each, part))
              .map(each -> around(each, part, text))
              .collect(joining());
      default -> sampleIfRequired(element);
    };
  }

  private static String sampleIfRequired(AbstractElement element) {
    return GrammarUtil.isOptionalCardinality(element) ? "" : sample(element);
  }

  private static String sample(AbstractElement element) {
    return switch (element) {
      case Keyword keyword -> keyword.getValue();
      case Group group ->
          group.getElements().stream().map(StatedTwiceTest::sampleIfRequired).collect(joining(" "));
      case Alternatives choice -> sample(choice.getElements().getFirst());
      case Assignment assignment -> sample(assignment.getTerminal());
      case CrossReference reference -> sample(reference.getTerminal());
      case EnumLiteralDeclaration literal -> sample(literal.getLiteral());
      case RuleCall call when WORDS.containsKey(call.getRule().getName()) ->
          WORDS.get(call.getRule().getName());
      case RuleCall call -> sample(call.getRule().getAlternatives());
      default -> "";
    };
  }

  private static LoadedDesign load(String text) {
    return DesignLoader.load(Path.of("twice.lift"), text);
  }

  @Test
  void theSecondIsAnErrorThatNamesTheLineOfTheFirst() {
    assertThat(designs)
        .containsKeys(
            "Design.project",
            "Station.wetWell",
            "Inflow.pattern",
            "Pipe.bore",
            "Outfall.ground",
            "Closure.k")
        .allSatisfy(
            (name, text) -> {
              LoadedDesign design = load(text);
              assertThat(design.syntaxErrors()).as(text).isEmpty();
              assertThat(design.diagnostics())
                  .as(text)
                  .filteredOn(
                      each -> each.message().contains("is stated twice; it is also on line 2."))
                  .singleElement()
                  .matches(each -> each.isError() && each.place().line() == 3);
            });
  }

  @Test
  void oneAloneIsNoSuchError() {
    assertThat(designs.values())
        .allSatisfy(
            text ->
                assertThat(load(text.replaceFirst("\n.*", "")).diagnostics())
                    .as(text)
                    .noneMatch(each -> each.message().contains("stated twice")));
  }

  @Test
  void formattingKeepsBoth() {
    assertThat(designs.values())
        .allSatisfy(
            text -> assertThat(LiftFormatter.format(text)).isEqualToIgnoringWhitespace(text));
  }
}
