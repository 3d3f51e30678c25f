package hors.convert.export;

import hors.analysis.result.SchemeAnalysis;
import hors.syntax.hrs.HrsSections;
import hors.syntax.hrs.PropertySection;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.scheme.PropertyTransition;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The property sections of an {@code .hrs} file, as they are written. */
final class PropertySections {

  /** A section, with the comments and the space after it. */
  record WrittenSection(String keyword, Span span, List<WrittenLine> lines) {}

  /** A rank or a transition, with its tokens other than comments. */
  record WrittenLine(Span span, SchemeItem.OfProperty item, List<Token> tokens) {
    String terminal() {
      return item.terminal().name();
    }

    /** Not for a rank. */
    PropertyTransition transition() {
      return Objects.requireNonNull(item.transition());
    }

    /** The children that its moves such as {@code (1,q)} name. */
    IntStream children() {
      return transition().children().stream().mapToInt(PropertyTransition.ChildNumber::value);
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
        lines.add(new WrittenLine(span, line, tokens));
      } else if (item instanceof SchemeItem.Mark mark && HrsSections.isProperty(mark.keyword())) {
        Collections.reverse(lines);
        sections.add(new WrittenSection(mark.keyword(), new Span(span.start(), end), lines));
        lines = new ArrayList<>();
        end = span.start();
      }
    }
    Collections.reverse(sections);
  }

  boolean has(PropertySection kind) {
    return sections.stream().anyMatch(section -> kind.isOpenedBy(section.keyword));
  }

  /** Where the first of them begins, or the end of the file. */
  int start() {
    return isEmpty() ? syntax.text().length() : sections.get(0).span.start();
  }

  boolean isEmpty() {
    return sections.isEmpty();
  }

  /** The ranks and the transitions, which are all that HorSat2 has. */
  List<WrittenSection> ofHorsat() {
    return sections.stream()
        .filter(
            section ->
                PropertySection.RANKS.isOpenedBy(section.keyword)
                    || HrsSections.holdsTransitions(section.keyword))
        .toList();
  }

  List<WrittenSection> ranks() {
    return sections.stream()
        .filter(section -> section.keyword.equals(PropertySection.RANKS.mark()))
        .toList();
  }

  List<WrittenSection> automata() {
    return sections.stream()
        .filter(section -> HrsSections.holdsTransitions(section.keyword))
        .toList();
  }

  /** Whether there is one automaton, and it lists a state for each child. That needs no ranks. */
  boolean isPlain() {
    return automata().size() == 1
        && automata().get(0).keyword.equals(PropertySection.PLAIN.mark())
        && automata().get(0).lines.stream()
            .allMatch(line -> line.transition().children().isEmpty());
  }

  /** Their tokens and comments. */
  List<Token> tokens() {
    return tokens(new Span(start(), syntax.text().length()));
  }

  List<Token> tokens(Span span) {
    return syntax.tokens(span).stream().filter(token -> span.contains(token.span())).toList();
  }
}
