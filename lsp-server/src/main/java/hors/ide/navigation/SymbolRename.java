package hors.ide.navigation;

import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolIndex;
import hors.analysis.index.SymbolOccurrence;
import hors.syntax.parser.Identifiers;
import hors.syntax.parser.Token;
import hors.syntax.pda.ExpectedToken;
import hors.syntax.text.Edit;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/** Gives a symbol another name, if every name in the file then still means what it did. */
public final class SymbolRename {
  private final SymbolIndex model;
  private final Symbol symbol;
  private final String written;
  private final List<SymbolOccurrence> own;

  /** The new name is given as it is to be written, with any quotes. */
  public SymbolRename(SymbolIndex model, Symbol symbol, String written) {
    this.model = model;
    this.symbol = symbol;
    this.written = written;
    own = model.occurrencesOf(symbol);
  }

  public List<Edit> edits() {
    return own.stream().map(occurrence -> model.respell(occurrence.span(), written)).toList();
  }

  /** Why it must not be done. */
  public Optional<String> objection() {
    Token token = model.syntax().notation().parser().scan(written, 0).get();
    if (token == null || !token.text().equals(written) || !ExpectedToken.isWord(token)) {
      return Optional.of(
          "`"
              + written
              + "` is not a name: a name is a letter and then letters, digits, `_` and `'`");
    }
    String name = Identifiers.unquote(written);
    boolean same = name.equals(symbol.name());
    return model.objectionTo(symbol, token).or(() -> same ? Optional.empty() : conflictWith(name));
  }

  private Optional<String> conflictWith(String name) {
    NavigableSet<Integer> starts = new TreeSet<>();
    own.forEach(occurrence -> starts.add(occurrence.span().start()));
    for (SymbolOccurrence occurrence : model.named(name, symbol.scope())) {
      Symbol other = occurrence.symbol();
      if (!other.kind().sharesNamesWith(symbol.kind())) {
        continue;
      }
      String rival = other.kind().noun() + " `" + model.spell(other) + "`";
      String line = " on line " + (model.analysis().lines().line(occurrence.span().start()) + 1);
      if (other.scope().equals(symbol.scope())) {
        return Optional.of("there is a " + rival + " already," + line);
      }
      if (symbol.scope().contains(other.scope())) {
        if (!starts.subSet(other.scope().start(), other.scope().end()).isEmpty()) {
          return Optional.of("the " + rival + line + " would capture it");
        }
      } else if (symbol.scope().contains(occurrence.span())) {
        return Optional.of("it would capture the " + rival + line);
      }
    }
    return Optional.empty();
  }
}
