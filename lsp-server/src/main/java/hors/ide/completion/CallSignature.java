package hors.ide.completion;

import hors.analysis.index.CursorContext;
import hors.analysis.index.PendingCall;
import hors.analysis.index.SchemeIndex;
import hors.analysis.index.SymbolIndex;
import hors.lsp.document.DocumentSnapshot;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;

/** {@code textDocument/signatureHelp}. */
public final class CallSignature {
  private CallSignature() {}

  public static @Nullable SignatureHelp at(
      DocumentSnapshot snapshot, SymbolIndex model, Position position) {
    return model instanceof SchemeIndex scheme
        ? scheme
            .callAt(CursorContext.at(model.syntax(), snapshot.offset(position)))
            .map(call -> new SignatureHelp(List.of(signature(call)), 0, call.argument()))
            .orElse(null)
        : null;
  }

  /** {@code F (f : o -> o) (x : o) : o}. */
  private static SignatureInformation signature(PendingCall call) {
    StringBuilder label = new StringBuilder(call.head());
    List<ParameterInformation> parameters = new ArrayList<>();
    for (Type argument : call.type().arguments()) {
      int start = label.append(" (").length();
      if (parameters.size() < call.parameters().size()) {
        label.append(call.parameters().get(parameters.size())).append(" : ");
      }
      ParameterInformation parameter = new ParameterInformation();
      parameter.setLabel(Tuple.two(start, label.append(argument).length()));
      parameters.add(parameter);
      label.append(')');
    }
    SignatureInformation signature = new SignatureInformation(label + " : " + call.type().target());
    signature.setParameters(parameters);
    return signature;
  }
}
