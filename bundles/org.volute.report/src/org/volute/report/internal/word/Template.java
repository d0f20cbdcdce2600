package org.volute.report.internal.word;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.poi.ooxml.POIXMLTypeLoader;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.RelationshipSource;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFRelation;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBody;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTHdrFtrRef;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.DocumentDocument;
import org.volute.dsl.files.TextFile;
import org.volute.report.ReportOptions;

/**
 * The document that a report is written into. Of a firm's file it keeps the styles, lists, theme,
 * page setup, headers and footers. The old text goes, with its pictures, notes and comments.
 *
 * @param section the setup of the pages, with the references to their headers and footers
 */
record Template(XWPFDocument document, CTSectPr section, PageSetup page, Styles styles) {
  private static final int MOST_BYTES = 32 << 20;
  private static final long MOST_UNPACKED_BYTES = 96 << 20;

  /** The library holds XML in many times the room of its text. */
  private static final long MOST_XML_BYTES = 16 << 20;

  /** Three inches, in twips. */
  private static final int LEAST_ROOM = 4320;

  private static final String SAVE_AGAIN = " Save it from Word as a .docx or .dotx file.";
  private static final String KEPT_OF_FILE = ".*/(officeDocument|custom-properties)";
  private static final String KEPT_OF_BODY =
      ".*/(styles|numbering|theme|fontTable|settings|customXml)";

  /** A fault of the template, in words for the user. */
  private static final class Refusal extends IOException {
    private static final long serialVersionUID = 1;

    Refusal(String message) {
      super(message);
    }
  }

  /** A document with our own styles. */
  static Template blank(ReportOptions.Paper paper) throws IOException, XmlException {
    return of(new XWPFDocument(), CTSectPr.Factory.newInstance(), paper);
  }

  /**
   * Reads a firm's file, which is never written to. Its own paper outranks the one that is given.
   *
   * @throws IOException with a message for the user
   */
  static Template read(Path file, ReportOptions.Paper paper) throws IOException {
    String lead = "The template " + file + " cannot be used. ";
    byte[] bytes;
    try {
      bytes = TextFile.bytesOfOrdinary(file, MOST_BYTES);
    } catch (IOException e) {
      throw new IOException(lead + e.getMessage(), e);
    }
    try {
      return open(bytes, paper);
    } catch (Refusal e) {
      throw new IOException(lead + e.getMessage(), e);
    } catch (IOException | OpenXML4JException | XmlException | RuntimeException e) {
      // The library reports a damaged part by whatever exception it meets.
      throw new IOException(lead + "It is not a Word document, or it is damaged." + SAVE_AGAIN, e);
    }
  }

  private static Template of(XWPFDocument document, CTSectPr section, ReportOptions.Paper paper)
      throws IOException, XmlException {
    PageSetup page = PageSetup.complete(section, paper);
    if (Math.min(page.width(), page.height()) < LEAST_ROOM) {
      throw new Refusal("Its pages leave less than 3 inches between the margins.");
    }
    return new Template(document, section, page, new Styles(document, page.width()));
  }

  private static Template open(byte[] bytes, ReportOptions.Paper paper)
      throws IOException, OpenXML4JException, XmlException {
    if (FileMagic.valueOf(bytes) == FileMagic.OLE2) {
      throw new Refusal("It has a password, or the format of Word 2003 or earlier." + SAVE_AGAIN);
    }
    checkSize(bytes);
    OPCPackage file = OPCPackage.open(new ByteArrayInputStream(bytes));
    if (file.getParts().stream()
        .anyMatch(part -> part.getContentType().matches("(?i).*(macroEnabled|vbaProject).*"))) {
      throw new Refusal("It may hold macros, which a report must not carry." + SAVE_AGAIN);
    }
    if (!file.getRelationshipsByType(PackageRelationshipTypes.STRICT_CORE_DOCUMENT).isEmpty()) {
      throw new Refusal("It has the Strict Open XML format. Save it as a plain Word document.");
    }
    file.replaceContentType(
        XWPFRelation.TEMPLATE.getContentType(), XWPFRelation.DOCUMENT.getContentType());
    PackagePart body = file.getPartsByContentType(XWPFRelation.DOCUMENT.getContentType()).get(0);
    CTSectPr section = lastSection(body);
    Set<String> margins = new HashSet<>();
    section.getHeaderReferenceList().forEach(header -> margins.add(header.getId()));
    section.getFooterReferenceList().forEach(footer -> margins.add(footer.getId()));
    keepOnly(file, link -> link.getRelationshipType().matches(KEPT_OF_FILE) || isCore(link));
    keepOnly(
        body,
        link -> link.getRelationshipType().matches(KEPT_OF_BODY) || margins.contains(link.getId()));
    for (PackageRelationship link :
        body.getRelationshipsByType(XWPFRelation.SETTINGS.getRelation())) {
      keepOnly(body.getRelatedPart(link), each -> false);
    }
    Set<PackagePartName> reached = new HashSet<>();
    reach(file, file.getRelationships(), reached);
    for (PackagePart part : file.getParts()) {
      if (!part.isRelationshipPart() && !reached.contains(part.getPartName())) {
        file.removePart(part);
      }
    }
    return of(new XWPFDocument(file), section, paper);
  }

  private static boolean isCore(PackageRelationship link) {
    return link.getRelationshipType().endsWith("/core-properties");
  }

  private static void checkSize(byte[] bytes) throws IOException {
    long all = 0;
    long xml = 0;
    byte[] buffer = new byte[1 << 16];
    try (ZipArchiveInputStream zip =
        new ZipArchiveInputStream(new ByteArrayInputStream(bytes), "UTF-8", true, true)) {
      for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        for (int count = zip.read(buffer); count >= 0; count = zip.read(buffer)) {
          all += count;
          xml += entry.getName().matches(".*\\.(xml|rels)") ? count : 0;
          if (all > MOST_UNPACKED_BYTES || xml > MOST_XML_BYTES) {
            throw new Refusal("It holds too much. Save a copy without its text and pictures.");
          }
        }
      }
    }
  }

  /** The last section, with the headers and footers that it takes over from those before it. */
  private static CTSectPr lastSection(PackagePart part) throws IOException, XmlException {
    CTBody body;
    try (InputStream in = part.getInputStream()) {
      body =
          DocumentDocument.Factory.parse(in, POIXMLTypeLoader.DEFAULT_XML_OPTIONS)
              .getDocument()
              .getBody();
    }
    CTSectPr last = body.isSetSectPr() ? body.getSectPr() : body.addNewSectPr();
    String path = "declare namespace w='" + CTBody.type.getName().getNamespaceURI() + "' ";
    for (var found : List.of(body.selectPath(path + ".//w:pPr/w:sectPr")).reversed()) {
      if (found instanceof CTSectPr earlier) {
        earlier.getHeaderReferenceList().stream()
            .filter(header -> lacks(last.getHeaderReferenceList(), header))
            .forEach(header -> last.addNewHeaderReference().set(header));
        earlier.getFooterReferenceList().stream()
            .filter(footer -> lacks(last.getFooterReferenceList(), footer))
            .forEach(footer -> last.addNewFooterReference().set(footer));
      }
    }
    if (last.isSetPrinterSettings()) {
      last.unsetPrinterSettings();
    }
    return last;
  }

  private static boolean lacks(List<CTHdrFtrRef> present, CTHdrFtrRef wanted) {
    return present.stream().noneMatch(each -> each.getType() == wanted.getType());
  }

  private static void keepOnly(RelationshipSource source, Predicate<PackageRelationship> kept)
      throws OpenXML4JException {
    List<PackageRelationship> links = new ArrayList<>();
    source.getRelationships().forEach(links::add);
    links.stream().filter(kept.negate()).forEach(link -> source.removeRelationship(link.getId()));
  }

  private static void reach(
      OPCPackage file, Iterable<PackageRelationship> links, Set<PackagePartName> reached)
      throws InvalidFormatException {
    for (PackageRelationship link : links) {
      if (link.getTargetMode() != TargetMode.EXTERNAL
          && link.getTargetURI().getFragment() == null) {
        PackagePartName name = PackagingURIHelper.createPartName(link.getTargetURI());
        if (reached.add(name) && !isCore(link)) {
          reach(file, file.getPart(name).getRelationships(), reached);
        }
      }
    }
  }
}
