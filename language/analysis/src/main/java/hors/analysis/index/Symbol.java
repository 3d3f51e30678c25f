package hors.analysis.index;

import hors.syntax.text.Span;
import hors.theory.scheme.Variable;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/**
 * A non-terminal, parameter, terminal, state or stack symbol.
 *
 * @param name without quotes
 * @param scope where the name stands for it, unless an inner scope takes the name over
 * @param variable what a parameter is in the scheme
 */
public record Symbol(Kind kind, String name, Span scope, @Nullable Variable variable) {
  private static final Span EVERYWHERE = new Span(0, Integer.MAX_VALUE);

  /** The kinds of name. */
  public enum Kind {
    NONTERMINAL("non-terminal"),
    PARAMETER("parameter"),
    TERMINAL("terminal"),
    STATE("state"),
    STACK_SYMBOL("stack symbol");

    private final String noun;

    Kind(String noun) {
      this.noun = noun;
    }

    public String noun() {
      return noun;
    }

    /** Whether it heads rules or transitions, which call others of its kind. */
    public boolean isCallable() {
      return this == NONTERMINAL || this == STATE;
    }

    /** Whether one name at one place could be either. */
    public boolean sharesNamesWith(Kind other) {
      return this == other || EnumSet.of(this, other).equals(EnumSet.of(PARAMETER, TERMINAL));
    }
  }

  /** A symbol that is the same throughout its file. */
  public static Symbol global(Kind kind, String name) {
    return new Symbol(kind, name, EVERYWHERE, null);
  }
}
