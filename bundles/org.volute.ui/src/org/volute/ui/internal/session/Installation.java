package org.volute.ui.internal.session;

import org.volute.engine.Engine;
import org.volute.rules.internal.Packs;
import org.volute.rules.internal.RegistryPacks;

/** The packs of the running product. */
public final class Installation {
  private static final Engine ENGINE = new Engine(new Packs(RegistryPacks.find()));

  private Installation() {}

  /** The one engine. */
  public static Engine engine() {
    return ENGINE;
  }

  /** Its packs. */
  public static Packs packs() {
    return ENGINE.packs();
  }
}
