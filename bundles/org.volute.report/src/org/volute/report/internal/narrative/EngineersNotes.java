package org.volute.report.internal.narrative;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.dsl.load.DesignLoader;
import org.volute.engine.Evaluation;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.lift.Chapter;
import org.volute.model.lift.Picture;
import org.volute.report.Logo;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Document;

/** The engineer's own paragraphs and pictures. Each is handed out once, and none is lost. */
public final class EngineersNotes {
  private final Evaluation evaluation;
  private final List<Chapter> waiting;

  EngineersNotes(Evaluation evaluation) {
    this.evaluation = evaluation;
    waiting = new ArrayList<>(evaluation.design().model().getChapters());
  }

  /**
   * The notes for the chapter on a station, a sewer or a study; the name is empty for any other
   * chapter. Notes that name nothing go to the first chapter on their topic.
   *
   * @throws UncheckedIOException with a message for the user, if a picture cannot be read
   */
  public List<Block> blocks(Topic topic, String name) {
    List<Chapter> taken =
        waiting.stream()
            .filter(
                each ->
                    topicOf(each) == topic
                        && (each.getSubject() == null || each.getSubject().equals(name)))
            .toList();
    waiting.removeAll(taken);
    return taken.stream().flatMap(this::blocks).toList();
  }

  /** A chapter of the notes whose own chapters this report does not have, if there are any. */
  public Optional<Document.Chapter> rest() {
    List<Block> blocks =
        waiting.stream()
            .flatMap(
                each ->
                    Stream.concat(
                        Stream.of(new Block.Subheading(topicOf(each).title())), blocks(each)))
            .toList();
    waiting.clear();
    return blocks.isEmpty()
        ? Optional.empty()
        : Optional.of(new Document.Chapter("Further notes", blocks));
  }

  private Stream<Block> blocks(Chapter chapter) {
    return Stream.concat(
        chapter.getParagraphs().stream()
            .map(paragraph -> new Block.Paragraph(paragraph.getText(), false)),
        chapter.getPictures().stream().map(this::photo));
  }

  private Block photo(Picture picture) {
    try {
      Path file = DesignLoader.resolve(picture.getPath(), evaluation.file());
      return new Block.Photo(
          Logo.read(file).bytes(),
          Objects.requireNonNullElse(picture.getCaption(), picture.getPath()));
    } catch (IOException | InvalidPathException e) {
      throw new UncheckedIOException(
          new IOException(
              "%s: Cannot show %s. %s"
                  .formatted(
                      evaluation.design().locator().of(picture),
                      Spelling.quote(picture.getPath()),
                      e.getMessage()),
              e));
    }
  }

  private static Topic topicOf(Chapter chapter) {
    return switch (chapter.getTopic()) {
      case SUMMARY -> Topic.SUMMARY;
      case PROJECT -> Topic.PROJECT;
      case DESIGN_FLOWS -> Topic.FLOWS;
      case RECEIVING_SYSTEM -> Topic.RECEIVING_SYSTEM;
      case FORCE_MAIN -> Topic.FORCE_MAIN;
      case PUMP_SELECTION -> Topic.PUMPS;
      case WET_WELL -> Topic.WET_WELL;
      case FLOTATION -> Topic.FLOTATION;
      case SURGE -> Topic.SURGE;
      case POWER -> Topic.POWER;
      case SEWER -> Topic.SEWERS;
      case LOW_PRESSURE -> Topic.LOW_PRESSURE;
      case SIMULATION -> Topic.SIMULATION;
      case STUDY -> Topic.STUDIES;
      case VARIANCES -> Topic.VARIANCES;
    };
  }
}
