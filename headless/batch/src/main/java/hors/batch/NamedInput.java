package hors.batch;

import hors.analysis.result.RequireLevel;
import hors.file.SourceFile;
import hors.syntax.text.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** Something to read, under the name by which the user knows it. */
public sealed interface NamedInput {
  String name();

  /** The size in bytes, as far as it is known before reading. */
  long size();

  SourceFile read(RequireLevel require) throws IOException;

  /** A file. */
  record OfFile(String name, Path path) implements NamedInput {
    @Override
    public long size() {
      return path.toFile().length();
    }

    @Override
    public SourceFile read(RequireLevel require) throws IOException {
      return SourceFile.read(name, path, require);
    }
  }

  /** A stream, which is read once and left open. */
  record OfStream(String name, InputStream stream) implements NamedInput {
    @Override
    public long size() {
      return Limits.FILE_BYTES;
    }

    @Override
    public SourceFile read(RequireLevel require) throws IOException {
      return SourceFile.read(name, stream, require);
    }
  }
}
