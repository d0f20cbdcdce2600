package org.volute.exchange.internal.sewer;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.hydraulics.catalog.PipeCatalog;
import org.volute.hydraulics.catalog.PipeFamily;
import org.volute.model.diagnostics.Spelling;

/** Materials as people write them, such as "VCP", "Polyvinyl Chloride" and "DIP CL 52". */
public final class PipeNames {
  /** What a pipe carries. It decides between products that share a class, as SDR 26 of PVC does. */
  public enum Service {
    GRAVITY,
    PRESSURE
  }

  /** The catalog's id of each bare material, by its names. A longer name is taken out first. */
  private static final List<Map.Entry<Pattern, String>> MATERIALS =
      List.of(
          name("pvco|(molecularly )?oriented pvc|pvc o|(pvc )?c ?909", "pvc-c909"),
          name("asbestos( cement| concrete)?|transite|acp?|a c", "asbestos-cement"),
          name("stainless( steel)?|sst?", "stainless-steel"),
          name("corrugated (metal|steel)|cmp", "corrugated-metal"),
          name("cured in place|cipp", "cured-in-place"),
          name("ductile( cast)?( iron)?|dip?|d i( p)?|dicl|cldip?|dci", "ductile-iron"),
          name("(gr[ae]y )?cast iron|cas|ci|c i", "cast-iron"),
          name("u?pvc|p v c|poly ?vinyl( chloride)?|c ?90[05]|d ?3034|d ?2241|f ?679", "pvc"),
          name("hdpe|h d p e|pe( ?\\d+)?|(high density )?poly ?ethylene", "hdpe"),
          name(
              "(vitrified |vit )?clay( tile)?|vitrified|vcp?|v c p|vit|vct|esvcp|terra ?cotta",
              "vitrified-clay"),
          name("(non |un)?(reinforced )?concrete|conc|rcp?|r c p|nrcp|urc", "concrete"),
          name("fib(er|re) ?glass|frp|grp", "fiberglass"),
          name("steel|stl", "steel"),
          name("bri?c?k", "brick"),
          name("abs", "abs"));

  private static final Pattern WALL_CLASS =
      Pattern.compile(
          "\\b(s?dr|sch(?:ed|edule)?|pressure class|pc|cl(?:ass)?|ps) ?(\\d+(?:\\.\\d)?s?)\\b");
  private static final Pattern NOTHING =
      Pattern.compile("(?i)[\\s?-]*|unk(n|nown)?|n/?a|none|null|other|tbd");

  /** Words for a pipe whose wall is not that of the plain material. */
  private static final Pattern OTHER_WALL =
      Pattern.compile("\\b(corrugated|truss|slip ?lined|relined|liner)\\b");

  private PipeNames() {}

  private static Map.Entry<Pattern, String> name(String names, String id) {
    return Map.entry(Pattern.compile("\\b(" + names + ")\\b"), id);
  }

  /** Whether a text is more than a way to write that the material is not known. */
  public static boolean saysSomething(String written) {
    return !NOTHING.matcher(written).matches();
  }

  /** The catalog's words for a gravity pipe, such as {@code pvc-d3034 sdr-35} for "PVC SDR 35". */
  public static Optional<String> product(String written, Optional<Amount> size) {
    return product(written, size, Service.GRAVITY);
  }

  /** The catalog's words for a material. The class is left off unless it names one listed pipe. */
  public static Optional<String> product(String written, Optional<Amount> size, Service service) {
    String words = words(written);
    Optional<PipeFamily> bare = bare(words);
    if (bare.isEmpty()) {
      return Optional.empty();
    }
    List<PipeFamily> alike =
        PipeCatalog.families().stream()
            .filter(family -> family.material() == bare.get().material())
            .toList();
    List<PipeFamily> coded = alike.stream().filter(family -> hasCode(words, family)).toList();
    List<String> listed =
        (coded.isEmpty() ? alike : coded)
            .stream()
                .filter(family -> !coded.isEmpty() || !family.metric())
                .flatMap(family -> listed(family, words, size).stream())
                .toList();
    return usual(listed, service)
        .or(() -> Optional.of((coded.size() == 1 ? coded.getFirst() : bare.get()).id()));
  }

  /** The catalog's words for the material that the user named for all pipes. */
  public static String chosen(String typed, Optional<Amount> size, Service service)
      throws SheetException {
    return product(typed, size, service)
        .orElseThrow(
            () ->
                new SheetException(
                    1,
                    Spelling.quote(typed)
                        + " is not a material of the catalog. Write one such as 'pvc-c900 dr-18'."));
  }

  /** A pressure pipe's product, with an unknown bore if it has no class to give one. */
  public static String withOpenBore(String product) {
    return product.contains(" ") ? product : product + " bore ?";
  }

  /** Whether two texts each name a material of the catalog, and not the same one. */
  public static boolean differ(String one, String other) {
    return Stream.of(one, other)
            .flatMap(written -> bare(words(written)).stream())
            .map(PipeFamily::material)
            .distinct()
            .count()
        > 1;
  }

  private static String words(String written) {
    return written
        .toLowerCase(Locale.ROOT)
        .replaceAll("(?<!\\d)\\.|\\.(?!\\d)|[^a-z\\d.]", " ")
        .replaceAll(" +", " ")
        .strip();
  }

  /** The one material that the words name. */
  private static Optional<PipeFamily> bare(String words) {
    Set<String> ids = new LinkedHashSet<>();
    String rest = words;
    for (Map.Entry<Pattern, String> material : MATERIALS) {
      String without = material.getKey().matcher(rest).replaceAll("");
      if (!without.equals(rest)) {
        ids.add(material.getValue());
        rest = without;
      }
    }
    if (ids.isEmpty() && words.matches("sdr ?35")) {
      ids.add("pvc");
    }
    return ids.size() == 1 && !OTHER_WALL.matcher(rest).find()
        ? PipeCatalog.family(ids.iterator().next())
        : Optional.empty();
  }

  /** Whether the words hold what sets a family apart from its material, such as C900 or DIPS. */
  private static boolean hasCode(String words, PipeFamily family) {
    String code = family.id().replaceFirst("^(pvc|hdpe)-", "");
    return (family.metric() || !code.equals(family.id()))
        && Pattern.compile("\\b" + code.replaceFirst("(?=\\d)", " ?") + "\\b")
            .matcher(words)
            .find();
  }

  private static Optional<String> listed(PipeFamily family, String words, Optional<Amount> size) {
    Matcher written = WALL_CLASS.matcher(words);
    List<String> ids =
        written.find()
            ? spellings(written.group(1), written.group(2))
            : List.of(words.replaceAll(".* ", ""));
    return ids.stream()
        .filter(family.classes()::containsKey)
        .filter(
            id -> size.isEmpty() || family.size(id, family.nominalIn(size.get().si())).isPresent())
        .findFirst()
        .map(id -> family.id() + " " + id);
  }

  private static List<String> spellings(String kind, String number) {
    String kinds =
        switch (kind) {
          case "sdr", "dr" -> "sdr dr";
          case "cl", "class" -> "class pc";
          case "pressure class", "pc" -> "pc";
          case "ps" -> "ps";
          default -> "sch";
        };
    return Stream.of(kinds.split(" ")).map(each -> each + "-" + number).toList();
  }

  /** The product that the trade means, of several with one class. C905 has become part of C900. */
  private static Optional<String> usual(List<String> listed, Service service) {
    Predicate<String> forSewers = product -> product.matches("pvc-(d3034|f679) .*");
    List<String> meant =
        listed.size() == 1
            ? listed
            : listed.stream()
                .filter(
                    product ->
                        forSewers.test(product)
                            == (service == Service.GRAVITY && listed.stream().anyMatch(forSewers)))
                .filter(product -> !product.startsWith("pvc-c905"))
                .toList();
    return meant.size() == 1 ? Optional.of(meant.getFirst()) : Optional.empty();
  }
}
