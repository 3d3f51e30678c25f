package hors.lsp.client;

import java.util.List;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** A language client, with the notifications that this server adds to the protocol. */
public interface HorsClient extends LanguageClient {
  /**
   * What one version of a document is. An invalid one has no order.
   *
   * @param property the gravest status of its properties, if it has any
   */
  record Status(
      String uri,
      int version,
      String verdict,
      @Nullable Integer order,
      @Nullable String property,
      @Nullable List<NamedStatus> properties) {}

  /** The status of one property, and what that means, in words. */
  record NamedStatus(String name, String status, String meaning) {}

  /** Why a version of a scheme cannot be made safe; see {@link hors.ide.action.OrderChain}. */
  record Chain(String uri, int version, List<ChainLink> links, String conclusion) {}

  /** One inequality of a chain. */
  record ChainLink(Range range, String relation, String reason) {}

  @JsonNotification("hors/orderChain")
  void orderChain(Chain chain);

  /** A scheme before and after a rewrite, to be shown side by side. */
  record Difference(String uri, String title, String before, String after) {}

  @JsonNotification("hors/difference")
  void difference(Difference difference);

  @JsonNotification("hors/status")
  void status(Status status);
}
