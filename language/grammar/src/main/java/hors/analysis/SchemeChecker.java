package hors.analysis;

import hors.analysis.diagnostics.SafetyDiagnostics;
import hors.analysis.diagnostics.TypeErrorMessages;
import hors.analysis.result.RequireComment;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.Dialect;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Span;
import hors.theory.inference.Inference;
import hors.theory.inference.TypeError;
import hors.theory.safety.Safety;
import hors.theory.scheme.CallGraph;
import hors.theory.scheme.Declaration;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Puts the items of a file together as a scheme, and collects the diagnostics of every stage. */
public final class SchemeChecker {
  private final Dialect dialect;
  private final SyntaxTree<SchemeItem> syntax;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private final List<Declaration> declarations = new ArrayList<>();

  /** Unreadable text may hold the start rule, or the only call of a rule. */
  private boolean startIsKnown = true;

  private boolean callsAreKnown = true;

  public SchemeChecker(Dialect dialect, SyntaxTree<SchemeItem> syntax) {
    this.dialect = dialect;
    this.syntax = syntax;
  }

  public SchemeAnalysis check(RequireLevel setting) {
    gather();
    Inference inference = Inference.of(new Scheme(List.copyOf(rules), List.copyOf(declarations)));
    TypedScheme typed = inference.typed();
    checkDuplicates(typed.calls());
    if (syntax.endsInComment()) {
      callsAreKnown = false;
    } else {
      checkUndefined(typed.calls());
      diagnostics.addAll(dialect.checkSections(syntax));
    }
    if (rules.isEmpty() && diagnostics.isEmpty()) {
      String example = "`S " + dialect.spelling().arrow() + " a" + dialect.spelling().stop() + "`";
      String message = "a scheme needs at least one rule, such as " + example;
      diagnostics.add(Diagnostic.error(Code.SYNTAX, new Span(0, 0), message));
    }
    TypeErrorMessages types = new TypeErrorMessages(syntax, typed);
    for (TypeError error : inference.errors()) {
      if (startIsKnown || !concernsStart(error)) {
        diagnostics.add(types.describe(error));
      }
    }
    RequireLevel require = RequireComment.read(syntax, diagnostics::add).orElse(setting);
    Safety safety = Safety.of(typed);
    SafetyDiagnostics violations = new SafetyDiagnostics(syntax, typed, require);
    safety.inhomogeneous().forEach(rule -> diagnostics.add(violations.notHomogeneous(rule)));
    safety.unsafeOperands().forEach(operand -> diagnostics.add(violations.notBound(operand)));
    if (callsAreKnown) {
      safety.dead().forEach(rule -> diagnostics.add(violations.dead(rule)));
    }
    return new SchemeAnalysis(dialect, syntax, typed, safety, require, diagnostics);
  }

  private void gather() {
    declarations.addAll(dialect.builtIns(syntax));
    Map<String, Integer> arities = new HashMap<>();
    Set<String> broken = new HashSet<>();
    for (int i = 0; i < syntax.items().size(); i++) {
      SchemeItem entry = syntax.items().get(i).content();
      String name = null;
      if (entry instanceof SchemeItem.OfRule of) {
        rules.add(of.rule());
        name = of.rule().name();
        if (of.rule().body() instanceof Term.Broken) {
          broken.add(name);
        }
      } else if (entry instanceof SchemeItem.OfDeclaration of) {
        declarations.add(of.declaration());
      } else if (entry instanceof SchemeItem.OfProperty of && of.arity() >= 0) {
        // A section repeats each arity for every state.
        if (!Objects.equals(arities.put(of.terminal().name(), of.arity()), of.arity())) {
          Type type = Type.ofArity(of.arity());
          declarations.add(new Declaration(of.terminal(), type, of.terminal().origin()));
        }
      } else if (entry instanceof SchemeItem.Unreadable unreadable && unreadable.mayBeRule()) {
        startIsKnown &= !rules.isEmpty();
        callsAreKnown = false;
      }
      Optional<Diagnostic> fault = syntax.fault(i);
      if (fault.isPresent()) {
        diagnostics.add(fault.get().inRule(name));
      }
    }
    if (!broken.isEmpty()) {
      dropFragments(broken);
    }
  }

  /** A stray full stop leaves a piece such as {@code F x.}, which is no second rule for F. */
  private void dropFragments(Set<String> broken) {
    Set<String> defined = new HashSet<>();
    for (Rule rule : rules) {
      if (broken.contains(rule.name()) && !(rule.body() instanceof Term.Broken)) {
        defined.add(rule.name());
      }
    }
    List<Rule> kept = new ArrayList<>();
    for (Rule rule : rules) {
      if (!(rule.body() instanceof Term.Broken) || defined.add(rule.name())) {
        kept.add(rule);
      } else {
        startIsKnown &= !kept.isEmpty();
        callsAreKnown = false;
      }
    }
    rules.clear();
    rules.addAll(kept);
  }

  private boolean concernsStart(TypeError error) {
    return error.role() == TypeError.Role.START
        || (!rules.isEmpty() && error.expectedBecause().equals(rules.get(0).origin()));
  }

  private void checkDuplicates(CallGraph calls) {
    for (int i = 0; i < rules.size(); i++) {
      Rule rule = rules.get(i);
      int first = calls.indexOf(rule.name());
      if (first != i) {
        String message = "`" + rule.name() + "` has a rule already; a non-terminal has exactly one";
        RelatedPlace other =
            new RelatedPlace(syntax.spanOf(rules.get(first).origin()), "its first rule");
        diagnostics.add(
            Diagnostic.error(Code.DUPLICATE_RULE, syntax.spanOf(rule.origin()), message)
                .inRule(rule.name())
                .relatedTo(List.of(other)));
      }
    }
  }

  /** One missing rule is one fault: it is marked at its first use, with the others as related. */
  private void checkUndefined(CallGraph calls) {
    Map<String, List<CallGraph.Use>> uses = new LinkedHashMap<>();
    for (CallGraph.Use use : calls.undefined()) {
      // A rule with a syntax error has its diagnostic, and the name may be part of the slip.
      if (!(use.rule().body() instanceof Term.Broken)) {
        uses.computeIfAbsent(use.nonterminal().name(), name -> new ArrayList<>()).add(use);
      }
    }
    uses.forEach(
        (name, all) -> {
          List<RelatedPlace> others =
              all.stream()
                  .skip(1)
                  .limit(20)
                  .map(
                      use ->
                          new RelatedPlace(
                              syntax.spanOf(use.nonterminal().origin()), "also used here"))
                  .toList();
          diagnostics.add(
              undefined(all.get(0).nonterminal())
                  .inRule(all.get(0).rule().name())
                  .relatedTo(others));
        });
    for (Declaration declaration : declarations) {
      if (declaration.symbol() instanceof Term.Nonterminal symbol
          && !dialect.isExplicit()
          && calls.indexOf(symbol.name()) < 0
          && !uses.containsKey(symbol.name())) {
        diagnostics.add(undefined(symbol));
      }
    }
  }

  private Diagnostic undefined(Term.Nonterminal symbol) {
    String message = "the non-terminal `" + symbol.name() + "` has no rule";
    return Diagnostic.error(Code.UNDEFINED_NONTERMINAL, syntax.spanOf(symbol.origin()), message);
  }
}
