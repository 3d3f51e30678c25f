package hors.analysis;

import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.UnreadableFile;
import hors.analysis.result.WrittenProperty;
import hors.syntax.scheme.SchemePrinter;
import hors.syntax.text.FileFormat;
import hors.theory.support.DeepStack;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Which properties to decide for a file.
 *
 * @param only their names; none for all
 * @param sections the text of property sections that take the place of the file's own
 */
public record PropertyChoice(Set<String> only, Optional<String> sections) {
  public static final PropertyChoice OWN = new PropertyChoice(Set.of(), Optional.empty());

  /**
   * The properties for one file.
   *
   * @param tree the text whose tree they are about
   * @param written the text in which they stand
   * @param givenFrom the offset from which places are in the given sections, and not in the file
   */
  public record Chosen(
      Analysis tree, Analysis written, int givenFrom, List<WrittenProperty> properties) {
    /** The text whose errors keep the properties from being decided. */
    public Analysis checked() {
      return tree.isValid() ? written : tree;
    }
  }

  /** A section with one formula on each line from the second. The full stops may be left out. */
  public static String sectionOf(List<String> formulas) {
    return formulas.stream()
        .map(formula -> formula.strip().endsWith(".") ? formula : formula + " .")
        .collect(Collectors.joining("\n", "%BEGINSPEC\n", "\n%ENDSPEC\n"));
  }

  /** The property sections of another file, on the lines that they have there. */
  public static String sectionsOf(Analysis other) {
    return other.textBeforeProperties().replaceAll("[^\r\n]", " ") + other.propertySections();
  }

  public Chosen of(Analysis file) {
    boolean takesSections = file.format() == FileFormat.HRS || file.format() == FileFormat.PDA;
    if (sections.isEmpty()
        || file instanceof UnreadableFile
        || (!takesSections && !file.isValid())) {
      return chosen(file, file, Integer.MAX_VALUE);
    }
    // In another format a copy of the rules stands in, behind blanks that keep all places apart.
    String before =
        takesSections
            ? file.textBeforeProperties() + "\n"
            : " ".repeat(file.text().length())
                + DeepStack.call(
                    () -> SchemePrinter.file(file.schemeOfTree().orElseThrow().rules()))
                + "\n";
    Analysis written =
        Analyzer.analyze(
            before + sections.get(),
            takesSections ? file.format() : FileFormat.HRS,
            RequireLevel.TYPED,
            takesSections ? file : null);
    return chosen(takesSections ? written : file, written, before.length());
  }

  private Chosen chosen(Analysis tree, Analysis written, int givenFrom) {
    return new Chosen(
        tree,
        written,
        givenFrom,
        written.properties().stream()
            .filter(each -> only.isEmpty() || only.contains(each.name()))
            .toList());
  }
}
