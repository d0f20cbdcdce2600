package org.volute.exchange.internal.sewer;

import java.util.Optional;
import java.util.OptionalDouble;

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
    OptionalDouble manningN) {}
