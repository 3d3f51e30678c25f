package hors.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.ShowDocumentResult;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FinitenessLensTest extends ServerFixture {
  private static final String PING =
      "Grammar.\nS -> Ping.\nPing -> b e Pong.\nPong -> a Ping.\nEnd.\n";

  private final Semaphore refreshes = new Semaphore(0);
  private int version = 100;

  @BeforeEach
  void connect() {
    when(client.refreshCodeLenses())
        .thenAnswer(
            call -> {
              refreshes.release();
              return CompletableFuture.completedFuture(null);
            });
    when(client.showDocument(any()))
        .thenReturn(CompletableFuture.completedFuture(new ShowDocumentResult(true)));
    initialize(
        """
        {capabilities: {
           workspace: {codeLens: {refreshSupport: true}}, window: {showDocument: {support: true}}}}
        """);
  }

  /** Asks again each time that the server says so, until the start rule's lens has the title. */
  private List<Command> await(String title) throws InterruptedException {
    while (true) {
      List<Command> lenses =
          service.codeLens(new CodeLensParams(id)).join().stream()
              .filter(lens -> lens.getRange().getStart().getLine() == 1)
              .map(CodeLens::getCommand)
              .toList();
      if (lenses.get(0).getTitle().equals("finiteness · " + title)) {
        return lenses;
      }
      assertThat(refreshes.tryAcquire(30, TimeUnit.SECONDS)).as("after %s", lenses).isTrue();
    }
  }

  private void edit(String text) {
    service.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(id.getUri(), version++),
            List.of(new TextDocumentContentChangeEvent(text))));
  }

  private void click(Command command) {
    List<Object> arguments =
        command.getArguments().stream()
            .<Object>map(each -> new JsonPrimitive((String) each))
            .toList();
    server
        .getWorkspaceService()
        .executeCommand(new ExecuteCommandParams(command.getCommand(), arguments))
        .join();
  }

  @Test
  void theLensFollowsTheTextAndLeadsToTheCycle() throws InterruptedException {
    open("file:///ping.inf", "hors-infsat", PING);
    click(await("infinite").get(1));
    verify(client).showDocument(argThat(shown -> shown.getSelection().getStart().getLine() == 3));
    verify(client)
        .showMessage(argThat(each -> each.getMessage().contains("Line 3: `Ping` uses `Pong`.")));

    edit(PING.replace("a Ping", "a Missing"));
    await("stale, was infinite");
    edit(PING.replace("a Ping", "a e"));
    assertThat(await("finite")).hasSize(1);
  }

  @Test
  void neverMeansOnlyOnRequest() throws InterruptedException {
    configure("{verification: {when: never}}");
    open("file:///ping.inf", "hors-infsat", PING);
    click(await("not decided · Decide").get(0));
    await("infinite");
  }
}
