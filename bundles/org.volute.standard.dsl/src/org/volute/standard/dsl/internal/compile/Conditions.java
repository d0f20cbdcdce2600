package org.volute.standard.dsl.internal.compile;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.model.diagnostics.Spelling;
import org.volute.rules.Outcome;
import org.volute.rules.Subject;
import org.volute.rules.YesNoFact;
import org.volute.standard.dsl.internal.values.Frame;
import org.volute.standard.dsl.internal.values.Logic;
import org.volute.standard.dsl.internal.values.Value;
import org.volute.standard.dsl.syntax.Expression;
import org.volute.standard.dsl.syntax.Has;
import org.volute.standard.dsl.syntax.Logical;
import org.volute.standard.dsl.syntax.Not;
import org.volute.standard.dsl.syntax.Quantifier;
import org.volute.standard.dsl.terms.Type;

/** Compiles {@code and}, {@code or}, {@code not}, {@code has}, {@code some} and {@code every}. */
final class Conditions {
  private Conditions() {}

  static Value logical(Logical node, Names names) {
    List<Value> parts =
        operands(node, node.getOperator()).map(each -> Expressions.testable(each, names)).toList();
    if (node.getOperator().equals("and")) {
      return combined(
          parts,
          frame -> !Logic.anyIs(false, parts, part -> part.holds(frame)),
          frame -> Outcome.all(parts.stream().map(part -> part.attempt(frame)).toList()));
    }
    return combined(
        parts,
        frame -> Logic.anyIs(true, parts, part -> part.holds(frame)),
        frame ->
            Logic.best(parts, part -> part.attempt(frame))
                .lacking(() -> Text.of("Meeting any one of these is enough.")));
  }

  /** As {@code and}, but only the test that governs gives its message. */
  static Value worst(List<Expression> tests, Names names) {
    List<Value> parts = tests.stream().map(each -> Expressions.testable(each, names)).toList();
    return Value.of(
        Type.Plain.TEST,
        parts.getFirst().label(),
        frame -> Outcome.governing(parts, part -> part.attempt(frame)));
  }

  private static Stream<Expression> operands(Expression expression, String operator) {
    return expression instanceof Logical logical && logical.getOperator().equals(operator)
        ? Stream.concat(operands(logical.getLeft(), operator), Stream.of(logical.getRight()))
        : Stream.of(expression);
  }

  /** A condition, or only a test if any of its parts is one. */
  private static Value combined(
      List<Value> parts, Predicate<Frame> holds, Function<Frame, Outcome> test) {
    String label = parts.getFirst().label();
    return parts.stream().anyMatch(part -> part.type() == Type.Plain.TEST)
        ? Value.of(Type.Plain.TEST, label, test)
        : Value.claim(label, holds, test);
  }

  static Value negation(Not node, Names names) {
    Value inner = Expressions.condition(node.getOperand(), names);
    Predicate<Frame> holds = frame -> !inner.holds(frame);
    if (inner.fact().orElse(null)
        instanceof Value.FactUse(YesNoFact fact, Function<Frame, Subject> subject)) {
      return Value.claim(inner.label(), holds, frame -> fact.isNo().test(subject.apply(frame)));
    }
    if (Expressions.unwrapped(node.getOperand()) instanceof Quantifier some
        && some.getWord().equals("some")) {
      return noneOf(some, inner, names);
    }
    return Value.claim(inner.label(), holds, frame -> denied(inner, holds.test(frame), frame));
  }

  /**
   * Required of an empty list, {@code not some} is unknown as {@code every} is, since the design
   * may have left the items out.
   */
  private static Value noneOf(Quantifier node, Value some, Names names) {
    Value list = Expressions.compile(node.getLoop().getList(), names);
    String items = Spelling.inSentence(list.label());
    return Value.claim(
        some.label(),
        frame -> !some.holds(frame),
        frame -> {
          Result.require(list.items(frame).isEmpty() ? list.none(frame) : List.of());
          boolean met = !some.holds(frame);
          Outcome found = some.attempt(frame);
          if (found.actual().isPresent()) {
            return denied(some, met, frame);
          }
          return restingOn(
              found,
              met
                  ? Outcome.met("The clause rules out none of the {}.", items)
                  : Outcome.notMet("The clause rules out one of the {}.", items));
        });
  }

  /** The inner test supplies the figures and the place, so that assumptions and disputes count. */
  private static Outcome denied(Value inner, boolean met, Frame frame) {
    Outcome found = inner.attempt(frame);
    Optional<Figure> actual = found.actual();
    Text fact =
        actual.isPresent()
            ? Text.of("{} is {}", actual.get().label(), actual.get())
            : Text.of("{}: {}", inner.label(), met ? "no" : "yes");
    Outcome outcome =
        met ? Outcome.met("{}.", fact) : Outcome.notMet("{}, which the clause rules out.", fact);
    return restingOn(found, outcome);
  }

  private static Outcome restingOn(Outcome found, Outcome outcome) {
    Outcome shown =
        outcome.showing(found.working().stream().filter(Figure::isKnown).toArray(Figure[]::new));
    return found.place().map(shown::at).orElse(shown);
  }

  static Value presence(Has node, Names names) {
    Value part = Expressions.compile(node.getOperand(), names);
    String label = Spelling.inSentence(part.label());
    return Value.claim(
        part.label(),
        part::isPresent,
        frame -> {
          if (!part.isPresent(frame)) {
            return Outcome.notMet("The design gives no {}.", label);
          }
          // A question mark or a disputed value is there, but shows nothing.
          Outcome met = Outcome.met("The design gives the {}.", label);
          return part.read(frame) instanceof Figure figure
              ? Outcome.met("{} is {}.", figure.label(), figure).showing(figure)
              : met;
        });
  }

  static Value quantified(Quantifier node, Names names) {
    Iteration loop = Iteration.of(node.getLoop(), names);
    Value test = Expressions.testable(node.getTest(), loop.names());
    if (node.getWord().equals("every")) {
      return combined(
          List.of(test),
          frame -> !Logic.anyIs(false, loop.atLeastOne(frame), test::holds),
          frame -> Outcome.governing(loop.atLeastOne(frame), test::attempt));
    }
    return combined(
        List.of(test),
        frame -> Logic.anyIs(true, loop.frames(frame), test::holds),
        frame -> {
          List<Frame> items = loop.frames(frame);
          return items.isEmpty()
              ? Outcome.notMet("{}", loop.list().none(frame).getFirst().message())
              : Logic.best(items, test::attempt);
        });
  }
}
