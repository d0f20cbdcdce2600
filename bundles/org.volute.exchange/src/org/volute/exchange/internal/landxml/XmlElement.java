package org.volute.exchange.internal.landxml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.model.diagnostics.Spelling;

/**
 * An element that was kept from a file, without its namespace.
 *
 * @param line the line on which its start tag ends
 */
record XmlElement(
    String tag, int line, Map<String, String> attributes, List<XmlElement> children, String text) {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][+-]?\\d{1,3})?");
  private static final Pattern WORD = Pattern.compile("\\S+");

  /** No length, level or coordinate on earth comes near this, in any unit. */
  private static final double LARGEST = 1e12;

  List<XmlElement> all(String childTag) {
    return children.stream().filter(child -> child.tag.equals(childTag)).toList();
  }

  /** The elements of one kind in every collection of another, such as each Pipe of Pipes. */
  List<XmlElement> all(String collection, String member) {
    return all(collection).stream().flatMap(group -> group.all(member).stream()).toList();
  }

  Optional<XmlElement> first(String childTag) {
    return children.stream().filter(child -> child.tag.equals(childTag)).findFirst();
  }

  /** An attribute that is not blank, on one line. */
  Optional<String> attribute(String key) {
    return Optional.ofNullable(attributes.get(key))
        .map(value -> value.replaceAll("[\\p{Cc}\\v]", " ").strip())
        .filter(value -> !value.isEmpty());
  }

  boolean has(String key, String value) {
    return attribute(key).filter(value::equalsIgnoreCase).isPresent();
  }

  /** Its name, or else its tag and line. */
  String name() {
    return attribute("name").orElse(tag + " " + line);
  }

  /** The value of a Property with this label, in the element itself or in one of its Features. */
  Optional<String> property(String label) {
    return Stream.concat(all("Property").stream(), all("Feature", "Property").stream())
        .filter(property -> property.has("label", label))
        .findFirst()
        .flatMap(property -> property.attribute("value"));
  }

  /** A numeric attribute. Programs write NaN or INF for a value that they lack. */
  Optional<Double> number(String key) throws SheetException {
    Optional<String> written =
        attribute(key).filter(value -> !value.matches("(?i)NaN|[+-]?INF(INITY)?"));
    return written.isPresent()
        ? Optional.of(parse(written.get(), "The " + key + " of this " + tag))
        : Optional.empty();
  }

  /** The numbers of its text. */
  double[] numbers() throws SheetException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (Matcher words = WORD.matcher(text); words.find(); ) {
      numbers.add(parse(words.group(), "This " + tag));
    }
    return numbers.build().toArray();
  }

  SheetException error(String sentence, Object... arguments) {
    return new SheetException(line, sentence.formatted(arguments));
  }

  private double parse(String written, String subject) throws SheetException {
    if (!NUMBER.matcher(written).matches()) {
      throw error(
          "%s holds %s, which is not a number. LandXML writes numbers like 1234.5, with spaces between them.",
          subject, Spelling.quote(written));
    }
    double value = Double.parseDouble(written);
    if (Math.abs(value) > LARGEST) {
      throw error("%s holds %s, which is too large.", subject, Spelling.quote(written));
    }
    return value;
  }
}
