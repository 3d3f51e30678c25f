package hors.ide.verification;

import hors.analysis.slow.PropertyFinding;
import hors.syntax.text.Span;
import hors.verification.Decision;
import java.util.List;

/** A code lens on the mark that opens a property. */
public record PropertyLens(Span place, String title, Click click) {
  public static final String SHOW_COUNTEREXAMPLE = "Show the counterexample";

  /** What a click on it does. */
  public enum Click {
    NOTHING,
    VERIFY,
    CANCEL,
    SHOW_COUNTEREXAMPLE
  }

  public static List<PropertyLens> of(PropertyVerification verification) {
    PropertyStatus status = verification.status().orElse(null);
    if (status == null) {
      return List.of();
    }
    Span place = verification.property().orElseThrow().mark();
    String title = "property · " + words(status, verification);
    if (status == PropertyStatus.VIOLATED) {
      return List.of(
          new PropertyLens(place, title, Click.NOTHING),
          new PropertyLens(place, SHOW_COUNTEREXAMPLE, Click.SHOW_COUNTEREXAMPLE));
    }
    if (status == PropertyStatus.RUNNING && verification.isRunningLong()) {
      return List.of(new PropertyLens(place, title + " · Cancel", Click.CANCEL));
    }
    if (status == PropertyStatus.RUNNING || !verification.canRun()) {
      return List.of(new PropertyLens(place, title, Click.NOTHING));
    }
    String offer = status == PropertyStatus.UNDECIDED ? " · Run longer" : " · Verify";
    return List.of(new PropertyLens(place, title + offer, Click.VERIFY));
  }

  private static String words(PropertyStatus status, PropertyVerification verification) {
    return switch (status) {
      case SATISFIED, VIOLATED, INVALID -> status.id();
      case RUNNING -> "running…";
      case STALE -> "stale, was " + verification.earlier().orElseThrow().id();
      case UNVERIFIED ->
          verification.canRun() ? "not verified" : "not verified, since the file has errors";
      case UNDECIDED -> isOutOfMemory(verification) ? "undecided, out of memory" : "undecided";
    };
  }

  /** What to tell a user who asked for a run, once it has ended or if there can be none. */
  public static String outcome(PropertyVerification verification) {
    return verification
        .status()
        .map(
            status ->
                switch (status) {
                  case SATISFIED, VIOLATED -> "The property is " + status.id() + ".";
                  case UNDECIDED ->
                      isOutOfMemory(verification)
                          ? "The property is undecided: memory ran out. Give the server more with -Xmx."
                          : "The property is undecided: time ran out. `hors verify --timeout` gives more.";
                  case INVALID -> "The property has no agreed meaning; see `invalid-property`.";
                  case RUNNING -> "The property is being verified.";
                  case STALE, UNVERIFIED ->
                      "The property cannot be verified while the file has errors.";
                })
        .orElse("This file has no property: no transition in `%BEGINA` or `%BEGINATA`.");
  }

  private static boolean isOutOfMemory(PropertyVerification verification) {
    return verification.finding().flatMap(PropertyFinding::shortage).orElse(null)
        == Decision.Undecided.MEMORY;
  }
}
