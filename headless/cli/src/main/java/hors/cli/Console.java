package hors.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Help.Ansi;

/**
 * The streams, working folder and environment of a command, so that tests can run commands in
 * process.
 *
 * @param folder where relative paths start
 */
record Console(
    InputStream in,
    OutputStream out,
    OutputStream err,
    Path folder,
    Map<String, String> environment,
    boolean outIsTerminal,
    boolean errIsTerminal) {

  /** Unlike {@link System#out}, these streams report a write that fails. */
  @SuppressWarnings("SystemConsoleNull") // From Java 22 on, picocli's guess alone decides.
  static Console ofProcess() {
    // Java cannot ask whether one stream is a terminal, so the launcher says which are.
    String terminals = System.getProperty("hors.terminals");
    if (terminals == null) {
      // In Git Bash, picocli takes even a pipe or a file for a terminal.
      terminals = System.console() != null && Ansi.AUTO.enabled() ? "out,err" : "";
    }
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        Path.of("").toAbsolutePath(),
        System.getenv(),
        terminals.contains("out"),
        terminals.contains("err"));
  }

  /** Whether a line on standard error can be drawn over. */
  boolean showsProgress() {
    return errIsTerminal && !isDumb();
  }

  boolean isDumb() {
    return "dumb".equals(environment.get("TERM"));
  }
}
