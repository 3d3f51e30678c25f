package hors.batch;

import hors.grammar.diagnostic.Require;
import hors.grammar.file.Source;
import hors.grammar.text.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** Something to read, under the name by which the user knows it. */
public sealed interface Input {
  String name();

  /** The size in bytes, as far as it is known before reading. */
  long size();

  Source read(Require require) throws IOException;

  /** A file. */
  record OfFile(String name, Path path) implements Input {
    @Override
    public long size() {
      return path.toFile().length();
    }

    @Override
    public Source read(Require require) throws IOException {
      return Source.read(name, path, require);
    }
  }

  /** A stream, which is read once and left open. */
  record OfStream(String name, InputStream stream) implements Input {
    @Override
    public long size() {
      return Limits.FILE_BYTES;
    }

    @Override
    public Source read(Require require) throws IOException {
      return Source.read(name, stream, require);
    }
  }
}
