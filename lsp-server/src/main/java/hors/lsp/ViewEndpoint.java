package hors.lsp;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonSerializer;
import hors.ide.view.CallView;
import hors.ide.view.CounterexampleView;
import hors.ide.view.GraphView;
import hors.ide.view.RewriteView;
import hors.ide.view.StepView;
import hors.ide.view.TreeView;
import hors.ide.view.View;
import hors.lsp.document.DocumentSnapshot;
import hors.lsp.document.OpenDocuments;
import hors.lsp.document.WorkerPools;
import hors.pictures.trace.StepPicture;
import hors.syntax.text.Span;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.jsonrpc.services.JsonSegment;
import org.jspecify.annotations.Nullable;

/** The {@code hors/view/…} requests. */
@JsonSegment("hors/view")
public final class ViewEndpoint {
  record TreeParams(
      @Nullable String uri,
      @Nullable List<TreeView.Opening> openings,
      @Nullable Set<Integer> openedRuns,
      boolean counterexample,
      @Nullable String property,
      boolean tikz) {}

  record GraphParams(@Nullable String uri, @Nullable Position position, boolean tikz) {}

  record StepParams(
      @Nullable String uri,
      @Nullable List<Integer> path,
      int step,
      @Nullable String move,
      int child,
      boolean counterexample,
      @Nullable String property,
      int width,
      boolean tikz) {}

  record RewriteParams(
      @Nullable String uri,
      @Nullable List<Integer> redexes,
      @Nullable String move,
      boolean counterexample,
      @Nullable String property,
      int step,
      int width,
      boolean tikz) {}

  private static final int LEAST_ROOM = 280;

  /** Those of the picture, and the frames around a stack. */
  private static final int MARGINS = 80;

  private final OpenDocuments documents;

  public ViewEndpoint(OpenDocuments documents) {
    this.documents = documents;
  }

  @JsonRequest
  public CompletableFuture<JsonObject> tree(TreeParams params) {
    List<TreeView.Opening> openings = Objects.requireNonNullElse(params.openings, List.of());
    return answer(
        params.uri,
        text ->
            params.counterexample
                ? CounterexampleView.of(
                    text.file(),
                    params.property,
                    openings,
                    Objects.requireNonNullElse(params.openedRuns, Set.of()),
                    params.tikz)
                : TreeView.of(text.file(), openings, params.tikz));
  }

  @JsonRequest
  public CompletableFuture<JsonObject> graph(GraphParams params) {
    Position cursor = Objects.requireNonNullElse(params.position, new Position(0, 0));
    return answer(params.uri, text -> GraphView.of(text.file(), text.offset(cursor), params.tikz));
  }

  @JsonRequest
  public CompletableFuture<JsonObject> step(StepParams params) {
    if (params.move != null && !StepView.MOVES.contains(params.move)) {
      throw WorkerPools.refusal("The stepper has no move " + params.move);
    }
    var move =
        new StepView.Params(
            params.path,
            params.step,
            params.move,
            params.child,
            params.counterexample,
            params.property,
            room(params.width),
            params.tikz);
    return answer(params.uri, text -> StepView.of(text.file(), move));
  }

  @JsonRequest
  public CompletableFuture<JsonObject> rewrite(RewriteParams params) {
    if (params.move != null
        && !(params.counterexample ? CallView.MOVES : RewriteView.MOVES).contains(params.move)) {
      throw WorkerPools.refusal("The rewriting has no move " + params.move);
    }
    List<Integer> redexes = Objects.requireNonNullElse(params.redexes, List.of());
    return answer(
        params.uri,
        text ->
            params.counterexample
                ? CallView.of(
                    text.file(),
                    params.property,
                    params.step,
                    params.move,
                    room(params.width),
                    params.tikz)
                : RewriteView.of(text.file(), redexes, params.move, params.tikz));
  }

  /** What a picture may take of the client's width, which it need not give. */
  private static int room(int width) {
    return width <= 0 ? StepPicture.PAGE_WIDTH : Math.max(LEAST_ROOM, width - MARGINS);
  }

  private CompletableFuture<JsonObject> answer(
      @Nullable String uri, Function<DocumentSnapshot, View> draw) {
    if (uri == null) {
      throw WorkerPools.refusal("A view request needs a uri");
    }
    return documents.read(uri, text -> json(text, View.drawn(text.file(), () -> draw.apply(text))));
  }

  /** The view with a range in the place of each span, and the version that those refer to. */
  private JsonObject json(DocumentSnapshot text, View view) {
    JsonSerializer<Span> ranges = (span, type, context) -> context.serialize(text.range(span));
    JsonObject json =
        new GsonBuilder()
            .registerTypeAdapter(Span.class, ranges)
            .create()
            .toJsonTree(view)
            .getAsJsonObject();
    json.addProperty("version", text.version());
    StepView.Run run = view.run();
    if (run != null && run.state() != null && run.top() != null) {
      sourceOf(text, run.state(), run.top())
          .ifPresent(place -> json.add("source", new Gson().toJsonTree(place)));
    }
    return json;
  }

  /** The subterm of its scheme that a generated automaton is at work on. */
  private Optional<Location> sourceOf(DocumentSnapshot automaton, String state, String top) {
    return documents
        .conversions()
        .sourceOf(automaton)
        .flatMap(source -> source.pair().sourceOf(state, top).map(source.scheme()::location));
  }
}
