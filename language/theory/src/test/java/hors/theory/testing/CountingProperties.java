package hors.theory.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Properties that count what they looked at, so that they cannot pass on nothing. Each {@link Goal}
 * stands on the method, and so holds even if no try gets as far as its tally.
 */
@AddLifecycleHook(
    value = CountingProperties.GoalCheck.class,
    propagateTo = PropagationMode.ALL_DESCENDANTS)
public abstract class CountingProperties {
  private final Map<String, Integer> sums = new HashMap<>();

  protected final void tally(String what, int count) {
    sums.merge(what, count, Integer::sum);
  }

  /** Fails a property that misses one of its goals, or that tallies and has none. */
  public static final class GoalCheck implements AroundPropertyHook {
    @Override
    public PropertyExecutionResult aroundProperty(
        PropertyLifecycleContext context, PropertyExecutor property) {
      PropertyExecutionResult result = property.execute();
      if (result.status() == PropertyExecutionResult.Status.SUCCESSFUL) {
        Map<String, Integer> sums = ((CountingProperties) context.testInstance()).sums;
        Goal[] goals = context.targetMethod().getAnnotationsByType(Goal.class);
        assertThat(goals.length > 0 || sums.isEmpty()).as("has a goal for %s", sums).isTrue();
        for (Goal goal : goals) {
          assertThat(sums.getOrDefault(goal.what(), 0))
              .as(goal.what())
              .isGreaterThanOrEqualTo(goal.least());
        }
      }
      return result;
    }
  }
}
