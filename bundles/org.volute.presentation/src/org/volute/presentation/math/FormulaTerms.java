package org.volute.presentation.math;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Origin;
import org.volute.hydraulics.fluid.Gravity;
import org.volute.hydraulics.fluid.Water;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.presentation.math.Expression.Call;
import org.volute.presentation.math.Expression.Number;
import org.volute.presentation.math.Expression.Symbol;

/**
 * The terms of one formula, each with the symbol that it is shown by. Figures that would share a
 * symbol are numbered.
 */
final class FormulaTerms {
  /** What a formula may name without giving it a figure. */
  private static final List<Origin.Term> CONSTANTS =
      List.of(
          constant("gamma", "Unit weight of water", Water.UNIT_WEIGHT_NM3, Kind.UNIT_WEIGHT),
          constant("gravity", "Acceleration of gravity", Gravity.STANDARD_MS2, Kind.ACCELERATION));

  /** The names that say nothing of what they stand for. */
  private static final Pattern PLACEHOLDER = Pattern.compile("[ab]?|x\\d+");

  private static final Pattern WORD = Pattern.compile("\\{?[\\p{L}\\d_']+}?");

  private final List<Origin.Term> all;
  private final Map<String, Origin.Term> byName = new HashMap<>();
  private final Map<Figure, Symbol> plain = new IdentityHashMap<>();
  private final Map<Figure, Symbol> numbered = new IdentityHashMap<>();
  private final Optional<FormulaParser.Parsed> parsed;

  FormulaTerms(Figure result, Origin.Derived derived) {
    Set<String> words =
        WORD.matcher(derived.formula())
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toSet());
    List<Origin.Term> constants =
        CONSTANTS.stream().filter(each -> words.contains(each.symbol())).toList();
    Stream.concat(constants.stream(), derived.terms().stream())
        .forEach(term -> byName.put(term.symbol(), term));
    parsed = FormulaParser.parse(derived.formula(), byName.keySet());
    all =
        Stream.concat(
                derived.terms().stream(),
                constants.stream().filter(each -> parsed.isPresent() && byName.containsValue(each)))
            .toList();
    Map<Symbol, List<Figure>> sharing = new HashMap<>();
    for (Origin.Term term : all) {
      Figure figure = term.figure();
      if (parsed.isEmpty() && words.contains(term.symbol())) {
        plain.put(figure, Symbols.parse(term.symbol()));
      } else if (!plain.containsKey(figure)) {
        Symbol symbol = usual(term);
        plain.put(figure, symbol);
        sharing.computeIfAbsent(symbol, key -> new ArrayList<>()).add(figure);
      }
    }
    Symbol own = Symbols.of(result);
    sharing.forEach(
        (symbol, figures) -> {
          for (int i = 0; i < figures.size() && (figures.size() > 1 || symbol.equals(own)); i++) {
            numbered.put(figures.get(i), indexed(symbol, Integer.toString(i + 1)));
          }
        });
  }

  private static Origin.Term constant(String name, String label, double si, Kind kind) {
    return new Origin.Term(
        name, Figure.cited(label, new Quantity(si, kind), "a constant"), Optional.empty());
  }

  /** A quantity that the table of symbols lacks keeps the name that its formula gives it. */
  private static Symbol usual(Origin.Term term) {
    return Symbols.listed(term.figure())
        .orElseGet(
            () ->
                PLACEHOLDER.matcher(term.symbol()).matches()
                    ? Symbols.of(term.figure())
                    : Symbols.parse(term.symbol()));
  }

  private static Symbol indexed(Symbol symbol, String index) {
    return new Symbol(
        symbol.base(), symbol.subscript().isEmpty() ? index : symbol.subscript() + "," + index);
  }

  /** The formula, unless it is in words. */
  Optional<FormulaParser.Parsed> parsed() {
    return parsed;
  }

  /** The formula's own terms, and then the constants that it names. */
  List<Origin.Term> all() {
    return all;
  }

  Origin.Term named(String name) {
    return Optional.ofNullable(byName.get(name)).orElseThrow(NotMathematics::new);
  }

  List<Origin.Term> unnamed() {
    return all.stream().filter(term -> term.symbol().isEmpty()).toList();
  }

  Symbol symbol(Origin.Term term) {
    return Objects.requireNonNull(numbered.getOrDefault(term.figure(), plain.get(term.figure())));
  }

  /** A method in words, with something in place of each term that it names in braces. */
  String inWords(String text, Function<Origin.Term, String> shown) {
    return WORD.matcher(text)
        .replaceAll(
            word ->
                Matcher.quoteReplacement(
                    Optional.of(word.group())
                        .filter(each -> each.startsWith("{") && each.endsWith("}"))
                        .map(each -> byName.get(each.substring(1, each.length() - 1)))
                        .map(shown)
                        .orElse(word.group())));
  }

  /** A parsed formula in the symbols that it is shown by. */
  Expression inSymbols(Expression tree) {
    return switch (tree) {
      case Symbol symbol when byName.containsKey(symbol.base()) -> symbol(named(symbol.base()));
      case Number number ->
          new Number(
              number.text(),
              number.value(),
              Substitution.unitsOf(number).stream()
                  .map(Digits::name)
                  .collect(Collectors.joining("/")));
      case Call call -> inSymbols(call);
      case Expression.Fraction(Symbol period, Number year) when year.equals(Trees.ONE_YEAR) ->
          inSymbols(period);
      default -> Trees.withParts(tree, this::inSymbols);
    };
  }

  /** Like terms are gathered: Σh in a sum, and h_i among many of which one is chosen. */
  private Expression inSymbols(Call call) {
    List<Expression> arguments = new ArrayList<>();
    boolean isGathered = false;
    for (Expression argument : call.arguments()) {
      if (!argument.equals(FormulaParser.UNNAMED)) {
        arguments.add(inSymbols(argument));
        continue;
      }
      Map<Symbol, List<Origin.Term>> groups = new LinkedHashMap<>();
      for (Origin.Term term : unnamed()) {
        groups
            .computeIfAbsent(
                Objects.requireNonNull(plain.get(term.figure())), key -> new ArrayList<>())
            .add(term);
      }
      for (Map.Entry<Symbol, List<Origin.Term>> group : groups.entrySet()) {
        Symbol like = group.getKey();
        if (call.name().equals("sum") && group.getValue().size() > 1) {
          arguments.add(new Symbol("Σ" + like.base(), like.subscript()));
        } else if (group.getValue().size() > 3) {
          arguments.add(indexed(like, "i"));
          isGathered = true;
        } else {
          group.getValue().forEach(term -> arguments.add(symbol(term)));
        }
      }
    }
    return isGathered ? new Call(call.name(), arguments) : Trees.call(call.name(), arguments);
  }
}
