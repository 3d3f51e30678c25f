package hors.lsp.client;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import hors.analysis.result.AllowedCodes;
import hors.analysis.result.RequireLevel;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The user's settings.
 *
 * @param requireIsDefault whether the client says that its user has chosen no level
 */
public record Settings(
    RequireLevel require,
    boolean requireIsDefault,
    AllowedCodes allow,
    VerificationSettings verification,
    HintSettings inlayHints) {
  static final String SECTION = "hors";
  static final Settings DEFAULT =
      new Settings(
          RequireLevel.DEFAULT,
          false,
          AllowedCodes.NONE,
          VerificationSettings.DEFAULT,
          HintSettings.DEFAULT);

  /** Whether a client's JSON says anything about these settings. */
  static boolean areIn(@Nullable Object json) {
    return find(json, "require").isPresent()
        || element(json, "allow").isPresent()
        || VerificationSettings.areIn(json)
        || HintSettings.areIn(json);
  }

  /** These settings, with what the JSON gives in place of what they had. */
  Settings with(@Nullable Object json, Consumer<String> complain) {
    Optional<String> id = find(json, "require");
    Optional<RequireLevel> wanted = id.flatMap(RequireLevel::withId);
    if (id.isPresent() && wanted.isEmpty()) {
      complain.accept("The setting hors.require takes typed, incrementally-bound or safe.");
    }
    return new Settings(
        wanted.orElse(require),
        find(json, "requireIsDefault").map(Boolean::parseBoolean).orElse(requireIsDefault),
        element(json, "allow").map(value -> allowed(value, complain)).orElse(allow),
        verification.with(json, complain),
        inlayHints.with(json, complain));
  }

  private static AllowedCodes allowed(JsonElement value, Consumer<String> complain) {
    // Lua writes an empty list as {}.
    List<JsonElement> values =
        value instanceof JsonArray list
            ? list.asList()
            : value.equals(new JsonObject()) ? List.of() : List.of(value);
    return AllowedCodes.parse(
        values.stream()
            .map(each -> each.isJsonPrimitive() ? each.getAsString() : each.toString())
            .toList(),
        reason -> complain.accept("In the setting hors.allow, " + reason + "."));
  }

  /** The string, number or boolean at a path of keys. */
  static Optional<String> find(@Nullable Object json, String... path) {
    return element(json, path).filter(JsonElement::isJsonPrimitive).map(JsonElement::getAsString);
  }

  /** The value at a path of keys, inside the section or outside it. */
  private static Optional<JsonElement> element(@Nullable Object json, String... path) {
    if (!(json instanceof JsonObject root)) {
      return Optional.empty();
    }
    JsonElement value = root;
    for (String key : path) {
      value = value instanceof JsonObject object ? object.get(key) : null;
    }
    return value == null || value.isJsonNull()
        ? element(root.get(SECTION), path)
        : Optional.of(value);
  }
}
