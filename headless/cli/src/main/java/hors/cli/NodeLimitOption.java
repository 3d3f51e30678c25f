package hors.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --nodes}. Its default is what the reader of each format copes with. */
final class NodeLimitOption {
  @Option(
      names = "--nodes",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "Cut the result at about N nodes (the default depends on the format).")
  private @Nullable Integer nodes;

  int orElse(int usual) {
    return nodes == null ? usual : nodes;
  }
}
