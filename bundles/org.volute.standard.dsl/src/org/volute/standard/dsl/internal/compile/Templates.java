package org.volute.standard.dsl.internal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.volute.analysis.working.Text;
import org.volute.model.diagnostics.Spelling;
import org.volute.standard.dsl.internal.values.Frame;
import org.volute.standard.dsl.internal.values.Value;
import org.volute.standard.dsl.terms.Thing;
import org.volute.standard.dsl.terms.Type;

/** Compiles a sentence that has names in braces, such as "The drop is {drop}.". */
final class Templates {
  private static final Pattern HOLE = Pattern.compile("\\{([^{} ]*)(?: rounded (up|down))?}");

  private Templates() {}

  static Function<Frame, Text> compile(String sentence, EObject node, Names names) {
    if (!sentence.contains("{")) {
      Text plain = Text.of("{}", sentence);
      return frame -> plain;
    }
    List<Function<Frame, Object>> pieces = new ArrayList<>();
    Matcher hole = HOLE.matcher(sentence);
    int from = 0;
    while (hole.find()) {
      pieces.add(words(sentence.substring(from, hole.start()), node));
      pieces.add(
          filling(References.path(hole.group(1), node, names.readingApart()), hole.group(2), node));
      from = hole.end();
    }
    pieces.add(words(sentence.substring(from), node));
    String template = "{}".repeat(pieces.size());
    return frame -> Text.of(template, pieces.stream().map(piece -> piece.apply(frame)).toArray());
  }

  private static Function<Frame, Object> words(String words, EObject node) {
    if (words.contains("{")) {
      throw new CompileException(
          node,
          "Braces in a text hold one name, such as {pipe.size}. Name a formula with 'let' first.");
    }
    return frame -> words;
  }

  private static Function<Frame, Object> filling(
      Value value, @Nullable String rounding, EObject node) {
    Type item = value.itemType();
    if (rounding != null && !(value.type() instanceof Type.Amount)
        || item == Type.Plain.TEST
        || item instanceof Thing) {
      throw new CompileException(
          node,
          "A text cannot show "
              + value.type().description()
              + (rounding == null ? ". Show its name or one of its amounts." : " rounded."));
    }
    if (rounding == null) {
      return frame -> shown(value.read(frame), value);
    }
    return frame ->
        rounding.equals("up")
            ? Text.roundedUp(value.figure(frame).value())
            : Text.roundedDown(value.figure(frame).value());
  }

  /** A value as a sentence shows it. */
  static Text shown(@Nullable Object found, Value source) {
    return switch (found) {
      case Boolean yes -> Text.of(yes ? "yes" : "no");
      case Set<?> set ->
          joined(set.stream().map(String::valueOf).sorted().toList(), source, " and ");
      case List<?> list -> joined(list, source, " and ");
      case String word when source.fact().isPresent() ->
          Text.of("{}", Spelling.inSentence(source.fact().get().fact().labelOf(word)));
      case null, default -> Text.of("{}", Objects.requireNonNull(found));
    };
  }

  static Text joined(List<?> items, Value source, String last) {
    if (items.isEmpty()) {
      return Text.of("none");
    }
    String template =
        items.size() == 1 ? "{}" : "{}, ".repeat(items.size() - 2) + "{}" + last + "{}";
    return Text.of(template, items.stream().map(item -> shown(item, source)).toArray());
  }
}
