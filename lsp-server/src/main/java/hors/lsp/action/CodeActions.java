package hors.lsp.action;

import com.google.gson.JsonObject;
import hors.analysis.diagnostics.QuickFix;
import hors.analysis.index.SymbolIndex;
import hors.convert.Conversion;
import hors.convert.Conversions;
import hors.convert.result.ConversionResult;
import hors.ide.action.ActionsAtPlace;
import hors.ide.action.ConversionOffer;
import hors.ide.action.RefusalNotice;
import hors.lsp.client.ClientFeature;
import hors.lsp.client.ClientSession;
import hors.lsp.document.ConversionFiles;
import hors.lsp.document.DiagnosticTranslation;
import hors.lsp.document.DocumentSnapshot;
import hors.lsp.document.OpenDocuments;
import hors.lsp.document.Uris;
import hors.lsp.document.WorkerPools;
import hors.lsp.document.WorkspaceEdits;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.Edit;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** {@code textDocument/codeAction} and {@code codeAction/resolve}. */
public final class CodeActions {

  private final OpenDocuments documents;
  private final ClientSession session;
  private final ConversionRunner converter;
  private final ConversionNotices notices;

  public CodeActions(OpenDocuments documents, ClientSession session, ConversionNotices notices) {
    this.notices = notices;
    this.documents = documents;
    this.session = session;
    converter = new ConversionRunner(documents, session);
  }

  /** A client that takes no action literals gets the command of each action. */
  public List<Either<Command, CodeAction>> list(
      DocumentSnapshot snapshot, SymbolIndex file, CodeActionParams params) {
    if (Uris.isReadOnly(snapshot.uri())) {
      return List.of();
    }
    boolean literals = session.can(ClientFeature.ACTION_LITERALS);
    return actions(snapshot, file, params).stream()
        .<Either<Command, CodeAction>>map(
            action -> literals ? Either.forRight(action) : Either.forLeft(action.getCommand()))
        .toList();
  }

  private List<CodeAction> actions(
      DocumentSnapshot snapshot, SymbolIndex file, CodeActionParams params) {
    Span span = snapshot.span(params.getRange());
    CodeActionContext context =
        Objects.requireNonNullElse(params.getContext(), new CodeActionContext());
    Set<Span> named = new HashSet<>();
    if (context.getDiagnostics() != null) {
      context.getDiagnostics().stream()
          .filter(Objects::nonNull)
          .map(each -> each.getRange())
          .filter(range -> range != null && range.getStart() != null && range.getEnd() != null)
          .forEach(range -> named.add(snapshot.span(range)));
    }
    ActionsAtPlace here = new ActionsAtPlace(file, span, named, session.settings().allow());
    List<CodeAction> actions = new ArrayList<>();
    if (wants(context, CodeActionKind.QuickFix)) {
      actions.addAll(new PropertyCommands(session, snapshot).actionsAt(span));
      convertAgain(snapshot, span).ifPresent(actions::add);
    }
    for (ConversionOffer offer : ConversionOffer.allFor(snapshot.file())) {
      List<Diagnostic> mended =
          wants(context, CodeActionKind.QuickFix) ? here.fixedBy(offer.conversion()) : List.of();
      boolean anywhere = !offer.conversion().rewrites() || here.fixesUnreported(offer.conversion());
      if (!mended.isEmpty() || (anywhere && wants(context, CodeActionKind.Refactor))) {
        String kind = mended.isEmpty() ? CodeActionKind.Refactor : CodeActionKind.QuickFix;
        List<Diagnostic> reported = mended.stream().filter(here::isReported).toList();
        conversion(snapshot, offer, action(snapshot, offer.title(), kind, reported))
            .ifPresent(actions::add);
      }
    }
    Set<List<Edit>> offered = new HashSet<>();
    for (QuickFix fix : here.edits()) {
      String kind = fix.mends() == null ? CodeActionKind.RefactorRewrite : CodeActionKind.QuickFix;
      if (wants(context, kind) && offered.add(fix.edits())) {
        fix(snapshot, fix, kind).ifPresent(actions::add);
      }
    }
    actions.sort(Comparator.comparing(action -> !CodeActionKind.QuickFix.equals(action.getKind())));
    return actions;
  }

  /** Converts the text as it is now, which is what the edit will be applied to. */
  public CompletableFuture<CodeAction> resolve(CodeAction action) {
    if (!(action.getData() instanceof JsonObject data) || action.getEdit() != null) {
      return CompletableFuture.completedFuture(action);
    }
    Conversion target = Conversions.actionWithId(data.get("target").getAsString()).orElseThrow();
    return documents.read(
        data.get("uri").getAsString(),
        snapshot -> {
          ConversionResult conversion = converter.convert(snapshot, target, null);
          if (conversion instanceof ConversionResult.Refused refused) {
            throw WorkerPools.refusal(RefusalNotice.of(target, refused).sentence());
          }
          return complete(action, snapshot, target, (ConversionResult.Done) conversion);
        });
  }

  /** Nothing for a client that can take an edit neither in an action nor from a command. */
  private Optional<CodeAction> fix(DocumentSnapshot snapshot, QuickFix fix, String kind) {
    CodeAction action =
        action(snapshot, fix.title(), kind, Stream.ofNullable(fix.mends()).toList());
    if (session.can(ClientFeature.ACTION_LITERALS)) {
      action.setEdit(WorkspaceEdits.change(session, snapshot, fix.edits()));
    } else if (session.can(ClientFeature.APPLY_EDITS)) {
      action.setCommand(FixCommand.of(snapshot, fix));
    } else {
      return Optional.empty();
    }
    if (fix.preferred() && session.can(ClientFeature.PREFERRED_ACTIONS)) {
      action.setIsPreferred(true);
    }
    return Optional.of(action);
  }

  /** Gives the action its edit, or the means to get one. */
  private Optional<CodeAction> conversion(
      DocumentSnapshot snapshot, ConversionOffer offer, CodeAction action) {
    Conversion target = offer.conversion();
    if (!session.can(ClientFeature.ACTION_LITERALS)
        || !ConversionDelivery.fitsInEdit(session, target)) {
      action.setCommand(ServerCommands.convert(snapshot, offer));
      return Optional.of(action)
          .filter(any -> ConversionDelivery.isPossible(session, snapshot, target));
    }
    if (!session.can(ClientFeature.RESOLVE_EDITS)) {
      return converter.convert(snapshot, target, null) instanceof ConversionResult.Done done
          ? Optional.of(complete(action, snapshot, target, done))
          : Optional.empty();
    }
    JsonObject data = new JsonObject();
    data.addProperty("uri", snapshot.uri());
    data.addProperty("target", target.id());
    action.setData(data);
    // Some clients take only the edit from the resolved action.
    action.setCommand(
        ServerCommands.show(
            converter
                .destination(snapshot, target)
                .map(ConversionFiles.Destination::uri)
                .orElse(snapshot.uri()),
            target));
    return Optional.of(action);
  }

  private Optional<CodeAction> convertAgain(DocumentSnapshot snapshot, Span cursor) {
    return documents
        .conversions()
        .sourceOf(snapshot)
        .map(ConversionFiles.Source::pair)
        .filter(pair -> pair.made().place().touches(cursor.start()) && pair.isOutdated())
        .map(
            pair -> {
              Command command = ServerCommands.convertAgain(snapshot);
              CodeAction action =
                  action(
                      snapshot,
                      command.getTitle(),
                      CodeActionKind.QuickFix,
                      List.of(pair.made().outdated()));
              action.setCommand(command);
              return action;
            });
  }

  private CodeAction complete(
      CodeAction action, DocumentSnapshot snapshot, Conversion target, ConversionResult.Done done) {
    ConversionRunner.Result result = converter.result(snapshot, target, done);
    notices.tellLater(result.uri(), snapshot, target, done);
    action.setEdit(result.edit());
    action.setCommand(ServerCommands.show(result.uri(), target));
    return action;
  }

  private CodeAction action(
      DocumentSnapshot snapshot, String title, String kind, List<Diagnostic> mended) {
    CodeAction action = new CodeAction(title);
    action.setKind(kind);
    if (!mended.isEmpty()) {
      action.setDiagnostics(
          mended.stream()
              .map(diagnostic -> DiagnosticTranslation.convert(session, snapshot, diagnostic))
              .toList());
    }
    return action;
  }

  private static boolean wants(CodeActionContext context, String kind) {
    List<String> only = context.getOnly();
    return only == null
        || only.isEmpty()
        || only.stream().anyMatch(each -> each.isEmpty() || (kind + ".").startsWith(each + "."));
  }
}
