package hors.pictures;

import hors.syntax.text.HyphenatedId;

/**
 * The roles of colours in pictures. The values are for paper; an editor uses its theme's instead.
 */
public enum ColourRole implements HyphenatedId {
  PLAIN("24292F", "FFFFFF"),
  FAINT("6E7781", "FFFFFF"),
  TERMINAL("116329", "E3F7E8"),
  LAMBDA("0550AE", "E4F1FE"),
  VARIABLE("6639BA", "F3EDFD"),
  FAULT("C01C28", "FFE9E7"),
  EXPECTED("955800", "FFF4CC");

  private final String ink;
  private final String fill;

  ColourRole(String ink, String fill) {
    this.ink = ink;
    this.fill = fill;
  }

  /** Of text and lines, as six hexadecimal digits. */
  public String ink() {
    return ink;
  }

  public String fill() {
    return fill;
  }
}
