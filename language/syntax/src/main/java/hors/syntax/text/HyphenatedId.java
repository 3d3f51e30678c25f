package hors.syntax.text;

import java.util.Locale;

/** For enums whose constants users write in lower case with hyphens, such as {@code keep-order}. */
public interface HyphenatedId {
  String name();

  default String id() {
    return of(name());
  }

  static String of(String constant) {
    return constant.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
