package hors.ide.completion;

import hors.analysis.index.CursorContext;
import hors.analysis.index.PendingCall;
import hors.analysis.index.SchemeIndex;
import hors.analysis.index.SymbolIndex;
import hors.analysis.index.TermsAtCursor;
import hors.syntax.text.Span;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The signature of the call whose arguments are being typed, such as {@code F (f : o -> o) (x : o)
 * : o}.
 *
 * @param parameters where each stands in the label
 * @param active the index of the one at the cursor
 */
public record CallSignature(String label, List<Span> parameters, int active) {
  public static Optional<CallSignature> at(SymbolIndex file, int offset) {
    return file instanceof SchemeIndex scheme
        ? new TermsAtCursor(scheme, CursorContext.at(file.syntax(), offset))
            .call()
            .map(CallSignature::of)
        : Optional.empty();
  }

  private static CallSignature of(PendingCall call) {
    StringBuilder label = new StringBuilder(call.head());
    List<Span> parameters = new ArrayList<>();
    for (Type argument : call.type().arguments()) {
      int start = label.append(" (").length();
      if (parameters.size() < call.parameters().size()) {
        label.append(call.parameters().get(parameters.size())).append(" : ");
      }
      parameters.add(new Span(start, label.append(argument).length()));
      label.append(')');
    }
    return new CallSignature(label + " : " + call.type().target(), parameters, call.argument());
  }
}
