package org.volute.dsl.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A file's text, with the encoding and byte-order mark needed to save it as it was found. The text
 * keeps its line ends, and does not include the mark.
 */
public record TextFile(String text, Charset charset, boolean byteOrderMark) {
  /** The size of the largest file that is read. */
  public static final int MOST_BYTES = 4 << 20;

  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /** UTF-32LE comes before UTF-16LE, whose mark is the first half of its own. */
  private static final List<Charset> MARKED =
      List.of(
          StandardCharsets.UTF_8,
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  public static TextFile utf8(String text) {
    return new TextFile(text, StandardCharsets.UTF_8, false);
  }

  /**
   * Reads UTF-8, UTF-16 or UTF-32 by its mark; without one UTF-16, UTF-8 or else Windows-1252.
   *
   * @throws IOException with a message for the user, if it cannot be read or is not text
   */
  public static TextFile read(Path file) throws IOException {
    return of(bytesOf(file));
  }

  /**
   * Reads the bytes of a file of at most {@link #MOST_BYTES}.
   *
   * @throws IOException with a message for the user
   */
  public static byte[] bytesOf(Path file) throws IOException {
    return bytesOf(file, MOST_BYTES);
  }

  private static byte[] bytesOf(Path file, int mostBytes) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("This is a folder, not a file.");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(mostBytes + 1);
    } catch (FileSystemException e) {
      throw new IOException(AtomicFiles.explain(e), e);
    }
    if (bytes.length > mostBytes) {
      throw new IOException("The file is too large: the limit is " + (mostBytes >> 20) + " MB.");
    }
    return bytes;
  }

  /** As {@link #bytesOf}, but refuses a pipe or a device, whose reading might never end. */
  public static byte[] bytesOfOrdinary(Path file) throws IOException {
    return bytesOfOrdinary(file, MOST_BYTES);
  }

  /** As {@link #bytesOfOrdinary(Path)}, with another limit of size. */
  public static byte[] bytesOfOrdinary(Path file, int mostBytes) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new IOException("This is not an ordinary file.");
    }
    return bytesOf(file, mostBytes);
  }

  /** Decodes bytes as {@link #read} does, and fails in the same way. */
  public static TextFile of(byte[] bytes) throws IOException {
    TextFile decoded = decode(bytes);
    if (decoded.text.indexOf('\0') >= 0) {
      throw new IOException("This is not a text file.");
    }
    return decoded;
  }

  private static TextFile decode(byte[] bytes) throws IOException {
    for (Charset charset : MARKED) {
      byte[] mark = "\uFEFF".getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        String text =
            decode(bytes, charset)
                .orElseThrow(
                    () -> new IOException("The file is marked as " + charset + " but is damaged."));
        return new TextFile(text.substring(1), charset, true);
      }
    }
    List<Charset> candidates = List.of(StandardCharsets.UTF_8, WINDOWS_1252);
    if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
      candidates = List.of(bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    for (Charset charset : candidates) {
      Optional<String> text = decode(bytes, charset);
      if (text.isPresent()) {
        return new TextFile(text.get(), charset, false);
      }
    }
    throw new IOException("This is not a text file in UTF-8, UTF-16 or Windows-1252.");
  }

  private static Optional<String> decode(byte[] bytes, Charset charset) {
    try {
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      // The UTF-32 decoders drop the mark, and the others keep it.
      return Optional.of(charset.name().startsWith("UTF-32") ? "\uFEFF" + text : text);
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** Other text, to be saved in the same way. */
  public TextFile withText(String newText) {
    return new TextFile(newText, charset, byteOrderMark);
  }

  /** Whether the encoding can hold every character of the text. */
  public boolean isEncodable() {
    return charset.newEncoder().canEncode(text);
  }

  /**
   * Replaces a file in one step.
   *
   * @throws IOException with a message for the user
   */
  public void write(Path file) throws IOException {
    if (!isEncodable()) {
      throw new IOException("The text has characters that " + charset + " cannot hold.");
    }
    byte[] bytes = ((byteOrderMark ? "\uFEFF" : "") + text).getBytes(charset);
    AtomicFiles.write(file, bytes);
  }

  /** A fingerprint of a file's time, size and identity, used to notice changes on disk. */
  public static String stampOf(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
    } catch (IOException e) {
      return "unreadable";
    }
  }
}
