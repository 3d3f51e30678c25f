package hors.lsp.action;

import hors.grammar.analysis.Analysis;
import hors.grammar.analysis.Format;
import hors.grammar.convert.Conversion;
import hors.grammar.convert.Conversions;
import hors.grammar.convert.Outlook;
import hors.grammar.diagnostic.Code;
import hors.lsp.document.Snapshot;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a file can be converted to. */
enum Target {
  PDA("Convert to PDA"),
  SAFE("Rewrite as a safe scheme"),
  CPDA("Convert to CPDA"),
  SCHEME("Convert to scheme");

  private final String title;

  Target(String title) {
    this.title = title;
  }

  static Optional<Target> withId(String id) {
    return Stream.of(values()).filter(target -> target.id().equals(id)).findFirst();
  }

  /** The conversions that are worth offering, without making any of them. */
  static List<Target> openTo(Snapshot snapshot) {
    boolean canBeSafe = snapshot.outlook().orElse(null) instanceof Outlook.Possible;
    return switch (snapshot.analysis().verdict()) {
      case INVALID -> List.of();
      case AUTOMATON -> List.of(SCHEME);
      case SAFE -> List.of(PDA, CPDA);
      case INCREMENTALLY_BOUND, UNSAFE -> canBeSafe ? List.of(PDA, SAFE, CPDA) : List.of(CPDA);
    };
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  String title() {
    return title;
  }

  /** The title, with a warning if the result will have a higher order. */
  String title(Snapshot snapshot) {
    int order = snapshot.analysis().order().orElse(0);
    return (this == PDA || this == SAFE)
            && snapshot.outlook().orElse(null) instanceof Outlook.Possible possible
            && possible.order() > order
        ? "%s (the order rises from %s to %s)".formatted(title, order, possible.order())
        : title;
  }

  boolean mends(Code code) {
    return this == CPDA ? code == Code.NOT_INCREMENTALLY_BOUND : code.isViolation();
  }

  /** The format of the file that it creates; nothing if it edits its input. */
  Optional<Format> creates() {
    return this == SAFE ? Optional.empty() : Optional.of(this == SCHEME ? Format.HRS : Format.PDA);
  }

  Conversion convert(Analysis input) {
    return switch (this) {
      case PDA -> Conversions.toPda(input, false);
      case SAFE -> Conversions.toSafe(input, false);
      case CPDA -> Conversions.toCpda(input);
      case SCHEME -> Conversions.toScheme(input);
    };
  }
}
