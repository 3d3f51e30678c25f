package hors.tests.benchmark;

import hors.grammar.xtext.HorsStandaloneSetup;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResourceSet;

/** The baseline for start-up: sets up Xtext's default injector and loads a file, with no checks. */
public final class BareXtext {
  private BareXtext() {}

  public static void main(String[] arguments) {
    XtextResourceSet resources =
        new HorsStandaloneSetup()
            .createInjectorAndDoEMFRegistration()
            .getInstance(XtextResourceSet.class);
    System.exit(resources.getResource(URI.createFileURI(arguments[0]), true).getErrors().size());
  }
}
