package org.volute.dsl.edit;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.volute.dsl.load.DesignLoader;
import org.volute.dsl.load.LoadedDesign;
import org.volute.dsl.syntax.Quoting;
import org.volute.dsl.syntax.Token;
import org.volute.dsl.syntax.Tokens;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.diagnostics.Locator;
import org.volute.model.lift.Design;
import org.volute.model.source.Place;

/** A design's text with its model. A text with a syntax error can be read, but not edited. */
public final class DesignSource {
  private final Path file;
  private final String text;
  private final LoadedDesign design;
  private final NavigableMap<Integer, Token> code = new TreeMap<>();

  /** The design must have been loaded from exactly this text. */
  public DesignSource(Path file, String text, LoadedDesign design) {
    this.file = file;
    this.text = text;
    this.design = design;
    Tokens.code(text).forEach(token -> code.put(token.offset(), token));
  }

  /** Loads a text as if it were the content of a file. */
  public static DesignSource of(Path file, String text) {
    return new DesignSource(file, text, DesignLoader.load(file, text));
  }

  /** The file that the text stands for. */
  public Path file() {
    return file;
  }

  public String text() {
    return text;
  }

  public Design model() {
    return design.model();
  }

  /** Where each element is written. */
  public Locator locator() {
    return design.locator();
  }

  /** Whether a place lies in this text, and not in an import. */
  public boolean holds(Place place) {
    return place.file().equals(file.toString());
  }

  List<Diagnostic> errors() {
    return design.diagnostics().stream().filter(Diagnostic::isError).toList();
  }

  /** The first syntax error, if there is one. */
  public Optional<Diagnostic> syntaxError() {
    return design.syntaxErrors().stream()
        .min(Comparator.comparingInt(error -> error.place().offset()));
  }

  /** Where a value is written, if it is stated. */
  public Optional<TextSpan> span(ElementPath path, EStructuralFeature feature, int index) {
    return path.in(model())
        .filter(element -> index < path.count(model(), feature))
        .map(element -> TextSpan.of(locator().of(element, feature, index)));
  }

  /** A value as a field shows it: without its quotes, and empty if it is not stated. */
  public String value(ElementPath path, EStructuralFeature feature, int index) {
    return written(path, feature, index).map(Quoting::unquote).orElse("");
  }

  private Optional<String> written(ElementPath path, EStructuralFeature feature, int index) {
    return path.in(model())
        .map(element -> NodeModelUtils.findNodesForFeature(element, feature))
        .filter(nodes -> index < nodes.size())
        .map(
            nodes ->
                NodeModelUtils.getTokenText(feature.isMany() ? nodes.get(index) : nodes.getLast()));
  }

  /** Whether a value reads as the given text, apart from white space. */
  boolean reads(ElementPath path, EStructuralFeature feature, int index, String value) {
    return written(path, feature, index).filter(read -> ValueText.same(read, value)).isPresent();
  }

  public String text(TextSpan span) {
    return text.substring(span.start(), span.end());
  }

  /** The range of each value of a feature, including its keywords. */
  List<TextSpan> phrases(EObject element, FeatureSyntax syntax) {
    return NodeModelUtils.findNodesForFeature(element, syntax.feature()).stream()
        .map(
            node ->
                widened(TextSpan.of(node), syntax.keywords().size(), syntax.isMultiplier() ? 1 : 0))
        .toList();
  }

  /** Extends a range by a number of tokens on each side. */
  public TextSpan widened(TextSpan span, int before, int after) {
    int start = span.start();
    for (int i = 0; i < before; i++) {
      start = code.lowerKey(start);
    }
    int end = span.end();
    for (int i = 0; i < after; i++) {
      end = code.ceilingEntry(end).getValue().end();
    }
    return new TextSpan(start, end);
  }

  /** An element's own pair of braces, if it has one. */
  Optional<TextSpan> braces(EObject element) {
    TextSpan whole = TextSpan.of(NodeModelUtils.getNode(element));
    return element instanceof Design
        ? Optional.empty()
        : code.subMap(whole.start(), whole.end()).values().stream()
            .filter(token -> token.is("{"))
            .findFirst()
            .map(brace -> new TextSpan(brace.offset(), whole.end()));
  }

  /** Throws an {@link EditRefusedException} if the text has a syntax error. */
  public void requireWellFormed() {
    Optional<Diagnostic> error = syntaxError();
    if (error.isPresent()) {
      throw new EditRefusedException(
          "Fix the syntax error on line " + error.get().place().line() + " first.");
    }
  }

  /**
   * Tries edits on a copy of the text, and returns them trimmed to what really changes.
   *
   * @throws EditRefusedException with the given refusal, if the result does not parse or fails the
   *     test
   */
  public List<Edit> checked(
      List<Edit> edits, Predicate<DesignSource> saysWhatWasMeant, String refusal) {
    DesignSource after = of(file, Edit.apply(text, edits));
    if (after.syntaxError().isPresent() || !saysWhatWasMeant.test(after)) {
      throw new EditRefusedException(refusal);
    }
    return edits.stream()
        .map(edit -> edit.narrowed(text))
        .filter(edit -> edit.start() < edit.end() || !edit.text().isEmpty())
        .toList();
  }

  /** Returns the range, or refuses the edit if replacing the range would delete a comment. */
  public TextSpan withoutComment(TextSpan span) {
    if (Tokens.all(text(span)).stream().anyMatch(token -> token.type() == Token.Type.COMMENT)) {
      throw new EditRefusedException("A comment stands inside this value. Change it in the text.");
    }
    return span;
  }
}
