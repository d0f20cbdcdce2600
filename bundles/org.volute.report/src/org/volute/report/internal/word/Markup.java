package org.volute.report.internal.word;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import org.volute.presentation.drawing.SvgWriter;

/** The smallest pieces of WordprocessingML (ECMA-376, part 1, clause 17). */
final class Markup {
  /** The attributes that declare every prefix which a part may use. */
  static final String NAMESPACES =
      """
       xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"\
       xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"\
       xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"\
       xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"\
      """;

  /** Word measures pages and tables in twips. */
  static final int TWIPS_PER_POINT = 20;

  static final String TAB = "<w:r><w:tab/></w:r>";
  static final String KEEP_WITH_NEXT = "<w:keepNext/>";
  static final String FIELD_END = fieldMark("end");

  private Markup() {}

  /** A text as XML. It can hold no markup and no field, whatever was typed. */
  static String escaped(String text) {
    return SvgWriter.escaped(text.replaceAll("\\R|\\t", " ")).replace("\"", "&quot;");
  }

  /** A run of text in its paragraph's style. */
  static String run(String text) {
    return run(text, "");
  }

  /** A run of text with the given run properties. Its line breaks are kept. */
  static String run(String text, String properties) {
    return text.isEmpty()
        ? ""
        : Stream.of(text.split("\\R"))
            .map(line -> "<w:t xml:space=\"preserve\">" + escaped(line) + "</w:t>")
            .collect(joining("<w:br/>", "<w:r>" + element("w:rPr", properties), "</w:r>"));
  }

  /** A field, with what it shows until Word updates it. */
  static String field(String instruction, String result) {
    return fieldStart(instruction) + run(result) + FIELD_END;
  }

  /** All of a field that comes before its result. */
  static String fieldStart(String instruction) {
    return fieldMark("begin")
        + "<w:r><w:instrText xml:space=\"preserve\"> "
        + escaped(instruction)
        + " </w:instrText></w:r>"
        + fieldMark("separate");
  }

  private static String fieldMark(String type) {
    return "<w:r><w:fldChar w:fldCharType=\"" + type + "\"/></w:r>";
  }

  /** An element around its content, or nothing if there is no content. */
  static String element(String name, String content) {
    return content.isEmpty() ? "" : "<" + name + ">" + content + "</" + name + ">";
  }

  /** An empty element with a value, such as {@code <w:numId w:val="3"/>}. */
  static String valued(String name, Object value) {
    return "<w:" + name + " w:val=\"" + escaped(value.toString()) + "\"/>";
  }

  /** The paragraph property that picks a level of a list. The list 0 means no number. */
  static String numbered(int list, int level) {
    return element("w:numPr", valued("ilvl", level) + valued("numId", list));
  }
}
