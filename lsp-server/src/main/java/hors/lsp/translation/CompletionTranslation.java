package hors.lsp.translation;

import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolIndex;
import hors.ide.completion.CallSignature;
import hors.ide.completion.CompletionProposal;
import hors.ide.completion.Completions;
import hors.lsp.client.ClientFeature;
import hors.lsp.client.ClientSession;
import hors.lsp.document.DocumentSnapshot;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;

/** Completion lists and signature help. */
public final class CompletionTranslation {
  private static final Pattern TAB_STOP = Pattern.compile("\\$\\{\\d+:([^}]*)}|\\$\\d+");

  private CompletionTranslation() {}

  public static CompletionList list(
      ClientSession client, DocumentSnapshot text, SymbolIndex file, Position position) {
    Completions.Result found = Completions.at(file, text.offset(position));
    List<CompletionItem> items = new ArrayList<>();
    for (CompletionProposal proposal : found.proposals()) {
      CompletionItem item = item(client, file, proposal, text.range(found.word()));
      item.setSortText(Integer.toString(1000 + items.size()));
      items.add(item);
    }
    return new CompletionList(found.cut(), items);
  }

  private static CompletionItem item(
      ClientSession client, SymbolIndex file, CompletionProposal proposal, Range range) {
    CompletionItem item = new CompletionItem(proposal.label());
    String text = proposal.label();
    Symbol symbol = proposal.symbol();
    String template = proposal.template();
    if (symbol != null) {
      String detail = file.detail(symbol);
      item.setDetail(detail.isEmpty() ? symbol.kind().noun() : detail);
      item.setKind(
          switch (symbol.kind()) {
            case NONTERMINAL, STATE -> CompletionItemKind.Function;
            case PARAMETER, STACK_SYMBOL -> CompletionItemKind.Variable;
            case TERMINAL ->
                client.can(ClientFeature.ALL_COMPLETION_KINDS)
                    ? CompletionItemKind.EnumMember
                    : CompletionItemKind.Value;
          });
    } else if (template != null) {
      boolean snippets = client.can(ClientFeature.SNIPPETS);
      String filled = TAB_STOP.matcher(template).replaceAll("$1");
      text = snippets ? template : filled;
      item.setDetail(filled);
      item.setKind(CompletionItemKind.Snippet);
      item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
    } else {
      item.setKind(CompletionItemKind.Keyword);
    }
    item.setTextEdit(Either.forLeft(new TextEdit(range, text)));
    return item;
  }

  public static SignatureHelp signatureHelp(ClientSession client, CallSignature call) {
    SignatureInformation signature = new SignatureInformation(call.label());
    signature.setParameters(new ArrayList<>());
    for (Span span : call.parameters()) {
      ParameterInformation parameter = new ParameterInformation();
      parameter.setLabel(
          client.can(ClientFeature.LABEL_OFFSETS)
              ? Either.forRight(Tuple.two(span.start(), span.end()))
              : Either.forLeft(span.in(call.label())));
      signature.getParameters().add(parameter);
    }
    return new SignatureHelp(List.of(signature), 0, call.active());
  }
}
