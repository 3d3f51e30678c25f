package hors.lsp.action;

import com.google.gson.JsonPrimitive;
import hors.convert.Conversion;
import hors.convert.Conversions;
import hors.convert.result.ConversionResult;
import hors.ide.action.ConversionOffer;
import hors.ide.action.RefusalNotice;
import hors.ide.decoration.FileSummary;
import hors.lsp.client.ClientFeature;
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
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** {@code workspace/executeCommand}. */
public final class ServerCommands {
  private static final String CONVERT = "hors.convert";
  private static final String SHOW = "hors.show";

  private final OpenDocuments documents;
  private final ClientSession session;
  private final ConversionRunner converter;
  private final ConversionDelivery delivery;

  public ServerCommands(OpenDocuments documents, ClientSession session) {
    this.documents = documents;
    this.session = session;
    converter = new ConversionRunner(documents, session);
    delivery = new ConversionDelivery(documents, session);
  }

  /** The commands that a client may be given. */
  public static List<String> namesFor(ClientSession client) {
    List<String> names =
        new ArrayList<>(List.of(CONVERT, SHOW, PropertyCommands.VERIFY, PropertyCommands.CANCEL));
    if (!client.can(ClientFeature.ACTION_LITERALS) && client.can(ClientFeature.APPLY_EDITS)) {
      names.add(FixCommand.NAME);
    }
    return names;
  }

  static Command convert(DocumentSnapshot snapshot, ConversionOffer offer) {
    return new Command(offer.title(), CONVERT, List.of(snapshot.uri(), offer.conversion().id()));
  }

  static Command show(String uri) {
    return new Command("Show the new file", SHOW, List.of(uri));
  }

  /** The code lenses: the order and verdict, each conversion that applies, and the property. */
  public static List<CodeLens> lenses(ClientSession session, DocumentSnapshot snapshot) {
    List<Command> commands =
        new ArrayList<>(List.of(new Command(FileSummary.of(snapshot.analysis()), "")));
    for (ConversionOffer offer : ConversionOffer.allFor(snapshot.file())) {
      if (ConversionDelivery.isPossible(session, snapshot, offer.conversion())) {
        commands.add(convert(snapshot, offer));
      }
    }
    return Stream.concat(
            commands.stream()
                .map(command -> new CodeLens(snapshot.range(new Span(0, 0)), command, null)),
            new PropertyCommands(session, snapshot).lenses().stream())
        .toList();
  }

  public CompletableFuture<@Nullable Object> execute(ExecuteCommandParams params) {
    List<Object> given = Objects.requireNonNullElse(params.getArguments(), List.of());
    if (FixCommand.NAME.equals(params.getCommand())) {
      return FixCommand.execute(documents, session, given);
    }
    List<String> arguments =
        given.stream()
            .map(
                each ->
                    each instanceof JsonPrimitive text ? text.getAsString() : String.valueOf(each))
            .toList();
    if (SHOW.equals(params.getCommand()) && arguments.size() == 1) {
      delivery.show(arguments.get(0));
      return CompletableFuture.completedFuture(null);
    }
    String property = arguments.size() == 2 ? arguments.get(1) : null;
boolean namesProperties = arguments.size() == 1 || property != null;
if (PropertyCommands.VERIFY.equals(params.getCommand()) && namesProperties) { documents.verify(arguments.get(0), property);
      return CompletableFuture.completedFuture(null);
    }
    if (PropertyCommands.CANCEL.equals(params.getCommand()) && namesProperties) { documents.cancelVerification(arguments.get(0), property);
      return CompletableFuture.completedFuture(null);
    }
    Optional<Conversion> target =
        arguments.size() == 2 ? Conversions.actionWithId(arguments.get(1)) : Optional.empty();
    if (!CONVERT.equals(params.getCommand()) || target.isEmpty()) {
      String ids =
          Conversions.ACTIONS.stream().map(Conversion::id).collect(Collectors.joining("|"));
      throw WorkerPools.refusal(
          "The commands are hors.show [uri], hors.verify [uri], hors.cancelVerification [uri] and hors.convert [uri, "
              + ids
              + "].");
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
    if (!ConversionDelivery.isPossible(session, snapshot, target)) {
      session.warn(
          target.title() + ": save the text as a file first, so that the result has a place.");
      return;
    }
    ConversionResult conversion = converter.convert(snapshot, target, token);
    if (conversion instanceof ConversionResult.Refused refused) {
      String uri = snapshot.uri();
      RefusalDialog dialog = new RefusalDialog(documents, session);
      dialog.show(
          uri,
          RefusalNotice.of(target, refused),
          other -> dialog.withCurrentText(uri, now -> run(now, other, null)));
      return;
    }
    ConversionResult.Done done = (ConversionResult.Done) conversion;
    if (target.newFile() == null && done.edits().isEmpty()) {
      session.inform(
          target.equals(Conversions.SAFE)
              ? "This scheme is safe already."
              : "The types are homogeneous already.");
    } else {
      delivery.deliver(snapshot, target, done);
    }
  }
}
