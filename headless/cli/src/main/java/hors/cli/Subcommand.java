package hors.cli;

import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.Verdict;
import hors.batch.FileError;
import hors.batch.FileReport;
import hors.batch.NamedInput;
import hors.batch.ProductInfo;
import hors.batch.TerminalColours;
import hors.batch.TextReport;
import hors.file.AtomicFile;
import hors.file.FileEncoding;
import hors.file.SourceFile;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Severity;
import hors.syntax.text.Limits;
import hors.syntax.text.PrintableText;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The base of all subcommands: reads inputs, prints results and reports errors. */
abstract class Subcommand implements Callable<Integer> {
  static final String STANDARD_STREAM = "-";
  static final String FILE_HELP = "A file, or - for standard input.";

  /** When to use colour. */
  enum Colour {
    AUTO,
    ALWAYS,
    NEVER
  }

  /** Work that may end in a {@link CommandFailure}, or fail to write to standard output. */
  interface Work {
    void run() throws IOException;
  }

  @Option(
      names = "--color",
      paramLabel = "WHEN",
      description = "Colour messages: auto (on a terminal; the default), always or never.")
  private Colour colour = Colour.AUTO;

  final Console console;

  /** Standard output as UTF-8. Let its exceptions pass: that is how a closed pipe ends the work. */
  final Writer out;

  private ExitStatus status = ExitStatus.DONE;

  Subcommand(Console console) {
    this.console = console;
    out = new BufferedWriter(new OutputStreamWriter(console.out(), StandardCharsets.UTF_8));
  }

  /** Adds what annotations cannot express to the command's options and help. */
  void describe(CommandSpec command) {}

  /** Does the work, on a deep stack. Throws a {@link CommandFailure} to give up. */
  abstract void run() throws IOException;

  @Override
  public final Integer call() {
    try {
      attempt(ProductInfo.NAME, this::run);
      out.flush();
    } catch (IOException e) {
      // Java has no exception for a closed pipe; every system's message for it has this word.
      if (!String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
        report(new CommandFailure(FileError.writing("to standard output", e)));
      }
    }
    return status.code;
  }

  /** Reports a failure of the work on {@code subject} and returns, so that the rest can go on. */
  final void attempt(String subject, Work work) throws IOException {
    try {
      work.run();
    } catch (CommandFailure failure) {
      report(failure);
    } catch (OutOfMemoryError e) {
      raiseStatus(ExitStatus.UNDECIDED);
      error(subject, Limits.shortage(e) + " [" + Code.LIMIT.id() + "]");
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      String input = subject.equals(ProductInfo.NAME) ? "the input" : subject;
      report(new CommandFailure(FileError.internal(input, e)));
    }
  }

  final void report(CommandFailure failure) {
    raiseStatus(failure.status);
    error(ProductInfo.NAME, String.valueOf(failure.getMessage()));
  }

  /** The command ends with the worst status that it has met. */
  final void raiseStatus(ExitStatus met) {
    status = met.compareTo(status) > 0 ? met : status;
  }

  final void error(String subject, String message) {
    String label = colours(console.errIsTerminal()).of(Severity.ERROR, "error:");
    printError(PrintableText.of(subject) + ": " + label + " " + PrintableText.of(message) + "\n");
  }

  final void note(String subject, String message) {
    printError(PrintableText.of(subject + ": note: " + message) + "\n");
  }

  /** Writes to standard error. */
  final void printError(String text) {
    try {
      console.err().write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException closed) {
      // There is nowhere left to say so, and the result may still be wanted.
    }
  }

  final TerminalColours colours(boolean terminal) {
    boolean unwanted = !console.environment().getOrDefault("NO_COLOR", "").isEmpty();
    boolean suits = terminal && !unwanted && !console.isDumb();
    return colour == Colour.ALWAYS || (colour == Colour.AUTO && suits)
        ? TerminalColours.ANSI
        : TerminalColours.PLAIN;
  }

  final Path resolve(String path) {
    if (path.isEmpty()) {
      throw new CommandFailure(ExitStatus.USAGE, "a path is empty");
    }
    try {
      return console.folder().resolve(path);
    } catch (InvalidPathException e) {
      throw new CommandFailure(
          ExitStatus.USAGE, "cannot use the path " + path + ": " + e.getReason());
    }
  }

  final NamedInput input(String path) {
    return path.equals(STANDARD_STREAM)
        ? new NamedInput.OfStream(path, console.in())
        : new NamedInput.OfFile(path, resolve(path));
  }

  /** Reads a file even if it has errors, but fails if memory runs out. */
  final SourceFile read(NamedInput input) {
    try {
      SourceFile source = input.read(RequireLevel.TYPED);
      if (source.analysis().verdict() == Verdict.UNDECIDED) {
        showErrors(source);
        throw new CommandFailure(ExitStatus.UNDECIDED, input.name() + " was not read");
      }
      return source;
    } catch (IOException e) {
      throw new CommandFailure(FileError.reading(input.name(), e));
    }
  }

  /** Reads a valid scheme or automaton, safe or not; or shows its errors and fails. */
  final SourceFile load(String path) {
    SourceFile source = read(input(path));
    if (!source.analysis().isValid()) {
      showErrors(source);
      throw new CommandFailure(ExitStatus.FAILED, path + " has errors");
    }
    return source;
  }

  /** As {@link #load}, for a command that has no use for an automaton. */
  final SchemeAnalysis loadScheme(String path) {
    if (load(path).analysis() instanceof SchemeAnalysis scheme) {
      return scheme;
    }
    throw new CommandFailure(
        ExitStatus.FAILED,
        path + " is an automaton, not a scheme; `hors to-scheme` gives its scheme");
  }

  /** For messages about a file on standard error. */
  final TextReport reportOn(SourceFile source) {
    return new TextReport(
        FileReport.of(source), colours(console.errIsTerminal()), new CommandLineTerms());
  }

  /** Prints the text of a file, with any bytes that were not UTF-8 as they were. */
  final void printFile(String text) throws IOException {
    out.flush();
    console.out().write(FileEncoding.UTF_8.encode(text));
  }

  final void writeFile(String name, Path path, byte[] content) {
    try {
      AtomicFile.write(path, content);
    } catch (IOException e) {
      throw new CommandFailure(FileError.writing(name, e));
    }
  }

  /** Shows on standard error what makes a file invalid. */
  final void showErrors(SourceFile source) {
    reportOn(source).errors().forEach(error -> printError(error + "\n\n"));
  }
}
