package hors.theory.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import net.jqwik.api.lifecycle.AfterProperty;

/** Properties that count what they looked at, so that they cannot pass on nothing. */
public abstract class CountingProperties {
  private record Goal(String what, int least) {}

  private final Map<Goal, Integer> sums = new HashMap<>();

  /** Adds to a sum over all tries, which must reach {@code least} when the property ends. */
  protected final void tally(String what, int count, int least) {
    sums.merge(new Goal(what, least), count, Integer::sum);
  }

  @AfterProperty
  final void checkSums() {
    sums.forEach((goal, sum) -> assertThat(sum).as(goal.what).isGreaterThanOrEqualTo(goal.least));
  }
}
