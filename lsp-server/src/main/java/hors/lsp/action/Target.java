package hors.lsp.action;

import hors.analysis.result.Analysis;
import hors.analysis.slow.RepairFeasibility;
import hors.convert.Conversions;
import hors.convert.result.ConversionResult;
import hors.lsp.document.DocumentSnapshot;
import hors.syntax.diagnostic.Code;
import hors.syntax.text.FileFormat;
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
  static List<Target> openTo(DocumentSnapshot snapshot) {
    boolean canBeSafe = snapshot.outlook().orElse(null) instanceof RepairFeasibility.Possible;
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
  String title(DocumentSnapshot snapshot) {
    int order = snapshot.analysis().order().orElse(0);
    return (this == PDA || this == SAFE)
            && snapshot.outlook().orElse(null) instanceof RepairFeasibility.Possible possible
            && possible.order() > order
        ? "%s (the order rises from %s to %s)".formatted(title, order, possible.order())
        : title;
  }

  boolean mends(Code code) {
    return this == CPDA ? code == Code.NOT_INCREMENTALLY_BOUND : code.isViolation();
  }

  /** The format of the file that it creates; nothing if it edits its input. */
  Optional<FileFormat> creates() {
    return this == SAFE
        ? Optional.empty()
        : Optional.of(this == SCHEME ? FileFormat.HRS : FileFormat.PDA);
  }

  ConversionResult convert(Analysis input) {
    return switch (this) {
      case PDA -> Conversions.toPda(input, false);
      case SAFE -> Conversions.toSafe(input, false);
      case CPDA -> Conversions.toCpda(input);
      case SCHEME -> Conversions.toScheme(input);
    };
  }
}
