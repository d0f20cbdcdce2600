package org.volute.dsl;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.volute.model.lift.LiftPackage;

/** Creates the language's injector. It works the same with and without OSGi. */
public class LiftStandaloneSetup extends LiftStandaloneSetupGenerated {
  private static final class Holder {
    static final Injector INJECTOR = new LiftStandaloneSetup().createInjectorAndDoEMFRegistration();
  }

  /** The one injector of this process. */
  public static Injector injector() {
    return Holder.INJECTOR;
  }

  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    EPackage.Registry.INSTANCE.put(LiftPackage.eNS_URI, LiftPackage.eINSTANCE);
    return super.createInjectorAndDoEMFRegistration();
  }
}
