package hors.tests.benchmark;

import static hors.tests.benchmark.Benchmark.header;
import static hors.tests.benchmark.Benchmark.median;
import static hors.tests.benchmark.Benchmark.millis;
import static hors.tests.benchmark.Benchmark.number;
import static hors.tests.benchmark.Benchmark.row;

import com.google.gson.JsonParser;
import hors.tests.server.ServerProcess;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;

/** Times the editor while a hard problem is being verified, and the verdict on an ordinary one. */
final class VerificationBenchmark {
  private static final String PROBLEM = "untitled:problem";
  private static final List<String> REQUESTS = List.of("Keystroke", "Hover", "Completion");

  /** Rounds with and without verification take turns, so that a drift affects both alike. */
  private static final int ROUNDS = 4;

  /** Longer than the pause after which the server starts to verify. */
  private static final long PAUSE_MILLIS = 220;

  /** A verdict outlives a change of layout, so each edit adds or removes a rule. */
  private static final String TYPED = "Idle -> Idle.\n";

  private final ServerProcess server;
  private int endOfRules;
  private int middleOfRules;
  private boolean isTyped;

  private VerificationBenchmark(ServerProcess server) {
    this.server = server;
  }

  static void run(Path hard, Path ordinary) throws Exception {
    try (ServerProcess server = start()) {
      new VerificationBenchmark(server).whileVerifying(Files.readString(hard));
    }
    verdicts(List.of(ordinary));
  }

  static void verdicts(List<Path> files) throws Exception {
    header(
        "From the last key to the last verdict", "At the first edit", "The median of the next 20");
    for (Path file : files) {
      try (ServerProcess server = start()) {
        new VerificationBenchmark(server).verdict(file);
      }
    }
  }

  private static ServerProcess start() {
    return new ServerProcess(ServerProcess.command())
        .initialize("{capabilities: {}, initializationOptions: {statusNotifications: true}}");
  }

  private void whileVerifying(String text) throws Exception {
    open(text);
    header("Typing in", "Request", "Not verifying", "Verifying", "Ratio");
    var typist = new EditorBenchmark.Typist(server, "untitled:other", Family.MAIN.text(1_000));
    compare(
        "another file, of 1,000 rules",
        40,
        () -> List.of(typist.keystroke(), typist.hover(), typist.completion()));
    compare("the problem itself", 10, this::afterPause);
  }

  private void compare(String title, int samples, Callable<List<Double>> sample) throws Exception {
    List<List<Double>> idle = new ArrayList<>();
    List<List<Double>> busy = new ArrayList<>();
    // The first round warms the server up.
    for (int round = 0; round <= ROUNDS; round++) {
      List<List<Double>> without = samples(false, samples, sample);
      List<List<Double>> with = samples(true, samples, sample);
      if (round > 0) {
        idle.addAll(without);
        busy.addAll(with);
      }
    }
    for (int i = 0; i < REQUESTS.size(); i++) {
      double without = medianOf(idle, i);
      double with = medianOf(busy, i);
      String ratio = String.format(Locale.ROOT, "%.2f", with / without);
      row(title, REQUESTS.get(i), number(without, " ms"), number(with, " ms"), ratio);
    }
  }

  /** A verification that ends is started again, and a sample during which it ended is dropped. */
  private List<List<Double>> samples(boolean verifying, int count, Callable<List<Double>> sample)
      throws Exception {
    String when = verifying ? "on-change" : "never";
    String settings = "{verification: {when: '" + when + "', seconds: 600}}";
    server
        .server()
        .getWorkspaceService()
        .didChangeConfiguration(new DidChangeConfigurationParams(JsonParser.parseString(settings)));
    keystroke();
    server.inbox().status(PROBLEM, now -> "running".equals(now.property()) == verifying);
    Thread.sleep(PAUSE_MILLIS);
    List<List<Double>> samples = new ArrayList<>();
    for (int tries = 0; samples.size() < count; tries++) {
      if (tries == 3 * count) {
        throw new IllegalStateException("the verification ends too soon; take a harder problem");
      }
      if (verifying && !isRunning()) {
        keystroke();
        Thread.sleep(PAUSE_MILLIS);
      }
      List<Double> times = sample.call();
      if (isRunning() == verifying) {
        samples.add(times);
      }
    }
    return samples;
  }

  private boolean isRunning() {
    return "running".equals(server.inbox().status(PROBLEM, any -> true).property());
  }

  private static double medianOf(List<List<Double>> samples, int column) throws Exception {
    var rows = samples.iterator();
    return median(0, samples.size(), () -> rows.next().get(column));
  }

  /** The keystroke stops one run of the model checker, and the requests come during the next. */
  private List<Double> afterPause() throws InterruptedException {
    double keystroke = millis(this::keystroke);
    Thread.sleep(PAUSE_MILLIS);
    TextDocumentIdentifier id = new TextDocumentIdentifier(PROBLEM);
    Position at = server.position(PROBLEM, middleOfRules + 2);
    double hover =
        millis(() -> ServerProcess.await(server.documents().hover(new HoverParams(id, at))));
    double completion =
        millis(
            () -> ServerProcess.await(server.documents().completion(new CompletionParams(id, at))));
    return List.of(keystroke, hover, completion);
  }

  private void verdict(Path file) throws Exception {
    open(Files.readString(file));
    awaitVerdict();
    Callable<Double> sample =
        () ->
            millis(
                () -> {
                  keystroke();
                  awaitVerdict();
                });
    row(
        "`" + file.getFileName() + "`",
        number(sample.call(), " ms"),
        number(median(0, 20, sample), " ms"));
  }

  private void awaitVerdict() {
    int version = server.version(PROBLEM);
    String verdict =
        server
            .inbox()
            .status(
                PROBLEM,
                now ->
                    now.version() == version
                        && now.properties().stream()
                            .noneMatch(each -> each.status().equals("running")))
            .property();
    if (!"satisfied".equals(verdict) && !"violated".equals(verdict)) {
      throw new IllegalStateException("the property is " + verdict);
    }
  }

  private void open(String text) {
    server.open(PROBLEM, text);
    server.diagnostics(PROBLEM);
    endOfRules = text.indexOf("%ENDG");
    middleOfRules = text.lastIndexOf("->", (text.indexOf("->") + endOfRules) / 2) + 2;
  }

  /** Adds or removes the last rule, and waits for the diagnostics. */
  private void keystroke() {
    int end = isTyped ? endOfRules + TYPED.length() : endOfRules;
    server.edit(PROBLEM, endOfRules, end, isTyped ? "" : TYPED);
    isTyped = !isTyped;
    server.diagnostics(PROBLEM);
  }
}
