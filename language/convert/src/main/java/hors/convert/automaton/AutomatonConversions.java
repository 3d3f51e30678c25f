package hors.convert.automaton;

import hors.analysis.result.Analysis;
import hors.analysis.result.AutomatonAnalysis;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.Verdict;
import hors.convert.result.ConversionResult;
import hors.convert.result.ReadBackGuard;
import hors.convert.rewrite.SafeRewrite;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.pda.AutomatonPrinter;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.scheme.SchemePrinter;
import hors.syntax.text.Edit;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Limits;
import hors.syntax.text.Span;
import hors.theory.automaton.Automaton;
import hors.theory.automaton.SchemeAutomaton;
import hors.theory.continuation.AutomatonScheme;
import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** From a valid scheme to an automaton, and from a valid automaton to a scheme. */
public final class AutomatonConversions {
  private AutomatonConversions() {}

  public static ConversionResult toCpda(SchemeAnalysis input) {
    return print(SchemeAutomaton.cpda(input.typed()), input, List.of());
  }

  public static ConversionResult toPda(SchemeAnalysis input, boolean keepOrder) {
    return withPda(
        input,
        keepOrder,
        (pda, order) -> {
          int before = input.typed().order();
          String rise = order > before ? ", which raised " + SafeRewrite.rise(before, order) : "";
          boolean repaired = !input.safety().incrementallyBound();
          return print(
              pda, input, repaired ? List.of("the scheme was repaired" + rise) : List.of());
        });
  }

  public static ConversionResult toScheme(AutomatonAnalysis input) {
    Automaton automaton = input.automaton();
    String text = SchemePrinter.file(AutomatonScheme.of(automaton, Limits.FILE_BYTES).rules());
    int order = readScheme(text, FileFormat.HRS, automaton, input);
    return new ConversionResult.Done(text, FileFormat.HRS, order, List.of(), List.of());
  }

  public static ConversionResult toSafeViaPda(SchemeAnalysis input, boolean keepOrder) {
    if (input.safety().safe()) {
      return SafeRewrite.of(input, keepOrder);
    }
    return withPda(
        input,
        keepOrder,
        (pda, order) -> {
          try {
            return fromPda(input, pda.automaton(), keepOrder);
          } catch (Budget.Exceeded e) {
            return new ConversionResult.Refused(
                ConversionResult.Cause.PDA_ROUTE_TOO_LARGE,
                "the route through the PDA gives a scheme past the limit of 16 MB");
          }
        });
  }

  /** Goes on with the PDA and the order of its scheme, which is repaired first if need be. */
  private static ConversionResult withPda(
      SchemeAnalysis input,
      boolean keepOrder,
      BiFunction<SchemeAutomaton, Integer, ConversionResult> then) {
    Function<TypedScheme, ConversionResult> build =
        bound -> then.apply(SchemeAutomaton.pda(bound), bound.order());
    return input.safety().incrementallyBound()
        ? build.apply(input.typed())
        : SafeRewrite.of(input, keepOrder, (done, safe) -> build.apply(safe));
  }

  private static ConversionResult print(
      SchemeAutomaton result, Analysis input, List<String> notes) {
    Analysis output = ReadBackGuard.of(AutomatonPrinter.file(result), FileFormat.PDA, input);
    return new ConversionResult.Done(
        output.text(), FileFormat.PDA, result.automaton().order(), List.of(), notes);
  }

  private static ConversionResult fromPda(SchemeAnalysis input, Automaton pda, boolean keepOrder) {
    List<Rule> rules = AutomatonScheme.of(pda, Limits.FILE_BYTES).rules();
    // HOG's format needs every type written out, and these can be exponentially long.
    boolean inPlace = input.format() != FileFormat.HOG;
    FileFormat format = inPlace ? input.format() : FileFormat.HRS;
    List<Edit> edits = inPlace ? List.of(replaceRules(input, rules)) : List.of();
    String text = inPlace ? Edit.applyAll(input.text(), edits) : SchemePrinter.file(rules);
    int before = input.typed().order();
    int order = readScheme(text, format, pda, input);
    if (order > before && keepOrder) {
      return new ConversionResult.Refused(
          ConversionResult.Cause.ORDER_RISES,
          "the route through the PDA would raise " + SafeRewrite.rise(before, order));
    }
    List<String> notes =
        order > before
            ? List.of("the route through the PDA raised " + SafeRewrite.rise(before, order))
            : List.of();
    return new ConversionResult.Done(text, format, order, edits, notes);
  }

  /** The other sections of the file stay as they are. */
  private static Edit replaceRules(SchemeAnalysis input, List<Rule> rules) {
    SchemePrinter printer = new SchemePrinter(input.dialect().spelling());
    String separator = "";
    for (Rule rule : rules) {
      printer.append(separator).rule(rule);
      separator = input.lines().lineEnd();
    }
    return new Edit(definitions(input.syntax()), printer.toString());
  }

  /** From the first rule or declaration to the last. */
  private static Span definitions(SyntaxTree<SchemeItem> syntax) {
    int[] indexes =
        IntStream.range(0, syntax.items().size())
            .filter(
                i -> {
                  SchemeItem entry = syntax.items().get(i).content();
                  return entry instanceof SchemeItem.OfRule
                      || entry instanceof SchemeItem.OfDeclaration;
                })
            .toArray();
    return new Span(
        syntax.itemSpan(indexes[0]).start(), syntax.itemSpan(indexes[indexes.length - 1]).end());
  }

  /** Checks the text of an automaton's scheme, and gives its order. */
  private static int readScheme(
      String text, FileFormat format, Automaton automaton, Analysis input) {
    Analysis output = ReadBackGuard.of(text, format, input);
    if (!automaton.isCollapsible() && output.verdict() != Verdict.SAFE) {
      throw new IllegalStateException("the scheme of a PDA is not safe");
    }
    return output.order().orElseThrow();
  }
}
