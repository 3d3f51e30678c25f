package hors.tests.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import hors.api.HorsFile;
import hors.api.Problem;
import hors.api.TreeNode;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The trees of the saved files, as the release printed them with {@code tree --format term}. */
final class ReleasedTrees {
  static final int DEPTH = 7;

  private ReleasedTrees() {}

  static Map<String, String> byFile() throws IOException {
    return ReleasedFiles.text("reports/trees.tsv")
        .lines()
        .map(line -> line.split("\t", 2))
        .collect(Collectors.toMap(cells -> cells[0], cells -> cells[1]));
  }

  /** Checks that a file has this verdict, and the tree of a saved file. */
  static void assertSameTree(HorsFile file, String verdict, String saved) throws IOException {
    assertThat(file.verdict()).as(file.text()).isEqualTo(verdict);
    assertSameTree(file, saved);
  }

  static void assertSameTree(HorsFile file, String saved) throws IOException {
    assertThat(file.requiring("typed").problems()).as(saved).noneMatch(Problem::isError);
    assertThat(term(file.tree(100_000), DEPTH)).as(saved).isEqualTo(byFile().get(saved));
  }

  private static String term(Optional<TreeNode> place, int depth) {
    if (place.isEmpty()) {
      return "?";
    }
    TreeNode node = place.get();
    StringBuilder term = new StringBuilder(node.label());
    for (int i = 0; i < node.arity(); i++) {
      String child = depth == 1 ? "..." : term(node.child(i), depth - 1);
      term.append(child.contains(" ") ? " (" + child + ")" : " " + child);
    }
    return term.toString();
  }
}
