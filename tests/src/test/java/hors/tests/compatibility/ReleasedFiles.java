package hors.tests.compatibility;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The files that hold later versions to release 0.1.0. That release wrote those in {@code saved}
 * and {@code reports}, so they are never generated again.
 */
final class ReleasedFiles {
  static final Path ROOT = Path.of(System.getProperty("hors.root"));
  static final Path FOLDER = ROOT.resolve("tests/src/test/resources/hors/tests/compatibility");

  private ReleasedFiles() {}

  static String text(String name) throws IOException {
    return Files.readString(FOLDER.resolve(name));
  }

  static JsonObject json(String name) throws IOException {
    return JsonParser.parseString(text(name)).getAsJsonObject();
  }
}
