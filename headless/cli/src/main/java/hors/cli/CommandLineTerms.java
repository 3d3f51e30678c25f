package hors.cli;

import hors.convert.Conversion;
import hors.convert.FrontEndTerms;
import hors.convert.result.ConversionOption;
import java.io.File;

/** Names conversions as commands, and their options as flags. */
final class CommandLineTerms implements FrontEndTerms {
  static String commandOf(Conversion conversion) {
    return "to-" + conversion.id();
  }

  @Override
  public String nameOf(Conversion conversion) {
    return "`hors " + commandOf(conversion) + "`";
  }

  @Override
  public String nameOf(ConversionOption option) {
    return "`--" + option.id() + "`";
  }

  @Override
  public String invocation(Conversion conversion, String path) {
    return "`hors " + commandOf(conversion) + " " + shellWord(path) + "`";
  }

  /** A path as it can be pasted into a shell, as an argument that is not taken for an option. */
  private static String shellWord(String path) {
    String word = path.startsWith("-") && path.length() > 1 ? "./" + path : path;
    if (word.matches("[\\p{L}\\p{N}_./:+@=,-]+")) {
      return word;
    }
    return File.separatorChar == '\\' ? '"' + word + '"' : "'" + word.replace("'", "'\\''") + "'";
  }
}
