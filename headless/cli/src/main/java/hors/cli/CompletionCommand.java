package hors.cli;

import hors.batch.ProductInfo;
import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    description = "Print a completion script for bash and zsh.",
    footer = "To use it: source <(hors completion)")
final class CompletionCommand extends Subcommand {
  CompletionCommand(Console console) {
    super(console);
  }

  @Override
  void run() throws IOException {
    out.write(AutoComplete.bash(ProductInfo.NAME, Main.commandLine(console)));
  }
}
