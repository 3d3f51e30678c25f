package hors.ide.hover;

import hors.syntax.text.Span;
import java.util.List;

/**
 * What a hover says of a place.
 *
 * @param code a line in the language itself, such as a name with its type
 * @param facts sentences, with the user's terms in backquotes
 * @param comment the user's own comment, or ""
 */
public record HoverContent(Span span, String code, List<String> facts, String comment) {}
