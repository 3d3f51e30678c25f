package hors.convert;

import hors.analysis.result.Analysis;
import hors.analysis.result.AutomatonAnalysis;
import hors.convert.automaton.AutomatonHeader;
import hors.convert.automaton.ConversionRecord;
import hors.convert.result.ConversionOption;
import hors.convert.result.ConversionResult;
import hors.convert.result.ConversionResult.Cause;
import hors.convert.result.ConversionResult.Refused;
import hors.syntax.diagnostic.Code;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Limits;
import hors.theory.support.Budget;
import hors.theory.support.DeepStack;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One entry in the list of {@link Conversions}.
 *
 * @param id its name in the server's command, the plugin and the API, and after {@code hors to-}
 * @param title what an editor calls it
 * @param description a sentence for the help of the command line
 * @param newFile the format of the file that it creates; null if it rewrites its input
 * @param fixes the diagnostics for which it is a quick fix
 */
public record Conversion(
    String id,
    String title,
    String description,
    Input input,
    @Nullable FileFormat newFile,
    List<ConversionOption> options,
    Set<Code> fixes,
    Construction construction) {
  /** What a conversion takes. */
  public enum Input {
    SCHEME,
    /** A scheme that is incrementally bound, or that can be repaired. */
    REPAIRABLE_SCHEME,
    AUTOMATON
  }

  /** Converts a valid input of the right kind. It may throw {@link Budget.Exceeded}. */
  public interface Construction {
    ConversionResult apply(Analysis input, Set<ConversionOption> options);
  }

  public boolean rewrites() {
    return newFile == null;
  }

  /** This conversion under another name, with some of its options always chosen. */
  Conversion withOptions(String newId, String newTitle, Set<ConversionOption> fixed) {
    Construction withFixed =
        (file, chosen) ->
            construction.apply(
                file, Stream.concat(fixed.stream(), chosen.stream()).collect(Collectors.toSet()));
    List<ConversionOption> free = options.stream().filter(each -> !fixed.contains(each)).toList();
    return new Conversion(newId, newTitle, description, input, newFile, free, fixes, withFixed);
  }

  /** As for a text without a name, but an automaton's header records the file at {@code path}. */
  public ConversionResult apply(String path, Analysis file, Set<ConversionOption> chosen) {
    ConversionResult result = apply(file, chosen);
    if (result instanceof ConversionResult.Done done && done.format() == FileFormat.PDA) {
      String text =
          AutomatonHeader.source(path)
              + ConversionRecord.addTo(done.text(), id, effective(chosen), file);
      return new ConversionResult.Done(
          text, done.format(), done.order(), done.edits(), done.notes());
    }
    return result;
  }

  private Set<ConversionOption> effective(Set<ConversionOption> chosen) {
    return options.stream().filter(chosen::contains).collect(Collectors.toSet());
  }

  /** Gives a result or a refusal for any input. Interrupting the thread cancels it. */
  public ConversionResult apply(Analysis file, Set<ConversionOption> chosen) {
    if (!file.isValid()) {
      return new Refused(Cause.INVALID_FILE, "the file has errors, so it has no tree to convert");
    }
    if ((input == Input.AUTOMATON) != (file instanceof AutomatonAnalysis)) {
      return input == Input.AUTOMATON
          ? new Refused(Cause.IS_SCHEME, "this is a scheme already, not an automaton")
          : new Refused(Cause.IS_AUTOMATON, "this is an automaton, not a scheme");
    }
    try {
      return DeepStack.call(() -> construction.apply(file, chosen));
    } catch (Budget.Exceeded e) {
      return new Refused(
          Cause.TOO_LARGE, "the result would be past the limits of 16 MB and 10,000 nested levels");
    } catch (OutOfMemoryError e) {
      return new Refused(Cause.OUT_OF_MEMORY, Limits.shortage(e));
    }
  }

  public ConversionResult apply(Analysis file, ConversionOption... chosen) {
    return apply(file, Set.of(chosen));
  }
}
