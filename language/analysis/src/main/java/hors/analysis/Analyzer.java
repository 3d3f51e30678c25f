package hors.analysis;

import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.UnreadableFile;
import hors.syntax.diagnostic.Code;
import hors.syntax.hog.HogDialect;
import hors.syntax.hrs.HrsDialect;
import hors.syntax.infsat.InfsatDialect;
import hors.syntax.parser.FileNotation;
import hors.syntax.pda.PdaNotation;
import hors.syntax.scheme.Dialect;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Limits;
import hors.theory.support.DeepStack;
import org.jspecify.annotations.Nullable;

/** Text goes in and an {@link Analysis} comes out. Bad input gives diagnostics, not exceptions. */
public final class Analyzer {
  private Analyzer() {}

  public static Analysis analyze(String text, FileFormat format, RequireLevel require) {
    return analyze(text, format, require, null);
  }

  /**
   * The same result, but sooner if {@code previous} is the analysis of a similar text. An interrupt
   * ends the work with a {@link java.util.concurrent.CancellationException}.
   */
  public static Analysis analyze(
      String text, FileFormat format, RequireLevel require, @Nullable Analysis previous) {
    Analysis base = previous != null && previous.format() == format ? previous : null;
    try {
      if (Limits.isTooLarge(text)) {
        return new UnreadableFile(format, text, Code.LIMIT, Limits.FILE_TOO_LARGE);
      }
      return DeepStack.call(
          () ->
              notation(format) instanceof Dialect dialect
                  ? new SchemeChecker(dialect, text, base).check(require)
                  : new AutomatonChecker(text, base).check());
    } catch (OutOfMemoryError e) {
      return new UnreadableFile(format, text, e);
    } catch (StackOverflowError e) {
      return new UnreadableFile(format, text, Code.LIMIT, "the types are nested too deeply");
    }
  }

  /** Loads a grammar on first use. */
  private static FileNotation<?> notation(FileFormat format) {
    return switch (format) {
      case HRS -> HrsDialect.INSTANCE;
      case INFSAT -> InfsatDialect.INSTANCE;
      case HOG -> HogDialect.INSTANCE;
      case PDA -> PdaNotation.INSTANCE;
    };
  }
}
