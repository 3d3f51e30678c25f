package hors.analysis.diagnostics;

import hors.analysis.index.ItemLayout;
import hors.analysis.index.SchemeIndex;
import hors.analysis.result.RequireComment;
import hors.analysis.result.RequireLevel;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.Edit;
import java.util.List;

/** The quick fix that writes {@code hors-require: typed} into a file that is unsafe on purpose. */
final class RequireCommentFix {
  private RequireCommentFix() {}

  static List<QuickFix> of(SchemeIndex file, Diagnostic diagnostic) {
    if (file.scheme().require() == RequireLevel.TYPED) {
      return List.of();
    }
    String value = RequireLevel.TYPED.id();
    String directive = RequireComment.KEY + ": " + value;
    Edit edit =
        RequireComment.find(file.syntax())
            .map(old -> new Edit(old, directive))
            .orElse(new ItemLayout(file).commentAtTop(directive));
    return List.of(
        new QuickFix(
            "Add `" + directive + "`: this file is unsafe on purpose", List.of(edit), diagnostic));
  }
}
