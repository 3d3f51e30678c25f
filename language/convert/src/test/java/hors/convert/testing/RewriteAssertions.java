package hors.convert.testing;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.Verdict;
import hors.analysis.testing.TestSchemes;
import hors.convert.Conversions;
import hors.convert.result.ConversionResult;
import hors.syntax.parser.Token;
import hors.syntax.text.Edit;
import hors.syntax.text.Span;
import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import java.util.List;
import java.util.Set;

/** What every rewrite must do, checked on its text alone. */
public final class RewriteAssertions {
  /** A rewrite read back, with the number of nodes on which it was compared with its input. */
  public record Checked(SchemeAnalysis output, int nodes) {}

  private RewriteAssertions() {}

  public static Checked assertSound(SchemeAnalysis input, ConversionResult conversion) {
    Checked checked = assertKeepsTreeAndText(input, conversion);
    assertThat(checked.output.verdict()).as(checked.output.text()).isEqualTo(Verdict.SAFE);
    return checked;
  }

  /** Rewrites a scheme with homogeneous types, and checks the result. */
  public static Checked assertBecomesHomogeneous(SchemeAnalysis input) {
    Checked checked = assertKeepsTreeAndText(input, Conversions.HOMOGENEOUS.apply(input));
    TypedScheme output = checked.output.typed();
    assertThat(output.rules())
        .as(input.text())
        .allMatch(rule -> output.typeOf(rule).isHomogeneous());
    assertThat(output.order()).as(input.text()).isLessThanOrEqualTo(input.typed().order());
    assertThat(names(checked.output)).containsAll(names(input));
    if (input.safety().incrementallyBound()) {
      assertThat(checked.output.safety().incrementallyBound()).as(input.text()).isTrue();
    }
    assertThat(checked.output.text().equals(input.text())).isEqualTo(input.safety().homogeneous());
    return checked;
  }

  private static Checked assertKeepsTreeAndText(SchemeAnalysis input, ConversionResult conversion) {
    assertThat(conversion).as(input.text()).isInstanceOf(ConversionResult.Done.class);
    ConversionResult.Done done = (ConversionResult.Done) conversion;
    String about = input.text() + "\nrewritten as\n" + done.text();
    assertThat(Edit.applyAll(input.text(), done.edits())).isEqualTo(done.text());
    SchemeAnalysis output = TestSchemes.analyze(done.text(), input.format());
    assertThat(output.order()).hasValue(done.order());
    for (Token token : input.syntax().tokens(new Span(0, input.text().length()))) {
      if (token.kind() == Token.Kind.COMMENT) {
        assertThat(done.text()).contains(token.text());
      }
    }
    int properties = input.text().lastIndexOf("%ENDG");
    if (properties >= 0) {
      assertThat(done.text()).endsWith(input.text().substring(properties));
    }
    List<String> kept = names(output).stream().filter(Set.copyOf(names(input))::contains).toList();
    assertThat(names(input)).containsSubsequence(kept);
    // A live rule stays, gives way to copies that are named after it, or is commented out.
    for (Rule rule : input.typed().rules()) {
      if (input.typed().isLive(rule) && output.typed().findRule(rule.name()).isEmpty()) {
        boolean copied =
            names(output).stream().anyMatch(name -> name.startsWith(rule.name() + "_"));
        assertThat(
                copied
                    || done.notes().stream()
                        .anyMatch(note -> note.startsWith("rules that nothing calls")))
            .as(about)
            .isTrue();
      }
    }
    return new Checked(output, TestSchemes.assertSameTree(input, output, about));
  }

  private static List<String> names(SchemeAnalysis analysis) {
    return analysis.typed().rules().stream().map(Rule::name).toList();
  }
}
