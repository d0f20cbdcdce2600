package org.volute.exchange.internal.layer;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.proj4j.Proj4jException;

/**
 * The coordinate systems of the EPSG and of Esri, from Proj4J's lists. They are read here because
 * in the workbench Proj4J cannot see the bundle that holds them.
 */
final class SystemRegistry {
  /** The codes by which Esri and Google knew Web Mercator. */
  private static final Set<String> WEB_MERCATOR = Set.of("102100", "102113", "900913");

  private record Entry(String code, String name, String parameters) {
    Optional<CoordinateSystem> system() {
      try {
        return Optional.of(CoordinateSystem.defined(Optional.of(code), parameters));
      } catch (Proj4jException | IllegalArgumentException | IllegalStateException unsupported) {
        return Optional.empty();
      }
    }
  }

  private SystemRegistry() {}

  static Optional<CoordinateSystem> find(String number) {
    String wanted = ":" + (WEB_MERCATOR.contains(number) ? "3857" : number);
    return Stream.of("EPSG", "ESRI")
        .flatMap(authority -> entries(authority).stream())
        .filter(entry -> entry.code.endsWith(wanted))
        .findFirst()
        .flatMap(Entry::system);
  }

  /** The EPSG's grids on a datum, which may be spelled as in a .prj file. */
  static Stream<CoordinateSystem> gridsOn(String datum) {
    String wanted = datumKey(datum);
    return entries("EPSG").stream()
        .filter(
            entry ->
                entry.name.contains(" / ")
                    && datumKey(entry.name.substring(0, entry.name.indexOf(" / "))).equals(wanted))
        .flatMap(entry -> entry.system().stream())
        .filter(system -> !system.isDegrees());
  }

  /** Makes "GCS_North_American_1983_HARN" and "NAD83(HARN)" alike. */
  private static String datumKey(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceAll("^gcs|[^a-z0-9]", "")
        .replace("northamerican", "nad")
        .replace("19", "")
        .replace("csrs98", "csrs");
  }

  /** A list has a comment with each system's name, and then {@code <code> parameters <>}. */
  private static List<Entry> entries(String authority) {
    List<Entry> entries = new ArrayList<>();
    try (InputStream in =
        Objects.requireNonNull(
            SystemRegistry.class.getResourceAsStream(
                "/proj4/nad/" + authority.toLowerCase(Locale.ROOT)))) {
      String name = "";
      for (String line :
          new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).lines().toList()) {
        int close = line.indexOf('>');
        if (line.startsWith("#")) {
          name = line.substring(1).strip();
        } else if (line.startsWith("<") && close > 0) {
          entries.add(
              new Entry(
                  authority + ":" + line.substring(1, close),
                  name,
                  line.substring(close + 1).replace("<>", "").replace(" no_defs", "").strip()));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return entries;
  }
}
