package hors.lsp;

import hors.analysis.Formatting;
import hors.analysis.index.SchemeIndex;
import hors.analysis.index.SymbolIndex;
import hors.ide.completion.CallSignature;
import hors.ide.decoration.TypeHint;
import hors.ide.hover.HoverContent;
import hors.ide.verification.PropertyLens;
import hors.lsp.action.CodeActions;
import hors.lsp.action.ServerCommands;
import hors.lsp.client.ClientSession;
import hors.lsp.client.HintSettings;
import hors.lsp.document.DocumentSnapshot;
import hors.lsp.document.OpenDocuments;
import hors.lsp.document.Uris;
import hors.lsp.document.WorkspaceEdits;
import hors.lsp.translation.CompletionTranslation;
import hors.lsp.translation.DecorationTranslation;
import hors.lsp.translation.NavigationTranslation;
import hors.lsp.translation.OutlineTranslation;
import hors.lsp.translation.RenameTranslation;
import hors.syntax.text.Span;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SelectionRange;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The {@code textDocument/…} messages. */
final class DocumentEndpoint implements TextDocumentService {
  private final OpenDocuments documents;
  private final ClientSession session;
  private final CodeActions actions;
  private final ServerCommands commands;

  DocumentEndpoint(
      OpenDocuments documents,
      ClientSession session,
      CodeActions actions,
      ServerCommands commands) {
    this.documents = documents;
    this.session = session;
    this.actions = actions;
    this.commands = commands;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    documents.open(params.getTextDocument());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    documents.change(params.getTextDocument(), params.getContentChanges());
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    documents.close(params.getTextDocument().getUri());
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    documents.saved(params.getTextDocument().getUri());
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return one(
        params.getTextDocument(),
        (text, file) ->
            HoverContent.at(file, text.offset(params.getPosition()))
                .map(
                    content ->
                        documents
                            .conversions()
                            .sourceOf(text)
                            .map(source -> source.pair().explain(content))
                            .orElse(content))
                .or(
                    () ->
                        PropertyLens.hoverAt(
                            text.file().verification(), text.offset(params.getPosition())))
                .map(content -> DecorationTranslation.hover(session, text, content))
                .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    Position cursor = params.getPosition();
    return ask(
        params.getTextDocument().getUri(),
        Either.forLeft(List.of()),
        (text, file) ->
            Either.forLeft(
                documents
                    .conversions()
                    .sourceOf(text)
                    .flatMap(
                        source ->
                            source
                                .pair()
                                .sourceAt(text.offset(cursor))
                                .map(source.scheme()::location))
                    .map(List::of)
                    .orElseGet(() -> new NavigationTranslation(text, file).definitions(cursor))));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean all = params.getContext() == null || params.getContext().isIncludeDeclaration();
    return navigate(
        params.getTextDocument().getUri(),
        List.of(),
        in -> in.references(params.getPosition(), all));
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return navigate(
        params.getTextDocument().getUri(), List.of(), in -> in.highlights(params.getPosition()));
  }

  @Override
  public CompletableFuture<
          @Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return one(
        params.getTextDocument(),
        (text, file) -> {
          PrepareRenameResult name = RenameTranslation.prepare(text, file, params.getPosition());
          return name == null ? null : Either3.forSecond(name);
        });
  }

  @Override
  public CompletableFuture<@Nullable WorkspaceEdit> rename(RenameParams params) {
    return one(
        params.getTextDocument(),
        (text, file) ->
            WorkspaceEdits.change(
                session,
                text,
                RenameTranslation.edits(text, file, params.getPosition(), params.getNewName())));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return ask(
        params.getTextDocument().getUri(),
        Either.forRight(new CompletionList(List.of())),
        (text, file) ->
            Either.forRight(CompletionTranslation.list(session, text, file, params.getPosition())));
  }

  @Override
  public CompletableFuture<@Nullable SignatureHelp> signatureHelp(SignatureHelpParams params) {
    return one(
        params.getTextDocument(),
        (text, file) ->
            CallSignature.at(file, text.offset(params.getPosition()))
                .map(call -> CompletionTranslation.signatureHelp(session, call))
                .orElse(null));
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    HintSettings hints = session.settings().inlayHints();
    return many(
        params.getTextDocument(),
        (text, file) ->
            hints.enabled() && file instanceof SchemeIndex scheme
                ? TypeHint.in(scheme, text.span(params.getRange()), hints.show()).stream()
                    .map(hint -> DecorationTranslation.inlayHint(text, hint))
                    .toList()
                : List.of());
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return tokens(params.getTextDocument(), text -> new Span(0, text.text().length()));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensRange(SemanticTokensRangeParams params) {
    return tokens(params.getTextDocument(), text -> text.span(params.getRange()));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return many(
        params.getTextDocument(), (text, file) -> new OutlineTranslation(session, text).of(file));
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return navigate(params.getTextDocument().getUri(), List.of(), in -> in.foldingRanges());
  }

  @Override
  public CompletableFuture<List<SelectionRange>> selectionRange(SelectionRangeParams params) {
    return navigate(
        params.getTextDocument().getUri(),
        List.of(),
        in -> params.getPositions().stream().map(in::selectionRange).toList());
  }

  @Override
  public CompletableFuture<List<CallHierarchyItem>> prepareCallHierarchy(
      CallHierarchyPrepareParams params) {
    return navigate(
        params.getTextDocument().getUri(),
        List.of(),
        in -> in.callHierarchyRoots(params.getPosition()));
  }

  @Override
  public CompletableFuture<List<CallHierarchyIncomingCall>> callHierarchyIncomingCalls(
      CallHierarchyIncomingCallsParams params) {
    return navigate(params.getItem().getUri(), List.of(), in -> in.incomingCalls(params.getItem()));
  }

  @Override
  public CompletableFuture<List<CallHierarchyOutgoingCall>> callHierarchyOutgoingCalls(
      CallHierarchyOutgoingCallsParams params) {
    return navigate(params.getItem().getUri(), List.of(), in -> in.outgoingCalls(params.getItem()));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return ask(
        params.getTextDocument().getUri(),
        List.of(),
        (text, file) ->
            Uris.isReadOnly(text.uri())
                ? List.of()
                : text.textEdits(Formatting.edits(text.analysis())));
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
    return documents.read(params.getTextDocument().getUri(), List::of, commands::lenses);
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return many(params.getTextDocument(), (text, file) -> actions.list(text, file, params));
  }

  @Override
  public CompletableFuture<CodeAction> resolveCodeAction(CodeAction action) {
    return actions.resolve(action);
  }

  private CompletableFuture<SemanticTokens> tokens(
      TextDocumentIdentifier id, Function<DocumentSnapshot, Span> part) {
    return ask(
        id.getUri(),
        new SemanticTokens(List.of()),
        (text, file) -> DecorationTranslation.semanticTokens(text, file, part.apply(text)));
  }

  private <T> CompletableFuture<@Nullable T> one(
      TextDocumentIdentifier id, BiFunction<DocumentSnapshot, SymbolIndex, @Nullable T> feature) {
    return documents.<@Nullable T>read(
        id.getUri(),
        () -> null,
        text -> text.file().index().map(file -> feature.apply(text, file)).orElse(null));
  }

  private <T> CompletableFuture<T> navigate(
      String uri, T nothing, Function<NavigationTranslation, T> feature) {
    return ask(uri, nothing, (text, file) -> feature.apply(new NavigationTranslation(text, file)));
  }

  private <T> CompletableFuture<List<T>> many(
      TextDocumentIdentifier id, BiFunction<DocumentSnapshot, SymbolIndex, List<T>> feature) {
    return ask(id.getUri(), List.of(), feature);
  }

  /**
   * Answers with {@code nothing} for a document that is not open, in another language, or past a
   * limit.
   */
  private <T> CompletableFuture<T> ask(
      String uri, T nothing, BiFunction<DocumentSnapshot, SymbolIndex, T> feature) {
    return documents.read(
        uri,
        () -> nothing,
        text -> text.file().index().map(file -> feature.apply(text, file)).orElse(nothing));
  }
}
