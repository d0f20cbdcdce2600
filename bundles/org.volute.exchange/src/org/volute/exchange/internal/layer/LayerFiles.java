package org.volute.exchange.internal.layer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.volute.dsl.files.AtomicFiles;
import org.volute.dsl.sheet.SheetException;

/** Opens a file of map layers by its content. */
public final class LayerFiles {
  private static final int MARK_BYTES = 4;

  private LayerFiles() {}

  /** Reads a file's layer, or each shapefile in a zip file. */
  public static List<Layer> read(Path file, DoubleConsumer progress) throws SheetException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new SheetException(1, "This is not an ordinary file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > Layer.MOST_BYTES) {
        throw Layer.tooLarge();
      }
      String mark = new String(in.readNBytes(MARK_BYTES), StandardCharsets.ISO_8859_1);
      return switch (mark) {
        case "PK\3\4" -> zipped(file);
        case "\0\0'\n" -> List.of(shapefile(file));
        default -> List.of(GeoJsonReader.read(file, mark, progress));
      };
    } catch (FileSystemException e) {
      throw new SheetException(1, AtomicFiles.explain(e));
    } catch (IOException e) {
      throw new SheetException(1, "The file is damaged or cannot be read.");
    }
  }

  private static Layer shapefile(Path file) throws IOException, SheetException {
    String name = file.getFileName().toString();
    Map<String, byte[]> parts = new HashMap<>();
    for (String suffix : Shapefile.SUFFIXES) {
      for (String spelling : List.of(suffix, suffix.toUpperCase(Locale.ROOT))) {
        Path part = file.resolveSibling(stem(name) + spelling);
        if (Files.isRegularFile(part) && !parts.containsKey(suffix)) {
          if (Files.size(part) > Layer.MOST_BYTES) {
            throw Layer.tooLarge();
          }
          parts.put(suffix, Files.readAllBytes(part));
        }
      }
    }
    if (!parts.containsKey(".shp")) {
      parts.put(".shp", Files.readAllBytes(file));
    }
    return Shapefile.read(name, parts);
  }

  private static List<Layer> zipped(Path file) throws IOException, SheetException {
    Map<String, Map<String, byte[]>> sets = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    int room = Layer.MOST_BYTES;
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry : zip.stream().map(ZipEntry.class::cast).toList()) {
        String stem = stem(entry.getName());
        String suffix = entry.getName().substring(stem.length()).toLowerCase(Locale.ROOT);
        if (Shapefile.SUFFIXES.contains(suffix) && !stem.startsWith("__MACOSX")) {
          byte[] bytes = zip.getInputStream(entry).readNBytes(room + 1);
          room -= bytes.length;
          if (room < 0) {
            throw Layer.tooLarge();
          }
          sets.computeIfAbsent(stem, key -> new HashMap<>()).put(suffix, bytes);
        }
      }
    } catch (IllegalArgumentException e) {
      throw new IOException(e);
    }
    List<Layer> layers = new ArrayList<>();
    for (Map.Entry<String, Map<String, byte[]>> set : sets.entrySet()) {
      if (set.getValue().containsKey(".shp")) {
        String path = set.getKey().replace('\\', '/');
        layers.add(
            Shapefile.read(path.substring(path.lastIndexOf('/') + 1) + ".shp", set.getValue()));
      }
    }
    if (layers.isEmpty()) {
      throw new SheetException(1, "The zip file holds no .shp file.");
    }
    return layers;
  }

  /** A file's name without its suffix. */
  public static String stem(String name) {
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }
}
