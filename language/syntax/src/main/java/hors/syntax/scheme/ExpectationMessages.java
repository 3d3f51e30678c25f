package hors.syntax.scheme;

import hors.syntax.parser.Token;
import java.util.List;

/** Says what may stand at a token of a rule or a declaration, for the message of a syntax error. */
record ExpectationMessages(List<Token> tokens, DialectSpelling spelling) {
  String inRule(int index) {
    if (index == 0) {
      return "a rule, which starts with a capitalised non-terminal";
    }
    int start = index - 1;
    while (start > 0 && tokens.get(start).isName()) {
      start--;
    }
    Token previous = tokens.get(index - 1);
    if (previous.is(spelling.fun())) {
      return "a parameter in lower case";
    }
    if (start == 0 || tokens.get(start).is(spelling.fun())) {
      return "a parameter in lower case or `->`";
    }
    return previous.is("_case") ? "the number of branches" : inTerm(index);
  }

  String inCaselessRule(int index) {
    if (index == 0) {
      return "a rule, which starts with its non-terminal";
    }
    return tokens.subList(0, index).stream().anyMatch(Token::isArrow)
        ? inTerm(index)
        : "a parameter or `" + spelling.arrow() + "`";
  }

  private String inTerm(int index) {
    if (needsOperand(index)) {
      return "a term";
    }
    if (index < tokens.size() && tokens.get(index).is("fun")) {
      return "an argument, which needs parentheses unless it is a name";
    }
    boolean needsGroup = index < tokens.size() && tokens.get(index).text().startsWith("_");
    return needsGroup
        ? "an argument, which needs parentheses unless it is a name or a number"
        : "an argument or the end of the term";
  }

  String inDeclaration(int index) {
    if (index < 2) {
      return index == 0 ? "the name to declare" : "`:` and a type";
    }
    if (tokens.get(index - 1).is("#")) {
      return "a number";
    }
    return needsOperand(index) ? "a type, such as `o` or `o -> o`" : "`->` or the end of the type";
  }

  private boolean needsOperand(int index) {
    Token previous = tokens.get(index - 1);
    return previous.kind() == Token.Kind.KEYWORD && !previous.is(")");
  }
}
