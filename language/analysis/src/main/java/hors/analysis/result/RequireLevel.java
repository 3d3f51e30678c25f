package hors.analysis.result;

import hors.syntax.diagnostic.Severity;
import hors.syntax.text.HyphenatedId;
import java.util.Arrays;
import java.util.Optional;

/** The setting <em>require</em>, which gives the severity of the two kinds of violation. */
public enum RequireLevel implements HyphenatedId {
  TYPED,
  INCREMENTALLY_BOUND,
  SAFE;

  public static final RequireLevel DEFAULT = INCREMENTALLY_BOUND;

  public static Optional<RequireLevel> withId(String id) {
    return Arrays.stream(values()).filter(require -> require.id().equals(id)).findFirst();
  }

  /** The severity of a violation, given whether it stands in the way of incremental binding. */
  public Severity severity(boolean breaksIncrementalBinding) {
    return switch (this) {
      case TYPED -> Severity.INFO;
      case INCREMENTALLY_BOUND -> breaksIncrementalBinding ? Severity.ERROR : Severity.WARNING;
      case SAFE -> Severity.ERROR;
    };
  }
}
