package hors.syntax.parser;

import java.text.Normalizer;

/** Reduces a name to what a reader sees of it, so that names which look alike become equal. */
public final class NameSkeleton {
  /**
   * Pairs of a letter and the one that it is drawn like. Greek letters that papers use beside Latin
   * ones, such as α and ν, are not among them.
   */
  private static final String DRAWN_ALIKE =
      "аaеeоoрpсcуyхxіiјjѕsһhԁdԛqԝwАAВBЕEКKМMНHОOРPСCТTХXУYІIЈJЅS"
          + "οoΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXɡgɑaɸφɛεɩι′'ʹ'ʼ'’'";

  private NameSkeleton() {}

  public static String of(String name) {
    if (name.chars().allMatch(c -> c < 128)) {
      return name;
    }
    StringBuilder seen = new StringBuilder();
    Identifiers.normalize(name, Normalizer.Form.NFKD)
        .codePoints()
        .filter(c -> !isInvisible(c))
        .forEach(c -> seen.appendCodePoint(plainLetter(c)));
    return Identifiers.normalize(seen.toString(), Normalizer.Form.NFC);
  }

  /** Whether a name with this character can differ from its skeleton. */
  public static boolean changes(int c) {
    String alone = Character.toString(c);
    return !of(alone).equals(Identifiers.normalize(alone, Normalizer.Form.NFC));
  }

  /** Formatting characters, variation selectors, and the fillers that Unicode counts as letters. */
  private static boolean isInvisible(int c) {
    return Character.getType(c) == Character.FORMAT
        || c == 0x034F
        || (c >= 0x115F && c <= 0x1160)
        || (c >= 0x17B4 && c <= 0x17B5)
        || (c >= 0x180B && c <= 0x180F)
        || (c >= 0xFE00 && c <= 0xFE0F)
        || (c >= 0xE0100 && c <= 0xE01EF);
  }

  private static int plainLetter(int c) {
    int at = DRAWN_ALIKE.indexOf(c);
    return at >= 0 && at % 2 == 0 ? DRAWN_ALIKE.charAt(at + 1) : c;
  }
}
