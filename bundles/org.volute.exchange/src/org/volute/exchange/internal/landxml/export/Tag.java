package org.volute.exchange.internal.landxml.export;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.volute.exchange.internal.landxml.VoluteFeatures;

/** An element that is being built. It holds either text or other elements. */
final class Tag {
  /** What XML cannot hold at all, or would not give back from an attribute. */
  private static final Pattern UNWRITABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

  private final String name;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<Tag> children = new ArrayList<>();
  private String text = "";

  Tag(String name) {
    this.name = name;
  }

  /** Adds a child, and returns it. */
  Tag add(String childName) {
    children.add(new Tag(childName));
    return children.getLast();
  }

  Tag with(String key, String value) {
    attributes.put(key, UNWRITABLE.matcher(value).replaceAll(" "));
    return this;
  }

  Tag with(String key, Optional<String> value) {
    value.ifPresent(known -> with(key, known));
    return this;
  }

  void text(String numbers) {
    text = numbers;
  }

  /** Adds a Feature that only Volute reads, and returns it. */
  Tag feature(String code) {
    return add("Feature").with("code", code).with("source", VoluteFeatures.SOURCE);
  }

  Tag property(String label, String value) {
    add("Property").with("label", label).with("value", value);
    return this;
  }

  /** Adds a Feature that says one thing of this element. */
  void mark(String label) {
    feature(label).property(label, "true");
  }

  /** The whole file, of which this is the root. */
  String document() {
    StringWriter document = new StringWriter();
    try {
      XMLStreamWriter writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(document);
      writer.writeStartDocument("UTF-8", "1.0");
      write(writer, "\n");
      writer.writeEndDocument();
      writer.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return document + "\n";
  }

  private void write(XMLStreamWriter writer, String indent) throws XMLStreamException {
    writer.writeCharacters(indent);
    boolean empty = children.isEmpty() && text.isEmpty();
    if (empty) {
      writer.writeEmptyElement(name);
    } else {
      writer.writeStartElement(name);
    }
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      writer.writeAttribute(attribute.getKey(), attribute.getValue());
    }
    for (Tag child : children) {
      child.write(writer, indent + "  ");
    }
    if (!empty) {
      writer.writeCharacters(children.isEmpty() ? text : indent);
      writer.writeEndElement();
    }
  }
}
