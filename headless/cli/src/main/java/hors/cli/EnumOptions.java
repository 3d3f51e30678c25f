package hors.cli;

import hors.syntax.text.HyphenatedId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/**
 * Lets users write the values of enum options in lower case with hyphens, as in {@code
 * incrementally-bound}.
 */
final class EnumOptions {
  private EnumOptions() {}

  /** Sets that spelling for the parsing, the errors and the completion of a command's options. */
  static void apply(CommandSpec command) {
    for (OptionSpec option : List.copyOf(command.options())) {
      if (option.type().isEnum()) {
        Map<String, Object> choices = new LinkedHashMap<>();
        for (Object value : option.type().getEnumConstants()) {
          choices.put(HyphenatedId.of(((Enum<?>) value).name()), value);
        }
        command.remove(option);
        command.addOption(
            option.toBuilder()
                .completionCandidates(choices.keySet())
                .converters(new Converter(choices))
                .build());
      }
    }
  }

  private record Converter(Map<String, Object> choices) implements ITypeConverter<Object> {
    @Override
    public Object convert(String word) {
      Object value = choices.get(word.toLowerCase(Locale.ROOT));
      if (value == null) {
        throw new TypeConversionException(
            "'" + word + "' is not one of " + String.join(", ", choices.keySet()));
      }
      return value;
    }
  }
}
