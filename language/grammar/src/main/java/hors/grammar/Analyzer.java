package hors.grammar;

import hors.grammar.analysis.Analysis;
import hors.grammar.analysis.Format;
import hors.grammar.analysis.Unread;
import hors.grammar.diagnostic.Require;
import hors.grammar.hog.HogDialect;
import hors.grammar.hrs.HrsDialect;
import hors.grammar.infsat.InfsatDialect;
import hors.grammar.pda.AutomatonAnalysis;
import hors.grammar.pda.PdaNotation;
import hors.grammar.scheme.Dialect;
import hors.grammar.scheme.SchemeAnalysis;
import hors.grammar.syntax.Notation;
import hors.grammar.text.Limits;
import hors.theory.support.DeepStack;
import org.jspecify.annotations.Nullable;

/** Text goes in and an {@link Analysis} comes out. Bad input gives diagnostics, not exceptions. */
public final class Analyzer {
  private Analyzer() {}

  public static Analysis analyze(String text, Format format, Require require) {
    return analyze(text, format, require, null);
  }

  /**
   * The same result, but sooner if {@code previous} is the analysis of a similar text. An interrupt
   * ends the work with a {@link java.util.concurrent.CancellationException}.
   */
  public static Analysis analyze(
      String text, Format format, Require require, @Nullable Analysis previous) {
    Analysis base = previous != null && previous.format() == format ? previous : null;
    try {
      if (Limits.isTooLarge(text)) {
        return new Unread(format, text, Limits.FILE_TOO_LARGE);
      }
      return DeepStack.call(
          () ->
              notation(format) instanceof Dialect dialect
                  ? SchemeAnalysis.of(text, dialect, require, base)
                  : AutomatonAnalysis.of(text, base));
    } catch (OutOfMemoryError e) {
      return new Unread(format, text, Limits.heapTooSmall());
    }
  }

  /** Loads a grammar on first use. EMF's registries cannot take that from two threads at once. */
  private static synchronized Notation<?> notation(Format format) {
    return switch (format) {
      case HRS -> HrsDialect.INSTANCE;
      case INFSAT -> InfsatDialect.INSTANCE;
      case HOG -> HogDialect.INSTANCE;
      case PDA -> PdaNotation.INSTANCE;
    };
  }
}
