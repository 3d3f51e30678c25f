package hors.cli;

import hors.grammar.analysis.Analysis;
import hors.grammar.convert.Conversion;
import hors.grammar.convert.Conversions;
import picocli.CommandLine.Command;

@Command(description = "Convert an automaton to a scheme; a safe one for a PDA.")
final class ToSchemeCommand extends ConversionCommand {
  ToSchemeCommand(Console console) {
    super(console);
  }

  @Override
  Conversion convert(Analysis input) {
    return Conversions.toScheme(input);
  }
}
