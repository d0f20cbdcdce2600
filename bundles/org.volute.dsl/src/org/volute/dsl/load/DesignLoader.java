package org.volute.dsl.load;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.volute.dsl.LiftStandaloneSetup;
import org.volute.dsl.files.Checksum;
import org.volute.dsl.files.TextFile;
import org.volute.dsl.internal.checks.ErrorCollector;
import org.volute.dsl.internal.checks.SanityChecks;
import org.volute.dsl.internal.parser.LenientParser;
import org.volute.dsl.internal.parser.NodeLocator;
import org.volute.dsl.internal.parser.SourceMap;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.SheetTable;
import org.volute.dsl.sheet.TableFromSheet;
import org.volute.dsl.sheet.cells.SheetFile;
import org.volute.dsl.sheet.log.TimedSheet;
import org.volute.dsl.sheet.tables.SourcedTables;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.lift.Design;
import org.volute.model.lift.Import;
import org.volute.model.lift.LiftFactory;
import org.volute.model.lift.LiftPackage;
import org.volute.model.lift.Picture;
import org.volute.model.lift.Table;
import org.volute.model.source.Place;
import org.volute.model.values.UsualDetails;

/** Parses, links and checks one design and its imports. Use an instance once, on one thread. */
public final class DesignLoader {
  private static final int MOST_FILES = 64;
  private static final int MOST_SHEET_VALUES = 1_500_000;

  private final XtextResourceSet resources = new XtextResourceSet();
  private final NodeLocator locator = new NodeLocator();
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private final Set<Path> loaded = new HashSet<>();

  /** The files that are read but not imported: sheets, pictures and the usual details. */
  private final Set<Path> consulted = new HashSet<>();

  private final SequencedMap<Path, String> checksums = new LinkedHashMap<>();
  private final Deque<Path> importing = new ArrayDeque<>();
  private final List<Design> designs = new ArrayList<>();
  private final SourcedTables sourced = new SourcedTables();
  private boolean whole = true;
  private boolean readsFiles = true;
  private int tokens;
  private int characters;
  private int sheetValues;

  private DesignLoader() {}

  /** Loads a file. One that cannot be read gives an empty model and an error. */
  public static LoadedDesign load(Path file) {
    try {
      byte[] bytes = TextFile.bytesOf(file);
      return new DesignLoader().run(file, TextFile.of(bytes).text(), Checksum.of(bytes));
    } catch (IOException e) {
      List<Diagnostic> errors =
          List.of(Diagnostic.error(Place.startOf(file.toString()), e.getMessage()));
      return new LoadedDesign(
          LiftFactory.eINSTANCE.createDesign(),
          new NodeLocator(),
          errors,
          errors,
          Set.of(identity(file)),
          Collections.emptyNavigableMap());
    }
  }

  /** Loads a text in place of a file's content, as an editor does. Imports are read from disk. */
  public static LoadedDesign load(Path file, String text) {
    return new DesignLoader().run(file, text, Checksum.of(text));
  }

  /** Loads a sample of a standard. An import, a sheet or a file of usual details is an error. */
  public static LoadedDesign loadAlone(Path file, String text) {
    DesignLoader loader = new DesignLoader();
    loader.readsFiles = false;
    return loader.run(file, text, Checksum.of(text));
  }

  private LoadedDesign run(Path file, String text, String checksum) {
    checksums.put(identity(file), checksum);
    List<Diagnostic> syntaxErrors = new ArrayList<>();
    Design design = parse(file, text, syntaxErrors);
    if (design.getProject() != null && design.getProject().getUsualDetails() != null) {
      takeUsualDetails(design, file);
    }
    design
        .getChapters()
        .forEach(chapter -> chapter.getPictures().forEach(picture -> lookFor(picture, file)));
    ErrorCollector problems = new ErrorCollector(locator, whole);
    designs.forEach(each -> SanityChecks.run(each, problems));
    diagnostics.addAll(problems.found());
    sourced.warnOfPlaces(
        designs,
        (place, message) -> diagnostics.add(Diagnostic.warning(locator.of(place), message)));
    List<Diagnostic> sorted =
        diagnostics.stream()
            .sorted(
                Comparator.comparing((Diagnostic d) -> d.place().file())
                    .thenComparingInt(d -> d.place().offset()))
            .toList();
    return new LoadedDesign(
        design,
        locator,
        sorted,
        List.copyOf(syntaxErrors),
        Stream.concat(loaded.stream(), consulted.stream()).collect(toUnmodifiableSet()),
        Collections.unmodifiableSequencedMap(checksums));
  }

  /** Parses one file, without what it refers to. The result is empty if no model can be made. */
  private Optional<Design> parseAlone(Path file, String text, List<Diagnostic> syntaxErrors) {
    XtextResource resource = LiftStandaloneSetup.injector().getInstance(XtextResource.class);
    resource.setURI(URI.createURI("memory:/" + loaded.size() + ".lift"));
    SourceMap map = new SourceMap(file.toString(), text);
    locator.add(resource, map);
    LenientParser parser = new LenientParser(text, map, tokens);
    boolean wellFormed = parser.parseInto(resource);
    tokens += parser.tokenCount();
    characters += text.length();
    syntaxErrors.addAll(parser.errors());
    diagnostics.addAll(parser.errors());
    return wellFormed
        ? resource.getContents().stream().map(Design.class::cast).findFirst()
        : Optional.empty();
  }

  private Design parse(Path file, String text, List<Diagnostic> syntaxErrors) {
    Optional<Design> parsed = parseAlone(file, text, syntaxErrors);
    loaded.add(identity(file));
    whole &= syntaxErrors.isEmpty();
    if (parsed.isEmpty()) {
      return LiftFactory.eINSTANCE.createDesign();
    }
    Design design = parsed.get();
    resources.getResources().add(design.eResource());
    designs.add(design);
    if (text.contains("from")) {
      EcoreUtil2.getAllContentsOfType(design, Table.class).stream()
          .filter(table -> table.getSource() != null)
          .forEach(table -> fill(table, file));
    }
    importing.push(identity(file));
    design.getImports().forEach(each -> follow(each, file));
    importing.pop();
    return design;
  }

  /** Takes nothing else from the shared file. Its pumps are seen only if it is imported too. */
  private void takeUsualDetails(Design design, Path from) {
    if (tokens > LenientParser.MOST_TOKENS) {
      return; // the file that passed the limit has the error
    }
    String path = design.getProject().getUsualDetails();
    try {
      Path file = toRead(path, from);
      consulted.add(identity(file));
      List<Diagnostic> syntaxErrors = new ArrayList<>();
      Optional<Design> shared =
          identity(file).equals(identity(from))
              ? Optional.empty()
              : parseAlone(file, textOf(file), syntaxErrors);
      if (syntaxErrors.isEmpty() && shared.filter(found -> !found.getUsual().isEmpty()).isEmpty()) {
        throw new IOException("The file has no 'usual-details { ... }' block.");
      }
      shared.ifPresent(found -> UsualDetails.attach(design, found));
    } catch (IOException | InvalidPathException e) {
      diagnostics.add(
          Diagnostic.error(
              locator.of(design.getProject(), LiftPackage.Literals.PROJECT__USUAL_DETAILS),
              "Cannot take the usual details from "
                  + Spelling.quote(path)
                  + ". "
                  + e.getMessage()));
    }
  }

  /** Only a report reads a picture, so one that is missing stops nothing else. */
  private void lookFor(Picture picture, Path from) {
    try {
      Path file = toRead(picture.getPath(), from);
      consulted.add(identity(file));
      if (!Files.isRegularFile(file)) {
        throw new IOException("There is no such file.");
      }
    } catch (IOException | InvalidPathException e) {
      diagnostics.add(
          Diagnostic.warning(
              locator.of(picture),
              "The report cannot show "
                  + Spelling.quote(picture.getPath())
                  + ". "
                  + e.getMessage()));
    }
  }

  private String textOf(Path file) throws IOException {
    String text = TextFile.of(read(file, TextFile.MOST_BYTES)).text();
    if (characters + text.length() > TextFile.MOST_BYTES) {
      throw new IOException("A design and its imports can have up to 4 MB together.");
    }
    return text;
  }

  /**
   * The file that a design names. Either slash separates folders, so that a design can move between
   * Windows and the rest.
   */
  public static Path resolve(String path, Path from) {
    return from.resolveSibling(path.replace('\\', '/'));
  }

  private Path toRead(String path, Path from) throws IOException {
    if (!readsFiles) {
      throw new IOException("A standard cannot read files, so write this into the sample.");
    }
    return resolve(path, from);
  }

  private void fill(Table table, Path from) {
    try {
      requireRoomForSheets();
      Path file = toRead(table.getSource(), from);
      consulted.add(identity(file));
      SheetTable sheet =
          TimedSheet.reads(table.eContainingFeature())
              ? timed(table, file)
              : sourced.read(table, read(file, TextFile.MOST_BYTES));
      sheetValues += sheet.rows().size() * sheet.units().size();
      requireRoomForSheets();
      TableFromSheet.fill(table, table.eContainingFeature(), sheet);
      diagnostics.add(
          Diagnostic.hint(
              locator.of(table), table.getSource() + ": " + String.join(" ", sheet.remarks())));
    } catch (SheetException e) {
      leaveOut(locator.of(table), e.in(table.getSource()));
    } catch (IOException e) {
      leaveOut(locator.of(table), new SheetException(1, e.getMessage()).in(table.getSource()));
    } catch (InvalidPathException e) {
      leaveOut(locator.of(table), "This is not the name of a file.");
    }
  }

  private SheetTable timed(Table table, Path file) throws IOException, SheetException {
    TimedSheet log =
        TimedSheet.read(
            SheetFile.ofLog(
                read(file, SheetFile.MOST_LOG_BYTES), Optional.ofNullable(table.getSheet())),
            table.eContainingFeature(),
            SourcedTables.choicesOf(table),
            true);
    if (!log.warnings().isEmpty()) {
      diagnostics.add(
          Diagnostic.warning(
              locator.of(table), table.getSource() + ": " + String.join(" ", log.warnings())));
    }
    return log.table();
  }

  /** Reports an import or a sheet that could not be read, and so is missing from the model. */
  private void leaveOut(Place place, String message) {
    whole = false;
    diagnostics.add(Diagnostic.error(place, message));
  }

  /** Reads an import or a sheet. A workbook is read once per table, and must not change. */
  private byte[] read(Path file, int mostBytes) throws IOException {
    byte[] bytes = TextFile.bytesOfOrdinary(file, mostBytes);
    String checksum = Checksum.of(bytes);
    if (!checksums.computeIfAbsent(identity(file), key -> checksum).equals(checksum)) {
      throw new IOException("The file changed while the design was being read. Try again.");
    }
    return bytes;
  }

  private void requireRoomForSheets() throws SheetException {
    if (sheetValues > MOST_SHEET_VALUES) {
      throw new SheetException(1, "A design can read up to 1,500,000 values from its sheets.");
    }
  }

  private void follow(Import line, Path from) {
    if (tokens > LenientParser.MOST_TOKENS) {
      return; // the file that passed the limit has the error
    }
    try {
      Path file = toRead(line.getPath(), from);
      if (importing.contains(identity(file))) {
        throw new IOException("The imports go round in a circle.");
      }
      if (loaded.contains(identity(file))) {
        return;
      }
      if (loaded.size() >= MOST_FILES) {
        throw new IOException("A design can be made of up to " + MOST_FILES + " files.");
      }
      parse(file, textOf(file), new ArrayList<>());
    } catch (IOException | InvalidPathException e) {
      Place place = locator.of(line, LiftPackage.Literals.IMPORT__PATH);
      leaveOut(place, "Cannot import " + Spelling.quote(line.getPath()) + ". " + e.getMessage());
    }
  }

  /** The real path of a file, which is the same through whichever links the file is reached. */
  public static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }
}
