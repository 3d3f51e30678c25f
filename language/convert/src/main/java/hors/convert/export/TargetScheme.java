package hors.convert.export;

import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.Verdict;
import hors.syntax.hrs.PropertySection;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.FileFormat;
import hors.theory.inference.Inference;
import hors.theory.rewrite.RepairPlan;
import hors.theory.rewrite.SafeScheme;
import hors.theory.rewrite.TypePinning;
import hors.theory.rewrite.TypeWitnesses;
import hors.theory.safety.Safety;
import hors.theory.scheme.Declaration;
import hors.theory.scheme.FreshNames;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Makes a scheme that a target can express, with the input's verdict and order where possible. */
final class TargetScheme {
  private TargetScheme() {}

  static SchemeWithTypes of(SchemeAnalysis input, ExportTarget target) {
    SchemeWithTypes plain =
        ExtensionEncoder.of(input.typed(), target.hasFun(), declarations(input, target));
    if (target == ExportTarget.HRS) {
      return plain;
    }
    TypedScheme exact =
        Inference.ofWellTyped(TypePinning.keepAll(plain.scheme(), plain.types(), witnesses(plain)));
    Safety safety = Safety.of(exact);
    if (input.safety().safe()
        && !safety.safe()
        && RepairPlan.of(exact) instanceof RepairPlan.Feasible plan) {
      // The types of functions and pairs need not be homogeneous until they have rules.
      SafeScheme sorted = SafeScheme.of(plan);
      return new SchemeWithTypes(sorted.scheme(), sorted.types());
    }
    if (target == ExportTarget.HOG) {
      return plain;
    }
    Predicate<TypedScheme> alike =
        read -> read.order() == exact.order() && Verdict.of(Safety.of(read)) == Verdict.of(safety);
    return new SchemeWithTypes(
        TypePinning.keep(alike, plain.scheme(), plain.types(), witnesses(plain)), plain.types());
  }

  /** What the target's reader will be told of the types, apart from HOG's non-terminals. */
  private static List<Declaration> declarations(SchemeAnalysis input, ExportTarget target) {
    TypedScheme typed = input.typed();
    SyntaxTree<SchemeItem> syntax = input.syntax();
    Stream<Declaration> given = typed.scheme().declarations().stream();
    boolean dropsRanks = new PropertySections(input).isPlain();
    return switch (target) {
      case HRS ->
          given
              .filter(
                  declaration ->
                      !(declaration.symbol() instanceof Term.Nonterminal symbol)
                          || typed.findRule(symbol.name()).isPresent())
              .toList();
      case HORSAT ->
          given
              .filter(declaration -> input.format() == FileFormat.HRS)
              .filter(
                  declaration -> {
                    int item = syntax.itemOf(declaration.origin());
                    return syntax.items().get(item).content() instanceof SchemeItem.OfProperty
                        && !(dropsRanks
                            && syntax.sectionOf(item).equals(PropertySection.RANKS.mark()));
                  })
              .toList();
      case INFSAT, HOG ->
          new TreeMap<>(typed.terminals())
              .entrySet().stream()
                  .map(
                      terminal ->
                          new Declaration(
                              new Term.Terminal(terminal.getKey(), Origin.NONE),
                              terminal.getValue(),
                              Origin.NONE))
                  .toList();
    };
  }

  private static TypeWitnesses witnesses(SchemeWithTypes plain) {
    return new TypeWitnesses(new FreshNames(plain.scheme().names()));
  }
}
