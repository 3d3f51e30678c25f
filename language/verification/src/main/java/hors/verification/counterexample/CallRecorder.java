package hors.verification.counterexample;

import hors.theory.scheme.Origin;
import hors.theory.scheme.Term;
import hors.theory.tree.Evaluator;
import hors.verification.work.WorkMeter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Notes the calls on the way to one node, and counts the steps as work. */
final class CallRecorder implements Evaluator.Observer {
  private final WorkMeter meter;
  private final List<Term.Nonterminal> first = new ArrayList<>();
  private final Deque<Term.Nonterminal> last = new ArrayDeque<>();
  private long omitted;
  private Origin use = Origin.NONE;

  CallRecorder(WorkMeter meter) {
    this.meter = meter;
  }

  @Override
  public void made(Evaluator.Closure closure) {
    meter.spend(1);
  }

  @Override
  public void stepped() {
    meter.spend(1);
  }

  @Override
  public void entered(Evaluator.Closure closure, Term from) {
    boolean isPassed = from instanceof Term.Parameter && closure.term() instanceof Term.Terminal;
    use = isPassed ? from.origin() : Origin.NONE;
  }

  @Override
  public void called(Term.Nonterminal rule) {
    (first.size() < Counterexample.Calls.AT_EACH_END ? first : last).add(rule);
    if (last.size() > Counterexample.Calls.AT_EACH_END) {
      last.remove();
      omitted++;
    }
  }

  Counterexample.Calls calls() {
    List<Term.Nonterminal> kept = new ArrayList<>(first);
    kept.addAll(last);
    return new Counterexample.Calls(kept, omitted, use);
  }
}
