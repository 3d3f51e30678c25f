package hors.syntax.parser;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.AllRulesCache;
import org.eclipse.xtext.service.GrammarProvider;

/** Reads a compiled grammar straight from the jar. Xtext's way, through URLs, slows every start. */
final class BinaryGrammarProvider extends GrammarProvider {
  private final Grammar grammar;

  BinaryGrammarProvider(String name, EPackage model) {
    super(name, null);
    String path = "/" + name.replace('.', '/') + ".xtextbin";
    Resource resource =
        new BinaryGrammarResourceFactoryImpl().createResource(URI.createURI("classpath:" + path));
    ResourceSet resources = new ResourceSetImpl();
    resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    resources.getPackageRegistry().put(model.getNsURI(), model);
    resources.getResources().add(resource);
    try (InputStream in = requireNonNull(getClass().getResourceAsStream(path), path)) {
      resource.load(in, null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // EMF would resolve on first use, which is not safe on several threads.
    EcoreUtil.resolveAll(resource);
    grammar = (Grammar) resource.getContents().get(0);
    new AllRulesCache(grammar).attachToEmfObject(grammar);
  }

  @Override
  public Grammar getGrammar(Object requestor) {
    return grammar;
  }
}
