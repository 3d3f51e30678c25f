package hors.lsp;

import com.google.common.util.concurrent.MoreExecutors;
import hors.lsp.client.HorsClient;
import hors.lsp.document.WorkerPools;
import hors.theory.support.DeepStack;
import java.io.BufferedInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * JSON-RPC over two streams. One thread reads and another writes, so a client that is slow to read
 * holds up nobody, and cancelling work never interrupts a message halfway.
 */
final class JsonRpcConnection implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(JsonRpcConnection.class.getName());

  private final ExecutorService writer =
      new ThreadPoolExecutor(
          1,
          1,
          0,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          DeepStack::new,
          new ThreadPoolExecutor.DiscardPolicy());
  private final Launcher<HorsClient> launcher;
  private @Nullable MessageConsumer outgoing;

  JsonRpcConnection(InputStream in, OutputStream out, List<Object> services) {
    launcher =
        new Launcher.Builder<HorsClient>()
            .setLocalServices(services)
            .setRemoteInterface(HorsClient.class)
            .setClassLoader(HorsClient.class.getClassLoader())
            .setInput(new BufferedInputStream(in))
            .setOutput(out)
            .setExecutorService(MoreExecutors.newDirectExecutorService())
            .setExceptionHandler(JsonRpcConnection::describe)
            .configureGson(gson -> gson.registerTypeAdapterFactory(new LenientJson()))
            .wrapMessages(this::wrap)
            .create();
  }

  HorsClient client() {
    return launcher.getRemoteProxy();
  }

  /** Handles messages in their order, on a thread that calls {@code atEnd} when the input ends. */
  void listen(Runnable atEnd) {
    Runnable read =
        () -> {
          try {
            launcher.startListening().get();
          } catch (ExecutionException | InterruptedException e) {
            // A message too large for the heap is lost, and with it the state of a document.
            String reason = "The HORS server has to stop: " + WorkerPools.explain(e.getCause());
            LOG.severe(reason + " (" + e.getCause() + ")");
            client().showMessage(new MessageParams(MessageType.Error, reason));
          } finally {
            atEnd.run();
          }
        };
    new DeepStack(read).start();
  }

  /** LSP4J passes the way out through here, and then the way in. */
  private MessageConsumer wrap(MessageConsumer next) {
    if (next instanceof StreamMessageConsumer) {
      outgoing = queued(next);
      return outgoing;
    }
    return new LifeCycleFilter(next, Objects.requireNonNull(outgoing));
  }

  private MessageConsumer queued(MessageConsumer stream) {
    return message ->
        writer.execute(
            () -> {
              try {
                stream.consume(message);
              } catch (JsonRpcException e) {
                LOG.log(Level.FINE, "the client has stopped reading", e);
              }
            });
  }

  private static ResponseError describe(Throwable failure) {
    Throwable cause = failure;
    while (!(cause instanceof ResponseErrorException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof ResponseErrorException refusal) {
      return refusal.getResponseError();
    }
    if (cause instanceof UnsupportedOperationException) {
      return new ResponseError(ResponseErrorCode.MethodNotFound, "unsupported request", null);
    }
    LOG.log(Level.SEVERE, "a request failed", cause);
    return new ResponseError(ResponseErrorCode.InternalError, WorkerPools.explain(cause), null);
  }

  /** Gives the messages that are still waiting a moment to go out. */
  @Override
  public void close() {
    MoreExecutors.shutdownAndAwaitTermination(writer, Duration.ofSeconds(2));
  }
}
