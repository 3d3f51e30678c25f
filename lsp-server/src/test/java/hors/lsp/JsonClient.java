package hors.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Talks to a server in this process through its streams, in JSON that may be written leniently. */
final class JsonClient implements AutoCloseable {
  private final OutputStream toServer;
  private final InputStream fromServer;
  private final List<JsonObject> unread = new ArrayList<>();
  private int lastId;

  JsonClient() throws IOException {
    Pipe in = Pipe.open();
    Pipe out = Pipe.open();
    toServer = Channels.newOutputStream(in.sink());
    fromServer = Channels.newInputStream(out.source());
    Runnable serve =
        () ->
            HorsServer.serve(
                Channels.newInputStream(in.source()), Channels.newOutputStream(out.sink()));
    new Thread(serve).start();
  }

  void tell(String method, String parameters) throws IOException {
    send("method: '" + method + "', params: " + parameters);
  }

  /** The whole response, with its {@code result} or its {@code error}. */
  JsonObject ask(String method, String parameters) throws IOException {
    int id = ++lastId;
    send("id: " + id + ", method: '" + method + "', params: " + parameters);
    return take(each -> !each.has("method") && each.get("id").getAsInt() == id);
  }

  /** The parameters of the next message with this method. */
  JsonObject next(String method) throws IOException {
    return takeCall(method).getAsJsonObject("params");
  }

  /** Waits for a request from the server, and answers it. */
  void answer(String method, String result) throws IOException {
    send("id: " + takeCall(method).get("id") + ", result: " + result);
  }

  void send(String fields) throws IOException {
    byte[] json =
        JsonParser.parseString("{jsonrpc: '2.0', " + fields + "}").toString().getBytes(UTF_8);
    toServer.write(("Content-Length: " + json.length + "\r\n\r\n").getBytes(UTF_8));
    toServer.write(json);
  }

  private JsonObject takeCall(String method) throws IOException {
    return take(each -> each.has("method") && each.get("method").getAsString().equals(method));
  }

  private JsonObject take(Predicate<JsonObject> wanted) throws IOException {
    while (unread.stream().noneMatch(wanted)) {
      unread.add(read().getAsJsonObject());
    }
    JsonObject found = unread.stream().filter(wanted).findFirst().orElseThrow();
    unread.remove(found);
    return found;
  }

  private JsonElement read() throws IOException {
    String header = "";
    for (int c = fromServer.read(); c >= 0; c = fromServer.read()) {
      header += (char) c;
      if (header.endsWith("\r\n\r\n")) {
        int length = Integer.parseInt(header.replaceAll("\\D", ""));
        return JsonParser.parseString(new String(fromServer.readNBytes(length), UTF_8));
      }
    }
    throw new EOFException("the server sent only " + unread);
  }

  @Override
  public void close() throws IOException {
    toServer.close();
  }
}
