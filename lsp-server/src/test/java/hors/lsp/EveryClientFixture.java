package hors.lsp;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each test twice: for a client that declares everything, and one that declares nothing. */
@ParameterizedClass(name = "capabilities declared: {0}")
@ValueSource(booleans = {true, false})
abstract class EveryClientFixture extends ServerFixture {
  @Parameter boolean declaresAll;

  @BeforeEach
  final void declareCapabilities() {
    if (!declaresAll) {
      initialize("{capabilities: {}}");
    }
  }
}
