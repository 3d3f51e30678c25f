package hors.lsp.action;

import com.google.gson.JsonPrimitive;
import hors.convert.Conversion;
import hors.convert.Conversions;
import hors.convert.result.ConversionResult;
import hors.ide.action.ConversionOffer;
import hors.ide.decoration.FileSummary;
import hors.lsp.client.ClientSession;
import hors.lsp.document.DocumentSnapshot;
import hors.lsp.document.OpenDocuments;
import hors.lsp.document.WorkerPools;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** {@code workspace/executeCommand}. */
public final class ServerCommands {
  public static final String CONVERT = "hors.convert";
  public static final String SHOW = "hors.show";

  private final OpenDocuments documents;
  private final ClientSession session;
  private final ConversionRunner converter;

  public ServerCommands(OpenDocuments documents, ClientSession session) {
    this.documents = documents;
    this.session = session;
    converter = new ConversionRunner(documents, session);
  }

  static Command show(String uri) {
    return new Command("Show the new file", SHOW, List.of(uri));
  }

  /** The code lenses: the order and verdict, and a command for each conversion that applies. */
  public static List<CodeLens> lenses(DocumentSnapshot snapshot) {
    List<Command> commands =
        new ArrayList<>(List.of(new Command(FileSummary.of(snapshot.analysis()), "")));
    for (ConversionOffer offer : ConversionOffer.allFor(snapshot.file())) {
      commands.add(
          new Command(offer.title(), CONVERT, List.of(snapshot.uri(), offer.conversion().id())));
    }
    return commands.stream()
        .map(command -> new CodeLens(snapshot.range(new Span(0, 0)), command, null))
        .toList();
  }

  public CompletableFuture<@Nullable Object> execute(ExecuteCommandParams params) {
    List<String> arguments =
        Objects.requireNonNullElse(params.getArguments(), List.of()).stream()
            .map(
                each ->
                    each instanceof JsonPrimitive text ? text.getAsString() : String.valueOf(each))
            .toList();
    if (SHOW.equals(params.getCommand()) && arguments.size() == 1) {
      session.show(arguments.get(0));
      return CompletableFuture.completedFuture(null);
    }
    Optional<Conversion> target =
        arguments.size() == 2 ? Conversions.withId(arguments.get(1)) : Optional.empty();
    if (!CONVERT.equals(params.getCommand()) || target.isEmpty()) {
      String ids = Conversions.ALL.stream().map(Conversion::id).collect(Collectors.joining("|"));
      throw WorkerPools.refusal(
          "The commands are hors.show [uri] and hors.convert [uri, " + ids + "].");
    }
    return documents.<@Nullable Object>read(
        arguments.get(0),
        snapshot -> {
          run(snapshot, target.get(), params.getWorkDoneToken());
          return null;
        });
  }

  private void run(
      DocumentSnapshot snapshot, Conversion target, @Nullable Either<String, Integer> token) {
    ConversionResult conversion = converter.convert(snapshot, target, token);
    if (conversion instanceof ConversionResult.Refused refused) {
      session.warn(ConversionOffer.explain(target, refused, snapshot.analysis().lines()));
      return;
    }
    ConversionRunner.Result result =
        converter.result(snapshot, target, (ConversionResult.Done) conversion);
    String file = result.newFile();
    if (file == null && result.done().edits().isEmpty()) {
      session.inform("This scheme is safe already.");
    } else if (file == null && !documents.isCurrent(snapshot)) {
      session.warn(target.title() + ": the text has changed in the meantime, so try again.");
    } else if (session.apply(target.title(), result.edit())) {
      if (file != null) {
        session.show(file);
      }
      if (!result.done().notes().isEmpty()) {
        session.inform(target.title() + ": " + String.join("; ", result.done().notes()));
      }
    }
  }
}
