package hors.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Runs the fuzzer's seeds, which include each kind of input that once made it fail. */
class FuzzSeedsTest {
  @Test
  void everySeedKeepsTheInvariants() throws IOException {
    int nodes = 0;
    try (Stream<Path> seeds =
        Files.list(Path.of(System.getProperty("hors.root"), "tests/fuzz-seeds"))) {
      for (Path seed : seeds.toList()) {
        nodes += TextFuzzer.check(Files.readAllBytes(seed));
        nodes += SchemeFuzzer.check(Files.readAllBytes(seed));
      }
    }
    assertThat(nodes).isGreaterThan(300);
  }
}
