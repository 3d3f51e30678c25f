package hors.batch;

import hors.syntax.diagnostic.Severity;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes a check as a line for each file: its path, verdict, order, errors and warnings. */
public final class TableReport {
  private TableReport() {}

  public static void write(CheckRun check, Writer out) throws IOException {
    List<List<String>> rows = check.files().stream().map(TableReport::cells).toList();
    for (String line : TerminalColumns.aligned(rows)) {
      out.write(line + "\n");
    }
  }

  private static List<String> cells(FileReport file) {
    return List.of(
        file.path(),
        file.verdict().id(),
        file.order().isPresent() ? "order " + file.order().getAsInt() : "-",
        Plurals.count(file.count(Severity.ERROR), "error"),
        Plurals.count(file.count(Severity.WARNING), "warning"));
  }
}
