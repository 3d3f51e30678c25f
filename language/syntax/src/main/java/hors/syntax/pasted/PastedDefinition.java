package hors.syntax.pasted;

import hors.syntax.hrs.PropertySection;
import hors.syntax.parser.Token;
import hors.syntax.scheme.DialectSpelling;
import hors.syntax.text.Edit;
import hors.syntax.text.LineIndex;
import hors.syntax.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The tokens of one rule or line as its author meant it, and the edits that make it readable. */
final class PastedDefinition {
  private final List<Token> tokens;
  private final String text;
  private final DialectSpelling spelling;
  private final List<Respelling> respellings = new ArrayList<>();
  private final List<Edit> edits = new ArrayList<>();

  /** For each open parenthesis, how many functions inside it need one of their own closed. */
  private final Deque<Integer> unclosed = new ArrayDeque<>(List.of(0));

  private boolean inBody;
  private boolean inBinders;
  private boolean atTermStart;

  PastedDefinition(List<Token> tokens, String text, DialectSpelling spelling) {
    this.tokens = tokens;
    this.text = text;
    this.spelling = spelling;
  }

  /** The first piece of foreign notation, if {@link #respell} found any. */
  Optional<Respelling> first() {
    return respellings.stream().findFirst();
  }

  List<Edit> edits() {
    return edits;
  }

  void respell(ForeignSigns signs, String arrow, Optional<PropertySection> property) {
    boolean inFormula = property.orElse(null) == PropertySection.ALTERNATING;
    ForeignPhrases phrases = new ForeignPhrases(tokens, text);
    Token last = tokens.get(tokens.size() - 1);
    int passed = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.start() < passed) {
        continue;
      }
      Optional<Respelling> found = signs.lineComment(token.start());
      if (found.isEmpty() && token.isStray()) {
        found = signs.at(token, last.end(), arrow, inFormula);
      }
      // LaTeX's `\lambda` is a letter too, but before parameters and a full stop it is more.
      if (found.isEmpty() || text.startsWith("\\lambda", token.start())) {
        Optional<Respelling> letter = found;
        found = function(i).or(() -> letter);
      }
      if (found.isEmpty() && (inFormula || (property.isEmpty() && !spelling.fun().isEmpty()))) {
        found = inFormula ? phrases.connective(i) : inRule(phrases, i);
      }
      if (found.isEmpty()) {
        follow(token);
      } else if (found.get().edit().span().start() >= passed) {
        add(endOfRow(found.get()));
        passed = found.get().edit().span().end();
      }
    }
    // After a comment the rule goes on, or has ended before it.
    if (passed < last.end()
        || respellings.isEmpty()
        || !respellings.get(respellings.size() - 1).notation().equals(Respelling.COMMENT)) {
      finish(last, last.start() >= passed);
    }
  }

  private Optional<Respelling> inRule(ForeignPhrases phrases, int index) {
    boolean inDeclaration = tokens.size() > 1 && tokens.get(1).is(":");
    Optional<Respelling> typed =
        index > 0 && (!inBody || inBinders) ? phrases.typedParameter(index) : Optional.empty();
    return inDeclaration
        ? Optional.empty()
        : typed.or(() -> phrases.call(index, index == 0, inBody && !atTermStart));
  }

  /** In a LaTeX alignment, the end of a row is that of its rule. */
  private Respelling endOfRow(Respelling found) {
    Span place = found.edit().span();
    if (!inBody || !place.in(text).equals("\\\\")) {
      return found;
    }
    inBody = false;
    return new Respelling(place.start(), place.end(), spelling.stop(), "LaTeX's end of a row");
  }

  private void add(Respelling respelling) {
    respellings.add(respelling);
    edits.add(respelling.edit());
    String written = respelling.edit().text();
    if (respelling.notation().equals(Respelling.COMMENT)) {
      return;
    }
    boolean opens = written.stripTrailing().endsWith("->") || written.equals(spelling.arrow());
    inBody |= opens;
    atTermStart = opens || (atTermStart && written.isBlank());
  }

  private Optional<Respelling> function(int index) {
    Optional<LambdaHead> head =
        inBody && !spelling.fun().isEmpty() ? LambdaHead.at(tokens, index) : Optional.empty();
    if (head.isEmpty() || head.get().last() == tokens.size() - 1) {
      return Optional.empty();
    }
    // As an argument, a function needs parentheses, and reaches as far as it can.
    String open = atTermStart ? "" : "(";
    unclosed.push(unclosed.pop() + open.length());
    int end = tokens.get(head.get().last()).end();
    String written =
        open
            + spelling.fun()
            + " "
            + String.join(" ", head.get().parameters())
            + (LineIndex.isLineEnd(text.charAt(end)) ? " ->" : " -> ");
    return Optional.of(
        new Respelling(
            tokens.get(index).start(),
            text.startsWith(" ", end) ? end + 1 : end,
            written,
            "lambda notation"));
  }

  private void follow(Token token) {
    if (token.is("(")) {
      unclosed.push(0);
    } else if (token.is(")") && unclosed.size() > 1) {
      close(token.start(), unclosed.pop());
    }
    inBody |= token.isArrow() || token.is(":");
    inBinders = token.is(spelling.fun()) || (inBinders && token.isName());
    atTermStart = token.isArrow() || token.is("(") || token.is(",");
  }

  private void close(int offset, int count) {
    if (count > 0) {
      edits.add(Edit.insert(offset, ")".repeat(count)));
    }
  }

  /** Papers end a rule with a comma, a semicolon, or nothing. */
  private void finish(Token last, boolean lastIsKept) {
    String stop = spelling.stop();
    boolean stopped =
        last.is(stop) || (!lastIsKept && edits.get(edits.size() - 1).text().equals(stop));
    boolean otherStop =
        lastIsKept
            && inBody
            && !stopped
            && (last.is(",") || (last.kind() == Token.Kind.BAD && last.text().equals(";")));
    close(lastIsKept && (stopped || otherStop) ? last.start() : last.end(), unclosed.element());
    if (otherStop && unclosed.size() == 1) {
      add(new Respelling(last.start(), last.end(), stop, "not how a rule ends"));
    } else if (inBody && !stopped && !otherStop) {
      edits.add(Edit.insert(last.end(), stop));
    }
  }
}
