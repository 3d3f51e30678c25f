package hors.syntax.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Puts {@code text} in the place of {@code span}. */
public record Edit(Span span, String text) {
  /** An insertion comes before a replacement that starts at the same place. */
  public static final Comparator<Edit> BY_PLACE =
      Comparator.<Edit>comparingInt(edit -> edit.span.start())
          .thenComparingInt(edit -> edit.span.end());

  public static Edit insert(int offset, String text) {
    return new Edit(new Span(offset, offset), text);
  }

  /** Makes all edits at once. They must not overlap; insertions at one place keep their order. */
  public static String applyAll(String original, List<Edit> edits) {
    List<Edit> sorted = new ArrayList<>(edits);
    sorted.sort(BY_PLACE);
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (Edit edit : sorted) {
      out.append(original, copied, edit.span.start()).append(edit.text);
      copied = edit.span.end();
    }
    return out.append(original, copied, original.length()).toString();
  }
}
