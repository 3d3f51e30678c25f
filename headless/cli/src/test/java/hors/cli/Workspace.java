package hors.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;

/** A folder to put files in and to run commands in, in this process. */
abstract class Workspace {
  static final Path ROOT = Path.of(System.getProperty("hors.root"));

  static final String SAFE = "S -> F e.\nF x -> br x (a (F (b x))).\n";
  static final String BOUND = "S -> Twice e a.\nTwice x f -> f (f x).\n";
  static final String UNSAFE = "S -> H a.\nH z -> F (g z).\nF f -> f (f (F h)).\n";
  static final String BROKEN = "S -> a (b e.\n";

  /** `x` must be as high as `f`, which takes `x` as its argument once `F f` is passed for it. */
  static final String BLOCKED = "S -> F g e.\nF f x -> br (f x) (F (F f) (F (k x) e)).\n";

  @TempDir Path folder;

  Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Path write(String name, byte[] content) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, content);
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  Result hors(String... args) {
    return piping("", args);
  }

  Result piping(String input, String... args) {
    var in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int status = Main.run(console(in, out, err), args);
    return new Result(status, out.toByteArray(), err.toByteArray());
  }

  /** With no terminal and no environment. */
  Console console(InputStream in, OutputStream out, OutputStream err) {
    return new Console(in, out, err, folder, Map.of(), false, false);
  }

  String verdictOf(String name) {
    return hors("check", "--format", "json", name).column("verdict").get(0);
  }

  String treeOf(String name) {
    return hors("tree", "--format", "term", "--depth", "7", name).endedWith(0).out;
  }
}
