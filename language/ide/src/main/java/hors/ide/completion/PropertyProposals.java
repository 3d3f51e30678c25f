package hors.ide.completion;

import hors.analysis.index.CursorContext;
import hors.analysis.index.PropertyIndex;
import hors.analysis.index.SymbolIndex;
import hors.ide.completion.CompletionProposal.Fit;
import hors.syntax.hrs.HrsSections;
import hors.syntax.hrs.PropertySection;
import hors.syntax.hrs.TemporalOperators;
import hors.syntax.parser.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The completion proposals for a place in a property section, of a scheme or of an automaton. */
final class PropertyProposals {
  private static final List<CompletionProposal> PATTERNS =
      List.of(
          CompletionProposal.snippet("never", "${1:never}: G !${2:fail}."),
          CompletionProposal.snippet("always eventually", "${1:recurs}: GF ${2:work}."),
          CompletionProposal.snippet(
              "response", "${1:answered}: G (${2:request} -> F ${3:reply})."),
          CompletionProposal.snippet("precedence", "${1:ordered}: !${2:later} W ${3:earlier}."),
          CompletionProposal.snippet("termination", "${1:terminates}: F _leaf."),
          CompletionProposal.snippet("productivity", "${1:productive}: G !_bottom."));

  private final SymbolIndex file;
  private final PropertyIndex property;
  private final CursorContext cursor;
  private final List<CompletionProposal> proposals = new ArrayList<>();

  PropertyProposals(SymbolIndex file, CursorContext cursor) {
    this.file = file;
    this.cursor = cursor;
    property = file.propertyIndex();
  }

  /** The marks that open a property section. */
  static List<CompletionProposal> marks() {
    return CompletionProposal.keywords(
        Stream.of(PropertySection.values()).map(PropertySection::mark).toArray(String[]::new));
  }

  List<CompletionProposal> find(PropertySection kind) {
    List<Token> before = cursor.before();
    if (before.isEmpty()) {
      HrsSections.endOf(file.syntax().sectionOf(cursor.item() + 1)).ifPresent(this::keywords);
    }
    if (kind == PropertySection.FORMULAS) {
      inFormula(before);
    } else if (before.isEmpty() && kind == PropertySection.RANKS) {
      terminals(Set.of());
    } else if (before.isEmpty() || before.get(before.size() - 1).is(":")) {
      states();
    } else if (kind.holdsTransitions()) {
      inTransition(kind == PropertySection.PLAIN, before);
    }
    return proposals;
  }

  private void inFormula(List<Token> before) {
    if (!before.isEmpty() && TemporalOperators.endsOperand(before.get(before.size() - 1))) {
      keywords("U", "W", "R");
      return;
    }
    terminals(Set.of());
    keywords("G", "F", "X", "A", "E", "_leaf", "_bottom", "true", "false");
    if (before.isEmpty()) {
      proposals.addAll(PATTERNS);
    }
  }

  private void inTransition(boolean plain, List<Token> before) {
    Token last = before.get(before.size() - 1);
    if (before.stream().noneMatch(Token::isArrow)) {
      terminals(Set.copyOf(property.terminalsOf(before.get(0).text())));
    } else if (last.is(",") || (plain && !last.is("(") && !last.is(")"))) {
      states();
      if (plain) {
        keywords(PropertySection.TOP);
      }
    } else if (!plain) {
      keywords("true", "false");
    }
  }

  private void terminals(Set<String> lessLikely) {
    file.terminals()
        .forEach(
            terminal ->
                proposals.add(
                    new CompletionProposal(
                        property.spellTerminal(terminal.name(), cursor.word().start()),
                        lessLikely.contains(terminal.name()) ? Fit.OTHER : Fit.EXACT,
                        terminal,
                        null)));
  }

  private void states() {
    property
        .states()
        .forEach(
            state -> proposals.add(new CompletionProposal(state.name(), Fit.OTHER, state, null)));
  }

  private void keywords(String... words) {
    proposals.addAll(CompletionProposal.keywords(words));
  }
}
