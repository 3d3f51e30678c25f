package hors.syntax.parser;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.xtext.parser.antlr.IAntlrTokenFileProvider;
import org.eclipse.xtext.util.Strings;

/**
 * Reads ANTLR's list of token types, as Xtext's reader does but with less to load at every start.
 */
final class TokenFile {
  private TokenFile() {}

  /** By type, the names of the terminals, and the keywords in single quotes. */
  static Map<Integer, String> read(IAntlrTokenFileProvider file) {
    Map<Integer, String> definitions = new HashMap<>();
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(file.getAntlrTokenFile(), StandardCharsets.UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith("'") || line.startsWith("RULE_")) {
          int sign = line.lastIndexOf('=');
          definitions.put(
              Integer.valueOf(line.substring(sign + 1)),
              Strings.convertFromJavaString(line.substring(0, sign), true));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Collections.unmodifiableMap(definitions);
  }
}
