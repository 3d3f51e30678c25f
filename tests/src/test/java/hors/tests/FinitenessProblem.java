package hors.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A public file of InfSat's.
 *
 * @param answer InfSat's: {@code finite}, {@code infinite}, {@code unknown}, or {@code -} for none
 */
public record FinitenessProblem(Path path, String answer) {
  /** Those that the folder's {@code finiteness.tsv} lists. */
  public static List<FinitenessProblem> in(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve("finiteness.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(cells -> new FinitenessProblem(folder.resolve(cells[0]).normalize(), cells[1]))
        .toList();
  }

  public boolean isOpen() {
    return answer.equals("-");
  }
}
