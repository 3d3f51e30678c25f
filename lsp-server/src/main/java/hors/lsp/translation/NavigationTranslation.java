package hors.lsp.translation;

import static java.util.Objects.requireNonNull;

import hors.analysis.index.SymbolIndex;
import hors.analysis.index.SymbolOccurrence;
import hors.ide.navigation.CallHierarchy;
import hors.ide.navigation.EnclosingSpans;
import hors.ide.navigation.FoldingRegions;
import hors.ide.navigation.References;
import hors.lsp.document.DocumentSnapshot;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SelectionRange;
import org.eclipse.lsp4j.SymbolKind;

/** References, folding, selection ranges and the call hierarchy of one document. */
public record NavigationTranslation(DocumentSnapshot text, SymbolIndex file) {
  public List<Location> definitions(Position position) {
    return locations(References.definitions(file, text.offset(position)));
  }

  public List<Location> references(Position position, boolean withDefinitions) {
    int offset = text.offset(position);
    return locations(
        withDefinitions ? References.all(file, offset) : References.uses(file, offset));
  }

  private List<Location> locations(List<SymbolOccurrence> occurrences) {
    return occurrences.stream().map(at -> text.location(at.span())).toList();
  }

  public List<DocumentHighlight> highlights(Position position) {
    return References.all(file, text.offset(position)).stream().map(this::highlight).toList();
  }

  private DocumentHighlight highlight(SymbolOccurrence at) {
    boolean defines = at.role() == SymbolOccurrence.Role.DEFINITION;
    return new DocumentHighlight(
        text.range(at.span()), defines ? DocumentHighlightKind.Write : DocumentHighlightKind.Read);
  }

  public List<FoldingRange> foldingRanges() {
    List<FoldingRange> ranges = new ArrayList<>();
    for (FoldingRegions.Region region : FoldingRegions.of(file)) {
      FoldingRange range = new FoldingRange(region.firstLine(), region.lastLine());
      range.setKind(
          switch (region.kind()) {
            case ITEM -> null;
            case SECTION -> FoldingRangeKind.Region;
            case COMMENT -> FoldingRangeKind.Comment;
          });
      ranges.add(range);
    }
    return ranges;
  }

  public SelectionRange selectionRange(Position position) {
    SelectionRange range = null;
    for (Span span : EnclosingSpans.at(file, text.offset(position))) {
      range = new SelectionRange(text.range(span), range);
    }
    return requireNonNull(range);
  }

  public List<CallHierarchyItem> callHierarchyRoots(Position position) {
    return new CallHierarchy(file).headAt(text.offset(position)).map(this::item).stream().toList();
  }

  public List<CallHierarchyIncomingCall> incomingCalls(CallHierarchyItem callee) {
    return calls(
        new CallHierarchy(file).callersOf(callee.getName()), CallHierarchyIncomingCall::new);
  }

  public List<CallHierarchyOutgoingCall> outgoingCalls(CallHierarchyItem caller) {
    return calls(
        new CallHierarchy(file).calleesOf(caller.getName()), CallHierarchyOutgoingCall::new);
  }

  private <T> List<T> calls(
      Map<SymbolOccurrence, List<Span>> byHead,
      BiFunction<CallHierarchyItem, List<Range>, T> call) {
    List<T> calls = new ArrayList<>();
    byHead.forEach(
        (head, spans) ->
            calls.add(call.apply(item(head), spans.stream().map(text::range).toList())));
    return calls;
  }

  private CallHierarchyItem item(SymbolOccurrence head) {
    Span whole = file.syntax().itemSpan(file.itemAt(head.span().start()));
    CallHierarchyItem item =
        new CallHierarchyItem(
            file.spell(head.symbol()),
            SymbolKind.Function,
            text.uri(),
            text.range(whole),
            text.range(head.span()));
    item.setDetail(file.detail(head.symbol()));
    return item;
  }
}
