package org.volute.standard.dsl.internal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.model.diagnostics.Spelling;
import org.volute.standard.dsl.internal.values.Frame;
import org.volute.standard.dsl.internal.values.Value;
import org.volute.standard.dsl.syntax.Comprehension;
import org.volute.standard.dsl.syntax.Expression;
import org.volute.standard.dsl.syntax.Loop;
import org.volute.standard.dsl.syntax.Reference;
import org.volute.standard.dsl.terms.Thing;
import org.volute.standard.dsl.terms.Type;
import org.volute.standard.dsl.terms.Words;

/** Compiles lists, and the functions that take them. */
final class Lists {
  static final List<String> FUNCTIONS =
      List.of("min", "max", "sum", "count", "first", "last", "pairs");

  private Lists() {}

  /** Some items and lists, one after the other. A part that the design lacks is left out. */
  static Value listed(List<Expression> written, Names names, Optional<Type> wanted) {
    Optional<Type> item = wanted.map(type -> type instanceof Type.ListOf list ? list.item() : type);
    // A bare number takes its kind from the first item that is not one.
    Expression leader =
        written.stream()
            .filter(each -> names.literal(each).isEmpty())
            .findFirst()
            .orElse(written.getFirst());
    Value leading = Expressions.compile(leader, names, item);
    Type type = leading.itemType();
    if (type == Type.Plain.TEST || type == Type.Plain.MISSING) {
      throw new CompileException(leader, "A list cannot hold " + type.description() + ".");
    }
    List<Value> parts = new ArrayList<>();
    for (Expression each : written) {
      Value part = each == leader ? leading : Expressions.compile(each, names, Optional.of(type));
      if (!Expressions.fits(part.itemType(), type)) {
        throw Expressions.mismatch(each, part, type.description());
      }
      parts.add(part);
    }
    return Value.of(
        new Type.ListOf(type),
        leading.label(),
        frame -> {
          List<Object> all = new ArrayList<>();
          parts.forEach(part -> add(part, frame, all));
          return all;
        });
  }

  /** An amount is never left out, since the least of what remains might then pass. */
  private static void add(Value part, Frame frame, List<Object> all) {
    for (Object item :
        part.type() instanceof Type.Amount ? List.of(part.figure(frame)) : part.items(frame)) {
      frame.run().step();
      all.add(Objects.requireNonNull(item));
    }
  }

  /** {@code ITEM for NAME in LIST}. An item that is a list adds each of its own items. */
  static Value comprehension(Comprehension node, Names names) {
    List<Iteration> loops = new ArrayList<>();
    for (Loop loop : node.getLoops()) {
      loops.add(Iteration.of(loop, loops.isEmpty() ? names : loops.getLast().names()));
    }
    Value item = listed(List.of(node.getItem()), loops.getLast().names(), Optional.empty());
    return Value.of(
        item.type(),
        item.label(),
        frame -> {
          List<Frame> frames = List.of(frame);
          for (Iteration loop : loops) {
            frames = frames.stream().flatMap(each -> loop.frames(each).stream()).toList();
          }
          return frames.stream().flatMap(each -> item.items(each).stream()).toList();
        });
  }

  static Value function(Reference call, Names names, Optional<Type> wanted) {
    String name = call.getName();
    Value list =
        listed(call.getArguments(), names, name.matches("min|max|sum") ? wanted : Optional.empty());
    if (name.equals("count")
        && list.itemType() instanceof Thing<?> thing
        && thing.terms().containsKey("count")
        && !(call.getArguments().getFirst() instanceof Comprehension)) {
      String problem =
          "Each %1$s in this list stands for several that are alike, so this would count too few. Write sum(item.count for item in ...)%2$s.";
      throw new CompileException(
          call,
          problem.formatted(thing.name(), thing.name().equals("pump") ? ", or pump-count" : ""));
    }
    String what = Spelling.inSentence(list.label());
    return switch (name) {
      case "count" -> count(list, "Number of " + what);
      case "first", "last" -> {
        Value end =
            Value.optional(
                list.itemType(),
                Words.label(name) + " of the " + what,
                frame ->
                    (name.equals("first") ? list.items(frame) : list.items(frame).reversed())
                        .stream().findFirst());
        yield list.itemType() instanceof Thing<?> thing
            ? end.placed(frame -> thing.placeOf(end.read(frame)))
            : end;
      }
      case "pairs" -> pairs(list);
      default -> reduced(call, list, what);
    };
  }

  private static Value count(Value list, String label) {
    return Value.of(
        new Type.Amount(Kind.RATIO),
        label,
        frame -> {
          List<?> items = list.items(frame);
          int count =
              list.itemType() instanceof Type.Choices
                  ? items.stream()
                      .mapToInt(set -> ((Set<?>) Objects.requireNonNull(set)).size())
                      .sum()
                  : items.size();
          return Formula.of(label, Kind.RATIO, "counted in the design").compute(() -> count);
        });
  }

  /** Each item but the last, with the one after it. */
  private static Value pairs(Value list) {
    Thing<List<?>> pair =
        Thing.of(
            "pair",
            "Two neighbors in a list.",
            terms -> {
              terms
                  .optional("earlier", list.itemType(), two -> Optional.ofNullable(two.getFirst()))
                  .help("The item that comes first.");
              terms
                  .optional("later", list.itemType(), two -> Optional.ofNullable(two.getLast()))
                  .help("The item after it.");
            });
    return Value.of(
        new Type.ListOf(pair),
        "Pair of " + Spelling.inSentence(list.label()),
        frame -> {
          List<?> items = list.items(frame);
          return IntStream.range(1, items.size())
              .mapToObj(i -> items.subList(i - 1, i + 1))
              .toList();
        });
  }

  /**
   * The least or the greatest is the governing figure itself, whose label names its item and case.
   */
  private static Value reduced(Reference call, Value list, String what) {
    String name = call.getName();
    if (!(list.itemType() instanceof Type.Amount(Kind kind))) {
      throw new CompileException(
          call,
          Spelling.quote(name)
              + " takes amounts, as in "
              + name
              + "(pipe.size for pipe in pipes).");
    }
    Function<Frame, List<Figure>> figures =
        frame -> list.items(frame).stream().map(Figure.class::cast).toList();
    if (name.equals("sum")) {
      if (kind == Kind.ELEVATION || kind == Kind.TEMPERATURE) {
        throw new CompileException(call, "Elevations and temperatures cannot be added.");
      }
      String label = "Total " + what;
      return Value.of(
          list.itemType(),
          label,
          frame -> Formula.of(label, kind, "sum(...)").withAll(figures.apply(frame)).sum());
    }
    boolean least = name.equals("min");
    return Value.of(
        list.itemType(),
        (least ? "Least " : "Greatest ") + what,
        frame -> {
          List<Figure> all = figures.apply(frame);
          Result.require(all.isEmpty() ? list.none(frame) : List.of());
          frame.run().chooseAmong(all);
          return least ? Figure.least(all) : Figure.greatest(all);
        });
  }
}
