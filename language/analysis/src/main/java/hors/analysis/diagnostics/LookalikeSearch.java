package hors.analysis.diagnostics;

import hors.analysis.index.SchemeIndex;
import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolIndex;
import hors.analysis.index.SymbolOccurrence;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.parser.NameSkeleton;
import hors.theory.scheme.Rule;
import hors.theory.support.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the symbols of a scheme or an automaton whose names have one skeleton, in one pass. */
final class LookalikeSearch {
  private static final int MOST_CHARACTERS = 4;

  private record Appearance(Symbol.Kind kind, String skeleton) {}

  private record Confusion(Symbol used, Symbol meant) {}

  private final SymbolIndex file;
  private final Map<String, String> skeletons = new HashMap<>();

  /** For each global symbol, the occurrence that introduces it, or else its first. */
  private final Map<Appearance, Map<String, SymbolOccurrence>> globals = new LinkedHashMap<>();

  private final Set<Confusion> reported = new HashSet<>();
  private final List<Diagnostic> found = new ArrayList<>();

  LookalikeSearch(SymbolIndex file) {
    this.file = file;
  }

  List<Diagnostic> run() {
    for (int item = 0; item < file.syntax().items().size(); item++) {
      Cancellation.check();
      Map<String, Deque<SymbolOccurrence>> binders = new HashMap<>();
      file.occurrencesIn(item).forEach(occurrence -> visit(occurrence, binders));
    }
    globals.values().stream()
        .filter(group -> group.size() > 1)
        .forEach(group -> compare(group.values()));
    return found;
  }

  private void visit(SymbolOccurrence occurrence, Map<String, Deque<SymbolOccurrence>> binders) {
    Symbol symbol = occurrence.symbol();
    String skeleton = skeletons.computeIfAbsent(symbol.name(), NameSkeleton::of);
    if (symbol.kind() == Symbol.Kind.PARAMETER) {
      if (occurrence.role() == SymbolOccurrence.Role.DEFINITION) {
        Deque<SymbolOccurrence> alike =
            binders.computeIfAbsent(skeleton, key -> new ArrayDeque<>());
        looksLikeParameter(occurrence, alike);
        alike.push(occurrence);
      }
    } else if (symbol.kind() != Symbol.Kind.TERMINAL
        || !looksLikeParameter(occurrence, binders.get(skeleton))) {
      globals
          .computeIfAbsent(new Appearance(symbol.kind(), skeleton), key -> new LinkedHashMap<>())
          .merge(
              symbol.name(),
              occurrence,
              (old, next) -> !introduces(old) && introduces(next) ? next : old);
    }
  }

  private boolean looksLikeParameter(
      SymbolOccurrence occurrence, @Nullable Deque<SymbolOccurrence> alike) {
    while (alike != null
        && !alike.isEmpty()
        && !alike.element().symbol().scope().contains(occurrence.span())) {
      alike.pop();
    }
    SymbolOccurrence binder = alike == null ? null : alike.peek();
    if (binder == null || binder.symbol().name().equals(occurrence.symbol().name())) {
      return false;
    }
    // Two parameters side by side are two on purpose.
    report(occurrence, binder, !binder.symbol().scope().equals(occurrence.symbol().scope()));
    return true;
  }

  private void compare(Collection<SymbolOccurrence> alike) {
    SymbolOccurrence meant =
        Collections.min(
            alike,
            Comparator.comparing((SymbolOccurrence each) -> !introduces(each))
                .thenComparing(
                    each -> !each.symbol().name().equals(skeletons.get(each.symbol().name()))));
    for (SymbolOccurrence other : alike) {
      if (!other.equals(meant)) {
        report(other, meant, !introduces(other));
      }
    }
  }

  /** Whether the place gives the name a rule, a transition or a type of its own. */
  private static boolean introduces(SymbolOccurrence occurrence) {
    return occurrence.role()
        == (occurrence.symbol().kind().isCallable()
            ? SymbolOccurrence.Role.DEFINITION
            : SymbolOccurrence.Role.DECLARATION);
  }

  private void report(SymbolOccurrence used, SymbolOccurrence meant, boolean misread) {
    if (!reported.add(new Confusion(used.symbol(), meant.symbol()))) {
      return;
    }
    String noun = meant.symbol().kind().noun();
    String message =
        "the %s `%s` looks like the %s `%s`, but is another name: %s"
            .formatted(
                used.symbol().kind().noun(),
                file.excerpt(used.span()),
                noun,
                file.excerpt(meant.span()),
                difference(used.symbol().name(), meant.symbol().name()));
    found.add(
        Diagnostic.of(
                Code.LOOKALIKE_NAME,
                misread ? Severity.WARNING : Severity.INFO,
                used.span(),
                message)
            .inRule(ruleIn(file, file.itemAt(used.span().start())))
            .relatedTo(meant.span(), "the " + noun + " that it looks like"));
  }

  static @Nullable String ruleIn(SymbolIndex file, int item) {
    return file instanceof SchemeIndex scheme
        ? scheme.ruleIn(item).map(Rule::name).orElse(null)
        : null;
  }

  /** Names the characters in which two names differ, since the eye cannot find them. */
  static String difference(String used, String meant) {
    int[] own = used.codePoints().toArray();
    int[] other = meant.codePoints().toArray();
    int start = Math.max(0, Arrays.mismatch(own, other));
    int tail = 0;
    while (start + tail < Math.min(own.length, other.length)
        && own[own.length - 1 - tail] == other[other.length - 1 - tail]) {
      tail++;
    }
    return "it has %s where that has %s"
        .formatted(codes(own, start, own.length - tail), codes(other, start, other.length - tail));
  }

  private static String codes(int[] name, int from, int to) {
    return from == to
        ? "nothing"
        : Arrays.stream(name, from, Math.min(to, from + MOST_CHARACTERS))
            .mapToObj(c -> "U+%04X".formatted(c))
            .collect(Collectors.joining(" ", "", to > from + MOST_CHARACTERS ? " …" : ""));
  }
}
