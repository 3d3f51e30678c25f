package hors.lsp.action;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.convert.Conversion;
import hors.convert.Conversions;
import hors.convert.automaton.AutomatonHeader;
import hors.convert.automaton.ConversionRecord;
import hors.convert.automaton.SourceMap;
import hors.convert.result.ConversionResult;
import hors.convert.rewrite.RewriteSummary;
import hors.convert.rewrite.SafeRewrite;
import hors.lsp.client.ClientSession;
import hors.lsp.client.HorsClient;
import hors.lsp.document.DocumentSnapshot;
import hors.syntax.text.FileFormat;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.MessageType;

/** Tells the user what a conversion did, once its result has been applied. */
public final class ConversionNotices {
  static final String SHOW_REPAIRED = "Show the repaired scheme";

  /** It holds no analysis, which could keep a closed file in memory for minutes. */
  private record Pending(String uri, String text, Runnable notice) {}

  /** The text that was converted. */
  private record Input(String uri, String fileName, String text) {
    Input(DocumentSnapshot snapshot) {
      this(snapshot.uri(), snapshot.fileName(), snapshot.text());
    }
  }

  private final ClientSession session;

  /** The client applies the edit of a code action itself, and then runs the action's command. */
  private final Cache<String, Pending> awaitingCommand =
      CacheBuilder.newBuilder().maximumSize(8).expireAfterWrite(Duration.ofMinutes(5)).build();

  public ConversionNotices(ClientSession session) {
    this.session = session;
  }

  void tellLater(
      String resultUri, DocumentSnapshot input, Conversion target, ConversionResult.Done done) {
    awaitingCommand.put(
        target.id() + " " + resultUri,
        new Pending(resultUri, done.text(), notice(input, target, done, List.of())));
  }

  /** Tells of the conversion whose result the file at that URI now holds, if one is waiting. */
  void tellNow(String uri, String text) {
    List<Pending> applied =
        awaitingCommand.asMap().values().stream()
            .filter(each -> each.uri.equals(uri) && each.text.equals(text))
            .toList();
    awaitingCommand.asMap().values().removeAll(applied);
    applied.forEach(each -> each.notice.run());
  }

  /** Says nothing if there is nothing to say. */
  void tell(
      DocumentSnapshot input, Conversion target, ConversionResult.Done done, List<String> more) {
    notice(input, target, done, more).run();
  }

  private Runnable notice(
      DocumentSnapshot snapshot, Conversion target, ConversionResult.Done done, List<String> more) {
    Input input = new Input(snapshot);
    FileFormat format = snapshot.analysis().format();
    String result = done.text();
    List<String> notes = new ArrayList<>(done.notes());
    Map<String, Runnable> buttons = new LinkedHashMap<>();
    if (target.rewrites() && snapshot.analysis() instanceof SchemeAnalysis scheme) {
      // The summary says what became of the order.
      notes.removeIf(
          note -> note.endsWith(SafeRewrite.change(scheme.typed().order(), done.order())));
      notes.add(0, RewriteSummary.of(scheme, done));
      buttons.put("Show the difference", () -> showDifference(input, "rewritten", result));
    } else if (AutomatonHeader.tellsOfRepair(done.text())) {
      notes.add(input.fileName() + " itself is unchanged");
      buttons.put(
          SHOW_REPAIRED,
          () ->
              ClientSession.logFailure(
                  CompletableFuture.runAsync(
                      () ->
                          ConversionRecord.in(result)
                              .ifPresent(
                                  made ->
                                      showRepaired(
                                          input,
                                          Analyzer.analyze(input.text, format, RequireLevel.TYPED),
                                          made)))));
    }
    notes.addAll(more);
    return () -> {
      if (!notes.isEmpty()) {
        session.ask(
            MessageType.Info,
            target.title() + ": " + String.join("; ", notes),
            session.hasViews() ? buttons : Map.of());
      }
    };
  }

  void showRepaired(DocumentSnapshot scheme, ConversionRecord made) {
    showRepaired(new Input(scheme), scheme.analysis(), made);
  }

  private void showRepaired(Input scheme, Analysis analysis, ConversionRecord made) {
    Conversions.sourceMap(made, analysis)
        .flatMap(SourceMap::repaired)
        .ifPresentOrElse(
            text -> showDifference(scheme, "repaired", text),
            () ->
                session.inform(scheme.fileName() + " has changed since. Convert it again first."));
  }

  private void showDifference(Input before, String what, String after) {
    session
        .client()
        .difference(
            new HorsClient.Difference(
                before.uri(), before.fileName() + " ↔ " + what, before.text(), after));
  }
}
