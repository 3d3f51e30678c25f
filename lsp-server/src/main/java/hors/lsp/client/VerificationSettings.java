package hors.lsp.client;

import com.google.common.primitives.Doubles;
import hors.syntax.text.HyphenatedId;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** When a property is verified unasked, and for how long. */
public record VerificationSettings(When when, Duration timeout) {
  static final VerificationSettings DEFAULT =
      new VerificationSettings(When.ON_CHANGE, Duration.ofSeconds(5));

  private static final String KEY = "verification";

  /** A file that has just been opened counts as saved. */
  public enum When implements HyphenatedId {
    ON_CHANGE,
    ON_SAVE,
    NEVER
  }

  static boolean areIn(@Nullable Object json) {
    return Settings.find(json, KEY, "when")
        .or(() -> Settings.find(json, KEY, "seconds"))
        .isPresent();
  }

  VerificationSettings with(@Nullable Object json, Consumer<String> complain) {
    Optional<String> id = Settings.find(json, KEY, "when");
    Optional<When> wanted =
        Stream.of(When.values()).filter(each -> each.id().equals(id.orElse(""))).findFirst();
    if (id.isPresent() && wanted.isEmpty()) {
      complain.accept("The setting hors.verification.when takes on-change, on-save or never.");
    }
    Optional<String> number = Settings.find(json, KEY, "seconds");
    Optional<Double> seconds =
        number.map(Doubles::tryParse).filter(each -> each > 0 && each <= 600);
    if (number.isPresent() && seconds.isEmpty()) {
      complain.accept("The setting hors.verification.seconds takes a number above 0, up to 600.");
    }
    return new VerificationSettings(
        wanted.orElse(when),
        seconds.map(each -> Duration.ofNanos(Math.round(each * 1e9))).orElse(timeout));
  }
}
