package hors.ide.navigation;

import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolIndex;
import hors.analysis.index.SymbolOccurrence;
import hors.lsp.document.DocumentSnapshot;
import hors.syntax.parser.Identifiers;
import hors.syntax.text.FileFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;

/** The call hierarchy of non-terminals, and likewise of the states that lead to each other. */
public final class CallHierarchy {
  private final DocumentSnapshot snapshot;
  private final SymbolIndex model;

  public CallHierarchy(DocumentSnapshot snapshot, SymbolIndex model) {
    this.snapshot = snapshot;
    this.model = model;
  }

  public List<CallHierarchyItem> prepare(Position position) {
    return model.occurrenceAt(snapshot.offset(position)).map(SymbolOccurrence::symbol).stream()
        .flatMap(this::heads)
        .limit(1)
        .map(this::item)
        .toList();
  }

  public List<CallHierarchyIncomingCall> incoming(CallHierarchyItem callee) {
    Map<Integer, List<Range>> byItem = new LinkedHashMap<>();
    for (SymbolOccurrence at : model.occurrencesOf(symbolOf(callee))) {
      if (at.role() == SymbolOccurrence.Role.USE) {
        byItem
            .computeIfAbsent(model.itemAt(at.span().start()), item -> new ArrayList<>())
            .add(snapshot.range(at.span()));
      }
    }
    Map<Symbol, CallHierarchyIncomingCall> calls = new LinkedHashMap<>();
    byItem.forEach(
        (item, ranges) ->
            model
                .headOf(item)
                .map(
                    head ->
                        calls.computeIfAbsent(
                            head.symbol(),
                            caller -> new CallHierarchyIncomingCall(item(head), new ArrayList<>())))
                .ifPresent(call -> call.getFromRanges().addAll(ranges)));
    return List.copyOf(calls.values());
  }

  public List<CallHierarchyOutgoingCall> outgoing(CallHierarchyItem caller) {
    Map<Symbol, List<Range>> byCallee = new LinkedHashMap<>();
    heads(symbolOf(caller))
        .flatMap(head -> model.occurrencesIn(model.itemAt(head.span().start())).stream())
        .filter(at -> at.role() == SymbolOccurrence.Role.USE && at.symbol().kind().isCallable())
        .forEach(
            at ->
                byCallee
                    .computeIfAbsent(at.symbol(), callee -> new ArrayList<>())
                    .add(snapshot.range(at.span())));
    Map<Symbol, SymbolOccurrence> heads = new HashMap<>();
    model.outline().forEach(section -> heads.putIfAbsent(section.head().symbol(), section.head()));
    List<CallHierarchyOutgoingCall> calls = new ArrayList<>();
    byCallee.forEach(
        (callee, ranges) -> {
          if (heads.containsKey(callee)) {
            calls.add(new CallHierarchyOutgoingCall(item(heads.get(callee)), ranges));
          }
        });
    return calls;
  }

  private Stream<SymbolOccurrence> heads(Symbol symbol) {
    return model.occurrencesOf(symbol).stream()
        .filter(at -> at.role() == SymbolOccurrence.Role.DEFINITION && symbol.kind().isCallable());
  }

  /** By name, since the text may have changed while the hierarchy was open. */
  private Symbol symbolOf(CallHierarchyItem item) {
    boolean automaton = model.analysis().format() == FileFormat.PDA;
    return Symbol.global(
        automaton ? Symbol.Kind.STATE : Symbol.Kind.NONTERMINAL,
        Identifiers.unquote(item.getName()));
  }

  private CallHierarchyItem item(SymbolOccurrence head) {
    CallHierarchyItem item =
        new CallHierarchyItem(
            model.spell(head.symbol()),
            SymbolKind.Function,
            snapshot.uri(),
            snapshot.range(model.syntax().itemSpan(model.itemAt(head.span().start()))),
            snapshot.range(head.span()));
    item.setDetail(model.detail(head.symbol()));
    return item;
  }
}
