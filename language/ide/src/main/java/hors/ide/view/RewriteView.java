package hors.ide.view;

import hors.analysis.result.SchemeAnalysis;
import hors.ide.EditorFile;
import hors.pictures.Label;
import hors.pictures.LabelText;
import hors.pictures.derivation.Derivation;
import hors.pictures.derivation.DerivationLatex;
import hors.pictures.derivation.DerivationPicture;
import hors.pictures.format.Svg;
import hors.syntax.text.Span;
import hors.theory.reduction.SententialForm;
import hors.theory.reduction.Subterm;
import hors.theory.scheme.Term;
import hors.theory.support.Budget;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rewriting of the start symbol. A derivation is the redex that each step takes, by its index
 * in written order, and is replayed for each request, so it means something after an edit too.
 */
public final class RewriteView {
  public static final Set<String> MOVES = Set.of("forward", "terminal");

  private static final int LONGEST = 1_000;
  private static final int STEPS_TO_TERMINAL = 200;

  /**
   * The derivation that was reached.
   *
   * @param next the redex of the last term that a move takes, if there is one
   * @param range the rule or the term that rewrites it
   */
  public record Reached(
      List<Integer> redexes, @Nullable Integer next, @Nullable Span range, String latex) {}

  private final SchemeAnalysis scheme;
  private final Derivation derivation;

  private RewriteView(SchemeAnalysis scheme) {
    this.scheme = scheme;
    derivation = new Derivation(scheme);
  }

  /** Takes as many of the steps as can be taken, and then one of the {@link #MOVES} or none. */
  public static View of(
      EditorFile file, List<Integer> redexes, @Nullable String move, boolean tikz) {
    if (!(file.analysis() instanceof SchemeAnalysis scheme)) {
      return View.none("Only a scheme is rewritten. An automaton has the stepper.");
    }
    RewriteView view = new RewriteView(scheme);
    String message = view.derive(redexes, move).orElse(null);
    return View.of(
            DerivationPicture.of(view.derivation),
            tikz,
            (box, token) -> {
              boolean offered = box.label().shape() == Label.Shape.SQUARE;
              return new View.Item(
                  box,
                  offered ? Integer.toString(token.redex().orElseThrow()) : Svg.id(box),
                  offered ? "redex" : "node",
                  View.range(file, token.origin()),
                  null);
            })
        .withDerivation(view.reached())
        .withMessage(message);
  }

  /** Returns why the derivation goes no further, if that needs saying. */
  private Optional<String> derive(List<Integer> redexes, @Nullable String move) {
    boolean inVain;
    try {
      replay(redexes);
      inVain = move != null && !advance(move.equals("terminal") ? STEPS_TO_TERMINAL : 1);
    } catch (Budget.Exceeded e) {
      return Optional.of(
          "The next term would have over "
              + LabelText.count(SententialForm.LARGEST, "subterm")
              + ". The tree view and the stepper go further.");
    }
    if (derivation.last().outermostRedex().isEmpty()) {
      return Optional.of("Nothing is left to rewrite: this term gives the whole tree.");
    }
    if (derivation.length() == LONGEST) {
      return Optional.of(
          "This view goes no further than " + LabelText.count(LONGEST, "step") + ".");
    }
    return inVain && "terminal".equals(move)
        ? Optional.of("No terminal within " + LabelText.count(STEPS_TO_TERMINAL, "step") + ".")
        : Optional.empty();
  }

  private void replay(List<Integer> redexes) {
    for (int index : redexes) {
      List<Subterm> choices = derivation.last().redexes();
      if (index < 0 || index >= choices.size() || derivation.length() == LONGEST) {
        return;
      }
      derivation.rewrite(choices.get(index));
    }
  }

  /** Rewrites outermost redexes until the tree gains a node, and says whether it did. */
  private boolean advance(int steps) {
    int nodes = derivation.last().treeNodes();
    int end = Math.min(LONGEST, derivation.length() + steps);
    while (derivation.length() < end && derivation.last().treeNodes() == nodes) {
      Optional<Subterm> redex = derivation.last().outermostRedex();
      if (redex.isEmpty()) {
        break;
      }
      derivation.rewrite(redex.get());
    }
    return derivation.last().treeNodes() > nodes;
  }

  private Reached reached() {
    Optional<Subterm> next = derivation.last().outermostRedex();
    return new Reached(
        derivation.redexes(),
        next.map(redex -> redex.redex().orElseThrow()).orElse(null),
        next.flatMap(this::source).orElse(null),
        DerivationLatex.of(derivation));
  }

  private Optional<Span> source(Subterm redex) {
    if (redex.head() instanceof Term.Nonterminal name) {
      int item = scheme.syntax().itemOf(scheme.typed().rule(name.name()).origin());
      return Optional.of(scheme.syntax().itemSpan(item));
    }
    return scheme.findSpan(redex.head().origin());
  }
}
