package org.volute.exchange.internal.layer;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.volute.dsl.sheet.SheetException;

/** The attributes of a shapefile, in a dBASE III table. Rows are counted from 1. */
final class DbaseTable {
  private static final int ROWS_AT = 4;
  private static final int HEADER_BYTES_AT = 8;
  private static final int ROW_BYTES_AT = 10;
  private static final int DESCRIPTOR_BYTES = 32;
  private static final int NAME_BYTES = 11;
  private static final int WIDTH_AT = 16;
  private static final byte END_OF_FIELDS = 0x0D;

  /** The types that are stored as text: characters, two kinds of number, dates and flags. */
  private static final String TEXT_TYPES = "CNFDL";

  private record Field(String name, int offset, int width) {}

  private final byte[] bytes;
  private final Optional<Charset> stated;
  private final List<Field> fields = new ArrayList<>();
  private final int rows;
  private final int headerBytes;
  private final int rowBytes;

  /** The code page is the text of the .cpg file, such as "UTF-8" or "1252". */
  DbaseTable(String name, byte[] bytes, String codePage) throws SheetException {
    this.bytes = bytes;
    this.stated = charset(codePage);
    SheetException damaged =
        new SheetException(1, "The .dbf file of " + name + " is damaged or cut short.");
    if (bytes.length <= DESCRIPTOR_BYTES) {
      throw damaged;
    }
    ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    rows = header.getInt(ROWS_AT);
    headerBytes = header.getChar(HEADER_BYTES_AT);
    rowBytes = header.getChar(ROW_BYTES_AT);
    if (rows < 0 || headerBytes + (long) rows * rowBytes > bytes.length) {
      throw damaged;
    }
    int offset = 1;
    for (int at = DESCRIPTOR_BYTES;
        at + DESCRIPTOR_BYTES <= headerBytes && bytes[at] != END_OF_FIELDS;
        at += DESCRIPTOR_BYTES) {
      int width = Byte.toUnsignedInt(bytes[at + WIDTH_AT]);
      if (width > 0 && TEXT_TYPES.indexOf(bytes[at + NAME_BYTES]) >= 0) {
        fields.add(new Field(text(at, NAME_BYTES), offset, width));
      }
      offset += width;
    }
    if (offset > rowBytes) {
      throw damaged;
    }
  }

  private static Optional<Charset> charset(String codePage) {
    String page =
        codePage.replaceFirst("(?i)^(ANSI|OEM) *", "").replaceFirst("^8859-?", "ISO-8859-");
    try {
      return Optional.of(Charset.forName(page.matches("\\d+") ? "cp" + page : page));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  int size() {
    return rows;
  }

  boolean isDeleted(int row) {
    return bytes[headerBytes + (row - 1) * rowBytes] == '*';
  }

  Map<String, String> row(int row) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Field field : fields) {
      String value = text(headerBytes + (row - 1) * rowBytes + field.offset, field.width);
      // Stars fill a number that is missing.
      if (!value.chars().allMatch(c -> c == '*')) {
        values.put(field.name, value);
      }
    }
    return values;
  }

  /** Without a code page, text is UTF-8 if it can be, and otherwise Windows-1252. */
  private String text(int start, int width) {
    int length = 0;
    while (length < width && bytes[start + length] != 0) {
      length++;
    }
    String text = new String(bytes, start, length, stated.orElse(StandardCharsets.UTF_8));
    if (stated.isEmpty() && text.indexOf('\uFFFD') >= 0) {
      text = new String(bytes, start, length, Charset.forName("windows-1252"));
    }
    return text.strip();
  }
}
