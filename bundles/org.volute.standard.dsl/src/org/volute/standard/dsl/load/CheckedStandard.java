package org.volute.standard.dsl.load;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.source.Place;
import org.volute.rules.Pack;
import org.volute.rules.packs.InstalledPack;
import org.volute.rules.packs.InstalledPacks;
import org.volute.standard.dsl.internal.compile.Spot;
import org.volute.standard.dsl.internal.compile.Symbol;
import org.volute.standard.dsl.internal.pack.CompiledStandard;
import org.volute.standard.dsl.internal.pack.DeclaredFacts;
import org.volute.standard.dsl.internal.pack.PlugInParts;
import org.volute.standard.dsl.source.StandardFile;
import org.volute.standard.dsl.source.StandardSource;
import org.volute.standard.dsl.syntax.Amending;
import org.volute.standard.dsl.syntax.CalculationDefinition;

/** A standard's text, checked against the packs that it extends. It answers what an editor asks. */
public final class CheckedStandard {
  /**
   * A name, and what it stands for.
   *
   * @param type its type in words, or empty
   * @param declared where the standard itself declares it
   */
  public record Name(String name, String type, String help, Optional<Place> declared) {}

  private static final int MOST_LISTED = 20;

  private final StandardSource source;
  private final Map<Spot, Symbol> mentions = new LinkedHashMap<>();
  private final Optional<CompiledStandard> compiled;
  private final List<Diagnostic> errors;

  private CheckedStandard(
      StandardSource source, List<Diagnostic> earlier, List<Pack> ancestors, PlugInParts plugIn) {
    this.source = source;
    compiled =
        earlier.isEmpty()
            ? Optional.of(
                new CompiledStandard(
                        source, new DeclaredFacts(source), ancestors, plugIn, mentions::put)
                    .checkAll())
            : Optional.empty();
    errors = compiled.map(CompiledStandard::errors).orElse(earlier);
  }

  /** Checks a standard. If a plug-in with its id is installed, that may supply its calculations. */
  public static CheckedStandard of(StandardSource source, InstalledPacks packs) {
    List<Diagnostic> errors = source.errors();
    String parent = source.parent().orElse("");
    if (errors.isEmpty() && !parent.isEmpty() && !packs.byId().containsKey(parent)) {
      Place place = source.placeOf(source.header().orElseThrow(), parent);
      errors =
          List.of(
              Spelling.unknown(
                  place,
                  "The standard " + Spelling.quote(parent) + " is not installed.",
                  parent,
                  packs.byId().keySet()));
    }
    boolean hasPlugIn =
        sourceOf(source.id(), packs)
            .filter(installed -> !installed.all(CalculationDefinition.class).isEmpty())
            .isPresent();
    return new CheckedStandard(
        source,
        errors,
        packs.lineageOf(parent),
        hasPlugIn ? PlugInParts.ELSEWHERE : PlugInParts.NONE);
  }

  static CheckedStandard on(StandardSource source, List<Pack> ancestors, PlugInParts plugIn) {
    return new CheckedStandard(source, source.errors(), ancestors, plugIn);
  }

  /** The text of an installed standard, if it has one. Ours come without their examples. */
  public static Optional<StandardSource> sourceOf(String id, InstalledPacks packs) {
    return packs.lineageOf(id).stream()
        .limit(1)
        .flatMap(
            pack ->
                pack instanceof CompiledStandard text ? Stream.of(text.source()) : Stream.empty())
        .findFirst();
  }

  /**
   * The limits that an amendment can name in a rule of an installed standard, with their values as
   * an amendment would write them. A rule that is switched off has none.
   */
  public static Map<String, String> limitsOf(
      String ruleId, String standardId, InstalledPacks packs) {
    for (Pack pack : packs.lineageOf(standardId)) {
      if (pack.amendments().stream()
          .anyMatch(each -> each.ruleId().equals(ruleId) && each.reason().isPresent())) {
        break;
      }
      Map<String, String> limits =
          pack instanceof CompiledStandard text ? text.limitsOf(ruleId) : Map.of();
      if (!limits.isEmpty()) {
        return limits;
      }
    }
    return Map.of();
  }

  /** The same limits as an amendment writes them: {@code slowest 2 ft/s fastest 8 ft/s}. */
  public static String limitsInWords(String ruleId, String standardId, InstalledPacks packs) {
    return limitsOf(ruleId, standardId, packs).entrySet().stream()
        .map(limit -> limit.getKey() + " " + limit.getValue())
        .collect(Collectors.joining("  "));
  }

  /**
   * The standards that were loaded from files, and that a pack is, builds on or is combined with.
   */
  public static List<StandardSource> filesBehind(InstalledPack pack, InstalledPacks packs) {
    return packs.loaded().stream()
        .filter(pack::includes)
        .map(other -> packs.lineageOf(other.id()).getFirst())
        .flatMap(
            own ->
                own instanceof CompiledStandard text && text.isFromFiles()
                    ? Stream.of(text.source())
                    : Stream.empty())
        .toList();
  }

  /**
   * Compiles the rules of an installed standard now, which would otherwise wait for their first
   * use.
   */
  public static void compileAhead(String id, InstalledPacks packs) {
    packs.lineageOf(id).stream()
        .filter(CompiledStandard.class::isInstance)
        .forEach(pack -> ((CompiledStandard) pack).compileRules());
  }

  public StandardSource source() {
    return source;
  }

  /** What keeps the standard from loading, in the order of the text. */
  public List<Diagnostic> errors() {
    return errors;
  }

  /** The id of the rule that an amendment of a standard adds. */
  public static String idOf(Amending line, StandardSource source) {
    return CompiledStandard.idOf(line, source);
  }

  /** Throws an {@link IllegalStateException} that lists the errors, if there are any. */
  CompiledStandard pack() {
    requireNone(errors);
    return compiled.orElseThrow();
  }

  /**
   * Throws an {@link IllegalStateException} that lists errors, each on its own line, if there are
   * any.
   */
  public static void requireNone(List<Diagnostic> errors) {
    if (!errors.isEmpty()) {
      String lines =
          errors.stream()
              .limit(MOST_LISTED)
              .map(error -> "\n" + error.place() + ": error: " + error.message())
              .collect(Collectors.joining());
      throw new IllegalStateException(
          (errors.size() == 1 ? "it has an error." : "it has " + errors.size() + " errors.")
              + lines);
    }
  }

  /** The name that is written at an offset of one of the files, if it was resolved. */
  public Optional<Name> nameAt(StandardFile file, int offset) {
    return mentions.entrySet().stream()
        .filter(each -> covers(each.getKey(), file, offset))
        .map(each -> name(each.getValue()))
        .findFirst();
  }

  /** What could stand in the place of an unknown name at an offset. */
  public List<Name> choicesAt(StandardFile file, int offset) {
    return compiled.map(CompiledStandard::mistakes).orElse(List.of()).stream()
        .filter(mistake -> covers(mistake.spot(), file, offset))
        .flatMap(mistake -> mistake.known().stream())
        .map(this::name)
        .toList();
  }

  private static boolean covers(Spot spot, StandardFile file, int offset) {
    INode node = NodeModelUtils.findActualNodeFor(spot.node());
    if (node == null
        || EcoreUtil.getRootContainer(spot.node()) != file.document()
        || offset < node.getOffset()
        || offset > node.getEndOffset()) {
      return false;
    }
    Place place = file.placeOf(spot.node(), spot.word());
    return offset >= place.offset() && offset <= place.offset() + place.length();
  }

  private Name name(Symbol symbol) {
    return new Name(
        symbol.name(),
        symbol.type(),
        symbol.help(),
        symbol.declaration().map(node -> source.placeOf(node, symbol.name())));
  }
}
