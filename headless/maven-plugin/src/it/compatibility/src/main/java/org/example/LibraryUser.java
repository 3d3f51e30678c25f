package org.example;

import com.google.inject.Guice;
import com.google.inject.Injector;
import hors.api.ConversionException;
import hors.api.HorsFile;
import hors.api.Problem;
import hors.api.TreeNode;
import hors.grammar.xtext.HogRuntimeModule;
import hors.grammar.xtext.HogStandaloneSetup;
import hors.grammar.xtext.HorsRuntimeModule;
import hors.grammar.xtext.HorsStandaloneSetup;
import hors.grammar.xtext.InfsatRuntimeModule;
import hors.grammar.xtext.InfsatStandaloneSetup;
import hors.grammar.xtext.PdaRuntimeModule;
import hors.grammar.xtext.PdaStandaloneSetup;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;

/** Uses all that release 0.1.0 offered to Java. Its argument is a folder that it may write to. */
public final class LibraryUser {
  private static final String UNSAFE = "S -> H a.\nH z -> F (g z).\nF f -> f (f (F h)).\n";

  private LibraryUser() {}

  public static void main(String[] args) throws IOException, ConversionException {
    HorsFile scheme = HorsFile.parse("example.hrs", UNSAFE);
    check(scheme);
    convert(scheme, Path.of(args[0], "example.pda"));
    hostXtext();
    Files.writeString(Path.of(args[0], "class-path.txt"), System.getProperty("java.class.path"));
    System.out.println("The library works as released.");
  }

  private static void check(HorsFile scheme) {
    expect(UNSAFE, scheme.text());
    expect("unsafe", scheme.verdict());
    expect(OptionalInt.of(2), scheme.order());
    expect(List.of(), scheme.notes());

    Problem error = scheme.problems().stream().filter(Problem::isError).findFirst().orElseThrow();
    expect(new Problem("not-incrementally-bound", "error", error.message(), 2, 11, 2, 14), error);
    expect("not-incrementally-bound error", error.code() + " " + error.severity());
    expect(
        List.of(2, 11, 2, 14),
        List.of(error.line(), error.column(), error.endLine(), error.endColumn()));
    expect(false, error.message().isBlank());
    expect(false, scheme.requiring("typed").problems().stream().anyMatch(Problem::isError));

    HorsFile invalid = HorsFile.parse("invalid.hrs", "S -> (");
    expect("invalid", invalid.verdict());
    expect(OptionalInt.empty(), invalid.order());
    expect(Optional.empty(), invalid.tree(100));
  }

  private static void convert(HorsFile scheme, Path file) throws IOException, ConversionException {
    expect("safe", scheme.toSafe().verdict());
    expect(true, scheme.toCpda().text().contains("%BEGINCPDA"));
    HorsFile pda = scheme.toPda();
    expect(false, pda.notes().isEmpty());
    pda.write(file);
    HorsFile saved = HorsFile.read(file);
    expect("automaton", saved.verdict());
    expect("safe", saved.toScheme().verdict());

    for (HorsFile each : List.of(scheme, scheme.toSafe(), scheme.toCpda(), saved.toScheme())) {
      TreeNode root = each.tree(10_000L).orElseThrow();
      expect("g", root.label());
      expect(2, root.arity());
      expect(Optional.of("a"), root.child(0).map(TreeNode::label));
    }
    try {
      HorsFile.parse("invalid.hrs", "S -> (").toPda();
      throw new AssertionError("an invalid scheme was converted");
    } catch (ConversionException refusal) {
      expect(true, refusal.getMessage().contains("invalid.hrs"));
    }
  }

  private static void hostXtext() throws IOException {
    validate(new HorsStandaloneSetup(), "a.hrs", UNSAFE, "not-incrementally-bound");
    validate(
        new PdaStandaloneSetup(),
        "a.pda",
        "%BEGINPDA order 1. start p z. p z -> push2; emit a p. %ENDPDA",
        "order-exceeded");
    validate(
        new InfsatStandaloneSetup(), "a.inf", "Grammar. S -> F. End.", "undefined-nonterminal");
    validate(new HogStandaloneSetup(), "a.rs", "rules { S = a; S = b; }", "duplicate-rule");

    // A host changes a service by extending one of these.
    for (com.google.inject.Module module :
        List.of(
            new HorsRuntimeModule() {},
            new PdaRuntimeModule() {},
            new InfsatRuntimeModule() {},
            new HogRuntimeModule() {})) {
      Injector injector = Guice.createInjector(module);
      expect(true, injector.getInstance(IResourceValidator.class) != null);
    }
  }

  private static void validate(ISetup setup, String name, String text, String code)
      throws IOException {
    Injector injector = setup.createInjectorAndDoEMFRegistration();
    Resource resource =
        injector.getInstance(XtextResourceSet.class).createResource(URI.createURI(name));
    resource.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), Map.of());
    expect(List.of(), resource.getErrors());
    List<Issue> issues =
        injector
            .getInstance(IResourceValidator.class)
            .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
    expect(Optional.of(code), issues.stream().map(Issue::getCode).filter(code::equals).findFirst());
  }

  private static void expect(Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new AssertionError("expected " + expected + " but found " + actual);
    }
  }
}
