package hors.analysis.result;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Limits;
import hors.syntax.text.Span;

/** The analysis of a file that a limit, its encoding or a lack of memory kept from being read. */
public final class UnreadableFile extends Analysis {
  private final Verdict verdict;

  public UnreadableFile(FileFormat format, String text, Code code, String reason) {
    this(format, text, code, reason, Verdict.INVALID);
  }

  /** Nothing is known of such a file, and it is not at fault. */
  public UnreadableFile(FileFormat format, String text, OutOfMemoryError shortage) {
    this(format, text, Code.LIMIT, Limits.shortage(shortage), Verdict.UNDECIDED);
  }

  private UnreadableFile(
      FileFormat format, String text, Code code, String reason, Verdict verdict) {
    super(format, text, Diagnostic.error(code, new Span(0, 0), reason));
    this.verdict = verdict;
  }

  @Override
  public Verdict verdict() {
    return verdict;
  }
}
