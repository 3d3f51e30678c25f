package hors.cli;

import hors.grammar.analysis.Analysis;
import hors.grammar.convert.Conversion;
import hors.grammar.export.Export;
import hors.grammar.export.Target;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Write a scheme in the format of another tool.")
final class ConvertCommand extends ConversionCommand {
  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      description = "hrs, horsat (the part of hrs that HorSat2 reads), infsat or hog.")
  private Target target = Target.HRS;

  ConvertCommand(Console console) {
    super(console);
  }

  @Override
  Conversion convert(Analysis input) {
    return Export.to(target, input);
  }
}
