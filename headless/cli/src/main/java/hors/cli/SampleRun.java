package hors.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs the usual commands once, so that the launcher can archive the classes that they load. */
public final class SampleRun {
  /** D and E have one shape, so that the classes for a shared parse are loaded too. */
  private static final String SATISFIED =
      """
      /* hors-require: typed */
      %BEGING
      S -> H a.
      H z -> F (g z).
      F f -> f (F h).
      D x f -> f x.
      E x f -> f x.
      G x -> br x y.
      %ENDG
      %BEGINA
      q a -> .
      q g -> q q.
      q h -> q.
      %ENDA
      %BEGINSPEC G (h -> F a) | true. %ENDSPEC
      """;

  /** The automaton fails too deep for a search near the root, and the formula fails in a loop. */
  private static final String VIOLATED =
      """
      %BEGING
      S -> br (Square (Square Twice) Fork (Pick 1)) Spin.
      Twice f x -> f (f x).
      Square g f x -> g (g f) x.
      Fork x -> br x x.
      Pick n -> _case 2 n done fail.
      Spin -> wait Spin.
      %ENDG
      %BEGINA
      q br -> q q.
      q done -> .
      q wait -> waiting.
      waiting wait -> waiting.
      waiting unused -> q.
      %ENDA
      %BEGINSPEC F _leaf. %ENDSPEC
      """;

  private SampleRun() {}

  /** Fails if a command ends otherwise than it should, since it may then have skipped its work. */
  public static void main(String[] args) throws IOException {
    Main.prepare(true);
    String satisfied = file(SATISFIED);
    String violated = file(VIOLATED);
    run(ExitStatus.DONE, "--version");
    run(ExitStatus.DONE, "--help");
    Stream.of("check", "verify", "types", "to-pda", "tree")
        .forEach(command -> run(ExitStatus.DONE, command, satisfied));
    run(ExitStatus.FAILED, "verify", violated);
    run(ExitStatus.FAILED, "verify", "--format", "json", satisfied, violated);
    System.exit(ExitStatus.DONE.code);
  }

  private static String file(String text) throws IOException {
    Path file = Files.writeString(Files.createTempFile("hors", ".hrs"), text);
    file.toFile().deleteOnExit();
    return file.toString();
  }

  private static void run(ExitStatus expected, String... args) {
    int status = Main.run(Console.ofProcess(), args);
    if (status != expected.code) {
      throw new IllegalStateException(List.of(args) + " ended with status " + status);
    }
  }
}
