package hors.lsp.model;

import hors.grammar.diagnostic.Diagnostic;
import hors.grammar.text.Edit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An edit to offer.
 *
 * @param mends the fault that it is a quick fix for; with none it is a refactoring
 * @param preferred whether it is almost surely what the user wants
 */
public record Fix(String title, List<Edit> edits, @Nullable Diagnostic mends, boolean preferred) {
  public Fix(String title, List<Edit> edits, @Nullable Diagnostic mends) {
    this(title, edits, mends, false);
  }
}
