package hors.cli;

import hors.analysis.result.Analysis;
import hors.convert.Conversions;
import hors.convert.result.ConversionResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Rewrite a scheme as a safe scheme with the same tree.")
final class ToSafeCommand extends ConversionCommand {
  @Option(names = "--keep-order", description = KEEP_ORDER_HELP)
  private boolean keepOrder;

  @Option(
      names = "--via-pda",
      description = "Go by way of the PDA, as the theorem does. The result is far larger.")
  private boolean viaPda;

  ToSafeCommand(Console console) {
    super(console);
  }

  @Override
  ConversionResult convert(Analysis input) {
    return viaPda
        ? Conversions.toSafeViaPda(input, keepOrder)
        : Conversions.toSafe(input, keepOrder);
  }

  @Override
  boolean rewrites() {
    return true;
  }
}
