package hors.cli;

import hors.analysis.result.Analysis;
import hors.convert.export.Export;
import hors.convert.export.ExportTarget;
import hors.convert.result.ConversionResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Write a scheme in the format of another tool.")
final class ConvertCommand extends ConversionCommand {
  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      description = "hrs, horsat (the part of hrs that HorSat2 reads), infsat or hog.")
  private ExportTarget target = ExportTarget.HRS;

  ConvertCommand(Console console) {
    super(console);
  }

  @Override
  ConversionResult convert(Analysis input) {
    return Export.to(target, input);
  }
}
