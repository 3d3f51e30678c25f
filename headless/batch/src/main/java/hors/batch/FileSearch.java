package hors.batch;

import hors.file.FileEncoding;
import hors.syntax.text.FileFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Finds the schemes and automata below a folder. */
public final class FileSearch {
  private FileSearch() {}

  /**
   * The wanted files in the order of their names, which begin with {@code name}. Links are
   * followed, and hidden files and folders are left out.
   */
  public static List<NamedInput.OfFile> search(
      String name, Path folder, Predicate<Path> wanted, Consumer<FileError> fileErrors) {
    List<NamedInput.OfFile> found = new ArrayList<>();
    var visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
            return isHidden(path) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path path, BasicFileAttributes attributes) {
            if (!attributes.isOther() && !isHidden(path) && wanted.test(path)) {
              found.add(new NamedInput.OfFile(nameOf(path), path));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path path, IOException cause) {
            if (!(cause instanceof FileSystemLoopException) && !isHidden(path)) {
              fileErrors.accept(FileError.reading(nameOf(path), cause));
            }
            return FileVisitResult.CONTINUE;
          }

          private boolean isHidden(Path path) {
            return !path.equals(folder) && String.valueOf(path.getFileName()).startsWith(".");
          }

          private String nameOf(Path path) {
            String below = folder.relativize(path).toString();
            String separator = path.getFileSystem().getSeparator();
            boolean joined = below.isEmpty() || name.endsWith(separator) || name.endsWith("/");
            return name + (joined ? "" : separator) + below;
          }
        };
    try {
      Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException e) {
      fileErrors.accept(FileError.reading(name, e));
    }
    found.sort(Comparator.comparing(NamedInput::name));
    return found;
  }

  /** Each file once, under the first name that leads to its real path. */
  public static <I extends NamedInput> List<I> distinct(Collection<I> inputs) {
    Set<Object> seen = new HashSet<>();
    return inputs.stream().filter(input -> seen.add(identity(input))).toList();
  }

  private static Object identity(NamedInput input) {
    try {
      return input instanceof NamedInput.OfFile file ? file.path().toRealPath() : input.name();
    } catch (IOException e) {
      // The error is reported when the file is read.
      return input.name();
    }
  }

  /** The name of a file without its folder and its extension. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /**
   * Whether to read a file that was found in a folder. Rust files and Windows drivers share
   * extensions with schemes.
   */
  public static boolean isSchemeOrAutomaton(Path file) {
    Optional<FileFormat> format = FileFormat.ofFileName(file.toString());
    return format.isPresent()
        && format.get() != FileFormat.HOG
        && (format.get() != FileFormat.INFSAT || !isOfDriver(file));
  }

  /** A Windows driver's file starts with a comment or a section, and no scheme can start so. */
  private static boolean isOfDriver(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(1024);
      String start = FileEncoding.of(bytes).decode(bytes).strip();
      return start.startsWith(";") || start.startsWith("[");
    } catch (IOException e) {
      // The error is reported when the file is read.
      return false;
    }
  }
}
