package hors.convert;

import static hors.convert.result.ConversionOption.COMPACT;
import static hors.convert.result.ConversionOption.LOWEST_ORDER;
import static hors.convert.result.ConversionOption.VIA_PDA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;
import static org.mockito.Mockito.mockStatic;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.testing.TestSchemes;
import hors.convert.export.ExportTarget;
import hors.convert.result.ConversionOption;
import hors.convert.result.ConversionResult;
import hors.syntax.text.FileFormat;
import hors.theory.support.DeepStack;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.stubbing.Answer;

/** Faults planted in the text that each construction hands to the reader. */
class ReadBackGuardTest {
  /** In each input, the fault goes in the place of {@code leaf}, which is some levels down. */
  private static final String BOUND = "S -> F leaf g. F x f -> br c (f (f x)).";

  private static final String UNSAFE =
      "S -> F leaf. F x -> G (K x). K x f -> f (f x). G k -> br c (k g).";
  private static final String AUTOMATON =
      "%BEGINPDA order 1. start p z. p _ -> push1 x; emit br q p. q _ -> pop1; emit leaf. %ENDPDA";

  static Stream<Arguments> constructions() {
    Stream<Arguments> listed =
        Stream.of(
            argumentSet("PDA", Conversions.PDA, Set.of(), BOUND),
            argumentSet("CPDA", Conversions.CPDA, Set.of(), UNSAFE),
            argumentSet("compact PDA", Conversions.PDA, Set.of(COMPACT), BOUND),
            argumentSet("compact CPDA", Conversions.CPDA, Set.of(COMPACT), UNSAFE),
            argumentSet("PDA of a repair", Conversions.PDA, Set.of(), UNSAFE),
            argumentSet("sorting", Conversions.SAFE, Set.of(), BOUND),
            argumentSet("padding", Conversions.SAFE, Set.of(), UNSAFE),
            argumentSet("specialisation", Conversions.SAFE, Set.of(LOWEST_ORDER), UNSAFE),
            argumentSet("PDA of a specialisation", Conversions.COMPACT_PDA, Set.of(), UNSAFE),
            argumentSet("by way of the PDA", Conversions.SAFE, Set.of(VIA_PDA), BOUND),
            argumentSet("homogeneous types", Conversions.HOMOGENEOUS, Set.of(), UNSAFE),
            argumentSet("scheme", Conversions.SCHEME, Set.of(), AUTOMATON));
    Stream<Arguments> exports =
        Stream.of(ExportTarget.HORSAT, ExportTarget.INFSAT, ExportTarget.HOG)
            .map(
                target -> argumentSet(target.name(), Conversions.export(target), Set.of(), UNSAFE));
    return Stream.concat(listed, exports);
  }

  @ParameterizedTest
  @MethodSource("constructions")
  void plantedLoopIsCaught(Conversion conversion, Set<ConversionOption> options, String text) {
    FileFormat format = text.equals(AUTOMATON) ? FileFormat.PDA : FileFormat.HRS;
    Analysis input = Analyzer.analyze(text, format, RequireLevel.TYPED);
    assertThat(convert(conversion, options, input, (result, unused) -> result))
        .isInstanceOf(ConversionResult.Done.class);
    assertThatIllegalStateException()
        .isThrownBy(() -> convert(conversion, options, input, ReadBackGuardTest::withLoop))
        .withMessage("the result gives no node where its input has one");
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                convert(
                    conversion,
                    options,
                    input,
                    (result, unused) -> result.replace("leaf", "other")))
        .withMessage("the result has another tree");
  }

  /** The loops grow, so that no configuration comes twice. */
  private static String withLoop(String text, FileFormat format) {
    String rules = "Loop -> Grow c. Grow z -> Grow (Grow z).";
    String planted = text.replaceAll("leaf (-> 0.|: o;)", "").replace("leaf", "Loop");
    return switch (format) {
      case PDA ->
          planted
              .replace("emit Loop", "goto Loop")
              .replace("%END", "Loop _ -> push1 z; goto Loop.\n%END");
      case HRS ->
          planted.contains("%ENDG")
              ? planted.replace("%ENDG", rules + " %ENDG")
              : planted + " " + rules;
      case INFSAT -> planted.replaceFirst("End\\.", rules + " End.");
      case HOG -> planted.replaceFirst("}\\s*$", rules.replace("->", "=").replace('.', ';') + "}");
    };
  }

  /**
   * Runs a conversion while each text of its result's format is changed on its way to the reader.
   */
  private static ConversionResult convert(
      Conversion conversion,
      Set<ConversionOption> options,
      Analysis input,
      BiFunction<String, FileFormat, String> fault) {
    FileFormat last = conversion.rewrites() ? input.format() : conversion.newFile();
    boolean[] reading = {false};
    Answer<Object> damaging =
        call -> {
          if (reading[0] || call.getArgument(1) != last) {
            return call.callRealMethod();
          }
          reading[0] = true;
          Analysis damaged =
              Analyzer.analyze(fault.apply(call.getArgument(0), last), last, RequireLevel.TYPED);
          reading[0] = false;
          return damaged;
        };
    // A static mock holds for one thread, and a conversion stays on a thread with a deep stack.
    return DeepStack.call(
        () -> {
          var reader = mockStatic(Analyzer.class, damaging);
          try (reader) {
            return conversion.apply(input, options);
          }
        });
  }

  /** Each identity costs the scheme one step, and doubles the steps of CPDA(G). */
  @ParameterizedTest
  @ValueSource(ints = {6, 9, 12, 15, 18, 24})
  void slowResultIsNoFault(int count) {
    String text =
        IntStream.range(0, count)
                .mapToObj(i -> "I" + i)
                .collect(Collectors.joining(" ", "S -> a (", " c). "))
            + IntStream.range(0, count)
                .mapToObj(i -> "I" + i + " x -> x. ")
                .collect(Collectors.joining());
    assertThat(Conversions.CPDA.apply(TestSchemes.valid(text)))
        .isInstanceOf(ConversionResult.Done.class);
  }
}
