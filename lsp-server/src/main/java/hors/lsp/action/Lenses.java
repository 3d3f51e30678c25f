package hors.lsp.action;

import hors.grammar.analysis.Analysis;
import hors.grammar.diagnostic.Severity;
import hors.grammar.text.Span;
import hors.lsp.document.Snapshot;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;

/** {@code textDocument/codeLens}: the order and verdict, and the conversions that apply. */
public final class Lenses {
  private Lenses() {}

  public static List<CodeLens> of(Snapshot snapshot) {
    Range top = snapshot.range(new Span(0, 0));
    return Stream.concat(
            Stream.of(new Command(summary(snapshot.analysis()), "")),
            Target.openTo(snapshot).stream().map(target -> Commands.convert(snapshot, target)))
        .map(command -> new CodeLens(top, command, null))
        .toList();
  }

  private static String summary(Analysis analysis) {
    if (!analysis.isValid()) {
      long errors =
          analysis.diagnostics().stream().filter(each -> each.severity() == Severity.ERROR).count();
      return "invalid · " + (errors == 1 ? "1 error" : errors + " errors");
    }
    return "order " + analysis.order().orElseThrow() + " · " + analysis.verdict().id();
  }
}
