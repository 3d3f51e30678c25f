package hors.lsp.client;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import hors.analysis.result.RequireLevel;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The user's settings. */
public record Settings(RequireLevel require, boolean inlayHints) {
  static final String SECTION = "hors";
  static final Settings DEFAULT = new Settings(RequireLevel.DEFAULT, true);

  /** Whether a client's JSON says anything about these settings. */
  static boolean areIn(@Nullable Object json) {
    return find(json, "require").isPresent() || find(json, "inlayHints", "enabled").isPresent();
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
        find(json, "inlayHints", "enabled").map(Boolean::parseBoolean).orElse(inlayHints));
  }

  /** The value at a path of keys, inside the section or outside it. */
  static Optional<String> find(@Nullable Object json, String... path) {
    if (!(json instanceof JsonObject root)) {
      return Optional.empty();
    }
    JsonElement value = root;
    for (String key : path) {
      value = value instanceof JsonObject object ? object.get(key) : null;
    }
    return value instanceof JsonPrimitive primitive
        ? Optional.of(primitive.getAsString())
        : find(root.get(SECTION), path);
  }
}
