package hors.cli;

import hors.analysis.result.Analysis;
import hors.convert.Conversions;
import hors.convert.result.ConversionResult;
import picocli.CommandLine.Command;

@Command(description = "Convert any scheme to a collapsible pushdown automaton.")
final class ToCpdaCommand extends ConversionCommand {
  ToCpdaCommand(Console console) {
    super(console);
  }

  @Override
  ConversionResult convert(Analysis input) {
    return Conversions.toCpda(input);
  }
}
