package hors.ide.verification;

import hors.analysis.result.Analysis;
import hors.analysis.result.WrittenProperty;
import hors.analysis.slow.PropertyCheck;
import hors.analysis.slow.PropertyFinding;
import hors.analysis.slow.PropertyFinding.Result;
import hors.syntax.diagnostic.Diagnostic;
import hors.verification.TimeAndMemoryLimit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How far the verification of one version of a file has come. Only {@link #run} takes time, and
 * nothing else waits for it.
 */
public final class PropertyVerification {
  private static final String STALE = " (stale: the text has changed since)";

  private final Analysis analysis;

  /** The result for the last text that had one, and its violation at its place in this text. */
  private final @Nullable Result earlier;

  private final List<Diagnostic> earlierViolation;
  private volatile @Nullable PropertyFinding finding;

  /** The time for a run that has been asked for, and has not ended. */
  private volatile @Nullable Duration timeout;

  /**
   * Starts from what is known of the version before.
   *
   * @param timeout the time for a {@link #run}, or null if none is to follow
   */
  public PropertyVerification(
      Analysis analysis, @Nullable PropertyVerification before, @Nullable Duration timeout) {
    this.analysis = analysis;
    // In a file with errors, the property may only seem to be gone.
    if (before == null || (analysis.isValid() && property().isEmpty())) {
      earlier = null;
      earlierViolation = List.of();
    } else {
      PropertyFinding last = before.finding;
      earlier = last == null ? before.earlier : last.result();
      earlierViolation =
          moved(last == null ? before.earlierViolation : last.diagnostics(), before.analysis);
      finding = before.analysis.text().equals(analysis.text()) ? last : null;
    }
    this.timeout = canRun() ? timeout : null;
  }

  private List<Diagnostic> moved(List<Diagnostic> violation, Analysis from) {
    return violation.stream()
        .flatMap(each -> ChangedStretch.between(from.text(), analysis.text()).move(each).stream())
        .toList();
  }

  public Optional<WrittenProperty> property() {
    return analysis.properties().stream().findFirst();
  }

  /** Whether there is a property that a run could decide, and none has. */
  public boolean canRun() {
    return analysis.isValid()
        && property().filter(written -> written.objections().isEmpty()).isPresent()
        && finding().filter(found -> found.result() != Result.UNDECIDED).isEmpty();
  }

  /** Whether a run has been asked for, and has not ended. */
  public boolean isRunning() {
    return timeout != null;
  }

  /** Whether that run may take so long that a user would want to cancel it. */
  public boolean isRunningLong() {
    Duration allowed = timeout;
    return allowed != null && allowed.toMinutes() > 0;
  }

  /**
   * Makes the run that was asked for, if one was. It stops when its thread is interrupted, and
   * calls {@code pause} often so that more urgent work can go first.
   */
  public void run(Runnable pause) {
    Duration allowed = timeout;
    try {
      if (allowed != null) {
        finding =
            new PropertyCheck(analysis)
                .decide(property().orElseThrow(), TimeAndMemoryLimit.inBackground(allowed, pause));
      }
    } finally {
      timeout = null;
    }
  }

  /** Takes note that the run that was asked for will not be made, or not to its end. */
  public void giveUp() {
    timeout = null;
  }

  /** The result for this very text. */
  public Optional<PropertyFinding> finding() {
    return Optional.ofNullable(finding);
  }

  /** The result for an older text. */
  public Optional<Result> earlier() {
    return Optional.ofNullable(earlier);
  }

  /** Nothing for a file without a property. */
  public Optional<PropertyStatus> status() {
    return property().map(this::statusOf);
  }

  private PropertyStatus statusOf(WrittenProperty written) {
    if (analysis.isValid() && !written.objections().isEmpty()) {
      return PropertyStatus.INVALID;
    }
    if (isRunning()) {
      return PropertyStatus.RUNNING;
    }
    PropertyFinding found = finding;
    if (found == null) {
      return earlier == null ? PropertyStatus.UNVERIFIED : PropertyStatus.STALE;
    }
    return switch (found.result()) {
      case SATISFIED -> PropertyStatus.SATISFIED;
      case VIOLATED -> PropertyStatus.VIOLATED;
      case UNDECIDED -> PropertyStatus.UNDECIDED;
      case INVALID, NO_PROPERTY -> PropertyStatus.INVALID;
    };
  }

  /**
   * The diagnostics with the violation. Until there is a result, that of the text before stays, and
   * says that it is stale, so that it does not go and come back with each key.
   */
  public List<Diagnostic> addTo(List<Diagnostic> diagnostics) {
    PropertyFinding found = finding;
    if (found == null && earlierViolation.isEmpty()) {
      return diagnostics;
    }
    List<Diagnostic> all = new ArrayList<>(found == null ? diagnostics : found.addTo(diagnostics));
    for (Diagnostic old : found == null ? earlierViolation : List.<Diagnostic>of()) {
      all.add(
          Diagnostic.of(old.code(), old.severity(), old.span(), old.message() + STALE)
              .relatedTo(old.related()));
    }
    return analysis.allowed().dropFrom(all);
  }
}
