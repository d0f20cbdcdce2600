package org.volute.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.volute.dsl.files.AtomicFiles;
import org.volute.dsl.sheet.SheetException;

/** The kinds of file that are imported. A file's first bytes tell its kind, whatever its name. */
public enum SourceFormat {
  SHEET("a sheet"),
  EPANET("an EPANET model"),
  SWMM("a SWMM model"),
  LANDXML("a LandXML file"),
  GIS("a map layer");

  private static final int HEAD_BYTES = 1 << 18;
  private static final Pattern SECTION =
      Pattern.compile("(?im)^\\h*\\[(TITL|JUNC|RESE|TANK|PIPE|PUMP|OPTI|COND|CURV)[A-Z]*]");
  private static final Pattern ONLY_IN_SWMM =
      Pattern.compile(
          "(?im)^\\h*(FLOW_UNITS|FLOW_ROUTING|\\[(CONDUIT|OUTFALL|XSECT|STORAGE|SUBCATCH|RAINGAGE))");
  private static final Pattern LANDXML_ROOT = Pattern.compile("<(\\w{1,40}:)?LandXML[\\s>/]");
  private static final Pattern JSON = Pattern.compile("[\\s\\x1E]*+(\\[\\s*+)?\\{\\s*+[\"}]");

  /** The code 9994, with which a shapefile starts. */
  private static final String SHAPEFILE = "\0\0'\n";

  private static final Pattern ZIPPED_SHAPEFILE =
      Pattern.compile("(?is)PK\3\4.*?\\.(shp|shx|dbf|prj|cpg)");

  private final String description;

  SourceFormat(String description) {
    this.description = description;
  }

  /** The kind's name for use in a sentence, with its article. */
  public String description() {
    return description;
  }

  /** Tells the kind of a file. What is of no other kind is taken for a sheet. */
  public static SourceFormat of(Path file) throws SheetException {
    String head = head(file);
    if (head.startsWith("PK\3\4")) {
      return ZIPPED_SHAPEFILE.matcher(head).lookingAt()
              && !head.contains("[Content_Types].xml")
              && !head.contains("xl/")
          ? GIS
          : SHEET;
    }
    // Without its zero bytes and its mark, ASCII reads alike in every Unicode encoding.
    String text = head.replace("\0", "").replaceFirst("^[\\x80-\\xFF]{2,3}", "");
    if (head.startsWith(SHAPEFILE) || JSON.matcher(text).lookingAt()) {
      return GIS;
    }
    if (text.stripLeading().startsWith("<") && LANDXML_ROOT.matcher(text).find()) {
      return LANDXML;
    }
    if (SECTION.matcher(text).find()) {
      return ONLY_IN_SWMM.matcher(text).find() ? SWMM : EPANET;
    }
    return SHEET;
  }

  private static String head(Path file) throws SheetException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new SheetException(
          1,
          Files.isDirectory(file)
              ? "This is a folder, not a file."
              : "This is not an ordinary file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
    } catch (FileSystemException e) {
      throw new SheetException(1, AtomicFiles.explain(e));
    } catch (IOException e) {
      throw new SheetException(1, e.getMessage());
    }
  }
}
