package hors.analysis.diagnostics;

import static java.util.Objects.requireNonNull;

import hors.analysis.result.Analysis;
import hors.analysis.result.FormulaText;
import hors.analysis.result.PlacedCounterexample;
import hors.analysis.result.PlacedCounterexample.Node;
import hors.analysis.result.SchemeAnalysis;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.Span;
import hors.theory.property.Acceptance;
import hors.theory.property.Formula;
import hors.verification.Decision;
import hors.verification.counterexample.Counterexample;
import hors.verification.temporal.StateMeaning;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Says in one sentence how a counterexample breaks its property, and picks the place to mark. */
final class ViolationWording {
  /** The sentence, and the node that it is about if there is one. */
  record Sentence(String text, Optional<Span> place) {}

  private final Decision.Violated decision;
  private final Counterexample found;
  private final PlacedCounterexample placed;
  private final List<Integer> route;
  private final Analysis file;
  private final boolean namesLines;

  ViolationWording(
      Decision.Violated decision, PlacedCounterexample placed, Analysis file, boolean namesLines) {
    this.decision = decision;
    this.placed = placed;
    this.file = file;
    this.namesLines = namesLines;
    found = decision.counterexample();
    route = placed.route();
  }

  Sentence ofAutomaton(Acceptance acceptance) {
    if (found instanceof Counterexample.Loop loop) {
      String highest =
          placed.nodes().subList(loop.loopsTo(), route.size()).stream()
              .flatMap(node -> node.states().stream())
              .max(Comparator.comparingInt(acceptance::priority))
              .orElseThrow();
      return new Sentence(
          "%s, and the highest priority on the way is odd: %d, in state `%s`"
              .formatted(end(), acceptance.priority(highest), highest),
          Optional.of(placed.nodes().get(loop.loopsTo()).place()));
    } else if (found instanceof Counterexample.Infinite) {
      return new Sentence(
          end() + ", and the highest priority that recurs on it is odd", lastPlace());
    }
    Counterexample.Rejection rejection = found.rejection().orElse(null);
    if (rejection == null) {
      return new Sentence(
          "the automaton rejects the tree, at a place that is too far down to find", lastPlace());
    }
    String what =
        endsWithoutNode()
            ? "` rejects a place where no node ever appears, since its priority is odd"
            : (rejection.line().isPresent() ? "` rejects `" : "` has no transition for `")
                + rejection.label()
                + "`";
    return new Sentence("state `" + rejection.state() + what, lastPlace());
  }

  Sentence ofFormula(Formula whole) {
    if (route.isEmpty() || found instanceof Counterexample.Cut) {
      String at = found.rejection().map(end -> " at `" + end.label() + "`,").orElse("");
      return new Sentence(
          "it fails" + at + " too far down the tree to show the whole path", lastPlace());
    }
    Counterexample.Node last = found.nodes().get(route.get(route.size() - 1));
    boolean isFinite = found instanceof Counterexample.Finite;
    if (isFinite && !last.failedSearches().isEmpty()) {
      Formula promise =
          ((StateMeaning.OnSomePath)
                  requireNonNull(decision.meanings().get(last.failedSearches().get(0))))
              .promise();
      return new Sentence(
          quoted(promise) + " fails at " + named(last()) + ", whichever path goes on from there",
          lastPlace());
    }
    Formula owed =
        decision.owedAt(last).stream()
            .max(
                Comparator.<Formula, Boolean>comparing(each -> awaited(each).isPresent())
                    .thenComparingInt(this::owedSince))
            .orElse(Formula.Constant.FALSE);
    int since = owedSince(owed);
    Optional<Node> cause =
        since == 0 ? Optional.empty() : Optional.of(placed.nodes().get(route.get(since - 1)));
    Optional<Formula> awaited = awaited(owed);
    if (awaited.isPresent()) {
      String never =
          cause
              .map(node -> named(node) + " is never followed by " + quoted(awaited.get()))
              .orElse(
                  quoted(awaited.get())
                      + (awaited.get().operands().isEmpty() ? " never comes" : " never holds"));
      return new Sentence(never + ": " + end(), cause.map(Node::place).or(this::lastPlace));
    }
    String origin = cause.map(node -> ", which is owed since " + named(node)).orElse("");
    return new Sentence(
        isFinite
            ? named(last())
                + " breaks "
                + (owed.equals(whole)
                        || whole.equals(new Formula.Unary(Formula.Prefix.EVERY_PATH, owed))
                    ? "it"
                    : quoted(owed))
                + origin
            : quoted(owed) + origin + (origin.isEmpty() ? "" : ",") + " fails: " + end(),
        lastPlace());
  }

  /** What an owed formula waits for, if the path shows that it never comes. */
  private Optional<Formula> awaited(Formula owed) {
    if (owed instanceof Formula.Unary unary && unary.operator() == Formula.Prefix.EVERY_PATH) {
      return awaited(unary.operand());
    } else if (owed instanceof Formula.Unary unary
        && unary.operator() == Formula.Prefix.EVENTUALLY) {
      return Optional.of(unary.operand());
    }
    return owed instanceof Formula.Binary binary
            && binary.operator() == Formula.Infix.UNTIL
            && found instanceof Counterexample.Loop
        ? Optional.of(binary.right())
        : Optional.empty();
  }

  /** The first step of the route from which a formula is owed without a break. */
  private int owedSince(Formula owed) {
    int since = route.size() - 1;
    while (since > 0 && decision.owedAt(found.nodes().get(route.get(since - 1))).contains(owed)) {
      since--;
    }
    return since;
  }

  /** How the path goes on, or ends. */
  private String end() {
    if (found instanceof Counterexample.Loop loop) {
      Node first = placed.nodes().get(loop.loopsTo());
      return (namesLines ? "from line " + line(first) : "from " + named(first) + " on,")
          + " the path repeats for ever";
    } else if (found instanceof Counterexample.Infinite infinite) {
      List<String> rules =
          file instanceof SchemeAnalysis
              ? infinite.rules().stream().map(rule -> "`" + rule + "`").toList()
              : List.of();
      return (placed.isPath() ? "the path" : "a path")
          + " goes on for ever"
          + (rules.isEmpty() ? "" : " through " + PlacedCounterexample.listed(rules, ", "));
    }
    return "the run " + (endsWithoutNode() ? "gets to " : "ends in ") + named(last());
  }

  private boolean endsWithoutNode() {
    return !route.isEmpty() && found.nodes().get(route.get(route.size() - 1)).isMissing();
  }

  private Node last() {
    return placed.nodes().get(route.get(route.size() - 1));
  }

  /** The end of a cut counterexample is not among its nodes. */
  private Optional<Span> lastPlace() {
    Optional<Span> beyond =
        found.rejection().flatMap(rejection -> file.findSpan(rejection.origin()));
    return route.isEmpty() || (!last().rejected() && beyond.isPresent())
        ? beyond
        : Optional.of(last().place());
  }

  private String named(Node node) {
    String rule = node.rewriting().rule();
    String at =
        namesLines ? " at line " + line(node) : rule.isEmpty() ? "" : " in rule `" + rule + "`";
    return node.equals(last()) && endsWithoutNode()
        ? "a place" + at + " where no node ever appears"
        : "`" + node.label() + "`" + at;
  }

  private int line(Node node) {
    return file.lines().line(node.place().start()) + 1;
  }

  private static String quoted(Formula formula) {
    String text = FormulaText.of(formula);
    return Diagnostic.quote(text, new Span(0, text.length()));
  }
}
