package hors.lsp.client;

import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** A language client, with the notification that this server adds to the protocol. */
public interface HorsClient extends LanguageClient {
  /**
   * What one version of a document is. An invalid one has no order, and not each has a property.
   */
  record Status(
      String uri,
      int version,
      String verdict,
      @Nullable Integer order,
      @Nullable String property) {}

  @JsonNotification("hors/status")
  void status(Status status);
}
