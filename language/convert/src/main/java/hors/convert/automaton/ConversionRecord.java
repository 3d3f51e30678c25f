package hors.convert.automaton;

import hors.analysis.diagnostics.OutdatedConversion;
import hors.analysis.result.Analysis;
import hors.convert.result.ConversionOption;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.Token;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Span;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the header of a generated automaton says of its making.
 *
 * @param source the name of the scheme's file, which is looked for beside the automaton
 * @param place where the header names it
 * @param conversion the conversion's id
 */
public record ConversionRecord(
    String source,
    Span place,
    String conversion,
    Set<ConversionOption> options,
    String schemeDigest,
    String automatonDigest) {
  /** A header is well within this many characters. */
  private static final int LONGEST = 4_000;

  private static final int DIGEST_BYTES = 8;
  private static final Pattern SOURCE =
      Pattern.compile("(?m)^// Source: ([^/\\\\\\r\\n]*\\S)\\h*$");
  private static final Pattern RECORD =
      Pattern.compile(
          "(?m)^// Conversion: ([a-z, -]+)\\R// Digests: scheme (\\w+), automaton (\\w+)");
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  /** Nothing for an automaton that was written by hand, or by a release that recorded less. */
  public static Optional<ConversionRecord> in(String text) {
    int end = Math.min(LONGEST, text.length());
    Matcher source = SOURCE.matcher(text).region(0, end);
    Matcher record = RECORD.matcher(text).region(0, end);
    if (!source.find() || !record.find()) {
      return Optional.empty();
    }
    List<String> ids = List.of(record.group(1).strip().split(", ", -1));
    Set<ConversionOption> options = EnumSet.allOf(ConversionOption.class);
    options.removeIf(option -> !ids.contains(option.id()));
    return Optional.of(
        new ConversionRecord(
            source.group(1),
            new Span(source.start(1), source.end(1)),
            ids.get(0),
            options,
            record.group(2),
            record.group(3)));
  }

  /** An automaton's text with the lines that record its making, at the end of its header. */
  public static String addTo(
      String text, String conversion, Set<ConversionOption> options, Analysis scheme) {
    int end = text.indexOf("\n//\n") + 1;
    String ids =
        Stream.concat(Stream.of(conversion), options.stream().sorted().map(ConversionOption::id))
            .collect(Collectors.joining(", "));
    String body = text.substring(end);
    return text.substring(0, end)
        + "// Conversion: "
        + ids
        + "\n// Digests: scheme "
        + digestOf(scheme, options)
        + ", automaton "
        + digestOfBody(body)
        + "\n"
        + body;
  }

  /** Whether this scheme, which may have errors, still is what the automaton was made from. */
  public boolean isMadeFrom(Analysis scheme) {
    return schemeDigest.equals(digestOf(scheme, options));
  }

  public Diagnostic outdated() {
    return OutdatedConversion.of(place, source);
  }

  /** Whether no one has changed the text that holds this record, but for its layout. */
  public boolean isIntact(String text) {
    Matcher record = RECORD.matcher(text);
    return record.find()
        && AutomatonHeader.isGenerated(text.substring(0, record.start()))
        && automatonDigest.equals(digestOfBody(text.substring(record.end())));
  }

  private static String digestOfBody(String body) {
    return digest(Stream.of(BLANKS.matcher(body).replaceAll(" ").strip()));
  }

  private static String digestOf(Analysis scheme, Set<ConversionOption> options) {
    boolean withProperty = options.contains(ConversionOption.KEEP_PROPERTY);
    return digest(
        scheme.items().stream()
            .flatMap(
                syntax ->
                    IntStream.range(0, syntax.items().size())
                        .filter(i -> withProperty || isDefinition(syntax.items().get(i).content()))
                        .boxed()
                        .flatMap(i -> syntax.tokensIn(i).stream())
                        .map(Token::text)));
  }

  private static boolean isDefinition(Object item) {
    return item instanceof SchemeItem.OfRule || item instanceof SchemeItem.OfDeclaration;
  }

  private static String digest(Stream<String> words) {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      words.forEachOrdered(word -> sha.update((word + "\n").getBytes(StandardCharsets.UTF_8)));
      return HexFormat.of().formatHex(sha.digest(), 0, DIGEST_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
