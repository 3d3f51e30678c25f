package hors.lsp.action;

import com.google.gson.JsonObject;
import hors.analysis.diagnostics.QuickFix;
import hors.analysis.index.SymbolIndex;
import hors.convert.result.ConversionResult;
import hors.lsp.client.ClientFeature;
import hors.lsp.client.ClientSession;
import hors.lsp.document.DiagnosticTranslation;
import hors.lsp.document.DocumentSnapshot;
import hors.lsp.document.OpenDocuments;
import hors.lsp.document.WorkerPools;
import hors.lsp.document.WorkspaceEdits;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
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
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;

/** {@code textDocument/codeAction} and {@code codeAction/resolve}. */
public final class CodeActions {
  /** A selection can hold every fault of a file; more fixes than this make no menu. */
  private static final int MOST_FAULTS = 20;

  private final OpenDocuments documents;
  private final ClientSession editor;
  private final ConversionRunner converter;

  public CodeActions(OpenDocuments documents, ClientSession editor) {
    this.documents = documents;
    this.editor = editor;
    converter = new ConversionRunner(documents, editor);
  }

  public List<CodeAction> list(
      DocumentSnapshot snapshot, SymbolIndex model, CodeActionParams params) {
    Span span = snapshot.span(params.getRange());
    CodeActionContext context =
        Objects.requireNonNullElse(params.getContext(), new CodeActionContext());
    List<Diagnostic> faults = faultsAt(snapshot, span, context);
    List<CodeAction> actions = new ArrayList<>();
    for (Target target : Target.openTo(snapshot)) {
      List<Diagnostic> mended =
          faults.stream()
              .filter(
                  fault -> target.mends(fault.code()) && wants(context, CodeActionKind.QuickFix))
              .limit(MOST_FAULTS)
              .toList();
      if (!mended.isEmpty() || (target != Target.SAFE && wants(context, CodeActionKind.Refactor))) {
        conversion(snapshot, target, mended).ifPresent(actions::add);
      }
    }
    Set<List<Edit>> offered = new HashSet<>();
    for (QuickFix fix : fixes(model, faults, span)) {
      Diagnostic fault = fix.mends();
      String kind = fault == null ? CodeActionKind.RefactorRewrite : CodeActionKind.QuickFix;
      if (wants(context, kind) && offered.add(fix.edits())) {
        CodeAction action = action(snapshot, fix.title(), kind, Stream.ofNullable(fault).toList());
        action.setEdit(WorkspaceEdits.change(editor, snapshot, fix.edits()));
        action.setIsPreferred(fix.preferred() ? true : null);
        actions.add(action);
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
    Target target = Target.withId(data.get("target").getAsString()).orElseThrow();
    return documents.read(
        data.get("uri").getAsString(),
        snapshot -> {
          ConversionResult conversion = converter.convert(snapshot, target, null);
          if (conversion instanceof ConversionResult.Refused refused) {
            throw WorkerPools.refusal(ConversionRunner.explain(snapshot, target, refused));
          }
          return complete(
              action, converter.result(snapshot, target, (ConversionResult.Done) conversion));
        });
  }

  private Optional<CodeAction> conversion(
      DocumentSnapshot snapshot, Target target, List<Diagnostic> mended) {
    String kind = mended.isEmpty() ? CodeActionKind.Refactor : CodeActionKind.QuickFix;
    CodeAction action = action(snapshot, target.title(snapshot), kind, mended);
    if (!editor.can(ClientFeature.RESOLVE_EDITS)) {
      return converter.convert(snapshot, target, null) instanceof ConversionResult.Done done
          ? Optional.of(complete(action, converter.result(snapshot, target, done)))
          : Optional.empty();
    }
    JsonObject data = new JsonObject();
    data.addProperty("uri", snapshot.uri());
    data.addProperty("target", target.id());
    action.setData(data);
    // Some clients take only the edit from the resolved action.
    converter.newFile(snapshot, target).map(ServerCommands::show).ifPresent(action::setCommand);
    return Optional.of(action);
  }

  private static CodeAction complete(CodeAction action, ConversionRunner.Result result) {
    action.setEdit(result.edit());
    Optional.ofNullable(result.newFile()).map(ServerCommands::show).ifPresent(action::setCommand);
    return action;
  }

  private static CodeAction action(
      DocumentSnapshot snapshot, String title, String kind, List<Diagnostic> mended) {
    CodeAction action = new CodeAction(title);
    action.setKind(kind);
    if (!mended.isEmpty()) {
      action.setDiagnostics(
          mended.stream().map(fault -> DiagnosticTranslation.convert(snapshot, fault)).toList());
    }
    return action;
  }

  private static List<QuickFix> fixes(SymbolIndex model, List<Diagnostic> faults, Span span) {
    List<QuickFix> fixes = new ArrayList<>();
    for (Diagnostic fault : faults.subList(0, Math.min(faults.size(), MOST_FAULTS))) {
      Edit own = fault.fix();
      if (own != null) {
        String missing = own.text().strip();
        String what = missing.equals(".") ? "full stop" : "`" + missing + "`";
        fixes.add(new QuickFix("Add the missing " + what, List.of(own), fault, true));
      }
      fixes.addAll(model.fixesFor(fault));
    }
    fixes.addAll(model.assistsAt(span.start()));
    return fixes;
  }

  /** The faults at the span, and those that the client names. A missing rule is at each use. */
  private static List<Diagnostic> faultsAt(
      DocumentSnapshot snapshot, Span span, CodeActionContext context) {
    Set<Span> named = new HashSet<>();
    if (context.getDiagnostics() != null) {
      context.getDiagnostics().forEach(each -> named.add(snapshot.span(each.getRange())));
    }
    Predicate<Span> meets = other -> other.start() <= span.end() && span.start() <= other.end();
    return snapshot.analysis().diagnostics().stream()
        .filter(
            fault ->
                meets.test(fault.span())
                    || named.contains(fault.span())
                    || (fault.code() == Code.UNDEFINED_NONTERMINAL
                        && fault.related().stream().map(RelatedPlace::span).anyMatch(meets)))
        .toList();
  }

  private static boolean wants(CodeActionContext context, String kind) {
    List<String> only = context.getOnly();
    return only == null
        || only.isEmpty()
        || only.stream().anyMatch(each -> each.isEmpty() || (kind + ".").startsWith(each + "."));
  }
}
