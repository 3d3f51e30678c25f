package hors.cli;

import hors.grammar.analysis.Analysis;
import hors.grammar.convert.Conversion;
import hors.grammar.convert.Conversions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Rewrite a scheme as a safe scheme with the same tree.")
final class ToSafeCommand extends ConversionCommand {
  @Option(names = "--keep-order", description = KEEP_ORDER_HELP)
  private boolean keepOrder;

  ToSafeCommand(Console console) {
    super(console);
  }

  @Override
  Conversion convert(Analysis input) {
    return Conversions.toSafe(input, keepOrder);
  }

  @Override
  boolean rewrites() {
    return true;
  }
}
