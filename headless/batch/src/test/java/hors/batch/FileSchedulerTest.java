package hors.batch;

import static com.google.common.util.concurrent.Uninterruptibles.awaitUninterruptibly;
import static com.google.common.util.concurrent.Uninterruptibles.sleepUninterruptibly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hors.theory.support.DeepStack;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class FileSchedulerTest {
  /** Long enough for another thread to show up, if it is wrongly free to. */
  private static final Duration A_WHILE = Duration.ofMillis(300);

  @TempDir Path folder;
  private final List<String> heard = new CopyOnWriteArrayList<>();
  private final List<FileError> errors = new ArrayList<>();

  private NamedInput small(String name) throws IOException {
    return new NamedInput.OfFile(name, Files.writeString(folder.resolve(name), "S -> e."));
  }

  private <T> List<T> run(FileScheduler.FileWork<T, String> work, NamedInput... inputs) {
    return new FileScheduler<T, String>(work, heard::add).run(List.of(inputs), errors::add);
  }

  private static void assumeRoomForTwoFiles() {
    assumeTrue(DeepStack.WORKERS > 1 && Runtime.getRuntime().maxMemory() > 1 << 29);
  }

  @Test
  void aLaterFileMayEndFirstAndIsStillReportedSecond() throws IOException {
    assumeRoomForTwoFiles();
    CountDownLatch secondIsDecided = new CountDownLatch(1);
    List<String> results =
        run(
            (source, turn, verdicts) -> {
              if (source.name().equals("first")) {
                awaitUninterruptibly(secondIsDecided);
              }
              verdicts.accept(source.name());
              secondIsDecided.countDown();
              return source.name();
            },
            small("first"),
            small("second"));
    assertThat(results).containsExactly("first", "second").isEqualTo(heard);
  }

  @Test
  void longWorkWaitsForItsTurn() throws IOException {
    assumeRoomForTwoFiles();
    List<Boolean> sawFirstDone =
        run(
            (source, turn, verdicts) -> {
              if (source.name().equals("first")) {
                sleepUninterruptibly(Duration.ofMillis(1_500));
                verdicts.accept("first");
              }
              while (source.name().equals("second") && turn.elapsed().toMillis() < 600) {
                turn.awaitIfLong();
              }
              turn.awaitIfLong();
              return heard.contains("first");
            },
            small("first"),
            small("second"));
    assertThat(sawFirstDone.get(1)).isTrue();
  }

  @Test
  void noFileStartsBesideOneOfUnknownSize() throws IOException {
    CountDownLatch smallHasStarted = new CountDownLatch(1);
    List<Boolean> sawSmallStart =
        run(
            (source, turn, verdicts) -> {
              if (source.name().equals("small")) {
                smallHasStarted.countDown();
              }
              return awaitUninterruptibly(smallHasStarted, A_WHILE);
            },
            new NamedInput.OfStream("-", new ByteArrayInputStream(new byte[0])),
            small("small"));
    assertThat(sawSmallStart).containsExactly(false, true);
  }

  @Test
  void aFailureLeavesTheOtherFilesTheirResults() throws IOException {
    List<String> results =
        run(
            (source, turn, verdicts) -> {
              if (source.name().equals("bug")) {
                throw new IllegalStateException("planted");
              }
              return source.name();
            },
            new NamedInput.OfFile("missing", folder.resolve("missing")),
            small("bug"),
            small("good"));
    assertThat(results).containsExactly("good");
    assertThat(errors).hasSize(2);
  }
}
