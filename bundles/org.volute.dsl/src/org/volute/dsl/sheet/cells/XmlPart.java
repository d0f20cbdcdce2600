package org.volute.dsl.sheet.cells;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks one XML part of a workbook as a stream, with no DTD and no outside entity. Names are taken
 * without their namespace, which is all that tells Strict Open XML from the usual kind.
 */
final class XmlPart {
  private static final int DEEPEST = 100;

  private final XMLStreamReader xml;
  private int depth;

  XmlPart(InputStream part) throws IOException, XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Each &amp; counts toward these limits. Without a DTD, no entity can be large.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    // Given bytes that it cannot decode, the parser would print to the console.
    InputStream in = new BufferedInputStream(part);
    in.mark(1);
    int first = in.read();
    if (first == 0xEF) {
      in.skipNBytes(2);
    } else {
      in.reset();
    }
    xml =
        factory.createXMLStreamReader(
            new InputStreamReader(
                in, first >= 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
  }

  /** Moves to the next element of the part, if there is one. */
  boolean next() throws XMLStreamException {
    return nextWithin(0);
  }

  /** Moves to the next element inside the one that was entered at this depth, if there is one. */
  boolean nextWithin(int outer) throws XMLStreamException {
    while (depth >= outer && xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (++depth > DEEPEST) {
          throw new XMLStreamException("The elements are nested too deeply.");
        }
        return true;
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      }
    }
    return false;
  }

  int depth() {
    return depth;
  }

  String name() {
    return xml.getLocalName();
  }

  /** An attribute of the element; empty if it has none. */
  String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (name.equals(xml.getAttributeLocalName(i))) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  int number(String attribute, int usual) {
    String text = attribute(attribute);
    return text.isEmpty() ? usual : Integer.parseInt(text);
  }

  boolean isSet(String attribute) {
    return "1".equals(attribute(attribute)) || "true".equals(attribute(attribute));
  }

  /** Reads the text of an element that holds nothing else. */
  String text() throws XMLStreamException {
    depth--;
    return xml.getElementText();
  }

  /** Reads the rest of the element, and drops it. */
  void skip() throws XMLStreamException {
    int outer = depth;
    boolean more = true;
    while (more) {
      more = nextWithin(outer);
    }
  }
}
