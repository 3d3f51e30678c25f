package hors.analysis.diagnostics;

import hors.analysis.index.SymbolIndex;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.diagnostic.Severity;
import hors.syntax.hrs.PropertySection;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Edit;
import hors.syntax.text.Span;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reports {@code tt} in a formula, once for a file, and offers {@code true} for each. */
public final class NonportableConstant extends DiagnosticKind {
  private static final int MOST_RELATED = 20;

  NonportableConstant() {
    super(
        "A formula has `tt`, which HorSat2 reads as false.",
        "Here `tt` is true and `ff` is false, as MoCHi means them. HorSat2 takes every constant but "
            + "`true` for false, so it may give another answer.");
  }

  /** HorSat2 does not read the spellings of other tools, so there it is no fault. */
  public static void find(WrittenAutomaton automaton, PropertyRemarks remarks) {
    List<Span> places =
        places(automaton.syntax, automaton.lines.stream()).limit(1 + MOST_RELATED).toList();
    if (!places.isEmpty() && automaton.section.equals(PropertySection.ALTERNATING.mark())) {
      String message = "`tt` is read as true here, but HorSat2 reads it as false; write `true`";
      remarks.doubt(
          Diagnostic.of(Code.NONPORTABLE_CONSTANT, Severity.INFO, places.get(0), message)
              .relatedTo(
                  places.stream()
                      .skip(1)
                      .map(place -> new RelatedPlace(place, "another `tt`"))
                      .toList()));
    }
  }

  private static Stream<Span> places(SyntaxTree<?> syntax, Stream<? extends SchemeItem> items) {
    return items
        .flatMap(
            item ->
                item instanceof SchemeItem.OfProperty line && line.transition() != null
                    ? line.transition().shortTruths().stream()
                    : Stream.empty())
        .map(syntax::spanOf);
  }

  @Override
  public List<QuickFix> fixes(SymbolIndex file, Diagnostic diagnostic) {
    SyntaxTree<?> syntax = file.syntax();
    List<Edit> edits =
        places(
                syntax,
                IntStream.range(0, syntax.items().size()).mapToObj(i -> SchemeItem.at(syntax, i)))
            .map(place -> new Edit(place, "true"))
            .toList();
    return List.of(new QuickFix("Write `true` for every `tt`", edits, diagnostic, true));
  }
}
