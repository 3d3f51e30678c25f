package hors.lsp.action;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import hors.analysis.diagnostics.QuickFix;
import hors.lsp.client.ClientSession;
import hors.lsp.document.DocumentSnapshot;
import hors.lsp.document.OpenDocuments;
import hors.lsp.document.WorkerPools;
import hors.lsp.document.WorkspaceEdits;
import hors.syntax.text.Edit;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;

/** A quick fix as a command, for a client whose code actions cannot carry an edit. */
final class FixCommand {
  static final String NAME = "hors.fix";
  private static final Gson GSON = new Gson();

  /** The one argument of the command. The edits are for that version of the document. */
  private record Argument(
      @Nullable String title, @Nullable String uri, int version, @Nullable List<TextEdit> edits) {}

  private FixCommand() {}

  static Command of(DocumentSnapshot snapshot, QuickFix fix) {
    Argument argument =
        new Argument(
            fix.title(), snapshot.uri(), snapshot.version(), snapshot.textEdits(fix.edits()));
    return new Command(fix.title(), NAME, List.of(GSON.toJsonTree(argument)));
  }

  static CompletableFuture<@Nullable Object> execute(
      OpenDocuments documents, ClientSession session, List<Object> arguments) {
    Argument fix = read(arguments);
    if (fix == null || fix.title == null || fix.uri == null || fix.edits == null) {
      throw WorkerPools.refusal(NAME + " takes the argument that came with the code action.");
    }
    return documents.<@Nullable Object>read(
        fix.uri,
        snapshot -> {
          if (snapshot.version() != fix.version) {
            session.warn(fix.title + ": the text has changed in the meantime, so try again.");
            return null;
          }
          List<Edit> edits =
              fix.edits.stream()
                  .map(edit -> new Edit(snapshot.span(edit.getRange()), edit.getNewText()))
                  .toList();
          session.apply(fix.title, WorkspaceEdits.change(session, snapshot, edits));
          return null;
        });
  }

  private static @Nullable Argument read(List<Object> arguments) {
    try {
      return arguments.size() == 1 && arguments.get(0) instanceof JsonElement json
          ? GSON.fromJson(json, Argument.class)
          : null;
    } catch (JsonParseException notOurs) {
      return null;
    }
  }
}
