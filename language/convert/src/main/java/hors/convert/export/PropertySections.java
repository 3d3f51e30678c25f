package hors.convert.export;

import hors.analysis.result.SchemeAnalysis;
import hors.syntax.hrs.HrsSections;
import hors.syntax.parser.Identifiers;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The property sections of an {@code .hrs} file, as they are written. */
final class PropertySections {
  static final String RANKS = "%BEGINR";
  static final String PLAIN = "%BEGINA";

  /** A section, with the comments and the space after it. */
  record WrittenSection(String keyword, Span span, List<WrittenLine> lines) {}

  /** That a child, counted from 1, is read in a state. */
  record ChildState(BigInteger child, String state) {}

  /** A rank or a transition, by its tokens other than comments. */
  record WrittenLine(Span span, String terminal, List<Token> tokens) {
    /** The state on the left of a transition. */
    String state() {
      return Identifiers.unquote(tokens.get(0).text());
    }

    /** What stands between the arrow of a transition and its full stop. */
    List<Token> right() {
      return tokens.subList(3, tokens.size() - 1);
    }

    /** The moves that are written as {@code (1,q)}. */
    List<ChildState> moves() {
      List<Token> right = right();
      List<ChildState> moves = new ArrayList<>();
      for (int i = 0; i < right.size(); i++) {
        if (right.get(i).is(",")) {
          String state = Identifiers.unquote(right.get(i + 1).text());
          moves.add(new ChildState(new BigInteger(right.get(i - 1).text()), state));
        }
      }
      return moves;
    }
  }

  private final SyntaxTree<SchemeItem> syntax;
  private final List<WrittenSection> sections = new ArrayList<>();

  PropertySections(SchemeAnalysis input) {
    syntax = input.syntax();
    int end = input.text().length();
    List<WrittenLine> lines = new ArrayList<>();
    for (int i = input.format() == FileFormat.HRS ? syntax.items().size() - 1 : -1; i >= 0; i--) {
      SchemeItem item = syntax.items().get(i).content();
      Span span = syntax.itemSpan(i);
      if (item instanceof SchemeItem.OfProperty line) {
        List<Token> tokens =
            tokens(span).stream().filter(token -> token.kind() != Token.Kind.COMMENT).toList();
        lines.add(new WrittenLine(span, line.terminal().name(), tokens));
      } else if (item instanceof SchemeItem.Mark mark && HrsSections.isProperty(mark.keyword())) {
        Collections.reverse(lines);
        sections.add(new WrittenSection(mark.keyword(), new Span(span.start(), end), lines));
        lines = new ArrayList<>();
        end = span.start();
      }
    }
    Collections.reverse(sections);
  }

  /** Where the first of them begins, or the end of the file. */
  int start() {
    return isEmpty() ? syntax.text().length() : sections.get(0).span.start();
  }

  boolean isEmpty() {
    return sections.isEmpty();
  }

  List<WrittenSection> all() {
    return sections;
  }

  List<WrittenSection> ranks() {
    return sections.stream().filter(section -> section.keyword.equals(RANKS)).toList();
  }

  List<WrittenSection> automata() {
    return sections.stream().filter(section -> !section.keyword.equals(RANKS)).toList();
  }

  /** Whether there is one automaton, and it lists a state for each child. That needs no ranks. */
  boolean isPlain() {
    return automata().size() == 1
        && automata().get(0).keyword.equals(PLAIN)
        && automata().get(0).lines.stream().allMatch(line -> line.moves().isEmpty());
  }

  /** Their tokens and comments. */
  List<Token> tokens() {
    return tokens(new Span(start(), syntax.text().length()));
  }

  List<Token> tokens(Span span) {
    return syntax.tokens(span).stream().filter(token -> span.contains(token.span())).toList();
  }
}
