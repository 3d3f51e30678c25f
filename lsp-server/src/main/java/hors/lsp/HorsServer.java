package hors.lsp;

import hors.analysis.Analyzer;
import hors.analysis.result.RequireLevel;
import hors.lsp.action.CodeActions;
import hors.lsp.action.ConversionNotices;
import hors.lsp.action.ServerCommands;
import hors.lsp.client.ClientSession;
import hors.lsp.client.HorsClient;
import hors.lsp.document.OpenDocuments;
import hors.lsp.document.WorkerPools;
import hors.lsp.workspace.WorkspaceQueries;
import hors.syntax.text.FileFormat;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The language server: its life cycle, and the services that it is made of. */
public final class HorsServer implements LanguageServer {
  private final WorkerPools workers = new WorkerPools();
  private final ClientSession session;
  private final OpenDocuments documents;
  private final DocumentEndpoint documentEndpoint;
  private final WorkspaceQueries workspace;
  private final WorkspaceEndpoint workspaceEndpoint;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile boolean shutDown;

  HorsServer(Supplier<HorsClient> client) {
    session = new ClientSession(client);
    documents = new OpenDocuments(session, workers);
    ConversionNotices notices = new ConversionNotices(session);
    ServerCommands commands = new ServerCommands(documents, session, notices);
    documentEndpoint =
        new DocumentEndpoint(
            documents, session, new CodeActions(documents, session, notices), commands);
    workspace = new WorkspaceQueries(documents, session);
    workspaceEndpoint = new WorkspaceEndpoint(documents, session, workspace, commands);
  }

  /**
   * Serves one client until it says {@code exit}, closes the input or dies.
   *
   * @return the exit code: 0 if the client asked for a shutdown first, else 1
   */
  public static int serve(InputStream in, OutputStream out) {
    CompletableFuture<HorsClient> client = new CompletableFuture<>();
    HorsServer server = new HorsServer(client::join);
    try (JsonRpcConnection connection = new JsonRpcConnection(in, out, server.services())) {
      client.complete(connection.client());
      connection.listen(server::exit);
      boolean orderly = server.ended.join();
      server.workers.close();
      return orderly ? 0 : 1;
    }
  }

  /**
   * The objects whose {@code @JsonRequest} methods the client can call. To extend the protocol, add
   * one here that answers through {@link OpenDocuments#read}.
   */
  private List<Object> services() {
    return List.of(this, workspace, new ViewEndpoint(documents));
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    session.introduce(params);
    workspace.adoptFolders(params);
    if (params.getProcessId() != null) {
      // A process that cannot be seen may be alive outside this container.
      ProcessHandle.of(params.getProcessId()).ifPresent(this::endWith);
    }
    // Loads the parser while the client is still busy with the answer.
    workers.prepare(() -> Analyzer.analyze("S -> a S.", FileFormat.HRS, RequireLevel.DEFAULT));
    return CompletableFuture.completedFuture(
        new InitializeResult(ServerFeatures.of(session), new ServerInfo("HORS Workbench")));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Ending cannot fail.
  private void endWith(ProcessHandle parent) {
    parent.onExit().thenRun(this::exit);
  }

  @Override
  public void initialized(InitializedParams params) {
    session.watchFiles();
    session.watchSettings(documents::checkAll);
  }

  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {
    session.progress().cancel(params.getToken());
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // Clients send this unasked, and trace the messages themselves.
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(shutDown);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documentEndpoint;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return workspaceEndpoint;
  }
}
