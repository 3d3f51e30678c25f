package hors.convert.export;

import static java.util.Objects.requireNonNull;

import hors.analysis.result.InfsatMarks;
import hors.analysis.result.SchemeAnalysis;
import hors.syntax.hrs.PropertySection;
import hors.syntax.infsat.InfsatDialect;
import hors.syntax.parser.Identifiers;
import hors.syntax.parser.Token;
import hors.syntax.text.FileFormat;
import hors.syntax.text.HyphenatedId;
import hors.theory.scheme.FreshNames;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.scheme.Terms;
import hors.theory.scheme.Variable;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Renames what a target cannot spell or would read differently, and notes each new name. */
final class ExportRenaming {
  /** The kinds of name, in the order of their notes. */
  private enum Kind {
    TERMINALS,
    NON_TERMINALS,
    PARAMETERS,
    STATES
  }

  /** HOG unfolds the tree from this name, whichever rule comes first. */
  private static final String HOG_START = "S";

  private final ExportTarget target;
  private final String start;
  private final InfsatMarks marks;

  /** InfSat lets a function's parameter hide another, so its own files may go on doing that. */
  private final boolean keepsHiding;

  private final Set<String> keywords;
  private final Map<String, Type> terminals;
  private final Set<String> nonterminals = new HashSet<>();

  /** Every name in the input or given out, and every keyword. */
  private final Set<String> taken;

  private final FreshNames supply;
  private final Map<Kind, Map<String, String>> renamed = new EnumMap<>(Kind.class);
  private final Map<Kind, Set<String>> reported = new EnumMap<>(Kind.class);

  ExportRenaming(ExportTarget target, Scheme scheme, SchemeAnalysis input) {
    this.target = target;
    terminals = input.typed().terminals();
    keywords = TargetNames.keywords(target);
    scheme.rules().forEach(rule -> nonterminals.add(rule.name()));
    start = scheme.rules().get(0).name();
    marks = new InfsatMarks(input);
    keepsHiding = target == ExportTarget.INFSAT && input.format() == FileFormat.INFSAT;
    taken = new HashSet<>(scheme.names());
    taken.addAll(terminals.keySet());
    taken.addAll(keywords);
    // No new name may be one that means something to the target.
    if (target == ExportTarget.INFSAT) {
      taken.addAll(InfsatDialect.BUILT_IN.keySet());
    } else if (target == ExportTarget.HORSAT) {
      taken.add(PropertySection.TOP);
    } else if (target == ExportTarget.HOG) {
      taken.add(HOG_START);
      nonterminals.add(HOG_START);
    }
    new PropertySections(input)
        .tokens().stream()
            .filter(token -> token.kind() != Token.Kind.BAD)
            .forEach(token -> taken.add(Identifiers.unquote(token.text())));
    supply = new FreshNames(taken);
    // At once, so that no variable of an early rule takes one of their new names.
    new TreeSet<>(terminals.keySet()).forEach(this::terminal);
    scheme.rules().forEach(rule -> nonterminal(rule.name()));
  }

  /** Names for the new variables of one rule. */
  FreshNames spareNames() {
    return new FreshNames(taken);
  }

  String terminal(String name) {
    boolean fits =
        fits(name, false)
            && !(target == ExportTarget.HOG && nonterminals.contains(name))
            && !(isBuiltIn(name) && !isPlainBuiltIn(name));
    return fits ? name : rename(Kind.TERMINALS, name);
  }

  String nonterminal(String name) {
    if (target == ExportTarget.HOG && name.equals(start) != name.equals(HOG_START)) {
      if (!name.equals(start)) {
        return rename(Kind.NON_TERMINALS, name);
      }
      report(Kind.NON_TERMINALS, name, HOG_START);
      return HOG_START;
    }
    return fits(name, true) ? name : rename(Kind.NON_TERMINALS, name);
  }

  String state(String name) {
    return fits(name, false) ? name : rename(Kind.STATES, name);
  }

  /** Whether InfSat knows this terminal of the result without being told. */
  boolean isBuiltIn(String name) {
    return target == ExportTarget.INFSAT && InfsatDialect.BUILT_IN.containsKey(name);
  }

  private boolean isPlainBuiltIn(String name) {
    int arity = requireNonNull(terminals.get(name)).arguments().size();
    return marks.areBuiltIn(name) && arity == requireNonNull(InfsatDialect.BUILT_IN.get(name));
  }

  private boolean fits(String name, boolean nonterminal) {
    return TargetNames.spells(target, name, nonterminal) && !keywords.contains(name);
  }

  private String rename(Kind kind, String name) {
    return renamed
        .computeIfAbsent(kind, key -> new HashMap<>())
        .computeIfAbsent(
            name,
            key -> {
              String fresh = supply.fresh(TargetNames.nearest(name, kind == Kind.NON_TERMINALS));
              taken.add(fresh);
              report(kind, name, fresh);
              return fresh;
            });
  }

  private void report(Kind kind, String old, String fresh) {
    reported
        .computeIfAbsent(kind, key -> new LinkedHashSet<>())
        .add("`" + old + "` to `" + fresh + "`");
  }

  /** The rule under the new names, with no application in head position: InfSat fails on those. */
  Rule rule(Rule rule) {
    Term.Fun whole = new Scope().abstraction(rule.parameters(), rule.body());
    return new Rule(nonterminal(rule.name()), whole.parameters(), whole.body(), rule.origin());
  }

  /** One sentence for each kind of name that has been renamed so far. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    reported.forEach(
        (kind, pairs) ->
            notes.add(
                "renamed %s for %s: %s"
                    .formatted(
                        HyphenatedId.of(kind.name()), target.reader(), String.join(", ", pairs))));
    return notes;
  }

  /** The variables of one rule. InfSat and HOG let none of them hide a terminal or a rule. */
  private final class Scope {
    private final Map<Variable, Variable> variables = new HashMap<>();
    private final Set<String> visible = new HashSet<>();
    private final FreshNames spare = spareNames();

    Term.Fun abstraction(List<Variable> parameters, Term body) {
      List<Variable> bound = parameters.stream().map(this::bind).toList();
      Term inner = term(body);
      bound.forEach(variable -> visible.remove(variable.name()));
      return new Term.Fun(bound, inner, Origin.NONE);
    }

    private Variable bind(Variable variable) {
      String old = variable.name();
      boolean hides =
          (target == ExportTarget.INFSAT || target == ExportTarget.HOG)
              && (terminals.containsKey(old) || nonterminals.contains(old) || isBuiltIn(old));
      String name = fits(old, false) && !hides ? old : rename(Kind.PARAMETERS, old);
      if (!visible.add(name) && !keepsHiding) {
        name = spare.fresh(name);
        visible.add(name);
        if (!variable.origin().equals(Origin.NONE)) {
          report(Kind.PARAMETERS, old, name);
        }
      }
      Variable result = new Variable(name, variable.origin());
      variables.put(variable, result);
      return result;
    }

    private Term term(Term term) {
      if (term instanceof Term.Parameter use) {
        return new Term.Parameter(requireNonNull(variables.get(use.variable())), Origin.NONE);
      }
      if (term instanceof Term.Terminal label) {
        return new Term.Terminal(terminal(label.name()), Origin.NONE);
      }
      if (term instanceof Term.Nonterminal mention) {
        return new Term.Nonterminal(nonterminal(mention.name()), Origin.NONE);
      }
      if (term instanceof Term.Fun fun) {
        return abstraction(fun.parameters(), fun.body());
      }
      List<Term> spine = Terms.spine(term);
      spine.replaceAll(this::term);
      return Term.apply(spine.get(0), spine.subList(1, spine.size()));
    }
  }
}
