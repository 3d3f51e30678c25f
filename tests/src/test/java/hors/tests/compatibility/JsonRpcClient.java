package hors.tests.compatibility;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * Talks to {@code hors lsp} in plain JSON, so that no class shared with the server can hide a
 * renamed field. Parameters are given as lenient JSON.
 */
final class JsonRpcClient implements AutoCloseable {
  private final Process process;
  private final List<JsonObject> unread = new ArrayList<>();
  private int lastId;

  JsonRpcClient(String arguments) throws IOException {
    process = CommandRun.launcher(arguments).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    // Ending the server turns a wait for a message that never comes into a failure.
    CompletableFuture.delayedExecutor(3, TimeUnit.MINUTES).execute(process::destroyForcibly);
  }

  void tell(String method, String parameters) throws IOException {
    send("method: '%s', params: %s".formatted(method, parameters));
  }

  /** The result of a request; an error response fails the test. */
  JsonElement ask(String method, String parameters) throws IOException {
    int id = ++lastId;
    send("id: %d, method: '%s', params: %s".formatted(id, method, parameters));
    JsonObject answer = take(each -> !each.has("method") && each.get("id").getAsInt() == id);
    if (answer.has("error")) {
      throw new AssertionError(method + " failed: " + answer.get("error"));
    }
    return answer.get("result");
  }

  /** The parameters of the next message with this method that mentions a text. */
  JsonObject next(String method, String mention) throws IOException {
    return take(each ->
            each.has("method")
                && each.get("method").getAsString().equals(method)
                && each.toString().contains(mention))
        .getAsJsonObject("params");
  }

  int exitStatus() throws InterruptedException {
    return process.waitFor();
  }

  private JsonObject take(Predicate<JsonObject> wanted) throws IOException {
    while (unread.stream().noneMatch(wanted)) {
      JsonObject message = read();
      if (message.has("method") && message.has("id")) {
        // This answer suits both workspace/applyEdit and window/showDocument.
        send("id: %s, result: {applied: true, success: true}".formatted(message.get("id")));
      }
      unread.add(message);
    }
    JsonObject found = unread.stream().filter(wanted).findFirst().orElseThrow();
    unread.remove(found);
    return found;
  }

  private void send(String fields) throws IOException {
    String json = JsonParser.parseString("{jsonrpc: '2.0', " + fields + "}").toString();
    int length = json.getBytes(StandardCharsets.UTF_8).length;
    String message = "Content-Length: " + length + "\r\n\r\n" + json;
    process.getOutputStream().write(message.getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
  }

  private JsonObject read() throws IOException {
    InputStream in = process.getInputStream();
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException("the message did not come; the server sent only " + unread);
      }
      header.append((char) next);
    }
    int length = Integer.parseInt(header.toString().replaceAll("(?s).*Length: (\\d+).*", "$1"));
    return JsonParser.parseString(new String(in.readNBytes(length), StandardCharsets.UTF_8))
        .getAsJsonObject();
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
