package hors.convert.export;

import hors.analysis.result.SchemeAnalysis;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.parser.Tokenizer;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.FileFormat;
import hors.syntax.text.LineIndex;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Carries the comments of a file over into an export, each with the rule or declaration that it
 * stood by.
 */
final class CommentTransfer {
  /** What comments can belong to: the rule for a name, or else its declaration. */
  record Owner(String name, boolean isRule) {}

  /**
   * The comments of one owner.
   *
   * @param above those before it and inside it; "" is a blank line
   * @param beside those after it on its line
   */
  record Attached(List<String> above, List<String> beside) {
    Attached() {
      this(new ArrayList<>(), new ArrayList<>());
    }
  }

  private static final Pattern BLANK_LINE = Pattern.compile("(?>\\R)\\h*\\R");

  private final Tokenizer from;
  private final Tokenizer to;
  private final Map<Owner, Attached> attached = new LinkedHashMap<>();
  private final List<String> header = new ArrayList<>();
  private final List<String> pending = new ArrayList<>();

  /** Takes those that stand before {@code end}. */
  CommentTransfer(SchemeAnalysis input, ExportTarget target, int end) {
    from = input.dialect().parser().tokenizer();
    to = target.dialect().parser().tokenizer();
    SyntaxTree<SchemeItem> syntax = input.syntax();
    Attached sameLine = null;
    int passed = 0;
    for (Token token : syntax.tokens(new Span(0, end - 1))) {
      String gap = input.text().substring(passed, token.start());
      passed = token.end();
      int index = syntax.itemAt(token.start());
      Span item = index < 0 ? new Span(-1, -1) : syntax.itemSpan(index);
      if (token.start() == item.start() || gap.chars().anyMatch(LineIndex::isLineEnd)) {
        sameLine = null;
      }
      boolean inside = token.start() > item.start() && token.start() < item.end();
      if (!inside && BLANK_LINE.matcher(gap).find()) {
        pending.add("");
      }
      if (token.kind() == Token.Kind.COMMENT) {
        (sameLine == null ? pending : sameLine.beside).add(translate(token.text()));
      } else if (token.end() == item.end()) {
        sameLine = close(syntax.items().get(index).content(), index == 0, input.format());
      }
    }
  }

  /** Hands the pending comments to an item that has just ended. */
  private @Nullable Attached close(SchemeItem entry, boolean isFirst, FileFormat format) {
    Owner owner = ownerOf(entry, format);
    if (isFirst) {
      List<String> top =
          pending.subList(0, owner == null ? pending.size() : pending.lastIndexOf("") + 1);
      header.addAll(top);
      top.clear();
    }
    if (owner == null) {
      // The space around a section mark goes with the mark.
      pending.removeIf(line -> line.isEmpty() && pending.size() == 1);
      return null;
    }
    Attached own = attached.computeIfAbsent(owner, key -> new Attached());
    own.above.addAll(pending);
    pending.clear();
    return own;
  }

  private static @Nullable Owner ownerOf(SchemeItem entry, FileFormat format) {
    if (entry instanceof SchemeItem.OfRule of) {
      return new Owner(of.rule().name(), true);
    }
    if (entry instanceof SchemeItem.OfDeclaration of) {
      return new Owner(of.declaration().name(), false);
    }
    return entry instanceof SchemeItem.OfProperty of && format == FileFormat.INFSAT
        ? new Owner(of.terminal().name(), false)
        : null;
  }

  List<String> header() {
    return header;
  }

  /** Each comment is given out once. */
  Attached take(Owner owner) {
    return Objects.requireNonNullElseGet(attached.remove(owner), Attached::new);
  }

  /** Those that nobody has taken. */
  List<String> takeRest() {
    List<String> rest = new ArrayList<>();
    for (Attached orphan : attached.values()) {
      rest.addAll(orphan.above);
      rest.addAll(orphan.beside);
    }
    rest.addAll(pending);
    rest.removeIf(String::isEmpty);
    attached.clear();
    pending.clear();
    return rest;
  }

  /** The comment between the target's marks, with any such mark inside it taken apart. */
  String translate(String written) {
    String comment = written.replaceAll("\r\n?", "\n");
    String open = to.commentStart();
    String close = to.commentEnd();
    if (comment.startsWith(open)) {
      return comment;
    }
    int cut = comment.startsWith("//") ? 0 : from.commentEnd().length();
    String content = comment.substring(2, comment.length() - cut);
    if (close.isEmpty()) {
      return Pattern.compile("\n")
          .splitAsStream(content.strip())
          .map(line -> (open + " " + line.strip()).strip())
          .collect(Collectors.joining("\n"));
    }
    return open + " " + to.splitCommentMarks(content.strip()) + " " + close;
  }
}
