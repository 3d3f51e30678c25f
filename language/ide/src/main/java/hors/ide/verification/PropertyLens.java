package hors.ide.verification;

import hors.analysis.index.ItemLayout;
import hors.analysis.slow.PropertyFinding;
import hors.ide.hover.HoverContent;
import hors.syntax.text.Limits;
import hors.syntax.text.Span;
import hors.theory.property.TreeAutomaton;
import hors.verification.Decision;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A code lens with the status of a property. */
public record PropertyLens(Span place, String title, Click click) {
  public static final String SHOW_COUNTEREXAMPLE = "Show the counterexample";

  private static final int LONGEST_NAME = 30;

  /** What a click on it does. */
  public enum Click {
    NOTHING,
    VERIFY,
    CANCEL,
    SHOW_COUNTEREXAMPLE
  }

  public static List<PropertyLens> of(PropertyVerification verification) {
    PropertyStatus status = verification.status();
    Span place = verification.property().mark();
    String title =
        (verification.isAutomaton() ? "property" : shortName(verification))
            + " · "
            + words(status, verification)
            + doubtCount(verification);
    if (status == PropertyStatus.VIOLATED) {
      return List.of(
          new PropertyLens(place, title, Click.NOTHING),
          new PropertyLens(place, SHOW_COUNTEREXAMPLE, Click.SHOW_COUNTEREXAMPLE));
    }
    if (status == PropertyStatus.RUNNING && verification.isRunningOnRequest()) {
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

  private static String doubtCount(PropertyVerification verification) {
    int count = verification.doubts().size();
    return count == 0 ? "" : ", with " + count + (count == 1 ? " doubt" : " doubts");
  }

  /** The outcome, with all that may make it mean less than it seems to. A sentence each. */
  public static List<String> meaning(PropertyVerification verification) {
    List<String> sentences = new ArrayList<>(List.of(outcome(verification)));
    if (verification.status() == PropertyStatus.SATISFIED
        && verification.property().meaning() instanceof TreeAutomaton automaton
        && automaton.acceptance().acceptsEveryPath()) {
      sentences.add(
          "This automaton accepts every infinite path, so it can forbid a step but cannot demand one.");
      sentences.add(
          "To ask that something happens in the end, give a state an odd priority in `%BEGINP`, or write a formula such as `G (lock -> F unlock)` in `%BEGINSPEC`.");
    }
    verification.doubts().forEach(doubt -> sentences.add("Doubt: " + doubt.message() + "."));
    return sentences;
  }

  /** The meaning as a hover, on the mark of an automaton or on a formula. */
  public static Optional<HoverContent> hoverAt(FileVerification file, int offset) {
    return file.named(null)
        .filter(each -> each.property().mark().touches(offset))
        .findFirst()
        .map(each -> new HoverContent(each.property().mark(), shortName(each), meaning(each), ""));
  }

  public static String shortName(PropertyVerification verification) {
    return ItemLayout.shorten(verification.property().name(), LONGEST_NAME);
  }

  /** What to tell a user who asked for a run, once it has ended or if there can be none. */
  public static String outcome(FileVerification file, @Nullable String name) {
    return file.gravest(name)
        .map(
            gravest ->
                gravest.status() == PropertyStatus.SATISFIED && file.named(name).count() > 1
                    ? "All properties are satisfied."
                    : outcome(gravest))
        .or(() -> file.finiteness().map(FinitenessTask::meaning))
        .orElse("This file has no property.");
  }

  public static String outcome(PropertyVerification verification) {
    String subject =
        verification.isAutomaton()
            ? "The property "
            : "The property `" + shortName(verification) + "` ";
    PropertyStatus status = verification.status();
    return subject
        + switch (status) {
          case SATISFIED, VIOLATED -> "is " + status.id() + ".";
          case UNDECIDED -> "is undecided: " + shortage(verification);
          case INVALID -> "has no agreed meaning; see its diagnostics.";
          case RUNNING -> "is being verified.";
          case STALE, UNVERIFIED ->
              verification.canRun()
                  ? "has not been verified. The lens on it does that."
                  : "cannot be verified while the file has errors.";
        };
  }

  private static String shortage(PropertyVerification verification) {
    String time = "time ran out. `hors verify --timeout` gives more.";
    return switch (verification.finding().flatMap(PropertyFinding::shortage).orElseThrow()) {
      case TIME -> time;
      case MEMORY -> "memory ran out: " + Limits.heapTooSmall() + ".";
      case TIME_AND_MEMORY -> time + " More memory may help too: " + Limits.heapTooSmall() + ".";
      case SIZE -> "the automaton is too large. Verify its scheme, or its compact automaton.";
    };
  }

  private static boolean isOutOfMemory(PropertyVerification verification) {
    return verification.finding().flatMap(PropertyFinding::shortage).orElse(null)
        == Decision.Undecided.MEMORY;
  }
}
