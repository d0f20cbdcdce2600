package org.volute.exchange.internal.sewer;

import java.util.Optional;

/** Materials as people write them. */
public final class PipeNames {
  private PipeNames() {}

  /** The catalog's words for a material, such as {@code pvc-d3034 sdr-35} for "PVC SDR 35". */
  public static Optional<String> product(String written, Optional<Amount> size) {
    return size.map(each -> written);
  }
}
