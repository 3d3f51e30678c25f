package hors.analysis.diagnostics;

import hors.analysis.index.ItemLayout;
import hors.analysis.index.SymbolIndex;
import hors.analysis.result.AllowComment;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.Edit;
import java.util.List;

/** The quick fix that adds a diagnostic's code to the file's {@code hors-allow} comment. */
public final class AllowCommentFix {
  private AllowCommentFix() {}

  public static List<QuickFix> of(SymbolIndex file, Diagnostic diagnostic) {
    if (!diagnostic.code().canBeAllowed()) {
      return List.of();
    }
    String id = diagnostic.code().id();
    String directive = AllowComment.KEY + ": " + id;
    List<AllowComment.Directive> present = AllowComment.find(file.syntax());
    Edit edit =
        present.isEmpty()
            ? new ItemLayout(file).commentAtTop(directive)
            : extend(present.get(0), id);
    String title = "Add `" + directive + "` to this file";
    return List.of(new QuickFix(title, List.of(edit), diagnostic));
  }

  private static Edit extend(AllowComment.Directive directive, String id) {
    return directive.ids().isEmpty()
        ? Edit.insert(directive.key().end(), " " + id)
        : Edit.insert(directive.ids().get(directive.ids().size() - 1).end(), ", " + id);
  }
}
