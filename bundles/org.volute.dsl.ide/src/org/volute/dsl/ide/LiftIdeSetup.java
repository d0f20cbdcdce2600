package org.volute.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.volute.dsl.LiftRuntimeModule;
import org.volute.dsl.LiftStandaloneSetup;

/** Creates the injector that editors use. Loading a design does not need it. */
public class LiftIdeSetup extends LiftStandaloneSetup {
  private static final class Holder {
    static final Injector INJECTOR = new LiftIdeSetup().createInjectorAndDoEMFRegistration();
  }

  /** The one editing injector of this process. */
  public static Injector ideInjector() {
    return Holder.INJECTOR;
  }

  @Override
  public Injector createInjector() {
    return Guice.createInjector(Modules2.mixin(new LiftRuntimeModule(), new LiftIdeModule()));
  }
}
