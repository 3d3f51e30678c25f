package hors.lsp.action;

import hors.ide.verification.PropertyLens;
import hors.ide.verification.PropertyVerification;
import hors.lsp.client.ClientSession;
import hors.lsp.document.DiagnosticTranslation;
import hors.lsp.document.DocumentSnapshot;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;

/** The lenses and the actions of the properties. */
record PropertyCommands(ClientSession session, DocumentSnapshot snapshot) {
  static final String VERIFY = "hors.verify";
  static final String CANCEL = "hors.cancelVerification";

  /** The client's own command, so only a client with the views is given it. */
  private static final String SHOW_COUNTEREXAMPLE = "hors.showCounterexample";

  List<CodeLens> lenses() {
    List<CodeLens> lenses = new ArrayList<>();
    for (PropertyVerification property : snapshot.file().verification().properties()) {
      for (PropertyLens lens : PropertyLens.of(property)) {
        Command command =
            switch (lens.click()) {
              case NOTHING -> new Command(lens.title(), "");
              case VERIFY -> command(lens.title(), VERIFY, property);
              case CANCEL -> command(lens.title(), CANCEL, property);
              case SHOW_COUNTEREXAMPLE -> command(lens.title(), SHOW_COUNTEREXAMPLE, property);
            };
        command.setTooltip(String.join(" ", PropertyLens.meaning(property)));
        if (lens.click() != PropertyLens.Click.SHOW_COUNTEREXAMPLE || session.hasViews()) {
          lenses.add(new CodeLens(snapshot.range(lens.place()), command, null));
        }
      }
    }
    return lenses;
  }

  /** The lens can be a long way from the violation, so the violation has an action too. */
  List<CodeAction> actionsAt(Span cursor) {
    List<CodeAction> actions = new ArrayList<>();
    for (PropertyVerification property : snapshot.file().verification().properties()) {
      for (Diagnostic found : property.diagnostics()) {
        if (session.hasViews()
            && found.code() == Code.PROPERTY_VIOLATED
            && found.span().touches(cursor.start())) {
          String title =
              PropertyLens.SHOW_COUNTEREXAMPLE
                  + (property.isAutomaton() ? "" : " to " + PropertyLens.shortName(property));
          CodeAction action = new CodeAction(title);
          action.setKind(CodeActionKind.QuickFix);
          action.setDiagnostics(List.of(DiagnosticTranslation.convert(session, snapshot, found)));
          action.setCommand(command(title, SHOW_COUNTEREXAMPLE, property));
          actions.add(action);
        }
      }
    }
    return actions;
  }

  /** The name is left out where there is only one property. */
  private Command command(String title, String command, PropertyVerification property) {
    return new Command(
        title,
        command,
        snapshot.analysis().properties().size() == 1
            ? List.of(snapshot.uri())
            : List.of(snapshot.uri(), property.property().name()));
  }
}
