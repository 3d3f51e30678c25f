package hors.convert.export;

import static java.util.Objects.requireNonNull;

import hors.analysis.index.ItemLayout;
import hors.analysis.index.SchemeIndex;
import hors.analysis.result.SchemeAnalysis;
import hors.convert.result.ReadBackGuard;
import hors.syntax.hrs.PropertySection;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Edit;
import hors.syntax.text.FileFormat;
import hors.syntax.text.LineIndex;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a scheme in the spelling of MoCHi or of HomuSat with the marks and signs of {@code .hrs}
 * files.
 */
final class HrsSpelling {
  private static final Map<String, String> MARKS =
      Map.of(
          "%GRAMMAR",
          "%BEGING",
          "%HORS",
          "%BEGING",
          "%TRANSITION",
          "%BEGINATA",
          PropertySection.APT,
          "%BEGINATA",
          "%PRIORITY",
          "%BEGINP",
          PropertySection.APT_PRIORITIES,
          "%BEGINP",
          "transitions:",
          "");

  private final SchemeAnalysis input;
  private final SyntaxTree<SchemeItem> syntax;
  private final String lineEnd;
  private final List<Edit> edits = new ArrayList<>();

  /** The transition that has gone to the front. */
  private int moved = -1;

  private HrsSpelling(SchemeAnalysis input) {
    this.input = input;
    syntax = input.syntax();
    lineEnd = input.lines().lineEnd();
  }

  /** The input itself if it has none of their marks. */
  static SchemeAnalysis of(SchemeAnalysis input) {
    if (input.syntax().items().stream()
        .noneMatch(
            item ->
                item.content() instanceof SchemeItem.Mark mark
                    && MARKS.containsKey(mark.keyword()))) {
      return input;
    }
    return (SchemeAnalysis) ReadBackGuard.of(new HrsSpelling(input).text(), FileFormat.HRS, input);
  }

  private String text() {
    String closing = "";
    for (int i = 0; i < syntax.items().size(); i++) {
      SchemeItem item = syntax.items().get(i).content();
      if (item instanceof SchemeItem.Mark mark) {
        String own = MARKS.getOrDefault(mark.keyword(), mark.keyword());
        if (own.isEmpty()) {
          replaceHeading(i, "");
        } else {
          replaceHeading(
              i, (closing.isEmpty() || own.equals(closing) ? "" : closing + lineEnd) + own);
          closing = own.startsWith("%BEGIN") ? own.replace("%BEGIN", "%END") : "";
        }
      } else if (item instanceof SchemeItem.InitialState heading) {
        replaceHeading(i, firstTransition(heading.state().name()));
      } else if (item instanceof SchemeItem.OfProperty && i != moved) {
        edits.addAll(plainSigns(i));
      }
    }
    String text = Edit.applyAll(input.text(), edits);
    return closing.isEmpty()
        ? text
        : text
            + (LineIndex.isLineEnd(text.charAt(text.length() - 1)) ? "" : lineEnd)
            + closing
            + lineEnd;
  }

  /** The comments in a heading stay, and a line that is left empty goes. */
  private void replaceHeading(int item, String text) {
    Span span = syntax.itemSpan(item);
    String kept =
        syntax.comments(span).stream()
                .map(comment -> comment.text() + lineEnd)
                .collect(Collectors.joining())
            + text;
    boolean vanishes =
        kept.isEmpty()
            && input.text().startsWith(lineEnd, span.end())
            && input.lines().column(span.start()) == 0;
    edits.add(
        new Edit(new Span(span.start(), span.end() + (vanishes ? lineEnd.length() : 0)), kept));
  }

  /**
   * The transition that must come first, for its state to be the initial one; "" if it does
   * already.
   */
  private String firstTransition(String initial) {
    List<Integer> transitions =
        IntStream.range(0, syntax.items().size())
            .filter(
                i ->
                    syntax.items().get(i).content() instanceof SchemeItem.OfProperty line
                        && line.transition() != null)
            .boxed()
            .toList();
    for (int item : transitions) {
      SchemeItem.OfProperty line = (SchemeItem.OfProperty) syntax.items().get(item).content();
      if (requireNonNull(line.transition()).source().name().equals(initial)) {
        if (transitions.indexOf(item) == 0) {
          return "";
        }
        Span span = syntax.itemSpan(item);
        moved = item;
        edits.add(new ItemLayout(new SchemeIndex(input)).remove(item));
        return Edit.applyAll(
            span.in(input.text()),
            plainSigns(item).stream()
                .map(edit -> new Edit(edit.span().movedBy(-span.start()), edit.text()))
                .toList());
      }
    }
    // A state with no transitions rejects every terminal, and so it does with this one.
    return transitions.isEmpty()
        ? ""
        : initial + " " + syntax.tokensIn(transitions.get(0)).get(1).text() + " -> false.";
  }

  private List<Edit> plainSigns(int item) {
    List<Edit> signs = new ArrayList<>();
    for (Token token : syntax.tokensIn(item)) {
      String plain =
          token.is("\\true") || token.is("\\false") ? token.text().substring(1) : token.text();
      if (!plain.equals(token.span().in(input.text()))) {
        signs.add(new Edit(token.span(), plain));
      }
    }
    return signs;
  }
}
