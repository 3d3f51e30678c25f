package hors.syntax.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Strings;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TextDifferenceTest {
  @Test
  void leavesOutTheLongestCommonStartAndThenTheLongestCommonEnd() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      String before = (random.nextBoolean() ? "a" : "ab").repeat(random.nextInt(5_000));
      int from = random.nextInt(before.length() + 1);
      int to = Math.min(before.length(), from + random.nextInt(i % 2 == 0 ? 3 : 3_000));
      String after = before.substring(0, from) + "abc".substring(0, i % 4) + before.substring(to);
      int start = Strings.commonPrefix(before, after).length();
      int tail = Strings.commonSuffix(before.substring(start), after.substring(start)).length();
      assertThat(TextDifference.in(before, after))
          .isEqualTo(new Span(start, before.length() - tail));
    }
  }
}
