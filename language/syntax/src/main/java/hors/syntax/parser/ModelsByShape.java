package hors.syntax.parser;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EObject;

/**
 * The models of the shapes that come again in one text. An item's <em>shape</em> is its tokens
 * without their names and numbers, which is all that the parser decides by. Large files are written
 * by programs and have few shapes, so this saves most of the parsing. Safe for several threads.
 */
final class ModelsByShape {
  /** Longer items are seldom alike. */
  static final int MOST_TOKENS = 100;

  private static final int MOST_SHAPES = 5_000;

  /** A shape that was met only once has no model, since most such shapes never come again. */
  private final Map<String, Optional<SharedModel>> models = new ConcurrentHashMap<>();

  /** The shape of tokens that are to be parsed as a rule of the grammar. */
  static String shape(String rule, List<Token> tokens) {
    StringBuilder shape = new StringBuilder(rule.length() + 3 * tokens.size());
    shape.append(rule).append(':');
    for (Token token : tokens) {
      switch (token.kind()) {
        case UPPER -> shape.append('A');
        case LOWER -> shape.append('a');
        case NUMBER -> shape.append('0');
        // Single and double quotes are different terminals.
        case QUOTED -> shape.append(token.text().charAt(0));
        case KEYWORD, OPERATOR -> shape.append(' ').append(token.text()).append(' ');
        case COMMENT, BAD -> shape.append('?');
      }
    }
    return shape.toString();
  }

  Optional<SharedModel> find(String shape) {
    return models.getOrDefault(shape, Optional.empty());
  }

  /** Takes note of tokens that were parsed with no error, and gives their model if it is kept. */
  Optional<SharedModel> offer(String shape, EObject root, List<Token> tokens) {
    if (models.containsKey(shape)) {
      Optional<SharedModel> model = Optional.of(new SharedModel(root, tokens));
      models.put(shape, model);
      return model;
    }
    if (models.size() < MOST_SHAPES) {
      models.putIfAbsent(shape, Optional.empty());
    }
    return Optional.empty();
  }
}
