package hors.cli;

import hors.lsp.HorsServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Run the language server on standard input and output.")
final class LspCommand extends Subcommand {
  /** Editors add these by convention, and the server needs neither. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  @Option(names = "--clientProcessId", hidden = true)
  long clientProcessId;

  LspCommand(Console console) {
    super(console);
  }

  @Override
  void run() {
    raiseStatus(
        HorsServer.serve(console.in(), console.out()) == 0 ? ExitStatus.DONE : ExitStatus.FAILED);
  }
}
