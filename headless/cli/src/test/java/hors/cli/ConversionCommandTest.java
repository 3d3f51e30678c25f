package hors.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hors.convert.Conversion;
import hors.convert.Conversions;
import hors.syntax.text.FileFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class ConversionCommandTest extends Workspace {
  /** Its repair needs order 3. */
  private static final String RISING =
      """
      S -> K H.
      K k -> br (k a) (K (U k)).
      U k x -> k (k x).
      H z -> F (g z).
      F f -> br (f e) (F (T f)).
      T f x -> f (f x).
      """;

  @ParameterizedTest
  @CsvSource({
    "to-pda, a.pda, automaton",
    "to-cpda, a.pda, automaton",
    "to-safe, a.hrs, safe",
    "convert --to horsat, a.hrs, unsafe",
    "convert --to infsat, a.inf, unsafe",
    "convert --to hog, a.rs, unsafe",
    "to-safe --via-pda, a.hrs, safe"
  })
  void keepsTheTree(String command, String result, String verdict) throws IOException {
    write("a.hors", UNSAFE.replace("H a.", "H c."));
    assertThat(hors((command + " -d out/new a.hors").split(" ", -1)).endedWith(0).out).isEmpty();
    assertThat(verdictOf("out/new/" + result)).isEqualTo(verdict);
    assertThat(treeOf("out/new/" + result)).isEqualTo(treeOf("a.hors"));
  }

  @Test
  void worksInAPipeline() throws IOException {
    write("a.hrs", BOUND);
    String automaton = piping(BOUND, "to-pda", "-").endedWith(0).out;
    piping(automaton, "to-scheme", "-o", "back.hrs", "-").endedWith(0);
    assertThat(verdictOf("back.hrs")).isEqualTo("safe");
    assertThat(treeOf("back.hrs")).isEqualTo("a (a e)\n");
  }

  @Test
  void aSafeFileComesBackUnchangedAndAnInfStaysAnInf() throws IOException {
    String spaced = "/* kept */\r\nS   =  a  e .";
    assertThat(piping(spaced, "to-safe", "-").endedWith(0).out).isEqualTo(spaced);
    write("a.inf", "Grammar.\nS -> T e a.\nT x f -> f (f x).\nEnd.\n");
    hors("to-safe", "-d", "out", "a.inf").endedWith(0);
    assertThat(verdictOf("out/a.inf")).isEqualTo("safe");
  }

  @ParameterizedTest
  @ValueSource(strings = {"to-safe", "to-pda"})
  void aRiseOfTheOrderIsToldOrRefused(String command) {
    assertThat(piping(RISING, command, "-").endedWith(0).err).contains("note:", "from 2 to 3");
    assertThat(piping(RISING, command, "--keep-order", "-").endedWith(1).out).isEmpty();
    assertThat(piping(RISING, "check", "-").out).contains("raises the order from 2 to 3");
  }

  @Test
  void oneFailureDoesNotStopTheRestAndLeavesNoFile() throws IOException {
    write("blocked.hrs", BLOCKED);
    write("broken.hrs", BROKEN);
    write("good.hrs", SAFE);
    Result result = hors("to-pda", "-d", "out", "blocked.hrs", "broken.hrs", "good.hrs");
    assertThat(result.endedWith(1).err)
        .contains("blocked.hrs: error:", "to-cpda", "cycle 1/", "broken.hrs:1:", "[syntax]");
    assertThat(folder.resolve("out").toFile().list()).containsExactly("good.pda");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.hrs sub/a.hors -d out | have the same name",
        "a.hrs sub/a.hors | need -d",
        "a.hrs -o x -d out | not both",
        "- -d out | no name",
        "a.hrs -o ./a.hrs | would replace its input",
        "a.hrs -o nowhere/a.pda | cannot write nowhere/a.pda: no such file",
        "a.hrs -o sub | cannot write sub",
        "a.hrs -d a.hrs | a file is in the way",
        "sub | cannot read sub"
      })
  void refusesWrongUsageAndWritesNothing(String args, String message) throws IOException {
    write("a.hrs", SAFE);
    write("sub/a.hors", SAFE);
    assertThat(hors(("to-pda " + args).split(" ", -1)).endedWith(2).err).contains(message);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.hrs", "sub");
    assertThat(read("a.hrs")).isEqualTo(SAFE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ISO-8859-1", "UTF-16"})
  void aRewriteInPlaceKeepsTheBytesOfComments(Charset charset) throws IOException {
    String text = "/* Gödel */\r\n" + BOUND.replace("\n", "\r\n");
    Path file = write("a.hrs", text.getBytes(charset));
    hors("to-safe", "-o", "a.hrs", "a.hrs").endedWith(0);
    assertThat(Files.readAllBytes(file))
        .isEqualTo(text.replace("e a.", "a e.").replace("x f ->", "f x ->").getBytes(charset));
  }

  @Test
  void aFaultOfTheProgramCostsOneInputOnly() throws IOException {
    write("a.hrs", BOUND);
    write("b.hrs", SAFE);
    var err = new ByteArrayOutputStream();
    Conversion.Construction failsOnOne =
        (input, options) -> {
          if (input.text().equals(BOUND)) {
            throw new IllegalStateException("another tree");
          }
          return Conversions.CPDA.apply(input);
        };
    var faulty =
        new ConversionCommand(
            console(InputStream.nullInputStream(), err, err),
            new Conversion(
                "faulty",
                "",
                "",
                Conversion.Input.SCHEME,
                FileFormat.PDA,
                List.of(),
                Set.of(),
                failsOnOne));
    assertThat(new CommandLine(faulty).execute("-d", "out", "a.hrs", "b.hrs")).isEqualTo(2);
    assertThat(err.toString(StandardCharsets.UTF_8))
        .hasLineCount(1)
        .contains("internal error", "a.hrs");
    assertThat(folder.resolve("out").toFile().list()).containsExactly("b.pda");
  }

  @Test
  void legacyBytesSurviveOnStandardOutputToo() throws IOException {
    byte[] bytes = ("/* Gödel */\n" + SAFE).getBytes(StandardCharsets.ISO_8859_1);
    write("a.hrs", bytes);
    assertThat(hors("to-safe", "a.hrs").bytes).isEqualTo(bytes);
  }
}
