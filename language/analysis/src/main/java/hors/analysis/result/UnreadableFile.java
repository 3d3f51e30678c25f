package hors.analysis.result;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Span;

/** The analysis of a file that a limit or its encoding kept from being read. */
public final class UnreadableFile extends Analysis {
  public UnreadableFile(FileFormat format, String text, String reason) {
    this(format, text, Code.LIMIT, reason);
  }

  public UnreadableFile(FileFormat format, String text, Code code, String reason) {
    super(format, text, Diagnostic.error(code, new Span(0, 0), reason));
  }
}
