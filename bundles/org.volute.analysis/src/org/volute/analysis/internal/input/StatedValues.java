package org.volute.analysis.internal.input;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.catalog.PipeCatalog;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.model.lift.Measure;
import org.volute.model.source.Place;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.Property;

/**
 * The values in one block of a design, as figures.
 *
 * @param element the block
 * @param place where to point when a value is left out
 * @param where the block in words, such as "pump SP4-10"
 * @param suffix added to each label, to tell like blocks apart
 */
public record StatedValues(
    AnalysisContext context, EObject element, Place place, String where, String suffix) {
  /** A copy that adds " of" and a name to each label. */
  public StatedValues of(String name) {
    return new StatedValues(context, element, place, where, " of " + name);
  }

  public boolean has(EStructuralFeature feature) {
    return element.eIsSet(feature);
  }

  /** The stated value, or an unknown figure that says what to add. */
  public Figure get(EReference feature) {
    return element.eGet(feature) instanceof Measure measure ? figure(measure) : absent(feature);
  }

  /** Like {@link #get}, for a pipe or flange size, which may be given by its metric name. */
  public Figure nominalSize(EReference feature) {
    if (!(element.eGet(feature) instanceof Measure measure)) {
      return absent(feature);
    }
    double sizeIn = PipeCatalog.nominalIn(MeasureReader.read(measure).si());
    return context.stated(
        new Property(feature).label() + suffix, Kind.DIAMETER.of(sizeIn, Unit.INCH), measure);
  }

  public Optional<Figure> find(EReference feature) {
    return element.eGet(feature) instanceof Measure measure
        ? Optional.of(figure(measure))
        : Optional.empty();
  }

  /** The stated value, or a default that is labeled as an assumption. */
  public Figure orAssume(EReference feature, Quantity assumed, String reason) {
    Property property = new Property(feature);
    String override = " State '" + property.keyword() + "' to override this.";
    return find(feature)
        .orElseGet(() -> Figure.assumed(property.label() + suffix, assumed, reason + override));
  }

  /** The stated value, or zero for something that is simply not there. */
  public Figure orZero(EReference feature) {
    Property property = new Property(feature);
    Kind kind = property.kind().orElseThrow();
    return find(feature)
        .orElseGet(() -> Figures.zero(property.label() + suffix, kind, "none stated"));
  }

  public Figure figure(Measure measure) {
    Property property = new Property(measure.eContainingFeature());
    String label = property.label() + suffix;
    return MeasureReader.isUnknown(measure)
        ? Figure.unknown(
            label,
            property.kind().orElseThrow(),
            unknown(property.label(), context.place(measure)).gaps())
        : context.stated(label, MeasureReader.read(measure), measure);
  }

  /**
   * The gap of a value that is written as a question mark. It does not count as left out, so
   * nothing takes a default in its place.
   */
  public <T> Result<T> unknown(String label, Place written) {
    return new Result.Unknown<>(
        List.of(
            Gaps.acknowledged(
                written,
                "The "
                    + label.toLowerCase(Locale.ROOT)
                    + "{} is not known. State it in place of its '?'.",
                suffix)));
  }

  /** An unknown figure that tells the engineer which line to add. */
  public Figure absent(EReference feature) {
    Property property = new Property(feature);
    return Figure.unknown(
        property.label() + suffix, property.kind().orElseThrow(), missing(feature).gaps());
  }

  public <T> Result<T> missing(EStructuralFeature feature) {
    Property property = new Property(feature);
    String example = property.example().replace("{ }", "{ ... }");
    return missing(
        feature, Text.of("Add '{}' to {}, written like: {}.", property.keyword(), where, example));
  }

  public <T> Result<T> missing(EStructuralFeature feature, Text message) {
    return new Result.Unknown<>(
        List.of(
            new Gap.Missing(
                message, place, Optional.empty(), Optional.of(new Property(feature).keyword()))));
  }
}
