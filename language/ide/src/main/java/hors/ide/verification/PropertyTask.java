package hors.ide.verification;

import hors.analysis.result.Analysis;
import hors.analysis.result.WrittenProperty;
import hors.analysis.slow.PropertyCheck;
import hors.analysis.slow.PropertyFinding;
import hors.analysis.slow.PropertyFinding.Result;
import hors.verification.TimeAndMemoryLimit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The work on one property. */
final class PropertyTask extends VerificationTask {
  private final WrittenProperty property;
  private final PropertyCheck check;
  private volatile @Nullable PropertyFinding finding;

  PropertyTask(Analysis analysis, WrittenProperty property, PropertyCheck check) {
    super(analysis);
    this.property = property;
    this.check = check;
  }

  Optional<PropertyFinding> finding() {
    return Optional.ofNullable(finding);
  }

  @Override
  void decide(TimeAndMemoryLimit limit) {
    finding = check.decide(property, limit);
  }

  @Override
  boolean isOpen() {
    return finding().filter(found -> found.result() != Result.UNDECIDED).isEmpty();
  }
}
