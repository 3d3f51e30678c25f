package hors.lsp.document;

import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** URIs as clients write them, which is often not as {@link URI} would accept them. */
public final class Uris {
  private static final Pattern DRIVE = Pattern.compile("^file:/[A-Z]:");
  private static final Pattern NOT_IN_A_URI =
      Pattern.compile("[^\\w%/:.~!$&'()*+,;=@-]+|%(?!\\p{XDigit}{2})");

  /** The schemes under which editors open old versions, archives and other texts to read only. */
  private static final Pattern READ_ONLY =
      Pattern.compile(
          "(?i)(git(lens|-graph|hub-pr)?|pr|review|hg|svn|perforce|fugitive|diffview|gitsigns"
              + "|jar|zip(file)?|vscode-local-history|conflictResolution|output|hors-text):");

  private Uris() {}

  /** Whether no edit of the document, and no new file beside it, could be saved. */
  public static boolean isReadOnly(String uri) {
    return READ_ONLY.matcher(uri).lookingAt();
  }

  /** For a message: the path of a {@code file:} URI, and any other as it is. */
  public static String readable(String uri) {
    return uri.startsWith("file:") ? normal(uri).replaceFirst("^file:(/(?=\\w:))?", "") : uri;
  }

  /** Without its query and fragment. */
  static String path(String uri) {
    return uri.split("[?#]", 2)[0];
  }

  /** The last part of the path, with its escapes undone. */
  static String fileName(String uri) {
    String path = path(uri);
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.indexOf(':')) + 1);
    return URLDecoder.decode(escaped(name).replace("+", "%2B"), StandardCharsets.UTF_8);
  }

  /** The URI beside {@code uri} that has {@code ending} in place of its extension. */
  static String sibling(String uri, String ending) {
    String path = path(uri);
    int name = Math.max(path.lastIndexOf('/'), path.indexOf(':')) + 1;
    int dot = path.lastIndexOf('.');
    return (dot > name ? path.substring(0, dot) : path) + ending;
  }

  /** The URI of the file of that name in the folder of {@code uri}. */
  static String beside(String uri, String name) {
    String path = path(uri);
    return path.substring(0, Math.max(path.lastIndexOf('/'), path.indexOf(':')) + 1)
        + escaped(name.replace("%", "%25"));
  }

  /** One spelling for all the ways to write a URI; only for comparing. */
  public static String normal(String uri) {
    String decoded = URLDecoder.decode(escaped(uri).replace("+", "%2B"), StandardCharsets.UTF_8);
    return DRIVE
        .matcher(decoded.replaceFirst("^file:///", "file:/").replaceFirst("/$", ""))
        .replaceFirst(drive -> drive.group().toLowerCase(Locale.ROOT));
  }

  /** Whether there is a file, a folder or a link, even a broken one, at a {@code file:} URI. */
  static boolean existsOnDisk(String uri) {
    return localPath(uri).filter(path -> Files.exists(path, LinkOption.NOFOLLOW_LINKS)).isPresent();
  }

  /** The path of a {@code file:} URI on this machine. */
  public static Optional<Path> localPath(String uri) {
    try {
      // From a URI, Java takes the name's bytes as they are, whatever the locale.
      return uri.startsWith("file:")
          ? Optional.of(Path.of(URI.create(escaped(uri))))
          : Optional.empty();
    } catch (IllegalArgumentException notOnThisMachine) {
      return Optional.empty();
    }
  }

  private static String escaped(String uri) {
    return NOT_IN_A_URI
        .matcher(uri.replaceFirst("^file:(//(localhost)?)?/(?!/)", "file:///"))
        .replaceAll(
            run ->
                HexFormat.of()
                    .withPrefix("%")
                    .formatHex(run.group().getBytes(StandardCharsets.UTF_8)));
  }
}
