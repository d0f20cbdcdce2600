package org.volute.exchange.internal.dxf;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Writes views as a DXF file of AutoCAD 2000 (AC1015), the oldest version that has units and
 * lineweights. It has every table, block and dictionary that AutoCAD requires of that version.
 */
final class DxfFile {
  /** The application under which a line's extended data gives its view and its subject. */
  private static final String APPLICATION = "VOLUTE";

  private static final String DASHED = "DASHED";
  private static final String CONTINUOUS = "Continuous";
  private static final String STANDARD = "Standard";
  private static final String NO_OWNER = "0";
  private static final int LONGEST_NAME = 100;
  private static final int FEET = 2;
  private static final int METERS = 6;
  private static final int VERTICALLY_CENTERED = 2;
  private static final int MIDDLE_LEFT = 4;
  private static final Xy ORIGIN = new Xy(0, 0);

  private final DrawingUnits units;
  private final DxfTags entities = new DxfTags();
  private final DxfTags tables = new DxfTags();
  private final Set<Layer> layers = EnumSet.noneOf(Layer.class);

  /** The frame of each view, by the name under which a drafter can zoom to it. */
  private final Map<String, Bounds> frames = new LinkedHashMap<>();

  private int handles;
  private final String modelSpace = handle();
  private final String paperSpace = handle();
  private final String plotStyle = handle();
  private String table = NO_OWNER;

  DxfFile(DrawingUnits units) {
    this.units = units;
  }

  private String handle() {
    return Integer.toHexString(++handles).toUpperCase(Locale.ROOT);
  }

  /** Adds a view, with its origin at a point of the drawing. */
  void add(View view, Xy origin) {
    String name = (frames.size() + 1) + " " + view.title.replaceAll("[^\\w .-]", "");
    frames.put(
        name.substring(0, Math.min(name.length(), LONGEST_NAME)).strip(),
        Bounds.of(
            view.bounds().corners().stream().map(corner -> corner.plus(origin.x(), origin.y()))));
    for (Shape shape : view.shapes) {
      switch (shape) {
        case Shape.Path path -> {
          entity("LWPOLYLINE", shape, view).tag(100, "AcDbPolyline");
          // The flag 128 runs the dashes on through the vertices.
          entities.tag(90, path.outline().size()).tag(70, path.closed() ? 129 : 128);
          path.outline().forEach(point -> entities.flat(10, point.plus(origin.x(), origin.y())));
          subject(view, path.subject());
        }
        case Shape.Circle circle -> {
          entity("CIRCLE", shape, view).tag(100, "AcDbCircle");
          entities
              .point(10, circle.center().plus(origin.x(), origin.y()))
              .real(40, circle.radius());
          subject(view, circle.subject());
        }
        case Shape.Arrowhead head -> {
          entity("SOLID", shape, view).tag(100, "AcDbTrace");
          for (int i = 0; i < 4; i++) {
            entities.point(10 + i, head.outline().get(Math.min(i, 2)).plus(origin.x(), origin.y()));
          }
        }
        case Shape.Label label when label.text().chars().anyMatch(each -> each > '~') -> {
          // QGIS decodes the escapes of other scripts only in MTEXT.
          entity("MTEXT", shape, view)
              .tag(100, "AcDbMText")
              .point(10, label.at().plus(origin.x(), origin.y()));
          entities
              .real(40, label.height())
              .real(41, 0)
              .tag(71, MIDDLE_LEFT + label.align().ordinal())
              .tag(72, 1);
          entities.paragraph(1, label.text()).point(11, ORIGIN.turned(label.direction(), 1, 0));
        }
        case Shape.Label label -> {
          Xy start = label.outline().getFirst().plus(origin.x(), origin.y());
          entity("TEXT", shape, view).tag(100, "AcDbText").point(10, start);
          entities.real(40, label.height()).words(1, label.text());
          entities.real(50, Math.toDegrees(label.direction())).tag(72, label.align().ordinal());
          entities.point(11, label.at().plus(origin.x(), origin.y()));
          entities.tag(100, "AcDbText").tag(73, VERTICALLY_CENTERED);
        }
      }
    }
  }

  private DxfTags entity(String type, Shape shape, View view) {
    layers.add(shape.layer());
    entities.tag(0, type).tag(5, handle()).tag(330, modelSpace);
    entities.tag(100, "AcDbEntity").tag(8, shape.layer().title);
    return shape.layer().dashed ? entities.real(48, view.text) : entities;
  }

  private void subject(View view, String subject) {
    if (!subject.isEmpty()) {
      entities.tag(1001, APPLICATION).words(1000, view.title).words(1000, subject);
    }
  }

  /** The whole file. Call it once, after the last view. */
  String finish() {
    Bounds extent = Bounds.of(frames.values().stream().flatMap(frame -> frame.corners().stream()));
    viewport(extent);
    linetypes();
    layers();
    otherTables();
    DxfTags blocks = new DxfTags();
    block(blocks, "*Model_Space", modelSpace);
    block(blocks, "*Paper_Space", paperSpace);
    DxfTags objects = objects();
    DxfTags file = new DxfTags();
    section(file, "HEADER", header(extent));
    section(file, "CLASSES", classes());
    section(file, "TABLES", tables);
    section(file, "BLOCKS", blocks);
    section(file, "ENTITIES", entities);
    section(file, "OBJECTS", objects);
    return file.tag(0, "EOF").toString();
  }

  private static void section(DxfTags file, String name, DxfTags content) {
    file.tag(0, "SECTION").tag(2, name).append(content).tag(0, "ENDSEC");
  }

  private DxfTags header(Bounds extent) {
    DxfTags header = new DxfTags();
    header.tag(9, "$ACADVER").tag(1, "AC1015");
    header.tag(9, "$DWGCODEPAGE").tag(3, "ANSI_1252");
    header.tag(9, "$INSBASE").point(10, ORIGIN);
    header.tag(9, "$EXTMIN").point(10, new Xy(extent.left(), extent.bottom()));
    header.tag(9, "$EXTMAX").point(10, new Xy(extent.right(), extent.top()));
    header.tag(9, "$LTSCALE").real(40, 1);
    header.tag(9, "$LUNITS").tag(70, 2);
    header.tag(9, "$HANDSEED").tag(5, handle());
    header.tag(9, "$MEASUREMENT").tag(70, units.isUs() ? 0 : 1);
    return header.tag(9, "$INSUNITS").tag(70, units.isUs() ? FEET : METERS);
  }

  private static DxfTags classes() {
    DxfTags classes = new DxfTags();
    for (List<String> names :
        List.of(
            List.of("ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault"),
            List.of("ACDBPLACEHOLDER", "AcDbPlaceHolder"))) {
      classes.tag(0, "CLASS").tag(1, names.getFirst()).tag(2, names.getLast());
      classes.tag(3, "ObjectDBX Classes").tag(90, 0).tag(280, 0).tag(281, 0);
    }
    return classes;
  }

  private DxfTags table(String name, int entries) {
    table = handle();
    tables.tag(0, "TABLE").tag(2, name).tag(5, table).tag(330, NO_OWNER);
    return tables.tag(100, "AcDbSymbolTable").tag(70, entries);
  }

  private DxfTags entry(String type, String handle, String subclass, String name) {
    tables.tag(0, type).tag("DIMSTYLE".equals(type) ? 105 : 5, handle).tag(330, table);
    return tables.tag(100, "AcDbSymbolTableRecord").tag(100, subclass).tag(2, name);
  }

  private DxfTags entry(String type, String subclass, String name) {
    return entry(type, handle(), subclass, name).tag(70, 0);
  }

  private void endTable() {
    tables.tag(0, "ENDTAB");
  }

  /** The drawing opens with all of it in view. */
  private void viewport(Bounds extent) {
    double aspect = 1.5;
    table("VPORT", 1);
    entry("VPORT", "AcDbViewportTableRecord", "*Active").flat(10, ORIGIN).flat(11, new Xy(1, 1));
    tables.flat(12, extent.middle());
    tables.flat(13, ORIGIN).flat(14, new Xy(1, 1)).flat(15, new Xy(10, 10));
    tables.flat(16, ORIGIN).real(36, 1).point(17, ORIGIN);
    tables.real(40, 1.1 * Math.max(extent.height(), extent.width() / aspect)).real(41, aspect);
    tables.real(42, 50).real(43, 0).real(44, 0).real(50, 0).real(51, 0).tag(71, 0).tag(72, 1000);
    endTable();
  }

  /** The dashes are measured in text heights, which is the linetype scale of each dashed line. */
  private void linetypes() {
    table("LTYPE", 4);
    for (String name : List.of("ByBlock", "ByLayer", CONTINUOUS)) {
      entry("LTYPE", "AcDbLinetypeTableRecord", name).tag(3, "").tag(72, 65).tag(73, 0).real(40, 0);
    }
    entry("LTYPE", "AcDbLinetypeTableRecord", DASHED).tag(3, "Dashed __ __ __").tag(72, 65);
    tables.tag(73, 2).real(40, 1.5).real(49, 1).tag(74, 0).real(49, -0.5).tag(74, 0);
    endTable();
  }

  private void layers() {
    table("LAYER", layers.size() + 1);
    layer("0", 7, CONTINUOUS, 25);
    for (Layer layer : layers) {
      layer(layer.title, layer.color, layer.dashed ? DASHED : CONTINUOUS, layer.lineweight);
    }
    endTable();
  }

  private void layer(String name, int color, String linetype, int lineweight) {
    entry("LAYER", "AcDbLayerTableRecord", name).tag(62, color).tag(6, linetype);
    tables.tag(370, lineweight).tag(390, plotStyle);
  }

  private void otherTables() {
    table("STYLE", 1);
    entry("STYLE", "AcDbTextStyleTableRecord", STANDARD).real(40, 0).real(41, 1).real(50, 0);
    tables.tag(71, 0).real(42, 1).tag(3, "arial.ttf").tag(4, "");
    endTable();
    table("VIEW", frames.size());
    frames.forEach(
        (name, frame) -> {
          entry("VIEW", "AcDbViewTableRecord", name)
              .real(40, frame.height())
              .flat(10, frame.middle())
              .real(41, frame.width());
          tables
              .flat(11, ORIGIN)
              .real(31, 1)
              .point(12, ORIGIN)
              .real(42, 50)
              .real(43, 0)
              .real(44, 0)
              .real(50, 0)
              .tag(71, 0);
        });
    endTable();
    table("UCS", 0);
    endTable();
    table("APPID", 2);
    entry("APPID", "AcDbRegAppTableRecord", "ACAD");
    entry("APPID", "AcDbRegAppTableRecord", APPLICATION);
    endTable();
    table("DIMSTYLE", 1).tag(100, "AcDbDimStyleTable");
    entry("DIMSTYLE", "AcDbDimStyleTableRecord", STANDARD);
    endTable();
    table("BLOCK_RECORD", 2);
    entry("BLOCK_RECORD", modelSpace, "AcDbBlockTableRecord", "*Model_Space");
    entry("BLOCK_RECORD", paperSpace, "AcDbBlockTableRecord", "*Paper_Space");
    endTable();
  }

  private void block(DxfTags blocks, String name, String owner) {
    blockEnd(blocks, "BLOCK", owner).tag(100, "AcDbBlockBegin").tag(2, name).tag(70, 0);
    blocks.point(10, ORIGIN).tag(3, name).tag(1, "");
    blockEnd(blocks, "ENDBLK", owner).tag(100, "AcDbBlockEnd");
  }

  private DxfTags blockEnd(DxfTags blocks, String type, String owner) {
    blocks.tag(0, type).tag(5, handle()).tag(330, owner).tag(100, "AcDbEntity");
    return (owner.equals(paperSpace) ? blocks.tag(67, 1) : blocks).tag(8, "0");
  }

  private DxfTags objects() {
    String root = handle();
    String groups = handle();
    String plotStyles = handle();
    DxfTags objects = new DxfTags();
    dictionary(objects, "DICTIONARY", root, NO_OWNER).tag(3, "ACAD_GROUP").tag(350, groups);
    objects.tag(3, "ACAD_PLOTSTYLENAME").tag(350, plotStyles);
    dictionary(objects, "DICTIONARY", groups, root);
    dictionary(objects, "ACDBDICTIONARYWDFLT", plotStyles, root).tag(3, "Normal");
    objects.tag(350, plotStyle).tag(100, "AcDbDictionaryWithDefault").tag(340, plotStyle);
    return objects.tag(0, "ACDBPLACEHOLDER").tag(5, plotStyle).tag(330, plotStyles);
  }

  private static DxfTags dictionary(DxfTags objects, String type, String handle, String owner) {
    return objects
        .tag(0, type)
        .tag(5, handle)
        .tag(330, owner)
        .tag(100, "AcDbDictionary")
        .tag(281, 1);
  }
}
