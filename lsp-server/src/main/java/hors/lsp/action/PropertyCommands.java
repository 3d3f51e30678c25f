package hors.lsp.action;

import hors.analysis.slow.PropertyFinding;
import hors.ide.verification.PropertyLens;
import hors.lsp.client.ClientSession;
import hors.lsp.document.DiagnosticTranslation;
import hors.lsp.document.DocumentSnapshot;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;

/** The lenses and the action of a property. */
record PropertyCommands(ClientSession session, DocumentSnapshot snapshot) {
  static final String VERIFY = "hors.verify";
  static final String CANCEL = "hors.cancelVerification";

  /** The client's own command, so only a client with the views is given it. */
  private static final String SHOW_COUNTEREXAMPLE = "hors.showCounterexample";

  List<CodeLens> lenses() {
    List<CodeLens> lenses = new ArrayList<>();
    for (PropertyLens lens : PropertyLens.of(snapshot.file().verification())) {
      Command command =
          switch (lens.click()) {
            case NOTHING -> new Command(lens.title(), "");
            case VERIFY -> new Command(lens.title(), VERIFY, List.of(snapshot.uri()));
            case CANCEL -> new Command(lens.title(), CANCEL, List.of(snapshot.uri()));
            case SHOW_COUNTEREXAMPLE -> showCounterexample();
          };
      if (lens.click() != PropertyLens.Click.SHOW_COUNTEREXAMPLE || session.hasViews()) {
        lenses.add(new CodeLens(snapshot.range(lens.place()), command, null));
      }
    }
    return lenses;
  }

  /** The lens can be a long way from the violation, so the violation has an action too. */
  List<CodeAction> actionsAt(Span cursor) {
    return snapshot.file().verification().finding().map(PropertyFinding::diagnostics).stream()
        .flatMap(List::stream)
        .filter(violation -> session.hasViews() && violation.span().touches(cursor.start()))
        .map(
            violation -> {
              CodeAction action = new CodeAction(PropertyLens.SHOW_COUNTEREXAMPLE);
              action.setKind(CodeActionKind.QuickFix);
              action.setDiagnostics(
                  List.of(DiagnosticTranslation.convert(session, snapshot, violation)));
              action.setCommand(showCounterexample());
              return action;
            })
        .toList();
  }

  private Command showCounterexample() {
    return new Command(
        PropertyLens.SHOW_COUNTEREXAMPLE, SHOW_COUNTEREXAMPLE, List.of(snapshot.uri()));
  }
}
