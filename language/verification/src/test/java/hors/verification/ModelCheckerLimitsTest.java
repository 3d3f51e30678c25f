package hors.verification;

import static hors.theory.testing.SchemeBuilder.apply;
import static hors.theory.testing.SchemeBuilder.fun;
import static hors.theory.testing.SchemeBuilder.rule;
import static hors.theory.testing.SchemeBuilder.select;
import static hors.verification.Problems.automaton;
import static hors.verification.Problems.counter;
import static hors.verification.Problems.counting;
import static hors.verification.Problems.doubling;
import static org.assertj.core.api.Assertions.assertThat;

import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.DeepStack;
import hors.verification.counterexample.Counterexample;
import hors.verification.counterexample.CounterexampleSearch;
import hors.verification.instance.Engine;
import hors.verification.instance.Instance;
import hors.verification.saturation.Saturation;
import hors.verification.tables.TableEvaluation;
import hors.verification.work.WorkMeter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Large problems, and those that cannot be decided. */
class ModelCheckerLimitsTest {
  private static final Duration AMPLE = Duration.ofMinutes(2);
  private static final TreeAutomaton NO_FAILURE = automaton("q c");

  @Test
  void aChainOfAHundredThousandRulesIsDecided() {
    assertThat(Problems.decide(doubling(100_000), counting(3, 1), AMPLE))
        .isEqualTo(new Decision.Satisfied());
  }

  @Test
  void tenTimesTheRulesTakeAboutTenTimesTheWork() {
    for (Engine engine : List.of(Saturation.EXACT, TableEvaluation.ENGINE)) {
      assertThat(work(engine, doubling(5000))).isLessThan(12 * work(engine, doubling(500)));
    }
    // Here each function reaches all later rules, so the sets of 0CFA are quadratic.
    assertThat(work(Saturation.EXACT, selfApplication(5000)))
        .isLessThan(12 * work(Saturation.EXACT, selfApplication(500)));
  }

  @Test
  void theDeepestTermsDoNotOverflowTheStack() {
    TypedScheme scheme =
        DeepStack.call(
            () -> {
              Object term = "c";
              for (int i = 0; i < 3333; i++) {
                term = apply("a", apply("Id", apply(fun("x", "x"), term)));
              }
              return Problems.build(List.of(rule("S", term), rule("Id x", "x")));
            });
    Decision decision = Problems.decide(scheme, counting(2, 0), AMPLE);
    assertThat(((Decision.Violated) decision).counterexample().nodes()).hasSize(3334);
  }

  @Test
  void theCounterexampleDoesNotDependOnTheThreads() {
    // Either branch is a counterexample, and takes so long that several engines start.
    TypedScheme scheme =
        Problems.build(
            List.of(
                rule(
                    "S",
                    "br",
                    apply("a", apply("a", Problems.countFromZero(12))),
                    apply("a", Problems.countFromZero(12))),
                Problems.counting(12)));
    TreeAutomaton property = automaton("q br q q", "q a q");
    Decision first = Problems.decide(scheme, property, AMPLE);
    assertThat(((Decision.Violated) first).counterexample().nodes()).hasSizeGreaterThan(2);
    assertThat(Problems.decideInBackground(scheme, property, AMPLE)).isEqualTo(first);
  }

  @Test
  void theRejectionThatTookLeastWorkWinsEvenIfItComesLast() {
    RaceEntry.Answer costly =
        new RaceEntry.Rejected(() -> new Counterexample.Cut(List.of(), Optional.empty()));
    RaceEntry.Answer cheap =
        new RaceEntry.Rejected(() -> new Counterexample.Finite(List.of(), Optional.empty()));
    CompletableFuture<Void> costlyHasEnded = new CompletableFuture<>();
    RaceEntry first =
        new RaceEntry(
            0,
            meter -> {
              meter.spend(100_000);
              costlyHasEnded.complete(null);
              return Optional.of(costly);
            });
    RaceEntry second =
        new RaceEntry(
            10,
            meter -> {
              costlyHasEnded.join();
              meter.spend(10_000);
              return Optional.of(cheap);
            });
    // With one core, the second entry cannot start before the first has ended.
    TimeAndMemoryLimit oneCore = TimeAndMemoryLimit.inBackground(AMPLE, () -> {});
    assertThat(new EngineRace(List.of(first, second), 0, oneCore).run()).containsSame(cheap);
  }

  @Test
  void aCaseThatTakesEachOfItsBranchesInTurnNeedsLinearWork() {
    assertThat(work(TableEvaluation.ENGINE, wideCase(20_000)))
        .isLessThan(20 * work(TableEvaluation.ENGINE, wideCase(2_000)));
    assertThat(Problems.decide(wideCase(5_000), counting(3, 1), AMPLE))
        .isEqualTo(new Decision.Satisfied());
    Decision violated = Problems.decide(wideCase(5_000), counting(3, 0), AMPLE);
    assertThat(((Decision.Violated) violated).counterexample().nodes()).hasSize(5_000);
  }

  /** A word of {@code width - 1} a's and a c. */
  private static TypedScheme wideCase(int width) {
    Object[] branches =
        IntStream.rangeClosed(1, width)
            .mapToObj(i -> i < width ? apply("a", apply("F", i)) : "c")
            .toArray();
    return Problems.build(List.of(rule("S", "F", 0), rule("F n", select("n", branches))));
  }

  @Test
  void plainUnfoldingWinsWhereTheEnginesWouldRememberEveryCall() {
    TypedScheme scheme =
        Problems.build(
            List.of(rule("S", "br", Problems.countFromZero(16), "c"), Problems.counting(16)));
    WorkMeter meter = new WorkMeter(spent -> {});
    Instance instance = Problems.instance(scheme, automaton("q br q q", "q c"), meter);
    List<RaceEntry> entries =
        new Engines(instance, () -> new CounterexampleSearch(instance, Set.of(), spent -> {}))
            .entries(meter);
    // The other entries run out of memory at once.
    List<RaceEntry> starved = new ArrayList<>(entries);
    starved.replaceAll(entry -> entry.equals(entries.get(entries.size() - 1)) ? entry : greedy());
    RaceEntry.Answer answer =
        new EngineRace(starved, 0, TimeAndMemoryLimit.of(AMPLE)).run().orElseThrow();
    assertThat(((RaceEntry.Rejected) answer).counterexample().get().nodes())
        .map(Counterexample.Node::label)
        .containsExactly("br", "fail");
  }

  @Test
  void timeThatRunsOutAfterAnEngineLackedMemorySaysSo() {
    RaceEntry endless =
        new RaceEntry(
            1,
            meter -> {
              while (true) {
                meter.spend(1000);
              }
            });
    EngineRace race =
        new EngineRace(
            List.of(greedy(), endless), 0, TimeAndMemoryLimit.of(Duration.ofMillis(300)));
    assertThat(race.run()).isEmpty();
    assertThat(race.shortage()).isEqualTo(Decision.Undecided.TIME_AND_MEMORY);
  }

  private static RaceEntry greedy() {
    return new RaceEntry(
        0,
        meter -> {
          meter.retain(Runtime.getRuntime().maxMemory());
          meter.spend(1_000_000);
          throw new AssertionError("the race lets an engine hold the whole heap");
        });
  }

  @Test
  void aRuleWithAHundredThousandParametersGetsItsCounterexample() {
    List<String> names = IntStream.range(0, 100_000).mapToObj(i -> "x" + i).toList();
    TypedScheme scheme =
        Problems.build(
            List.of(
                rule("S", Stream.concat(Stream.of("F"), names.stream().map(name -> "c")).toArray()),
                rule(
                    "F " + String.join(" ", names),
                    Stream.concat(Stream.of("G"), names.stream()).toArray()),
                rule("G " + String.join(" ", names), "a", "x99999")));
    Decision decision = Problems.decide(scheme, automaton("q a q"), AMPLE);
    assertThat(((Decision.Violated) decision).counterexample().nodes()).hasSize(2);
  }

  @Test
  void timeRunsOut() {
    Duration brief = Duration.ofMillis(200);
    assertThat(Problems.decide(counter(60), NO_FAILURE, brief))
        .isEqualTo(Problems.decideInBackground(counter(60), NO_FAILURE, brief))
        .isEqualTo(Decision.Undecided.TIME);
  }

  @Test
  void anInterruptStopsAllThreads() throws Exception {
    for (boolean inBackground : new boolean[] {false, true}) {
      ThreadGroup group = new ThreadGroup("checker");
      CompletableFuture<Decision> outcome = new CompletableFuture<>();
      Thread caller = new Thread(group, () -> decideTheImpossible(inBackground, outcome));
      caller.start();
      // The caller waits for a thread with a deep stack, which starts the second engine's.
      while (threadsOf(group).size() < 3) {
        assertThat(outcome).isNotDone();
        Thread.sleep(5);
      }
      caller.interrupt();
      for (Thread thread : threadsOf(group)) {
        thread.join(60_000);
        assertThat(thread.isAlive()).isFalse();
      }
      assertThat(outcome).isCancelled();
    }
  }

  @Test
  void aFullHeapIsUndecidedAndHurtsNoOtherWork() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx64m",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                InSmallHeap.class.getName())
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(output.lines()).containsExactly("MEMORY", "MEMORY", "Satisfied[]");
    assertThat(process.waitFor()).isZero();
  }

  /** A process that would end at the first {@link OutOfMemoryError}. */
  static final class InSmallHeap {
    private InSmallHeap() {}

    public static void main(String[] arguments) {
      TypedScheme large = manyCalls(15_000, 60);
      TreeAutomaton property = automaton("q f q q", "q c");
      System.out.println(Problems.decide(large, property, AMPLE));
      System.out.println(Problems.decideInBackground(large, property, AMPLE));
      System.out.println(Problems.decide(doubling(100), counting(3, 1), AMPLE));
    }
  }

  private static void decideTheImpossible(
      boolean inBackground, CompletableFuture<Decision> outcome) {
    try {
      outcome.complete(
          inBackground
              ? Problems.decideInBackground(counter(60), NO_FAILURE, AMPLE)
              : Problems.decide(counter(60), NO_FAILURE, AMPLE));
    } catch (CancellationException e) {
      outcome.cancel(false);
    }
  }

  private static List<Thread> threadsOf(ThreadGroup group) {
    Thread[] threads = new Thread[16];
    int count = group.enumerate(threads);
    return Stream.of(threads).limit(count).toList();
  }

  private static TypedScheme selfApplication(int levels) {
    List<Rule> rules = new ArrayList<>(List.of(rule("S", "F0", "a", "c")));
    for (int i = 0; i < levels; i++) {
      String next = "F" + (i + 1);
      rules.add(rule("F" + i + " f x", next, apply(next, "f"), apply("f", "x")));
    }
    rules.add(rule("F" + levels + " f x", "f", apply("f", "x")));
    return Problems.build(rules);
  }

  /** Hands each of some numbers down a chain of rules, and every engine remembers each call. */
  private static TypedScheme manyCalls(int length, int numbers) {
    Object calls = "c";
    Object[] branches = new Object[numbers + 1];
    for (int i = 0; i < numbers; i++) {
      calls = apply("f", apply("F0", i), calls);
      branches[i] = "c";
    }
    branches[numbers] = "fail";
    List<Rule> rules = new ArrayList<>(List.of(rule("S", calls)));
    for (int i = 0; i < length; i++) {
      rules.add(rule("F" + i + " n", "F" + (i + 1), "n"));
    }
    rules.add(rule("F" + length + " n", select("n", branches)));
    return Problems.build(rules);
  }

  private static long work(Engine engine, TypedScheme scheme) {
    WorkMeter meter = new WorkMeter(spent -> {});
    engine.refute(Problems.instance(scheme, counting(3, 1), meter), meter);
    return meter.work();
  }
}
