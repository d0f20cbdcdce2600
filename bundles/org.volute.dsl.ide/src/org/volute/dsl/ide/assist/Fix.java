package org.volute.dsl.ide.assist;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.volute.dsl.ide.edit.Edit;
import org.volute.dsl.ide.edit.EditRefusedException;

/**
 * A change that is offered for a problem.
 *
 * @param label what it does
 * @param question what the engineer must answer first, if anything
 * @param edits the change, given that answer; it may throw an {@link EditRefusedException}
 */
public record Fix(String label, Optional<Question> question, Function<String, List<Edit>> edits) {
  /**
   * Something to ask.
   *
   * @param text a sentence
   * @param answers those to choose from; none if it is typed
   */
  public record Question(String text, List<String> answers) {}

  static Fix direct(String label, Supplier<List<Edit>> edits) {
    return new Fix(label, Optional.empty(), answer -> edits.get());
  }
}
