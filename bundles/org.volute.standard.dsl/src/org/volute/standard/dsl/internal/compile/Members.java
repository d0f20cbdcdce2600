package org.volute.standard.dsl.internal.compile;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Origin;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.diagnostics.Spelling;
import org.volute.rules.AmountFact;
import org.volute.rules.ChoiceFact;
import org.volute.rules.Fact;
import org.volute.rules.Outcome;
import org.volute.rules.SetFact;
import org.volute.rules.Subject;
import org.volute.rules.TextFact;
import org.volute.rules.YesNoFact;
import org.volute.standard.dsl.internal.values.Frame;
import org.volute.standard.dsl.internal.values.Logic;
import org.volute.standard.dsl.internal.values.Value;
import org.volute.standard.dsl.syntax.Reference;
import org.volute.standard.dsl.terms.Term;
import org.volute.standard.dsl.terms.Thing;
import org.volute.standard.dsl.terms.Type;

/** Reads the terms and facts of a value, and holds the few terms that every value of a type has. */
final class Members {
  static final List<String> FUNCTIONS = List.of("missing", "needs", "worst");

  private static final Thing<Figure> AMOUNT =
      Thing.of(
          "amount",
          "A quantity or a number.",
          terms -> {
            terms
                .yesNo("is-known", figure -> figure.result().isPresent())
                .help("Whether it has a value.");
            terms
                .yesNo("is-assumed", figure -> figure.origin() instanceof Origin.Assumed)
                .help("Whether it is a default.");
            terms
                .yesNo(
                    "is-stated",
                    figure -> figure.isKnown() && figure.origin() instanceof Origin.Stated)
                .help("Whether the design states this very value.");
            terms
                .text("label", figure -> Spelling.inSentence(figure.label()))
                .help("Its name, as it reads within a sentence.");
          });

  private static final Thing<Outcome> TEST =
      Thing.of(
          "test",
          "What came of a test.",
          terms -> {
            terms
                .yesNo("passes", outcome -> is(outcome, Outcome.Status.MET))
                .help("Whether it is met, with no warning and no review.");
            terms
                .yesNo("misses", outcome -> is(outcome, Outcome.Status.NOT_MET))
                .help("Whether it is missed outright.");
          });

  private static final Thing<Set<?>> SET =
      Thing.of(
          "set",
          "A set of choices.",
          terms -> terms.yesNo("is-none", Set::isEmpty).help("Whether it is stated as 'none'."));

  private static final Thing<Text> TEXT =
      Thing.of(
          "text",
          "A text.",
          terms ->
              terms
                  .function(
                      "mentions",
                      Type.Plain.YES_NO,
                      List.of(new Term.Parameter("words", new Type.ListOf(Type.Plain.TEXT))),
                      (text, given) ->
                          ((List<?>) given.getFirst())
                              .stream().anyMatch(word -> spaced(text).contains(spaced(word))))
                  .help("Whether it has any of these words, in any letter case."));

  private Members() {}

  private static String spaced(@Nullable Object words) {
    return (" " + words + " ").toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", " ");
  }

  private static boolean is(Outcome outcome, Outcome.Status status) {
    boolean isUnsolved = outcome.gaps().stream().anyMatch(Gap.Unsolved.class::isInstance);
    Result.require(
        isUnsolved || outcome.status() == Outcome.Status.NEEDS_DATA ? outcome.gaps() : List.of());
    return outcome.status() == status;
  }

  static Map<String, Term> of(Type type) {
    return switch (type) {
      case Thing<?> thing -> thing.terms();
      case Type.Amount amount -> AMOUNT.terms();
      case Type.Choices set -> SET.terms();
      default ->
          type == Type.Plain.TEST
              ? TEST.terms()
              : type == Type.Plain.TEXT ? TEXT.terms() : Map.of();
    };
  }

  static Value read(Value owner, Term term, List<Value> given) {
    boolean ofThing = owner.type() instanceof Thing;
    Function<Frame, Optional<?>> find =
        frame -> {
          Optional<?> thing = ofThing ? owner.find().apply(frame) : Optional.of(owner.read(frame));
          return thing.isEmpty()
              ? Optional.empty()
              : read(Objects.requireNonNull(thing.get()), term, given, frame);
        };
    Value value =
        Value.optional(
            term.type(),
            ofThing ? term.label() : owner.label() + " " + term.name().replace('-', ' '),
            find);
    if (term.type() instanceof Thing<?> part) {
      return value.placed(frame -> part.placeOf(value.read(frame)));
    }
    return term.type() instanceof Type.Amount
        ? value
            .placed(frame -> value.figure(frame).place())
            .asOptionalAmount(term.isOptionalAmount())
        : value.placed(
            frame -> ofThing ? term.place().apply(owner.read(frame)) : owner.place().apply(frame));
  }

  private static Optional<?> read(Object thing, Term term, List<Value> given, Frame frame) {
    frame.run().step();
    Optional<?> found =
        term.read()
            .apply(
                thing,
                given.isEmpty()
                    ? List.of()
                    : given.stream().map(each -> each.read(frame)).toList());
    if (term.advice().isPresent() && found.isPresent() && found.get() instanceof Figure figure) {
      frame
          .run()
          .canAdvise(
              figure, (miss, limit) -> term.advice().get().propose(miss, thing, figure, limit));
    }
    return found;
  }

  /** Whether a value that is no amount can be read. The answer itself is never unknown. */
  static Value known(Value value) {
    return Value.of(
        Type.Plain.YES_NO,
        value.label() + " is known",
        frame -> Result.attempt(() -> value.read(frame)).isPresent());
  }

  static Value fact(Value owner, Fact fact) {
    Function<Frame, Subject> subject = frame -> (Subject) owner.read(frame);
    Value value =
        switch (fact) {
          case AmountFact amount ->
              Value.of(
                  new Type.Amount(amount.kind()),
                  fact.label(),
                  subject.andThen(each -> each.figure(amount)));
          case ChoiceFact choice ->
              Value.of(
                  new Type.Choice(fact.words()),
                  fact.label(),
                  subject.andThen(each -> each.choice(choice)));
          case SetFact set ->
              Value.of(
                  new Type.Choices(fact.words()),
                  fact.label(),
                  subject.andThen(each -> each.members(set)));
          case TextFact text ->
              Value.of(
                  Type.Plain.TEXT,
                  fact.label(),
                  subject.andThen(each -> Text.of("{}", each.text(text))));
          case YesNoFact question ->
              Value.claim(
                  fact.label(),
                  frame -> subject.apply(frame).isYes(question),
                  subject.andThen(question.isYes()::test));
        };
    return new Value(
        value.type(),
        value.label(),
        value.find(),
        frame -> Optional.of(subject.apply(frame).placeOf(fact)),
        Optional.of(new Value.FactUse(fact, subject)),
        value.wording(),
        false);
  }

  static Optional<Value> constant(String name) {
    return switch (name) {
      case "yes", "no" ->
          Optional.of(Value.of(Type.Plain.YES_NO, "The condition", frame -> name.equals("yes")));
      case "pi" ->
          Optional.of(
              Value.of(
                  new Type.Amount(Kind.RATIO),
                  "Pi",
                  frame -> Figure.cited("Pi", Quantity.of(Math.PI), "geometry")));
      default -> Optional.empty();
    };
  }

  /**
   * {@code missing("...")} is never known, and {@code needs(...)} is yes once all that it names is.
   */
  static Value function(Reference call, Names names) {
    if (call.getName().equals("worst")) {
      return Conditions.worst(call.getArguments(), names);
    }
    if (call.getName().equals("missing")) {
      Value message = Expressions.fitting(call.getArguments().getLast(), names, Type.Plain.TEXT);
      return Value.of(
          Type.Plain.MISSING,
          "Value",
          frame -> new Result.Unknown<>(frame.run().missing((Text) message.read(frame))).get());
    }
    List<Value> needed =
        call.getArguments().stream().map(each -> Expressions.compile(each, names)).toList();
    Predicate<Frame> known =
        frame -> !Logic.anyIs(false, needed, value -> isKnown(value.read(frame)));
    return Value.claim(
        needed.getFirst().label(),
        known,
        frame -> {
          known.test(frame);
          return Outcome.notApplicable(
              "The design gives the {}.", Spelling.inSentence(needed.getFirst().label()));
        });
  }

  private static boolean isKnown(Object value) {
    if (value instanceof List<?> items) {
      return !Logic.anyIs(false, items, Members::isKnown);
    }
    Result.require(value instanceof Figure figure ? figure.result().gaps() : List.of());
    return true;
  }
}
