package org.volute.exchange.internal.sewer;

import java.util.List;

/** A gravity network as a file gives it, with all its gaps, splits and loops. */
public record SewerSurvey(String name, List<Structure> structures, List<Conduit> conduits) {}
