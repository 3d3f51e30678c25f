package hors.batch;

import hors.syntax.diagnostic.Severity;
import hors.syntax.text.PrintableText;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes a check as a line for each file: its path, verdict, order, errors and warnings. */
public final class TableReport {
  private static final int COLUMNS = 5;

  private TableReport() {}

  public static void write(CheckRun check, Writer out) throws IOException {
    List<List<String>> rows = check.files().stream().map(TableReport::cells).toList();
    int[] widths = new int[COLUMNS];
    for (List<String> row : rows) {
      for (int i = 0; i < COLUMNS; i++) {
        widths[i] = Math.max(widths[i], SourceExcerpt.width(row.get(i)));
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < COLUMNS; i++) {
        line.append(row.get(i)).append(" ".repeat(widths[i] - SourceExcerpt.width(row.get(i)) + 2));
      }
      out.write(line.toString().stripTrailing() + "\n");
    }
  }

  private static List<String> cells(FileReport file) {
    return List.of(
        PrintableText.of(file.path()),
        file.verdict().id(),
        file.order().isPresent() ? "order " + file.order().getAsInt() : "-",
        Plurals.count(file.count(Severity.ERROR), "error"),
        Plurals.count(file.count(Severity.WARNING), "warning"));
  }
}
