package hors.tests.server;

import hors.lsp.client.HorsClient;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.ShowDocumentResult;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;

/** What a server has sent without being asked. Each method that reads it waits for its message. */
public final class Inbox implements LanguageClient {
  private final Map<String, PublishDiagnosticsParams> published = new HashMap<>();
  private final Map<String, HorsClient.Status> statuses = new HashMap<>();
  private final List<Object> others = new ArrayList<>();
  private boolean closed;

  /** The last diagnostics for a URI, once they pass a test. */
  public PublishDiagnosticsParams published(String uri, Predicate<PublishDiagnosticsParams> test) {
    return await(
        () -> Optional.ofNullable(published.get(uri)).filter(test), "diagnostics for " + uri);
  }

  /** The last status of a URI, once it passes a test. */
  public HorsClient.Status status(String uri, Predicate<HorsClient.Status> test) {
    return await(() -> Optional.ofNullable(statuses.get(uri)).filter(test), "status of " + uri);
  }

  /** Takes out the first message whose parameters are of that class. */
  public synchronized <T> T next(Class<T> type) {
    T message =
        await(
            () -> others.stream().filter(type::isInstance).map(type::cast).findFirst(),
            type.getSimpleName());
    others.remove(message);
    return message;
  }

  private synchronized <T> T await(Supplier<Optional<T>> look, String what) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(ServerProcess.PATIENCE_SECONDS);
    while (look.get().isEmpty() && !closed && System.nanoTime() < deadline) {
      try {
        wait(1000);
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
    }
    return look.get().orElseThrow(() -> new AssertionError("the server sent no such " + what));
  }

  synchronized void close() {
    closed = true;
    notifyAll();
  }

  private synchronized void keep(Object message) {
    others.add(message);
    notifyAll();
  }

  private <T> CompletableFuture<T> answer(Object message, T answer) {
    keep(message);
    return CompletableFuture.completedFuture(answer);
  }

  @Override
  public synchronized void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
    published.put(diagnostics.getUri(), diagnostics);
    notifyAll();
  }

  @JsonNotification("hors/status")
  public synchronized void noteStatus(HorsClient.Status status) {
    statuses.put(status.uri(), status);
    notifyAll();
  }

  @Override
  public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
    return answer(params, new ApplyWorkspaceEditResponse(true));
  }

  @Override
  public CompletableFuture<ShowDocumentResult> showDocument(ShowDocumentParams params) {
    return answer(params, new ShowDocumentResult(true));
  }

  @Override
  public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
    return answer(params, null);
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
    return answer(params, null);
  }

  @Override
  public void notifyProgress(ProgressParams params) {
    keep(params);
  }

  @Override
  public void showMessage(MessageParams params) {
    keep(params);
  }

  @Override
  public void logMessage(MessageParams params) {
    keep(params);
  }

  @Override
  public void telemetryEvent(Object event) {
    keep(event);
  }
}
