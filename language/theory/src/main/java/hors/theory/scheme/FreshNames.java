package hors.theory.scheme;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out names that clash with no other: the wanted one, or that with a number after it. */
public final class FreshNames {
  private final Set<String> reserved;
  private final Set<String> given = new HashSet<>();
  private final Map<String, Integer> lastNumber = new HashMap<>();

  /** The set is read, not copied, so an instance for each rule is cheap. */
  public FreshNames(Set<String> reserved) {
    this.reserved = reserved;
  }

  public String fresh(String wanted) {
    String stem = Character.isDigit(wanted.charAt(wanted.length() - 1)) ? wanted + "_" : wanted;
    String name = wanted;
    while (reserved.contains(name) || !given.add(name)) {
      name = stem + (lastNumber.merge(wanted, 1, Integer::sum) + 1);
    }
    return name;
  }
}
