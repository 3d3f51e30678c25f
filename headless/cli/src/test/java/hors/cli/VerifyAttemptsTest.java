package hors.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hors.batch.NamedInput;
import hors.batch.VerifyOptions;
import hors.batch.VerifyRun;
import hors.syntax.diagnostic.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Each input is read and tried once. */
class VerifyAttemptsTest {
  private static final String PAST_A_LIMIT = "S -> F 2000000.\nF n -> e.\n";

  @TempDir Path folder;
  private final List<String> attempts = new CopyOnWriteArrayList<>();

  private void verifyBesideAnother(Path path) throws IOException {
    Path other = Files.writeString(folder.resolve("other.hrs"), "S -> e. %BEGINA q e -> . %ENDA");
    VerifyRun run =
        VerifyRun.of(
            List.of(new NamedInput.OfFile("input", path), new NamedInput.OfFile("other", other)),
            List.of(),
            new VerifyOptions(Duration.ofMinutes(5)),
            verdict -> attempts.add(verdict.report().path()));
    assertThat(run.files().get(0).finding().errors()).anyMatch(each -> each.code() == Code.LIMIT);
    assertThat(run.summary()).endsWith("1 satisfied, 1 invalid");
  }

  @Test
  void aFilePastALimitIsTriedOnce() throws IOException {
    verifyBesideAnother(Files.writeString(folder.resolve("input.hrs"), PAST_A_LIMIT));
    assertThat(attempts).filteredOn("input"::equals).hasSize(1);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aPipeIsReadOnce() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Process writer =
        new ProcessBuilder("sh", "-c", "printf %s \"$0\" >\"$1\"", PAST_A_LIMIT, pipe.toString())
            .start();
    verifyBesideAnother(pipe);
    assertThat(writer.waitFor()).isZero();
    assertThat(attempts).filteredOn("input"::equals).hasSize(1);
  }
}
