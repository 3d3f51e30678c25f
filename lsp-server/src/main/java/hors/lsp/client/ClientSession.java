package hors.lsp.client;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.ConfigurationItem;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.WatchKind;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** The connected client, with its capabilities and its user's settings. */
public final class ClientSession {
  private static final Logger LOG = Logger.getLogger(ClientSession.class.getName());

  private final Supplier<HorsClient> client;
  private final ProgressReporter progress = new ProgressReporter(this);
  private volatile ClientCapabilities capabilities = new ClientCapabilities();
  private volatile Settings settings = Settings.DEFAULT;
  private volatile boolean wantsStatus;

  /** The client is asked for only once messages flow, since it is made after the server. */
  public ClientSession(Supplier<HorsClient> client) {
    this.client = client;
  }

  public void introduce(InitializeParams params) {
    if (params.getCapabilities() != null) {
      capabilities = params.getCapabilities();
    }
    Object options = params.getInitializationOptions();
    settings = settings.with(options, this::warn);
    wantsStatus = Settings.find(options, "statusNotifications").orElse("").equals("true");
  }

  public HorsClient client() {
    return client.get();
  }

  public boolean can(ClientFeature ability) {
    return ability.isIn(capabilities);
  }

  public Settings settings() {
    return settings;
  }

  public ProgressReporter progress() {
    return progress;
  }

  /** Takes new settings from {@code json}, or asks the client for them if it holds none. */
  public void configure(@Nullable Object json, Runnable onNewRequire) {
    if (Settings.areIn(json)) {
      adopt(json, onNewRequire);
    } else if (can(ClientFeature.CONFIGURATION)) {
      ConfigurationItem item = new ConfigurationItem();
      item.setSection(Settings.SECTION);
      logFailure(
          client()
              .configuration(new ConfigurationParams(List.of(item)))
              .thenAccept(values -> values.forEach(value -> adopt(value, onNewRequire))));
    }
  }

  private void adopt(@Nullable Object json, Runnable onNewRequire) {
    Settings old = settings;
    settings = old.with(json, this::warn);
    if (settings.require() != old.require()) {
      onNewRequire.run();
    }
    if (settings.inlayHints() != old.inlayHints() && can(ClientFeature.REFRESH_INLAY_HINTS)) {
      logFailure(client().refreshInlayHints());
    }
  }

  /** Asks to hear of files that are deleted behind the editor's back, and that come back. */
  public void watchFiles() {
    if (can(ClientFeature.WATCH_FILES)) {
      FileSystemWatcher watcher =
          new FileSystemWatcher(
              Either.forLeft("**/*.{hrs,hors,pda,inf}"), WatchKind.Create | WatchKind.Delete);
      Registration registration =
          new Registration(
              "hors-files",
              "workspace/didChangeWatchedFiles",
              new DidChangeWatchedFilesRegistrationOptions(List.of(watcher)));
      logFailure(client().registerCapability(new RegistrationParams(List.of(registration))));
    }
  }

  public void report(HorsClient.Status status) {
    if (wantsStatus) {
      client().status(status);
    }
  }

  public void inform(String message) {
    client().showMessage(new MessageParams(MessageType.Info, message));
  }

  public void warn(String message) {
    client().showMessage(new MessageParams(MessageType.Warning, message));
  }

  /** Waits until the client has applied an edit, and tells the user if it has not. */
  public boolean apply(String label, WorkspaceEdit edit) {
    String reason;
    try {
      ApplyWorkspaceEditResponse response =
          client().applyEdit(new ApplyWorkspaceEditParams(edit, label)).get();
      if (response.isApplied()) {
        return true;
      }
      reason = response.getFailureReason();
    } catch (ExecutionException e) {
      reason = Objects.requireNonNullElse(e.getCause(), e).getMessage();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    warn(label + ": the editor did not apply the edit" + (reason == null ? "." : ": " + reason));
    return false;
  }

  /** Opens a document, or says where it is if the client cannot do that. */
  public void show(String uri) {
    ShowDocumentParams params = new ShowDocumentParams(uri);
    params.setTakeFocus(true);
    logFailure(
        client()
            .showDocument(params)
            .whenComplete(
                (result, failure) -> {
                  if (result == null || !result.isSuccess()) {
                    inform("The result is in " + uri);
                  }
                }));
  }

  /** Logs the failure of a request whose answer is not awaited. */
  static void logFailure(CompletableFuture<?> request) {
    request.exceptionally(
        failure -> {
          LOG.info("the client declined a request: " + failure.getMessage());
          return null;
        });
  }
}
