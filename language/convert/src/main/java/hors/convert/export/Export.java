package hors.convert.export;

import hors.analysis.result.Analysis;
import hors.analysis.result.SchemeAnalysis;
import hors.convert.result.ConversionResult;
import hors.convert.result.ConversionResult.Done;
import hors.convert.result.ReadBackGuard;
import java.util.ArrayList;
import java.util.List;

/** The same scheme for another tool. */
public final class Export {
  private Export() {}

  /** A scheme that the target reads as it stands comes back as it is. */
  public static ConversionResult to(ExportTarget target, SchemeAnalysis written) {
    SchemeAnalysis input = HrsSpelling.of(written);
    if (OwnFormat.suits(target, input)) {
      return new Done(input.text(), input.format(), input.typed().order(), List.of(), List.of());
    }
    SchemeWithTypes scheme = TargetScheme.of(input, target);
    ExportRenaming renaming = new ExportRenaming(target, scheme.scheme(), input);
    TargetPrinter printer = new TargetPrinter(target, input, renaming);
    String text = printer.file(scheme);
    Analysis output = ReadBackGuard.ofRelabelled(text, target.format(), input, renaming::terminal);
    List<String> notes = new ArrayList<>(renaming.notes());
    notes.addAll(printer.notes());
    notes.addAll(new ExportNotes(target, input).notes(output));
    return new Done(text, target.format(), output.order().orElseThrow(), List.of(), notes);
  }
}
