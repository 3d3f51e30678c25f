package hors.cli;

import static java.util.Objects.requireNonNull;

import hors.convert.Conversion;
import hors.convert.Conversions;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The list of the subcommands. */
final class Subcommands {
  /** By name, in the order of the help page. */
  private static final Map<String, Function<Console, Subcommand>> COMMANDS = new LinkedHashMap<>();

  static {
    COMMANDS.put("check", CheckCommand::new);
    COMMANDS.put("verify", VerifyCommand::new);
    COMMANDS.put("finiteness", FinitenessCommand::new);
    COMMANDS.put("format", FormatCommand::new);
    COMMANDS.put("types", TypesCommand::new);
    for (Conversion conversion : Conversions.ALL) {
      COMMANDS.put(
          CommandLineTerms.commandOf(conversion),
          console -> new ConversionCommand(console, conversion));
    }
    COMMANDS.put("convert", ConvertCommand::new);
    COMMANDS.put("tree", TreeCommand::new);
    COMMANDS.put("graph", GraphCommand::new);
    COMMANDS.put("trace", TraceCommand::new);
    COMMANDS.put("compare", CompareCommand::new);
    COMMANDS.put("lsp", LspCommand::new);
    COMMANDS.put("completion", CompletionCommand::new);
  }

  private Subcommands() {}

  static Set<String> names() {
    return COMMANDS.keySet();
  }

  static Subcommand create(String name, Console console) {
    return requireNonNull(COMMANDS.get(name)).apply(console);
  }
}
