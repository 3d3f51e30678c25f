package hors.cli;

import hors.analysis.result.SchemeAnalysis;
import hors.batch.Plurals;
import hors.syntax.parser.Identifiers;
import hors.syntax.text.Limits;
import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import hors.theory.type.Type;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Print the inferred types of a scheme, as declarations.")
final class TypesCommand extends Subcommand {
  /** No longer type can be read, and none as short can pass the limit on nesting. */
  private static final int LONGEST_TYPE = Limits.NESTING;

  @Parameters(paramLabel = "FILE", description = FILE_HELP)
  private String path = "";

  /** The bytes that can be pasted into the file before it passes the limit on size. */
  private long room;

  private int leftOut;

  TypesCommand(Console console) {
    super(console);
  }

  @Override
  void run() throws IOException {
    SchemeAnalysis scheme = loadScheme(path);
    TypedScheme typed = scheme.typed();
    room = (long) Limits.FILE_BYTES - size(scheme.text());
    for (Rule rule : typed.rules()) {
      declare(rule.name(), typed.typeOf(rule));
    }
    for (Map.Entry<String, Type> terminal : new TreeMap<>(typed.terminals()).entrySet()) {
      declare(Identifiers.quoteIfNeeded(terminal.getKey()), terminal.getValue());
    }
    if (leftOut > 0) {
      note(path, "left out " + Plurals.count(leftOut, "type") + " that would take it past 16 MB");
    }
  }

  /** A type that is cut short is no declaration, so it goes in a comment. */
  private void declare(String name, Type type) throws IOException {
    Optional<String> whole = room > 0 ? type.spelledOut(LONGEST_TYPE) : Optional.empty();
    String line =
        whole.isPresent()
            ? name + " : " + whole.get() + ".\n"
            : "// " + name + " : " + type + " (order " + type.order() + "; too long to write)\n";
    // One byte more, for a file whose lines end in CRLF.
    room -= size(line) + 1;
    if (room < 0) {
      leftOut++;
    } else {
      out.write(line);
    }
  }

  private static int size(String text) {
    return text.getBytes(StandardCharsets.UTF_8).length;
  }
}
