package hors.verification.parity;

import hors.verification.saturation.Assumptions;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A sorted set of {@link Assumptions}, each of a parameter and a use. */
final class AssumptionSet {
  static final AssumptionSet EMPTY = new AssumptionSet(new long[0]);

  final long[] members;

  private AssumptionSet(long[] members) {
    this.members = members;
  }

  static AssumptionSet of(int parameter, int use) {
    return new AssumptionSet(new long[] {Assumptions.of(parameter, use)});
  }

  AssumptionSet union(AssumptionSet other) {
    return new AssumptionSet(Assumptions.union(members, other.members));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AssumptionSet set && Arrays.equals(members, set.members);
  }

  /** The usual hash of a long would not tell a parameter from a use. */
  @Override
  public int hashCode() {
    long hash = 0;
    for (long member : members) {
      hash = (Long.rotateLeft(hash, 29) + member) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> 32);
  }
}
