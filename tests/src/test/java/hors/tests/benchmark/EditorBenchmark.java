package hors.tests.benchmark;

import static hors.tests.benchmark.Benchmark.count;
import static hors.tests.benchmark.Benchmark.header;
import static hors.tests.benchmark.Benchmark.median;
import static hors.tests.benchmark.Benchmark.millis;
import static hors.tests.benchmark.Benchmark.number;
import static hors.tests.benchmark.Benchmark.row;

import hors.tests.server.ServerProcess;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;

/** Types into real server processes, and times their answers as a client sees them. */
final class EditorBenchmark {
  private final Path folder;

  EditorBenchmark(Path folder) {
    this.folder = folder;
  }

  void run() throws Exception {
    header("Family", "Size", "Keystroke", "Hover", "Completion", "Stock keystroke");
    for (Family family : Family.values()) {
      for (int size : family == Family.MAIN ? family.sizes : family.sizes.subList(1, 2)) {
        measure(family, size);
      }
    }
    heap();
  }

  private void measure(Family family, int size) throws Exception {
    String text = family.text(size);
    List<String> cells = new ArrayList<>(List.of(family.label(), count(size)));
    double keystroke;
    try (ServerProcess server = ServerProcess.start()) {
      Typist typist = new Typist(server, "untitled:scheme", text);
      int samples = size > 10_000 ? 12 : 60;
      keystroke = median(samples / 3, samples, typist::keystroke);
      cells.add(number(keystroke, " ms"));
      cells.add(number(median(samples / 3, samples, typist::hover), " ms"));
      cells.add(number(median(samples / 3, samples, typist::completion), " ms"));
    }
    double stock = family == Family.MAIN && size <= 10_000 ? stock(text, size) : 0;
    cells.add(stock > 0 ? number(stock, " ms (×") + number(stock / keystroke, ")") : "");
    row(cells.toArray());
  }

  /** The stock server needs a workspace, and a file in it. */
  private double stock(String text, int size) throws Exception {
    Path workspace = Files.createDirectories(folder.resolve("workspace"));
    String uri = Files.writeString(workspace.resolve("scheme.hrs"), "S -> c.").toUri().toString();
    try (ServerProcess server =
        new ServerProcess(
            Benchmark.baseline(System.getProperty("java.class.path"), StockServer.class))) {
      server.initialize("{capabilities: {}, rootUri: '" + workspace.toUri() + "'}");
      server.inbox().published(uri, any -> true);
      int samples = size > 1_000 ? 12 : 60;
      return median(Math.max(8, samples / 3), samples, new Typist(server, uri, text)::keystroke);
    }
  }

  private void heap() throws Exception {
    header("The server's heap", "Live objects");
    try (ServerProcess server = ServerProcess.start()) {
      Typist typist = new Typist(server, "untitled:scheme", Family.MAIN.text(1_000));
      churn(server, typist, 1);
      row("at first", number(settledMegabytes(server, typist), " MB"));
      churn(server, typist, 125);
      row(
          "after 5,000 edits, and 500 files opened and closed",
          number(settledMegabytes(server, typist), " MB"));
    }
  }

  private static void churn(ServerProcess server, Typist typist, int rounds) {
    for (int i = 0; i < 4 * rounds; i++) {
      for (int edit = 0; edit < 10; edit++) {
        typist.keystroke();
      }
      String uri = "untitled:other-" + i;
      server.open(uri, Family.HIGH_ORDER.text(20 + i));
      server.diagnostics(uri);
      server.closeDocument(uri);
    }
  }

  /** Weak tables drop their dead entries only at the first use after a collection. */
  private static double settledMegabytes(ServerProcess server, Typist typist) throws IOException {
    liveMegabytes(server);
    for (int i = 0; i < Typist.KEYS.size(); i++) {
      typist.keystroke();
    }
    return liveMegabytes(server);
  }

  /** The histogram comes after a full collection, and ends with the total. */
  private static double liveMegabytes(ServerProcess server) throws IOException {
    Process jcmd =
        new ProcessBuilder(
                Benchmark.tool("jcmd"), Long.toString(server.process().pid()), "GC.class_histogram")
            .start();
    String histogram =
        new String(jcmd.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) / 1048576.0;
  }

  /**
   * Types and deletes at the start of a body in the middle of a file, which is broken half the
   * time.
   */
  static final class Typist {
    private static final List<String> KEYS = List.of("Z", "", "(", "");

    private final ServerProcess server;
    private final TextDocumentIdentifier id;
    private final Position place;
    private PublishDiagnosticsParams last;
    private int strokes;

    Typist(ServerProcess server, String uri, String text) {
      this.server = server;
      id = server.open(uri, text);
      place = server.position(uri, text.lastIndexOf("-> ", text.length() / 2) + 3);
      last = server.inbox().published(uri, any -> true);
    }

    @SuppressWarnings(
        "ReferenceEquality") // The stock server gives no versions, so any new message counts.
    double keystroke() {
      String key = KEYS.get(strokes++ % KEYS.size());
      Position end = new Position(place.getLine(), place.getCharacter() + (key.isEmpty() ? 1 : 0));
      var change = new TextDocumentContentChangeEvent(new Range(place, end), key);
      int version = 1_000_000 + strokes;
      var document = new VersionedTextDocumentIdentifier(id.getUri(), version);
      return millis(
          () -> {
            server
                .documents()
                .didChange(new DidChangeTextDocumentParams(document, List.of(change)));
            PublishDiagnosticsParams before = last;
            last =
                server
                    .inbox()
                    .published(
                        id.getUri(),
                        next ->
                            next.getVersion() == null
                                ? next != before
                                : next.getVersion() == version);
          });
    }

    /** The first request after an edit, so that nothing is served from a cache. */
    double hover() {
      keystroke();
      return millis(
          () -> ServerProcess.await(server.documents().hover(new HoverParams(id, place))));
    }

    double completion() {
      keystroke();
      return millis(
          () ->
              ServerProcess.await(server.documents().completion(new CompletionParams(id, place))));
    }
  }
}
