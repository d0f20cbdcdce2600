package org.volute.exchange.internal.landxml;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.syntax.Quoting;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.exchange.internal.sewer.PipeNames;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;

/** Writes an alignment as a main. */
final class MainReader {
  /** A size in a description, such as 8" or 200 mm. */
  private static final Pattern SIZE =
      Pattern.compile(
          "(?i)(?<![\\w./-])(\\d{1,4}(?:\\.\\d{1,2})?)[ -]?(?:(mm)\\b|in(?:ch(?:es)?)?\\b\\.?|[\"\u201D])");

  /** The share by which an alignment's stated length may differ from that of its pieces. */
  private static final double LENGTH_SLACK = 0.001;

  private final AlignmentProfiles profiles;
  private final XmlElement alignment;
  private final FileUnits units;
  private final LiftText text;
  private final Centerline line;
  private final double length;
  private final Stationing stationing;

  MainReader(AlignmentProfiles profiles, LandXmlFile file, FileUnits units, LiftText text)
      throws SheetException {
    this.profiles = profiles;
    this.units = units;
    this.text = text;
    alignment = profiles.alignment();
    line = new Centerline(alignment, file, units);
    double stated = units.length(alignment.number("length").orElse(0.0));
    length = FileUnits.rounded(line.length() > 0 ? line.length() : stated);
    stationing = Stationing.of(alignment, length, units);
    if (stated > 0 && Math.abs(length / stated - 1) > LENGTH_SLACK) {
      text.remark(
          "The alignment %s states a length of %s, but its lines and curves make %s. The second is taken.",
          alignment.name(), units.describe(stated), units.describe(length));
    }
  }

  boolean isEmpty() {
    return length <= 0;
  }

  /** Writes the main that has a design profile for its invert, or has none. */
  void write(String name, Optional<XmlElement> design, Optional<String> material)
      throws SheetException {
    Optional<GradeLine> invert = design.isPresent() ? invert(design.get()) : Optional.empty();
    List<GradeLine> ground =
        profiles.grounds().isEmpty()
            ? List.of()
            : GradeLine.read(profiles.grounds().getFirst(), stationing, units);
    ProfileTable profile = new ProfileTable(invert, ground, length, units);
    remark(name, design, invert);
    profile.remark(name, stationing.first(), text);
    text.from(alignment.line()).line("main %s {", Quoting.quoteIfNeeded(name));
    if (FileUnits.rounded(stationing.first()) != 0) {
      text.line(
          "first-station %s",
          units.customary() && stationing.first() > 0
              ? units.station(stationing.first())
              : units.amount(stationing.first()).text());
    }
    if (!VoluteFeatures.restore(alignment, length, units, text)) {
      pipe(name, invert, material);
      profile
          .lastInvert()
          .ifPresent(
              level -> {
                text.line("outlet %s", units.amount(level).text());
                text.remark(
                    "Assumed: Each main flows the way that its stations rise, and ends in the open at its last invert. Add where it discharges.");
              });
    }
    profile.write(alignment, text.from(design.orElse(alignment).line()));
    if (!VoluteFeatures.isSchematic(alignment)) {
      route();
    }
    text.line("}").line("");
  }

  private Optional<GradeLine> invert(XmlElement design) throws SheetException {
    List<GradeLine> parts = GradeLine.read(design, stationing, units);
    if (parts.size() > 1) {
      throw design.error(
          "The profile %s has gaps, so it cannot be the invert of a main.",
          Spelling.quote(design.name()));
    }
    return parts.stream().findFirst();
  }

  private void remark(String name, Optional<XmlElement> design, Optional<GradeLine> invert) {
    text.remark(
        "The main %s is an alignment of %s, which starts at %s.",
        name, units.describe(length), units.station(stationing.first()));
    if (design.isPresent() && invert.isPresent()) {
      GradeLine grade = invert.get();
      text.remark(
          "The design profile %s is taken as the invert of %s. It runs from %s at %s to %s at %s, with %s.",
          design.get().name(),
          name,
          units.describe(grade.level(grade.start())),
          units.station(stationing.first() + grade.start()),
          units.describe(grade.level(grade.end())),
          units.station(stationing.first() + grade.end()),
          Listing.count(grade.curveCount(), "vertical curve"));
    } else {
      text.remark(
          "The invert of %s is unknown, since it has no design profile. Name one with --column NAME=invert.",
          name);
    }
    if (!profiles.grounds().isEmpty()) {
      text.remark(
          "The profile %s is taken as the ground over %s.",
          profiles.grounds().getFirst().name(), name);
    }
    if (!profiles.passedOver().isEmpty()) {
      text.remark(
          "These profiles of %s are passed over: %s. Choose another with --column NAME=ground or NAME=invert.",
          alignment.name(), Listing.of(profiles.passedOver()));
    }
    if (!stationing.equations().isEmpty()) {
      text.remark(
          "The stations of %s jump: %s. Every distance and station here is counted straight through.",
          alignment.name(),
          Listing.of(
              stationing.equations().stream()
                  .map(
                      jump ->
                          "to " + units.station(jump.ahead()) + " at " + units.describe(jump.at()))
                  .toList()));
    }
    if (line.gaps() > 0) {
      text.remark(
          "The lines and curves of %s do not meet. Their gaps of %s in all add nothing to its length.",
          alignment.name(), units.describe(line.gaps()));
    }
  }

  private void pipe(String name, Optional<GradeLine> invert, Optional<String> material)
      throws SheetException {
    Bends bends = new Bends(line, invert, length, units);
    List<String> fittings = bends.lines(stationing.first());
    text.line(
        "pipe %s of %s%s",
        units.amount(length).text(),
        sizeAndMaterial(name, material),
        fittings.isEmpty() ? "" : " {");
    fittings.forEach(fitting -> text.line("%s", fitting));
    if (!fittings.isEmpty()) {
      text.line("}");
    }
    bends.remark(name, text);
  }

  /** What the alignment's description says of its pipe, and then what the user does. */
  private String sizeAndMaterial(String name, Optional<String> material) throws SheetException {
    Optional<String> described = alignment.attribute("desc").filter(desc -> size(desc).isPresent());
    Optional<Amount> size = described.or(() -> material).flatMap(MainReader::size);
    Optional<String> own = described.flatMap(desc -> product(desc, size));
    Optional<String> product = own.or(() -> material.flatMap(words -> product(words, size)));
    if (material.isPresent() && product.isEmpty()) {
      throw alignment.error(
          "The catalog has no pipe %s. Write it like --material \"8 in pvc-c900 dr-18\".",
          Spelling.quote(material.get()));
    }
    described.ifPresent(
        desc -> text.remark("Assumed: The description of %s, %s, names its pipe.", name, desc));
    if (size.isEmpty() || product.isEmpty()) {
      text.remark(
          "The size or the material of a main is unknown. Replace each ? in its pipe, or name the pipe, as in --material \"8 in pvc-c900 dr-18\".");
    }
    if (size.isPresent() && product.filter(words -> !words.contains(" ")).isPresent()) {
      text.remark(
          "The pipe of %s is %s, but the catalog gives no bore without a listed class. Add its class, or state its bore.",
          name, product.get());
    }
    return size.map(Amount::text).orElse("?")
        + " "
        + product.map(PipeNames::withOpenBore).orElse("?");
  }

  private static Optional<Amount> size(String words) {
    List<Amount> sizes =
        SIZE.matcher(words)
            .results()
            .map(
                found ->
                    new Amount(
                        Double.parseDouble(found.group(1)),
                        found.group(2) == null ? Unit.INCH : Unit.MILLIMETRE))
            .distinct()
            .toList();
    return sizes.size() == 1 ? Optional.of(sizes.getFirst()) : Optional.empty();
  }

  private static Optional<String> product(String words, Optional<Amount> size) {
    return PipeNames.product(
        SIZE.matcher(words).replaceAll(" ").strip(), size, PipeNames.Service.PRESSURE);
  }

  private void route() {
    NavigableMap<Double, Point> rows = new TreeMap<>();
    line.vertices()
        .forEach(vertex -> rows.putIfAbsent(FileUnits.rounded(vertex.at()), vertex.point()));
    if (rows.size() < 2) {
      return;
    }
    String unit = units.written().symbol();
    text.from(alignment.line())
        .line("route {")
        .line("| at %s | easting %s | northing %s |", unit, unit, unit);
    rows.forEach(
        (at, point) ->
            text.line(
                "| %s | %s | %s |",
                LiftText.number(at),
                LiftText.number(FileUnits.rounded(point.east())),
                LiftText.number(FileUnits.rounded(point.north()))));
    text.line("}");
  }
}
