package hors.convert;

import static hors.convert.result.ConversionOption.COMPACT;
import static hors.convert.result.ConversionOption.KEEP_ORDER;
import static hors.convert.result.ConversionOption.KEEP_PROPERTY;
import static hors.convert.result.ConversionOption.LOWEST_ORDER;
import static hors.convert.result.ConversionOption.VIA_PDA;

import hors.analysis.result.Analysis;
import hors.analysis.result.AutomatonAnalysis;
import hors.analysis.result.SchemeAnalysis;
import hors.convert.Conversion.Input;
import hors.convert.automaton.AutomatonConversions;
import hors.convert.automaton.ConversionRecord;
import hors.convert.automaton.SourceMap;
import hors.convert.export.Export;
import hors.convert.export.ExportTarget;
import hors.convert.result.ConversionOption;
import hors.convert.result.ConversionResult;
import hors.convert.rewrite.HomogeneousRewrite;
import hors.convert.rewrite.SafeRewrite;
import hors.syntax.diagnostic.Code;
import hors.syntax.text.FileFormat;
import hors.theory.support.Budget;
import hors.theory.support.DeepStack;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The conversions. The server, the command line, the plugin and the API all read this list. */
public final class Conversions {
  private static final Set<Code> VIOLATIONS =
      Set.of(Code.NOT_INCREMENTALLY_BOUND, Code.NOT_HOMOGENEOUS);

  private static final Set<ConversionOption> MOST_READABLE = Set.of(COMPACT, LOWEST_ORDER);

  public static final Conversion PDA =
      new Conversion(
          "pda",
          "Convert to PDA",
          "Convert a scheme to a pushdown automaton with the same tree.",
          Input.REPAIRABLE_SCHEME,
          FileFormat.PDA,
          List.of(KEEP_ORDER, LOWEST_ORDER, COMPACT, KEEP_PROPERTY),
          VIOLATIONS,
          (input, options) -> AutomatonConversions.toPda((SchemeAnalysis) input, options));

  /** {@link #PDA} with the options that give the most readable result. */
  public static final Conversion COMPACT_PDA =
      PDA.withOptions("compact-pda", "Convert to a compact PDA", MOST_READABLE);

  public static final Conversion SAFE =
      new Conversion(
          "safe",
          "Rewrite as a safe scheme",
          "Rewrite a scheme as a safe scheme with the same tree.",
          Input.REPAIRABLE_SCHEME,
          null,
          List.of(KEEP_ORDER, LOWEST_ORDER, VIA_PDA),
          VIOLATIONS,
          (input, options) ->
              options.contains(VIA_PDA)
                  ? AutomatonConversions.toSafeViaPda((SchemeAnalysis) input, options)
                  : SafeRewrite.of((SchemeAnalysis) input, options));

  public static final Conversion HOMOGENEOUS =
      new Conversion(
          "homogeneous",
          "Make the types homogeneous",
          "Rewrite any scheme with homogeneous types, at no higher order.",
          Input.SCHEME,
          null,
          List.of(),
          Set.of(Code.NOT_HOMOGENEOUS),
          (input, options) -> HomogeneousRewrite.of((SchemeAnalysis) input));

  public static final Conversion CPDA =
      new Conversion(
          "cpda",
          "Convert to CPDA",
          "Convert any scheme to a collapsible pushdown automaton.",
          Input.SCHEME,
          FileFormat.PDA,
          List.of(COMPACT, KEEP_PROPERTY),
          Set.of(Code.NOT_INCREMENTALLY_BOUND),
          (input, options) -> AutomatonConversions.toCpda((SchemeAnalysis) input, options));

  public static final Conversion SCHEME =
      new Conversion(
          "scheme",
          "Convert to scheme",
          "Convert an automaton to a scheme; a safe one for a PDA.",
          Input.AUTOMATON,
          FileFormat.HRS,
          List.of(),
          Set.of(),
          (input, options) -> AutomatonConversions.toScheme((AutomatonAnalysis) input));

  /** What the front ends that take options offer. */
  public static final List<Conversion> ALL = List.of(PDA, SAFE, HOMOGENEOUS, CPDA, SCHEME);

  /** What an editor offers, in this order. It has no options, so a variant is an entry there. */
  public static final List<Conversion> ACTIONS =
      Stream.concat(ALL.stream(), Stream.of(COMPACT_PDA)).toList();

  private Conversions() {}

  public static Optional<Conversion> withId(String id) {
    return find(id, ALL);
  }

  public static Optional<Conversion> actionWithId(String id) {
    return find(id, ACTIONS);
  }

  private static Optional<Conversion> find(String id, List<Conversion> list) {
    return list.stream().filter(conversion -> conversion.id().equals(id)).findFirst();
  }

  /** The export of a scheme for another tool. */
  public static Conversion export(ExportTarget target) {
    return new Conversion(
        target.name().toLowerCase(Locale.ROOT),
        "Export",
        "Write a scheme in the format of another tool.",
        Input.SCHEME,
        target.format(),
        List.of(),
        Set.of(),
        (input, options) -> Export.to(target, (SchemeAnalysis) input));
  }

  /** The way back from a recorded automaton, if this is the valid scheme that it was made from. */
  public static Optional<SourceMap> sourceMap(ConversionRecord made, Analysis source) {
    if (!(source instanceof SchemeAnalysis scheme)
        || !scheme.isValid()
        || !made.isMadeFrom(scheme)) {
      return Optional.empty();
    }
    Set<ConversionOption> options =
        made.conversion().equals(COMPACT_PDA.id()) ? MOST_READABLE : made.options();
    try {
      return DeepStack.call(
          () -> SourceMap.of(scheme, made.conversion().equals(CPDA.id()), options));
    } catch (Budget.Exceeded e) {
      return Optional.empty();
    }
  }

  /** The conversion to try after a refusal, if there is one. */
  public static Optional<Conversion> insteadOf(ConversionResult.Refused refusal) {
    return switch (refusal.cause()) {
      case BLOCKING_CYCLE, ORDER_RISES -> Optional.of(CPDA);
      case PDA_ROUTE_TOO_LARGE -> Optional.of(SAFE);
      case IS_AUTOMATON -> Optional.of(SCHEME);
      case INVALID_FILE, IS_SCHEME, TOO_LARGE, OUT_OF_MEMORY -> Optional.empty();
    };
  }
}
