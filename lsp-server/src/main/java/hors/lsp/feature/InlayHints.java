package hors.lsp.feature;

import hors.lsp.document.Snapshot;
import hors.lsp.model.Layout;
import hors.lsp.model.Model;
import hors.lsp.scheme.SchemeModel;
import hors.lsp.scheme.TypeHint;
import hors.theory.type.Type;
import java.util.List;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** {@code textDocument/inlayHint}. */
public final class InlayHints {
  private static final int LONGEST = 40;

  private InlayHints() {}

  public static List<InlayHint> in(Snapshot snapshot, Model model, Range range) {
    return model instanceof SchemeModel scheme
        ? scheme.typeHints(snapshot.span(range)).stream()
            .map(hint -> convert(snapshot, hint))
            .toList()
        : List.of();
  }

  private static InlayHint convert(Snapshot snapshot, TypeHint own) {
    String whole = own.type().toString();
    String shown = Layout.shorten(whole, LONGEST);
    // Without parentheses the type's arrows would run into the rule's.
    String label = own.type() instanceof Type.Arrow ? ": (" + shown + ")" : ": " + shown;
    InlayHint hint = new InlayHint(snapshot.position(own.offset()), Either.forLeft(label));
    hint.setKind(InlayHintKind.Type);
    if (!shown.equals(whole)) {
      hint.setTooltip(whole);
    }
    return hint;
  }
}
