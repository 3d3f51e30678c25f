package hors.syntax.pasted;

import hors.syntax.parser.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The head of a function in another notation: {@code λx y.}, {@code \x ->}, {@code \lambda x.} or
 * {@code fun x ->}.
 *
 * @param parameters as they are written
 * @param last the index of the full stop or the arrow that ends it
 */
record LambdaHead(List<String> parameters, int last) {
  private static final Set<String> WORDS = Set.of("λ", "𝜆", "lambda", "fun", "_fun");

  /** Past this many names, the search would take quadratic time on a long list. */
  private static final int MOST_PARAMETERS = 100;

  /** The head that starts at the token of that index, if one does. */
  static Optional<LambdaHead> at(List<Token> tokens, int first) {
    Token token = tokens.get(first);
    List<String> parameters = new ArrayList<>();
    int next = first + 1;
    if (token.text().equals("\\") || token.text().equals("_")) {
      next += next < tokens.size() && WORDS.contains(tokens.get(next).text()) ? 1 : 0;
    } else if (!WORDS.contains(token.text())) {
      int initial = token.text().codePointAt(0);
      if (!WORDS.contains(Character.toString(initial))) {
        return Optional.empty();
      }
      parameters.add(token.text().substring(Character.charCount(initial)));
    }
    for (;
        next < tokens.size() && tokens.get(next).isName() && parameters.size() < MOST_PARAMETERS;
        next++) {
      parameters.add(tokens.get(next).text());
    }
    if (parameters.isEmpty() || next == tokens.size()) {
      return Optional.empty();
    }
    Token end = tokens.get(next);
    boolean ownForm = token.kind() == Token.Kind.KEYWORD && end.isArrow();
    return (end.is(".") || end.isArrow()) && !ownForm
        ? Optional.of(new LambdaHead(parameters, next))
        : Optional.empty();
  }

  /** Whether the last of the tokens is the full stop of such a head. */
  static boolean ends(List<Token> tokens) {
    int last = tokens.size() - 1;
    for (int first = last - 1;
        first >= 0 && last - first <= MOST_PARAMETERS && tokens.get(last).is(".");
        first--) {
      if (at(tokens, first).filter(head -> head.last == last).isPresent()) {
        return true;
      }
      if (!tokens.get(first).isName()) {
        break;
      }
    }
    return false;
  }
}
