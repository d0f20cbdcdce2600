package org.volute.exchange.internal.gis;

import java.util.Optional;
import org.volute.exchange.internal.layer.Vertex;
import org.volute.exchange.internal.sewer.Amount;

/** A point of a layer of manholes. Its place is in meters. */
record MapPoint(
    Optional<String> name,
    Vertex place,
    Optional<Amount> rim,
    Optional<Amount> invert,
    Optional<Amount> diameter) {}
