package hors.grammar;

import hors.grammar.analysis.Analysis;
import hors.grammar.analysis.Format;
import hors.grammar.analysis.Unread;
import hors.grammar.diagnostic.Require;
import hors.grammar.hog.HogDialect;
import hors.grammar.hrs.HrsDialect;
import hors.grammar.infsat.InfsatDialect;
import hors.grammar.pda.AutomatonAnalysis;
import hors.grammar.scheme.SchemeAnalysis;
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
              switch (format) {
                case HRS -> SchemeAnalysis.of(text, HrsDialect.INSTANCE, require, base);
                case INFSAT -> SchemeAnalysis.of(text, InfsatDialect.INSTANCE, require, base);
                case HOG -> SchemeAnalysis.of(text, HogDialect.INSTANCE, require, base);
                case PDA -> AutomatonAnalysis.of(text, base);
              });
    } catch (OutOfMemoryError e) {
      return new Unread(format, text, Limits.heapTooSmall());
    }
  }
}
