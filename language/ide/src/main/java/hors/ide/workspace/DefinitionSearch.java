package hors.ide.workspace;

import hors.ide.completion.Completions;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Collects the definitions that match a query, file by file, and keeps the best.
 *
 * @param <F> what names a file
 */
public final class DefinitionSearch<F> {
  /** An editor asks again as the query grows, so a longer list would help nobody. */
  private static final int MOST = 500;

  /** A definition, with its file. */
  public record Match<F>(F file, FileDigest.Definition definition) {}

  /** The best first. */
  private enum Closeness {
    EQUAL,
    PREFIX,
    LETTERS_IN_ORDER
  }

  private final String query;
  private final Map<Closeness, List<Match<F>>> matches = new EnumMap<>(Closeness.class);

  /** Case does not count. */
  public DefinitionSearch(String query) {
    this.query = query.strip();
  }

  public void searchIn(F file, FileDigest digest) {
    for (FileDigest.Definition definition : digest.definitions()) {
      closeness(definition.name())
          .map(closeness -> matches.computeIfAbsent(closeness, unused -> new ArrayList<>()))
          .filter(found -> found.size() < MOST)
          .ifPresent(found -> found.add(new Match<>(file, definition)));
    }
  }

  public List<Match<F>> best() {
    return matches.values().stream().flatMap(List::stream).limit(MOST).toList();
  }

  private Optional<Closeness> closeness(String name) {
    if (name.regionMatches(true, 0, query, 0, query.length())) {
      return Optional.of(name.length() == query.length() ? Closeness.EQUAL : Closeness.PREFIX);
    }
    return Completions.holdsLetters(name, query)
        ? Optional.of(Closeness.LETTERS_IN_ORDER)
        : Optional.empty();
  }
}
