package hors.ide.verification;

import hors.analysis.result.Analysis;
import hors.syntax.text.Edit;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Span;
import java.util.Optional;

/** Gives a file that has no property a formula to start from. */
public final class FirstProperty {
  public static final String TITLE = "Add a formula";

  private static final String SECTION =
      """

      %BEGINSPEC
      // Completion offers other patterns.
      productive: G !_bottom.
      %ENDSPEC
      """;

  private FirstProperty() {}

  /** Nothing for a file that has errors or a property, or whose format has no place for one. */
  public static Optional<Edit> editFor(Analysis file) {
    boolean fits = file.format() == FileFormat.HRS || file.format() == FileFormat.PDA;
    if (!fits || !file.isValid() || !file.properties().isEmpty()) {
      return Optional.empty();
    }
    int end = file.text().length();
    String section = (file.text().endsWith("\n") ? "" : "\n") + SECTION;
    return Optional.of(new Edit(new Span(end, end), section.replace("\n", file.lines().lineEnd())));
  }
}
