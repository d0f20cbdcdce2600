package org.volute.exchange.internal.landxml;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.volute.dsl.sheet.SheetException;
import org.volute.model.diagnostics.Spelling;

/**
 * One pass through a LandXML file, which keeps the wanted elements and only counts the rest. It
 * reads no DTD and opens no other file.
 */
final class XmlScan {
  private static final long LARGEST_FILE_BYTES = 4_000_000_000L;
  private static final int DEEPEST = 64;
  private static final int MOST_KEPT_ELEMENTS = 1_000_000;
  private static final int MOST_KEPT_CHARACTERS = 64_000_000;
  private static final int CDATA_PIECE = 1 << 16;
  private static final int PROGRESS_STEPS = 200;

  /** The elements that are counted where they are passed over. */
  private static final Set<String> COUNTED =
      Set.of(
          "Surface",
          "Parcel",
          "CgPoint",
          "PlanFeature",
          "CrossSect",
          "Roadway",
          "Monument",
          "Survey");

  /** Chooses the elements to keep. It is not asked about those inside one that it declines. */
  interface Choice {
    boolean keeps(String parent, String tag, @Nullable String name);
  }

  /** The root with all that was kept, and how many of each notable element were passed over. */
  record Kept(XmlElement root, SortedMap<String, Integer> passedOver) {}

  private final XmlText text;
  private final XMLStreamReader parser;
  private final Choice choice;
  private final int blankLines;
  private final SortedMap<String, Integer> passedOver = new TreeMap<>();
  private int elements;
  private long characters;

  private XmlScan(XmlText text, Choice choice) throws IOException, XMLStreamException {
    this.text = text;
    this.choice = choice;
    blankLines = text.skipToMarkup();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty("jdk.xml.cdataChunkSize", CDATA_PIECE);
    // No entity can be declared, so these limits would only count the likes of &quot;.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    parser = factory.createXMLStreamReader(text);
  }

  /** Reads a file. {@code progress} takes the share of it that has been read. */
  static Kept read(Path file, Choice choice, DoubleConsumer progress) throws SheetException {
    try {
      long bytes = Files.size(file);
      if (bytes > LARGEST_FILE_BYTES) {
        throw new SheetException(
            1, "A LandXML file may have 4 GB. Export it without its surfaces.");
      }
      AtomicLong reported = new AtomicLong();
      for (Charset charset : XmlText.encodings(file)) {
        long length =
            Math.max(
                1,
                bytes
                    / "<".getBytes(charset.canEncode() ? charset : StandardCharsets.UTF_8).length);
        LongConsumer steps =
            read -> {
              long step = Math.min(PROGRESS_STEPS, read * PROGRESS_STEPS / length);
              if (step > reported.getAndAccumulate(step, Math::max)) {
                progress.accept((double) step / PROGRESS_STEPS);
              }
            };
        Optional<Kept> kept = decode(file, charset, choice, steps);
        if (kept.isPresent()) {
          return kept.get();
        }
      }
      throw new SheetException(1, "The file's text is damaged. Export it again.");
    } catch (IOException e) {
      throw new SheetException(1, "The file cannot be read: " + e.getMessage());
    }
  }

  /** Returns nothing if the file is not in this encoding. */
  private static Optional<Kept> decode(
      Path file, Charset charset, Choice choice, LongConsumer progress)
      throws IOException, SheetException {
    int blankLines = 0;
    try (XmlText text = new XmlText(file, charset, progress)) {
      XmlScan scan = new XmlScan(text, choice);
      blankLines = scan.blankLines;
      return Optional.of(scan.document());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof CharacterCodingException) {
        return Optional.empty();
      }
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      throw new SheetException(
          blankLines + line,
          e.getNestedException() instanceof IOException io
              ? String.valueOf(io.getMessage())
              : "The XML is damaged or cut short. " + cause);
    } catch (MissingResourceException e) {
      // The parser has no message for a control character inside a DOCTYPE.
      throw new SheetException(1, "The XML is damaged.");
    }
  }

  private Kept document() throws XMLStreamException, SheetException {
    while (next() != XMLStreamConstants.START_ELEMENT) {
      if (parser.getEventType() == XMLStreamConstants.DTD) {
        throw error(
            "This file has a DOCTYPE, which LandXML does not use and Volute does not read. Delete it.");
      }
    }
    if (!parser.getLocalName().equals("LandXML")) {
      throw error(
          "The outermost element is "
              + Spelling.quote(parser.getLocalName())
              + ", and not LandXML.");
    }
    XmlElement root = keep(1);
    while (parser.hasNext()) {
      next();
    }
    return new Kept(root, passedOver);
  }

  private XmlElement keep(int depth) throws XMLStreamException, SheetException {
    String tag = parser.getLocalName();
    int line = line();
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < parser.getAttributeCount(); i++) {
      attributes.put(parser.getAttributeLocalName(i), parser.getAttributeValue(i));
      hold(1 + parser.getAttributeValue(i).length());
    }
    elements++;
    hold(0);
    List<XmlElement> children = new ArrayList<>();
    StringBuilder content = new StringBuilder();
    while (next() != XMLStreamConstants.END_ELEMENT) {
      if (parser.isStartElement()) {
        requireDepth(depth + 1);
        if (choice.keeps(tag, parser.getLocalName(), parser.getAttributeValue(null, "name"))) {
          children.add(keep(depth + 1));
        } else {
          skip(depth + 1);
        }
      } else if (parser.isCharacters() && !(content.isEmpty() && parser.isWhiteSpace())) {
        hold(parser.getTextLength());
        content.append(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
      }
    }
    return new XmlElement(
        tag, line, Map.copyOf(attributes), List.copyOf(children), content.toString());
  }

  private void skip(int depth) throws XMLStreamException, SheetException {
    if (COUNTED.contains(parser.getLocalName())) {
      passedOver.merge(parser.getLocalName(), 1, Integer::sum);
    }
    while (next() != XMLStreamConstants.END_ELEMENT) {
      if (parser.isStartElement()) {
        requireDepth(depth + 1);
        skip(depth + 1);
      }
    }
  }

  private int next() throws XMLStreamException {
    text.delivered();
    return parser.next();
  }

  private void requireDepth(int depth) throws SheetException {
    if (depth > DEEPEST) {
      throw error("Elements may be nested " + DEEPEST + " deep, and these are deeper.");
    }
  }

  private void hold(int more) throws SheetException {
    characters += more;
    if (elements > MOST_KEPT_ELEMENTS || characters > MOST_KEPT_CHARACTERS) {
      throw error(
          "The pipe networks and alignments may hold 1,000,000 elements and 64,000,000 characters. Export fewer of them.");
    }
  }

  private int line() {
    return blankLines + Math.max(1, parser.getLocation().getLineNumber());
  }

  private SheetException error(String message) {
    return new SheetException(line(), message);
  }
}
