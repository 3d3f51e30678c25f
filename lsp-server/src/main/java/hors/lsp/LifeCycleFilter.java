package hors.lsp;

import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/**
 * Refuses the requests that the protocol forbids before {@code initialize} and after {@code
 * shutdown}, and drops the notifications. Only the thread that reads messages calls it.
 */
final class LifeCycleFilter implements MessageConsumer {
  private final MessageConsumer server;
  private final MessageConsumer client;
  private boolean initialized;
  private boolean shutDown;

  LifeCycleFilter(MessageConsumer server, MessageConsumer client) {
    this.server = server;
    this.client = client;
  }

  @Override
  public void consume(Message message) {
    if (message instanceof RequestMessage request) {
      ResponseError refusal = refusal(request.getMethod());
      if (refusal != null) {
        ResponseMessage response = new ResponseMessage();
        response.setRawId(request.getRawId());
        response.setError(refusal);
        client.consume(response);
        return;
      }
      initialized = true;
      shutDown = request.getMethod().equals("shutdown");
    } else if (message instanceof NotificationMessage notification
        && !initialized
        && !notification.getMethod().equals("exit")) {
      return;
    }
    server.consume(message);
  }

  private @Nullable ResponseError refusal(String method) {
    if (shutDown) {
      return error(ResponseErrorCode.InvalidRequest, "the server has been shut down");
    }
    if (method.equals("initialize")) {
      return initialized
          ? error(ResponseErrorCode.InvalidRequest, "the server is initialized already")
          : null;
    }
    if (!initialized) {
      return error(ResponseErrorCode.ServerNotInitialized, "send initialize first");
    }
    // LSP4J would answer these with null.
    return method.startsWith("$/")
        ? error(ResponseErrorCode.MethodNotFound, "unsupported request " + method)
        : null;
  }

  private static ResponseError error(ResponseErrorCode code, String message) {
    return new ResponseError(code, message, null);
  }
}
