package hors.ide.verification;

import hors.analysis.result.Analysis;
import hors.analysis.result.WrittenProperty;
import hors.analysis.slow.PropertyCheck;
import hors.analysis.slow.PropertyFinding.Result;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The verification of all properties of one version of a file. Nothing here waits for a run. */
public final class FileVerification {
  private static final String STALE = " (stale: the text has changed since)";

  /** A result for an older text, and its violation at its place in this one. */
  private record Earlier(Result result, List<Diagnostic> violation) {}

  private final Analysis analysis;
  private final List<PropertyVerification> properties = new ArrayList<>();
  private final Map<String, Earlier> earlier = new LinkedHashMap<>();

  /** By name. A text with errors keeps those of the last valid one, which may soon be back. */
  private final Map<String, PropertyTask> tasks = new LinkedHashMap<>();

  private final Optional<FinitenessTask> finiteness;

  /** With nothing known, and no run asked for. */
  public FileVerification(Analysis analysis) {
    this(analysis, null, false);
  }

  /**
   * Starts from what is known of the version before.
   *
   * @param showsStale whether a result for another question is shown until there is a new one
   */
  public FileVerification(
      Analysis analysis, @Nullable FileVerification before, boolean showsStale) {
    this.analysis = analysis;
    if (before != null && showsStale) {
      remember(before);
    }
    Map<String, PropertyTask> known = before == null ? Map.of() : before.tasks;
    if (!analysis.isValid()) {
      tasks.putAll(known);
    }
    finiteness =
        FinitenessTask.of(
            analysis, before == null ? Optional.empty() : before.finiteness, showsStale);
    PropertyCheck check = new PropertyCheck(analysis);
    for (WrittenProperty property : analysis.properties()) {
      properties.add(takeUp(property, known.get(property.name()), check));
    }
  }

  private PropertyVerification takeUp(
      WrittenProperty property, @Nullable PropertyTask old, PropertyCheck check) {
    String name = property.name();
    Result last = Optional.ofNullable(earlier.get(name)).map(Earlier::result).orElse(null);
    if (!analysis.isValid() || !property.objections().isEmpty()) {
      return new PropertyVerification(analysis, property, null, Optional::of, last);
    }
    TokenAlignment same =
        old == null ? null : TokenAlignment.of(old.analysis, analysis, name).orElse(null);
    PropertyTask task =
        old != null && same != null ? old : new PropertyTask(analysis, property, check);
    tasks.put(name, task);
    return new PropertyVerification(
        analysis, property, task, same == null ? Optional::of : same::move, last);
  }

  private void remember(FileVerification before) {
    earlier.putAll(before.earlier);
    for (PropertyVerification each : before.properties) {
      each.finding()
          .ifPresent(
              found -> earlier.put(found.name(), new Earlier(found.result(), each.diagnostics())));
    }
    // In a file with errors, a property may only seem to be gone.
    if (analysis.isValid()) {
      earlier
          .keySet()
          .retainAll(
              analysis.properties().stream()
                  .filter(each -> each.objections().isEmpty())
                  .map(WrittenProperty::name)
                  .toList());
    }
    if (earlier.values().stream().anyMatch(old -> !old.violation.isEmpty())) {
      ChangedStretch change = ChangedStretch.between(before.analysis.text(), analysis.text());
      earlier.replaceAll(
          (name, old) ->
              new Earlier(
                  old.result,
                  old.violation.stream()
                      .flatMap(each -> PropertyVerification.move(each, change::move).stream())
                      .toList()));
    }
  }

  /** In written order. */
  public List<PropertyVerification> properties() {
    return Collections.unmodifiableList(properties);
  }

  /** The question of an InfSat file. It has no name, and is run as a property is. */
  public Optional<FinitenessTask> finiteness() {
    return finiteness;
  }

  /** The property of that name, or all of them for null. */
  public Stream<PropertyVerification> named(@Nullable String name) {
    return properties.stream().filter(each -> name == null || each.property().name().equals(name));
  }

  /** The first of those with the gravest status, among the {@link #named} ones. */
  public Optional<PropertyVerification> gravest(@Nullable String name) {
    return named(name).min(Comparator.comparing(PropertyVerification::status));
  }

  /** The gravest status; nothing for a file without a property. */
  public Optional<PropertyStatus> status() {
    return gravest(null).map(PropertyVerification::status);
  }

  /** Asks for a run of each property that is still open. */
  public void ask(Duration timeout) {
    named(null).forEach(each -> each.task().ifPresent(task -> task.ask(timeout, false)));
    finiteness.ifPresent(task -> task.ask(timeout, false));
  }

  /** The same for the {@link #named} ones, on the user's behalf. */
  public void request(@Nullable String name, Duration timeout) {
    named(name).forEach(each -> each.task().ifPresent(task -> task.ask(timeout, true)));
    finiteness.ifPresent(task -> task.ask(timeout, true));
  }

  /** Withdraws the runs of the property of that name, or all runs for null. */
  public void cancel(@Nullable String name) {
    tasks.forEach(
        (key, task) ->
            task.pending()
                .filter(run -> name == null || name.equals(key))
                .ifPresent(VerificationTask.Run::end));
    finiteness.flatMap(FinitenessTask::pending).ifPresent(VerificationTask.Run::end);
  }

  /** The runs that have been asked for and have not ended, in written order. */
  public List<VerificationTask.Run> runs() {
    return Stream.concat(tasks.values().stream(), finiteness.stream())
        .flatMap(task -> task.pending().stream())
        .toList();
  }

  /**
   * The diagnostics with those of the findings. Until a property has a result, its violation in the
   * text before stays, and says that it is stale, so that it does not go and come back with each
   * key.
   */
  public List<Diagnostic> addTo(List<Diagnostic> diagnostics) {
    List<Diagnostic> added = new ArrayList<>();
    Map<String, Earlier> stale = new LinkedHashMap<>(earlier);
    for (PropertyVerification each : properties) {
      if (each.finding().isPresent()) {
        stale.remove(each.property().name());
        each.diagnostics().stream()
            .filter(found -> !isAmong(diagnostics, found))
            .forEach(added::add);
      }
    }
    List<Diagnostic> all = new ArrayList<>(diagnostics);
    all.addAll(added);
    if (!added.isEmpty()) {
      all.sort(Comparator.comparingInt(each -> each.span().start()));
    }
    stale.values().stream()
        .flatMap(old -> old.violation.stream())
        .filter(old -> old.code() == Code.PROPERTY_VIOLATED)
        .forEach(old -> all.add(old.worded(old.message() + STALE)));
    return analysis.allowed().dropFrom(all);
  }

  /** A finding repeats the doubts that the fast pass has reported. */
  private static boolean isAmong(List<Diagnostic> diagnostics, Diagnostic found) {
    return diagnostics.stream()
        .anyMatch(each -> each.code() == found.code() && each.span().equals(found.span()));
  }
}
