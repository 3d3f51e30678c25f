package hors.analysis.index;

import static java.util.Objects.requireNonNull;

import hors.syntax.parser.Token;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Variable;
import hors.theory.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The terms that are open at the cursor, found from the tokens before it: what is in scope there,
 * and what type is expected.
 */
public final class TermsAtCursor {
  /** Past this many branches a signature is no help. */
  private static final int MOST_BRANCHES = 100;

  private final SchemeIndex file;
  private final Map<Integer, Symbol> symbols = new HashMap<>();
  private final Deque<Frame> frames = new ArrayDeque<>();

  /** The rule's body, or what follows one open parenthesis. */
  private static final class Frame {
    final List<Symbol> binders = new ArrayList<>();
    boolean inBinders;
    @Nullable Type expected;

    /** The atoms so far, the head among them. */
    int atoms;

    String head = "";
    @Nullable Type headType;
    List<Variable> parameters = List.of();

    /** The type of the next atom, or of the whole term if that atom is its head. */
    @Nullable Type next() {
      if (atoms == 0) {
        return expected;
      }
      return headType != null && headType.appliedTo(atoms - 1) instanceof Type.Arrow arrow
          ? arrow.argument()
          : null;
    }
  }

  public TermsAtCursor(SchemeIndex file, CursorContext cursor) {
    this.file = file;
    Frame body = new Frame();
    frames.push(body);
    body.inBinders = true;
    if (cursor.before().isEmpty()) {
      return;
    }
    file.occurrencesIn(cursor.item()).forEach(at -> symbols.put(at.span().start(), at.symbol()));
    body.expected = file.ruleIn(cursor.item()).map(rule -> file.typed().typeOf(rule)).orElse(null);
    for (Token token : cursor.before().subList(1, cursor.before().size())) {
      read(token, frames.element());
    }
  }

  private void read(Token token, Frame frame) {
    Symbol symbol = symbols.get(token.start());
    if (frame.inBinders) {
      frame.inBinders = !token.isArrow();
      if (token.isName() && symbol != null) {
        frame.binders.add(symbol);
        frame.expected = frame.expected instanceof Type.Arrow arrow ? arrow.result() : null;
      }
    } else if (token.is("(") || (token.is(",") && frames.size() > 1)) {
      if (token.is(",")) {
        frames.pop();
      }
      Frame inner = new Frame();
      inner.expected = token.is(",") ? null : frame.next();
      frames.push(inner);
    } else if (token.is(")") && frames.size() > 1) {
      frames.pop();
      frames.element().atoms++;
    } else if (token.is(file.scheme().dialect().spelling().fun())) {
      frame.inBinders = true;
    } else if (frame.head.equals("_case") && token.kind() == Token.Kind.NUMBER) {
      frame.head = "_case " + token.text();
      frame.headType = caseType(token.text());
    } else if (frame.atoms++ == 0) {
      frame.head = token.text();
      if (symbol != null) {
        frame.headType = file.typeOf(symbol).orElse(null);
        frame.parameters =
            file.typed().findRule(symbol.name()).map(Rule::parameters).orElse(List.of());
      }
    }
  }

  private static @Nullable Type caseType(String digits) {
    int width = digits.length() > 3 ? 0 : Integer.parseInt(digits);
    if (width == 0 || width > MOST_BRANCHES) {
      return null;
    }
    return Type.arrow(Type.numbers(width), Type.ofArity(width));
  }

  /** Whether a new name is being bound, so that no old one is wanted. */
  public boolean inBinders() {
    return frames.element().inBinders;
  }

  /**
   * Whether the cursor is at the start of a term, where a name needs no parentheses to be applied.
   */
  public boolean atHead() {
    return frames.element().atoms == 0;
  }

  public Optional<Type> expected() {
    return Optional.ofNullable(frames.element().next());
  }

  /** The parameters in scope, the innermost first, by name. */
  public Map<String, Symbol> scope() {
    Map<String, Symbol> scope = new LinkedHashMap<>();
    frames.forEach(frame -> frame.binders.forEach(each -> scope.putIfAbsent(each.name(), each)));
    return scope;
  }

  /** The innermost head that still takes an argument. */
  public Optional<PendingCall> call() {
    return frames.stream()
        .filter(frame -> frame.atoms > 0 && frame.next() != null)
        .findFirst()
        .map(
            frame ->
                new PendingCall(
                    frame.head,
                    requireNonNull(frame.headType),
                    frame.parameters.stream()
                        .map(each -> file.spell(Symbol.Kind.PARAMETER, each.name()))
                        .toList(),
                    frame.atoms - 1));
  }
}
