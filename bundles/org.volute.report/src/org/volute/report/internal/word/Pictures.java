package org.volute.report.internal.word;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.volute.presentation.charts.Chart;
import org.volute.presentation.drawing.ChartPage;
import org.volute.presentation.drawing.SvgWriter;
import org.volute.report.internal.document.Orientation;

/** Stores pictures in the file, and gives the runs that show them. Sizes are in points. */
final class Pictures {
  private static final Pattern HEIGHT = Pattern.compile("<svg [^>]*?height=\"(\\d+)\"");
  private static final int EMU_PER_POINT = 12_700;

  /** A small picture is not enlarged beyond 96 dots to the inch. */
  private static final double MOST_POINTS_PER_DOT = 0.75;

  /** Each drawing needs an id of its own, and a template's header may use the low ones. */
  private static final int FIRST_ID = 7000;

  private static final String DRAWING =
      """
      <w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">\
      <wp:extent cx="%1$d" cy="%2$d"/><wp:docPr id="%3$d" name="Picture %3$d" descr="%4$s"/>\
      <wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1" \
      xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"/></wp:cNvGraphicFramePr>\
      <a:graphic xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main">\
      <a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture">\
      <pic:pic xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture">\
      <pic:nvPicPr><pic:cNvPr id="%3$d" name="Picture %3$d"/><pic:cNvPicPr/></pic:nvPicPr>\
      <pic:blipFill><a:blip r:embed="%5$s">%6$s</a:blip><a:stretch><a:fillRect/></a:stretch>\
      </pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="%1$d" cy="%2$d"/></a:xfrm>\
      <a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>\
      </a:graphicData></a:graphic></wp:inline></w:drawing></w:r>""";

  /** Word 2016 and later show the SVG that this extension names, in place of the PNG. */
  private static final String VECTOR =
      """
      <a:extLst><a:ext uri="{96DAC541-7B7A-43D3-8B79-37D633B846F1}"><asvg:svgBlip r:embed="%s" \
      xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main"/></a:ext></a:extLst>""";

  private final PackagePart body;
  private final Typeface typeface;
  private int files;
  private int drawings;

  Pictures(PackagePart body, Typeface typeface) {
    this.body = body;
    this.typeface = typeface;
  }

  /** A chart, as large as fits in a width and a height. */
  String chart(Chart chart, String description, double width, double height) throws IOException {
    String svg = SvgWriter.of(chart);
    int pixels = Integer.parseInt(HEIGHT.matcher(svg).results().findFirst().orElseThrow().group(1));
    double scale = Math.min(width / ChartPage.WIDTH, height / pixels);
    String png = store(ChartRaster.png(chart, pixels, typeface), "png", "image/png");
    String vector = VECTOR.formatted(store(svg.getBytes(UTF_8), "svg", "image/svg+xml"));
    return drawing(scale * ChartPage.WIDTH, scale * pixels, description, png, vector);
  }

  /** A PNG or JPEG picture that is known to be readable, within a width and a height. */
  String photo(byte[] taken, String description, double width, double height) throws IOException {
    byte[] bytes = upright(taken);
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      reader.setInput(in);
      int across = reader.getWidth(0);
      int down = reader.getHeight(0);
      String format = reader.getFormatName().toLowerCase(Locale.ROOT);
      reader.dispose();
      double scale = Math.min(MOST_POINTS_PER_DOT, Math.min(width / across, height / down));
      String file = store(bytes, format, "image/" + format);
      return drawing(scale * across, scale * down, description, file, "");
    }
  }

  /** Only some versions of Word heed a camera's note of how it was held, so the dots are turned. */
  private static byte[] upright(byte[] photo) throws IOException {
    Orientation held = Orientation.of(photo);
    if (held.clockwiseDegrees() == 0 && !held.mirrored()) {
      return photo;
    }
    BufferedImage taken =
        ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(photo)));
    int across = held.isSideways() ? taken.getHeight() : taken.getWidth();
    int down = held.isSideways() ? taken.getWidth() : taken.getHeight();
    AffineTransform turn = AffineTransform.getTranslateInstance(across / 2.0, down / 2.0);
    turn.quadrantRotate(held.clockwiseDegrees() / 90);
    turn.scale(held.mirrored() ? -1 : 1, 1);
    turn.translate(-taken.getWidth() / 2.0, -taken.getHeight() / 2.0);
    BufferedImage turned = new BufferedImage(across, down, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = turned.createGraphics();
    graphics.drawImage(taken, turn, null);
    graphics.dispose();
    return encoded(turned, "jpeg");
  }

  /** The bytes of a picture's file, in the format {@code png} or {@code jpeg}. */
  static byte[] encoded(BufferedImage image, String format) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, format, out);
    }
    return bytes.toByteArray();
  }

  private String drawing(
      double width, double height, String description, String file, String extension) {
    return String.format(
        Locale.ROOT,
        DRAWING,
        Math.round(width * EMU_PER_POINT),
        Math.round(height * EMU_PER_POINT),
        FIRST_ID + ++drawings,
        Markup.escaped(description),
        file,
        extension);
  }

  /** Adds a file under a name that the template does not use, and returns its relationship id. */
  private String store(byte[] bytes, String suffix, String mediaType) throws IOException {
    try {
      PackagePartName name;
      do {
        name = PackagingURIHelper.createPartName("/word/media/image" + ++files + "." + suffix);
      } while (body.getPackage().containPart(name));
      try (OutputStream out = body.getPackage().createPart(name, mediaType).getOutputStream()) {
        out.write(bytes);
      }
      return body.addRelationship(name, TargetMode.INTERNAL, PackageRelationshipTypes.IMAGE_PART)
          .getId();
    } catch (InvalidFormatException e) {
      throw new IllegalStateException("The name of a picture is always valid", e);
    }
  }
}
