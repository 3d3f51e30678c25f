package hors.lsp.feature;

import hors.analysis.index.ItemLayout;
import hors.analysis.index.SchemeIndex;
import hors.analysis.index.SymbolIndex;
import hors.ide.decoration.TypeHint;
import hors.lsp.document.DocumentSnapshot;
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

  public static List<InlayHint> in(DocumentSnapshot snapshot, SymbolIndex model, Range range) {
    return model instanceof SchemeIndex scheme
        ? scheme.typeHints(snapshot.span(range)).stream()
            .map(hint -> convert(snapshot, hint))
            .toList()
        : List.of();
  }

  private static InlayHint convert(DocumentSnapshot snapshot, TypeHint own) {
    String whole = own.type().toString();
    String shown = ItemLayout.shorten(whole, LONGEST);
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
