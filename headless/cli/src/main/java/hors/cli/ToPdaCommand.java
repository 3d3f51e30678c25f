package hors.cli;

import hors.grammar.analysis.Analysis;
import hors.grammar.convert.Conversion;
import hors.grammar.convert.Conversions;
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
  Conversion convert(Analysis input) {
    return Conversions.toPda(input, keepOrder);
  }
}
