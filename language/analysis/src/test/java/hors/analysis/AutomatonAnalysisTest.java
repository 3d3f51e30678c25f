package hors.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.result.Analysis;
import hors.analysis.result.AutomatonAnalysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.Verdict;
import hors.analysis.testing.AnnotatedSnippets;
import hors.syntax.pda.AutomatonPrinter;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Span;
import hors.theory.automaton.Configuration;
import hors.theory.automaton.HigherOrderStack;
import hors.theory.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AutomatonAnalysisTest {
  private static final String WORDS_AS_NAMES =
      """
      %BEGINCPDA /* a /* nested */ comment */
      order 2.
      start start order.
      start order → push2; push1 link link 2; emit emit order 'a b' Ü.
      order link -> collapse; goto goto.
      goto _ -> push1 '_'; pop1^1; emit collapse.
      'a b' push1 -> goto start.
      Ü '_' -> emit pop1.
      %ENDCPDA
      """;

  private static AutomatonAnalysis check(String text) {
    return (AutomatonAnalysis) AnnotatedSnippets.assertDiagnostics(FileFormat.PDA, text);
  }

  /** Lines of a PDA of order 2 that starts in {@code q}. */
  private static AutomatonAnalysis checkLines(String lines) {
    return check("%BEGINPDA order 2. start q z.\n" + lines.indent(3) + "%ENDPDA");
  }

  @Test
  void noWordIsReserved() {
    AutomatonAnalysis analysis = check(WORDS_AS_NAMES);
    assertThat(analysis.verdict()).isEqualTo(Verdict.AUTOMATON);
    assertThat(analysis.automaton().transitions())
        .map(AutomatonPrinter::transition)
        .containsExactly(
            "start order -> push2; push1 link link 2; emit emit order 'a b' Ü.",
            "order link -> collapse; goto goto.",
            "goto _ -> push1 '_'; pop1; emit collapse.",
            "'a b' push1 -> goto start.",
            "Ü '_' -> emit pop1.");
  }

  @Test
  void operationOrLinkAboveTheOrder() {
    check(
        """
        %BEGINCPDA order 2. start q z.
        q z -> push3; pop3^2; push2; goto q.
        //     ^^^^^ order-exceeded: `push3` needs order 3, but the automaton has order 2
        //            ^^^^^^ order-exceeded
        q x -> push1 x link 3; push1 x link 2; goto q.
        //     ^^^^^^^^^^^^^^ order-exceeded
        %ENDCPDA
        """);
  }

  @Test
  void linkOrCollapseInAPda() {
    checkLines(
        """
        q z -> push1 x link 3; collapse; goto q.
        //     ^^^^^^^^^^^^^^ not-collapsible: a PDA has no links
        //                     ^^^^^^^^ not-collapsible: %BEGINCPDA
        """);
  }

  @Test
  void twoTransitionsForOneStateAndSymbol() {
    AutomatonAnalysis analysis =
        checkLines(
            """
               q z -> goto q.
               q _ -> goto q.
               q '_' -> goto q.
               q 'z' -> emit a.
            // ^^^^^ duplicate-transition
               q _ -> emit a.
            // ^^^ duplicate-transition
            """);
    assertThat(analysis.diagnostics().get(0).related())
        .map(related -> related.span().in(analysis.text()))
        .containsExactly("q z");
  }

  @Test
  void terminalWithTwoArities() {
    checkLines(
        """
        q z -> emit a q.
        q x -> push1 a; emit a q q.
        //                   ^ arity-mismatch: `a` has 2 children here, but 1 child
        """);
  }

  @Test
  void idleStatesAreOnlyWarnings() {
    AutomatonAnalysis analysis =
        checkLines(
            """
               q z -> emit f lost lost.
            //               ^^^^ undefined-state
               far z -> goto further.
            // ^^^ unreachable-state
               far x -> goto q.
               further _ -> goto far.
            // ^^^^^^^ unreachable-state
            """);
    Tree.Node root = (Tree.Node) analysis.tree().orElseThrow().unfold(10);
    assertThat(root.children().get(0).unfold(10)).isEqualTo(Tree.Missing.BOTTOM);
  }

  @Test
  void misspeltStartIsOneFault() {
    check(
        """
        %BEGINPDA order 1. start p z. q z -> emit a. %ENDPDA
        //                       ^ undefined-state
        """);
  }

  @Test
  void syntaxErrorStaysInItsLine() {
    checkLines(
        """
        q a -> pop1 goto q.
        //          ^^^^ syntax: expected `;`
        q b -> pop1.
        //         ^ syntax: `goto` or `emit`
        q c -> jump; goto q.
        //     ^^^^ syntax: `jump` is no operation
        q d -> pop0; goto q.
        //     ^^^^ syntax
        q e -> push1; goto q.
        //          ^ syntax: the symbol to push
        q f -> push2^2; goto q.
        //     ^^^^^^^ syntax: only a pop
        q g -> pop1^0; goto q.
        //          ^ syntax: at least 1
        q h -> pop99999999999; goto q.
        //     ^^^^^^^^^^^^^^ limit
        q -> goto q.
        //^^ syntax: a stack symbol or `_`
        q i -> goto q q.
        //            ^ syntax: a full stop
        q j -> push3; goto q.
        //     ^^^^^ order-exceeded
        """);
  }

  @Test
  void missingFullStopsLoseNothing() {
    AutomatonAnalysis analysis =
        check(
            """
            %BEGINPDA
            order 1
            //    ^ syntax: a full stop is missing
            start q z
            //      ^ syntax
            q z -> emit f q start
            //              ^^^^^ syntax
            start z -> emit c
            //              ^ syntax
            %ENDPDA
            """);
    assertThat(analysis.automaton().transitions()).hasSize(2);
  }

  @Test
  void marksAndSettings() {
    check("   %BEGINPDA q z -> emit a. start q z. %ENDPDA\n// ^^^^^^^^^ syntax: has no order");
    check("   %BEGINPDA order 0. q z -> emit a. %ENDPDA\n// ^^^^^^^^^ syntax: has no start");
    check("   %BEGINPDA order 0. start q z. q z -> emit a.\n// ^^^^^^^^^ syntax: never closed");
    check("   order 0. start q z. q z -> emit a.\n// ^^^^^^^^ syntax: starts with `%BEGINPDA`");
    check(
        """
        %BEGINPDA order 0. order 1. start q z. q z -> emit a. %ENDCPDA
        //                 ^^^^^^^^ syntax: given twice
        //                                                    ^^^^^^^^ syntax: expected `%ENDPDA`
        """);
    check(
        """
        %BEGINPDA order 0. start q z. q z -> emit a. %ENDPDA q x -> emit a.
        //                                                   ^^^^^^^^^^^^^^ syntax: stands after
        """);
    assertThat(Analyzer.analyze("", FileFormat.PDA, RequireLevel.DEFAULT).isValid()).isFalse();
  }

  @Test
  void brokenLineStillTellsItsNames() {
    AutomatonAnalysis analysis =
        checkLines("q z -> push1 x; pop; emit f q r.\n//              ^^^ syntax\n");
    assertThat(analysis.syntax().items().get(3).content().mentions())
        .map(m -> m.kind() + " " + analysis.syntax().spanOf(m.place()).in(analysis.text()))
        .containsExactly("STATE q", "SYMBOL z", "SYMBOL x", "TERMINAL f", "STATE q", "STATE r");
  }

  @Test
  void eachStepLeadsBackToItsTransition() {
    AutomatonAnalysis analysis =
        checkLines(
            """
            q z -> push1 x; push2; goto p.
            p _ -> pop1; emit f r r.
            r z -> pop2^2; goto q.
            """);
    List<String> run = new ArrayList<>();
    List<Configuration> next = List.of(Configuration.initial(analysis.automaton()));
    while (!next.isEmpty()) {
      Configuration now = next.get(next.size() - 1);
      Span line = analysis.findSpan(now.transition().orElseThrow().origin()).orElseThrow();
      run.add(
          "["
              + elements(now.stack(), 2)
              + (now.isStuck() ? "] stuck at " : "] ")
              + line.in(analysis.text()));
      next = now.successors();
    }
    assertThat(run)
        .containsExactly(
            "[[z]] q z -> push1 x; push2; goto p.",
            "[[z, x], [z, x]] p _ -> pop1; emit f r r.",
            "[[z, x], [z]] stuck at r z -> pop2^2; goto q.");
  }

  private static String elements(HigherOrderStack<String> stack, int order) {
    String top = order == 1 ? stack.top() : "[" + elements(stack, order - 1) + "]";
    HigherOrderStack<String> rest = stack.pop(order, 1);
    return rest == null ? top : elements(rest, order) + ", " + top;
  }

  @Test
  void editedTextIsAnalysedAsIfAfresh() {
    Random random = new Random(1);
    List<String> pieces =
        List.of("", ".", ";", " ", "->", "/*", "'", "%", "_", "start ", "\n", "2");
    Analysis previous = check(WORDS_AS_NAMES);
    for (int i = 0; i < 1500; i++) {
      String old = i % 6 == 0 ? WORDS_AS_NAMES : previous.text();
      int at = random.nextInt(old.length());
      String text =
          old.substring(0, at)
              + pieces.get(random.nextInt(pieces.size()))
              + old.substring(Math.min(old.length(), at + random.nextInt(6)));
      previous = Analyzer.analyze(text, FileFormat.PDA, RequireLevel.DEFAULT, previous);
      assertThat(previous.diagnostics())
          .as(text)
          .isEqualTo(Analyzer.analyze(text, FileFormat.PDA, RequireLevel.DEFAULT).diagnostics());
    }
  }
}
