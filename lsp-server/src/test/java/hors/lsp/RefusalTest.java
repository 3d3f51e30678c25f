package hors.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import hors.lsp.client.HorsClient;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.ShowDocumentResult;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;

/** The message of a refused conversion, and its buttons. */
class RefusalTest extends ServerFixture {
  private static final String CYCLIC = "S -> F g e.\nF f x -> br (f x) (F (F f) (F (k x) x)).\n";

  private final CompletableFuture<MessageActionItem> pressed = new CompletableFuture<>();

  @BeforeEach
  void refuse() {
    when(client.showMessageRequest(any()))
        .thenReturn(pressed)
        .thenReturn(CompletableFuture.completedFuture(new MessageActionItem("Next")));
    when(client.showDocument(any()))
        .thenReturn(CompletableFuture.completedFuture(new ShowDocumentResult(true)));
    open(CYCLIC);
    server
        .getWorkspaceService()
        .executeCommand(new ExecuteCommandParams("hors.convert", List.of(id.getUri(), "pda")))
        .join();
  }

  @Test
  void theCommandEndsWhileTheButtonsWait() {
    ArgumentCaptor<ShowMessageRequestParams> asked = ArgumentCaptor.captor();
    verify(client).showMessageRequest(asked.capture());
    assertThat(asked.getValue().getMessage()).hasSizeLessThanOrEqualTo(200).contains("cycle");
    assertThat(asked.getValue().getActions())
        .map(MessageActionItem::getTitle)
        .containsExactly("Convert to CPDA", "Show why");
  }

  @Test
  void theOtherConversionTakesTheTextAsItIsThen() {
    when(client.applyEdit(any()))
        .thenReturn(CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true)));
    open(CYCLIC.replace("br", "fork"));
    press("Convert to CPDA");
    verify(client, soon()).showDocument(argThat(show -> show.getUri().endsWith(".pda")));
    verify(client)
        .applyEdit(argThat(edit -> edit.toString().matches("(?s).*BEGINCPDA.*emit fork.*")));
  }

  @Test
  void anyEditorIsLedFromLinkToLink() {
    press("Show why");
    verifyMessage("Together these ask for ord(x) > ord(x)");
    ArgumentCaptor<ShowDocumentParams> shown = ArgumentCaptor.captor();
    verify(client, soon()).showDocument(shown.capture());
    assertThat(shown.getAllValues())
        .map(place -> snippet.textAt(place.getSelection()))
        .containsExactly("k x", "f", "F f");
    verify(client).showMessageRequest(argThat(ask -> ask.getMessage().startsWith("3/3, line 2: ")));
  }

  @Test
  void noLinkIsSelectedInAnEditedText() {
    CompletableFuture<MessageActionItem> next = new CompletableFuture<>();
    doReturn(next).when(client).showMessageRequest(any());
    press("Show why");
    verify(client, soon()).showMessageRequest(argThat(ask -> ask.getMessage().startsWith("1/3")));
    service.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(id.getUri(), 100),
            List.of(new TextDocumentContentChangeEvent("\n" + CYCLIC))));
    next.complete(new MessageActionItem("Next"));
    verifyMessage("The text has changed");
    verify(client).showDocument(any());
  }

  @Test
  void anEditorWithAViewGetsTheWholeChain() {
    initialize("{initializationOptions: {views: true}}");
    press("Show why");
    ArgumentCaptor<HorsClient.Chain> chain = ArgumentCaptor.captor();
    verify(client, soon()).orderChain(chain.capture());
    assertThat(chain.getValue().links())
        .map(link -> link.relation() + " at " + snippet.textAt(link.range()))
        .containsExactly(
            "ord(x) ≥ ord(f) at k x",
            "ord(f) > ord(argument 1 of f) at f",
            "ord(argument 1 of f) ≥ ord(x) at F f");
  }

  @Test
  void aButtonSaysSoIfTheCycleIsGone() {
    open("S -> e.");
    press("Show why");
    verifyMessage("The text has changed");
  }

  @Test
  void aButtonSaysSoIfTheDocumentIsClosed() {
    service.didClose(new DidCloseTextDocumentParams(id));
    press("Convert to CPDA");
    verifyMessage("no longer open");
  }

  @Test
  void aClientThatCannotAskStillGetsTheSentence() {
    pressed.completeExceptionally(new UnsupportedOperationException());
    verifyMessage("rise in a cycle");
  }

  private void press(String title) {
    pressed.complete(new MessageActionItem(title));
  }

  private void verifyMessage(String part) {
    verify(client, soon()).showMessage(argThat(message -> message.getMessage().contains(part)));
  }
}
