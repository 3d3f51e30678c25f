package hors.cli;

import hors.convert.Conversions;
import hors.convert.export.ExportTarget;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command
final class ConvertCommand extends ConversionCommand {
  ConvertCommand(Console console) {
    super(console, Conversions.export(ExportTarget.HRS));
  }

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      description = "hrs, horsat (the part of hrs that HorSat2 reads), infsat or hog.")
  void setTarget(ExportTarget target) {
    choose(Conversions.export(target));
  }
}
