package org.volute.dsl.edit;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.volute.dsl.format.LiftFormatter;
import org.volute.dsl.syntax.Tokens;
import org.volute.model.lift.Design;

/**
 * Inserts and removes statements, matching the indentation and line ends around them. Callers write
 * new text with a line feed for each line end and a tab for each level of nesting.
 */
public final class StatementLayout {
  private static final Pattern COMMENTS_TO_LINE_END =
      Pattern.compile(
          "(?:\\h*+/\\*(?:(?!\\*/)[^\\r\\n])*+\\*/)*+\\h*+(?://[^\\r\\n]*+)?(?=[\\r\\n]|\\z)");
  private static final Pattern FIRST_INDENT = Pattern.compile("(?m)\\{\\h*\\R(\\h+)\\S");

  private final DesignSource source;
  private final String text;
  private final String lineEnd;
  private final String indentStep;

  public StatementLayout(DesignSource source) {
    this.source = source;
    text = source.text();
    lineEnd = LiftFormatter.lineEndOf(text);
    Matcher indent = FIRST_INDENT.matcher(text);
    indentStep = indent.find() ? indent.group(1) : "  ";
  }

  /** Indents lines by one level, and ends each with a line feed. */
  static String nested(String lines) {
    return lines.lines().map(line -> "\t" + line + "\n").collect(joining());
  }

  /** Adds a statement to an element, after those that the grammar lists before it. */
  public Edit insert(ElementPath path, FeatureSyntax syntax, String statement) {
    Optional<EObject> found = path.in(source.model());
    if (found.isEmpty()) {
      return create(path, ElementText.of(path.type(), Map.of(), statement));
    }
    EObject element = found.get();
    List<FeatureSyntax> features = FeatureSyntax.allOf(path.type());
    Optional<TextSpan> anchor =
        features.subList(0, features.indexOf(syntax) + 1).stream()
            .filter(other -> other.isStatement() == syntax.isStatement())
            .flatMap(other -> source.phrases(element, other).stream())
            .max(Comparator.comparingInt(TextSpan::end));
    if (!syntax.isStatement()) {
      int start = NodeModelUtils.getNode(element).getOffset();
      if (anchor.isEmpty() && syntax.followsKeyword() && syntax.keywords().isEmpty()) {
        anchor = Optional.of(source.widened(new TextSpan(start, start), 0, 1));
      }
      return anchor.isPresent()
          ? Edit.insert(anchor.get().end(), " " + statement)
          : Edit.insert(start, statement + " ");
    }
    String spaced =
        element instanceof Design && anchor.isPresent() && statement.contains("{")
            ? "\n" + statement
            : statement;
    return anchor.map(span -> after(span, spaced)).orElseGet(() -> first(element, statement));
  }

  /** Writes the element that a path leads to. */
  Edit create(ElementPath path, String element) {
    FeatureSyntax syntax = FeatureSyntax.of(path.parent().type(), path.feature());
    return insert(path.parent(), syntax, syntax.phrase(element));
  }

  /** Adds lines after a statement and any comment beside it. */
  Edit after(TextSpan anchor, String lines) {
    OptionalInt end = endOfLine(anchor.end());
    String indent = indentAt(anchor.start());
    return end.isPresent()
        ? Edit.insert(end.getAsInt(), laidOut("\n" + lines, indent))
        : Edit.insert(anchor.end(), laidOut(" " + lines, indent));
  }

  /** Adds lines as the first statement of an element. */
  Edit first(EObject element, String lines) {
    if (element instanceof Design) {
      boolean hasCode = !Tokens.code(text).isEmpty();
      return hasCode
          ? Edit.insert(
              withComments(TextSpan.of(NodeModelUtils.getNode(element))).start(),
              laidOut(lines + "\n\n", ""))
          : Edit.insert(text.length(), laidOut((text.isBlank() ? "" : "\n") + lines + "\n", ""));
    }
    TextSpan whole = TextSpan.of(NodeModelUtils.getNode(element));
    String indent = indentAt(whole.start());
    Optional<TextSpan> braces = source.braces(element);
    if (braces.isEmpty()) {
      return Edit.insert(whole.end(), laidOut(" {\n" + nested(lines) + "}", indent));
    }
    TextSpan inside = new TextSpan(braces.get().start() + 1, braces.get().end() - 1);
    OptionalInt end = endOfLine(inside.start());
    if (end.isPresent()) {
      return Edit.insert(end.getAsInt(), laidOut("\n" + nested(lines).stripTrailing(), indent));
    }
    return source.text(inside).isBlank()
        ? inside.replacedBy(laidOut("\n" + nested(lines), indent))
        : Edit.insert(
            inside.start(),
            laidOut(" " + lines + (text.charAt(inside.start()) == ' ' ? "" : " "), indent));
  }

  /** Removes a range, and its line if nothing else is on it. A comment beside it stays. */
  public Edit remove(TextSpan span) {
    int start = skipBlanks(span.start(), -1);
    int end = skipBlanks(span.end(), 1);
    if (!startsLine(span.start())) {
      return new Edit(end > span.end() || isLineEnd(end) ? start : span.start(), span.end(), "");
    }
    if (!isLineEnd(end)) {
      return new Edit(span.start(), end, "");
    }
    int next = nextLine(end);
    boolean betweenBlankLines =
        start > 0 && isLineEnd(lineStart(previousLineEnd(start))) && isLineEnd(next);
    return new Edit(betweenBlankLines ? lineStart(previousLineEnd(start)) : start, next, "");
  }

  /** Turns a statement into a comment, with any comment beside it, and writes lines after it. */
  Edit supersede(TextSpan statement, String lines) {
    TextSpan whole =
        new TextSpan(statement.start(), endOfLine(statement.end()).orElse(statement.end()));
    String indent = indentAt(statement.start());
    String old =
        source
            .text(whole)
            .lines()
            .map(
                line ->
                    "// "
                        + (line.startsWith(indent) ? line.substring(indent.length()) : line)
                        + lineEnd
                        + indent)
            .collect(joining());
    return whole.replacedBy(
        laidOut("// Before the import:\n", indent) + old + laidOut(lines, indent));
  }

  /** A statement's text as callers write new text, so that it can be put into another design. */
  String outdented(TextSpan statement) {
    Pattern steps = Pattern.compile("\\G" + Pattern.quote(indentStep));
    String indent = indentAt(statement.start());
    return source
        .text(statement)
        .lines()
        .map(line -> line.startsWith(indent) ? line.substring(indent.length()) : line)
        .map(line -> steps.matcher(line).replaceAll("\t"))
        .collect(joining("\n"));
  }

  /** Exchanges two statements. The comments above and beside each go with it. */
  List<Edit> swap(TextSpan one, TextSpan other) {
    boolean ownLines =
        Stream.of(one, other)
            .allMatch(span -> startsLine(span.start()) && endOfLine(span.end()).isPresent());
    TextSpan first = ownLines ? withComments(one) : one;
    TextSpan second = ownLines ? withComments(other) : other;
    return List.of(first.replacedBy(source.text(second)), second.replacedBy(source.text(first)));
  }

  private TextSpan withComments(TextSpan span) {
    int start = span.start();
    while (lineStart(start) > 0) {
      int above = skipBlanks(lineStart(previousLineEnd(lineStart(start))), 1);
      if (!text.startsWith("//", above)) {
        break;
      }
      start = above;
    }
    return new TextSpan(start, endOfLine(span.end()).orElse(span.end()));
  }

  String laidOut(String lines, String indent) {
    return lines
        .replace("\t", indentStep)
        .replaceAll("\n(?!\n)", "\n" + indent)
        .replace("\n", lineEnd);
  }

  /** The end of the line, if only comments follow the offset on that line. */
  private OptionalInt endOfLine(int offset) {
    Matcher rest = COMMENTS_TO_LINE_END.matcher(text).region(offset, text.length());
    return rest.lookingAt() ? OptionalInt.of(rest.end()) : OptionalInt.empty();
  }

  private String indentAt(int offset) {
    return text.substring(lineStart(offset), skipBlanks(lineStart(offset), 1));
  }

  private boolean startsLine(int offset) {
    return skipBlanks(offset, -1) == lineStart(offset);
  }

  private int lineStart(int offset) {
    int start = offset;
    while (start > 0 && !isLineEnd(start - 1)) {
      start--;
    }
    return start;
  }

  private int previousLineEnd(int lineStart) {
    return lineStart - (text.startsWith("\r\n", lineStart - 2) ? 2 : 1);
  }

  private int nextLine(int lineEndOffset) {
    return Math.min(
        text.length(), lineEndOffset + (text.startsWith("\r\n", lineEndOffset) ? 2 : 1));
  }

  private boolean isLineEnd(int offset) {
    return offset >= text.length() || text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
  }

  private int skipBlanks(int offset, int direction) {
    int at = direction < 0 ? offset - 1 : offset;
    while (at >= 0 && at < text.length() && " \t\u00A0".indexOf(text.charAt(at)) >= 0) {
      at += direction;
    }
    return direction < 0 ? at + 1 : at;
  }
}
