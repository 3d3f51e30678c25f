package hors.syntax.parser;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.Edit;
import hors.syntax.text.Limits;
import hors.syntax.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Writes the message for the syntax error of one item. */
record SyntaxErrors(String text, List<Token> tokens, Tokenizer tokenizer) {

  /** The place where nesting passes the limit. A {@code _fun} nests without parentheses. */
  @Nullable Diagnostic tooDeep() {
    if (tokens.size() <= Limits.NESTING) {
      return null;
    }
    Deque<Integer> funsOutside = new ArrayDeque<>();
    int funs = 0;
    for (Token token : tokens) {
      if (token.is("(")) {
        funsOutside.push(funs);
      } else if (token.is(")") && !funsOutside.isEmpty()) {
        funs = funsOutside.pop();
      } else if (token.is("_fun") || token.is("fun")) {
        funs++;
      }
      if (Math.max(funs, funsOutside.size()) > Limits.NESTING) {
        return Diagnostic.error(
            Code.LIMIT, token.span(), "this is nested deeper than the limit of 10,000 levels");
      }
    }
    return null;
  }

  @Nullable Diagnostic badToken(boolean inFormula) {
    for (Token token : tokens) {
      if (inFormula ? token.kind() == Token.Kind.BAD : token.isStray()) {
        return describeBad(token);
      }
    }
    return null;
  }

  private Diagnostic describeBad(Token token) {
    String written = token.text();
    if (written.startsWith(tokenizer.commentStart())) {
      return Diagnostic.error(
          Code.SYNTAX,
          new Span(token.start(), token.start() + 2),
          "this comment is never closed; comments nest, so each `%s` needs its own `%s`"
              .formatted(tokenizer.commentStart(), tokenizer.commentEnd()));
    }
    if (written.equals("\0")) {
      return Diagnostic.error(
              Code.ENCODING, token.span(), "there is a NUL character (U+0000) here; remove it")
          .fixedBy(new Edit(token.span(), " "));
    }
    if (written.codePoints().anyMatch(Tokenizer::isUndecoded)) {
      return Diagnostic.error(
          Code.ENCODING,
          token.span(),
          "the bytes here are not UTF-8 text; save the file as UTF-8, or as UTF-16 with a byte-order mark");
    }
    if (written.equals("⊥")) {
      return syntax(
          token,
          "the character `⊥` is no term; for a place with no node, call a rule that only calls itself");
    }
    if (written.startsWith("|")) {
      return syntax(
          token,
          "the character `|` has no meaning here; for a choice, put both terms under a terminal such as `br`");
    }
    int initial = written.codePointAt(0);
    String code = initial < ' ' || initial > '~' ? " (U+%04X)".formatted(initial) : "";
    if (initial == '/' && !tokenizer.commentStart().equals("/*")) {
      String comment = (tokenizer.commentStart() + " … " + tokenizer.commentEnd()).strip();
      return syntax(token, "`/` has no meaning here; a comment is written `" + comment + "`");
    }
    return syntax(
        token,
        switch (written.length() == 1 && !tokenizer.isQuote(initial) ? 0 : initial) {
          case '\'', '"' ->
              written.length() == 1
                  ? "this quote is not closed on its line"
                  : "a quoted name cannot be empty";
          case '%' -> quote(token) + " is not the name of a section";
          case '_' ->
              token.kind() == Token.Kind.OPERATOR
                  ? quote(token) + " has a meaning only in a formula of `%BEGINSPEC`"
                  : quote(token) + " is no keyword, and a name must start with a letter";
          default -> "the character " + quote(token) + code + " has no meaning here";
        });
  }

  /** The error for a parser that failed at {@code offset}. */
  Diagnostic at(int offset, String stop, IntFunction<String> expected) {
    int index = 0;
    Deque<Token> open = new ArrayDeque<>();
    for (; index < tokens.size() && tokens.get(index).start() < offset; index++) {
      if (tokens.get(index).is("(")) {
        open.push(tokens.get(index));
      } else if (tokens.get(index).is(")")) {
        open.poll();
      }
    }
    boolean atEnd = index == tokens.size();
    Token found = tokens.get(atEnd ? index - 1 : index);
    if (!open.isEmpty() && (atEnd || found.is(stop))) {
      return syntax(open.element(), "this `(` is never closed");
    }
    if (atEnd) {
      return syntax(found, "expected " + expected.apply(index) + " after " + quote(found));
    }
    if (open.isEmpty() && found.is(")")) {
      return syntax(found, "this `)` closes nothing");
    }
    return syntax(found, "expected " + expected.apply(index) + ", but found " + quote(found));
  }

  private String quote(Token token) {
    return Diagnostic.quote(text, token.span());
  }

  private static Diagnostic syntax(Token token, String message) {
    return Diagnostic.error(Code.SYNTAX, token.span(), message);
  }
}
