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

/** Renames a symbol, unless that would change what any name in the file refers to. */
public final class SymbolRename {
  private final SymbolIndex file;
  private final Symbol symbol;
  private final String written;
  private final List<SymbolOccurrence> own;

  /** The new name is given as it is to be written, with any quotes. */
  public SymbolRename(SymbolIndex file, Symbol symbol, String written) {
    this.file = file;
    this.symbol = symbol;
    this.written = written;
    own = file.occurrencesOf(symbol);
  }

  public List<Edit> edits() {
    return own.stream().map(occurrence -> file.respell(occurrence.span(), written)).toList();
  }

  /** Why it must not be done. */
  public Optional<String> objection() {
    Token token = file.syntax().notation().parser().scan(written, 0).get();
    if (token == null || !token.text().equals(written) || !ExpectedToken.isWord(token)) {
      return Optional.of(
          "`"
              + written
              + "` is not a name: a name is a letter and then letters, digits, `_` and `'`");
    }
    String name = Identifiers.unquote(written);
    boolean same = name.equals(symbol.name());
    return file.objectionTo(symbol, token).or(() -> same ? Optional.empty() : conflictWith(name));
  }

  private Optional<String> conflictWith(String name) {
    NavigableSet<Integer> starts = new TreeSet<>();
    own.forEach(occurrence -> starts.add(occurrence.span().start()));
    for (SymbolOccurrence occurrence : file.named(name, symbol.scope())) {
      Symbol other = occurrence.symbol();
      if (!other.kind().sharesNamesWith(symbol.kind())) {
        continue;
      }
      String rival = other.kind().noun() + " `" + file.spell(other) + "`";
      String line = " on line " + (file.analysis().lines().line(occurrence.span().start()) + 1);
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
