package hors.analysis.diagnostics;

import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.Edit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An edit that an editor can offer.
 *
 * @param mends the diagnostic that it fixes; null for a refactoring
 * @param preferred whether it is almost surely what the user wants
 */
public record QuickFix(
    String title, List<Edit> edits, @Nullable Diagnostic mends, boolean preferred) {
  /** Ends the title of a fix that gives a valid file another meaning. */
  public static final String CHANGES_TREE = " (changes the tree)";

  public QuickFix(String title, List<Edit> edits, @Nullable Diagnostic mends) {
    this(title, edits, mends, false);
  }
}
