package hors.ide.verification;

import hors.analysis.result.Analysis;
import hors.analysis.result.WrittenProperty;
import hors.analysis.slow.PropertyFinding;
import hors.analysis.slow.PropertyFinding.Result;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.text.Span;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How far the verification of one property has come, in one version of a file. */
public final class PropertyVerification {
  private final Analysis analysis;
  private final WrittenProperty property;

  /** Null if the text has errors, or the property has no agreed meaning. */
  private final @Nullable PropertyTask task;

  private final Function<Span, Optional<Span>> places;
  private final @Nullable Result earlier;

  /**
   * Takes up a task, which may be that of an older version.
   *
   * @param places moves a place of the task's text to this one
   * @param earlier the result for the last text that had one
   */
  PropertyVerification(
      Analysis analysis,
      WrittenProperty property,
      @Nullable PropertyTask task,
      Function<Span, Optional<Span>> places,
      @Nullable Result earlier) {
    this.analysis = analysis;
    this.property = property;
    this.task = task;
    this.places = places;
    this.earlier = earlier;
  }

  public WrittenProperty property() {
    return property;
  }

  public boolean isAutomaton() {
    return property.name().equals(WrittenProperty.AUTOMATON);
  }

  Optional<PropertyTask> task() {
    return Optional.ofNullable(task);
  }

  /** Whether a run could decide it, and none has. */
  public boolean canRun() {
    return task != null && task.isOpen();
  }

  /** Whether a run that the user asked for is under way. It may take long. */
  boolean isRunningOnRequest() {
    return task()
        .flatMap(PropertyTask::pending)
        .filter(VerificationTask.Run::isRequested)
        .isPresent();
  }

  /**
   * The result for this text. Its places are those of an older one, until they are {@link #moved}.
   */
  public Optional<PropertyFinding> finding() {
    return task().flatMap(PropertyTask::finding);
  }

  /** A place of the {@link #finding} in this text. */
  public Span moved(Span span) {
    return places.apply(span).orElse(property.mark());
  }

  /** The diagnostics of the finding, in this text. */
  public List<Diagnostic> diagnostics() {
    return finding().stream()
        .flatMap(found -> found.diagnostics().stream())
        .flatMap(each -> move(each, span -> Optional.of(moved(span))).stream())
        .toList();
  }

  /** What casts doubt on the verdict, from the fast pass and from the finding. None without one. */
  public List<Diagnostic> doubts() {
    if (status() != PropertyStatus.SATISFIED && status() != PropertyStatus.VIOLATED) {
      return List.of();
    }
    Set<Code> known = property.doubts().stream().map(Diagnostic::code).collect(Collectors.toSet());
    Stream<Diagnostic> found =
        diagnostics().stream()
            .filter(each -> each.code() != Code.PROPERTY_VIOLATED && !known.contains(each.code()));
    return analysis.allowed().dropFrom(Stream.concat(property.doubts().stream(), found).toList());
  }

  /** Nothing if the diagnostic's own text is gone. */
  static Optional<Diagnostic> move(Diagnostic diagnostic, Function<Span, Optional<Span>> places) {
    List<RelatedPlace> related =
        diagnostic.related().stream()
            .flatMap(
                at ->
                    places.apply(at.span()).map(to -> new RelatedPlace(to, at.message())).stream())
            .toList();
    return places
        .apply(diagnostic.span())
        .map(
            to -> Diagnostic.of(diagnostic.code(), diagnostic.severity(), to, diagnostic.message()))
        .map(moved -> moved.relatedTo(related));
  }

  /** The result for an older text. */
  Optional<Result> earlier() {
    return Optional.ofNullable(earlier);
  }

  public PropertyStatus status() {
    if (analysis.isValid() && !property.objections().isEmpty()) {
      return PropertyStatus.INVALID;
    }
    if (task().flatMap(PropertyTask::pending).isPresent()) {
      return PropertyStatus.RUNNING;
    }
    PropertyFinding found = finding().orElse(null);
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
}
