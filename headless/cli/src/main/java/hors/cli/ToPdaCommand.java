package hors.cli;

import hors.analysis.result.Analysis;
import hors.convert.Conversions;
import hors.convert.result.ConversionResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Convert a scheme to a pushdown automaton with the same tree.")
final class ToPdaCommand extends ConversionCommand {
  @Option(names = "--keep-order", description = KEEP_ORDER_HELP)
  private boolean keepOrder;

  ToPdaCommand(Console console) {
    super(console);
  }

  @Override
  ConversionResult convert(Analysis input) {
    return Conversions.toPda(input, keepOrder);
  }
}
