package hors.lsp.client;

import hors.ide.decoration.TypeHint;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings under {@code hors.inlayHints}. */
public record HintSettings(boolean enabled, TypeHint.Style show) {
  private static final String GROUP = "inlayHints";
  static final HintSettings DEFAULT = new HintSettings(true, TypeHint.Style.ORDERS);

  static boolean areIn(@Nullable Object json) {
    return Stream.of("enabled", "show")
        .anyMatch(key -> Settings.find(json, GROUP, key).isPresent());
  }

  HintSettings with(@Nullable Object json, Consumer<String> complain) {
    Optional<String> id = Settings.find(json, GROUP, "show");
    Optional<TypeHint.Style> wanted =
        Stream.of(TypeHint.Style.values())
            .filter(style -> id.equals(Optional.of(style.id())))
            .findFirst();
    if (id.isPresent() && wanted.isEmpty()) {
      complain.accept("The setting hors.inlayHints.show takes violations, orders or types.");
    }
    return new HintSettings(
        Settings.find(json, GROUP, "enabled").map(Boolean::parseBoolean).orElse(enabled),
        wanted.orElse(show));
  }
}
