package org.volute.report;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.volute.dsl.files.TextFile;

/** A firm's logo that is known to be readable, with a media type such as {@code image/png}. */
public record Logo(byte[] bytes, String mediaType) {
  private static final long MOST_PIXELS = 16_000_000;

  /**
   * Reads a PNG or JPEG file.
   *
   * @throws IOException with a message for the user
   */
  public static Logo read(Path file) throws IOException {
    byte[] bytes = TextFile.bytesOf(file);
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (readers.hasNext()) {
        ImageReader reader = readers.next();
        String format = reader.getFormatName().toLowerCase(Locale.ROOT);
        reader.setInput(in);
        if (format.matches("png|jpeg")
            && (long) reader.getWidth(0) * reader.getHeight(0) <= MOST_PIXELS) {
          reader.read(0);
          return new Logo(bytes, "image/" + format);
        }
      }
    } catch (IOException | RuntimeException e) {
      throw new IOException("The picture is damaged.", e);
    }
    throw new IOException("A picture must be a PNG or JPEG file of up to 16 million pixels.");
  }
}
