package org.volute.report.internal.word;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.volute.report.internal.word.Markup.element;
import static org.volute.report.internal.word.Markup.valued;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.xwpf.usermodel.XWPFAbstractNum;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFNumbering;
import org.apache.poi.xwpf.usermodel.XWPFStyle;
import org.apache.poi.xwpf.usermodel.XWPFStyles;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTAbstractNum;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTNumPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyles;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.NumberingDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;
import org.volute.presentation.charts.ChartColor;

/**
 * The styles and lists of a document: the template's own, and those of {@code styles.xml} that it
 * lacks. Styles are matched by name, since a Word in another language gives them other ids. The
 * methods take the ids that {@code styles.xml} uses.
 */
final class Styles {
  private static final String ACCENT = "17406B";
  private static final Pattern REFERENCE =
      Pattern.compile("(w:styleId|<w:basedOn w:val|<w:next w:val|<w:pStyle w:val)=\"(\\w+)\"");

  /** The document's id for each of ours. */
  private final Map<String, String> ids = new HashMap<>();

  /** The template's styles that stand in for ours, by our ids. */
  private final Map<String, CTStyle> firms = new HashMap<>();

  private final int chapters;
  private final int appendices;
  private final int bullets;

  /** Adds what the document lacks. The width of the text is in twips. */
  Styles(XWPFDocument document, int width) throws IOException, XmlException {
    String text = resource("styles.xml").replace("{width}", Integer.toString(width));
    XWPFStyles styles = document.createStyles();
    List<CTStyle> present = styles.getStyles().stream().map(XWPFStyle::getCTStyle).toList();
    List<CTStyle> ours = parse(text).getStyleList();
    match(ours, present);
    XWPFNumbering numbering = document.createNumbering();
    String lists = resource("numbering.xml");
    for (String style : firms.keySet()) {
      lists = lists.replace(valued("pStyle", style), "");
    }
    List<CTAbstractNum> kinds =
        NumberingDocument.Factory.parse(renamed(lists)).getNumbering().getAbstractNumList();
    chapters = add(numbering, kinds.get(0));
    appendices = add(numbering, kinds.get(1));
    bullets = add(numbering, kinds.get(2));
    CTStyles fitted =
        parse(
            renamed(text)
                .replace("{chapters}", Integer.toString(chapters))
                .replace("{bullets}", Integer.toString(bullets))
                .replace(ACCENT, accent()));
    if (present.isEmpty()) {
      styles.setStyles(fitted);
      return;
    }
    for (int i = 0; i < ours.size(); i++) {
      if (!firms.containsKey(ours.get(i).getStyleId())) {
        styles.addStyle(new XWPFStyle(fitted.getStyleArray(i)));
      }
    }
  }

  private void match(List<CTStyle> ours, List<CTStyle> present) {
    Set<String> taken = new HashSet<>();
    Map<String, CTStyle> byName = new HashMap<>();
    for (CTStyle style : present) {
      if (style.isSetStyleId() && style.isSetName()) {
        taken.add(style.getStyleId().toLowerCase(Locale.ROOT));
        byName.putIfAbsent(nameOf(style), style);
      }
    }
    for (CTStyle style : ours) {
      String id = style.getStyleId();
      CTStyle same = byName.get(nameOf(style));
      if (same != null) {
        firms.put(id, same);
        ids.put(id, same.getStyleId());
      } else {
        String free = id;
        for (int n = 2; !taken.add(free.toLowerCase(Locale.ROOT)); n++) {
          free = id + "-" + n;
        }
        ids.put(id, free);
      }
    }
  }

  private static String nameOf(CTStyle style) {
    return Objects.toString(style.getName().getVal(), "").toLowerCase(Locale.ROOT);
  }

  /** The styles that we add take the color of the template's first heading. */
  private String accent() {
    CTStyle heading = firms.get("Heading1");
    if (heading == null) {
      return ACCENT;
    }
    // A heading on a band of color has pale letters, which could not be read elsewhere.
    return heading.isSetRPr()
            && heading.getRPr().sizeOfColorArray() > 0
            && !(heading.isSetPPr() && heading.getPPr().isSetShd())
        ? Markup.escaped(heading.getRPr().getColorArray(0).xgetVal().getStringValue())
        : "auto";
  }

  private String renamed(String xml) {
    return REFERENCE
        .matcher(xml)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group(1) + "=\"" + Markup.escaped(id(found.group(2))) + "\""));
  }

  private static int add(XWPFNumbering numbering, CTAbstractNum kind) {
    BigInteger kindId =
        numbering.getAbstractNums().stream()
            .map(each -> each.getAbstractNum().getAbstractNumId())
            .reduce(BigInteger.ZERO, BigInteger::max)
            .add(BigInteger.ONE);
    BigInteger listId =
        numbering.getNums().stream()
            .map(each -> each.getCTNum().getNumId())
            .reduce(BigInteger.ZERO, BigInteger::max)
            .add(BigInteger.ONE);
    kind.setAbstractNumId(kindId);
    numbering.addAbstractNum(new XWPFAbstractNum(kind, numbering));
    numbering.addNum(kindId, listId);
    return listId.intValue();
  }

  private static CTStyles parse(String xml) throws XmlException {
    return StylesDocument.Factory.parse(xml).getStyles();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Styles.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replaceAll("(?s)<!--.*?-->|\\R *", "");
    }
  }

  String id(String style) {
    return Objects.requireNonNull(ids.get(style), style);
  }

  String paragraph(String style, String content) {
    return paragraph(style, "", content);
  }

  /** A paragraph with more properties, which must be in the schema's order. */
  String paragraph(String style, String properties, String content) {
    return element("w:p", element("w:pPr", valued("pStyle", id(style)) + properties) + content);
  }

  /** A run in a character style. */
  String run(String style, String text) {
    return Markup.run(text, valued("rStyle", id(style)));
  }

  /** A run whose color tells a verdict. */
  String run(ChartColor tone, String text) {
    return switch (tone) {
      case VERMILION -> run("VerdictRed", text);
      case GREEN -> run("VerdictGreen", text);
      case BLUE -> run("VerdictBlue", text);
      case ORANGE -> run("VerdictAmber", text);
      case PURPLE -> run("VerdictPurple", text);
      case GRAY -> run("VerdictGray", text);
      default -> Markup.run(text);
    };
  }

  /**
   * The paragraph property that numbers a chapter (level 0) or a section (level 1). It is empty if
   * the heading styles do that themselves.
   */
  String headingNumber(int level, boolean appendix) {
    boolean ours = !firms.containsKey("Heading1") && !firms.containsKey("Heading2");
    if (!appendix && (ours || firmNumbers("Heading1") && firmNumbers("Heading2"))) {
      return "";
    }
    return Markup.numbered(appendix ? appendices : chapters, level);
  }

  /** The paragraph property that keeps a subheading from taking a number, if it needs one. */
  String subheadingNumber() {
    return firmNumbers("Heading3") ? Markup.numbered(0, 0) : "";
  }

  /** The paragraph property that gives a list's item its bullet, if the style does not. */
  String bullet() {
    return !firms.containsKey("ListBullet") || firmNumbers("ListBullet")
        ? ""
        : Markup.numbered(bullets, 0);
  }

  private boolean firmNumbers(String id) {
    CTStyle style = firms.get(id);
    if (style == null || !style.isSetPPr() || !style.getPPr().isSetNumPr()) {
      return false;
    }
    CTNumPr number = style.getPPr().getNumPr();
    return !number.isSetNumId() || number.getNumId().getVal().signum() != 0;
  }
}
