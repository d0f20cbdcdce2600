package org.volute.exchange.internal.sewer;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * A gravity pipe, as a file gives it. Its ends need not be among the structures.
 *
 * @param label the file's name for it
 * @param line the line of the file that gives it
 * @param size the nominal diameter; empty if it is not given, or if the pipe is not round
 * @param material as the file writes it
 */
public record Conduit(
    Optional<String> label,
    int line,
    String from,
    String to,
    Optional<Amount> length,
    Optional<Amount> size,
    Optional<String> material,
    Optional<Amount> upstreamInvert,
    Optional<Amount> downstreamInvert,
    OptionalDouble manningN) {
  private static final Pattern NOT_ROUND =
      Pattern.compile("(?i)box|rect|egg|ell|ov[ao]|arch|horse|^sq|trap|channel|^(rec|hs)$");

  /** Whether a file's word for a shape names one that is not a circle. */
  public static boolean isNotRound(String shape) {
    return NOT_ROUND.matcher(shape).find();
  }

  /** The pipe's name in a remark. */
  public String name() {
    return label.orElse(from + " to " + to);
  }

  /** This pipe, with other ends. */
  Conduit between(String upper, String lower) {
    return new Conduit(
        label,
        line,
        upper,
        lower,
        length,
        size,
        material,
        upstreamInvert,
        downstreamInvert,
        manningN);
  }

  /** This pipe, flowing the other way. */
  public Conduit turned() {
    return new Conduit(
        label, line, to, from, length, size, material, downstreamInvert, upstreamInvert, manningN);
  }

  /** The upstream invert less the downstream one, in meters, if both are known. */
  public Optional<Double> fallM() {
    return upstreamInvert.flatMap(upper -> downstreamInvert.map(lower -> upper.si() - lower.si()));
  }
}
