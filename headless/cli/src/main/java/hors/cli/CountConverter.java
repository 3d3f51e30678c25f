package hors.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of an option that counts something, such as {@code --depth}. */
final class CountConverter implements ITypeConverter<Integer> {
  @Override
  public Integer convert(String word) {
    if (!word.matches("[0-9]{1,10}") || Long.parseLong(word) > Integer.MAX_VALUE) {
      throw new TypeConversionException(
          "'" + word + "' is not a whole number from 0 to " + Integer.MAX_VALUE);
    }
    return Integer.valueOf(word);
  }
}
