package hors.grammar.xtext;

import com.google.inject.Injector;
import hors.grammar.xtext.scheme.SchemePackage;
import org.eclipse.emf.ecore.EPackage;

/** Registers InfSat's language with EMF, for an Xtext host that runs outside Eclipse. */
public class InfsatStandaloneSetup extends InfsatStandaloneSetupGenerated {
  /** Xtext registers the model only for the grammar that defines it, which is that of .hrs. */
  @Override
  public void register(Injector injector) {
    EPackage.Registry.INSTANCE.putIfAbsent(SchemePackage.eNS_URI, SchemePackage.eINSTANCE);
    super.register(injector);
  }
}
