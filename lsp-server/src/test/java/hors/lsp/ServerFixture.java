package hors.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;

import com.google.gson.Gson;
import com.google.gson.JsonParser;
import hors.lsp.client.HorsClient;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.mockito.ArgumentCaptor;
import org.mockito.verification.VerificationMode;

/** A server in this process, with a mock for its client and one snippet open at a time. */
abstract class ServerFixture {
  static final String UNSAFE = "S -> H a.\nH z -> F (‸g z).\nF f -> f (f (F h)).\n";

  /** No repair is found for it, since its levels would have to rise without end. */
  static final String BLOCKED =
      "S -> H c.\nH z -> F (‸g z) z.\nF f x -> br (f x) (F (F f) (H x)).\n";

  /** Has the newest form of every answer, but takes edits at once and without versions. */
  static final String FULL_CLIENT =
      """
      {capabilities: {
        textDocument: {
          codeAction: {codeActionLiteralSupport: {}, isPreferredSupport: true},
          completion: {completionItemKind: {valueSet: []}},
          documentSymbol: {hierarchicalDocumentSymbolSupport: true, symbolKind: {valueSet: []}},
          hover: {contentFormat: [markdown]},
          publishDiagnostics: {relatedInformation: true, tagSupport: {valueSet: [1]}},
          rename: {prepareSupport: true},
          signatureHelp: {signatureInformation: {parameterInformation: {labelOffsetSupport: true}}}},
        workspace: {applyEdit: true, workspaceEdit: {resourceOperations: [create]}},
        window: {showDocument: {support: true}}}}
      """;

  private static final Gson GSON = new MessageJsonHandler(Map.of()).getGson();

  final HorsClient client = mock(HorsClient.class);
  final HorsServer server = new HorsServer(() -> client);
  final TextDocumentService service = server.getTextDocumentService();

  Marked snippet = Marked.of("");
  TextDocumentIdentifier id = new TextDocumentIdentifier("untitled:none");
  private int version;

  ServerFixture() {
    initialize(FULL_CLIENT);
  }

  /**
   * Tells the server of the client, with its parameters written as JSON. Without capabilities, it
   * has those of {@link #FULL_CLIENT}.
   */
  final ServerCapabilities initialize(String json) {
    InitializeParams params = GSON.fromJson(json, InitializeParams.class);
    if (params.getCapabilities() == null) {
      params.setCapabilities(GSON.fromJson(FULL_CLIENT, InitializeParams.class).getCapabilities());
    }
    return server.initialize(params).join().getCapabilities();
  }

  final void configure(String json) {
    server
        .getWorkspaceService()
        .didChangeConfiguration(new DidChangeConfigurationParams(JsonParser.parseString(json)));
  }

  /** Opens a snippet with no language or extension, so that its text decides the format. */
  final Position open(String marked) {
    return open("untitled:snippet", "plaintext", marked);
  }

  final Position open(String uri, String language, String marked) {
    snippet = Marked.of(marked);
    id = new TextDocumentIdentifier(uri);
    service.didOpen(
        new DidOpenTextDocumentParams(
            new TextDocumentItem(uri, language, ++version, snippet.text())));
    return snippet.position();
  }

  static VerificationMode soon() {
    return timeout(30_000).atLeastOnce();
  }

  /** The diagnostics of the snippet that was opened last. */
  final List<Diagnostic> diagnostics() {
    verify(client, soon())
        .publishDiagnostics(argThat(each -> Objects.equals(each.getVersion(), version)));
    ArgumentCaptor<PublishDiagnosticsParams> all = ArgumentCaptor.captor();
    verify(client, soon()).publishDiagnostics(all.capture());
    return all.getValue().getDiagnostics();
  }

  final List<CodeAction> actions(String marked, String... only) {
    open(marked);
    return actionsHere(only);
  }

  final List<CodeAction> actionsHere(String... only) {
    return listHere(only).stream().map(Either::getRight).toList();
  }

  final List<Either<Command, CodeAction>> listHere(String... only) {
    Range at = new Range(snippet.position(), snippet.position());
    CodeActionContext context =
        new CodeActionContext(List.of(), only.length == 0 ? null : List.of(only));
    return service.codeAction(new CodeActionParams(id, at, context)).join();
  }

  static CodeAction titled(String start, List<CodeAction> actions) {
    List<CodeAction> found =
        actions.stream().filter(each -> each.getTitle().startsWith(start)).toList();
    assertThat(found).as("%s among %s", start, titles(actions)).hasSize(1);
    return found.get(0);
  }

  static List<String> titles(List<CodeAction> actions) {
    return actions.stream().map(CodeAction::getTitle).toList();
  }

  final String after(WorkspaceEdit edit) {
    return snippet.after(edit.getChanges().get(id.getUri()));
  }

  /** Asserts that the ranges are those that the snippet marks. */
  final void assertMarks(String marked, Function<Position, List<Range>> ranges) {
    List<Range> found = ranges.apply(open(marked));
    assertThat(snippet.with(found)).isEqualTo(marked.replace("‸", ""));
  }

  /** An automaton of order 2 with these transitions. */
  static String pda(String transitions) {
    return "%BEGINPDA\norder 2.\nstart q z.\n" + transitions + "\n%ENDPDA\n";
  }
}
