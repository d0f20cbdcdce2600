package org.volute.exchange.tests;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.volute.dsl.sheet.ColumnChoice;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.DesignImport;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ImportRequest;

/** Writes small LandXML files, and imports them. */
record LandXmlFiles(Path folder) {
  static final String FEET = "<Imperial linearUnit='foot'/>";
  static final String INCHES = "<Imperial linearUnit='USSurveyFoot' diameterUnit='inch'/>";
  static final String METERS = "<Metric linearUnit='meter'/>";

  /** The text of a file. Its body starts on line 3. */
  static String xml(String units, String body) {
    return "<LandXML xmlns='http://www.landxml.org/schema/LandXML-1.2' version='1.2'>\n<Units>%s</Units>\n%s</LandXML>"
        .formatted(units, body);
  }

  ImportRequest of(String units, String body) throws IOException {
    return of(xml(units, body).getBytes(StandardCharsets.UTF_8));
  }

  ImportRequest of(byte[] bytes) throws IOException {
    return ImportRequest.of(Files.write(folder.resolve("site.xml"), bytes));
  }

  /** Imports with some {@code --column} options. */
  static ExchangedText read(ImportRequest request, String... columns) throws SheetException {
    return DesignImport.read(
        request.withColumns(
            Stream.of(columns).map(typed -> ColumnChoice.parse(typed).orElseThrow()).toList()));
  }

  /** The design without its comments, on one line with single spaces. */
  static String flat(ExchangedText design) {
    return design.text().replaceAll("(?m)^ *//.*", "").replaceAll("\\s+", " ");
  }

  static String said(ExchangedText text) {
    return String.join("\n", text.remarks());
  }
}
