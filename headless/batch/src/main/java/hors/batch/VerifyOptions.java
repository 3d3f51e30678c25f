package hors.batch;

import hors.analysis.PropertyChoice;
import hors.file.SourceFile;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What to decide for each file, and for how long.
 *
 * @param timeout for each property
 * @param givenName what to call the place of properties that were given apart from the files
 * @param givenStart the offset in their sections at which the text of the user starts
 */
public record VerifyOptions(
    Duration timeout, PropertyChoice choice, String givenName, int givenStart) {
  public VerifyOptions(Duration timeout) {
    this(timeout, PropertyChoice.OWN, "", 0);
  }

  /**
   * With formulas, or the sections of another file, in the place of each file's own.
   *
   * @param formulaOption what the front end calls the formulas
   */
  public static VerifyOptions of(
      Duration timeout,
      List<String> only,
      List<String> formulas,
      String formulaOption,
      Optional<SourceFile> other) {
    String sections =
        other.map(file -> PropertyChoice.sectionsOf(file.analysis()) + "\n").orElse("")
            + (formulas.isEmpty() ? "" : PropertyChoice.sectionOf(formulas));
    return new VerifyOptions(
        timeout,
        new PropertyChoice(Set.copyOf(only), Optional.of(sections).filter(text -> !text.isEmpty())),
        other.map(SourceFile::name).orElse(formulaOption),
        other.isPresent() ? 0 : sections.indexOf('\n') + 1);
  }
}
