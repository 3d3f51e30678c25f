package hors.syntax.parser;

import java.util.List;

/**
 * How one file format is split into items. A <em>run</em> is the tokens up to a full stop; it holds
 * one item, or more if the user left a full stop out.
 *
 * @param <C> what an item means
 */
public abstract class FileNotation<C> {
  /** The section in which a file begins. */
  public static final String FIRST_SECTION = "";

  private final XtextParser parser;

  protected FileNotation(XtextParser parser) {
    this.parser = parser;
  }

  public final XtextParser parser() {
    return parser;
  }

  /** Whether the token is the last of its run. */
  public boolean endsRun(Token token) {
    return token.is(".");
  }

  /** Whether the token is a run by itself, as a section mark is. */
  public boolean standsAlone(Token token) {
    return token.text().startsWith("%") && token.text().length() > 1;
  }

  /**
   * The indices, rising and above 0, of the tokens that start further items in a run. The answer
   * must depend on the section and the run alone, for a run is not read again until it changes.
   */
  public abstract List<Integer> splits(String section, List<Token> run, String text);

  /** Reads one item; the reader parses it and keeps its first error. */
  public abstract Item<C> read(String section, ItemReader reader);
}
