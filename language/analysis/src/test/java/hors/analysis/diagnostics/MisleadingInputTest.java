package hors.analysis.diagnostics;

import static hors.analysis.testing.OfferedFixes.analyze;
import static hors.analysis.testing.OfferedFixes.applied;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import hors.analysis.result.Analysis;
import hors.analysis.testing.OfferedFixes;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.text.Edit;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What makes a verdict mean something else, and messages that name the cause. */
class MisleadingInputTest {
  private static final String PLAIN =
      """
      %BEGING
      S -> br stop (open (read (close S))).
      %ENDG
      %BEGINA
      idle br -> idle idle. idle stop -> . idle open -> busy.
      busy read -> busy. busy close -> idle.
      %ENDA
      """;
  private static final String ALTERNATING =
      """
      S -> br stop (open S).
      %BEGINATA
      idle br -> (1,idle) /\\ (2,idle). idle stop -> true. idle open -> (1,busy).
      busy br -> (2,idle). busy stop -> false.
      %ENDATA
      """;

  static Stream<Arguments> doubts() {
    return Stream.of(
        arguments(
            PLAIN.replace("busy", "top"),
            "ignored-state",
            "TRecS does read them",
            PLAIN.replace("busy", "top2")),
        arguments(
            ALTERNATING.replace("busy stop", "busy stpo"),
            "unused-transition",
            "is it `stop`",
            ALTERNATING),
        arguments(
            ALTERNATING.replace("true", "tt"),
            "nonportable-constant",
            "HorSat2 reads it as false",
            ALTERNATING),
        arguments(
            PLAIN.replace("open -> busy", "open -> bsuy"),
            "undefined-state",
            "is it `busy`",
            PLAIN),
        arguments(
            PLAIN
                .replace("open -> busy", "open -> working")
                .replace("read -> busy", "read -> working"),
            "undefined-state",
            "is it `busy`",
            PLAIN),
        arguments(
            PLAIN.replace("busy read", "bsuy read"), "unreachable-state", "is it `busy`", PLAIN),
        arguments(PLAIN.replace("idle br", "idel br"), "suspicious-name", "is it `idle`", PLAIN),
        arguments(
            PLAIN.replace("(close S))).", "(release S))). Release k -> close k."),
            "suspicious-name",
            "`Release` is never called",
            PLAIN.replace("(close S))).", "(Release S))). Release k -> close k.")));
  }

  @ParameterizedTest
  @MethodSource("doubts")
  void aSlipIsADoubtWithAFixAndOnlyAnInfoInACheck(
      String text, String code, String words, String mended) {
    Analysis analysis = analyze(text);
    assertThat(analysis.diagnostics())
        .allMatch(each -> each.severity().compareTo(Severity.WARNING) > 0);
    assertThat(analysis.properties().get(0).doubts())
        .singleElement()
        .satisfies(
            doubt -> {
              assertThat(doubt.code().id()).isEqualTo(code);
              assertThat(doubt.severity()).isEqualTo(Severity.WARNING);
              assertThat(doubt.message()).contains(words);
            });
    assertThat(OfferedFixes.of(analysis))
        .map(fix -> Edit.applyAll(text, fix.edits()))
        .contains(mended);
    assertThat(analyze(mended).properties().get(0).doubts()).isEmpty();
  }

  @Test
  void aNumberPastTheLastBranchIsADoubtOfEveryProperty() {
    String text = "S -> F 2. F x -> _case 2 x fail fail. %BEGINSPEC G !fail. F fail. %ENDSPEC";
    assertThat(analyze(text).properties())
        .hasSize(2)
        .allSatisfy(
            each ->
                assertThat(each.doubts())
                    .map(Diagnostic::code)
                    .containsExactly(Code.MISSING_BRANCH));
    assertThat(analyze(text.replace("F 2", "br (F 1) (_case 3 2 a a a)")).diagnostics()).isEmpty();
  }

  @Test
  void whatIsUsualOnPurposeIsNoDoubt() {
    for (String text :
        List.of(
            "S -> a (fail S). %BEGINA q0 a -> q0. q0 fail -> q1. %ENDA",
            "S -> a S. %BEGINA q00 a -> qR00. qR00 a -> q02. q02 a -> qR02. %ENDA",
            "S -> a (a S). %BEGINA q a -> top. top a -> top. %ENDA",
            "S -> a1 S. %BEGINA q a1 -> q. q a2 -> q. spare a1 -> q. %ENDA")) {
      assertThat(analyze(text).properties().get(0).doubts()).as(text).isEmpty();
    }
  }

  static Stream<Arguments> mistakes() {
    String call = "S -> F a (g b) c. F x y z -> br x (br y z).";
    return Stream.of(
        arguments(
            PLAIN.replace("stop -> .", "stop -> true."),
            "belongs in `%BEGINATA`; here write `-> .`",
            PLAIN),
        arguments(ALTERNATING.replace("/\\", "and"), "write `/\\`", ALTERNATING),
        arguments(ALTERNATING.replace("/\\ ", ""), "write `/\\ (2,idle)`", ALTERNATING),
        arguments(
            PLAIN.replace("%BEGINA\n", "%BEGINA\n# the protocol\n"),
            "comments are `// …`",
            PLAIN.replace("%BEGINA\n", "%BEGINA\n// the protocol\n")),
        arguments(
            "# Note: it is short.\n" + PLAIN,
            "comments are `// …`",
            "// Note: it is short.\n" + PLAIN),
        arguments("S -> br a\n% or (b\n  b.", "comments are `// …`", "S -> br a\n// or (b\n  b."),
        arguments(
            "-- One. It's two.\n" + call, "comments are `// …`", "// One. It's two.\n" + call),
        arguments(call.replace("F a (g b) c", "F(a, g(b), c)"), "write `F a (g b) c`", call),
        arguments(call.replace("F x y z", "F(x, y, z)"), "write `F x y z`", call),
        arguments(call.replace("(br y z)", "br(y, z, z)"), "write `(br y z z)`", null),
        arguments(call.replace("F x y", "F (x : o) y"), "declaration", call),
        arguments(call.replace("F x y", "F x:o y"), "declaration", call),
        arguments("S -> (_fun (f : o -> o) -> f a) g.", "declaration", "S -> (_fun f -> f a) g."),
        arguments(
            "S -> F(a, g b). F x y -> br x y.",
            "write `F a (g b)`",
            "S -> F a (g b). F x y -> br x y."),
        arguments("S -> br (a, S).", "write `br a S`", "S -> br a S."),
        arguments("S -> g\0a.", "NUL character (U+0000)", "S -> g a."),
        arguments(PLAIN.replace("%ENDG", "%ENDG /* see specs/*.hrs */"), "comments nest", null),
        arguments(
            PLAIN.replace("idle idle", "(1,idle) /\\ (2,idle)"),
            "a formula belongs in `%BEGINATA`",
            null),
        arguments("S -> a. %BEGINA %ENDA", "this section is empty", null),
        arguments("S -> a. %BEGINSPEC %ENDSPEC", "this section is empty", null));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMessageNamesTheCause(String text, String words, String mended) {
    assertThat(analyze(text).diagnostics())
        .filteredOn(each -> each.severity() != Severity.HINT)
        .map(Diagnostic::message)
        .singleElement(STRING)
        .contains(words);
    if (mended != null) {
      assertThat(applied(text, "")).isEqualTo(mended);
    }
  }
}
