package org.volute.dsl.internal.syntax;

import java.util.Optional;

/**
 * One syntax error, explained.
 *
 * @param culprit the token to point at
 * @param message the cause, in an engineer's words
 * @param patch how to get past it
 * @param replacement what the culprit should read, if that is clear
 */
record Diagnosis(Token culprit, String message, Patch patch, Optional<String> replacement) {
  Diagnosis(Token culprit, String message, Patch patch) {
    this(culprit, message, patch, Optional.empty());
  }
}
