package hors.cli;

import hors.analysis.Analyzer;
import hors.analysis.result.RequireLevel;
import hors.batch.FileError;
import hors.batch.ProductInfo;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Limits;
import hors.syntax.text.PrintableText;
import hors.theory.support.DeepStack;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: picks the subcommand and runs it. */
public final class Main {

  private Main() {}

  public static void main(String[] args) {
    prepare(args.length > 1);
    System.exit(run(Console.ofProcess(), args));
  }

  static void prepare(boolean readsFiles) {
    // Whatever a library prints must not get into a result or the protocol.
    System.setOut(System.err);
    // Java would end with status 1, which is for faults of the input.
    Thread.currentThread()
        .setUncaughtExceptionHandler((thread, failure) -> System.exit(report(failure).code));
    if (readsFiles) {
      // The grammar takes about as long to load as picocli, so a second core loads it meanwhile.
      Thread loader =
          new DeepStack(() -> Analyzer.analyze("S -> a S.", FileFormat.HRS, RequireLevel.DEFAULT));
      // A heap that the real input has filled is reported with that input.
      loader.setUncaughtExceptionHandler((thread, failure) -> {});
      loader.start();
    }
  }

  private static ExitStatus report(Throwable failure) {
    String reason =
        failure instanceof OutOfMemoryError full
            ? Limits.shortage(full)
            : FileError.internal("the input", failure).message();
    System.err.println(ProductInfo.NAME + ": error: " + reason);
    return failure instanceof OutOfMemoryError ? ExitStatus.UNDECIDED : ExitStatus.USAGE;
  }

  /** Runs one command and gives its exit status. */
  static int run(Console console, String... args) {
    // With picocli this answer takes three times as long.
    if (args.length == 1 && (args[0].equals("--version") || args[0].equals("-V"))) {
      writer(console.out()).println(version());
      return ExitStatus.DONE.code;
    }
    // Leaving the other subcommands out saves a tenth of a short run.
    boolean named = args.length > 0 && Subcommands.names().contains(args[0]);
    return DeepStack.call(
        () -> commandLine(console, named ? Set.of(args[0]) : Subcommands.names()).execute(args));
  }

  /** The command with all its subcommands. */
  static CommandLine commandLine(Console console) {
    return commandLine(console, Subcommands.names());
  }

  private static CommandLine commandLine(Console console, Set<String> commands) {
    CommandSpec root = CommandSpec.create().name(ProductInfo.NAME).addOption(helpOption());
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    root.version(version());
    root.usageMessage()
        .description("Checks, verifies, converts and draws higher-order recursion schemes.")
        .synopsisSubcommandLabel("COMMAND")
        .footer(
            "%n`hors COMMAND --help` describes one command.",
            "Exit status: 0 on success; 1 if an input has errors, cannot be converted or",
            "violates its property; 2 if the arguments are wrong or a path cannot be used;",
            "3 if time or memory runs out.");
    CommandLine line = new CommandLine(root);
    for (String name : commands) {
      Subcommand subcommand = Subcommands.create(name, console);
      CommandSpec command = CommandSpec.forAnnotatedObject(subcommand);
      subcommand.describe(command);
      EnumOptions.apply(command.addOption(helpOption()));
      command.usageMessage().sortOptions(false).sortSynopsis(false);
      line.addSubcommand(name, command);
    }
    return line.setOut(writer(console.out()))
        .setErr(writer(console.err()))
        .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setParameterExceptionHandler(new WrongUsage());
  }

  private static OptionSpec helpOption() {
    return OptionSpec.builder("-h", "--help").usageHelp(true).description("Show help.").build();
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
  }

  private static String version() {
    return ProductInfo.NAME + " " + ProductInfo.version();
  }

  private static final class WrongUsage implements CommandLine.IParameterExceptionHandler {
    @Override
    public int handleParseException(ParameterException error, String[] args) {
      CommandLine line = error.getCommandLine();
      PrintWriter err = line.getErr();
      err.println(
          ProductInfo.NAME + ": error: " + PrintableText.of(String.valueOf(error.getMessage())));
      UnmatchedArgumentException.printSuggestions(error, err);
      err.println("See `" + line.getCommandSpec().qualifiedName() + " --help`.");
      return ExitStatus.USAGE.code;
    }
  }
}
