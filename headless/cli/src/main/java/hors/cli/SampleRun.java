package hors.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the usual commands once, so that the launcher can archive the classes that they load. */
public final class SampleRun {
  /** D and E have one shape, so that the classes for a shared parse are loaded too. */
  private static final String SCHEME =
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

  private static final List<String> COMMANDS =
      List.of("check", "verify", "types", "to-pda", "tree");

  private SampleRun() {}

  /** Fails if one of the commands does. */
  public static void main(String[] args) throws IOException {

    Main.prepare(true);
    Path file = Files.writeString(Files.createTempFile("hors", ".hrs"), SCHEME);
    file.toFile().deleteOnExit();
    Console console = Console.ofProcess();
    int status = Math.max(Main.run(console, "--version"), Main.run(console, "--help"));
    for (String command : COMMANDS) {
      status = Math.max(status, Main.run(console, command, file.toString()));
    }

    status = Math.max(status, Main.run(console, "verify", "--format", "json", file.toString()));
    System.exit(status);
  }
}
