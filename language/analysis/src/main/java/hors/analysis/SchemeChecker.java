package hors.analysis;

import static java.util.Objects.requireNonNull;

import hors.analysis.diagnostics.DeadRule;
import hors.analysis.diagnostics.DuplicateRule;
import hors.analysis.diagnostics.InfiniteType;
import hors.analysis.diagnostics.InvalidSyntax;
import hors.analysis.diagnostics.LimitExceeded;
import hors.analysis.diagnostics.LookalikeName;
import hors.analysis.diagnostics.MissingBranch;
import hors.analysis.diagnostics.NotHomogeneous;
import hors.analysis.diagnostics.NotIncrementallyBound;
import hors.analysis.diagnostics.SuspiciousName;
import hors.analysis.diagnostics.SwappedArguments;
import hors.analysis.diagnostics.TreeAlphabet;
import hors.analysis.diagnostics.TypeErrorPlaces;
import hors.analysis.diagnostics.TypeMismatch;
import hors.analysis.diagnostics.UndefinedNonterminal;
import hors.analysis.index.SchemeIndex;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireComment;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.WrittenProperty;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.hrs.PropertySection;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.pasted.PastedNotation;
import hors.syntax.scheme.Dialect;
import hors.syntax.scheme.SchemeItem;
import hors.theory.inference.IncrementalInference;
import hors.theory.inference.TypeError;
import hors.theory.safety.Safety;
import hors.theory.scheme.Declaration;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Puts the items of a file together as a scheme, and collects the diagnostics of every stage. */
public final class SchemeChecker {
  private final Dialect dialect;
  private final SyntaxTree<SchemeItem> syntax;
  private final @Nullable SchemeAnalysis earlier;
  private final List<Diagnostic> errors = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private final List<Declaration> declarations = new ArrayList<>();

  /**
   * Transitions such as {@code q stop -> true.}, which must not pass for a declaration of arity 1.
   */
  private final List<SchemeItem.OfProperty> constantTargets = new ArrayList<>();

  /** Unreadable text may hold the start rule, or the only call of a rule. */
  private boolean startIsKnown = true;

  private boolean callsAreKnown = true;

  public SchemeChecker(Dialect dialect, String text, @Nullable Analysis previous) {
    this.dialect = dialect;
    earlier = previous instanceof SchemeAnalysis scheme ? scheme : null;
    var base = earlier != null ? earlier.syntax() : SyntaxTree.empty(dialect);
    syntax = dialect.settle(base.update(text));
  }

  SchemeAnalysis check(RequireLevel setting) {
    gather();
    Scheme scheme = new Scheme(List.copyOf(rules), List.copyOf(declarations));
    IncrementalInference inference =
        earlier == null ? IncrementalInference.of(scheme) : earlier.inference().update(scheme);
    TypedScheme typed = inference.result().typed();
    errors.addAll(DuplicateRule.find(syntax, typed));
    errors.addAll(LimitExceeded.arities(syntax, typed));
    checkConstants(typed);
    if (syntax.endsInComment()) {
      callsAreKnown = false;
    } else {
      errors.addAll(UndefinedNonterminal.find(syntax, typed, dialect));
      errors.addAll(dialect.checkSections(syntax));
    }
    if (rules.isEmpty() && errors.isEmpty()) {
      errors.add(InvalidSyntax.noRules(dialect.spelling()));
    }
    TypeErrorPlaces places = new TypeErrorPlaces(syntax, typed);
    SwappedArguments swaps = new SwappedArguments(syntax, inference.result());
    for (TypeError error : inference.result().errors()) {
      if (startIsKnown || !concernsStart(error)) {
        boolean infinite = error.cause() == TypeError.Cause.INFINITE;
        errors.add(
            swaps.explain(
                error, infinite ? InfiniteType.of(places, error) : TypeMismatch.of(places, error)));
      }
    }
    RequireLevel require = RequireComment.read(syntax, errors::add).orElse(setting);
    Safety safety =
        earlier == null ? Safety.of(typed) : earlier.safety().update(typed, inference::isUnchanged);
    List<Diagnostic> remarks = NotHomogeneous.find(syntax, inference, safety, require, earlier);
    safety
        .unsafeOperands()
        .forEach(operand -> remarks.add(NotIncrementallyBound.of(syntax, typed, require, operand)));
    if (callsAreKnown) {
      remarks.addAll(DeadRule.find(syntax, typed, safety.dead()));
    }
    Function<List<Diagnostic>, SchemeAnalysis> withOnlyErrors =
        found ->
            new SchemeAnalysis(
                dialect, syntax, inference, safety, require, List.of(), found, List.of());
    Optional<Diagnostic> otherFormat =
        errors.isEmpty() ? Optional.empty() : dialect.otherFormat(syntax);
    if (otherFormat.isPresent()) {
      return withOnlyErrors.apply(List.of(otherFormat.get()));
    }
    List<Diagnostic> doubts =
        new ArrayList<>(checkNames(typed, () -> withOnlyErrors.apply(errors)));
    List<WrittenProperty> properties = List.of();
    if (PropertySection.firstItem(syntax) < syntax.items().size()) {
      if (errors.isEmpty()) {
        doubts.addAll(MissingBranch.find(syntax, typed));
      }
      properties =
          new PropertyChecker(syntax, TreeAlphabet.of(typed), remarks, errors.isEmpty(), doubts)
              .check();
    }
    remarks.addAll(doubts);
    return new SchemeAnalysis(
        dialect, syntax, inference, safety, require, properties, errors, remarks);
  }

  private List<Diagnostic> checkNames(TypedScheme typed, Supplier<SchemeAnalysis> soFar) {
    List<Diagnostic> lookalikes = LookalikeName.find(syntax, () -> new SchemeIndex(soFar.get()));
    return errors.isEmpty() && lookalikes.isEmpty()
        ? SuspiciousName.find(syntax, typed)
        : UndefinedNonterminal.absorb(lookalikes, errors);
  }

  private void checkConstants(TypedScheme typed) {
    for (SchemeItem.OfProperty line : constantTargets) {
      Type type = typed.terminals().get(line.terminal().name());
      if (type != null && type.arguments().size() != 1) {
        errors.add(InvalidSyntax.constantAsTarget(syntax, line, type.arguments().size()));
      }
    }
  }

  private void gather() {
    declarations.addAll(dialect.builtIns(syntax));
    Map<String, Integer> arities = new HashMap<>();
    Set<String> broken = new HashSet<>();
    PastedNotation pasted = new PastedNotation(syntax);
    Set<Origin> cut = new HashSet<>();
    Set<String> states = new HashSet<>();
    for (int i = PropertySection.firstItem(syntax); i < syntax.items().size(); i++) {
      if (SchemeItem.at(syntax, i) instanceof SchemeItem.OfProperty line
          && line.transition() != null) {
        states.add(line.transition().source().name());
      }
    }
    for (int i = 0; i < syntax.items().size(); i++) {
      SchemeItem entry = syntax.items().get(i).content();
      String name = null;
      if (entry instanceof SchemeItem.OfRule of) {
        rules.add(of.rule());
        name = of.rule().name();
        if (of.rule().body() instanceof Term.Broken) {
          broken.add(name);
        } else if (pasted.isPart(i)) {
          cut.add(of.rule().origin());
        }
      } else if (entry instanceof SchemeItem.OfDeclaration of) {
        declarations.add(of.declaration());
      } else if (entry instanceof SchemeItem.OfProperty of
          && InvalidSyntax.endsInConstant(of)
          && !states.contains(requireNonNull(of.transition()).targets().get(0).name())) {
        constantTargets.add(of);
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
      Optional<Diagnostic> error = pasted.error(i);
      if (error.isPresent() && !PropertyChecker.keepsItsError(syntax, i)) {
        errors.add(error.get().inRule(name));
      }
    }
    if (!broken.isEmpty()) {
      dropFragments(broken);
    }
    if (!cut.isEmpty()) {
      rules.replaceAll(rule -> cut.contains(rule.origin()) ? asBroken(rule) : rule);
    }
  }

  /** A rule that ends at the full stop of {@code λx.} must not decide any type. */
  private static Rule asBroken(Rule rule) {
    Term body = new Term.Broken(List.of(rule.body()), rule.body().origin());
    return new Rule(rule.name(), rule.parameters(), body, rule.origin());
  }

  /**
   * A stray full stop leaves a fragment such as {@code F x.}, which must not count as a second
   * rule.
   */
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
}
