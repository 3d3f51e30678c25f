package hors.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest extends Workspace {
  @Test
  void helpCompletionAndTheManualKnowEveryCommandAndOption() throws IOException {
    String help = hors("--help").endedWith(0).out;
    String completion = hors("completion").endedWith(0).out;
    String manual = Files.readString(ROOT.resolve("docs/commands.md"));
    var nowhere = OutputStream.nullOutputStream();
    var commands =
        Main.commandLine(console(InputStream.nullInputStream(), nowhere, nowhere)).getSubcommands();
    assertThat(commands).containsKeys("check", "to-pda", "lsp");
    commands.forEach(
        (name, command) -> {
          assertThat(help).contains("\n  " + name + " ");
          assertThat(manual).contains("hors " + name);
          String own = hors(name, "--help").endedWith(0).out;
          for (var option : command.getCommandSpec().options()) {
            if (!option.hidden()) {
              assertThat(own).contains(option.longestName());
              assertThat(completion).contains(option.longestName());
              assertThat(manual)
                  .withFailMessage("the manual lacks " + option.longestName())
                  .contains(option.longestName());
            }
          }
        });
    assertThat(completion).contains("\"incrementally-bound\"");
  }

  @Test
  void printsItsVersion() {
    assertThat(hors("--version").endedWith(0).out).matches("hors \\d+\\.\\d+\\.\\d+.*\\R");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "chek a.hrs | Did you mean: hors check",
        "check | PATH",
        "check --require strict a.hrs | typed, incrementally-bound, safe",
        "compare --nodes -1 a b | whole number",
        "compare --steps 9999999999 a b | whole number",
        "compare - - | only one",
        "check @a.hrs | cannot read @a.hrs"
      })
  void wrongUsageEndsWithStatus2(String args, String message) {
    Result result = hors(args.split(" ", -1)).endedWith(2);
    assertThat(result.err).contains(message);
    assertThat(result.out).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"Broken pipe, 1, ''", "No space left on device, 2, no space left on device"})
  void aClosedPipeIsQuietAndAFullDiskIsNot(String cause, int status, String message)
      throws IOException {
    write("a.hrs", UNSAFE);
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(cause);
          }
        };
    var err = new ByteArrayOutputStream();
    Console console = console(InputStream.nullInputStream(), failing, err);
    assertThat(Main.run(console, "check", "a.hrs")).isEqualTo(status);
    assertThat(err.toString(StandardCharsets.UTF_8))
        .isEqualTo(
            message.isEmpty()
                ? ""
                : "hors: error: cannot write to standard output: " + message + "\n");
  }
}
