package hors.lsp.action;

import hors.analysis.result.Analysis;
import hors.lsp.document.DocumentSnapshot;
import hors.syntax.diagnostic.Severity;
import hors.syntax.text.Span;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;

/** {@code textDocument/codeLens}: the order and verdict, and the conversions that apply. */
public final class Lenses {
  private Lenses() {}

  public static List<CodeLens> of(DocumentSnapshot snapshot) {
    Range top = snapshot.range(new Span(0, 0));
    return Stream.concat(
            Stream.of(new Command(summary(snapshot.analysis()), "")),
            Target.openTo(snapshot).stream()
                .map(target -> ServerCommands.convert(snapshot, target)))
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
