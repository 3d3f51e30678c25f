package hors.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** A language server in a process of its own, and an editor's buffers in step with it. */
public final class ServerProcess implements AutoCloseable {
  /** What VS Code can do, as far as the server asks. */
  public static final String FULL_CLIENT =
      """
      {capabilities: {
        textDocument: {
          codeAction: {codeActionLiteralSupport: {}, resolveSupport: {properties: [edit]}},
          documentSymbol: {hierarchicalDocumentSymbolSupport: true},
          hover: {contentFormat: [markdown]},
          publishDiagnostics: {relatedInformation: true, tagSupport: {valueSet: [1]}},
          rename: {prepareSupport: true}},
        workspace: {applyEdit: true, workspaceEdit: {documentChanges: true, resourceOperations: [create]}},
        window: {workDoneProgress: true, showDocument: {support: true}}}}
      """;

  static final long PATIENCE_SECONDS = 120;

  private final Process process;
  private final Path log;
  private final Inbox inbox = new Inbox();
  private final ExecutorService reader = Executors.newSingleThreadExecutor();
  private final LanguageServer server;
  private final Future<Void> listening;
  private final Map<String, String> texts = new HashMap<>();
  private int lastVersion;
  private final Map<String, Integer> versions = new HashMap<>();

  /** Starts any language server. It is not yet initialized. */
  public ServerProcess(ProcessBuilder command) {
    try {
      log = Files.createTempFile("hors-lsp", ".log");
      process = command.redirectError(log.toFile()).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            inbox, process.getInputStream(), process.getOutputStream(), reader, null);
    server = launcher.getRemoteProxy();
    listening = launcher.startListening();
    // The reader has one thread, so this runs when the server's output has ended.
    reader.execute(inbox::close);
  }

  /** {@code hors lsp}, with environment variables given as names and values in turn. */
  public static ProcessBuilder command(String... environment) {
    String launcher =
        System.getProperty("hors.launcher", System.getProperty("hors.root") + "/hors");
    ProcessBuilder command = new ProcessBuilder(launcher, "lsp");
    for (int i = 0; i < environment.length; i += 2) {
      command.environment().put(environment[i], environment[i + 1]);
    }
    return command;
  }

  /** {@code hors lsp}, initialized for a {@link #FULL_CLIENT}. */
  public static ServerProcess start(String... environment) {
    return new ServerProcess(command(environment)).initialize(FULL_CLIENT);
  }

  /** Takes the parameters as lenient JSON. */
  public ServerProcess initialize(String json) {
    await(server.initialize(parameters(json)));
    server.initialized(new InitializedParams());
    return this;
  }

  static InitializeParams parameters(String json) {
    return new MessageJsonHandler(Map.of()).getGson().fromJson(json, InitializeParams.class);
  }

  /** The answer to a request; an error response is an exception with its message. */
  public static <T> T await(Future<T> request) {
    try {
      return request.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getMessage(), e);
    } catch (InterruptedException | TimeoutException e) {
      throw new AssertionError("the server did not answer", e);
    }
  }

  public LanguageServer server() {
    return server;
  }

  public TextDocumentService documents() {
    return server.getTextDocumentService();
  }

  public Process process() {
    return process;
  }

  public Inbox inbox() {
    return inbox;
  }

  /** What the server has written to its standard error. */
  public String log() {
    try {
      return Files.readString(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String text(String uri) {
    return texts.get(uri);
  }

  public TextDocumentIdentifier open(String uri, String text) {
    return open(uri, "hors", text);
  }

  public TextDocumentIdentifier open(String uri, String language, String text) {
    texts.put(uri, text);
    documents()
        .didOpen(
            new DidOpenTextDocumentParams(
                new TextDocumentItem(uri, language, nextVersion(uri), text)));
    return new TextDocumentIdentifier(uri);
  }

  /** Types {@code text} over the characters from {@code start} to {@code end}. */
  public void edit(String uri, int start, int end, String text) {
    edit(uri, List.of(new TextEdit(new Range(position(uri, start), position(uri, end)), text)));
  }

  /** Makes the edits at once, and reports them from the last to the first, as editors do. */
  public void edit(String uri, List<? extends TextEdit> edits) {
    List<TextEdit> ordered = new ArrayList<>(edits);
    ordered.sort(
        Comparator.<TextEdit>comparingInt(edit -> edit.getRange().getStart().getLine())
            .thenComparingInt(edit -> edit.getRange().getStart().getCharacter()));
    Collections.reverse(ordered);
    change(
        uri,
        ordered.stream()
            .map(edit -> new TextDocumentContentChangeEvent(edit.getRange(), edit.getNewText()))
            .toList());
  }

  /** Makes the changes one after the other, and reports them in one notification. */
  public void change(String uri, List<TextDocumentContentChangeEvent> changes) {
    changes.forEach(change -> texts.put(uri, Buffers.apply(text(uri), change)));
    documents()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri, nextVersion(uri)), changes));
  }

  /** Applies an edit as an editor does, and opens the files that it creates. */
  public void apply(WorkspaceEdit edit) {
    if (edit.getDocumentChanges() == null) {
      edit.getChanges().forEach(this::edit);
      return;
    }
    for (Either<TextDocumentEdit, ResourceOperation> change : edit.getDocumentChanges()) {
      if (change.isRight()) {
        String uri = ((CreateFile) change.getRight()).getUri();
        assertThat(texts).doesNotContainKey(uri);
        open(uri, uri.endsWith(".pda") ? "hors-pda" : "hors", "");
      } else {
        VersionedTextDocumentIdentifier id = change.getLeft().getTextDocument();
        assertThat(id.getVersion()).isIn(null, versions.get(id.getUri()));
        edit(id.getUri(), change.getLeft().getEdits().stream().map(Either::getLeft).toList());
      }
    }
  }

  public void closeDocument(String uri) {
    texts.remove(uri);
    documents().didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
  }

  /** Waits for the diagnostics of the text as it is now. */
  public List<Diagnostic> diagnostics(String uri) {
    Integer version = versions.get(uri);
    return inbox.published(uri, last -> version.equals(last.getVersion())).getDiagnostics();
  }

  public int version(String uri) {
    return versions.get(uri);
  }

  public Position position(String uri, int offset) {
    return Buffers.position(text(uri), offset);
  }

  public String textAt(String uri, Range range) {
    return text(uri)
        .substring(
            Buffers.offset(text(uri), range.getStart()), Buffers.offset(text(uri), range.getEnd()));
  }

  /** Asks for the code actions at a range, without waiting. */
  public CompletableFuture<List<Either<Command, CodeAction>>> askForActions(
      String uri, Range range) {
    return documents()
        .codeAction(
            new CodeActionParams(
                new TextDocumentIdentifier(uri), range, new CodeActionContext(List.of())));
  }

  /** The code action whose title starts so, with its edit. */
  public CodeAction action(String uri, Range range, String title) {
    CodeAction action =
        await(askForActions(uri, range)).stream()
            .map(Either::getRight)
            .filter(each -> each.getTitle().startsWith(title))
            .findFirst()
            .orElseThrow(() -> new AssertionError("not offered: " + title));
    return action.getEdit() != null ? action : await(documents().resolveCodeAction(action));
  }

  /** Waits for the process to end. */
  public int exitCode() {
    return await(process.onExit()).exitValue();
  }

  private int nextVersion(String uri) {
    versions.put(uri, ++lastVersion);
    return lastVersion;
  }

  @Override
  public void close() {
    // Unlike the process's own method, this leaves its streams to end quietly.
    process.toHandle().destroyForcibly();
    await(listening);
    reader.shutdown();
    log.toFile().deleteOnExit();
  }
}
