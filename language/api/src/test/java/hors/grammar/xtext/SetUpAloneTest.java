package hors.grammar.xtext;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.StringInputStream;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each language in a host that sets up no other. EMF's registries are static, hence the loader. */
class SetUpAloneTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Hors   | dead-rule       | S -> e. D -> e.
          Infsat | dead-rule       | Grammar. S -> e. D -> e. End.
          Hog    | dead-rule       | name { "x" } validator { none } terminals { e : o; } nonterminals { S : o; D : o; } rules { S = e; D = e; }
          Pda    | undefined-state | %BEGINPDA order 1. start q z. %ENDPDA
          """)
  void parsesAndValidates(String language, String code, String text) throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(new File(entry).toURI().toURL());
    }
    try (var fresh =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      var host =
          fresh.loadClass(Host.class.getName()).getMethod("problems", String.class, String.class);
      assertThat(host.invoke(null, language, text)).isEqualTo(List.of(code));
    }
  }

  /** What a host does, with a resource whose name does not tell its language. */
  public static final class Host {
    private Host() {}

    public static List<String> problems(String language, String text)
        throws IOException, ReflectiveOperationException {
      Class<?> setUp = Class.forName("hors.grammar.xtext." + language + "StandaloneSetup");
      Injector injector =
          ((ISetup) setUp.getConstructor().newInstance()).createInjectorAndDoEMFRegistration();
      var resource =
          (XtextResource)
              injector.getInstance(IResourceFactory.class).createResource(URI.createURI("unnamed"));
      resource.load(new StringInputStream(text, "UTF-8"), Map.of());
      List<String> problems = new ArrayList<>();
      resource.getErrors().forEach(error -> problems.add(error.getMessage()));
      injector
          .getInstance(IResourceValidator.class)
          .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)
          .forEach(issue -> problems.add(issue.getCode()));
      return problems;
    }
  }
}
