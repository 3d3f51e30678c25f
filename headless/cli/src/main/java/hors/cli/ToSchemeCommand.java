package hors.cli;

import hors.analysis.result.Analysis;
import hors.convert.Conversions;
import hors.convert.result.ConversionResult;
import picocli.CommandLine.Command;

@Command(description = "Convert an automaton to a scheme; a safe one for a PDA.")
final class ToSchemeCommand extends ConversionCommand {
  ToSchemeCommand(Console console) {
    super(console);
  }

  @Override
  ConversionResult convert(Analysis input) {
    return Conversions.toScheme(input);
  }
}
