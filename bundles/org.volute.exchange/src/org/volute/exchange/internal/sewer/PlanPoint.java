package org.volute.exchange.internal.sewer;

/** A place in plan. */
public record PlanPoint(Amount easting, Amount northing) {
  /** As the lines of a manhole, an outfall or a station. */
  public String text() {
    return "easting " + easting.text() + "  northing " + northing.text();
  }
}
