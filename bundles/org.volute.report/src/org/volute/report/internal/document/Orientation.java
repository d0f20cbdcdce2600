package org.volute.report.internal.document;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * How to show a photo upright: mirror it from left to right if need be, and then turn it. A camera
 * that is held on its side records this in the JPEG file (Exif 2.3, tag 274).
 */
public record Orientation(int clockwiseDegrees, boolean mirrored) {
  private static final Orientation UPRIGHT = new Orientation(0, false);
  private static final short START_OF_IMAGE = (short) 0xFFD8;
  private static final short START_OF_SCAN = (short) 0xFFDA;
  private static final short APPLICATION_1 = (short) 0xFFE1;
  private static final int EXIF = 0x45786966;
  private static final int TAG = 274;
  private static final int ENTRY_BYTES = 12;

  /** The orientation that a picture's file states. It is upright if the file states none. */
  public static Orientation of(byte[] picture) {
    ByteBuffer file = ByteBuffer.wrap(picture);
    try {
      if (file.getShort(0) != START_OF_IMAGE) {
        return UPRIGHT;
      }
      int at = 2;
      while (file.getShort(at) != START_OF_SCAN) {
        if (file.getShort(at) == APPLICATION_1 && file.getInt(at + 4) == EXIF) {
          return inDirectory(file.slice(at + 10, picture.length - at - 10));
        }
        at += 2 + Short.toUnsignedInt(file.getShort(at + 2));
      }
      return UPRIGHT;
    } catch (IndexOutOfBoundsException e) {
      // Damaged notes of the camera do not spoil the picture.
      return UPRIGHT;
    }
  }

  private static Orientation inDirectory(ByteBuffer tiff) {
    tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int directory = tiff.getInt(4);
    for (int i = 0; i < tiff.getShort(directory); i++) {
      int entry = directory + 2 + i * ENTRY_BYTES;
      if (tiff.getShort(entry) == TAG) {
        return switch (tiff.getShort(entry + 8)) {
          case 2 -> new Orientation(0, true);
          case 3 -> new Orientation(180, false);
          case 4 -> new Orientation(180, true);
          case 5 -> new Orientation(270, true);
          case 6 -> new Orientation(90, false);
          case 7 -> new Orientation(90, true);
          case 8 -> new Orientation(270, false);
          default -> UPRIGHT;
        };
      }
    }
    return UPRIGHT;
  }

  /** Whether the picture's width and height change places. */
  public boolean isSideways() {
    return clockwiseDegrees % 180 != 0;
  }
}
