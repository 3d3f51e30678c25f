package hors.lsp.view;

import hors.ide.view.GraphView;
import hors.ide.view.StepView;
import hors.ide.view.TreeView;
import hors.ide.view.View;
import hors.lsp.document.DocumentSnapshot;
import hors.lsp.document.OpenDocuments;
import hors.lsp.document.WorkerPools;
import hors.pictures.graph.GraphPicture;
import hors.theory.support.Budget;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.jsonrpc.services.JsonSegment;
import org.jspecify.annotations.Nullable;

/** The {@code hors/view/…} requests. */
@JsonSegment("hors/view")
public final class ViewEndpoint {
  private final OpenDocuments documents;

  public ViewEndpoint(OpenDocuments documents) {
    this.documents = documents;
  }

  @JsonRequest
  public CompletableFuture<View> tree(TreeView.Params params) {
    return answer(params.uri(), snapshot -> TreeView.of(snapshot, params));
  }

  @JsonRequest
  public CompletableFuture<View> graph(GraphView.Params params) {
    return answer(params.uri(), snapshot -> GraphView.of(snapshot, params));
  }

  @JsonRequest
  public CompletableFuture<View> step(StepView.Params params) {
    return answer(params.uri(), snapshot -> StepView.of(snapshot, params));
  }

  private CompletableFuture<View> answer(
      @Nullable String uri, Function<DocumentSnapshot, View> draw) {
    if (uri == null) {
      throw WorkerPools.refusal("A view request needs a uri");
    }
    return documents.read(
        uri,
        snapshot -> {
          try {
            return snapshot.analysis().isValid()
                ? draw.apply(snapshot)
                : View.none(
                    snapshot, "The file has errors. The picture follows once they are fixed.");
          } catch (Budget.Exceeded e) {
            return View.none(snapshot, "There is no picture: " + GraphPicture.TOO_LARGE + ".");
          }
        });
  }
}
