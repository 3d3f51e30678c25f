package hors.lsp.action;

import hors.convert.Conversion;
import hors.ide.action.OrderChain;
import hors.ide.action.RefusalNotice;
import hors.lsp.client.ClientSession;
import hors.lsp.client.HorsClient;
import hors.lsp.document.DocumentSnapshot;
import hors.lsp.document.OpenDocuments;
import hors.lsp.document.WorkerPools;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;

/**
 * Tells the user of a refused conversion, and does what its buttons offer. No thread waits for a
 * button, since a message may stay unanswered for good.
 */
record RefusalDialog(OpenDocuments documents, ClientSession session) {
  private static final Logger LOG = Logger.getLogger(RefusalDialog.class.getName());
  private static final String CHANGED =
      "The text has changed in the meantime, so try the conversion again.";

  void show(String uri, RefusalNotice notice, Consumer<Conversion> convert) {
    Map<String, Runnable> buttons = new LinkedHashMap<>();
    notice.instead().ifPresent(other -> buttons.put(other.title(), () -> convert.accept(other)));
    if (notice.hasChain()) {
      buttons.put("Show why", () -> withCurrentText(uri, this::showWhy));
    }
    session.ask(MessageType.Warning, notice.sentence(), buttons);
  }

  /** A button may be pressed after edits, or after the document was closed. */
  void withCurrentText(String uri, Consumer<DocumentSnapshot> action) {
    documents
        .read(
            uri,
            snapshot -> {
              action.accept(snapshot);
              return true;
            })
        .exceptionally(
            failure -> {
              if (failure instanceof ResponseErrorException) {
                session.inform("The scheme is no longer open.");
              } else if (!(failure instanceof CancellationException)) {
                LOG.log(Level.SEVERE, "the action of a button failed", failure);
                session.warn(WorkerPools.explain(failure));
              }
              return false;
            });
  }

  private void showWhy(DocumentSnapshot snapshot) {
    OrderChain chain = OrderChain.of(snapshot.analysis()).orElse(null);
    if (chain == null) {
      session.inform(CHANGED);
      return;
    }
    List<HorsClient.ChainLink> links =
        chain.links().stream()
            .map(
                link ->
                    new HorsClient.ChainLink(
                        snapshot.range(link.span()), link.relation(), link.reason()))
            .toList();
    var placed =
        new HorsClient.Chain(snapshot.uri(), snapshot.version(), links, chain.conclusion());
    if (session.hasViews()) {
      session.client().orderChain(placed);
    } else {
      showLink(placed, 0);
    }
  }

  /** For an editor with no view for the chain: a message for each link, with its place selected. */
  private void showLink(HorsClient.Chain chain, int index) {
    if (index == chain.links().size()) {
      session.inform(chain.conclusion());
      return;
    }
    HorsClient.ChainLink link = chain.links().get(index);
    session.select(chain.uri(), link.range());
    String message =
        "%s/%s, line %s: %s."
            .formatted(
                index + 1,
                chain.links().size(),
                link.range().getStart().getLine() + 1,
                link.reason());
    Runnable next = () -> withCurrentText(chain.uri(), now -> goOn(now, chain, index + 1));
    session.ask(MessageType.Info, message, Map.of("Next", next));
  }

  /** The places of a chain are those of one version of the text. */
  private void goOn(DocumentSnapshot now, HorsClient.Chain chain, int index) {
    if (now.version() == chain.version()) {
      showLink(chain, index);
    } else {
      session.inform(CHANGED);
    }
  }
}
