package hors.lsp.action;

import com.google.gson.JsonPrimitive;
import hors.convert.Conversion;
import hors.convert.Conversions;
import hors.convert.automaton.AutomatonHeader;
import hors.convert.automaton.ConversionRecord;
import hors.convert.result.ConversionResult;
import hors.ide.action.ConversionOffer;
import hors.ide.action.RefusalNotice;
import hors.ide.decoration.FileSummary;
import hors.lsp.client.ClientFeature;
import hors.lsp.client.ClientSession;
import hors.lsp.document.ConversionFiles;
import hors.lsp.document.DocumentSnapshot;
import hors.lsp.document.OpenDocuments;
import hors.lsp.document.WorkerPools;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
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
  static final String SHOW = "hors.show";

  /** The client's own command, which lets the user choose among the commands that it is given. */
  static final String CHOOSE = "hors.choose";

  /** In the place of a conversion's id, these name what to do for a generated automaton. */
  private static final String AGAIN = "again";

  private static final String REPAIRED = "repaired";

  private final OpenDocuments documents;
  private final ClientSession session;
  private final ConversionRunner converter;
  private final ConversionDelivery delivery;
  private final ConversionNotices notices;

  public ServerCommands(OpenDocuments documents, ClientSession session, ConversionNotices notices) {
    this.notices = notices;
    this.documents = documents;
    this.session = session;
    converter = new ConversionRunner(documents, session);
    delivery = new ConversionDelivery(documents, session, notices);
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

  static Command convertAgain(DocumentSnapshot automaton) {
    return new Command("Convert again", CONVERT, List.of(automaton.uri(), AGAIN));
  }

  /** What follows the edit of a conversion's code action. A rewrite is in sight already. */
  static Command show(String uri, Conversion target) {
    return new Command(
        "Show the result", SHOW, target.rewrites() ? List.of(uri, target.id()) : List.of(uri));
  }

  /** The code lenses: the order and verdict, each conversion that applies, and the property. */
  public List<CodeLens> lenses(DocumentSnapshot snapshot) {
    List<Command> commands =
        new ArrayList<>(List.of(new Command(FileSummary.of(snapshot.analysis()), "")));
    List<ConversionOffer> offers =
        ConversionOffer.allFor(snapshot.file()).stream()
            .filter(offer -> ConversionDelivery.isPossible(session, snapshot, offer.conversion()))
            .toList();
    List<Command> all = offers.stream().map(offer -> convert(snapshot, offer)).toList();
    if (session.hasViews() && all.size() > 1) {
      // The row has to fit into half a window.
      Conversion first = offers.get(0).conversion();
      commands.add(convert(snapshot, new ConversionOffer(first, first.title())));
      commands.add(new Command("More…", CHOOSE, List.copyOf(all)));
    } else {
      commands.addAll(all);
    }
    documents
        .conversions()
        .sourceOf(snapshot)
        .ifPresent(
            source -> {
              if (source.pair().isOutdated()) {
                commands.add(convertAgain(snapshot));
              } else if (session.hasViews() && AutomatonHeader.tellsOfRepair(snapshot.text())) {
                commands.add(
                    new Command(
                        ConversionNotices.SHOW_REPAIRED, SHOW, List.of(snapshot.uri(), REPAIRED)));
              }
            });
    return Stream.of(
            commands.stream()
                .map(command -> new CodeLens(snapshot.range(new Span(0, 0)), command, null)),
            new PropertyCommands(session, snapshot).lenses().stream(),
            new FinitenessCommands(session, snapshot).lenses().stream())
        .flatMap(lenses -> lenses)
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
    String second = arguments.size() == 2 ? arguments.get(1) : null;
    Optional<Conversion> target = Optional.ofNullable(second).flatMap(Conversions::actionWithId);
    String command = arguments.size() == 1 || second != null ? params.getCommand() : "";
    if (CONVERT.equals(command) && target.isPresent()) {
      return withText(arguments.get(0), text -> run(text, target.get(), params.getWorkDoneToken()));
    } else if (CONVERT.equals(command) && AGAIN.equals(second)) {
      return withText(arguments.get(0), text -> runAgain(text, params.getWorkDoneToken()));
    } else if (SHOW.equals(command) && REPAIRED.equals(second)) {
      return withText(
          arguments.get(0),
          text -> {
            ConversionFiles.Source source = sourceOf(text);
            notices.showRepaired(source.scheme(), source.pair().made());
          });
    } else if (SHOW.equals(command) && second != null && FinitenessCommands.namesCycle(second)) {
      return withText(arguments.get(0), text -> new FinitenessCommands(session, text).show(second));
    } else if (SHOW.equals(command)) {
      String uri = arguments.get(0);
      documents.conversions().textOf(uri).ifPresent(text -> notices.tellNow(uri, text));
      if (target.isEmpty()) {
        delivery.show(arguments.get(0));
      }
    } else if (PropertyCommands.VERIFY.equals(command)) {
      documents.verify(arguments.get(0), second);
    } else if (PropertyCommands.CANCEL.equals(command)) {
      documents.cancelVerification(arguments.get(0), second);
    } else {
      String ids =
          Conversions.ACTIONS.stream().map(Conversion::id).collect(Collectors.joining("|"));
      throw WorkerPools.refusal(
          "The commands are hors.show [uri], hors.verify [uri], hors.cancelVerification [uri] and hors.convert [uri, "
              + ids
              + "|"
              + AGAIN
              + "].");
    }
    return CompletableFuture.completedFuture(null);
  }

  private CompletableFuture<@Nullable Object> withText(
      String uri, Consumer<DocumentSnapshot> action) {
    return documents.<@Nullable Object>read(
        uri,
        snapshot -> {
          action.accept(snapshot);
          return null;
        });
  }

  private ConversionFiles.Source sourceOf(DocumentSnapshot automaton) {
    return documents
        .conversions()
        .sourceOf(automaton)
        .orElseThrow(
            () ->
                WorkerPools.refusal(
                    "The scheme that this automaton was made from cannot be found."));
  }

  private void runAgain(DocumentSnapshot automaton, @Nullable Either<String, Integer> token) {
    ConversionFiles.Source source = sourceOf(automaton);
    ConversionRecord made = source.pair().made();
    Conversion target =
        Conversions.actionWithId(made.conversion())
            .filter(known -> known.newFile() == FileFormat.PDA)
            .orElseThrow(
                () ->
                    WorkerPools.refusal(
                        "There is no conversion " + made.conversion() + " to an automaton."));
    ConversionResult conversion = converter.convert(source.scheme(), target, made.options(), token);
    if (conversion instanceof ConversionResult.Done done) {
      delivery.replace(automaton, source, target, done);
    } else {
      refuse(source.scheme(), target, (ConversionResult.Refused) conversion);
    }
  }

  private void refuse(
      DocumentSnapshot snapshot, Conversion target, ConversionResult.Refused refused) {
    String uri = snapshot.uri();
    RefusalDialog dialog = new RefusalDialog(documents, session);
    dialog.show(
        uri,
        RefusalNotice.of(target, refused),
        other -> dialog.withCurrentText(uri, now -> run(now, other, null)));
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
      refuse(snapshot, target, refused);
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
