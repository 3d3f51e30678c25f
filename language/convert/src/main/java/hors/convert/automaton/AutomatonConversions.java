package hors.convert.automaton;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.AutomatonAnalysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.Verdict;
import hors.convert.result.ConversionOption;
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
import hors.theory.compact.CompactAutomaton;
import hors.theory.continuation.AutomatonScheme;
import hors.theory.rewrite.Repair;
import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** From a valid scheme to an automaton, and from a valid automaton to a scheme. */
public final class AutomatonConversions {
  private AutomatonConversions() {}

  public static ConversionResult toCpda(SchemeAnalysis input, Set<ConversionOption> options) {
    return print(input, input.typed(), Set.of(), true, options);
  }

  public static ConversionResult toPda(SchemeAnalysis input, Set<ConversionOption> options) {
    return withBoundScheme(
        input,
        options,
        refusal -> refusal,
        (bound, rewrite) ->
            print(
                input,
                bound,
                rewrite.map(SafeRewrite.Rewritten::methods).orElse(Set.of()),
                false,
                options));
  }

  private static List<String> repairNotes(SchemeAnalysis input, TypedScheme bound) {
    int before = input.typed().order();
    String change = SafeRewrite.change(before, bound.order());
    if (input.safety().incrementallyBound()) {
      return bound.order() < before ? List.of("specialising lowered " + change) : List.of();
    }
    String effect = (bound.order() > before ? ", which raised " : ", which lowered ") + change;
    return List.of("the scheme was repaired" + (bound.order() == before ? "" : effect));
  }

  public static ConversionResult toScheme(AutomatonAnalysis input) {
    Automaton automaton = input.automaton();
    String rules = SchemePrinter.file(AutomatonScheme.of(automaton, Limits.FILE_BYTES).rules());
    String property = propertyOf(input);
    // A wrong arity only keeps an automaton's property from being decided, but is a scheme's error.
    boolean fits =
        property.isEmpty()
            || Analyzer.analyze(rules + property, FileFormat.HRS, RequireLevel.TYPED).isValid();
    String text = rules + (fits ? property : property.replaceAll("(?m)^(?=.)", "// "));
    int order = orderOf(ReadBackGuard.of(text, FileFormat.HRS, input), automaton);
    List<String> notes =
        fits
            ? List.of()
            : List.of("the property does not fit the terminals, so it is commented out");
    return new ConversionResult.Done(text, FileFormat.HRS, order, List.of(), notes);
  }

  public static ConversionResult toSafeViaPda(SchemeAnalysis input, Set<ConversionOption> options) {
    if (input.safety().safe()) {
      return SafeRewrite.of(input, options);
    }
    return withBoundScheme(
        input,
        options,
        refusal -> refusal,
        (bound, rewrite) -> {
          Automaton pda = SchemeAutomaton.pda(bound).automaton();
          try {
            return fromPda(input, bound, pda, options.contains(ConversionOption.KEEP_ORDER));
          } catch (Budget.Exceeded e) {
            return new ConversionResult.Refused(
                ConversionResult.Cause.PDA_ROUTE_TOO_LARGE,
                "the route through the PDA gives a scheme past the limit of 16 MB");
          }
        });
  }

  /** Goes on with an incrementally-bound scheme, and with the rewrite that made it of the input. */
  static <T> T withBoundScheme(
      SchemeAnalysis input,
      Set<ConversionOption> options,
      Function<ConversionResult.Refused, T> refused,
      BiFunction<TypedScheme, Optional<SafeRewrite.Rewritten>, T> then) {
    boolean bound = input.safety().incrementallyBound();
    if (bound && !options.contains(ConversionOption.LOWEST_ORDER)) {
      return then.apply(input.typed(), Optional.empty());
    }
    // An automaton needs no sorting, so a scheme that was only sorted is taken as written.
    return SafeRewrite.of(
        input,
        options,
        refused,
        safe ->
            bound && safe.methods().isEmpty()
                ? then.apply(input.typed(), Optional.empty())
                : then.apply(safe.scheme(), Optional.of(safe)));
  }

  /** The file of the automaton of {@code used}, which has the tree of the input. */
  private static ConversionResult print(
      SchemeAnalysis input,
      TypedScheme used,
      Set<Repair.Method> methods,
      boolean collapsible,
      Set<ConversionOption> options) {
    String kind = collapsible ? "CPDA" : "PDA";
    boolean compact = options.contains(ConversionOption.COMPACT);
    boolean keepsProperty = options.contains(ConversionOption.KEEP_PROPERTY);
    String construction =
        compact
            ? "the compact " + kind + ", which pushes only calls"
            : kind + "(G), which walks the computation graph";
    String automaton =
        compact
            ? AutomatonPrinter.file(
                collapsible ? CompactAutomaton.cpda(used) : CompactAutomaton.pda(used))
            : AutomatonPrinter.file(
                collapsible ? SchemeAutomaton.cpda(used) : SchemeAutomaton.pda(used));
    String text =
        AutomatonHeader.of(construction, input, used, methods, keepsProperty)
            + automaton
            + (keepsProperty ? propertyOf(input) : "");
    int order = ReadBackGuard.of(text, FileFormat.PDA, input, used).order().orElseThrow();
    List<String> notes = collapsible ? List.of() : repairNotes(input, used);
    return new ConversionResult.Done(text, FileFormat.PDA, order, List.of(), notes);
  }

  /**
   * The property sections, with the line ends of a generated file and an empty line before them.
   */
  private static String propertyOf(Analysis input) {
    return input.properties().isEmpty()
        ? ""
        : "\n" + input.propertySections().strip().replaceAll("\r\n?", "\n") + "\n";
  }

  private static ConversionResult fromPda(
      SchemeAnalysis input, TypedScheme bound, Automaton pda, boolean keepOrder) {
    List<Rule> rules = AutomatonScheme.of(pda, Limits.FILE_BYTES).rules();
    // HOG's format needs every type written out, and these can be exponentially long.
    boolean inPlace = input.format() != FileFormat.HOG;
    FileFormat format = inPlace ? input.format() : FileFormat.HRS;
    List<Edit> edits = inPlace ? List.of(replaceRules(input, rules)) : List.of();
    String text = inPlace ? Edit.applyAll(input.text(), edits) : SchemePrinter.file(rules);
    int before = input.typed().order();
    int order = orderOf(ReadBackGuard.of(text, format, input, bound), pda);
    if (order > before && keepOrder) {
      return new ConversionResult.Refused(
          ConversionResult.Cause.ORDER_RISES,
          "the route through the PDA would raise " + SafeRewrite.change(before, order));
    }
    List<String> notes =
        order > before
            ? List.of("the route through the PDA raised " + SafeRewrite.change(before, order))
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

  /** The order of an automaton's scheme, which must be safe if the automaton is a PDA. */
  private static int orderOf(Analysis output, Automaton automaton) {
    if (!automaton.isCollapsible() && output.verdict() != Verdict.SAFE) {
      throw new IllegalStateException("the scheme of a PDA is not safe");
    }
    return output.order().orElseThrow();
  }
}
