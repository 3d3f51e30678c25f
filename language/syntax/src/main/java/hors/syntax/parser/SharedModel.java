package hors.syntax.parser;

import static java.util.Objects.requireNonNull;

import hors.syntax.text.Span;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * Xtext's model of one item, placed by token and not by offset, so that it fits every item of the
 * same shape. It holds no names or numbers: those are the tokens of each item.
 */
final class SharedModel {
  private record TokenRange(int first, int last) {}

  private final EObject root;
  private final IdentityHashMap<EObject, TokenRange> ranges = new IdentityHashMap<>();

  /** Takes the model of tokens that were parsed with no error, and drops its node model. */
  SharedModel(EObject root, List<Token> tokens) {
    this.root = root;
    int[] starts = new int[tokens.size()];
    Arrays.setAll(starts, i -> tokens.get(i).start());
    place(root, starts);
    ranges.keySet().forEach(object -> object.eAdapters().clear());
  }

  private void place(EObject object, int[] starts) {
    INode node = NodeModelUtils.getNode(object);
    int first = Span.lastStartUpTo(starts, node.getOffset());
    ranges.put(
        object, new TokenRange(first, Span.lastStartUpTo(starts, node.getTotalEndOffset() - 1)));
    EStructuralFeature text = object.eClass().getEStructuralFeature(ItemReader.TEXT);
    if (text != null) {
      object.eUnset(text);
    }
    // This also makes the empty lists, which EMF would otherwise make on the readers' threads.
    for (EReference feature : object.eClass().getEAllContainments()) {
      Object value = object.eGet(feature);
      if (value instanceof List<?> children) {
        children.forEach(child -> place((EObject) child, starts));
      } else if (value instanceof EObject child) {
        place(child, starts);
      }
    }
  }

  EObject root() {
    return root;
  }

  /** The first token of a model object, in the item with these tokens. */
  Token firstToken(EObject object, List<Token> tokens) {
    return tokens.get(requireNonNull(ranges.get(object)).first);
  }

  /** The place of a model object, in the item with these tokens. */
  Span span(EObject object, List<Token> tokens) {
    TokenRange range = requireNonNull(ranges.get(object));
    return new Span(tokens.get(range.first).start(), tokens.get(range.last).end());
  }
}
