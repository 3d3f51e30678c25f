package hors.lsp.action;

import com.google.gson.JsonPrimitive;
import hors.convert.result.ConversionResult;
import hors.lsp.client.ClientSession;
import hors.lsp.document.DocumentSnapshot;
import hors.lsp.document.OpenDocuments;
import hors.lsp.document.WorkerPools;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** {@code workspace/executeCommand}. */
public final class ServerCommands {
  public static final String CONVERT = "hors.convert";
  public static final String SHOW = "hors.show";

  private final OpenDocuments documents;
  private final ClientSession editor;
  private final ConversionRunner converter;

  public ServerCommands(OpenDocuments documents, ClientSession editor) {
    this.documents = documents;
    this.editor = editor;
    converter = new ConversionRunner(documents, editor);
  }

  static Command show(String uri) {
    return new Command("Show the new file", SHOW, List.of(uri));
  }

  static Command convert(DocumentSnapshot snapshot, Target target) {
    return new Command(target.title(snapshot), CONVERT, List.of(snapshot.uri(), target.id()));
  }

  public CompletableFuture<@Nullable Object> execute(ExecuteCommandParams params) {
    List<String> arguments =
        Objects.requireNonNullElse(params.getArguments(), List.of()).stream()
            .map(
                each ->
                    each instanceof JsonPrimitive text ? text.getAsString() : String.valueOf(each))
            .toList();
    if (SHOW.equals(params.getCommand()) && arguments.size() == 1) {
      editor.show(arguments.get(0));
      return CompletableFuture.completedFuture(null);
    }
    Optional<Target> target =
        arguments.size() == 2 ? Target.withId(arguments.get(1)) : Optional.empty();
    if (!CONVERT.equals(params.getCommand()) || target.isEmpty()) {
      throw WorkerPools.refusal(
          "The commands are hors.show [uri] and hors.convert [uri, pda|cpda|safe|scheme].");
    }
    return documents.<@Nullable Object>read(
        arguments.get(0),
        snapshot -> {
          run(snapshot, target.get(), params.getWorkDoneToken());
          return null;
        });
  }

  private void run(
      DocumentSnapshot snapshot, Target target, @Nullable Either<String, Integer> token) {
    ConversionResult conversion = converter.convert(snapshot, target, token);
    if (conversion instanceof ConversionResult.Refused refused) {
      editor.warn(ConversionRunner.explain(snapshot, target, refused));
      return;
    }
    ConversionRunner.Result result =
        converter.result(snapshot, target, (ConversionResult.Done) conversion);
    String file = result.newFile();
    if (file == null && result.done().edits().isEmpty()) {
      editor.inform("This scheme is safe already.");
    } else if (file == null && !documents.isCurrent(snapshot)) {
      editor.warn(target.title() + ": the text has changed in the meantime, so try again.");
    } else if (editor.apply(target.title(), result.edit())) {
      if (file != null) {
        editor.show(file);
      }
      if (!result.done().notes().isEmpty()) {
        editor.inform(target.title() + ": " + String.join("; ", result.done().notes()));
      }
    }
  }
}
