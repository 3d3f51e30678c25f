package hors.lsp.feature;

import hors.lsp.document.Snapshot;
import hors.lsp.model.Cursor;
import hors.lsp.model.Model;
import hors.lsp.scheme.Call;
import hors.lsp.scheme.SchemeModel;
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
public final class Signatures {
  private Signatures() {}

  public static @Nullable SignatureHelp at(Snapshot snapshot, Model model, Position position) {
    return model instanceof SchemeModel scheme
        ? scheme
            .callAt(Cursor.at(model.syntax(), snapshot.offset(position)))
            .map(call -> new SignatureHelp(List.of(signature(call)), 0, call.argument()))
            .orElse(null)
        : null;
  }

  /** {@code F (f : o -> o) (x : o) : o}. */
  private static SignatureInformation signature(Call call) {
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
