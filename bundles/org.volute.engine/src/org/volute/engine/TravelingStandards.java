package org.volute.engine;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.volute.dsl.load.DesignLoader;
import org.volute.rules.packs.InstalledPacks;
import org.volute.standard.dsl.load.FirmPacks;
import org.volute.standard.dsl.source.StandardFile;
import org.volute.standard.dsl.source.StandardFolder;
import org.volute.standard.dsl.source.StandardSource;

/**
 * Loads the {@code .standard} files that designs name. The files are read for each check, but are
 * parsed and compiled again only if they have changed. Threads may share an instance.
 */
final class TravelingStandards {
  private static final int MOST_KEPT = 256;

  private final InstalledPacks installed;
  private final Map<String, StandardFile> parsed = new HashMap<>();
  private final Map<List<String>, InstalledPacks> loaded = new HashMap<>();

  TravelingStandards(InstalledPacks installed) {
    this.installed = installed;
  }

  /** The standard at a path that a design gives. */
  synchronized StandardSource read(String name, Path design) {
    if (parsed.size() > MOST_KEPT || loaded.size() > MOST_KEPT) {
      parsed.clear();
      loaded.clear();
    }
    try {
      return StandardFolder.standardOf(DesignLoader.resolve(name, design), this::read);
    } catch (InvalidPathException e) {
      return StandardSource.of(
          List.of(StandardFile.unreadable(name, "This is not the name of a file.")));
    }
  }

  private StandardFile read(Path file) {
    StandardFile now = StandardFile.read(file, Optional.ofNullable(parsed.get(file.toString())));
    parsed.put(file.toString(), now);
    return now;
  }

  /** Whether a pack with this id is installed, but has an error. */
  boolean failedToLoad(String id) {
    return installed.failedToLoad(id);
  }

  /** The installed packs, and these standards too. One whose id is taken is left out. */
  InstalledPacks packsWith(List<StandardSource> sources) {
    List<StandardSource> others =
        sources.stream()
            .filter(source -> !source.id().isEmpty() && !installed.find(source.id()).isPresent())
            .toList();
    if (others.isEmpty()) {
      return installed;
    }
    synchronized (this) {
      List<String> key = others.stream().map(source -> source.name() + source.checksum()).toList();
      return loaded.computeIfAbsent(
          key, absent -> installed.with(others.stream().map(FirmPacks::contribution).toList()));
    }
  }
}
