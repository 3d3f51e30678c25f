package hors.syntax.pasted;

import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.Edit;
import hors.syntax.text.Span;

/**
 * One piece of foreign notation, and the edit that spells it as the file's format does.
 *
 * @param notation what it is, such as "lambda notation"
 */
record Respelling(Edit edit, String notation) {
  static final String COMMENT = "not a comment here";
  static final String TYPED_PARAMETER = "a parameter with a type";

  Respelling(int start, int end, String text, String notation) {
    this(new Edit(new Span(start, end), text), notation);
  }

  String message(String text, Span place) {
    String wanted = edit.text().strip();
    int initial = text.codePointAt(place.start());
    String written =
        Character.getType(initial) == Character.FORMAT
            ? "U+%04X".formatted(initial)
            : Diagnostic.quote(text, place);
    if (notation.equals(COMMENT)) {
      return "`"
          + Character.toString(initial)
          + "` starts no comment here; comments are "
          + (wanted.startsWith("//") ? "`// …` and `/* … */`" : "`(* … *)`");
    }
    return written
        + " is "
        + notation
        + "; "
        + (wanted.isEmpty()
            ? "remove it"
            : "write " + Diagnostic.quote(wanted, new Span(0, wanted.length())))
        + (notation.equals(TYPED_PARAMETER)
            ? ", and give types in a declaration of the rule, such as `F : o -> o.`"
            : "");
  }
}
