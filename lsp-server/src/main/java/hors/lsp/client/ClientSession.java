package hors.lsp.client;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ConfigurationItem;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.WatchKind;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** The connected client, with its capabilities and its user's settings. */
public final class ClientSession {
  private static final Logger LOG = Logger.getLogger(ClientSession.class.getName());

  private final Supplier<HorsClient> client;
  private final ProgressReporter progress = new ProgressReporter(this);
  private volatile Set<ClientFeature> features = Set.of();
  private volatile Settings settings = Settings.DEFAULT;

  /** The settings that the client sent unasked. Those that it answers with are laid over them. */
  private Settings sent = Settings.DEFAULT;

  /** Counts the changes of settings, so that a late answer does not undo a newer one. */
  private int changes;

  private final Set<String> complaints = new HashSet<>();
  private volatile boolean wantsStatus;
  private volatile boolean hasViews;

  /** The client is asked for only once messages flow, since it is made after the server. */
  public ClientSession(Supplier<HorsClient> client) {
    this.client = client;
  }

  public synchronized void introduce(InitializeParams params) {
    features = ClientFeature.declaredIn(params.getCapabilities());
    Object options = params.getInitializationOptions();
    sent = sent.with(options, this::complain);
    settings = sent;
    wantsStatus = Settings.find(options, "statusNotifications").orElse("").equals("true");
    hasViews = Settings.find(options, "views").orElse("").equals("true");
  }

  public HorsClient client() {
    return client.get();
  }

  public boolean can(ClientFeature feature) {
    return features.contains(feature);
  }

  public Settings settings() {
    return settings;
  }

  public ProgressReporter progress() {
    return progress;
  }

  /** Asks for the settings now, and to be told when they change. */
  public void watchSettings(Runnable checkAgain) {
    if (can(ClientFeature.WATCH_CONFIGURATION)) {
      register(new Registration("hors-settings", "workspace/didChangeConfiguration", Map.of()));
    }
    configure(null, checkAgain);
  }

  /** Takes new settings from {@code json}, or asks the client for them if it holds none. */
  public void configure(@Nullable Object json, Runnable checkAgain) {
    int change;
    synchronized (this) {
      change = ++changes;
      if (Settings.areIn(json)) {
        sent = sent.with(json, this::complain);
        adopt(settings.with(json, this::complain), checkAgain);
        return;
      }
    }
    if (can(ClientFeature.CONFIGURATION)) {
      ConfigurationItem item = new ConfigurationItem();
      item.setSection(Settings.SECTION);
      logFailure(
          client()
              .configuration(new ConfigurationParams(List.of(item)))
              .thenAccept(values -> adoptAnswer(change, values, checkAgain)));
    }
  }

  private synchronized void adoptAnswer(
      int change, @Nullable List<Object> values, Runnable checkAgain) {
    if (change == changes && values != null && !values.isEmpty()) {
      adopt(sent.with(values.get(0), this::complain), checkAgain);
    }
  }

  private void adopt(Settings next, Runnable checkAgain) {
    Settings old = settings;
    settings = next;
    if (next.require() != old.require()
        || next.requireIsDefault() != old.requireIsDefault()
        || !next.allow().equals(old.allow())
        || !next.verification().equals(old.verification())) {
      checkAgain.run();
    }
    if (!next.inlayHints().equals(old.inlayHints()) && can(ClientFeature.REFRESH_INLAY_HINTS)) {
      logFailure(client().refreshInlayHints());
    }
  }

  /** Once only, since a client may both send a wrong setting and answer with it. */
  private void complain(String message) {
    if (complaints.add(message)) {
      warn(message);
    }
  }

  /**
   * Asks to hear of files that are changed or deleted behind the editor's back, and that come back.
   */
  public void watchFiles() {
    if (can(ClientFeature.WATCH_FILES)) {
      FileSystemWatcher watcher =
          new FileSystemWatcher(
              Either.forLeft("**/*.{hrs,hors,pda,inf}"),
              WatchKind.Create | WatchKind.Change | WatchKind.Delete);
      register(
          new Registration(
              "hors-files",
              "workspace/didChangeWatchedFiles",
              new DidChangeWatchedFilesRegistrationOptions(List.of(watcher))));
    }
  }

  private void register(Registration registration) {
    logFailure(client().registerCapability(new RegistrationParams(List.of(registration))));
  }

  /**
   * Whether the client has the command {@code hors.showCounterexample}, and a view for {@code
   * hors/orderChain}.
   */
  public boolean hasViews() {
    return hasViews;
  }

  public boolean showsStatus() {
    return wantsStatus;
  }

  public void refreshLenses() {
    if (can(ClientFeature.REFRESH_LENSES)) {
      logFailure(client().refreshCodeLenses());
    }
  }

  public void report(HorsClient.Status status) {
    if (wantsStatus) {
      client().status(status);
    }
  }

  /** Takes the user to a place, if the client can. */
  public void select(String uri, Range range) {
    if (can(ClientFeature.SHOW_DOCUMENTS)) {
      ShowDocumentParams place = new ShowDocumentParams(uri);
      place.setSelection(range);
      place.setTakeFocus(true);
      logFailure(client().showDocument(place));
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
      if (response != null && response.isApplied()) {
        return true;
      }
      reason = response == null ? null : response.getFailureReason();
    } catch (ExecutionException e) {
      reason = Objects.requireNonNullElse(e.getCause(), e).getMessage();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    warn(label + ": the editor did not apply the edit" + (reason == null ? "." : ": " + reason));
    return false;
  }

  /** Opens a document, or runs {@code otherwise} if the client cannot do that. */
  public void show(String uri, Runnable otherwise) {
    if (!can(ClientFeature.SHOW_DOCUMENTS)) {
      otherwise.run();
      return;
    }
    ShowDocumentParams params = new ShowDocumentParams(uri);
    params.setTakeFocus(true);
    logFailure(
        client()
            .showDocument(params)
            .whenComplete(
                (result, failure) -> {
                  if (result == null || !result.isSuccess()) {
                    otherwise.run();
                  }
                }));
  }

  /** Logs the failure of a request whose answer is not awaited. */
  public static void logFailure(CompletableFuture<?> request) {
    request.exceptionally(
        failure -> {
          LOG.info("the client declined a request: " + failure.getMessage());
          return null;
        });
  }

  /**
   * Shows a message with buttons. No thread waits for one, since it may stay unanswered for good.
   */
  public void ask(MessageType type, String message, Map<String, Runnable> buttons) {
    Runnable tell = () -> client().showMessage(new MessageParams(type, message));
    if (buttons.isEmpty()) {
      tell.run();
      return;
    }
    ShowMessageRequestParams question =
        new ShowMessageRequestParams(
            buttons.keySet().stream().map(MessageActionItem::new).toList());
    question.setType(type);
    question.setMessage(message);
    logFailure(
        client()
            .showMessageRequest(question)
            .whenComplete(
                (pressed, failure) -> {
                  if (failure != null) {
                    tell.run();
                  } else if (pressed != null && pressed.getTitle() != null) {
                    buttons.getOrDefault(pressed.getTitle(), () -> {}).run();
                  }
                }));
  }
}
