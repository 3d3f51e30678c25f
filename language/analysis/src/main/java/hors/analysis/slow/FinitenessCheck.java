package hors.analysis.slow;

import static java.util.stream.Collectors.toSet;

import hors.analysis.result.Analysis;
import hors.analysis.result.AutomatonAnalysis;
import hors.analysis.result.InfsatMarks;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.Verdict;
import hors.analysis.slow.FinitenessFinding.CycleRule;
import hors.analysis.slow.FinitenessFinding.Result;
import hors.syntax.text.FileFormat;
import hors.theory.automaton.Ending;
import hors.theory.scheme.Rule;
import hors.theory.support.Budget;
import hors.verification.Decision;
import hors.verification.TimeAndMemoryLimit;
import hors.verification.finiteness.Finiteness;
import hors.verification.finiteness.FinitenessChecker;
import hors.verification.finiteness.TerminalMarks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Asks the question of finiteness of one text, and gives the answer in that text's terms. */
public final class FinitenessCheck {
  private final Analysis analysis;
  private final Set<String> terminals = new HashSet<>();

  public FinitenessCheck(Analysis analysis) {
    this.analysis = analysis;
    if (analysis instanceof SchemeAnalysis scheme) {
      terminals.addAll(scheme.typed().terminals().keySet());
    } else if (analysis instanceof AutomatonAnalysis file) {
      for (var transition : file.automaton().transitions()) {
        if (transition.ending() instanceof Ending.Emit emit) {
          terminals.add(emit.terminal());
        }
      }
    }
  }

  /** Those that can be counted. */
  public Set<String> terminals() {
    return Collections.unmodifiableSet(terminals);
  }

  /**
   * Gives an answer for any file, also one with errors.
   *
   * @param counted if empty, those that an InfSat file marks, and all of any other file
   */
  public FinitenessFinding decide(Set<String> counted, TimeAndMemoryLimit limit) {
    if (!analysis.isValid()) {
      return analysis.verdict() == Verdict.UNDECIDED
          ? undecided(Decision.Undecided.MEMORY)
          : finding(Result.INVALID, "the file has errors", false, List.of());
    }
    TerminalMarks marks = marks(counted);
    Finiteness answer = ask(marks, limit);
    String scheme = analysis instanceof SchemeAnalysis ? "the scheme" : "the automaton's scheme";
    if (answer instanceof Finiteness.Finite finite) {
      String reason =
          "proved of " + scheme + (finite.ofRewrite() ? "'s safe rewrite" : ", which is safe");
      if (!finite.hasFiniteTree()) {
        reason += "; there is no finite tree at all";
      } else if (Collections.disjoint(marks.counted(), terminals)) {
        reason += "; no terminal of the file is counted";
      }
      return finding(Result.FINITE, reason, finite.ofRewrite(), List.of());
    } else if (answer instanceof Finiteness.Infinite infinite) {
      String where = scheme + (infinite.ofRewrite() ? "'s safe rewrite" : "");
      String reason = "the count grows with each round of a cycle in " + where;
      return finding(Result.INFINITE, reason, infinite.ofRewrite(), placed(infinite.cycle()));
    } else if (answer instanceof Finiteness.Undecided undecided) {
      return undecided(undecided.shortage());
    }
    String reason =
        "no growing cycle was found, but that proves a bound only for a safe scheme; "
            + scheme
            + " is not safe, and "
            + (answer == Finiteness.Unknown.NO_REPAIR_FOUND
                ? "no repair was found"
                : "is too large to repair");
    return finding(Result.UNKNOWN, reason, false, List.of());
  }

  private TerminalMarks marks(Set<String> counted) {
    if (analysis instanceof SchemeAnalysis scheme && scheme.format() == FileFormat.INFSAT) {
      InfsatMarks written = new InfsatMarks(scheme);
      return new TerminalMarks(
          counted.isEmpty()
              ? terminals.stream().filter(written::isCounted).collect(toSet())
              : counted,
          terminals.stream().filter(written::keepsAllChildren).collect(toSet()));
    }
    return new TerminalMarks(counted.isEmpty() ? terminals : counted, Set.of());
  }

  private Finiteness ask(TerminalMarks marks, TimeAndMemoryLimit limit) {
    try {
      return (analysis instanceof AutomatonAnalysis automaton
              ? limit.within(automaton::pinnedScheme)
              : analysis.schemeOfTree())
          .map(scheme -> FinitenessChecker.decide(scheme, marks, limit))
          .orElse(new Finiteness.Undecided(Decision.Undecided.TIME));
    } catch (Budget.Exceeded e) {
      return new Finiteness.Undecided(Decision.Undecided.SIZE);
    } catch (OutOfMemoryError e) {
      return new Finiteness.Undecided(Decision.Undecided.MEMORY);
    }
  }

  private List<CycleRule> placed(List<Finiteness.Step> steps) {
    List<CycleRule> cycle = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Rule rule = steps.get(i).rule();
      String next = steps.get((i + 1) % steps.size()).rule().name();
      CycleRule step =
          new CycleRule(rule.name(), analysis.findSpan(rule.origin()), next, steps.get(i).grows());
      // A rule can use itself at several types in a row.
      if (i == 0 || !step.equals(cycle.get(cycle.size() - 1))) {
        cycle.add(step);
      }
    }
    return List.copyOf(cycle);
  }

  private static FinitenessFinding finding(
      Result result, String reason, boolean ofRewrite, List<CycleRule> cycle) {
    return new FinitenessFinding(result, reason, ofRewrite, cycle, Optional.empty());
  }

  private static FinitenessFinding undecided(Decision.Undecided shortage) {
    String reason =
        switch (shortage) {
          case TIME, TIME_AND_MEMORY -> "time ran out";
          case MEMORY -> "memory ran out";
          case SIZE -> "the scheme of this automaton is too large to build";
        };
    return new FinitenessFinding(Result.UNDECIDED, reason, false, List.of(), Optional.of(shortage));
  }
}
