package hors.tests.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Checks that JSON still says all that it said in a release. It may say more. */
final class JsonContract {
  /** Wording and numbering: these fields must stay, but their values are free. */
  private static final Set<String> FREE = Set.of("message", "text", "stack", "ruleIndex", "id");

  private JsonContract() {}

  static void assertKeeps(JsonElement actual, String released) {
    assertKeeps(actual, JsonParser.parseString(released));
  }

  static void assertKeeps(JsonElement actual, JsonElement released) {
    assertThat(loss("$", actual, released)).isEmpty();
  }

  static List<JsonElement> list(JsonElement object, String field) {
    return object.getAsJsonObject().getAsJsonArray(field).asList();
  }

  static String string(JsonElement object, String field) {
    return object.getAsJsonObject().get(field).getAsString();
  }

  private static Optional<String> loss(String path, JsonElement actual, JsonElement released) {
    if (actual == null) {
      return Optional.of(path + " is missing");
    }
    if (released.isJsonArray() && actual.isJsonArray()) {
      return lostElement(path, actual.getAsJsonArray(), released.getAsJsonArray());
    }
    if (released.isJsonObject() && actual.isJsonObject()) {
      return released.getAsJsonObject().entrySet().stream()
          .flatMap(
              field -> {
                JsonElement now = actual.getAsJsonObject().get(field.getKey());
                return FREE.contains(field.getKey()) && sameKind(now, field.getValue())
                    ? Optional.<String>empty().stream()
                    : loss(path + "." + field.getKey(), now, field.getValue()).stream();
              })
          .findFirst();
    }
    return released.equals(actual)
        ? Optional.empty()
        : Optional.of(path + " was " + released + " and is " + actual);
  }

  private static boolean sameKind(JsonElement actual, JsonElement released) {
    return actual != null
        && actual.isJsonPrimitive()
        && released.isJsonPrimitive()
        && actual.getAsJsonPrimitive().isString() == released.getAsJsonPrimitive().isString();
  }

  /** New elements may stand between the released ones, which keep their order. */
  private static Optional<String> lostElement(String path, JsonArray actual, JsonArray released) {
    int next = 0;
    for (int i = 0; i < released.size(); i++) {
      String place = path + "[" + i + "]";
      int first = next;
      while (next < actual.size() && loss(place, actual.get(next), released.get(i)).isPresent()) {
        next++;
      }
      if (next == actual.size()) {
        return loss(place, first < actual.size() ? actual.get(first) : null, released.get(i));
      }
      next++;
    }
    return Optional.empty();
  }
}
