package hors.ide.workspace;

import hors.analysis.index.SymbolIndex;
import hors.analysis.result.Analysis;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.Verdict;
import hors.ide.EditorFile;
import hors.syntax.text.LineIndex;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** What the overview and the search need of a file. It keeps neither the text nor its analysis. */
public record FileDigest(
    Verdict verdict, OptionalInt order, boolean hasProperty, List<Definition> definitions) {
  /** The head of a rule, or of a state's first transition. Lines and columns count from 0. */
  public record Definition(String name, int line, int column, int length) {}

  public static FileDigest of(EditorFile file) {
    Analysis analysis = file.analysis();
    LineIndex lines = analysis.lines();
    List<Definition> definitions = new ArrayList<>();
    for (SymbolIndex.Section section : file.index().map(SymbolIndex::outline).orElse(List.of())) {
      Span head = section.head().span();
      definitions.add(
          new Definition(
              section.name(), lines.line(head.start()), lines.column(head.start()), head.length()));
    }
    boolean hasProperty =
        analysis instanceof SchemeAnalysis scheme
            && scheme.isValid()
            && !scheme.properties().isEmpty();
    return new FileDigest(
        analysis.verdict(), analysis.order(), hasProperty, List.copyOf(definitions));
  }
}
