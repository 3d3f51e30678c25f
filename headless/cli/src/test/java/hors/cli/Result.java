package hors.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** What a command printed, and how it ended. */
final class Result {
  final int status;
  final byte[] bytes;
  final String out;
  final String err;

  Result(int status, byte[] out, byte[] err) {
    this.status = status;
    bytes = out;
    this.out = new String(out, StandardCharsets.UTF_8);
    this.err = new String(err, StandardCharsets.UTF_8);
  }

  Result endedWith(int expected) {
    assertThat(status).as("the status after%n%s%n%s", out, err).isEqualTo(expected);
    assertThat(err).doesNotContain("\tat ", "internal error");
    return this;
  }

  /** The entries of a report in JSON. */
  List<JsonObject> files() {
    return objects(JsonParser.parseString(out).getAsJsonObject(), "files");
  }

  List<String> column(String name) {
    return files().stream().map(file -> file.get(name).getAsString()).toList();
  }

  static List<JsonObject> objects(JsonObject parent, String name) {
    return parent.getAsJsonArray(name).asList().stream().map(e -> e.getAsJsonObject()).toList();
  }
}
