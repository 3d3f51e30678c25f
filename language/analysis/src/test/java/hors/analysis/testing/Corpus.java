package hors.analysis.testing;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import hors.analysis.result.SchemeAnalysis;
import hors.syntax.text.FileFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The public schemes and their expected results, from the folder in the property hors.corpus. */
public final class Corpus {
  /** One row of {@code expected.tsv}; a value that does not apply is "-". */
  public record Row(Path path, Map<String, String> columns) {
    public String get(String column) {
      return columns.get(column);
    }

    public boolean isValid() {
      return !get("verdict").startsWith("invalid");
    }

    public boolean isIncrementallyBound() {
      return isValid() && !get("verdict").equals("unsafe");
    }

    /**
     * The lowest order at which a safe scheme is known, if the corpus has an {@code orders.tsv}.
     */
    public OptionalInt lowestOrder() {
      String order = columns.getOrDefault("lowest_order", "-");
      return order.equals("-") ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(order));
    }

    public FileFormat format() {
      return FileFormat.ofFileName(path.toString()).orElseThrow();
    }

    public String text() {
      try {
        return new String(Files.readAllBytes(path), StandardCharsets.UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    /** Shared between tests, since an analysis never changes. */
    public SchemeAnalysis analysis() {
      return ANALYSES.computeIfAbsent(path, key -> TestSchemes.analyze(text(), format()));
    }

    @Override
    public String toString() {
      return get("file");
    }
  }

  private static final Map<Path, SchemeAnalysis> ANALYSES = new HashMap<>();

  private Corpus() {}

  /** Every row. Skips the calling test if no corpus was given. */
  public static Stream<Row> rows() {
    String folder = System.getProperty("hors.corpus", "");
    assumeFalse(folder.isBlank(), "no corpus was given");
    Map<String, Map<String, String>> rows = table(Path.of(folder, "expected.tsv"));
    Path orders = Path.of(folder, "orders.tsv");
    if (Files.exists(orders)) {
      table(orders).forEach((file, columns) -> rows.get(file).putAll(columns));
    }
    return rows.values().stream()
        .filter(columns -> FileFormat.ofFileName(columns.get("file")).isPresent())
        .map(columns -> new Row(Path.of(folder, columns.get("file")), columns));
  }

  public static Stream<Row> valid() {
    return rows().filter(Row::isValid);
  }

  public static Stream<Row> incrementallyBound() {
    return rows().filter(Row::isIncrementallyBound);
  }

  /** The columns of each line, by the file in its first. */
  private static Map<String, Map<String, String>> table(Path path) {
    try {
      List<String> lines = Files.readAllLines(path);
      String[] header = lines.get(0).split("\t", -1);
      Map<String, Map<String, String>> table = new LinkedHashMap<>();
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.split("\t", -1);
        Map<String, String> columns = table.computeIfAbsent(cells[0], file -> new HashMap<>());
        for (int i = 0; i < header.length; i++) {
          columns.put(header[i], cells[i]);
        }
      }
      return table;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
