package hors.cli;

import hors.grammar.analysis.Analysis;
import hors.grammar.convert.Conversion;
import hors.grammar.convert.Conversions;
import picocli.CommandLine.Command;

@Command(description = "Convert any scheme to a collapsible pushdown automaton.")
final class ToCpdaCommand extends ConversionCommand {
  ToCpdaCommand(Console console) {
    super(console);
  }

  @Override
  Conversion convert(Analysis input) {
    return Conversions.toCpda(input);
  }
}
