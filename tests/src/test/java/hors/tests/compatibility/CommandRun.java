package hors.tests.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** What a process printed. Each runs in {@link ReleasedFiles#FOLDER}. */
record CommandRun(String out, String err) {
  /** Runs {@code ./hors} and expects a status. Only the words are split at spaces. */
  static CommandRun hors(int status, String words, Path... paths) throws IOException {
    return of(status, launcher(words, paths));
  }

  static ProcessBuilder launcher(String words, Path... paths) {
    List<String> command = new ArrayList<>();
    command.add(System.getProperty("hors.launcher", ReleasedFiles.ROOT + "/hors"));
    command.addAll(List.of(words.split(" ", -1)));
    for (Path path : paths) {
      command.add(path.toString());
    }
    ProcessBuilder process = new ProcessBuilder(command);
    // These runs are too short to repay the optimising compiler.
    process.environment().put("HORS_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    return process;
  }

  static CommandRun of(int status, ProcessBuilder command) throws IOException {
    Path out = Files.createTempFile("hors", ".out");
    Path err = Files.createTempFile("hors", ".err");
    Process process =
        command
            .directory(ReleasedFiles.FOLDER.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      process.getOutputStream().close();
      // The first run may have to build the program.
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("%s ends", command.command()).isTrue();
      CommandRun run = new CommandRun(Files.readString(out), Files.readString(err));
      assertThat(process.exitValue())
          .as("the status of %s, which said: %s", command.command(), run.err())
          .isEqualTo(status);
      return run;
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }
}
