package hors.analysis.diagnostics;

import hors.analysis.result.WrittenProperty;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.text.Span;
import hors.theory.property.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Collects the diagnostics on one property. A doubt is one that is also shown with its verdict. */
public final class PropertyRemarks {
  private final List<Diagnostic> ofFile;
  private final List<Diagnostic> objections = new ArrayList<>();
  private final List<Diagnostic> doubts = new ArrayList<>();

  /**
   * Adds each diagnostic to those of the file, since a scheme is valid whatever its properties are.
   */
  public PropertyRemarks(List<Diagnostic> ofFile) {
    this.ofFile = ofFile;
  }

  void note(Diagnostic remark) {
    ofFile.add(remark);
  }

  void doubt(Diagnostic remark) {
    note(remark);
    doubts.add(remark);
  }

  /** Keeps the property from being decided. */
  public void object(Diagnostic remark) {
    note(remark);
    objections.add(remark);
  }

  /** The property, with its own doubts after those about the tree. */
  public WrittenProperty of(String name, Span mark, Property meaning, List<Diagnostic> treeDoubts) {
    List<Diagnostic> warnings =
        Stream.concat(treeDoubts.stream(), doubts.stream())
            .map(doubt -> doubt.withSeverity(Severity.WARNING))
            .toList();
    return new WrittenProperty(name, mark, meaning, List.copyOf(objections), warnings);
  }
}
