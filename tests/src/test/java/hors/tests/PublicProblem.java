package hors.tests;

import hors.analysis.result.SchemeAnalysis;
import hors.analysis.testing.TestSchemes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A public model-checking problem.
 *
 * @param answer HorSat2's: {@code satisfied}, {@code violated} or {@code unknown}
 * @param horsatSeconds the time that it took when the answer was recorded, and NaN if it gave none
 */
public record PublicProblem(Path path, String answer, double horsatSeconds) {
  /** Those that the folder's {@code expected.tsv} lists. */
  public static List<PublicProblem> in(Path folder) throws IOException {
    return in(folder, "expected.tsv");
  }

  /** Only that table has the times of HorSat2. */
  public static List<PublicProblem> in(Path folder, String table) throws IOException {
    return Files.readAllLines(folder.resolve(table)).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(
            cells ->
                new PublicProblem(
                    folder.resolve(cells[0]).normalize(),
                    cells[1],
                    cells[2].matches("[0-9.]+") ? Double.parseDouble(cells[2]) : Double.NaN))
        .toList();
  }

  /** The answer for the dual automaton. */
  public String oppositeAnswer() {
    return isOpen() ? answer : answer.equals("satisfied") ? "violated" : "satisfied";
  }

  public boolean isOpen() {
    return answer.equals("unknown");
  }

  public SchemeAnalysis analysis() {
    try {
      return TestSchemes.valid(new String(Files.readAllBytes(path), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return String.valueOf(path.getFileName());
  }
}
