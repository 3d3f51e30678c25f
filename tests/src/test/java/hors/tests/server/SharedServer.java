package hors.tests.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;

/** One server for all the tests of a class, which must leave no stack trace in its log. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class SharedServer {
  static final String UNSAFE = "S -> H a.\nH z -> F (g z).\nF f -> f (f (F h)).\n";
  static final Range TOP = new Range(new Position(0, 0), new Position(0, 0));

  /** The limits must hold in this heap, and nothing may depend on the locale. */
  final ServerProcess editor = ServerProcess.start("JAVA_TOOL_OPTIONS", "-Xmx512m", "LC_ALL", "C");

  @AfterAll
  final void stop() {
    editor.close();
    assertThat(editor.log()).doesNotContain("\tat ");
  }

  /** Each diagnostic as its code and the text that it marks. */
  final List<String> marks(String uri) {
    return editor.diagnostics(uri).stream()
        .map(each -> each.getCode().getLeft() + " " + editor.textAt(uri, each.getRange()))
        .toList();
  }

  final Diagnostic onlyDiagnostic(String uri) {
    assertThat(editor.diagnostics(uri)).hasSize(1);
    return editor.diagnostics(uri).get(0);
  }

  static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  /** Sends every request about a place, without waiting. */
  final List<CompletableFuture<?>> askEverything(String uri, Position at) {
    TextDocumentIdentifier id = new TextDocumentIdentifier(uri);
    var service = editor.documents();
    Range range = new Range(at, at);
    return List.of(
        service.hover(new HoverParams(id, at)),
        service.completion(new CompletionParams(id, at)),
        service.signatureHelp(new SignatureHelpParams(id, at)),
        service.definition(new DefinitionParams(id, at)),
        service.references(new ReferenceParams(id, at, new ReferenceContext(true))),
        service.documentHighlight(new DocumentHighlightParams(id, at)),
        service.prepareRename(new PrepareRenameParams(id, at)),
        service.prepareCallHierarchy(new CallHierarchyPrepareParams(id, at)),
        service.selectionRange(new SelectionRangeParams(id, List.of(at))),
        service.inlayHint(new InlayHintParams(id, new Range(TOP.getStart(), at))),
        service.semanticTokensFull(new SemanticTokensParams(id)),
        service.documentSymbol(new DocumentSymbolParams(id)),
        service.foldingRange(new FoldingRangeRequestParams(id)),
        service.codeLens(new CodeLensParams(id)),
        service.formatting(new DocumentFormattingParams(id, new FormattingOptions(2, true))),
        editor.askForActions(uri, range));
  }

  final void assertAnswersEverything(String uri, Position at) {
    for (CompletableFuture<?> request : askEverything(uri, at)) {
      assertThatCode(() -> ServerProcess.await(request))
          .as(() -> "at " + at + " in " + editor.text(uri) + editor.log())
          .doesNotThrowAnyException();
    }
  }
}
