package hors.analysis.result;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.PrintableText;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The setting <em>allow</em>: the codes whose diagnostics the user does not want to see. */
public record AllowedCodes(Set<Code> codes) {
  public static final AllowedCodes NONE = new AllowedCodes(Set.of());

  /** The ids of the codes that can be allowed. */
  public static List<String> choices() {
    List<String> ids = new ArrayList<>();
    for (Code code : Code.values()) {
      if (code.canBeAllowed()) {
        ids.add(code.id());
      }
    }
    return ids;
  }

  /**
   * Reads the values of a setting, each of which is an id or several with commas between them.
   *
   * @param complain is told what is wrong with each id that is left out
   */
  public static AllowedCodes parse(List<String> values, Consumer<String> complain) {
    Set<Code> codes = EnumSet.noneOf(Code.class);
    for (String value : values) {
      for (String part : value.split(",", -1)) {
        if (!part.isBlank()) {
          add(part.strip(), codes, complain);
        }
      }
    }
    return new AllowedCodes(Set.copyOf(codes));
  }

  static void add(String id, Set<Code> codes, Consumer<String> complain) {
    for (Code code : Code.values()) {
      if (code.id().equals(id)) {
        if (code.canBeAllowed()) {
          codes.add(code);
        } else {
          complain.accept("`" + id + "` cannot be allowed; " + advice());
        }
        return;
      }
    }
    String shown = PrintableText.of(Diagnostic.quote(id, new Span(0, id.length())));
    complain.accept(shown + " is not the code of a diagnostic; " + advice());
  }

  static String advice() {
    return "the codes that can be allowed are " + String.join(", ", choices());
  }

  public boolean covers(Diagnostic diagnostic) {
    return codes.contains(diagnostic.code());
  }

  /** The diagnostics that are left to report. */
  public List<Diagnostic> dropFrom(List<Diagnostic> diagnostics) {
    return codes.isEmpty()
        ? diagnostics
        : diagnostics.stream().filter(each -> !covers(each)).toList();
  }
}
